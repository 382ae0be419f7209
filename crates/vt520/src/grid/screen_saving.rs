//! Screens in a snapshot. Their pages are part of the state, and the history follows later.

use alloc::vec::Vec;
use core::ops::Range;

use super::anchors::Anchors;
use super::history::History;
use super::row_saving::RowCodec;
use super::{HistoryLimit, Row, Screen, Wrap};
use crate::geometry::Size;
use crate::limits;
use crate::saving::{Reader, Saved};

impl Screen {
    /// Saves all but the size and the history.
    pub(super) fn save(&self, out: &mut Vec<u8>) {
        let Self {
            slots: _, // The rows are saved in their order.
            order: _,
            cols: _,
            history,
            anchors: Anchors(anchors),
            pictures,
            selection,
            may_have_selected_cells,
            pinned,
            version: _,
        } = self;
        history.lines().end.save(out);
        let mut codec = RowCodec::new();
        (0..self.size().rows).for_each(|row| codec.write(self.row(row), out));
        anchors.save(out);
        (*selection, *may_have_selected_cells, *pinned).save(out);
        pictures.save(out);
    }

    pub(super) fn load(input: &mut Reader<'_>, size: Size) -> Option<Self> {
        let mut screen = Self::new(size, HistoryLimit::lines(0));
        screen.history = History::new(HistoryLimit::lines(0), input.read()?);
        let mut codec = RowCodec::new();
        for row in &mut screen.slots {
            codec.read(input, size.cols, row).filter(|()| row.wrap != Wrap::Frozen)?;
        }
        screen.anchors = Anchors(input.read()?);
        (screen.selection, screen.may_have_selected_cells, screen.pinned) = input.read()?;
        screen.pictures = input.read()?;
        Some(screen)
    }
}

impl History {
    /// Writes rows from the line `next` on, until `out` has about `bytes`, and moves `next` past
    /// them. Rows that were evicted and not yet taken are found too.
    pub fn save_rows(&self, next: &mut u64, bytes: usize, out: &mut Vec<u8>) {
        let mut codec = RowCodec::new();
        for history in self.evicted.as_deref().into_iter().chain([self]) {
            let mut rows = history.reader();
            while out.len() < bytes
                && let Some((frozen, bytes)) = rows.get(*next)
            {
                codec.write_frozen(frozen, bytes, out);
                *next += 1;
            }
        }
    }
}

/// Collects the rows of a snapshot into a history.
#[derive(Clone, Debug)]
pub(crate) struct HistoryLoader {
    history: History,
    /// The rows that are still to come. Those before the history's own had been evicted.
    awaited: Range<u64>,
}

impl HistoryLoader {
    /// `lines` are all that the snapshot has, and the history itself starts at `first`.
    pub fn new(lines: Range<u64>, first: u64, limit: HistoryLimit, keeps_evicted: bool) -> Self {
        let mut history = History::new(limit, lines.start);
        history.keep_evicted(keeps_evicted);
        let evicted = history.evicted.take();
        history = History::new(limit, first);
        history.evicted = evicted;
        Self { history, awaited: lines }
    }

    pub fn load_rows(&mut self, input: &mut Reader<'_>) -> Option<()> {
        let (mut codec, mut row) = (RowCodec::new(), Row::default());
        while !input.is_empty() {
            let line = self.awaited.next()?;
            codec.read(input, limits::SIZE.cols, &mut row)?;
            if !matches!(row.wrap, Wrap::No | Wrap::Frozen) {
                return None;
            } else if line >= self.history.lines().start {
                self.history.push(&mut row, limits::SIZE.cols);
            } else if let Some(evicted) = &mut self.history.evicted {
                evicted.push(&mut row, limits::SIZE.cols);
            }
        }
        Some(())
    }

    /// The history, if all its rows have come.
    pub fn finish(self) -> Option<History> {
        self.awaited.is_empty().then_some(self.history)
    }
}
