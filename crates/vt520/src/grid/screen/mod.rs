//! A page of rows with the history above it, and reading them.

mod anchors;
mod edit;
mod marks;
mod pictures;
mod reflow;
mod saving;
mod selection;
mod set;
mod text;
mod text_reader;

pub use anchors::{Anchor, Lost};
pub(crate) use reflow::Followed;
pub use selection::SelectionKind;
pub(crate) use selection::{Grip, Selected, Selection};
pub(crate) use set::{ScreenId, Screens};
pub(crate) use text_reader::TextReader;

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use anchors::Anchors;
use selection::Selecting;

use super::history::History;
use super::{HistoryLimit, Row, Version, Versions, Wrap};
use crate::geometry::{Point, Size};
use crate::order::sort_by_key;
use crate::picture::Pictures;

#[derive(Clone, Debug)]
pub(crate) struct Screen {
    /// The rows, in no order. A row keeps its slot while it scrolls.
    slots: Vec<Row>,
    /// The slot of each row, from the top. Scrolling moves only these.
    order: Vec<u16>,
    cols: usize,
    pub history: History,
    pub anchors: Anchors,
    pub pictures: Pictures,
    /// The selection, if this screen has it. Its places are among the anchors.
    selection: Option<Selecting>,
    /// Unless this is set, no cell of the page is selected, and changes need not look for any.
    may_have_selected_cells: bool,
    /// The line that the user has scrolled back to. It stays in view as output comes.
    pub pinned: Option<u64>,
    /// It is taken away when the screen is resized, since its line numbers then mean other text.
    version: Option<Version>,
}

impl Screen {
    #[inline(never)]
    pub fn new(size: Size, limit: HistoryLimit) -> Self {
        Self {
            slots: vec![Row::default(); size.rows],
            order: (0..size.rows as u16).collect(),
            cols: size.cols,
            history: History::new(limit, 0),
            anchors: Anchors::default(),
            pictures: Pictures::default(),
            selection: None,
            may_have_selected_cells: false,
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

    /// A row, for a change that does not replace its text. The methods that do also see to the
    /// selection and to sixels.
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

    /// `point`, or the nearest point that the screen has.
    pub fn nearest(&self, point: Point) -> Point {
        let line = point.line.clamp(self.lines().start, self.lines().end - 1);
        Point { line, col: point.col.min(self.cols) }
    }

    /// The row of the page that `line` is.
    pub fn page_row(&self, line: u64) -> Option<usize> {
        (self.top_line()..self.lines().end)
            .contains(&line)
            .then(|| (line - self.top_line()) as usize)
    }

    /// A line of history or of the page. Any other is blank.
    #[inline(never)]
    pub fn line(&self, line: u64) -> Cow<'_, Row> {
        if let Some(row) = self.page_row(line) {
            return Cow::Borrowed(self.row(row));
        }
        let mut row = Row::default();
        self.history.reader().thaw(line, &mut row);
        Cow::Owned(row)
    }

    pub fn is_wrapped(&self, line: u64) -> bool {
        match self.page_row(line) {
            Some(row) => self.row(row).wrap != Wrap::No && line + 1 < self.lines().end,
            None => self.history.reader().is_wrapped(line),
        }
    }

    /// The lines that wrapping joins to `line`.
    pub fn logical_line(&self, line: u64) -> Range<u64> {
        let is_wrapped = |&line: &u64| self.is_wrapped(line);
        let before = (self.lines().start..line).rev().take_while(is_wrapped);
        let after = (line..).take_while(is_wrapped);
        line - before.count() as u64..line + 1 + after.count() as u64
    }

    pub fn has_marks(&self, line: u64) -> bool {
        match self.page_row(line) {
            Some(row) => !self.row(row).marks().is_empty(),
            None => self.history.has_marks(line),
        }
    }

    pub fn clear_history(&mut self) {
        self.history.clear();
        self.pinned = None;
        self.forget_lost_pictures();
    }

    /// The first broken invariant.
    pub fn fault(&self) -> Option<&'static str> {
        let mut order = self.order.clone();
        sort_by_key(&mut order, |&slot| slot);
        if !order.into_iter().eq(0..self.slots.len() as u16) {
            return Some("the rows of a screen are not its slots");
        }
        let (kept, limit) = (self.history.lines(), self.history.limit());
        if kept.end - kept.start > limit.lines as u64 || self.history.bytes() > limit.bytes {
            return Some("the history is over its limit");
        }
        if self.anchors.0.values().any(|point| point.line >= self.lines().end) {
            return Some("an anchor is below the page");
        }
        let mut rows = self.slots.iter().map(|row| row.fault(self.cols));
        let mut history = kept.map(|line| self.line(line).fault(usize::MAX));
        (rows.find_map(|fault| fault).or_else(|| history.find_map(|fault| fault)))
            .or_else(|| self.pictures.fault(self.top_line()))
    }
}
