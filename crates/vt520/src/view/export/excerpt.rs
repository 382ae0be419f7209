//! A range of the text with its styles, to be pasted or printed elsewhere.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::{self, Display, Formatter};
use core::ops::Range;

use super::html::write_runs;
use super::{LinkAllowance, text_of};
use crate::emulator::Emulator;
use crate::geometry::Point;
use crate::grid::{Link, Selected};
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

/// The rows of `range`, each as `write` writes its runs. They are joined and trimmed as plain text
/// is.
fn lines(
    emulator: &Emulator,
    range: Range<Point>,
    write: impl Fn(&mut Formatter<'_>, &mut dyn Iterator<Item = Run<'_>>) -> fmt::Result,
) -> impl Display {
    let screen = emulator.page.shown_screen();
    let Range { start, end } = screen.clip(range);
    Written(move |f| {
        for line in (start.line..=end.line).take_while(|_| start < end) {
            let row = Row::of(emulator, screen, line).uncut();
            let (content, wanted) =
                (row.content(), Selected { start, end, is_block: false }.cols(line));
            let flow = content.flow_len(screen.size().cols);
            let mut cols = content.whole_characters(wanted.start..wanted.end.min(flow));
            let ends_line = wanted.end >= flow && !screen.is_wrapped(line);
            if ends_line {
                let has_text = |&col: &usize| row.cell(col).is_some_and(|cell| !cell.is_blank());
                cols.end = cols.clone().rfind(has_text).map_or(cols.start, |last| last + 1);
            }
            write(f, &mut row.runs().filter_map(|run| run.within(&cols)))?;
            f.write_str(if ends_line && line < end.line { "\n" } else { "" })?;
        }
        Ok(())
    })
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
