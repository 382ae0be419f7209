//! The window: what the host may ask of it, and what the terminal knows of it.

use crate::geometry::PixelSize;

/// A window operation that the host was permitted. The terminal's
/// [`WindowState`](crate::WindowState) already shows it as done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WindowRequest {
    /// Iconify the window, or bring it back.
    Iconify(bool),
    /// Move the top left corner to these pixels from the left and from the top.
    Move(i32, i32),
    /// Put the window above the others.
    Raise,
    /// Put the window below the others.
    Lower,
    /// Draw the window again.
    Refresh,
    /// Maximise the window in these directions. Neither means to restore it.
    #[non_exhaustive]
    Maximize {
        /// Fill the display's width.
        horizontally: bool,
        /// Fill the display's height.
        vertically: bool,
    },
    /// Enter or leave full screen.
    Fullscreen(bool),
}

/// What the terminal knows about its window, for reports and for the mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowState {
    /// The size of a cell. It starts as a VT520's, 10 by 16.
    pub cell: PixelSize,
    /// The size of the display that the window is on. It starts as 1920 by 1080.
    pub display: PixelSize,
    /// The window's top left corner, in pixels from the left and from the top of the display.
    pub position: (i32, i32),
    /// Whether the window is iconified.
    pub iconified: bool,
    /// Whether the window fills the display.
    pub fullscreen: bool,
}

impl Default for WindowState {
    fn default() -> Self {
        Self {
            cell: PixelSize::new(10, 16),
            display: PixelSize::new(1920, 1080),
            position: (0, 0),
            iconified: false,
            fullscreen: false,
        }
    }
}
