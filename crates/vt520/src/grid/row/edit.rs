//! Changing a row. No change leaves half of a wide character behind.

use core::ops::Range;

use super::{Cell, LineSize, Mark, Row, Storable, Wrap};
use crate::grid::bulk::{BLOCK, pad};
use crate::limits;
use crate::style::Style;

impl Row {
    /// Makes the row new again.
    #[inline]
    pub fn clear(&mut self) {
        self.cells.clear();
        self.styles.clear();
        self.blank_end = 0;
        self.clusters.clear();
        if !self.marks.is_empty() {
            self.marks.clear();
        }
        self.may_be_large = false;
        self.size = LineSize::Single;
        (self.wrap, self.cursor_wrapped, self.was_erased_in_place) = (Wrap::No, false, false);
        self.version = None;
    }

    /// Makes the row new again, with `cols` cells erased in the style `blank`.
    #[inline]
    pub fn reset(&mut self, cols: usize, blank: Style) {
        self.clear();
        if blank != Style::PLAIN {
            (self.blank, self.blank_end) = (blank, cols);
        }
    }

    /// Makes the row the end of its line, for the text and for a reverse wrap.
    #[inline]
    pub fn end_line(&mut self) {
        (self.wrap, self.cursor_wrapped) = (Wrap::No, false);
    }

    /// Makes the row read as `source` does, in the memory that it already has.
    pub fn become_copy_of(&mut self, source: &Self) {
        self.cells.clone_from(&source.cells);
        self.styles.clone_from(&source.styles);
        (self.blank, self.blank_end) = (source.blank, source.blank_end);
        self.clusters.clone_from(&source.clusters);
        self.pane.copy_from(&source.pane);
        (self.may_be_large, self.size, self.wrap) = (source.may_be_large, source.size, source.wrap);
    }

    /// Writes whole characters from the start of `text` to `cols`. It is quickest if `text` goes
    /// on for a [`BLOCK`] beyond them.
    #[inline(always)]
    pub fn write<T: Storable>(&mut self, cols: Range<usize>, text: &[T], style: Style) {
        self.may_be_large |= T::MAY_BE_LARGE;
        if cols.start >= self.cells.len() {
            self.grow(cols.start);
            self.append(text, cols.end);
            if style != Style::PLAIN {
                pad(&mut self.styles, cols.start, Style::PLAIN);
                pad(&mut self.styles, cols.end, style);
            }
        } else {
            for (cell, item) in self.claim(cols.clone()).iter_mut().zip(text) {
                *cell = item.cell();
            }
            self.paint(cols, style);
        }
    }

    /// Adds cells from the start of `text`, up to the column `end`.
    #[inline(always)]
    fn append<T: Storable>(&mut self, mut text: &[T], end: usize) {
        while let Some((block, rest)) = text.split_first_chunk::<BLOCK>() {
            self.cells.extend_from_slice(&block.map(T::cell));
            if self.cells.len() >= end {
                return self.cells.truncate(end);
            }
            text = rest;
        }
        for item in &text[..end - self.cells.len()] {
            self.cells.push(item.cell());
        }
    }

    /// Sets every column of `cols` to one narrow cell.
    pub fn fill(&mut self, cols: Range<usize>, cell: Cell, style: Style) {
        self.may_be_large |= cell.0 > 0xff;
        self.claim(cols.clone()).fill(cell);
        self.paint(cols, style);
    }

    #[inline]
    pub fn erase(&mut self, cols: Range<usize>, blank: Style) {
        if cols.end < self.stored_len() {
            return self.fill(cols, Cell::ERASED, blank);
        }
        self.truncate(cols.start);
        if blank != Style::PLAIN {
            self.grow(cols.start);
            (self.blank, self.blank_end) = (blank, cols.end);
        }
    }

    /// Erases everything from `col` on.
    #[inline]
    pub fn truncate(&mut self, col: usize) {
        self.mend(col);
        self.cells.truncate(col);
        self.styles.truncate(col);
        self.blank_end = self.blank_end.min(col);
    }

    /// Adds a mark, in place of an equal one.
    pub fn add_mark(&mut self, mark: Mark) {
        if let Some(index) = self.marks.iter().position(|&other| other == mark) {
            self.marks.remove(index);
        }
        if self.marks.len() < limits::ROW_MARKS {
            self.marks.push(mark);
        }
    }

    #[inline]
    pub fn drop_marks(&mut self, cols: Range<usize>) {
        if !self.marks.is_empty() {
            self.marks.retain(|mark| !cols.contains(&mark.col()));
        }
    }

    /// Erases the wide character, if there is one, that a cut before `col` would split.
    #[inline(always)]
    pub(super) fn mend(&mut self, col: usize) {
        if self.cell(col).is_tail() {
            self.erase_both_halves(col);
        }
    }

    #[cold]
    #[inline(never)]
    fn erase_both_halves(&mut self, right: usize) {
        self.erase_half(right - 1);
        self.erase_half(right);
    }

    #[cold]
    #[inline(never)]
    pub(super) fn erase_half(&mut self, col: usize) {
        self.cells[col] = Cell::ERASED;
        if let Some(style) = self.styles.get_mut(col) {
            *style = style.rendition();
        }
    }

    /// The cells of `cols`, ready to be overwritten.
    #[inline(always)]
    pub(super) fn claim(&mut self, cols: Range<usize>) -> &mut [Cell] {
        // Mostly they lie inside the stored text, and cut no wide character.
        let is_ready = (cols.start..self.cells.len()).contains(&cols.end)
            && !self.cells[cols.start].is_tail()
            && !self.cells[cols.end].is_tail();
        if !is_ready {
            self.mend(cols.start);
            self.mend(cols.end);
            self.grow(cols.end);
        }
        &mut self.cells[cols]
    }

    #[inline(always)]
    fn paint(&mut self, cols: Range<usize>, style: Style) {
        if let Some(styles) = self.styles.get_mut(cols.clone()) {
            styles.fill(style);
        } else if style == Style::PLAIN {
            self.styles.truncate(cols.start);
        } else {
            self.paint_end(cols, style);
        }
    }

    /// Gives a style to `cols`, which reach past the stored ones.
    #[inline(never)]
    fn paint_end(&mut self, cols: Range<usize>, style: Style) {
        pad(&mut self.styles, cols.start, Style::PLAIN);
        self.styles.truncate(cols.start);
        pad(&mut self.styles, cols.end, style);
    }

    /// Makes the row store a cell for each column before `len`. That changes nothing that it shows.
    #[inline(always)]
    pub(in crate::grid) fn grow(&mut self, len: usize) {
        if self.cells.len() < len {
            self.add_cells(len);
        }
    }

    #[inline(never)]
    fn add_cells(&mut self, len: usize) {
        if !self.blank_cols().is_empty() {
            pad(&mut self.styles, self.cells.len(), Style::PLAIN);
            pad(&mut self.styles, len.min(self.blank_end), self.blank);
        }
        pad(&mut self.cells, len, Cell::ERASED);
    }

    /// The same for styles.
    #[inline]
    pub(in crate::grid) fn grow_styles(&mut self, len: usize) {
        if self.styles.len() < len {
            self.add_styles(len);
        }
    }

    #[inline(never)]
    fn add_styles(&mut self, len: usize) {
        self.grow(len);
        pad(&mut self.styles, len, Style::PLAIN);
    }
}
