//! Pouring the lines of a history into rows of another width.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::{History, HistoryLimit};
use crate::geometry::Point;
use crate::grid::{Mark, Row, Storable, Wrap};
use crate::order::sort_by_key;

/// A change of width, and what must be allowed for in it.
#[derive(Clone, Copy)]
pub(in crate::grid) struct Rewrap {
    pub old_cols: usize,
    pub cols: usize,
    pub limit: HistoryLimit,
    /// A point up to which the blanks after a line's end count as text, so that they wrap too.
    pub cursor: Option<Point>,
}

impl Rewrap {
    /// The lines of `old`, wrapped anew. The `points` move with their text.
    ///
    /// Each block of `old` is freed once it is read, so the two are never in memory together. If
    /// any of them was compressed, all the new ones are.
    pub fn apply(self, old: &mut History, mut points: Vec<&mut Point>) -> History {
        let lines = old.lines();
        let mut history = History::new(self.limit, lines.start);
        history.evicted = old.evicted.take();
        let mut flow = Flow { history, row: Row::default(), len: 0, change: self };
        points.retain(|point| point.line >= lines.start);
        sort_by_key(&mut points, |point| **point);
        let mut points = points.as_mut_slice();

        let (is_compact, mut source) = (old.archive.len() > 0, Row::default());
        for block in mem::replace(old, History::new(self.limit, lines.end)).into_blocks() {
            for line in block.lines().start.max(lines.start)..block.lines().end {
                let (frozen, bytes) = block.get(line);
                let count = points.iter().take_while(|point| point.line == line).count();
                let here = points.split_off_mut(..count).unwrap_or_default();
                let cursor = self.cursor.filter(|cursor| cursor.line == line);
                if flow.len == 0 && frozen.fits(self.cols) && cursor.is_none() {
                    here.iter_mut().for_each(|point| point.line = flow.line());
                    flow.history.push_frozen(frozen, bytes);
                } else {
                    frozen.thaw(bytes, &mut source);
                    flow.pour(&source, cursor.map_or(0, |cursor| cursor.col), here);
                }
            }
            while is_compact && flow.history.compact() {}
        }
        // Points in the blank rows below the text keep their distance from it.
        points.iter_mut().for_each(|point| point.line = flow.line() + (point.line - lines.end));
        flow.history
    }
}

/// Collects text into rows of the new width.
struct Flow {
    history: History,
    /// The row being filled, and how many of its columns are taken.
    row: Row,
    len: usize,
    change: Rewrap,
}

impl Flow {
    fn line(&self) -> u64 {
        self.history.lines().end
    }

    /// Adds the text of `source`, or its first `least` columns if those are more. It moves the
    /// points on it, which come in order.
    fn pour(&mut self, source: &Row, least: usize, mut points: &mut [&mut Point]) {
        if self.len > 0 && source.size != self.row.size {
            self.finish_row(Wrap::No);
        }
        let cols = source.size.cols(self.change.cols);
        let end = if source.wrap == Wrap::No {
            source.text_len().max(least)
        } else {
            source.stored_len()
        };
        let mut start = 0;
        loop {
            self.row.size = source.size;
            let mut stop = end.min(start + cols - self.len);
            stop -= usize::from(source.cell(stop).is_tail());
            // What lies past the text stays with its last piece.
            let reach = if stop == end { usize::MAX } else { stop };
            let count = points.iter().take_while(|point| point.col < reach).count();
            for point in points.split_off_mut(..count).unwrap_or_default() {
                **point =
                    Point { line: self.line(), col: self.len + point.col.saturating_sub(start) };
            }
            self.append(source, start..stop, reach);
            start = stop;
            if start == end {
                break;
            } else if self.len == 0 {
                // A wide character cannot fit on a screen of one column.
                start += 2;
            } else {
                self.finish_row(if self.len < cols { Wrap::Early } else { Wrap::Yes });
            }
        }
        if source.wrap == Wrap::No {
            self.append_blanks(source, end, cols);
            self.finish_row(Wrap::No);
        }
    }

    /// Copies `cols` of `source`, and its marks from there up to `reach`.
    fn append(&mut self, source: &Row, cols: Range<usize>, reach: usize) {
        for mark in source.marks().iter().filter(|mark| (cols.start..reach).contains(&mark.col())) {
            let col = (self.len + mark.col() - cols.start).min(self.change.cols);
            self.row.add_mark(Mark { col: col as u16, ..*mark });
        }
        self.row.copy_from(self.len, source, cols.clone());
        self.len += cols.len();
    }

    /// The erased cells of `source` from `start` on keep their colour, as far as they fit into
    /// `cols`.
    fn append_blanks(&mut self, source: &Row, start: usize, cols: usize) {
        let end = source.stored_len().min(start + cols - self.len).max(start);
        self.row.copy_from(self.len, source, start..end);
        // A colour that reached the right edge still does, if the text before it has wrapped.
        let old_cols = source.size.cols(self.change.old_cols);
        let rest = self.len + end - start..cols.min(old_cols);
        if start < old_cols && !rest.is_empty() {
            self.row.erase(rest, source.style(old_cols - 1));
        }
    }

    fn finish_row(&mut self, wrap: Wrap) {
        self.row.wrap = wrap;
        self.history.push(&mut self.row, self.change.cols);
        self.row.clear();
        self.len = 0;
    }
}
