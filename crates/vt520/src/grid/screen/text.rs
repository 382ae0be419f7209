//! Reading a screen as text: any range of it, or a selection.

use alloc::string::String;
use core::ops::Range;

use super::{Screen, Selected};
use crate::geometry::Point;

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
}
