//! The text of the cells that hold several characters. It lies beside the row, in one string, and
//! in a second once a [pane](super::pane) has scrolled.

use alloc::string::String;
use core::mem;
use core::ops::Range;

use super::cell::Home;
use super::{Cell, Row};
use crate::limits;
use crate::unicode::is_full;

impl Row {
    /// The most cluster text that a row has, with the garbage.
    pub const MOST_CLUSTER_BYTES: usize = limits::ROW_CLUSTER_BYTES * 3 / 2;

    /// The text of the cell at `col` without its last character, and that, unless there is none.
    #[inline(always)]
    pub fn split_last(&self, col: usize) -> Option<(&str, char)> {
        if let Some(only) = self.cell(col).char() {
            return Some(("", only));
        }
        let mut characters = self.cluster(col)?.chars();
        let last = characters.next_back()?;
        Some((characters.as_str(), last))
    }

    /// Gives the character at `col` the text of a cluster.
    pub fn set_cluster(&mut self, col: usize, text: &str) {
        let start = self.clusters.len();
        self.clusters.push_str(text);
        self.end_cluster(col, start);
    }

    /// Adds `mark` to the character at `col`, unless there is none or its cell is full.
    #[inline(always)]
    pub fn join_mark(&mut self, col: usize, mark: char) {
        if self.split_last(col).is_some_and(|(earlier, _)| !is_full(earlier)) {
            self.extend_cluster(col, mark);
        }
    }

    /// Adds `next` to the text of the character at `col`.
    #[inline(always)]
    pub fn extend_cluster(&mut self, col: usize, next: char) {
        let (cell, mut start) = (self.cell(col), self.clusters.len());
        match cell.cluster() {
            // A cluster that grows is mostly the last one written, and can grow in place.
            Some(bytes) if bytes.end == start && Home::Row.holds(cell) => start = bytes.start,
            Some(bytes) if Home::Pane.holds(cell) => self.clusters.push_str(&self.pane.text[bytes]),
            Some(bytes) => self.clusters.extend_from_within(bytes),
            None => self.clusters.push(cell.char().unwrap_or(' ')),
        }
        self.clusters.push(next);
        self.end_cluster(col, start);
    }

    /// Makes the cell at `col` refer to the cluster text from `start` on.
    #[inline(always)]
    fn end_cluster(&mut self, col: usize, start: usize) {
        self.grow(col + 1);
        self.cells[col] = Cell::for_cluster(start..self.clusters.len());
        self.may_be_large = true;
        self.collect_garbage();
    }

    /// How much cluster text the row has, with the garbage.
    #[inline(always)]
    pub(in crate::grid) fn cluster_bytes(&self) -> usize {
        self.clusters.len() + self.pane.text.len()
    }

    /// Makes room for `bytes` more, if garbage is in their way.
    pub(super) fn make_room_for_clusters(&mut self, bytes: usize) {
        if self.cluster_bytes() + bytes > Self::MOST_CLUSTER_BYTES {
            self.drop_garbage();
        }
    }

    /// Makes the references in `cols`, which point into the texts of `source`, point into this
    /// row's. What lands in the pane goes straight to its text, or the next scroll would copy it
    /// again.
    pub(super) fn adopt_clusters(&mut self, cols: Range<usize>, source: &Self) {
        let (own, pane) = ((Home::Row, &*source.clusters), (Home::Pane, &*source.pane.text));
        let inside = self.pane.part_of(cols.clone());
        // A reference that keeps its home goes first, so that none is moved twice.
        for from in [pane, own] {
            move_text(&mut self.cells[inside.clone()], from, (Home::Pane, &mut self.pane.text));
        }
        for outside in [cols.start..inside.start, inside.end..cols.end] {
            for from in [own, pane] {
                move_text(&mut self.cells[outside.clone()], from, (Home::Row, &mut self.clusters));
            }
        }
        self.collect_garbage();
    }

    /// Gives each cluster a text of its own, after cells were copied within the row.
    pub(super) fn part_clusters(&mut self) {
        let cells = &mut self.cells[..];
        let (in_row, in_pane) = (Home::Row.bytes_of(cells), Home::Pane.bytes_of(cells));
        repack(cells, in_row, Home::Row, &mut self.clusters);
        repack(cells, in_pane, Home::Pane, &mut self.pane.text);
        self.collect_garbage();
    }

    /// Leaves only the text that cells refer to, and all of it in `clusters`.
    #[inline(always)]
    pub(in crate::grid) fn tidy_clusters(&mut self) {
        if self.may_be_large && self.cluster_bytes() > 0 {
            self.join_texts();
        }
    }

    #[inline(never)]
    fn join_texts(&mut self) {
        if !self.pane.text.is_empty() {
            self.leave_pane(0..self.cells.len());
            self.pane.text.clear();
        }
        drop_garbage(&mut self.cells, Home::Row, &mut self.clusters);
    }

    #[inline(always)]
    pub(super) fn collect_garbage(&mut self) {
        if self.cluster_bytes() > Self::MOST_CLUSTER_BYTES {
            self.keep_within_limit();
        }
    }

    /// Only the text in use counts against the limit, since a snapshot keeps no garbage. Past it,
    /// the later cells keep just their first character.
    #[cold]
    fn keep_within_limit(&mut self) {
        self.drop_garbage();
        if self.cluster_bytes() > Self::MOST_CLUSTER_BYTES {
            let mut kept = 0;
            for col in 0..self.cells.len() {
                let Some(text) = self.cluster(col) else { continue };
                if kept + text.len() <= limits::ROW_CLUSTER_BYTES {
                    kept += text.len();
                } else {
                    self.cells[col] = text.chars().next().map_or(Cell::ERASED, Cell::from);
                }
            }
            self.drop_garbage();
        }
    }

    fn drop_garbage(&mut self) {
        drop_garbage(&mut self.cells, Home::Row, &mut self.clusters);
        drop_garbage(&mut self.cells, Home::Pane, &mut self.pane.text);
    }
}

#[inline(always)]
fn drop_garbage(cells: &mut [Cell], home: Home, text: &mut String) {
    if !text.is_empty() {
        let used = home.bytes_of(cells);
        if used < text.len() {
            repack(cells, used, home, text);
        }
    }
}

/// Makes `text` anew, from the `used` bytes that the `cells` at its `home` refer to.
#[inline(always)]
fn repack(cells: &mut [Cell], used: usize, home: Home, text: &mut String) {
    if used == 0 {
        return text.clear();
    }
    // It gets the room that it had, since growing it again and again costs more than the copy.
    let room = text.capacity().min(Row::MOST_CLUSTER_BYTES).max(used);
    let old = mem::replace(text, String::with_capacity(room));
    move_bytes(cells, used, (home, &old), (home, text));
}

/// Appends the clusters that `cells` have in one text to another, and makes them refer to that.
#[inline(always)]
pub(super) fn move_text(cells: &mut [Cell], from: (Home, &str), to: (Home, &mut String)) {
    if !from.1.is_empty() {
        move_bytes(cells, from.0.bytes_of(cells), from, to);
    }
}

/// The same, for clusters that are known to take `count` bytes.
#[inline(always)]
fn move_bytes(
    cells: &mut [Cell],
    count: usize,
    (old_home, old): (Home, &str),
    (home, text): (Home, &mut String),
) {
    let mut clusters = cells.iter_mut().filter(|cell| old_home.holds(**cell));
    // The clusters of neighbouring cells are mostly neighbours too, and are copied together.
    let (mut run, mut len, end) = (0..0, text.len(), text.len() + count);
    while len < end
        && let Some(cell) = clusters.next()
        && let Some(bytes) = cell.cluster()
    {
        if bytes.start != run.end {
            if !run.is_empty() {
                text.push_str(&old[run.clone()]);
            }
            run.start = bytes.start;
        }
        run.end = bytes.end;
        *cell = home.cell(len..len + bytes.len());
        len += bytes.len();
    }
    text.push_str(&old[run]);
}
