//! The screen that fits a window.

use crate::geometry::Size;
use crate::terminal::Terminal;

/// The size at which the screen and its status line fill `room`, or the nearest that a terminal can
/// have.
pub fn screen_size(terminal: &Terminal, room: Size) -> Size {
    let status_rows = usize::from(terminal.viewport().status_line().is_some());
    Size::new(room.cols, room.rows.saturating_sub(status_rows)).clamped(Size::MAX)
}

/// Resizes the terminal to its [`screen_size`] in `room`, and says whether it had another size.
/// Call it in each turn, and it also undoes a resize by the host that your window cannot follow.
pub fn fit(terminal: &mut Terminal, room: Size) -> bool {
    let size = screen_size(terminal, room);
    size != terminal.size() && terminal.resize(size.cols, size.rows).is_ok()
}
