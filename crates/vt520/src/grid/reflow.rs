//! Resizing a screen so that its lines wrap anew.
//!
//! The used rows of the page join the history, the whole is rewrapped into a new history, and
//! its newest rows come back to fill the page.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::history::History;
use super::{Caret, HistoryLimit, Mark, Row, Screen, Storable, Wrap};
use crate::geometry::{Point, Position, Size};
use crate::style::Style;

impl Screen {
    /// Changes the size. Anchors and `carets` follow their text, and no text is lost while the
    /// history has room. A caret whose text leaves the page stops at its edge.
    pub fn reflow(&mut self, size: Size, carets: &mut [&mut Caret]) {
        let (old, top) = (self.size(), self.top_line());
        for caret in carets.iter_mut() {
            // The page may have shrunk since a cursor was saved.
            let Position { row, col } = caret.at();
            caret.slide_to(Position { row: row.min(old.rows - 1), col: col.min(old.cols - 1) });
        }
        let is_used = |row: usize| {
            let content = self.row(row);
            content.text_len() > 0 || content.wrap != Wrap::No || !content.marks().is_empty()
        };
        let last_used = (0..old.rows).rfind(|&row| is_used(row)).unwrap_or(0);
        let used = 1 + last_used.max(carets.first().map_or(0, |cursor| cursor.at().row));

        let mut page_top = Point { line: top, col: 0 };
        let mut pinned = self.pinned.map(|line| Point { line, col: 0 });
        let mut places: Vec<Point> = (carets.iter())
            .map(|caret| Point { line: top + caret.at().row as u64, col: caret.text_end() })
            .collect();

        let limit = self.history.limit();
        self.history.set_limit(HistoryLimit::lines(usize::MAX).bytes(usize::MAX));
        self.end_line(used - 1);
        for _ in 0..used {
            self.scroll_into_history(old.rows, Style::PLAIN);
        }
        if size.cols != old.cols {
            let anchors = self.anchors.0.values_mut();
            let points =
                anchors.chain(&mut places).chain(&mut pinned).chain([&mut page_top]).collect();
            self.history = rewrap(&self.history, size, limit, points);
        }

        // A page that was full stays full. One with room at the bottom keeps its top.
        let lines = self.history.lines();
        let lowest_top = lines.end.saturating_sub(size.rows as u64).max(lines.start);
        let top = if used == old.rows { lowest_top } else { page_top.line.max(lowest_top) };
        self.crop(size);
        for row in (0..(lines.end - top) as usize).rev() {
            let mut thawed = mem::take(self.row_mut(row));
            self.history.pop(&mut thawed);
            thawed.settle(size.cols);
            *self.row_mut(row) = thawed;
        }
        self.history.set_limit(limit);
        self.pinned = pinned.map(|point| point.line).filter(|&line| line < top);
        let end = self.lines().end;
        self.anchors.0.retain(|_, point| point.line < end);

        for (caret, place) in carets.iter_mut().zip(places) {
            let row = (place.line.saturating_sub(top) as usize).min(size.rows - 1);
            let cols = self.row_cols(row);
            let wrap_pending = place.col == cols && self.row(row).text_len() == cols;
            **caret = Caret::restored(Position { row, col: place.col.min(cols - 1) }, wrap_pending);
        }
    }
}

impl Row {
    /// Fits a thawed row to a page of `cols` columns.
    fn settle(&mut self, cols: usize) {
        let cols = self.size.cols(cols);
        self.truncate(cols);
        if self.wrap != Wrap::No && self.stored_len() < cols {
            self.wrap = Wrap::Early;
        }
    }
}

/// The lines of `old`, wrapped for a screen of `size`. The `points` move with their text.
fn rewrap(old: &History, size: Size, limit: HistoryLimit, mut points: Vec<&mut Point>) -> History {
    // The page's own rows pass through the history, so they get room beyond its limit.
    let limit = HistoryLimit {
        lines: limit.lines.saturating_add(size.rows),
        bytes: limit.bytes.saturating_add(size.rows * (size.cols * 32 + (32 << 10))),
    };
    let lines = old.lines();
    let mut flow =
        Flow { history: History::new(limit, lines.start), row: Row::default(), len: 0, size };
    points.retain(|point| point.line >= lines.start);
    points.sort_unstable();
    let mut points = points.as_mut_slice();

    let mut source = Row::default();
    for line in lines.clone() {
        let Some((frozen, bytes)) = old.get(line) else { break };
        let count = points.iter().take_while(|point| point.line == line).count();
        let here = points.split_off_mut(..count).unwrap_or_default();
        if flow.len == 0 && frozen.fits(size.cols) {
            here.iter_mut().for_each(|point| point.line = flow.line());
            flow.history.push_frozen(frozen, bytes);
        } else {
            frozen.thaw(bytes, &mut source);
            flow.pour(&source, here);
        }
    }
    // Points in the blank rows below the text keep their distance from it.
    points.iter_mut().for_each(|point| point.line = flow.line() + (point.line - lines.end));
    flow.history
}

/// Collects text into rows of the new width.
struct Flow {
    history: History,
    /// The row being filled, and how many of its columns are taken.
    row: Row,
    len: usize,
    size: Size,
}

impl Flow {
    fn line(&self) -> u64 {
        self.history.lines().end
    }

    /// Adds the text of `source`, and moves the points on it, which come in order.
    fn pour(&mut self, source: &Row, mut points: &mut [&mut Point]) {
        if self.len > 0 && source.size != self.row.size {
            self.finish_row(Wrap::No);
        }
        let cols = source.size.cols(self.size.cols);
        let end = if source.wrap == Wrap::No { source.text_len() } else { source.stored_len() };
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
            // Erased cells after the text keep their colour as far as they fit.
            let blanks = source.stored_len().min(end + cols - self.len);
            self.row.copy_from(self.len, source, end..blanks);
            self.finish_row(Wrap::No);
        }
    }

    /// Copies `cols` of `source`, and its marks from there up to `reach`.
    fn append(&mut self, source: &Row, cols: Range<usize>, reach: usize) {
        for mark in source.marks().iter().filter(|mark| (cols.start..reach).contains(&mark.col())) {
            let col = (self.len + mark.col() - cols.start).min(self.size.cols);
            self.row.add_mark(Mark { col: col as u16, ..*mark });
        }
        self.row.copy_from(self.len, source, cols.clone());
        self.len += cols.len();
    }

    fn finish_row(&mut self, wrap: Wrap) {
        self.row.wrap = wrap;
        self.history.push(&mut self.row, self.size.cols);
        self.row.clear();
        self.len = 0;
    }
}
