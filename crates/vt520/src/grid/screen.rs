//! A page of rows, with the history above it.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::anchors::Anchors;
use super::bulk::{rotate_down, rotate_up};
use super::history::History;
use super::{HistoryLimit, Row, Version, Versions, Wrap};
use crate::geometry::{Rect, Size};
use crate::style::Style;

#[derive(Clone, Debug)]
pub(crate) struct Screen {
    /// The rows, in no order. A row keeps its slot while it scrolls.
    slots: Vec<Row>,
    /// The slot of each row, from the top. Scrolling moves only these.
    order: Vec<u16>,
    pub(super) cols: usize,
    pub history: History,
    pub anchors: Anchors,
    /// The line that the user has scrolled back to. It stays in view as output comes.
    pub pinned: Option<u64>,
    /// It is taken away when the screen is resized, since its line numbers then mean other text.
    version: Option<Version>,
}

impl Screen {
    pub fn new(size: Size, limit: HistoryLimit) -> Self {
        Self {
            slots: vec![Row::default(); size.rows],
            order: (0..size.rows as u16).collect(),
            cols: size.cols,
            history: History::new(limit, 0),
            anchors: Anchors::default(),
            pinned: None,
            version: None,
        }
    }

    #[inline]
    pub fn size(&self) -> Size {
        Size::new(self.cols, self.order.len())
    }

    #[inline]
    fn slot(&self, row: usize) -> usize {
        self.order[row].into()
    }

    #[inline]
    pub fn row(&self, row: usize) -> &Row {
        &self.slots[self.slot(row)]
    }

    #[inline(always)]
    pub fn row_mut(&mut self, row: usize) -> &mut Row {
        let row = &mut self.slots[usize::from(self.order[row])];
        row.version = None;
        row
    }

    /// How many cells `row` has, which is fewer than usual if its characters are double size.
    #[inline]
    pub fn row_cols(&self, row: usize) -> usize {
        self.row(row).size.cols(self.cols)
    }

    /// `row`, and the part of `cols` that it has, unless that is none.
    pub fn part_mut(&mut self, row: usize, cols: Range<usize>) -> Option<(&mut Row, Range<usize>)> {
        let cols = cols.start..cols.end.min(self.row_cols(row));
        (!cols.is_empty()).then(|| (self.row_mut(row), cols))
    }

    /// Calls `change` with each row of `area` and the columns of it that the row has.
    pub fn edit(&mut self, area: Rect, mut change: impl FnMut(&mut Row, Range<usize>)) {
        for row in area.rows() {
            if let Some((row, cols)) = self.part_mut(row, area.cols()) {
                change(row, cols);
            }
        }
    }

    pub fn stored_cells(&self) -> usize {
        self.slots.iter().map(Row::stored_len).sum()
    }

    pub fn version(&self) -> Option<Version> {
        self.version
    }

    /// Gives a new version to the screen and to each of its rows, where they have none.
    pub fn fill_versions(&mut self, versions: &mut Versions) {
        versions.fill(&mut self.version);
        self.slots.iter_mut().for_each(|row| versions.fill(&mut row.version));
    }

    /// The line number of the page's first row.
    #[inline]
    pub fn top_line(&self) -> u64 {
        self.history.lines().end
    }

    /// The lines of history and page together.
    pub fn lines(&self) -> Range<u64> {
        self.history.lines().start..self.top_line() + self.order.len() as u64
    }

    /// The row of the page that `line` is.
    pub fn page_row(&self, line: u64) -> Option<usize> {
        (self.top_line()..self.lines().end)
            .contains(&line)
            .then(|| (line - self.top_line()) as usize)
    }

    /// A line of history or of the page. Any other is blank.
    pub fn line(&self, line: u64) -> Cow<'_, Row> {
        if let Some(row) = self.page_row(line) {
            return Cow::Borrowed(self.row(row));
        }
        let mut row = Row::default();
        self.history.thaw(line, &mut row);
        Cow::Owned(row)
    }

    /// The columns of `row`, which is `line`, that belong to its logical line.
    pub fn flow_len(&self, line: u64, row: &Row) -> usize {
        let frozen = line < self.top_line() && row.wrap != Wrap::No;
        if frozen { row.stored_len() } else { row.flow_len(self.cols) }
    }

    pub fn is_wrapped(&self, line: u64) -> bool {
        match self.page_row(line) {
            Some(row) => self.row(row).wrap != Wrap::No && line + 1 < self.lines().end,
            None => self.history.get(line).is_some_and(|(frozen, _)| frozen.is_wrapped()),
        }
    }

    /// The lines that wrapping joins to `line`.
    pub fn logical_line(&self, line: u64) -> Range<u64> {
        let before = (self.lines().start..line).rev().take_while(|&line| self.is_wrapped(line));
        let after = (line..).take_while(|&line| self.is_wrapped(line));
        line - before.count() as u64..line + 1 + after.count() as u64
    }

    pub fn has_marks(&self, line: u64) -> bool {
        match self.page_row(line) {
            Some(row) => !self.row(row).marks().is_empty(),
            None => self.history.get(line).is_some_and(|(frozen, _)| frozen.has_marks()),
        }
    }

    pub fn clear_history(&mut self) {
        self.history.clear();
        self.pinned = None;
    }

    /// Makes `rows` new again.
    #[inline]
    pub fn clear(&mut self, rows: Range<usize>, blank: Style) {
        for &slot in &self.order[rows] {
            self.slots[usize::from(slot)].reset(self.cols, blank);
        }
    }

    /// Scrolls the rows above `bottom` up by one, and the top one into history.
    #[inline]
    pub fn scroll_into_history(&mut self, bottom: usize, blank: Style) {
        if bottom < self.order.len() {
            // The rows below stay put while all line numbers move on.
            self.anchors.shift(self.top_line() + bottom as u64..u64::MAX, 1);
        }
        let row = &mut self.slots[usize::from(self.order[0])];
        self.history.push(row, self.cols);
        row.reset(self.cols, blank);
        rotate_up(&mut self.order[..bottom], 1);
    }

    /// Moves the contents of `area` up by `count`, losing what leaves it.
    pub fn scroll_up(&mut self, area: Rect, count: usize, blank: Style) {
        let count = count.min(area.rows().len());
        if area.cols().len() == self.cols {
            rotate_up(&mut self.order[area.rows()], count);
            self.clear(area.bottom - count..area.bottom, blank);
            self.after_scroll(area, -(count as i64));
        } else {
            for row in area.rows() {
                let from = Some(row + count).filter(|&from| from < area.bottom);
                self.move_part(from, row, area.cols(), blank);
            }
        }
    }

    /// Moves the contents of `area` down by `count`, losing what leaves it.
    pub fn scroll_down(&mut self, area: Rect, count: usize, blank: Style) {
        let count = count.min(area.rows().len());
        if area.cols().len() == self.cols {
            rotate_down(&mut self.order[area.rows()], count);
            self.clear(area.top..area.top + count, blank);
            self.after_scroll(area, count as i64);
            self.end_line(area.bottom - 1);
        } else {
            for row in area.rows().rev() {
                let from = row.checked_sub(count).filter(|&from| from >= area.top);
                self.move_part(from, row, area.cols(), blank);
            }
        }
    }

    #[inline]
    fn after_scroll(&mut self, area: Rect, by: i64) {
        let top = self.top_line();
        self.anchors.shift(top + area.top as u64..top + area.bottom as u64, by);
        if let Some(above) = area.top.checked_sub(1) {
            self.end_line(above);
        }
    }

    /// Ends the wrap of `row`, because the row below no longer continues it.
    #[inline]
    pub fn end_line(&mut self, row: usize) {
        if self.row(row).wrap != Wrap::No {
            self.row_mut(row).wrap = Wrap::No;
        }
    }

    /// Copies `cols` of the row `from` to the row `to`, or erases them there if there is none.
    fn move_part(&mut self, from: Option<usize>, to: usize, cols: Range<usize>, blank: Style) {
        let Some((row, cols)) = self.part_mut(to, cols) else { return };
        let Some(from) = from else { return row.erase(cols, blank) };
        let slots = [self.slot(from), self.slot(to)];
        if let Ok([source, row]) = self.slots.get_disjoint_mut(slots) {
            row.copy_from(cols.start, source, cols);
        }
    }

    /// Changes the size by cutting or padding at the right and the bottom.
    pub fn crop(&mut self, size: Size) {
        self.version = None;
        if size.rows != self.order.len() {
            let end = self.top_line() + size.rows as u64;
            self.anchors.0.retain(|_, point| point.line < end);
            let rows = self.order.iter().take(size.rows);
            self.slots =
                rows.map(|&slot| core::mem::take(&mut self.slots[slot as usize])).collect();
            self.slots.resize_with(size.rows, Row::default);
            self.order = (0..size.rows as u16).collect();
        }
        if size.cols != self.cols {
            self.cols = size.cols;
            for row in &mut self.slots {
                row.truncate(row.size.cols(size.cols));
                row.wrap = Wrap::No;
            }
        }
    }

    /// The first broken invariant.
    pub fn fault(&self) -> Option<&'static str> {
        let mut order = self.order.clone();
        order.sort_unstable();
        if !order.into_iter().eq(0..self.slots.len() as u16) {
            return Some("the rows of a screen are not its slots");
        }
        let (kept, limit) = (self.history.lines(), self.history.limit());
        if kept.end - kept.start > limit.lines as u64 || self.history.bytes() > limit.bytes {
            return Some("the history is over its limit");
        }
        let mut rows = self.slots.iter().map(|row| row.fault(self.cols));
        let mut history = kept.map(|line| self.line(line).fault(usize::MAX));
        rows.find_map(|fault| fault).or_else(|| history.find_map(|fault| fault))
    }
}
