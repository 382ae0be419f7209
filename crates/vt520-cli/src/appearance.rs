//! How text looks, in the words that the JSON output, a script's waits and snapshots share.

use std::fmt;
use std::ops::Range;

use vt520::{Cell, Color, Colors, Link, Rgb, Row, Run, Style, Underline};

const COLOR_NAMES: [&str; 8] =
    ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// An attribute's name, whether it shows on a blank, and whether a style has it.
type Attribute = (&'static str, bool, fn(Style) -> bool);

const ATTRIBUTES: [Attribute; 13] = [
    ("bold", false, Style::is_bold),
    ("faint", false, Style::is_faint),
    ("italic", false, Style::is_italic),
    ("underline", true, |style| style.underline().is_some()),
    ("double-underline", true, |style| style.underline() == Some(Underline::Double)),
    ("curly-underline", true, |style| style.underline() == Some(Underline::Curly)),
    ("dotted-underline", true, |style| style.underline() == Some(Underline::Dotted)),
    ("dashed-underline", true, |style| style.underline() == Some(Underline::Dashed)),
    ("blink", false, Style::is_blinking),
    ("reverse", true, Style::is_reverse),
    ("invisible", false, Style::is_invisible),
    ("strikethrough", true, Style::is_strikethrough),
    ("overline", true, Style::is_overline),
];

/// It displays as the words that a wait would match it by, and as nothing for plain text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Appearance<'a> {
    /// The three colours as the program named them.
    pub foreground: Color,
    pub background: Color,
    pub underline_color: Color,
    /// The colours on the screen, after the palette and reverse video.
    pub shown: Colors,
    pub link: Option<&'a str>,
    /// Whether it has each of `ATTRIBUTES`.
    attributes: [bool; ATTRIBUTES.len()],
}

impl<'a> Appearance<'a> {
    pub fn of_run(run: Run<'a>) -> Self {
        Self::new(run.style(), run.colors(), run.link())
    }

    pub fn of_cell(cell: Cell<'a>) -> Self {
        Self::new(cell.style(), cell.colors(), cell.link())
    }

    fn new(style: Style, shown: Colors, link: Option<&'a Link>) -> Self {
        Self {
            foreground: style.foreground(),
            background: style.background(),
            underline_color: style.underline_color(),
            shown,
            link: link.map(Link::uri),
            attributes: ATTRIBUTES.map(|(_, _, has)| has(style)),
        }
    }

    pub fn attributes(self) -> impl Iterator<Item = &'static str> {
        ATTRIBUTES
            .into_iter()
            .zip(self.attributes)
            .filter_map(|((name, ..), has)| has.then_some(name))
    }

    pub fn is_plain(self) -> bool {
        [self.foreground, self.background, self.underline_color] == [Color::Default; 3]
            && self.link.is_none()
            && !self.attributes.contains(&true)
    }

    /// Whether a blank of this appearance has more to it than its background.
    pub fn marks_blanks(self) -> bool {
        let mut attributes = ATTRIBUTES.into_iter().zip(self.attributes);
        self.link.is_some() || attributes.any(|((_, shows, _), has)| shows && has)
    }

    /// `plain` are the colours of plain text.
    pub fn background_only(self, mut plain: Colors) -> Self {
        plain.background = self.shown.background;
        Self { background: self.background, ..Self::new(Style::default(), plain, None) }
    }

    pub fn has(self, wanted: &Trait) -> bool {
        let is = |wanted: Color, named, shown| wanted == named || wanted == Color::Rgb(shown);
        match wanted {
            Trait::Foreground(color) => is(*color, self.foreground, self.shown.foreground),
            Trait::Background(color) => is(*color, self.background, self.shown.background),
            Trait::UnderlineColor(color) => is(*color, self.underline_color, self.shown.underline),
            Trait::Attribute(name) => self.attributes().any(|own| own == *name),
            Trait::Link(uri) => self.link == Some(uri),
        }
    }
}

impl fmt::Display for Appearance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colors = [
            ("fg", self.foreground),
            ("bg", self.background),
            ("underline-color", self.underline_color),
        ];
        let colors = colors.into_iter().filter(|&(_, color)| color != Color::Default);
        let words: Vec<_> = (colors.map(|(key, color)| format!("{key}={}", color_name(color))))
            .chain(self.attributes().map(String::from))
            .chain(self.link.map(|uri| format!("link={uri}")))
            .collect();
        f.write_str(&words.join(" "))
    }
}

/// One thing that a script asks of the appearance of some text.
#[derive(Clone, Debug)]
pub enum Trait {
    Foreground(Color),
    Background(Color),
    UnderlineColor(Color),
    Attribute(&'static str),
    Link(String),
}

impl Trait {
    pub fn parse(word: &str) -> Result<Self, String> {
        let (key, value) = word.split_once('=').unwrap_or((word, ""));
        let color = || {
            parse_color(&value.to_ascii_lowercase()).ok_or_else(|| {
                format!(
                    "'{value}' is not a colour, such as red, bright-red, 196, #ff0000 or default"
                )
            })
        };
        match &key.to_ascii_lowercase()[..] {
            "fg" => color().map(Self::Foreground),
            "bg" => color().map(Self::Background),
            "underline-color" => color().map(Self::UnderlineColor),
            "link" if value.starts_with(['"', '\'']) => Err("write the link without quotes".into()),
            "link" if !value.is_empty() => Ok(Self::Link(value.into())),
            _ => (ATTRIBUTES.into_iter())
                .find_map(|(name, ..)| {
                    name.eq_ignore_ascii_case(word).then_some(Self::Attribute(name))
                })
                .ok_or_else(|| {
                    format!("'{word}' is not a style, such as reverse, fg=red or bg=blue")
                }),
        }
    }
}

pub fn color_name(color: Color) -> String {
    match color {
        Color::Indexed(index @ 0..8) => COLOR_NAMES[usize::from(index)].into(),
        Color::Indexed(index @ 8..16) => format!("bright-{}", COLOR_NAMES[usize::from(index - 8)]),
        Color::Indexed(index) => index.to_string(),
        Color::Rgb(rgb) => format!("#{:06x}", rgb.to_hex()),
        _ => "default".into(),
    }
}

fn parse_color(name: &str) -> Option<Color> {
    if let Some(digits) = name.strip_prefix('#') {
        let is_hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        let hex = u32::from_str_radix(digits, 16).ok().filter(|_| is_hex)?;
        return Some(Color::Rgb(Rgb::from_hex(hex)));
    }
    let mut named = (0..16).map(Color::Indexed).chain([Color::Default]);
    named.find(|&color| color_name(color) == name).or(name.parse().ok().map(Color::Indexed))
}

/// Neighbouring cells of one appearance.
#[derive(Debug)]
pub struct Span<'a> {
    pub cols: Range<usize>,
    pub text: String,
    pub appearance: Appearance<'a>,
}

/// A row's spans, without the plain blanks at its end. The core's runs also end where nothing
/// changes that can be seen, such as the protection from erasing, so those are joined.
pub fn spans<'a>(row: &'a Row<'_>) -> Vec<Span<'a>> {
    let mut spans = Vec::<Span<'_>>::new();
    for run in row.runs() {
        let (cols, text, appearance) = (run.cols(), run.to_string(), Appearance::of_run(run));
        match spans.last_mut().filter(|last| last.appearance == appearance) {
            Some(last) => {
                last.cols.end = cols.end;
                last.text += &text;
            }
            None => spans.push(Span { cols, text, appearance }),
        }
    }
    if let Some(last) = spans.last_mut().filter(|last| last.appearance.is_plain()) {
        let kept = last.text.trim_end_matches(' ').len();
        last.cols.end -= last.text.len() - kept;
        last.text.truncate(kept);
    }
    spans.pop_if(|last| last.text.is_empty());
    spans
}
