//! Neighbouring rows of the history, frozen into one piece of memory.
//!
//! The rows' bytes fill it from the front, and their entries from the back. An entry is where its
//! row starts, and then its [`Frozen`].

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::frozen::Frozen;

const SMALL_BYTES: usize = 32 << 10;
/// From this size on glibc's allocator takes memory straight from the system. So it goes back there
/// when the block is compressed, where a smaller block would only leave a hole in the heap.
const LARGE_BYTES: usize = 128 << 10;
const ENTRY_BYTES: usize = 4 + Frozen::BYTES;
/// What a row counts for against the limit in bytes, besides its own bytes.
const ROW_COST: u64 = 16;

#[derive(Clone, Debug)]
pub(super) struct Block {
    bytes: Vec<u8>,
    /// The part of `bytes` that neither rows nor entries take.
    free: Range<usize>,
    lines: Range<u64>,
    total: u64,
}

impl Block {
    /// A block without any room, which ends before the line `next`.
    pub const fn empty(next: u64) -> Self {
        Self { bytes: Vec::new(), free: 0..0, lines: next..next, total: 0 }
    }

    /// A block with room for just these `lines`, which take `bytes`, and before which the total is
    /// `total`.
    pub fn with_room(lines: Range<u64>, bytes: usize, total: u64) -> Self {
        let bytes = vec![0; bytes + (lines.end - lines.start) as usize * ENTRY_BYTES];
        Self { free: 0..bytes.len(), bytes, total, ..Self::empty(lines.start) }
    }

    /// The block after this one, with room for at least `bytes`. It takes the memory of `spare` if
    /// that will do.
    pub fn next(&self, bytes: usize, is_large: bool, spare: Self) -> Self {
        // The end of a block stays unused if the next row might not fit there.
        let size = if is_large { LARGE_BYTES } else { SMALL_BYTES }.max(8 * bytes);
        let bytes = if spare.bytes.len() >= size { spare.bytes } else { vec![0; size] };
        Self { free: 0..bytes.len(), bytes, total: self.total, ..Self::empty(self.lines.end) }
    }

    #[inline]
    pub fn lines(&self) -> Range<u64> {
        self.lines.clone()
    }

    /// What all rows up to this block's last count for, those that have been evicted included.
    #[inline]
    pub fn total(&self) -> u64 {
        self.total
    }

    /// The same for the rows before `line`, which must be in this block.
    pub fn total_before(&self, line: u64) -> u64 {
        let later_bytes = self.free.start - self.entry(line).0;
        self.total - later_bytes as u64 - (self.lines.end - line) * ROW_COST
    }

    /// `line`, which must be in this block, and the bytes from its start on.
    #[inline]
    pub fn get(&self, line: u64) -> (Frozen, &[u8]) {
        let (start, frozen) = self.entry(line);
        (frozen, &self.bytes[start..])
    }

    #[inline]
    fn entry(&self, line: u64) -> (usize, Frozen) {
        let entries = self.bytes[self.free.end..].as_chunks::<ENTRY_BYTES>().0;
        let [a, b, c, d, frozen @ ..] = entries[(self.lines.end - 1 - line) as usize];
        (u32::from_le_bytes([a, b, c, d]) as usize, Frozen::from_bytes(frozen))
    }

    #[inline]
    pub fn has_room(&self, bytes: usize) -> bool {
        self.free.start + bytes + ENTRY_BYTES <= self.free.end
    }

    /// Where the next row's bytes go, before it is [pushed](Self::push).
    #[inline]
    pub fn room(&mut self) -> &mut [u8] {
        &mut self.bytes[self.free.start..]
    }

    #[inline]
    pub fn push(&mut self, frozen: Frozen) {
        self.free.end -= ENTRY_BYTES;
        let entry = &mut self.bytes[self.free.end..][..ENTRY_BYTES];
        entry[..4].copy_from_slice(&(self.free.start as u32).to_le_bytes());
        entry[4..].copy_from_slice(&frozen.to_bytes());
        self.free.start += frozen.len();
        self.lines.end += 1;
        self.total += frozen.len() as u64 + ROW_COST;
    }

    /// Drops the newest row, which must be there.
    pub fn pop(&mut self) {
        let newest = self.lines.end - 1;
        self.total = self.total_before(newest);
        self.free = self.entry(newest).0..self.free.end + ENTRY_BYTES;
        self.lines.end = newest;
    }

    /// Lets a line pass without keeping it. The block must be empty.
    #[inline]
    pub fn skip_line(&mut self) {
        self.lines = self.lines.end + 1..self.lines.end + 1;
    }

    /// Makes the newest row the end of its line.
    #[inline]
    pub fn end_line(&mut self) {
        if let Some([_, _, _, _, frozen @ ..]) =
            self.bytes[self.free.end..].first_chunk_mut::<ENTRY_BYTES>()
        {
            *frozen = Frozen::from_bytes(*frozen).without_wrap().to_bytes();
        }
    }
}
