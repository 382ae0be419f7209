//! A rectangle of cells in the text.

use core::ops::Range;

/// Some columns of some lines.
#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub lines: Range<u64>,
    pub cols: Range<usize>,
}

impl Area {
    /// All columns, also those that a narrower window hides for now.
    pub const ALL_COLS: Range<usize> = 0..usize::MAX;

    pub fn of_lines(lines: Range<u64>) -> Self {
        Self { lines, cols: Self::ALL_COLS }
    }

    #[inline]
    pub fn contains(&self, other: &Self) -> bool {
        let (lines, cols) = (&self.lines, &self.cols);
        (lines.start <= other.lines.start && other.lines.end <= lines.end)
            && (cols.start <= other.cols.start && other.cols.end <= cols.end)
    }
}
