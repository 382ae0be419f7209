//! Moving cells along a row, and from one row to another.

use core::ops::Range;

use super::cell::Home;
use super::{Cell, Row, Storable};
use crate::grid::bulk::copy;
use crate::style::Style;

impl Row {
    /// Moves the cells of `cols` right by `count`, losing those that leave it.
    pub fn shift_right(&mut self, cols: Range<usize>, count: usize, blank: Style) {
        let count = count.min(cols.len());
        self.shift(cols.start..self.stored_len().min(cols.end - count), cols.start + count);
        self.erase(cols.start..cols.start + count, blank);
    }

    /// Moves the cells of `cols` left by `count`, losing those that leave it.
    pub fn shift_left(&mut self, cols: Range<usize>, count: usize, blank: Style) {
        let count = count.min(cols.len());
        let from = cols.start + count..self.stored_len().min(cols.end);
        self.shift(from.clone(), cols.start);
        self.erase(cols.start + from.len()..cols.end, Style::PLAIN);
        self.erase(cols.end - count..cols.end, blank);
    }

    /// Moves the cells of `from` to the column `to`. The caller must erase what they leave.
    fn shift(&mut self, from: Range<usize>, to: usize) {
        if from.is_empty() {
            return;
        }
        let end = to + from.len();
        if self.may_be_large {
            self.pane.forget_cols();
            for edge in [from.start.min(to), from.start, from.end, from.end.max(end)] {
                self.mend(edge);
            }
        }
        self.grow(from.end.max(end));
        self.cells.copy_within(from.clone(), to);
        if !self.styles.is_empty() {
            self.grow_styles(from.end.max(end));
            self.styles.copy_within(from.clone(), to);
        }
        // What stays behind may be half a character.
        let vacated = if to < from.start { end..from.end } else { from.start..to };
        self.cells[vacated].fill(Cell::ERASED);
    }

    /// Copies the columns `from` of `source` to `col`. A wide character that is cut is erased.
    pub fn copy_from(&mut self, col: usize, source: &Self, from: Range<usize>) {
        if !source.may_be_large || source.cluster_bytes() == 0 {
            return self.copy_cells(col, source, from);
        }
        let stored = source.cells.get(from.start..from.end.min(source.cells.len()));
        let stored = stored.unwrap_or_default();
        // Erasing first makes garbage of the old text, which then need not be kept.
        self.erase(col..col + from.len(), Style::PLAIN);
        if self.cells.is_empty() {
            self.clusters.clear();
        }
        self.make_room_for_clusters(Home::Row.bytes_of(stored) + Home::Pane.bytes_of(stored));
        self.copy_cells(col, source, from);
        if !stored.is_empty() {
            self.adopt_clusters(col..col + stored.len(), source);
        }
    }

    /// The same within this row, by way of `buffer`.
    pub(in crate::grid) fn copy_within(
        &mut self,
        col: usize,
        from: Range<usize>,
        buffer: &mut Self,
    ) {
        buffer.clear();
        buffer.copy_cells(0, self, from.clone());
        self.copy_cells(col, buffer, 0..from.len());
        if col != from.start && self.cluster_bytes() > 0 {
            self.pane.forget_cols();
            self.part_clusters();
        }
    }

    /// [`Self::copy_from`], but the caller must see to the text that clusters refer to.
    pub(super) fn copy_cells(&mut self, col: usize, source: &Self, from: Range<usize>) {
        self.erase(col..col + from.len(), Style::PLAIN);
        let stored = from.start..from.end.min(source.cells.len());
        let end = col + stored.len();
        if !stored.is_empty() {
            self.copy_stored(col..end, source, stored);
        }
        let blanks = (from.start + end - col..from.end.min(source.blank_end)).len();
        if blanks > 0 {
            self.erase(end..end + blanks, source.blank);
        }
    }

    /// Copies cells that `source` stores to the erased columns `to`.
    fn copy_stored(&mut self, to: Range<usize>, source: &Self, from: Range<usize>) {
        self.may_be_large |= source.may_be_large;
        copy(self.claim(to.clone()), &source.cells[from.clone()]);
        if from.start < source.styles.len() {
            let styles = &source.styles[from.start..from.end.min(source.styles.len())];
            self.grow_styles(to.start + styles.len());
            copy(&mut self.styles[to.start..][..styles.len()], styles);
        }
        if source.cell(from.start).is_tail() {
            self.erase_half(to.start);
        }
        if source.cell(from.end).is_tail() {
            self.erase_half(to.end - 1);
        }
    }
}
