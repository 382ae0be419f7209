//! Sizes and positions. All of them count from 0.

use core::fmt;
use core::ops::Range;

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
    pub const MAX: Self = Self::new(2000, 1000);

    /// A size of `cols` by `rows`.
    pub const fn new(cols: usize, rows: usize) -> Self {
        Self { cols, rows }
    }

    /// The nearest size between 1x1 and `most`.
    pub(crate) fn clamped(self, most: Self) -> Self {
        Self::new(self.cols.clamp(1, most.cols), self.rows.clamp(1, most.rows))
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

/// A rectangle of cells. The bottom and right edges are just outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Rect {
    pub top: usize,
    pub bottom: usize,
    pub left: usize,
    pub right: usize,
}

impl Rect {
    pub fn of(size: Size) -> Self {
        Self { top: 0, bottom: size.rows, left: 0, right: size.cols }
    }

    /// The columns `cols` of one row.
    #[inline]
    pub fn in_row(row: usize, cols: Range<usize>) -> Self {
        Self { top: row, bottom: row + 1, left: cols.start, right: cols.end }
    }

    #[inline]
    pub fn rows(self) -> Range<usize> {
        self.top..self.bottom
    }

    #[inline]
    pub fn cols(self) -> Range<usize> {
        self.left..self.right
    }

    pub fn contains(self, at: Position) -> bool {
        self.rows().contains(&at.row) && self.cols().contains(&at.col)
    }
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

impl Point {
    pub(crate) fn line_start(line: u64) -> Self {
        Self { line, col: 0 }
    }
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

    pub(crate) fn area(self) -> u64 {
        u64::from(self.width) * u64::from(self.height)
    }
}

/// A rectangle of pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PixelRect {
    /// The left edge.
    pub x: i32,
    /// The top edge.
    pub y: i32,
    /// The width.
    pub width: u32,
    /// The height.
    pub height: u32,
}

impl PixelRect {
    pub(crate) fn of(PixelSize { width, height }: PixelSize) -> Self {
        Self { x: 0, y: 0, width, height }
    }

    /// The rectangle that is nearest to these numbers.
    pub(crate) fn saturating(x: i64, y: i64, width: i64, height: i64) -> Self {
        let [x, y] = [x, y].map(|edge| edge.clamp(i32::MIN.into(), i32::MAX.into()) as i32);
        let [width, height] = [width, height].map(|side| side.clamp(0, i32::MAX.into()) as u32);
        Self { x, y, width, height }
    }

    pub(crate) fn moved_by_cells(self, cols: i64, rows: i64, cell: PixelSize) -> Self {
        let moved = |edge: i32, cells: i64, unit: u32| {
            cells.saturating_mul(unit.into()).saturating_add(edge.into())
        };
        let (x, y) = (moved(self.x, cols, cell.width), moved(self.y, rows, cell.height));
        Self::saturating(x, y, self.width.into(), self.height.into())
    }
}
