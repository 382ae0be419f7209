//! Neighbouring rows of the history, frozen into one piece of memory.
//!
//! The rows' bytes fill it from the front, and their entries from the back. An entry is where its
//! row starts, and then its [`Frozen`].

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::frozen::Frozen;

const BLOCK_BYTES: usize = 32 << 10;
const ENTRY_BYTES: usize = 2 + Frozen::BYTES;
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

/// All that a block holds besides its bytes.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub lines: Range<u64>,
    /// The length of its [flat form](Block::flatten).
    pub len: usize,
    pub has_marks: bool,
    total: u64,
}

impl Block {
    /// A block without any room, which ends before the line `next`.
    pub const fn empty(next: u64) -> Self {
        Self { bytes: Vec::new(), free: 0..0, lines: next..next, total: 0 }
    }

    /// The block after this one, with room for at least `bytes`. It takes the memory of `spare` if
    /// that will do.
    pub fn next(&self, bytes: usize, spare: Self) -> Self {
        // Very wide rows would leave much of an ordinary block unused.
        let size = if bytes > BLOCK_BYTES / 4 { bytes + BLOCK_BYTES } else { BLOCK_BYTES };
        let bytes = if spare.bytes.len() >= size { spare.bytes } else { vec![0; size] };
        Self { free: 0..bytes.len(), bytes, total: self.total, ..Self::empty(self.lines.end) }
    }

    /// The block once it takes no more rows. One that is larger than usual gives up its free part.
    pub fn sealed(mut self) -> Self {
        if self.bytes.len() > BLOCK_BYTES {
            self.bytes.drain(self.free.clone());
            self.bytes.shrink_to_fit();
            self.free.end = self.free.start;
        }
        self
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
        let [low, high, frozen @ ..] = entries[(self.lines.end - 1 - line) as usize];
        (u16::from_le_bytes([low, high]).into(), Frozen::from_bytes(frozen))
    }

    #[inline]
    pub fn has_room(&self, bytes: usize) -> bool {
        self.free.start + bytes + ENTRY_BYTES <= self.free.end && self.free.start <= u16::MAX.into()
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
        entry[..2].copy_from_slice(&(self.free.start as u16).to_le_bytes());
        entry[2..].copy_from_slice(&frozen.to_bytes());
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
        if let Some([_, _, frozen @ ..]) =
            self.bytes[self.free.end..].first_chunk_mut::<ENTRY_BYTES>()
        {
            *frozen = Frozen::from_bytes(*frozen).without_wrap().to_bytes();
        }
    }

    /// The block in a form that compresses well: the rows' bytes, then the first byte of each row's
    /// [`Frozen`], then the second byte of each, and so on.
    pub fn flatten(&self) -> (Label, Vec<u8>) {
        let rows = || self.lines().map(|line| self.entry(line).1);
        let mut flat = Vec::with_capacity(self.bytes.len());
        flat.extend_from_slice(&self.bytes[..self.free.start]);
        for byte in 0..Frozen::BYTES {
            flat.extend(rows().map(|frozen| frozen.to_bytes()[byte]));
        }
        let has_marks = rows().any(Frozen::has_marks);
        (Label { lines: self.lines(), len: flat.len(), has_marks, total: self.total }, flat)
    }

    /// The block that was flattened. `fill` must write its flat form.
    pub fn unflatten(label: &Label, fill: impl FnOnce(&mut [u8])) -> Self {
        let rows = (label.lines.end - label.lines.start) as usize;
        let mut bytes = vec![0; label.len + rows * ENTRY_BYTES];
        fill(&mut bytes[..label.len]);
        let (free, first) = (0..bytes.len(), label.lines.start);
        let mut block = Self { bytes, free, ..Self::empty(first) };
        let columns = label.len - rows * Frozen::BYTES;
        for row in columns..columns + rows {
            block.push(Frozen::from_bytes(core::array::from_fn(|byte| {
                block.bytes[row + byte * rows]
            })));
        }
        Self { total: label.total, ..block }
    }
}
