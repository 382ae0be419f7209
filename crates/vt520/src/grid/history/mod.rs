//! The rows that have scrolled off the top, frozen into [blocks](Block).
//!
//! A row that passes the limit is only counted out. Its memory is freed with its block.

mod archive;
mod block;
mod flat;
mod frozen;
mod rewrap;
mod saving;

pub(super) use rewrap::Rewrap;
pub(crate) use saving::HistoryLoader;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::sync::Arc;
use core::mem;
use core::ops::Range;

use archive::Archive;
use block::Block;
use frozen::Frozen;

use super::{Row, Wrap};
use crate::limits;

/// Past this many full blocks new ones are large. A short history would leave much of those unused.
const SMALL_BLOCKS: usize = 32;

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

#[derive(Clone, Debug)]
pub(crate) struct History {
    /// The oldest blocks, which have been compressed.
    archive: Archive,
    /// The other full blocks, oldest first.
    full: VecDeque<Block>,
    /// The block that takes new rows. It has the newest row, if there is one.
    open: Block,
    /// An emptied block, kept so that steady scrolling allocates nothing.
    spare: Block,
    /// The line number of the oldest row.
    first: u64,
    limit: HistoryLimit,
    /// While the [total](Block::total) is no more than this, the limit in bytes needs no look, and
    /// rows that leave are not kept.
    safe_total: u64,
    /// The rows that have left, if the embedder wants them. They end where this history starts.
    evicted: Option<Box<History>>,
}

impl History {
    /// An empty history, whose next row will be line `first`.
    pub fn new(limit: HistoryLimit, first: u64) -> Self {
        Self {
            archive: Archive::default(),
            full: VecDeque::new(),
            open: Block::empty(first),
            spare: Block::empty(0),
            first,
            limit,
            safe_total: 0,
            evicted: None,
        }
    }

    #[inline]
    pub fn lines(&self) -> Range<u64> {
        self.first..self.open.lines().end
    }

    /// The first line that is kept, here or among the evicted rows. With the lines from there on,
    /// it is all that a snapshot needs: the other fields only say where those lie in memory.
    pub fn oldest_kept(&self) -> u64 {
        let Self {
            first,
            evicted,
            limit: _,
            safe_total: _,
            archive: _,
            full: _,
            open: _,
            spare: _,
        } = self;
        evicted.as_ref().map_or(*first, |evicted| evicted.first)
    }

    /// What the rows count for against the limit in bytes, whether they are compressed or not.
    pub fn bytes(&self) -> usize {
        (self.open.total() - self.reader().total_before(self.first)) as usize
    }

    pub fn limit(&self) -> HistoryLimit {
        self.limit
    }

    pub fn set_limit(&mut self, limit: HistoryLimit) {
        self.limit = limit;
        self.evict();
        if self.lines().is_empty() {
            return self.clear();
        }
        self.release_blocks();
    }

    pub fn clear(&mut self) {
        self.evict_before(self.lines().end);
        *self = Self { evicted: self.evicted.take(), ..Self::new(self.limit, self.first) };
    }

    /// Says whether rows that leave are kept for [`Self::take_evicted`].
    pub fn keep_evicted(&mut self, keeps: bool) {
        let limit = HistoryLimit::lines(usize::MAX).bytes(limits::EVICTED_BYTES);
        self.evicted = keeps.then(|| Box::new(Self::new(limit, self.first)));
        self.safe_total = 0;
    }

    /// The rows that have left since the last call.
    pub fn take_evicted(&mut self) -> Option<Self> {
        let evicted = self.evicted.as_deref_mut()?;
        Some(mem::replace(evicted, Self::new(evicted.limit, self.first)))
    }

    /// Adds `row`, from a screen of `cols` columns.
    #[inline(never)]
    pub fn push(&mut self, row: &mut Row, cols: usize) {
        self.push_inline(row, cols);
    }

    /// The same, for the one caller that every line feed goes through.
    #[inline(always)]
    pub(super) fn push_inline(&mut self, row: &mut Row, cols: usize) {
        if self.keeps_nothing() {
            return self.skip_line();
        }
        // The screen's width may change later, so a wrapped row is stored at exactly the length at
        // which it wrapped.
        if row.wrap != Wrap::No {
            let flow = row.flow_len(cols);
            row.truncate(flow);
            row.grow(flow);
        }
        // The row's size counts against the limit. A snapshot keeps only what the row shows, so the
        // size must depend on nothing else.
        row.tidy_clusters();
        let room = self.room(Frozen::bound(row));
        let frozen = Frozen::freeze(row, room);
        self.commit(frozen);
    }

    /// Adds a plain row of printable ASCII.
    #[inline(always)]
    pub fn push_ascii(&mut self, text: &[u8], is_wrapped: bool) {
        self.push_frozen(Frozen::of_ascii(text.len(), is_wrapped), text);
    }

    /// Adds a row that is frozen already, into the start of `bytes`.
    #[inline(always)]
    pub(super) fn push_frozen(&mut self, frozen: Frozen, bytes: &[u8]) {
        if self.keeps_nothing() {
            return self.skip_line();
        }
        self.room(frozen.len())[..frozen.len()].copy_from_slice(&bytes[..frozen.len()]);
        self.commit(frozen);
    }

    /// Takes back the newest row.
    pub fn pop(&mut self, row: &mut Row) {
        if self.lines().is_empty() {
            return;
        }
        self.reader().thaw(self.lines().end - 1, row);
        self.open.pop();
        if self.open.lines().is_empty()
            && let Some(previous) = self.full.pop_back().or_else(|| self.archive.pop())
        {
            self.open = previous;
        }
    }

    /// Makes the newest row the end of its line.
    #[inline]
    pub fn end_line(&mut self) {
        self.open.end_line();
    }

    #[inline]
    pub fn reader(&self) -> RowReader<'_> {
        RowReader { history: self, plain: &self.open, unpacked: None }
    }

    /// Whether `line` has any of the shell's marks. Most compressed blocks need no unpacking to
    /// tell.
    pub fn has_marks(&self, line: u64) -> bool {
        !self.archive.lacks_marks(line)
            && self.reader().get(line).is_some_and(|(frozen, _)| frozen.has_marks())
    }

    /// Compresses the oldest block that is not yet, and says whether there is another.
    pub fn compact(&mut self) -> bool {
        self.release_blocks();
        self.spare = Block::empty(0);
        if let Some(block) = self.full.pop_front() {
            self.archive.push(block);
        }
        if self.full.is_empty() {
            self.archive.shrink();
        }
        !self.full.is_empty()
    }

    /// All blocks, oldest first. A compressed one is unpacked only when its turn comes.
    fn into_blocks(mut self) -> impl Iterator<Item = Block> {
        self.release_blocks();
        self.archive.into_blocks().chain(self.full).chain([self.open])
    }

    #[inline(always)]
    fn keeps_nothing(&self) -> bool {
        self.limit.lines == 0 && self.evicted.is_none()
    }

    #[inline]
    fn skip_line(&mut self) {
        self.first += 1;
        self.open.skip_line();
    }

    /// At least `bytes` of free space.
    #[inline(always)]
    fn room(&mut self, bytes: usize) -> &mut [u8] {
        if !self.open.has_room(bytes) {
            self.open_block(bytes);
        }
        self.open.room()
    }

    /// Frees the blocks whose rows have all been evicted.
    fn release_blocks(&mut self) {
        self.archive.release_before(self.first);
        while self.full.front().is_some_and(|block| block.lines().end <= self.first) {
            self.spare = self.full.pop_front().unwrap_or(Block::empty(0));
        }
    }

    #[cold]
    fn open_block(&mut self, bytes: usize) {
        self.release_blocks();
        let is_large = self.archive.len() + self.full.len() >= SMALL_BLOCKS;
        let next = self.open.next(bytes, is_large, mem::replace(&mut self.spare, Block::empty(0)));
        let full = mem::replace(&mut self.open, next);
        if !full.lines().is_empty() {
            self.full.push_back(full);
        }
    }

    #[inline(always)]
    fn commit(&mut self, frozen: Frozen) {
        self.open.push(frozen);
        if self.open.total() > self.safe_total {
            self.evict();
        } else if self.lines().end - self.first > self.limit.lines as u64 {
            self.first += 1;
        }
    }

    /// Evicts rows until both limits hold.
    #[inline(never)]
    fn evict(&mut self) {
        let (total, most) = (self.open.total(), self.limit.bytes as u64);
        let mut first = self.first.max(self.lines().end.saturating_sub(self.limit.lines as u64));
        let mut rows = self.reader();
        while total - rows.total_before(first) > most {
            first += 1;
        }
        let safe_total = rows.total_before(first).saturating_add(most);
        self.safe_total = if self.evicted.is_some() { 0 } else { safe_total };
        self.evict_before(first);
    }

    fn evict_before(&mut self, first: u64) {
        if let Some(mut evicted) = self.evicted.take() {
            let mut rows = self.reader();
            for line in self.first..first {
                if let Some((frozen, bytes)) = rows.get(line) {
                    evicted.push_frozen(frozen, bytes);
                }
            }
            self.evicted = Some(evicted);
        }
        self.first = first;
    }
}

/// Reads rows. It holds on to the block of the last one, so neighbours are quick to reach.
pub(crate) struct RowReader<'a> {
    history: &'a History,
    plain: &'a Block,
    /// If there is one, it is the block at hand in place of `plain`.
    unpacked: Option<Arc<Block>>,
}

impl RowReader<'_> {
    /// Makes `row` a copy of `line`, if that is kept.
    pub fn thaw(&mut self, line: u64, row: &mut Row) {
        if let Some((frozen, bytes)) = self.get(line) {
            frozen.thaw(bytes, row);
        }
    }

    #[inline]
    pub fn is_wrapped(&mut self, line: u64) -> bool {
        self.get(line).is_some_and(|(frozen, _)| frozen.is_wrapped())
    }

    #[inline]
    pub(super) fn get(&mut self, line: u64) -> Option<(Frozen, &[u8])> {
        Some(self.block(line)?.get(line))
    }

    /// The [total](Block::total) of the rows before `line`, which must be kept or be the next.
    fn total_before(&mut self, line: u64) -> u64 {
        let total = self.history.open.total();
        self.block(line).map_or(total, |block| block.total_before(line))
    }

    #[inline]
    fn block(&mut self, line: u64) -> Option<&Block> {
        if !self.history.lines().contains(&line) {
            return None;
        }
        if !self.unpacked.as_deref().unwrap_or(self.plain).lines().contains(&line) {
            self.turn_to(line);
        }
        Some(self.unpacked.as_deref().unwrap_or(self.plain))
    }

    fn turn_to(&mut self, line: u64) {
        let History { archive, full, open, .. } = self.history;
        self.unpacked = None;
        self.unpacked = archive.unpack(line);
        let index = full.partition_point(|block| block.lines().end <= line);
        self.plain = full.get(index).unwrap_or(open);
    }
}
