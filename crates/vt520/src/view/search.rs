//! Finding text, across wraps and through the history.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Bound, Range, RangeBounds};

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
    /// Exactly this text, anywhere. A match can cross a wrap, but not the end of a line.
    pub fn new(text: &str) -> Self {
        Self { text: text.into(), ignore_case: false, lines: 0..u64::MAX }
    }

    /// Takes capital and small letters for the same.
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
        let (all, mut needle) = (screen.lines(), String::new());
        self.fold(&self.text, &mut needle);
        let (start, end) = (self.lines.start.max(all.start), self.lines.end.min(all.end));
        let lines = if start < end && !needle.is_empty() {
            screen.logical_line(start).start..end
        } else {
            0..0
        };
        let starts = lines.filter(move |&line| line == all.start || !screen.is_wrapped(line - 1));
        starts.flat_map(move |first| self.matches(screen, screen.logical_line(first), &needle))
    }

    fn fold(&self, text: &str, out: &mut String) {
        if self.ignore_case {
            out.extend(text.chars().flat_map(char::to_lowercase));
        } else {
            out.push_str(text);
        }
    }

    /// The matches in one logical line.
    fn matches(&self, screen: &Screen, lines: Range<u64>, needle: &str) -> Vec<Range<Point>> {
        // Each cell: where its text starts, its point and its width.
        let (mut text, mut cells) = (String::new(), Vec::<(usize, Point, usize)>::new());
        for line in lines {
            let row = screen.line(line);
            for col in (0..screen.flow_len(line, &row)).filter(|&col| !row.cell(col).is_tail()) {
                cells.push((text.len(), Point { line, col }, row.span(col).len()));
                let mut buffer = [0; 4];
                self.fold(
                    Some(row.text(col, &mut buffer)).filter(|own| !own.is_empty()).unwrap_or(" "),
                    &mut text,
                );
            }
        }
        let cell_at =
            |offset: usize| cells[cells.partition_point(|&(start, ..)| start <= offset) - 1];
        let found = text.match_indices(needle).map(|(offset, _)| {
            let ((_, start, _), (_, last, width)) =
                (cell_at(offset), cell_at(offset + needle.len() - 1));
            start..Point { col: last.col + width, ..last }
        });
        found
            .filter(|found| found.end.line >= self.lines.start && found.start.line < self.lines.end)
            .collect()
    }
}
