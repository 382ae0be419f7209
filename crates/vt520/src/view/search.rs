//! Finding text, across wraps and through the history.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Bound, Range, RangeBounds};

use unicase::UniCase;

use crate::geometry::Point;
use crate::grid::{Screen, Storable};

/// What [`Terminal::search`](crate::Terminal::search) looks for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Search {
    text: String,
    ignore_case: bool,
    lines: Range<u64>,
}

impl Search {
    /// Exactly this text, anywhere. A match can cross a wrap, but not the end of a line. It takes
    /// in whole cells, even if the text is only a part of what they hold, and matches never
    /// overlap.
    pub fn new(text: &str) -> Self {
        Self { text: text.into(), ignore_case: false, lines: 0..u64::MAX }
    }

    /// Takes capital and small letters for the same, by Unicode's full case folding: `οδος` finds
    /// `ΟΔΟΣ`, and `STRASSE` finds `Straße`. So does `stras`, which ends inside the `ß`.
    pub fn ignore_case(self, ignore_case: bool) -> Self {
        Self { ignore_case, ..self }
    }

    /// Finds only the matches that touch these lines.
    pub fn within(self, lines: impl RangeBounds<u64>) -> Self {
        let start = match lines.start_bound() {
            Bound::Included(&line) => line,
            Bound::Excluded(line) => line.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match lines.end_bound() {
            Bound::Included(line) => line.saturating_add(1),
            Bound::Excluded(&line) => line,
            Bound::Unbounded => u64::MAX,
        };
        Self { lines: start..end, ..self }
    }

    pub(crate) fn run(self, screen: &Screen) -> impl DoubleEndedIterator<Item = Range<Point>> {
        let (all, needle) = (screen.lines(), self.fold(&self.text).into_owned());
        let (start, end) = (self.lines.start.max(all.start), self.lines.end.min(all.end));
        let lines = if start < end && !needle.is_empty() {
            screen.logical_line(start).start..end
        } else {
            0..0
        };
        let starts = lines.filter(move |&line| line == all.start || !screen.is_wrapped(line - 1));
        starts.flat_map(move |first| self.matches(screen, screen.logical_line(first), &needle))
    }

    /// `text` in the form in which it is compared.
    fn fold<'a>(&self, text: &'a str) -> Cow<'a, str> {
        if self.ignore_case { UniCase::new(text).to_folded_case().into() } else { text.into() }
    }

    /// The matches in one logical line.
    fn matches(&self, screen: &Screen, lines: Range<u64>, needle: &str) -> Vec<Range<Point>> {
        let (text, mut cells) = read(screen, lines);
        let folded = self.fold(&text);
        if !folded.contains(needle) {
            return Vec::new();
        }
        if self.ignore_case && !text.is_ascii() {
            // Folding can change a character's length, so the cells have moved. It treats each
            // character by itself, so the folded cells add up to the folded line.
            let mut end = 0;
            for cell in &mut cells {
                let start = end;
                end += self.fold(&text[cell.bytes.clone()]).len();
                cell.bytes = start..end;
            }
        }
        let cell_at = |byte: usize| &cells[cells.partition_point(|cell| cell.bytes.end <= byte)];
        let (mut matches, mut from) = (Vec::new(), 0);
        while let Some(start) = folded[from..].find(needle).map(|skipped| from + skipped) {
            let (first, last) = (cell_at(start), cell_at(start + needle.len() - 1));
            if last.at.line >= self.lines.start && first.at.line < self.lines.end {
                matches.push(first.at..Point { col: last.at.col + last.width, ..last.at });
            }
            // The next match starts after the whole cell, or `s` would find one `ß` twice.
            from = last.bytes.end;
        }
        matches
    }
}

/// Where a cell is, on the screen and in the text of its logical line.
struct Place {
    at: Point,
    width: usize,
    bytes: Range<usize>,
}

/// The text of a logical line and the places of its cells. An erased cell reads as a space.
fn read(screen: &Screen, lines: Range<u64>) -> (String, Vec<Place>) {
    let (mut text, mut cells) = (String::new(), Vec::new());
    for line in lines {
        let row = screen.line(line);
        for col in (0..screen.flow_len(line, &row)).filter(|&col| !row.cell(col).is_tail()) {
            let start = text.len();
            match row.text(col, &mut [0; 4]) {
                "" => text.push(' '),
                own => text.push_str(own),
            }
            let (at, width) = (Point { line, col }, row.span(col).len());
            cells.push(Place { at, width, bytes: start..text.len() });
        }
    }
    (text, cells)
}
