//! The compact form of a row in history.
//!
//! The bytes of a frozen row are, in order: its cells, of one, two or four bytes each as the
//! largest needs; its stretches of style other than plain; its cluster text; its marks.

use alloc::string::String;
use core::array;

use super::{Cell, LineSize, Mark, MarkKind, Row, Wrap};
use crate::Style;

/// A stretch of style: its first column, its end, and the style.
const RUN_BYTES: usize = 4 + Style::BYTES;
const MARK_BYTES: usize = 4;

/// Everything about a frozen row but its bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frozen {
    cells: u16,
    runs: u16,
    cluster_bytes: u16,
    cell_bytes: u8,
    marks: u8,
    size: LineSize,
    wrapped: bool,
}

impl Frozen {
    /// The most bytes that `row` can need.
    #[inline]
    pub fn bound(row: &Row) -> usize {
        row.cells.len() * 4
            + row.styles.len() * RUN_BYTES
            + row.clusters.len()
            + row.marks.len() * MARK_BYTES
    }

    /// Writes `row` to the start of `out`. A wrapped row must store exactly its flow.
    #[inline(always)]
    pub fn freeze(row: &Row, out: &mut [u8]) -> Self {
        let cell_bytes = match row.bits {
            0..=0xff => pack::<1>(&row.cells, out),
            0x100..=0xffff => pack::<2>(&row.cells, out),
            _ => pack::<4>(&row.cells, out),
        };
        let mut frozen = Self {
            cells: row.cells.len() as u16,
            runs: 0,
            cluster_bytes: row.clusters.len() as u16,
            cell_bytes,
            marks: row.marks.len() as u8,
            size: row.size,
            wrapped: row.wrap != Wrap::No,
        };
        if row.styles.len() + row.clusters.len() + row.marks.len() != 0 {
            frozen.runs = freeze_extras(row, &mut out[frozen.text_bytes()..]);
        }
        frozen
    }

    /// Makes `row` what was frozen into the start of `bytes`.
    pub fn thaw(self, bytes: &[u8], row: &mut Row) {
        let (cells, rest) = bytes.split_at(self.text_bytes());
        let (runs, rest) = rest.split_at(usize::from(self.runs) * RUN_BYTES);
        let (clusters, rest) = rest.split_at(self.cluster_bytes.into());
        let marks = &rest[..usize::from(self.marks) * MARK_BYTES];

        row.clear();
        match self.cell_bytes {
            1 => unpack::<1>(cells, row),
            2 => unpack::<2>(cells, row),
            _ => unpack::<4>(cells, row),
        }
        for &[start_low, start_high, end_low, end_high, ref style @ ..] in
            runs.as_chunks::<RUN_BYTES>().0
        {
            row.styles.resize(u16::from_le_bytes([start_low, start_high]).into(), Style::PLAIN);
            let end = u16::from_le_bytes([end_low, end_high]);
            row.styles.resize(end.into(), Style::from_bytes(*style));
        }
        if !clusters.is_empty() {
            row.clusters.push_str(&String::from_utf8_lossy(clusters));
        }
        if !marks.is_empty() {
            row.marks.extend(marks.as_chunks().0.iter().copied().map(mark_from_bytes));
        }
        row.size = self.size;
        row.wrap = if self.wrapped { Wrap::Yes } else { Wrap::No };
    }

    /// How many bytes the row takes.
    #[inline]
    pub fn len(self) -> usize {
        self.text_bytes()
            + usize::from(self.runs) * RUN_BYTES
            + usize::from(self.cluster_bytes)
            + usize::from(self.marks) * MARK_BYTES
    }

    /// Whether the row ends its line and fits a screen of `cols` columns as it is.
    pub fn fits(self, cols: usize) -> bool {
        !self.wrapped && usize::from(self.cells) <= self.size.cols(cols)
    }

    pub fn is_wrapped(self) -> bool {
        self.wrapped
    }

    pub fn has_marks(self) -> bool {
        self.marks != 0
    }

    #[inline]
    fn text_bytes(self) -> usize {
        usize::from(self.cells) * usize::from(self.cell_bytes)
    }
}

/// Works in chunks that the compiler makes vector code of. The last overlaps the one before it,
/// which is quicker than a loop over what is left.
#[inline(always)]
fn pack<const N: usize>(cells: &[Cell], out: &mut [u8]) -> u8 {
    const CHUNK: usize = 16;
    let narrow = |cell: &Cell| -> [u8; N] { array::from_fn(|byte| cell.0.to_le_bytes()[byte]) };
    let out = &mut out.as_chunks_mut::<N>().0[..cells.len()];
    if let (Some(last), Some(packed)) = (cells.last_chunk::<CHUNK>(), out.last_chunk_mut()) {
        *packed = last.each_ref().map(narrow);
        for (packed, chunk) in out.as_chunks_mut().0.iter_mut().zip(cells.as_chunks::<CHUNK>().0) {
            *packed = chunk.each_ref().map(narrow);
        }
    } else {
        out.iter_mut().zip(cells).for_each(|(packed, cell)| *packed = narrow(cell));
    }
    N as u8
}

fn unpack<const N: usize>(bytes: &[u8], row: &mut Row) {
    row.bits = u32::MAX >> (32 - 8 * N);
    row.cells.extend(bytes.as_chunks::<N>().0.iter().map(|bytes| {
        let mut word = [0; 4];
        word[..N].copy_from_slice(bytes);
        Cell(u32::from_le_bytes(word))
    }));
}

/// Writes styles, clusters and marks, and returns the number of style runs.
#[inline(never)]
fn freeze_extras(row: &Row, mut out: &mut [u8]) -> u16 {
    let mut write = |bytes: &[u8]| {
        if let Some(room) = out.split_off_mut(..bytes.len()) {
            room.copy_from_slice(bytes);
        }
    };
    let (mut runs, mut start) = (0, 0_u16);
    for run in row.styles.chunk_by(|one, next| one == next) {
        let end = start + run.len() as u16;
        if run[0] != Style::PLAIN {
            write(&start.to_le_bytes());
            write(&end.to_le_bytes());
            write(&run[0].to_bytes());
            runs += 1;
        }
        start = end;
    }
    if !row.clusters.is_empty() {
        write(row.clusters.as_bytes());
    }
    row.marks.iter().for_each(|&mark| write(&mark_to_bytes(mark)));
    runs
}

fn mark_to_bytes(mark: Mark) -> [u8; MARK_BYTES] {
    let [low, high] = mark.col.to_le_bytes();
    match mark.kind {
        MarkKind::Prompt => [low, high, b'A', 0],
        MarkKind::Command => [low, high, b'B', 0],
        MarkKind::Output => [low, high, b'C', 0],
        MarkKind::Finished(None) => [low, high, b'D', 0],
        MarkKind::Finished(Some(status)) => [low, high, b'E', status],
    }
}

fn mark_from_bytes([low, high, kind, status]: [u8; MARK_BYTES]) -> Mark {
    let kind = match kind {
        b'A' => MarkKind::Prompt,
        b'B' => MarkKind::Command,
        b'C' => MarkKind::Output,
        b'D' => MarkKind::Finished(None),
        _ => MarkKind::Finished(Some(status)),
    };
    Mark { col: u16::from_le_bytes([low, high]), kind }
}
