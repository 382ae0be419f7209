//! Copying and filling many cells or styles at once.

use alloc::vec::Vec;
use core::iter;

/// Cells are copied this many at a time, and the excess is cut off. That is quicker than a loop of
/// the exact length, whose end no processor can predict.
pub(crate) const BLOCK: usize = 16;

/// Copies in pieces. On some AMD processors one long `memcpy` between rows that lie almost a whole
/// number of pages apart takes several times as long.
pub(super) fn copy<T: Copy>(to: &mut [T], from: &[T]) {
    to.chunks_mut(128).zip(from.chunks(128)).for_each(|(to, from)| to.copy_from_slice(from));
}

/// Makes `items` at least `len` long.
#[inline(always)]
pub(super) fn pad<T: Copy>(items: &mut Vec<T>, len: usize, filler: T) {
    if items.len() < len {
        while items.len() < len {
            if items.capacity() - items.len() < BLOCK {
                // Doubling would waste up to half of every row.
                items.reserve_exact((len + BLOCK).next_multiple_of(2 * BLOCK) - items.len());
            }
            items.extend(iter::repeat_n(filler, BLOCK));
        }
        items.truncate(len);
    }
}
