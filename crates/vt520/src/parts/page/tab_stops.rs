//! The set of tab stops.

use crate::limits;
use crate::saving::{Slots, saved};

/// A bit for each column that a screen can have, so that stops outlast a resize.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tabs {
    bits: Slots<u8, { limits::SIZE.cols.div_ceil(8) }, 250>,
}

impl Default for Tabs {
    /// Every eighth column, from the ninth.
    fn default() -> Self {
        Self { bits: Slots(core::array::from_fn(|index| u8::from(index > 0))) }
    }
}

impl Tabs {
    pub fn clear(&mut self) {
        self.bits.0.fill(0);
    }

    pub fn has(&self, col: usize) -> bool {
        self.bits.0[col / 8] >> (col % 8) & 1 != 0
    }

    /// The first stop after `col`, or `limit` if none comes before that.
    #[inline]
    pub fn next(&self, col: usize, limit: usize) -> usize {
        let mut col = col + 1;
        while col < limit {
            // Two bytes mostly reach the next stop.
            let [low, high] =
                [0, 1].map(|next| self.bits.0.get(col / 8 + next).copied().unwrap_or(0));
            match u16::from_le_bytes([low, high]) >> (col % 8) {
                0 => col += 16 - col % 8,
                stops => return limit.min(col + stops.trailing_zeros() as usize),
            }
        }
        limit
    }

    pub fn set(&mut self, col: usize, on: bool) {
        if let Some(byte) = self.bits.0.get_mut(col / 8) {
            *byte = *byte & !(1 << (col % 8)) | u8::from(on) << (col % 8);
        }
    }

    pub fn stops(&self, cols: usize) -> impl Iterator<Item = usize> + Clone {
        (0..cols).filter(|&col| self.has(col))
    }
}

saved!(Tabs { bits });
