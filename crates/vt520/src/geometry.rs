//! Sizes and positions. All of them count from 0.

use core::fmt;
use core::str::FromStr;

use crate::Error;

/// A size in character cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Size {
    /// The width.
    pub cols: usize,
    /// The height.
    pub rows: usize,
}

impl Size {
    /// The largest screen that a terminal can have.
    pub const MAX: Self = crate::limits::SIZE;

    /// A size of `cols` by `rows`.
    pub const fn new(cols: usize, rows: usize) -> Self {
        Self { cols, rows }
    }

    /// The nearest size between 1x1 and `most`.
    pub(crate) fn clamped(self, most: Self) -> Self {
        Self::new(self.cols.clamp(1, most.cols), self.rows.clamp(1, most.rows))
    }
}

/// Parses `COLSxROWS`, between 1x1 and [`Size::MAX`].
impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lengths = text.split_once(['x', 'X']).map(|(cols, rows)| (cols.parse(), rows.parse()));
        let Some((Ok(cols), Ok(rows))) = lengths else { return Err(Error::MalformedSize) };
        Error::check_size(Self::new(cols, rows))
    }
}

/// Displays as `COLSxROWS`.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.cols, self.rows)
    }
}

/// A cell of the page or of the viewport, counted from 0 at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The row.
    pub row: usize,
    /// The column.
    pub col: usize,
}

/// A cell of the text: the history and the page below it. Points sort in reading order.
///
/// A line keeps its number as it scrolls into history. Scrolling inside margins and resizing
/// renumber lines, so hold an [`Anchor`](crate::Anchor) to follow text across those.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    /// The line, counted from the first that the screen ever held.
    pub line: u64,
    /// The column.
    pub col: usize,
}

/// A size in pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PixelSize {
    /// The width.
    pub width: u32,
    /// The height.
    pub height: u32,
}

impl PixelSize {
    /// A size of `width` by `height`.
    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height }
    }
}
