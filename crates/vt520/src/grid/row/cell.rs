//! What one column of a row holds.

use core::ops::Range;

/// A character, the right half of a wide one, a reference to a cluster, or nothing.
///
/// The two markers take the codes of controls, which are never stored. So a row of small
/// characters has only small cells, and freezes into one or two bytes for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cell(pub u32);

impl Cell {
    /// Never written, or erased since. It differs from a written space.
    pub const ERASED: Self = Self(0);
    /// The right half of the wide character before it.
    pub const TAIL: Self = Self(1);

    const CLUSTER: u32 = 1 << 31;

    /// A reference to these bytes of the row's own cluster text.
    pub fn for_cluster(bytes: Range<usize>) -> Self {
        Home::Row.cell(bytes)
    }

    /// The bytes of its cluster, in the text that is its [`Home`].
    #[inline]
    pub fn cluster(self) -> Option<Range<usize>> {
        let start = (self.0 & !Home::BITS) as usize >> 8;
        (self.0 & Self::CLUSTER != 0).then(|| start..start + (self.0 & 0xff) as usize)
    }

    /// The character of a cell that holds exactly one.
    #[inline]
    pub fn char(self) -> Option<char> {
        char::from_u32(self.0).filter(|_| self.0 > Self::TAIL.0)
    }
}

/// Which of a row's two texts holds a cluster. In a frozen row it is always the row's own.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Home {
    Row = Cell::CLUSTER,
    /// The text of its [`Pane`](super::pane::Pane).
    Pane = Self::BITS,
}

impl Home {
    const BITS: u32 = Cell::CLUSTER | 1 << 30;

    /// A reference to these bytes of the text.
    #[inline]
    pub fn cell(self, bytes: Range<usize>) -> Cell {
        Cell(self as u32 | (bytes.start as u32) << 8 | bytes.len() as u32)
    }

    #[inline]
    pub fn holds(self, cell: Cell) -> bool {
        match self {
            // These are the smallest numbers with the sign bit, so one comparison finds them.
            Self::Row => (cell.0 as i32) < Self::Pane as i32,
            Self::Pane => cell.0 >= Self::Pane as u32,
        }
    }

    /// `cell`, but if it is a cluster, then at the other home.
    #[inline]
    pub fn swapped(cell: Cell) -> Cell {
        Cell(cell.0 ^ (cell.0 & Cell::CLUSTER) >> 1)
    }

    /// How much of the text `cells` refer to. This becomes vector code.
    #[inline]
    pub fn bytes_of(self, cells: &[Cell]) -> usize {
        let len = |&cell: &Cell| if self.holds(cell) { cell.0 & 0xff } else { 0 };
        cells.iter().map(len).sum::<u32>() as usize
    }
}

impl From<char> for Cell {
    #[inline]
    fn from(character: char) -> Self {
        Self(character.into())
    }
}

/// What can be written to a row in bulk: printable ASCII bytes, or ready cells.
pub(crate) trait Storable: Copy {
    /// Whether its cell may need more than one byte.
    const MAY_BE_LARGE: bool;

    fn cell(self) -> Cell;

    fn is_tail(self) -> bool;
}

impl Storable for u8 {
    const MAY_BE_LARGE: bool = false;

    #[inline]
    fn cell(self) -> Cell {
        Cell(self.into())
    }

    #[inline]
    fn is_tail(self) -> bool {
        false
    }
}

impl Storable for Cell {
    const MAY_BE_LARGE: bool = true;

    #[inline]
    fn cell(self) -> Cell {
        self
    }

    #[inline]
    fn is_tail(self) -> bool {
        self == Self::TAIL
    }
}
