//! The history in a snapshot. It follows the state, in pieces.

use alloc::vec::Vec;
use core::ops::Range;

use super::{History, HistoryLimit};
use crate::grid::row::{Row, RowCodec, Wrap};
use crate::limits;
use crate::saving::Reader;

impl History {
    /// Writes rows from the line `next` on, until `out` has about `bytes`, and moves `next` past
    /// them. Rows that were evicted and not yet taken are found too.
    pub fn save_rows(&self, next: &mut u64, bytes: usize, out: &mut Vec<u8>) {
        let (mut codec, mut thawed) = (RowCodec::new(), Row::default());
        for history in self.evicted.as_deref().into_iter().chain([self]) {
            let mut rows = history.reader();
            while out.len() < bytes
                && let Some((frozen, bytes)) = rows.get(*next)
            {
                // Most rows are ASCII, and need not be thawed.
                if let Some(text) = frozen.ascii(bytes).filter(|_| !frozen.has_marks()) {
                    let shape = (frozen.size(), frozen.wrap());
                    codec.write_ascii(shape, text, frozen.style_runs(bytes), out);
                } else {
                    frozen.thaw(bytes, &mut thawed);
                    codec.write(&thawed, out);
                }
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
