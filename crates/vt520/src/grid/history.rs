//! The rows that have scrolled off the top, frozen into large shared blocks.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::frozen::Frozen;
use super::{Row, Wrap};
use crate::limits;

const BLOCK_BYTES: usize = 32 << 10;

/// How much history to keep. The oldest rows go when either limit is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HistoryLimit {
    pub(crate) lines: usize,
    pub(crate) bytes: usize,
}

impl HistoryLimit {
    /// At most `lines` rows, in at most 64 MiB.
    pub const fn lines(lines: usize) -> Self {
        Self { lines, bytes: limits::DEFAULT_HISTORY_BYTES }
    }

    /// The same number of rows, in at most `bytes`.
    #[must_use]
    pub const fn bytes(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }
}

/// 10,000 rows in 64 MiB.
impl Default for HistoryLimit {
    fn default() -> Self {
        Self::lines(limits::DEFAULT_HISTORY_LINES)
    }
}

/// Where a row's bytes are.
#[derive(Clone, Copy, Debug)]
struct Entry {
    /// Blocks are numbered in the order of their use, wrapping round.
    block: u32,
    start: u16,
    frozen: Frozen,
}

impl Entry {
    /// What the row counts for against the limit in bytes.
    #[inline]
    fn cost(self) -> usize {
        self.frozen.len() + size_of::<Self>()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct History {
    entries: VecDeque<Entry>,
    /// The full blocks, oldest first.
    full: VecDeque<Vec<u8>>,
    /// The block that takes new rows, its number, and how much of it is used.
    open: Vec<u8>,
    open_number: u32,
    used: usize,
    /// An emptied block, kept so that steady scrolling allocates nothing.
    spare: Vec<u8>,
    /// The line number of the oldest row.
    first: u64,
    bytes: usize,
    limit: HistoryLimit,
    /// The rows that have left, if the embedder wants them. They end where this history starts.
    pub(super) evicted: Option<Box<History>>,
}

impl History {
    /// An empty history, whose next row will be line `first`.
    pub fn new(limit: HistoryLimit, first: u64) -> Self {
        Self {
            entries: VecDeque::new(),
            full: VecDeque::new(),
            open: Vec::new(),
            open_number: 0,
            used: 0,
            spare: Vec::new(),
            first,
            bytes: 0,
            limit,
            evicted: None,
        }
    }

    #[inline]
    pub fn lines(&self) -> Range<u64> {
        self.first..self.first + self.entries.len() as u64
    }

    /// The first line that is kept, here or among the evicted rows. With the lines from there on,
    /// it is all that a snapshot needs: the other fields only say where those lie in memory.
    pub fn oldest_kept(&self) -> u64 {
        let Self {
            first,
            evicted,
            limit: _,
            entries: _,
            bytes: _,
            full: _,
            open: _,
            open_number: _,
            used: _,
            spare: _,
        } = self;
        evicted.as_ref().map_or(*first, |evicted| evicted.first)
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn limit(&self) -> HistoryLimit {
        self.limit
    }

    pub fn set_limit(&mut self, limit: HistoryLimit) {
        self.limit = limit;
        self.evict();
        self.release_blocks();
        self.entries.shrink_to(self.entries.len() * 2);
    }

    pub fn clear(&mut self) {
        while self.evicted.is_some() && !self.entries.is_empty() {
            self.evict_oldest();
        }
        *self = Self { evicted: self.evicted.take(), ..Self::new(self.limit, self.lines().end) };
    }

    /// Says whether rows that leave are kept for [`Self::take_evicted`].
    pub fn keep_evicted(&mut self, keeps: bool) {
        let limit = HistoryLimit::lines(usize::MAX).bytes(limits::EVICTED_BYTES);
        self.evicted = keeps.then(|| Box::new(Self::new(limit, self.first)));
    }

    /// The rows that have left since the last call.
    pub fn take_evicted(&mut self) -> Option<Self> {
        let evicted = self.evicted.as_deref_mut()?;
        Some(mem::replace(evicted, Self::new(evicted.limit, self.first)))
    }

    /// Adds `row`, from a screen of `cols` columns. The row must be cleared afterwards.
    #[inline(always)]
    pub fn push(&mut self, row: &mut Row, cols: usize) {
        if self.limit.lines == 0 && self.evicted.is_none() {
            self.first += 1;
            return;
        }
        // The screen's width may change later, so a wrapped row is stored at exactly the length at
        // which it wrapped.
        if row.wrap != Wrap::No {
            let flow = row.flow_len(cols);
            row.truncate(flow);
            row.grow(flow);
        }
        let room = self.room(Frozen::bound(row));
        let frozen = Frozen::freeze(row, room);
        self.commit(frozen);
    }

    /// Adds a row of another history without thawing it.
    pub(super) fn push_frozen(&mut self, frozen: Frozen, bytes: &[u8]) {
        self.room(frozen.len())[..frozen.len()].copy_from_slice(&bytes[..frozen.len()]);
        self.commit(frozen);
    }

    /// Takes back the newest row.
    pub fn pop(&mut self, row: &mut Row) {
        self.thaw(self.lines().end.wrapping_sub(1), row);
        let Some(entry) = self.entries.pop_back() else { return };
        while self.open_number != entry.block {
            self.open = self.full.pop_back().unwrap_or_default();
            self.open_number = self.open_number.wrapping_sub(1);
        }
        self.used = entry.start.into();
        self.bytes -= entry.cost();
    }

    /// Makes the newest row the end of its line.
    pub fn end_line(&mut self) {
        if let Some(newest) = self.entries.back_mut() {
            newest.frozen.end_wrap();
        }
    }

    /// Makes `row` a copy of `line`, if that is kept.
    pub fn thaw(&self, line: u64, row: &mut Row) {
        if let Some((frozen, bytes)) = self.get(line) {
            frozen.thaw(bytes, row);
        }
    }

    pub(super) fn get(&self, line: u64) -> Option<(Frozen, &[u8])> {
        let entry = self.entries.get(usize::try_from(line.checked_sub(self.first)?).ok()?)?;
        let block = match self.open_number.wrapping_sub(entry.block) as usize {
            0 => &self.open,
            age => &self.full[self.full.len() - age],
        };
        Some((entry.frozen, &block[entry.start.into()..]))
    }

    /// At least `bytes` of free space.
    #[inline(always)]
    fn room(&mut self, bytes: usize) -> &mut [u8] {
        if self.used + bytes > self.open.len() || self.used > u16::MAX.into() {
            self.open_block(bytes);
        }
        &mut self.open[self.used..]
    }

    /// Frees the blocks whose rows have all been evicted.
    fn release_blocks(&mut self) {
        let oldest = self.entries.front().map_or(self.open_number, |entry| entry.block);
        while self.full.len() > self.open_number.wrapping_sub(oldest) as usize {
            self.spare = self.full.pop_front().unwrap_or_default();
        }
    }

    #[cold]
    fn open_block(&mut self, bytes: usize) {
        self.release_blocks();
        // Very wide rows would leave much of an ordinary block unused.
        let size = if bytes > BLOCK_BYTES / 4 { bytes + BLOCK_BYTES } else { BLOCK_BYTES };
        let block =
            if self.spare.len() >= size { mem::take(&mut self.spare) } else { vec![0; size] };
        let mut full = mem::replace(&mut self.open, block);
        if full.len() > BLOCK_BYTES {
            full.truncate(self.used);
            full.shrink_to_fit();
        }
        self.full.push_back(full);
        self.open_number = self.open_number.wrapping_add(1);
        self.used = 0;
    }

    #[inline(always)]
    fn commit(&mut self, frozen: Frozen) {
        let entry = Entry { block: self.open_number, start: self.used as u16, frozen };
        self.used += frozen.len();
        self.bytes += entry.cost();
        self.entries.push_back(entry);
        self.evict();
    }

    #[inline(always)]
    fn evict(&mut self) {
        while self.entries.len() > self.limit.lines || self.bytes > self.limit.bytes {
            self.evict_oldest();
        }
    }

    #[inline(always)]
    fn evict_oldest(&mut self) {
        if self.evicted.is_some() {
            self.keep_oldest();
        }
        self.bytes -= self.entries.pop_front().map_or(0, Entry::cost);
        self.first += 1;
    }

    #[cold]
    fn keep_oldest(&mut self) {
        let mut evicted = self.evicted.take();
        if let (Some(evicted), Some((frozen, bytes))) = (&mut evicted, self.get(self.first)) {
            evicted.push_frozen(frozen, bytes);
        }
        self.evicted = evicted;
    }
}
