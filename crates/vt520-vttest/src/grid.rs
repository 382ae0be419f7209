//! A screen's cells, from either terminal, and the readable form that they are compared in.

use std::fmt::{self, Write};

use vt520::{Color, LineSize, Row, Style, Underline};

/// The renditions that vttest uses, with their SGR parameters.
const RENDITIONS: [(u16, &str); 9] = [
    (1, "bold"),
    (2, "faint"),
    (3, "italic"),
    (4, "underline"),
    (5, "blink"),
    (7, "reverse"),
    (8, "invisible"),
    (9, "strikethrough"),
    (21, "double-underline"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Look {
    /// In the order of [`RENDITIONS`].
    pub renditions: [bool; RENDITIONS.len()],
    pub foreground: Color,
    pub background: Color,
}

#[derive(Clone, Debug, Default)]
pub struct Line {
    pub size: LineSize,
    pub cells: Vec<(char, Look)>,
}

impl Look {
    /// Whether it has the rendition with this SGR parameter.
    pub fn has(self, code: u16) -> bool {
        RENDITIONS.iter().zip(self.renditions).any(|(&(own, _), on)| on && own == code)
    }

    pub fn set(&mut self, code: u16, on: bool) {
        if let Some(index) = RENDITIONS.iter().position(|&(own, _)| own == code) {
            self.renditions[index] = on;
        }
    }
}

impl From<Style> for Look {
    fn from(style: Style) -> Self {
        let is_double = style.underline() == Some(Underline::Double);
        let renditions = [
            style.is_bold(),
            style.is_faint(),
            style.is_italic(),
            style.underline().is_some() && !is_double,
            style.is_blinking(),
            style.is_reverse(),
            style.is_invisible(),
            style.is_strikethrough(),
            is_double,
        ];
        Self { renditions, foreground: style.foreground(), background: style.background() }
    }
}

impl fmt::Display for Look {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for ((_, name), _) in RENDITIONS.iter().zip(self.renditions).filter(|&(_, on)| on) {
            write!(f, " {name}")?;
        }
        for (name, color) in [("fg", self.foreground), ("bg", self.background)] {
            match color {
                Color::Default => {}
                Color::Indexed(index) => write!(f, " {name}={index}")?,
                other => write!(f, " {name}={other:?}")?,
            }
        }
        Ok(())
    }
}

impl From<Row<'_>> for Line {
    fn from(row: Row<'_>) -> Self {
        let cells = row.cells().map(|cell| (cell.character(), cell.style().into()));
        Self { size: row.line_size(), cells: cells.collect() }
    }
}

impl Line {
    /// The text after `label`, and the looks on a line below it. A plain, blank line is empty.
    pub fn describe(&self, label: &str) -> String {
        let text: String = self.cells.iter().map(|&(character, _)| character).collect();
        let (text, looks) = (text.trim_end_matches(' '), self.looks());
        let size = match self.size {
            LineSize::Single => '|',
            LineSize::DoubleWidth => 'W',
            LineSize::DoubleHeightTop => 'T',
            _ => 'B',
        };
        match (text, size, looks.as_str()) {
            ("", '|', "") => String::new(),
            (_, _, "") => format!("{label:>2}{size}{text}\n"),
            _ => format!("{label:>2}{size}{text}\n  ~{looks}\n"),
        }
    }

    fn looks(&self) -> String {
        let (mut looks, mut first) = (String::new(), 1);
        for run in self.visible_looks().chunk_by(|a, b| a == b) {
            let look = run[0];
            if look != Look::default() {
                let _ = write!(looks, " {first}-{}{look};", first + run.len() - 1);
            }
            first += run.len();
        }
        looks
    }

    /// A blank cell's foreground cannot be seen, and terminals differ in whether they keep it. So
    /// it continues the run to its left where it can, and is the default otherwise.
    fn visible_looks(&self) -> Vec<Look> {
        let mut left = Look::default();
        let visible = |&(character, look): &(char, Look)| {
            let has_ink = character != ' ' || [4, 7, 9, 21].into_iter().any(|code| look.has(code));
            if has_ink {
                left = look;
            } else if left != (Look { foreground: left.foreground, ..look }) {
                left = Look { foreground: Color::Default, ..look };
            }
            left
        };
        self.cells.iter().map(visible).collect()
    }
}

/// The size, and then each line that is not blank or among the rows `left_out`.
pub fn describe(cols: usize, lines: &[Line], left_out: &[usize]) -> String {
    let mut text = format!("size {cols}x{}\n", lines.len());
    for (row, line) in (1..).zip(lines).filter(|(row, _)| !left_out.contains(row)) {
        text += &line.describe(&row.to_string());
    }
    text
}
