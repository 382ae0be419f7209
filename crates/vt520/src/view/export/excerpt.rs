//! A range of the text with its styles, to be pasted or printed elsewhere.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter};
use core::ops::Range;

use super::html::write_runs;
use super::{LinkAllowance, text_of};
use crate::emulator::Emulator;
use crate::geometry::Point;
use crate::grid::{Link, Screen, Selected};
use crate::report::sgr;
use crate::style::Style;
use crate::text::Written;
use crate::view::{Row, Run, Viewport};

pub(crate) fn html_excerpt(emulator: &Emulator, range: Range<Point>) -> String {
    let (plain, links) = (Viewport::live(emulator).colors(), LinkAllowance::default());
    let body = lines(emulator, range, |f, runs| write_runs(f, runs, None, plain, &links));
    // HTML drops one line break that comes right after the tag.
    format!(
        "<pre style=\"color:{};background:{}\">\n{body}</pre>",
        plain.foreground, plain.background
    )
}

pub(crate) fn ansi_excerpt(emulator: &Emulator, range: Range<Point>) -> String {
    let links = LinkAllowance::default();
    lines(emulator, range, |f, runs| write_sequences(f, runs, &links)).to_string()
}

/// The rows of `range`, each as `write` writes its runs.
fn lines(
    emulator: &Emulator,
    range: Range<Point>,
    write: impl Fn(&mut Formatter<'_>, &mut dyn Iterator<Item = Run<'_>>) -> fmt::Result,
) -> impl Display {
    let screen = emulator.page.shown_screen();
    let pieces = pieces(screen, range);
    Written(move |f| {
        pieces.iter().try_for_each(|Piece { line, cols, has_break }| {
            let row = Row::of(emulator, screen, *line).widened_to(cols.end);
            write(f, &mut row.runs().filter_map(|run| run.within(cols)))?;
            f.write_str(if *has_break { "\n" } else { "" })
        })
    })
}

/// What is taken of one row.
struct Piece {
    line: u64,
    cols: Range<usize>,
    has_break: bool,
}

/// As in plain text, a wrapped line is unbroken and no line ends in blanks.
fn pieces(screen: &Screen, range: Range<Point>) -> Vec<Piece> {
    let (Range { start, end }, mut pieces) = (screen.clip(range), Vec::new());
    for line in (start.line..=end.line).take_while(|_| start < end) {
        let (row, wanted) =
            (screen.line(line), Selected { start, end, is_block: false }.cols(line));
        let flow = row.flow_len(screen.size().cols);
        let cols = row.whole_characters(wanted.start..wanted.end.min(flow));
        pieces.push(Piece { line, cols, has_break: false });
        if wanted.end >= flow && !screen.is_wrapped(line) {
            trim(screen, &mut pieces);
            pieces.push(Piece { line, cols: 0..0, has_break: line < end.line });
        }
    }
    pieces
}

/// Takes the blanks off the end of the last line, which may have wrapped among them.
fn trim(screen: &Screen, pieces: &mut Vec<Piece>) {
    while let Some(piece) = pieces.pop_if(|piece| !piece.has_break) {
        let row = screen.line(piece.line);
        let has_text = |&col: &usize| !matches!(row.text(col, &mut [0; 4]), "" | " ");
        if let Some(last) = piece.cols.clone().rfind(has_text) {
            return pieces.push(Piece { cols: piece.cols.start..row.span(last).end, ..piece });
        }
    }
}

fn write_sequences<'a>(
    f: &mut Formatter<'_>,
    runs: impl Iterator<Item = Run<'a>>,
    links: &LinkAllowance,
) -> fmt::Result {
    let (mut pen, mut open): (Style, Option<&Link>) = (Style::PLAIN, None);
    // After the last run comes one that is plain and empty.
    for run in runs.map(Some).chain([None]) {
        let style = run.map_or(Style::PLAIN, |run| run.style().rendition());
        let link = run.and_then(Run::link).filter(|&link| open == Some(link) || links.admits(link));
        if link != open {
            let id = link.and_then(Link::id).map(|id| format!("id={id}")).unwrap_or_default();
            write!(f, "\x1b]8;{id};{}\x1b\\", link.map_or("", Link::uri))?;
        }
        if style != pen {
            write!(f, "\x1b[{}", sgr(style))?;
        }
        (pen, open) = (style, link);
        run.into_iter().try_for_each(|run| text_of(run).fmt(f))?;
    }
    Ok(())
}
