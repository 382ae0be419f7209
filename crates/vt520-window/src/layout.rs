//! Where the cells lie in the window.

use vt520::{PixelSize, Size, Terminal};
use vt520_render::Renderer;

/// The pixels between the cells and each edge of the window.
pub const BORDER: usize = 4;

/// The size of a cell, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellSize {
    pub width: usize,
    pub height: usize,
}

impl CellSize {
    pub fn of(renderer: &Renderer) -> Self {
        let PixelSize { width, height } = renderer.cell();
        Self { width: width as usize, height: height as usize }
    }

    /// The window that just holds the terminal's screen and its status line.
    pub fn window_for(self, terminal: &Terminal) -> PixelSize {
        let Size { cols, rows } = terminal.size();
        let status_rows = usize::from(terminal.viewport().status_line().is_some());
        let length = |cells: usize, unit: usize| (cells * unit + 2 * BORDER) as u32;
        PixelSize::new(length(cols, self.width), length(rows + status_rows, self.height))
    }

    /// The cells that fit into a window.
    pub fn room_in(self, window: PixelSize) -> Size {
        let cells = |pixels: u32, unit: usize| (pixels as usize).saturating_sub(2 * BORDER) / unit;
        Size::new(cells(window.width, self.width), cells(window.height, self.height))
    }

    /// The top of a row, in the window.
    pub fn top_of(self, row: usize) -> usize {
        BORDER + row * self.height
    }
}

#[cfg(test)]
mod tests {
    use vt520::frontend::screen_size;
    use vt520::{Config, Profile};

    use super::*;

    const CELL: CellSize = CellSize { width: 10, height: 20 };

    #[test]
    fn the_status_line_takes_a_row_of_the_window() {
        for (profile, height) in [(Profile::Xterm, 488), (Profile::Dec, 508)] {
            let terminal = Terminal::new(Config::new(80, 24).profile(profile)).unwrap();
            assert_eq!(CELL.window_for(&terminal), PixelSize::new(808, height));
            let with_spare = PixelSize::new(817, height + 19);
            assert_eq!(screen_size(&terminal, CELL.room_in(with_spare)), Size::new(80, 24));
        }
    }
}
