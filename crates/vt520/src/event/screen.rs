//! What a frontend may do to its picture over time: scroll it smoothly, and blank it.

use core::ops::Range;

/// A scroll by one line that the host wants drawn smoothly. The text has already moved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SmoothScroll {
    /// The rows of the screen that moved.
    pub rows: Range<usize>,
    /// The columns that moved.
    pub cols: Range<usize>,
    /// Whether the text moved up, as after a line feed. Otherwise it moved down.
    pub is_up: bool,
    /// How fast a VT520 would move it: 9 lines a second, or 18.
    pub lines_per_second: u8,
}

/// How far an idle terminal has gone to sleep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Saver {
    /// The CRT saver has blanked the screen. The text is still there.
    Screen,
    /// The screen has been blank for so long that the energy saver switches the monitor off.
    Energy,
}
