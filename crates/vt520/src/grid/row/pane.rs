//! Scrolling between side margins, as a pane of a split screen does.
//!
//! The cells are copied from row to row. The text of their clusters can be many times as large, so
//! it is set apart once, and then only changes hands.

use alloc::string::String;
use core::mem;
use core::ops::Range;

use super::cell::Home;
use super::clusters::move_text;
use super::{Row, Storable};
use crate::grid::bulk::copy;

/// The part of a row that last scrolled between side margins.
#[derive(Clone, Debug, Default)]
pub(super) struct Pane {
    /// The text of its clusters. Clearing the row leaves it here, as garbage.
    pub text: String,
    /// No cell outside these columns refers to `text`. If they are empty, any cell may.
    cols: Range<u16>,
}

impl Pane {
    /// Becomes a copy of `source`, in the memory that it already has.
    pub fn copy_from(&mut self, source: &Self) {
        self.text.clone_from(&source.text);
        self.cols = source.cols.clone();
    }

    #[inline]
    fn is_at(&self, cols: &Range<usize>) -> bool {
        self.cols == (cols.start as u16..cols.end as u16)
    }

    /// The part of `cols` that lies in it.
    pub fn part_of(&self, cols: Range<usize>) -> Range<usize> {
        let nearest = |col: u16| usize::from(col).clamp(cols.start, cols.end);
        nearest(self.cols.start)..nearest(self.cols.end)
    }

    /// Cells are about to move along the row, and so may leave the pane's columns.
    pub fn forget_cols(&mut self) {
        self.cols = 0..0;
    }
}

impl Row {
    /// Moves `cols` of `source` to the same columns of this row. The caller must then overwrite or
    /// erase them in `source`, where their clusters have lost their text.
    #[inline(always)]
    pub(in crate::grid) fn take_columns(&mut self, source: &mut Self, cols: Range<usize>) {
        debug_assert!(!cols.is_empty());
        if self.may_be_large | source.may_be_large {
            self.take_large_columns(source, cols);
        } else {
            self.copy_columns(source, cols, false);
        }
    }

    #[inline(never)]
    fn take_large_columns(&mut self, source: &mut Self, cols: Range<usize>) {
        let has_clusters = source.cluster_bytes() > 0;
        if has_clusters {
            source.fill_pane(cols.clone());
            self.set_pane(cols.clone());
            mem::swap(&mut self.pane.text, &mut source.pane.text);
            source.pane.text.clear();
        }
        let is_cut = |row: &Self| row.cell(cols.start).is_tail() | row.cell(cols.end).is_tail();
        let is_cut = is_cut(self) | is_cut(source);
        self.may_be_large = true;
        self.copy_columns(source, cols, is_cut);
        if has_clusters {
            self.collect_garbage();
        }
    }

    /// [`Self::copy_cells`] for the same columns of both rows. It makes both store those columns,
    /// so that from then on it comes down to copying memory, unless a wide character `is_cut`.
    #[inline(always)]
    fn copy_columns(&mut self, source: &mut Self, cols: Range<usize>, is_cut: bool) {
        if is_cut || source.size != self.size {
            return self.copy_cells(cols.start, source, cols);
        }
        self.grow(cols.end);
        source.grow(cols.end);
        copy(&mut self.cells[cols.clone()], &source.cells[cols.clone()]);
        if self.styles.len().max(source.styles.len()) > cols.start {
            self.grow_styles(cols.end);
            source.grow_styles(cols.end);
            copy(&mut self.styles[cols.clone()], &source.styles[cols]);
        }
    }

    /// Makes `cols` the pane, and gives it the text of all their clusters.
    #[inline(always)]
    fn fill_pane(&mut self, cols: Range<usize>) {
        let stored = cols.start.min(self.cells.len())..cols.end.min(self.cells.len());
        if !self.pane.is_at(&cols) {
            self.choose_homes(stored.clone());
            self.set_pane(cols);
        }
        let cells = &mut self.cells[stored];
        if !self.clusters.is_empty() && Home::Row.bytes_of(cells) > 0 {
            move_text(cells, (Home::Row, &self.clusters), (Home::Pane, &mut self.pane.text));
            self.collect_garbage();
        }
    }

    /// Swaps the two texts if less must then be copied to make `cols` the pane. When two panes side
    /// by side scroll in turn, that is nothing.
    #[inline(never)]
    fn choose_homes(&mut self, cols: Range<usize>) {
        let parts = |home: Home| {
            let inside = home.bytes_of(&self.cells[cols.clone()]);
            (inside, home.bytes_of(&self.cells) - inside)
        };
        let ((row_inside, row_outside), (pane_inside, pane_outside)) =
            (parts(Home::Row), parts(Home::Pane));
        if row_inside + pane_outside > row_outside + pane_inside {
            mem::swap(&mut self.clusters, &mut self.pane.text);
            self.cells.iter_mut().for_each(|cell| *cell = Home::swapped(*cell));
        }
    }

    /// Makes `cols` the pane. The clusters outside them give their text back to the row.
    #[inline(always)]
    fn set_pane(&mut self, cols: Range<usize>) {
        let has_moved = !self.pane.is_at(&cols);
        self.pane.cols = cols.start as u16..cols.end as u16;
        if has_moved && !self.pane.text.is_empty() {
            let len = self.cells.len();
            self.leave_pane(0..cols.start.min(len));
            self.leave_pane(cols.end.min(len)..len);
            self.collect_garbage();
        }
    }

    /// Moves the text of the clusters in `cols` from the pane to the row.
    #[inline(never)]
    pub(super) fn leave_pane(&mut self, cols: Range<usize>) {
        let (from, to) = ((Home::Pane, &*self.pane.text), (Home::Row, &mut self.clusters));
        move_text(&mut self.cells[cols], from, to);
    }
}
