//! XTWINOPS: operations on the window, and reports of its state.
//!
//! A granted request changes the state at once, so a report that follows it agrees with it. The
//! embedder corrects the state if the window system decides otherwise.

use crate::config::Permission;
use crate::event::{Event, WindowRequest};
use crate::geometry::{PixelSize, Size};
use crate::state::{Emulator, TitleKind};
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
const REPORT_STATE: u16 = 11;
const REPORT_POSITION: u16 = 13;
const REPORT_SCREEN_PIXELS: u16 = 14;
const REPORT_DISPLAY_PIXELS: u16 = 15;
const REPORT_CELL_PIXELS: u16 = 16;
const REPORT_SCREEN_CELLS: u16 = 18;
const REPORT_DISPLAY_CELLS: u16 = 19;
const REPORT_ICON_NAME: u16 = 20;
const REPORT_TITLE: u16 = 21;
const PUSH_TITLES: u16 = 22;
const POP_TITLES: u16 = 23;

impl Emulator {
    pub fn window_operation(&mut self, s: &Sequence) {
        let (state, size) = (self.window.state, self.size());
        let display = self.cells(state.display);
        let pair = |pixels: PixelSize| (pixels.height as usize, pixels.width as usize);
        // Most reports are a code, a height and a width.
        let (code, (first, second)) = match s.get(0) {
            RESTORE..=FULL_SCREEN if self.may(Permission::WindowOps) => {
                return self.change_window(s);
            }
            REPORT_STATE => return self.output.csi(if state.iconified { "2t" } else { "1t" }),
            // xterm reports a negative position as its 16 bits.
            REPORT_POSITION => {
                (3, ((state.position.0 as u16).into(), (state.position.1 as u16).into()))
            }
            REPORT_SCREEN_PIXELS => (4, pair(self.pixels(size))),
            REPORT_DISPLAY_PIXELS => (5, pair(state.display)),
            REPORT_CELL_PIXELS => (6, pair(state.cell)),
            REPORT_SCREEN_CELLS => (8, (size.rows, size.cols)),
            REPORT_DISPLAY_CELLS => (9, (display.rows, display.cols)),
            REPORT_ICON_NAME => return self.report_title(TitleKind::Icon),
            REPORT_TITLE => return self.report_title(TitleKind::Window),
            PUSH_TITLES => return self.push_titles(s.get(1), s.get(2)),
            POP_TITLES => return self.pop_titles(s.get(1), s.get(2)),
            _ => return,
        };
        self.output.csi(format_args!("{code};{first};{second}t"));
    }

    fn change_window(&mut self, s: &Sequence) {
        let state = &mut self.window.state;
        let request = match (s.get(0), s.get(1)) {
            (code @ (RESTORE | ICONIFY), _) => {
                state.iconified = code == ICONIFY;
                WindowRequest::Iconify(state.iconified)
            }
            (MOVE, x) => {
                state.position = ((x as i16).into(), (s.get(2) as i16).into());
                WindowRequest::Move(state.position.0, state.position.1)
            }
            (RESIZE_IN_PIXELS, _) => return self.request_size(s, self.window.state.cell),
            (RAISE, _) => WindowRequest::Raise,
            (LOWER, _) => WindowRequest::Lower,
            (REFRESH, _) => WindowRequest::Refresh,
            (RESIZE_IN_CELLS, _) => return self.request_size(s, PixelSize::new(1, 1)),
            (MAXIMIZE, how @ 0..=3) => {
                // 0 restores, 1 fills both ways, 2 fills the height and 3 the width.
                let (horizontally, vertically) = (how == 1 || how == 3, how == 1 || how == 2);
                self.maximize(horizontally, vertically);
                WindowRequest::Maximize { horizontally, vertically }
            }
            (FULL_SCREEN, how @ 0..=2) => {
                // 0 leaves it, 1 enters it and 2 toggles it.
                let on = how == 1 || (how == 2 && !state.fullscreen);
                state.fullscreen = on;
                self.maximize(on, on);
                WindowRequest::Fullscreen(on)
            }
            _ => return,
        };
        self.events.push(Event::Window(request));
    }

    /// Resizes to the height and the width in `s`. They are in pixels or in cells, and `cell` is
    /// the size of a cell in the same unit. An omitted length stays as it is, and 0 means the
    /// display's.
    fn request_size(&mut self, s: &Sequence, cell: PixelSize) {
        let (now, display) = (self.size(), self.cells(self.window.state.display));
        let length = |index: usize, unit: u32, now: usize, display: usize| match s.given(index) {
            None => now,
            Some(0) => display,
            Some(length) => (u32::from(length) / unit) as usize,
        };
        let rows = length(1, cell.height, now.rows, display.rows);
        self.window.normal_size = None;
        self.resize_for_host(Size::new(length(2, cell.width, now.cols, display.cols), rows));
    }

    fn maximize(&mut self, horizontally: bool, vertically: bool) {
        let normal = self.window.normal_size.take().unwrap_or(self.size());
        let display = self.cells(self.window.state.display);
        self.window.normal_size = (horizontally || vertically).then_some(normal);
        self.resize_for_host(Size {
            cols: if horizontally { display.cols } else { normal.cols },
            rows: if vertically { display.rows } else { normal.rows },
        });
    }
}
