//! Copying, filling and moving many cells, styles or rows at once.

use alloc::vec::Vec;
use core::iter;

/// Cells are copied this many at a time, and the excess is cut off. That is quicker than a loop of
/// the exact length, whose end no processor can predict.
pub(crate) const BLOCK: usize = 16;

/// Copies in pieces. On some AMD processors one long `memcpy` between rows that lie almost a whole
/// number of pages apart takes several times as long.
#[inline(always)]
pub(super) fn copy<T: Copy>(to: &mut [T], from: &[T]) {
    const PIECE: usize = 128;
    if to.len() <= PIECE {
        return to.copy_from_slice(from);
    }
    to.chunks_mut(PIECE).zip(from.chunks(PIECE)).for_each(|(to, from)| to.copy_from_slice(from));
}

/// Makes `items` at least `len` long.
#[inline(always)]
pub(super) fn pad<T: Copy>(items: &mut Vec<T>, len: usize, filler: T) {
    if items.len() < len {
        while items.len() < len {
            if items.capacity() - items.len() < BLOCK {
                reserve(items, len);
            }
            items.extend(iter::repeat_n(filler, BLOCK));
        }
        items.truncate(len);
    }
}

/// Makes room for a block past `len`. Doubling would waste up to half of every row.
#[cold]
#[inline(never)]
fn reserve<T>(items: &mut Vec<T>, len: usize) {
    items.reserve_exact((len + BLOCK).next_multiple_of(2 * BLOCK) - items.len());
}

/// `rotate_left`, but quicker for the usual count of 1.
#[inline(always)]
pub(super) fn rotate_up<T: Copy>(items: &mut [T], count: usize) {
    if let (1, &[first, ..]) = (count, &*items) {
        items.copy_within(1.., 0);
        items[items.len() - 1] = first;
    } else {
        items.rotate_left(count);
    }
}

/// `rotate_right`, but quicker for the usual count of 1.
#[inline(always)]
pub(super) fn rotate_down<T: Copy>(items: &mut [T], count: usize) {
    if let (1, &[.., last]) = (count, &*items) {
        items.copy_within(..items.len() - 1, 1);
        items[0] = last;
    } else {
        items.rotate_right(count);
    }
}
