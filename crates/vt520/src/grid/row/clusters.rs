//! The text of the cells that hold several characters. It lies beside the row, in one string.

use alloc::string::String;
use core::mem;
use core::ops::Range;

use super::{Cell, Row};
use crate::limits;
use crate::unicode::is_full;

impl Row {
    /// The cluster text at which its garbage is collected.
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
            Some(bytes) if bytes.end == start => start = bytes.start,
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

    /// Makes the references in `cols`, which point into `text`, point into this row's own text.
    pub(super) fn adopt_clusters(&mut self, cols: Range<usize>, text: &str) {
        let limit = self.clusters.len() + limits::ROW_CLUSTER_BYTES;
        for cell in &mut self.cells[cols] {
            let Some(cluster) = cell.cluster().map(|bytes| &text[bytes]) else { continue };
            let bytes = self.clusters.len()..self.clusters.len() + cluster.len();
            if bytes.end <= limit {
                self.clusters.push_str(cluster);
                *cell = Cell::for_cluster(bytes);
            } else {
                *cell = cluster.chars().next().map_or(Cell::ERASED, Cell::from);
            }
        }
        self.collect_garbage();
    }

    /// Leaves only the text that cells refer to.
    #[inline(never)]
    pub(in crate::grid) fn drop_cluster_garbage(&mut self) {
        let used = self.cells.iter().map(|cell| cell.cluster_len()).sum::<u32>() as usize;
        if used < self.clusters.len() {
            let garbled = mem::replace(&mut self.clusters, String::with_capacity(used));
            for cell in &mut self.cells {
                if let Some(bytes) = cell.cluster() {
                    *cell =
                        Cell::for_cluster(self.clusters.len()..self.clusters.len() + bytes.len());
                    self.clusters.push_str(&garbled[bytes]);
                }
            }
        }
    }

    #[inline]
    fn collect_garbage(&mut self) {
        if self.clusters.len() > Self::MOST_CLUSTER_BYTES {
            let text = mem::take(&mut self.clusters);
            self.adopt_clusters(0..self.cells.len(), &text);
        }
    }
}
