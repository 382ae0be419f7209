//! The screen as a web page. It holds no script, and can load nothing.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Display, Formatter, Write};

use super::html_pictures::PagePictures;
use super::{LinkAllowance, rows, text_of, tiles};
use crate::emulator::Emulator;
use crate::grid::{LineSize, Link};
use crate::style::Underline;
use crate::text::Written;
use crate::view::{Colors, Extent, Row, Run, Viewport};

/// A link with any other scheme is left out, and its text stays.
const SCHEMES: [&str; 5] = ["http", "https", "ftp", "mailto", "file"];

pub(crate) fn html(emulator: &Emulator, extent: Extent) -> String {
    let (plain, links) = (Viewport::live(emulator).colors(), LinkAllowance::default());
    let mut page = format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>{}</title>\n",
        escaped(emulator.window.titles().title()),
    );
    let pictures = (emulator.setup.has_pictures()).then(|| {
        PagePictures::new(tiles(emulator, extent), emulator.window.state().cell, &mut page)
    });
    let body = Written(|f| {
        rows(emulator, extent).enumerate().try_for_each(|(index, row)| {
            let text = Written(|f| write_row(f, &row, plain, &links));
            match &pictures {
                Some(pictures) => pictures.write_row(f, (index, &row, plain), text),
                None => text.fmt(f),
            }
        })
    });
    // Writing to a string never fails.
    _ = write!(
        page,
        "</head>\n<body style=\"color:{};background:{}\">\n<pre>\n{body}</pre>\n</body>\n</html>\n",
        plain.foreground, plain.background,
    );
    page
}

fn escaped(text: &str) -> impl Display {
    Written(move |f| {
        text.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            '\'' => f.write_str("&#39;"),
            _ => f.write_char(character),
        })
    })
}

fn write_row(
    f: &mut Formatter<'_>,
    row: &Row<'_>,
    plain: Colors,
    links: &LinkAllowance,
) -> fmt::Result {
    let stretch = match row.line_size() {
        LineSize::Single => None,
        LineSize::DoubleWidth => Some("scale(2,1);transform-origin:left"),
        LineSize::DoubleHeightTop => {
            Some("scale(2);transform-origin:left top;clip-path:inset(0 0 50%)")
        }
        LineSize::DoubleHeightBottom => {
            Some("scale(2);transform-origin:left bottom;clip-path:inset(50% 0 0)")
        }
    };
    if let Some(stretch) = stretch {
        write!(f, "<span style=\"display:inline-block;transform:{stretch}\">")?;
    }
    write_runs(f, row.runs(), Some(row.width()), plain, links)?;
    f.write_str(if stretch.is_some() { "</span>\n" } else { "\n" })
}

/// Plain blanks are left out at the end of a run that reaches the column `trimmed`.
pub(super) fn write_runs<'a>(
    f: &mut Formatter<'_>,
    runs: impl Iterator<Item = Run<'a>>,
    trimmed: Option<usize>,
    plain: Colors,
    links: &LinkAllowance,
) -> fmt::Result {
    let mut runs = runs.peekable();
    while let Some(link) = runs.peek().map(|run| run.link()) {
        let uri = link.filter(|link| is_safe(link.uri()) && links.admits(link)).map(Link::uri);
        if let Some(uri) = uri {
            write!(f, "<a href=\"{}\" style=\"color:inherit\">", escaped(uri))?;
        }
        while let Some(run) = runs.next_if(|run| run.link() == link) {
            write_run(f, run, Some(run.cols().end) == trimmed, plain)?;
        }
        f.write_str(if uri.is_some() { "</a>" } else { "" })?;
    }
    Ok(())
}

fn write_run(f: &mut Formatter<'_>, run: Run<'_>, is_last: bool, plain: Colors) -> fmt::Result {
    let (text, css) = (text_of(run).to_string(), Written(|f| write_css(f, run, plain)).to_string());
    let text = escaped(if is_last && css.is_empty() { text.trim_end_matches(' ') } else { &text });
    if css.is_empty() { text.fmt(f) } else { write!(f, "<span style=\"{css}\">{text}</span>") }
}

fn is_safe(uri: &str) -> bool {
    let scheme = uri.split_once(':').map_or("", |(scheme, _)| scheme);
    SCHEMES.iter().any(|safe| scheme.eq_ignore_ascii_case(safe))
}

fn write_css(f: &mut Formatter<'_>, run: Run<'_>, plain: Colors) -> fmt::Result {
    let (style, colors) = (run.style(), run.colors());
    if colors.foreground != plain.foreground {
        write!(f, "color:{};", colors.foreground)?;
    }
    if colors.background != plain.background {
        write!(f, "background:{};", colors.background)?;
    }
    let pick = |on: bool, text: &'static str| if on { text } else { "" };
    f.write_str(pick(style.is_bold(), "font-weight:bold;"))?;
    f.write_str(pick(style.is_italic(), "font-style:italic;"))?;
    let underline = match style.underline() {
        None => "",
        Some(Underline::Single) => "underline ",
        Some(Underline::Double) => "double underline ",
        Some(Underline::Curly) => "wavy underline ",
        Some(Underline::Dotted) => "dotted underline ",
        Some(Underline::Dashed) => "dashed underline ",
    };
    let others =
        [pick(style.is_strikethrough(), "line-through "), pick(style.is_overline(), "overline ")];
    if !underline.is_empty() || others != ["", ""] {
        write!(f, "text-decoration:{underline}{}{};", others.concat(), colors.underline)?;
    }
    Ok(())
}
