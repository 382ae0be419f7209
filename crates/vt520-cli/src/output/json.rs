//! `--format json`.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use vt520::{Color, CursorShape, Row, Setting, Terminal};

use super::Extras;
use crate::appearance::{self, Span, color_name};

pub fn write(out: &mut impl Write, terminal: &Terminal, extras: Extras<'_>) -> io::Result<()> {
    let mut json = serde_json::Serializer::with_formatter(&mut *out, EscapeC1);
    Json::new(terminal, extras).serialize(&mut json)?;
    writeln!(out)
}

/// The rows are written one at a time, so that a long history is never in memory twice.
#[derive(Serialize)]
struct Json<'a> {
    #[serde(serialize_with = "screen_rows")]
    lines: &'a Terminal,
    #[serde(serialize_with = "history_rows")]
    history: &'a Terminal,
    status_line: Option<String>,
    cursor: Cursor,
    size: Size,
    title: &'a str,
    replies: String,
    #[serde(serialize_with = "screen_runs")]
    runs: &'a Terminal,
    status_line_runs: Option<Vec<Run>>,
    cursor_visible: bool,
    cursor_shape: &'static str,
    exit_code: Option<u8>,
}

#[derive(Serialize)]
struct Run {
    col: usize,
    width: usize,
    text: String,
    fg: String,
    bg: String,
    underline_color: String,
    attributes: Vec<&'static str>,
    link: Option<String>,
    fg_rgb: String,
    bg_rgb: String,
}

#[derive(Serialize)]
struct Cursor {
    row: usize,
    col: usize,
}

#[derive(Serialize)]
struct Size {
    cols: usize,
    rows: usize,
}

impl<'a> Json<'a> {
    fn new(terminal: &'a Terminal, extras: Extras<'_>) -> Self {
        let (cursor, size) = (terminal.cursor_position(), terminal.size());
        Self {
            lines: terminal,
            history: terminal,
            status_line: terminal.viewport().status_line().map(|row| row.text()),
            cursor: Cursor { row: cursor.row + 1, col: cursor.col + 1 },
            size: Size { cols: size.cols, rows: size.rows },
            title: terminal.title(),
            replies: extras.replies.to_text(),
            runs: terminal,
            status_line_runs: terminal.viewport().status_line().map(|row| runs(&row)),
            cursor_visible: terminal.viewport().cursor().is_some(),
            cursor_shape: shape_name(cursor_shape(terminal)),
            exit_code: extras.exit_code,
        }
    }
}

fn screen_rows<S: Serializer>(terminal: &Terminal, out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(terminal.viewport().rows().map(|row| row.text()))
}

fn history_rows<S: Serializer>(terminal: &Terminal, out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(terminal.history().map(|row| row.text()))
}

fn screen_runs<S: Serializer>(terminal: &Terminal, out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(terminal.viewport().rows().map(|row| runs(&row)))
}

fn runs(row: &Row<'_>) -> Vec<Run> {
    let run = |Span { cols, text, appearance }| Run {
        col: cols.start + 1,
        width: cols.len(),
        text,
        fg: color_name(appearance.foreground),
        bg: color_name(appearance.background),
        underline_color: color_name(appearance.underline_color),
        attributes: appearance.attributes().collect(),
        link: appearance.link.map(String::from),
        fg_rgb: color_name(Color::Rgb(appearance.shown.foreground)),
        bg_rgb: color_name(Color::Rgb(appearance.shown.background)),
    };
    appearance::spans(row).into_iter().map(run).collect()
}

/// The viewport has no cursor while that is hidden, so the shape comes from DECSCUSR's value.
fn cursor_shape(terminal: &Terminal) -> CursorShape {
    match terminal.setting(Setting::CursorStyle) {
        [3 | 4] => CursorShape::Underline,
        [5 | 6] => CursorShape::Bar,
        _ => CursorShape::Block,
    }
}

pub fn shape_name(shape: CursorShape) -> &'static str {
    match shape {
        CursorShape::Underline => "underline",
        CursorShape::Bar => "bar",
        _ => "block",
    }
}

/// JSON lets the C1 controls of an 8-bit reply stand, but the terminal that shows it would obey
/// them.
struct EscapeC1;

impl Formatter for EscapeC1 {
    fn write_string_fragment<W>(&mut self, out: &mut W, fragment: &str) -> io::Result<()>
    where
        W: Write + ?Sized,
    {
        let (bytes, mut start) = (fragment.as_bytes(), 0);
        // In UTF-8 a C1 control is 0xC2 and then its own code.
        for lead in memchr::memchr_iter(0xc2, bytes).filter(|&lead| bytes[lead + 1] < 0xa0) {
            out.write_all(&bytes[start..lead])?;
            write!(out, "\\u{:04x}", bytes[lead + 1])?;
            start = lead + 2;
        }
        out.write_all(&bytes[start..])
    }
}
