//! Printing the screen.

use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;
use vt520::{Extent, Terminal};

use crate::args::{Format, OutputArgs};
use crate::failure::Failure;
use crate::replies::Replies;
use crate::screenshot;

/// Whether anyone still reads standard output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reader {
    Present,
    Gone,
}

/// Refuses what could not be printed, before any work is done.
pub fn check(args: &OutputArgs) -> Result<(), Failure> {
    match args.format {
        Format::Png if args.history => {
            Err(Failure::usage("--format png shows only the screen, so it takes no --history"))
        }
        Format::Png if io::stdout().is_terminal() => {
            Err(Failure::usage("a PNG would garble your terminal; add > FILE.png to the command"))
        }
        _ => Ok(()),
    }
}

pub fn print(
    terminal: &mut Terminal,
    replies: &Replies,
    args: &OutputArgs,
) -> Result<Reader, Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    let extent = if args.history { Extent::WithHistory } else { Extent::Screen };
    let written = match args.format {
        Format::Text => out.write_all(terminal.export_text(extent).as_bytes()),
        Format::Ansi => out.write_all(&terminal.export_ansi(extent)),
        Format::Html => out.write_all(terminal.export_html(extent).as_bytes()),
        Format::Json => write_json(&mut out, terminal, replies),
        Format::Png => out.write_all(&screenshot::take(terminal)?),
    };
    match written.and_then(|()| out.flush()) {
        Ok(()) => Ok(Reader::Present),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Reader::Gone),
        Err(error) => Err(Failure::io("print the screen", &error)),
    }
}

fn write_json(out: &mut impl Write, terminal: &Terminal, replies: &Replies) -> io::Result<()> {
    let mut json = serde_json::Serializer::with_formatter(&mut *out, EscapeC1);
    Json::new(terminal, replies).serialize(&mut json)?;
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
    fn new(terminal: &'a Terminal, replies: &Replies) -> Self {
        let (cursor, size) = (terminal.cursor_position(), terminal.size());
        Self {
            lines: terminal,
            history: terminal,
            status_line: terminal.viewport().status_line().map(|row| row.text()),
            cursor: Cursor { row: cursor.row + 1, col: cursor.col + 1 },
            size: Size { cols: size.cols, rows: size.rows },
            title: terminal.title(),
            replies: replies.to_text(),
        }
    }
}

fn screen_rows<S: Serializer>(terminal: &Terminal, out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(terminal.viewport().rows().map(|row| row.text()))
}

fn history_rows<S: Serializer>(terminal: &Terminal, out: S) -> Result<S::Ok, S::Error> {
    out.collect_seq(terminal.history().map(|row| row.text()))
}

/// JSON lets the C1 controls of an 8-bit reply stand, but the terminal that shows it would obey them.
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
