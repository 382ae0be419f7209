//! The compact form of a row in history.
//!
//! The bytes of a frozen row are its cells, of one, two or four bytes each as the largest needs,
//! and then its extras, if it has any: the number of its stretches of style other than plain, those
//! stretches, its marks and its cluster text.

use alloc::string::String;
use core::array;

use crate::grid::{BLOCK, Cell, LineSize, Mark, Marked, Row, Wrap};
use crate::limits;
use crate::style::Style;

/// A stretch of style: its first column, its end, and the style.
pub(super) const RUN_BYTES: usize = 4 + Style::BYTES;
const MARK_BYTES: usize = 4;
/// The most that the number of stretches and the marks take.
const SMALL_BYTES: usize = 2 + limits::ROW_MARKS * MARK_BYTES;

const _: () = assert!(
    SMALL_BYTES + limits::SIZE.cols * RUN_BYTES + Row::MOST_CLUSTER_BYTES <= u16::MAX as usize
);

/// Everything about a frozen row but its bytes.
#[derive(Clone, Copy, Debug)]
pub(in crate::grid) struct Frozen {
    text_bytes: u16,
    extra_bytes: u16,
    marks: u8,
    /// From the lowest bit: the bytes of a cell in three bits, the size in two, and the wrap.
    shape: u8,
}

/// The bytes of a frozen row, taken apart.
pub(in crate::grid) struct Parts<'a> {
    pub cells: &'a [u8],
    pub runs: &'a [[u8; RUN_BYTES]],
    /// The marks and the cluster text.
    pub rest: &'a [u8],
}

const WRAPPED: u8 = 1 << 5;

impl Frozen {
    pub const BYTES: usize = 6;

    #[inline]
    pub fn to_bytes(self) -> [u8; Self::BYTES] {
        let ([a, b], [c, d]) = (self.text_bytes.to_le_bytes(), self.extra_bytes.to_le_bytes());
        [a, b, c, d, self.marks, self.shape]
    }

    #[inline]
    pub fn from_bytes([a, b, c, d, marks, shape]: [u8; Self::BYTES]) -> Self {
        let [text_bytes, extra_bytes] = [[a, b], [c, d]].map(u16::from_le_bytes);
        Self { text_bytes, extra_bytes, marks, shape }
    }

    /// A plain row of `len` characters of ASCII. Its bytes are just those.
    #[inline]
    pub fn of_ascii(len: usize, is_wrapped: bool) -> Self {
        let shape = 1 | if is_wrapped { WRAPPED } else { 0 };
        Self { text_bytes: len as u16, extra_bytes: 0, marks: 0, shape }
    }

    /// The most room that freezing `row` can need.
    #[inline]
    pub fn bound(row: &Row) -> usize {
        (row.stored_len() + BLOCK) * 4
            + (row.styles.len() + 1) * RUN_BYTES
            + row.clusters.len()
            + SMALL_BYTES
    }

    /// Writes `row` to the start of `out`. A wrapped row must store exactly the columns that belong
    /// to its line, and its clusters must be [tidy](Row::tidy_clusters).
    #[inline(always)]
    pub fn freeze(row: &mut Row, out: &mut [u8]) -> Self {
        debug_assert!(row.cluster_bytes() == row.clusters.len() || !row.may_be_large);
        let cells = row.cells.len();
        row.cells.extend_from_slice(&[Cell::ERASED; BLOCK]);
        let blocks = row.cells.as_chunks().0;
        let cell_bytes = match if row.may_be_large { all_bits(blocks) } else { 0 } {
            0..=0xff => pack::<1>(blocks, out),
            0x100..=0xffff => pack::<2>(blocks, out),
            _ => pack::<4>(blocks, out),
        };
        row.cells.truncate(cells);
        let text_bytes = row.stored_len() * cell_bytes;
        let has_extras =
            row.styles.len() | row.blank_end | row.clusters.len() | row.marks.len() != 0;
        if has_extras && row.blank_end > cells {
            out[cells * cell_bytes..text_bytes].fill(0);
        }
        Self {
            text_bytes: text_bytes as u16,
            extra_bytes: if has_extras { freeze_extras(row, &mut out[text_bytes..]) } else { 0 },
            marks: row.marks.len() as u8,
            shape: cell_bytes as u8
                | (row.size as u8) << 3
                | if row.wrap == Wrap::No { 0 } else { WRAPPED },
        }
    }

    #[inline]
    pub fn parts(self, bytes: &[u8]) -> Parts<'_> {
        let (cells, extras) = bytes[..self.len()].split_at(self.text_bytes.into());
        let (&count, extras) = extras.split_first_chunk().unwrap_or((&[0; 2], &[]));
        let (runs, rest) = extras.split_at(usize::from(u16::from_le_bytes(count)) * RUN_BYTES);
        Parts { cells, runs: runs.as_chunks().0, rest }
    }

    /// Writes the row's bytes again from its parts: `runs`, and its cells and the rest, which it
    /// takes from the start of `others`.
    pub fn join(
        self,
        runs: impl ExactSizeIterator<Item = [u8; RUN_BYTES]>,
        others: &mut &[u8],
        out: &mut [u8],
    ) {
        let mut fill = |out: &mut [u8]| {
            out.copy_from_slice(&others[..out.len()]);
            *others = &others[out.len()..];
        };
        let (cells, extras) = out[..self.len()].split_at_mut(self.text_bytes.into());
        fill(cells);
        if let Some((count, extras)) = extras.split_first_chunk_mut() {
            *count = (runs.len() as u16).to_le_bytes();
            let (places, rest) = extras.split_at_mut(runs.len() * RUN_BYTES);
            places.as_chunks_mut().0.iter_mut().zip(runs).for_each(|(place, run)| *place = run);
            fill(rest);
        }
    }

    /// Makes `row` what was frozen into the start of `bytes`.
    pub fn thaw(self, bytes: &[u8], row: &mut Row) {
        let Parts { cells, rest, .. } = self.parts(bytes);
        row.clear();
        match self.cell_bytes() {
            1 => unpack::<1>(cells, row),
            2 => unpack::<2>(cells, row),
            _ => unpack::<4>(cells, row),
        }
        row.size = self.size();
        row.wrap = self.wrap();

        let (marks, clusters) = rest.split_at(usize::from(self.marks) * MARK_BYTES);
        for (start, end, style) in self.style_runs(bytes) {
            row.styles.resize(start, Style::PLAIN);
            row.styles.resize(end, style);
        }
        row.marks.extend(marks.as_chunks().0.iter().copied().map(mark_from_bytes));
        if !clusters.is_empty() {
            row.clusters.push_str(&String::from_utf8_lossy(clusters));
        }
    }

    /// The cells that were frozen into `bytes`, if each is ASCII or erased, and so is its own byte.
    #[inline]
    pub fn ascii(self, bytes: &[u8]) -> Option<&[u8]> {
        Some(&bytes[..self.text_bytes.into()])
            .filter(|cells| self.cell_bytes() == 1 && cells.is_ascii())
    }

    /// Gives `visit` each of the first `len` cells.
    #[inline(always)]
    pub fn visit_cells(self, bytes: &[u8], len: usize, visit: impl FnMut(Cell)) {
        let bytes = &bytes[..len * self.cell_bytes()];
        match self.cell_bytes() {
            1 => cells::<1>(bytes).for_each(visit),
            2 => cells::<2>(bytes).for_each(visit),
            _ => cells::<4>(bytes).for_each(visit),
        }
    }

    /// The text that cells of several characters refer to.
    pub fn clusters(self, bytes: &[u8]) -> &[u8] {
        &self.parts(bytes).rest[usize::from(self.marks) * MARK_BYTES..]
    }

    /// As [`Row::flow_len`].
    #[inline]
    pub fn flow_len(self, bytes: &[u8]) -> usize {
        let mut cells = &bytes[..self.text_bytes.into()];
        while let (false, [rest @ .., 0]) = (self.is_wrapped(), cells) {
            cells = rest;
        }
        (cells.len() + self.cell_bytes() - 1) >> self.cell_bytes().trailing_zeros()
    }

    /// The start, the end and the style of each stretch that is not plain.
    #[inline]
    pub fn style_runs(self, bytes: &[u8]) -> impl ExactSizeIterator<Item = (usize, usize, Style)> {
        self.parts(bytes).runs.iter().map(
            |&[start_low, start_high, end_low, end_high, ref style @ ..]| {
                let [start, end] =
                    [[start_low, start_high], [end_low, end_high]].map(u16::from_le_bytes);
                (start.into(), end.into(), Style::from_bytes(*style))
            },
        )
    }

    #[inline]
    fn cell_bytes(self) -> usize {
        usize::from(self.shape & 0b111)
    }

    pub fn size(self) -> LineSize {
        LineSize::ALL[usize::from(self.shape >> 3 & 0b11)]
    }

    pub fn wrap(self) -> Wrap {
        if self.is_wrapped() { Wrap::Frozen } else { Wrap::No }
    }

    /// How many bytes the row takes.
    #[inline]
    pub fn len(self) -> usize {
        usize::from(self.text_bytes) + usize::from(self.extra_bytes)
    }

    /// Whether the row ends its line and fits a screen of `cols` columns as it is.
    pub fn fits(self, cols: usize) -> bool {
        let room = self.size().cols(cols) * self.cell_bytes();
        !self.is_wrapped() && usize::from(self.text_bytes) <= room
    }

    #[inline]
    pub fn is_wrapped(self) -> bool {
        self.shape & WRAPPED != 0
    }

    pub fn without_wrap(self) -> Self {
        Self { shape: self.shape & !WRAPPED, ..self }
    }

    pub fn has_marks(self) -> bool {
        self.marks != 0
    }
}

/// Every bit that is set in any cell.
#[inline(always)]
fn all_bits(blocks: &[[Cell; BLOCK]]) -> u32 {
    let mut bits = [0; BLOCK];
    for block in blocks {
        bits.iter_mut().zip(block).for_each(|(bits, cell)| *bits |= cell.0);
    }
    bits.into_iter().fold(0, |all, bits| all | bits)
}

/// Writes the lowest `N` bytes of each cell. The compiler makes vector code of a block.
#[inline(always)]
fn pack<const N: usize>(blocks: &[[Cell; BLOCK]], out: &mut [u8]) -> usize {
    let narrow = |cell: Cell| -> [u8; N] { array::from_fn(|byte| cell.0.to_le_bytes()[byte]) };
    for (packed, block) in out.as_chunks_mut().0.as_chunks_mut().0.iter_mut().zip(blocks) {
        *packed = block.map(narrow);
    }
    N
}

fn unpack<const N: usize>(bytes: &[u8], row: &mut Row) {
    // Unlike `contains`, a fold does not stop early, and so becomes vector code.
    let has_tail = || bytes.iter().fold(false, |found, &byte| found | (byte == Cell::TAIL.0 as u8));
    row.may_be_large = N > 1 || has_tail();
    row.cells.extend(cells::<N>(bytes));
}

#[inline(always)]
fn cells<const N: usize>(bytes: &[u8]) -> impl Iterator<Item = Cell> {
    bytes.as_chunks::<N>().0.iter().map(|bytes| {
        let mut word = [0; 4];
        word[..N].copy_from_slice(bytes);
        Cell(u32::from_le_bytes(word))
    })
}

/// Writes the styles, marks and clusters, and says how many bytes they took.
#[inline(never)]
fn freeze_extras(row: &Row, out: &mut [u8]) -> u16 {
    let mut len = 2;
    let mut write = |bytes: &[u8]| {
        out[len..][..bytes.len()].copy_from_slice(bytes);
        len += bytes.len();
    };
    let mut runs = 0_u16;
    row.style_runs().for_each(|(start, end, style)| {
        let mut run = [0; RUN_BYTES];
        run[..4].copy_from_slice(&(start as u32 | (end as u32) << 16).to_le_bytes());
        run[4..].copy_from_slice(&style.to_bytes());
        write(&run);
        runs += 1;
    });
    row.marks.iter().for_each(|&mark| write(&mark_to_bytes(mark)));
    if !row.clusters.is_empty() {
        write(row.clusters.as_bytes());
    }
    out[..2].copy_from_slice(&runs.to_le_bytes());
    if len > 2 { len as u16 } else { 0 }
}

fn mark_to_bytes(mark: Mark) -> [u8; MARK_BYTES] {
    let [low, high] = mark.col.to_le_bytes();
    match mark.kind {
        Marked::Prompt => [low, high, b'A', 0],
        Marked::Command => [low, high, b'B', 0],
        Marked::Continuation => [low, high, b'S', 0],
        Marked::RightPrompt => [low, high, b'R', 0],
        Marked::Output => [low, high, b'C', 0],
        Marked::Finished(None) => [low, high, b'D', 0],
        Marked::Finished(Some(status)) => [low, high, b'E', status],
    }
}

fn mark_from_bytes([low, high, kind, status]: [u8; MARK_BYTES]) -> Mark {
    let kind = match kind {
        b'A' => Marked::Prompt,
        b'B' => Marked::Command,
        b'S' => Marked::Continuation,
        b'R' => Marked::RightPrompt,
        b'C' => Marked::Output,
        b'D' => Marked::Finished(None),
        _ => Marked::Finished(Some(status)),
    };
    Mark { col: u16::from_le_bytes([low, high]), kind }
}
