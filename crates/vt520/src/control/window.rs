//! XTWINOPS: operations on the window, and reports of its state.
//!
//! A granted request changes the state at once, so a report that follows it agrees with it. The
//! embedder corrects the state if the window system decides otherwise.

use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::{Event, Permission, PixelSize, Size, WindowRequest, WindowState};

#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    pub state: WindowState,
    /// The size before the window was maximised.
    normal_size: Option<Size>,
}

impl Emulator {
    pub fn window_operation(&mut self, s: &Sequence) {
        let (state, size) = (self.window.state, self.size());
        let display = self.cells(state.display);
        let pair = |pixels: PixelSize| (pixels.height as usize, pixels.width as usize);
        let (code, (first, second)) = match s.get(0) {
            1..=10 if self.may(Permission::WindowOps) => return self.change_window(s),
            11 => return self.output.csi(format_args!("{}t", 1 + u8::from(state.iconified))),
            // xterm reports a negative position as its 16 bits.
            13 => (3, ((state.position.0 as u16).into(), (state.position.1 as u16).into())),
            14 => (4, pair(self.pixels(size))),
            15 => (5, pair(state.display)),
            16 => (6, pair(state.cell)),
            18 => (8, (size.rows, size.cols)),
            19 => (9, (display.rows, display.cols)),
            code @ (20 | 21) => return self.report_title(code == 21),
            22 => return self.push_titles(s.get(1), s.get(2)),
            23 => return self.pop_titles(s.get(1), s.get(2)),
            _ => return,
        };
        self.output.csi(format_args!("{code};{first};{second}t"));
    }

    fn change_window(&mut self, s: &Sequence) {
        let state = &mut self.window.state;
        let request = match (s.get(0), s.get(1)) {
            (code @ (1 | 2), _) => {
                state.iconified = code == 2;
                WindowRequest::Iconify(state.iconified)
            }
            (3, x) => {
                state.position = ((x as i16).into(), (s.get(2) as i16).into());
                WindowRequest::Move(state.position.0, state.position.1)
            }
            (4, _) => return self.request_size(s, self.window.state.cell),
            (5, _) => WindowRequest::Raise,
            (6, _) => WindowRequest::Lower,
            (7, _) => WindowRequest::Refresh,
            (8, _) => return self.request_size(s, PixelSize::new(1, 1)),
            (9, how @ 0..=3) => {
                let (horizontally, vertically) = (how == 1 || how == 3, how == 1 || how == 2);
                self.maximize(horizontally, vertically);
                WindowRequest::Maximize { horizontally, vertically }
            }
            (10, how @ 0..=2) => {
                let on = how == 1 || (how == 2 && !state.fullscreen);
                state.fullscreen = on;
                self.maximize(on, on);
                WindowRequest::Fullscreen(on)
            }
            _ => return,
        };
        self.events.push(Event::Window(request));
    }

    /// A height and a width, with `cell` of them to a cell. An omitted one stays as it is, and 0
    /// means the display's.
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

    pub fn pixels(&self, size: Size) -> PixelSize {
        let cell = self.window.state.cell;
        let times = |cells: usize, unit: u32| unit.saturating_mul(cells as u32);
        PixelSize::new(times(size.cols, cell.width), times(size.rows, cell.height))
    }

    /// How many whole cells fit into `pixels`.
    fn cells(&self, pixels: PixelSize) -> Size {
        let cell = self.window.state.cell;
        Size::new((pixels.width / cell.width) as usize, (pixels.height / cell.height) as usize)
    }
}
