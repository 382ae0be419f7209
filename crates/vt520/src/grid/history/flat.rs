//! A block's bytes in an order that compresses well.
//!
//! There are three parts: a record for each row, a record for each stretch of style, and then the
//! text. Records are written by columns: the first byte of each, then the second of each, and so
//! on. Most columns are then the same byte throughout.

use alloc::vec::Vec;
use core::array;
use core::ops::Range;

use super::block::Block;
use super::frozen::{Frozen, RUN_BYTES};

/// A row's record is its [`Frozen`], and then how many stretches it has.
const ROW_BYTES: usize = Frozen::BYTES + 2;

/// All that a block holds besides its flat bytes.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub lines: Range<u64>,
    pub flat_len: usize,
    pub has_marks: bool,
    runs: usize,
    row_bytes: usize,
    total_before: u64,
}

/// Writes the flat form of `block`, which must have a row, in place of what `flat` holds.
pub(super) fn flatten(block: &Block, flat: &mut Vec<u8>) -> Label {
    let rows = || block.lines().map(|line| block.get(line));
    let parts = || rows().map(|(frozen, bytes)| frozen.parts(bytes));
    let (row_count, runs) = (rows().count(), parts().map(|parts| parts.runs.len()).sum());
    flat.clear();
    flat.resize(row_count * ROW_BYTES + runs * RUN_BYTES, 0);

    let (row_records, run_records) = flat.split_at_mut(row_count * ROW_BYTES);
    let records = rows().map(|(frozen, bytes)| {
        let [a, b, c, d, e, f] = frozen.to_bytes();
        let [low, high] = (frozen.parts(bytes).runs.len() as u16).to_le_bytes();
        [a, b, c, d, e, f, low, high]
    });
    write_columns(records, row_records);
    write_columns(parts().flat_map(|parts| parts.runs).copied(), run_records);
    for parts in parts() {
        flat.extend_from_slice(parts.cells);
        flat.extend_from_slice(parts.rest);
    }
    Label {
        lines: block.lines(),
        flat_len: flat.len(),
        has_marks: rows().any(|(frozen, _)| frozen.has_marks()),
        runs,
        row_bytes: rows().map(|(frozen, _)| frozen.len()).sum(),
        total_before: block.total_before(block.lines().start),
    }
}

/// The block that was flattened.
pub(super) fn unflatten(label: &Label, flat: &[u8]) -> Block {
    let rows = (label.lines.end - label.lines.start) as usize;
    let (row_records, rest) = flat.split_at(rows * ROW_BYTES);
    let (run_records, mut text) = rest.split_at(label.runs * RUN_BYTES);
    let mut runs = read_columns(run_records);
    let mut block = Block::with_room(label.lines.clone(), label.row_bytes, label.total_before);
    for [frozen @ .., low, high] in read_columns::<ROW_BYTES>(row_records) {
        let (frozen, count) = (Frozen::from_bytes(frozen), u16::from_le_bytes([low, high]));
        frozen.join(runs.by_ref().take(count.into()), &mut text, block.room());
        block.push(frozen);
    }
    block
}

fn write_columns<const N: usize>(records: impl Iterator<Item = [u8; N]>, out: &mut [u8]) {
    let count = out.len() / N;
    for (index, record) in records.enumerate() {
        record
            .into_iter()
            .enumerate()
            .for_each(|(column, byte)| out[column * count + index] = byte);
    }
}

fn read_columns<const N: usize>(bytes: &[u8]) -> impl ExactSizeIterator<Item = [u8; N]> {
    let count = bytes.len() / N;
    // With their lengths known to be equal, reading them needs no further checks.
    let columns: [&[u8]; N] = array::from_fn(|column| &bytes[column * count..][..count]);
    (0..count).map(move |index| array::from_fn(|column| columns[column][index]))
}
