//! A click at a prompt, which moves the cursor if the shell has asked for that.

use core::ops::Range;

use super::Shell;
use crate::geometry::{Point, Position};
use crate::grid::{Cell, Marked, Screen};
use crate::key::Key;
use crate::parts::page::Page;
use crate::saving::saved;
use crate::text::fields;

/// How a shell wants to hear of clicks, by the options of its prompt's mark.
#[derive(Clone, Copy, Debug)]
pub(super) enum Clicks {
    /// `click_events=1`: as a report of the mouse.
    Reports,
    /// `click_events=2`: the same, with the rows counted from the prompt's first.
    RelativeReports,
    /// `cl=line`: as the left and right keys, within the cursor's line.
    KeysInLine,
    /// `cl=m`, `v` or `w`: those keys also lead from one line to the next.
    KeysAcrossLines,
}

/// What to send for a click.
pub(crate) enum Clicked {
    Report(Position),
    /// A key, so many times.
    Keys(Key, usize),
}

impl Clicks {
    /// A shell that offers both gets the reports, since it knows best where its text is.
    pub fn among(options: &[u8]) -> Option<Self> {
        let named = fields(options, b';').filter_map(|option| match option {
            b"click_events=1" => Some(Self::Reports),
            b"click_events=2" => Some(Self::RelativeReports),
            b"cl=line" => Some(Self::KeysInLine),
            b"cl=m" | b"cl=v" | b"cl=w" => Some(Self::KeysAcrossLines),
            _ => None,
        });
        named.min_by_key(|&clicks| clicks as u8)
    }
}

impl Shell {
    pub fn click(&self, point: Point, page: &Page) -> Option<Clicked> {
        let (prompt, screen) = (self.prompt?, &page.screens().active);
        let cursor = Point { col: page.cursor().caret.text_end(), ..page.main_page_point()? };
        let row = screen.page_row(point.line).filter(|_| point.line >= prompt.first)?;
        let col = point.col.min(screen.size().cols - 1);
        let lines = match prompt.clicks? {
            Clicks::Reports => return Some(Clicked::Report(Position { row, col })),
            Clicks::RelativeReports => {
                let row = (point.line - prompt.first) as usize;
                return Some(Clicked::Report(Position { row, col }));
            }
            Clicks::KeysInLine => {
                Some(screen.logical_line(cursor.line)).filter(|own| own.contains(&point.line))?
            }
            Clicks::KeysAcrossLines => prompt.first..screen.lines().end,
        };
        // What stands before the command is the prompt.
        let mut marks = screen.all_marks(prompt.first.max(lines.start)..cursor.line + 1);
        let start = marks.find(|(_, kind)| matches!(kind, Marked::Command | Marked::Continuation));
        let col = screen.line(point.line).whole_characters(col..col + 1).start;
        let point = Point { col, ..point }.max(start?.0);
        Some(if point < cursor {
            Clicked::Keys(Key::Left, presses(screen, point..cursor))
        } else {
            // The empty rows below the command are no lines of it.
            let end = Point::line_start(screen.top_line() + screen.shown_rows() as u64);
            let last = Point { line: end.line.saturating_sub(1), col: usize::MAX };
            Clicked::Keys(Key::Right, presses(screen, cursor..point.min(last).max(cursor)))
        })
    }
}

/// How many presses of a key lead over a `range` of a command: one for each character, however
/// wide, and one for each end of a line.
fn presses(screen: &Screen, range: Range<Point>) -> usize {
    let in_line = |line: u64| {
        let row = screen.line(line);
        let mark = |kind: Marked| row.marks().iter().find(|mark| mark.kind == kind);
        let mut first = mark(Marked::Continuation).map_or(0, |mark| mark.col());
        let mut end = mark(Marked::RightPrompt).map_or(row.stored_len(), |mark| mark.col());
        if line == range.start.line {
            first = first.max(range.start.col);
        } else if first == 0 {
            // fish indents the further lines of a command by moving the cursor.
            first = (0..end).find(|&col| row.cell(col) != Cell::ERASED).unwrap_or(end);
        }
        if line == range.end.line {
            end = end.min(range.end.col);
        }
        // A gap ends the command's text. A prompt on the right may follow.
        let cells = (first..end).map(|col| row.cell(col));
        let characters = cells.take_while(|&cell| cell != Cell::ERASED);
        characters.filter(|&cell| cell != Cell::TAIL).count()
            + usize::from(line < range.end.line && !screen.is_wrapped(line))
    };
    (range.start.line..=range.end.line).map(in_line).sum()
}

saved! { Clicks:
    0 => Reports, 1 => RelativeReports, 2 => KeysInLine, 3 => KeysAcrossLines,
}
