//! Where the cells lie in the window.

use vt520::{PixelSize, Position, Size, Terminal};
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
        let length = |cells: usize, unit: usize| (cells * unit + 2 * BORDER) as u32;
        PixelSize::new(length(cols, self.width), length(rows + status_rows(terminal), self.height))
    }

    /// The largest screen that fits into a window, above the terminal's status line.
    pub fn screen_in(self, window: PixelSize, terminal: &Terminal) -> Size {
        let cells = |pixels: u32, unit: usize| (pixels as usize).saturating_sub(2 * BORDER) / unit;
        let rows = cells(window.height, self.height).saturating_sub(status_rows(terminal));
        Size::new(
            cells(window.width, self.width).clamp(1, Size::MAX.cols),
            rows.clamp(1, Size::MAX.rows),
        )
    }

    /// The top of a row, in the window.
    pub fn top_of(self, row: usize) -> usize {
        BORDER + row * self.height
    }
}

fn status_rows(terminal: &Terminal) -> usize {
    terminal.viewport().status_line().is_some().into()
}

/// The mouse's place, in pixels from the first cell's corner. A drag can take it outside.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub x: f64,
    pub y: f64,
}

impl Place {
    pub fn in_window(x: f64, y: f64) -> Self {
        Self { x: x - BORDER as f64, y: y - BORDER as f64 }
    }

    /// The cell that it is in. Above or left of the screen it is in the first row or column.
    pub fn position(self, cell: PixelSize) -> Position {
        let index = |pixels: f64, unit: u32| (pixels / f64::from(unit)) as usize;
        Position { row: index(self.y, cell.height), col: index(self.x, cell.width) }
    }
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Profile};

    use super::*;

    const CELL: CellSize = CellSize { width: 10, height: 20 };

    #[test]
    fn the_status_line_takes_a_row_of_the_window() {
        for (profile, height) in [(Profile::Xterm, 488), (Profile::Dec, 508)] {
            let terminal = Terminal::new(Config::new(80, 24).profile(profile)).unwrap();
            assert_eq!(CELL.window_for(&terminal), PixelSize::new(808, height));
            let with_spare = PixelSize::new(817, height + 19);
            assert_eq!(CELL.screen_in(with_spare, &terminal), Size::new(80, 24));
        }
    }

    #[test]
    fn any_window_gives_a_size_that_the_terminal_takes() {
        let mut terminal = Terminal::new(Config::new(80, 24).profile(Profile::Dec)).unwrap();
        for pixels in [0, 1, u32::MAX] {
            let size = CELL.screen_in(PixelSize::new(pixels, pixels), &terminal);
            assert_eq!(terminal.resize(size.cols, size.rows), Ok(()));
        }
    }
}
