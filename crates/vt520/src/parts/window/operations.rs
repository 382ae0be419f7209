//! The operations of XTWINOPS that change the window.
//!
//! A granted request changes the state at once, so a report that follows it agrees with it. The
//! embedder corrects the state if the window system decides otherwise.

use super::Window;
use crate::event::WindowRequest;
use crate::geometry::{PixelSize, Size};
use crate::syntax::Sequence;

// The operations, by xterm's numbers.
const RESTORE: u16 = 1;
const ICONIFY: u16 = 2;
const MOVE: u16 = 3;
const RESIZE_IN_PIXELS: u16 = 4;
const RAISE: u16 = 5;
const LOWER: u16 = 6;
const REFRESH: u16 = 7;
const RESIZE_IN_CELLS: u16 = 8;
const MAXIMIZE: u16 = 9;
const FULL_SCREEN: u16 = 10;

impl Window {
    /// Performs an operation on a window whose screen has `size`. Gives the size that the screen is
    /// to get, if any, and what the embedder is then to be asked.
    pub fn operate(&mut self, s: &Sequence, size: Size) -> (Option<Size>, Option<WindowRequest>) {
        let mut new_size = None;
        let state = &mut self.state;
        let request = match (s.get(0), s.get(1)) {
            (code @ (RESTORE | ICONIFY), _) => {
                state.iconified = code == ICONIFY;
                WindowRequest::Iconify(state.iconified)
            }
            (MOVE, x) => {
                state.position = ((x as i16).into(), (s.get(2) as i16).into());
                WindowRequest::Move(state.position.0, state.position.1)
            }
            (RESIZE_IN_PIXELS, _) => {
                return (Some(self.request_size(s, self.state.cell, size)), None);
            }
            (RAISE, _) => WindowRequest::Raise,
            (LOWER, _) => WindowRequest::Lower,
            (REFRESH, _) => WindowRequest::Refresh,
            (RESIZE_IN_CELLS, _) => {
                return (Some(self.request_size(s, PixelSize::new(1, 1), size)), None);
            }
            (MAXIMIZE, how @ 0..=3) => {
                // 0 restores, 1 fills both ways, 2 fills the height and 3 the width.
                let (horizontally, vertically) = (how == 1 || how == 3, how == 1 || how == 2);
                new_size = Some(self.maximize(horizontally, vertically, size));
                WindowRequest::Maximize { horizontally, vertically }
            }
            (FULL_SCREEN, how @ 0..=2) => {
                // 0 leaves it, 1 enters it and 2 toggles it.
                let on = how == 1 || (how == 2 && !state.fullscreen);
                state.fullscreen = on;
                new_size = Some(self.maximize(on, on, size));
                WindowRequest::Fullscreen(on)
            }
            _ => return (None, None),
        };
        (new_size, Some(request))
    }

    /// The size with the height and the width in `s`. They are in pixels or in cells, and `cell` is
    /// the size of a cell in the same unit. An omitted length stays as it is, and 0 means the
    /// display's.
    fn request_size(&mut self, s: &Sequence, cell: PixelSize, now: Size) -> Size {
        let display = self.cells(self.state.display);
        let length = |index: usize, unit: u32, now: usize, display: usize| match s.given(index) {
            None => now,
            Some(0) => display,
            Some(length) => (u32::from(length) / unit) as usize,
        };
        let rows = length(1, cell.height, now.rows, display.rows);
        self.normal_size = None;
        Size::new(length(2, cell.width, now.cols, display.cols), rows)
    }

    fn maximize(&mut self, horizontally: bool, vertically: bool, now: Size) -> Size {
        let normal = self.normal_size.take().unwrap_or(now);
        let display = self.cells(self.state.display);
        self.normal_size = (horizontally || vertically).then_some(normal);
        Size {
            cols: if horizontally { display.cols } else { normal.cols },
            rows: if vertically { display.rows } else { normal.rows },
        }
    }
}
