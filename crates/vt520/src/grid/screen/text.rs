//! Reading a screen as text: any range of it, and the shell's marks in it.

use alloc::string::String;
use core::ops::Range;

use arrayvec::ArrayVec;

use super::{Screen, Selected};
use crate::geometry::Point;
use crate::grid::{Mark, MarkKind};
use crate::limits;

impl Screen {
    /// The text of as much of `range` as the screen has. See [`Self::selected_text`].
    pub fn text(&self, range: Range<Point>) -> String {
        let Range { start, end } = self.clip(range);
        if start < end {
            self.selected_text(Selected { start, end, is_block: false })
        } else {
            String::new()
        }
    }

    /// As much of `range` as the screen has. That may be an empty or a reversed range.
    pub fn clip(&self, range: Range<Point>) -> Range<Point> {
        let lines = self.lines();
        let start = range.start.max(Point { line: lines.start, col: 0 });
        start..range.end.min(Point { line: lines.end - 1, col: usize::MAX })
    }

    /// The text, with a wrapped line unbroken and with no blanks at the end of a line.
    pub fn selected_text(&self, selected: Selected) -> String {
        let mut text = String::new();
        for line in selected.start.line..=selected.end.line {
            let (row, cols) = (self.line(line), selected.cols(line));
            let flow = row.flow_len(self.cols);
            row.write_with_tabs(row.whole_characters(cols.start..cols.end.min(flow)), &mut text);
            if selected.is_block || (cols.end >= flow && !self.is_wrapped(line)) {
                text.truncate(text.trim_end_matches([' ', '\t']).len());
                text.extend((line < selected.end.line).then_some('\n'));
            }
        }
        text
    }

    /// The shell's marks on these lines, in order.
    pub fn marks(&self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = (Point, MarkKind)> {
        let all = self.lines();
        let lines = lines.start.max(all.start)..lines.end.min(all.end);
        lines.filter(|&line| self.has_marks(line)).flat_map(|line| {
            let mut marks = ArrayVec::<Mark, { limits::ROW_MARKS }>::new();
            for &mark in self.line(line).marks() {
                marks.insert(marks.partition_point(|earlier| earlier.col <= mark.col), mark);
            }
            marks.into_iter().map(move |mark| (Point { line, col: mark.col() }, mark.kind))
        })
    }
}
