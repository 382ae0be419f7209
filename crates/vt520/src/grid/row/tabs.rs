//! The gaps that tabs have left in a row, which are copied as tabs.

use alloc::string::String;
use core::ops::Range;

use super::{Cell, Row};
use crate::style::Attributes;

impl Row {
    /// Notes that a tab has skipped `cols`, if they hold no text.
    ///
    /// The first and the last cell get a flag in their style. So the note moves with them, and is
    /// gone when they are written or erased.
    pub fn note_tab(&mut self, cols: Range<usize>) {
        if !cols.is_empty() && cols.clone().all(|col| self.cell(col) == Cell::ERASED) {
            self.grow_styles(cols.end);
            for (col, style) in cols.clone().zip(&mut self.styles[cols.clone()]) {
                style.switch(Attributes::TAB_START, col == cols.start);
                style.switch(Attributes::TAB_END, col + 1 == cols.end);
            }
        }
    }

    /// Appends the text of `cols`, with a tab for each gap of one that lies wholly in them.
    pub fn write_with_tabs(&self, mut cols: Range<usize>, out: &mut String) {
        let mut start = None;
        for col in cols.start..cols.end.min(self.styles.len()) {
            let (style, is_empty) = (self.styles[col], self.cell(col) == Cell::ERASED);
            start = if style.has(Attributes::TAB_START) { Some(col) } else { start }
                .filter(|_| is_empty);
            if let Some(start) = start.take_if(|_| style.has(Attributes::TAB_END)) {
                self.write_text(cols.start..start, out);
                out.push('\t');
                cols.start = col + 1;
            }
        }
        self.write_text(cols, out);
    }
}
