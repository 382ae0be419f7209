//! Resizing a screen so that its lines wrap anew.
//!
//! The used rows of the page join the history, the whole is rewrapped into a new history, and
//! its newest rows come back to fill the page.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::Screen;
use crate::geometry::{Point, Position, Rect, Size};
use crate::grid::history::Rewrap;
use crate::grid::{Caret, HistoryLimit, Row, Wrap};
use crate::picture::Corners;
use crate::style::Style;

/// The most that a cell adds to the history when it gets a row to itself.
const LONE_CELL_BYTES: usize = 48;

/// What follows its text through a reflow, besides the anchors.
pub(crate) struct Followed<'a> {
    /// The cursor. Its row stays on the page, even if rows below it must be dropped for that.
    pub cursor: Option<&'a mut Caret>,
    /// A saved cursor. If its text leaves the page, it stops at the edge.
    pub saved: Option<&'a mut Caret>,
    /// Other lines, each of which moves with its first character.
    pub lines: Vec<&'a mut u64>,
    pub points: Vec<&'a mut Point>,
}

/// The places in the text that decide what the new page shows.
#[derive(Clone, Copy)]
struct Places {
    page_top: Point,
    cursor: Option<Point>,
    saved: Option<Point>,
}

impl Screen {
    /// Changes the size. No text above the cursor is lost while the history has room.
    pub fn reflow(&mut self, size: Size, followed: Followed<'_>) {
        let (old, limit) = (self.size(), self.history.limit());
        let before = Places {
            page_top: Point::line_start(self.top_line()),
            cursor: followed.cursor.as_deref().map(|&caret| self.point_of(caret)),
            saved: followed.saved.as_deref().map(|&caret| self.point_of(caret)),
        };
        let needs_rewrap = self.needs_rewrap(size);
        let (blank_rows, roomy_limit) = self.move_page_into_history(before, size);

        let mut places = before;
        if needs_rewrap {
            let change = Rewrap {
                old_cols: old.cols,
                cols: size.cols,
                limit: roomy_limit,
                cursor: before.cursor,
            };
            self.rewrap(change, &mut places, followed.lines, followed.points);
        }
        let was_full = blank_rows.is_empty()
            || before
                .cursor
                .is_some_and(|cursor| cursor.line + 1 == before.page_top.line + old.rows as u64);
        let top = self.new_top(places, was_full, size);
        self.fill_page(top, size, blank_rows);
        self.history.set_limit(limit);
        self.follow_new_page();
        for (caret, place) in [(followed.cursor, places.cursor), (followed.saved, places.saved)] {
            if let (Some(caret), Some(place)) = (caret, place) {
                *caret = self.caret_at(place);
            }
        }
    }

    /// Takes the newest `count` rows of the history back, and loses as many at the bottom.
    pub fn take_back(&mut self, count: usize) {
        let page = Rect::of(self.size());
        debug_assert!(count <= page.bottom, "they all fit");
        self.clear(page.bottom - count..page.bottom, Style::PLAIN);
        self.order.rotate_right(count);
        self.pop_history(count);
        self.version = None;
        self.follow_new_page();
    }

    /// Fills the page from the top with the newest `count` rows of the history, as far as it goes.
    fn pop_history(&mut self, count: usize) {
        for index in (0..count).rev() {
            let mut row = Row::default();
            self.history.pop(&mut row);
            if index < self.size().rows {
                row.settle(self.cols);
                *self.row_mut(index) = row;
            }
        }
    }

    /// Other lines are now on the page, so all that refers to lines is looked over.
    fn follow_new_page(&mut self) {
        let (top, end) = (self.top_line(), self.lines().end);
        self.anchors.0.retain(|_, point| point.line < end);
        self.pictures.page_changed(self.lines());
        self.pinned = self.pinned.filter(|&line| line < top);
        self.watch_selection();
    }

    /// Whether a reflow to `size` must wrap the history anew. It must at the same width too, if a
    /// row from another width could come back onto the page.
    pub fn needs_rewrap(&self, size: Size) -> bool {
        let returning = self.top_line().saturating_sub(size.rows as u64)..self.top_line();
        size.cols != self.cols || self.has_rows_of_another_width(returning)
    }

    /// The screen with a history that is wrapped at its own width. Its lines may have other
    /// numbers.
    pub fn with_fitting_history(&self) -> Cow<'_, Self> {
        if !self.has_rows_of_another_width(self.history.lines()) {
            return Cow::Borrowed(self);
        }
        let (mut screen, limit) = (self.clone(), HistoryLimit::lines(usize::MAX).bytes(usize::MAX));
        screen.history.end_line();
        let change = Rewrap { old_cols: self.cols, cols: self.cols, limit, cursor: None };
        screen.history = change.apply(&mut screen.history, Vec::new());
        Cow::Owned(screen)
    }

    /// DECCOLM and DECSCPP change the width without a reflow, and so leave such rows in the
    /// history.
    fn has_rows_of_another_width(&self, mut lines: Range<u64>) -> bool {
        let mut rows = self.history.reader();
        lines.any(|line| {
            rows.get(line).is_some_and(|(frozen, bytes)| {
                let (len, cols) = (frozen.flow_len(bytes), frozen.size().cols(self.cols));
                // A wide character that did not fit leaves a wrapped row one column short.
                len > cols || (frozen.is_wrapped() && len + 1 < cols)
            })
        })
    }

    /// The place of a caret in the text. The page may have shrunk since it was saved.
    fn point_of(&self, caret: Caret) -> Point {
        self.nearest(Point { line: self.top_line() + caret.at().row as u64, col: caret.text_end() })
    }

    /// The caret for a place in the text, or the nearest to it on the page.
    pub fn caret_at(&self, place: Point) -> Caret {
        let row = (place.line.saturating_sub(self.top_line()) as usize).min(self.size().rows - 1);
        let cols = self.row_cols(row);
        Caret::restored(Position { row, col: place.col.min(cols - 1) }, place.col == cols)
    }

    /// Moves the rows that are in use into the history, beyond its limit. Gives the blank rows
    /// below them, and a limit under which the page would still fit at the width of `size`.
    fn move_page_into_history(&mut self, places: Places, size: Size) -> (Vec<Row>, HistoryLimit) {
        let (rows, limit, bytes_before) =
            (self.size().rows, self.history.limit(), self.history.bytes());
        let picture_rows = self.pictures.bottom().saturating_sub(self.top_line()) as usize;
        let is_used = |&row: &usize| {
            let content = self.row(row);
            (content.text_len() > 0 || content.wrap != Wrap::No || !content.marks().is_empty())
                || row < picture_rows
        };
        let held = places.cursor.or(places.saved);
        let held = held.and_then(|point| self.page_row(point.line));
        let used = 1 + (0..rows).rfind(is_used).max(held).unwrap_or(0);
        // At worst each cell gets a row to itself, and so does each blank before the cursor.
        let lone_cells = self.stored_cells() + self.cols + rows + size.rows;

        self.history.set_limit(HistoryLimit::lines(usize::MAX).bytes(usize::MAX));
        self.end_line(used - 1);
        let mut page: Vec<Row> = (0..rows).map(|row| mem::take(self.row_mut(row))).collect();
        page.drain(..used).for_each(|mut row| self.history.push(&mut row, self.cols));
        let page_bytes = self.history.bytes() - bytes_before + lone_cells * LONE_CELL_BYTES;
        // Wider rows that come back from the history need room too.
        let returning_bytes = size.rows * size.cols * LONE_CELL_BYTES;
        let bytes = limit.bytes.saturating_add(page_bytes.max(returning_bytes));
        (page, HistoryLimit { lines: limit.lines.saturating_add(lone_cells), bytes })
    }

    /// Gives the history its new width. All that follows the text moves with it.
    fn rewrap(
        &mut self,
        change: Rewrap,
        places: &mut Places,
        lines: Vec<&mut u64>,
        others: Vec<&mut Point>,
    ) {
        self.forget_lost_pictures();
        let mut corners = Corners::of(&self.pictures);
        let lines = lines.into_iter().chain(&mut self.pinned);
        let mut starts: Vec<_> = lines.map(|line| (Point::line_start(*line), line)).collect();
        let Places { page_top, cursor, saved } = places;
        let points = (self.anchors.0.values_mut())
            .chain([cursor, saved].into_iter().flatten())
            .chain(others.into_iter().map(|point| &mut *point))
            .chain([page_top])
            .chain(corners.points_mut())
            .chain(starts.iter_mut().map(|(point, _)| point));
        self.history = change.apply(&mut self.history, points.collect());
        corners.apply(&mut self.pictures);
        starts.into_iter().for_each(|(point, line)| *line = point.line);
    }

    /// The line for the top of the new page, while all text is in the history.
    fn new_top(&self, places: Places, was_full: bool, size: Size) -> u64 {
        let (lines, old_rows) = (self.history.lines(), self.size().rows);
        let end = lines.end.max(places.cursor.map_or(0, |cursor| cursor.line + 1));
        let top_above = |end: u64, rows: usize| end.saturating_sub(rows as u64).max(lines.start);
        // A page that was full stays full. One with room at the bottom keeps its top.
        let fitting = top_above(end, size.rows);
        let top = if was_full { fitting } else { places.page_top.line.max(fitting) };
        let Some(cursor) = places.cursor else { return top };
        // A shorter window loses the rows below the cursor before it scrolls, as in other
        // terminals.
        let unscrolled = places.page_top.line.max(top_above(end, old_rows));
        let top = top.min(unscrolled).min(cursor.line);
        top.max(top_above(cursor.line + 1, size.rows)).min(lines.end)
    }

    /// Takes the lines from `top` on back from the history, and puts the `blank_rows` below them.
    fn fill_page(&mut self, top: u64, size: Size, blank_rows: Vec<Row>) {
        let old_rows = self.size().rows;
        self.crop(size);
        let text_rows = (self.history.lines().end - top) as usize;
        self.pop_history(text_rows);
        self.end_line(size.rows - 1);
        // If the text has shrunk, the last blank row also gives its colour to the rows that it
        // left.
        let count = blank_rows.len().max(old_rows.saturating_sub(text_rows));
        for (index, row) in (text_rows..size.rows).take(count).enumerate() {
            if let Some(blank) = blank_rows.get(index).or(blank_rows.last()) {
                let row = self.row_mut(row);
                row.become_copy_of(blank);
                row.settle(size.cols);
            }
        }
    }
}

impl Row {
    /// Fits a row from another page, or from the history, to a page of `cols` columns.
    fn settle(&mut self, cols: usize) {
        let cols = self.size.cols(cols);
        self.truncate(cols);
        self.cursor_wrapped = self.wrap != Wrap::No;
        if self.wrap != Wrap::No {
            self.wrap = if self.stored_len() < cols { Wrap::Early } else { Wrap::Yes };
        }
    }
}
