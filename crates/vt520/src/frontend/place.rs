//! Where the mouse is, on the screen and in the text.

use crate::geometry::{Point, Position};
use crate::input::{Modifiers, MouseAction, MouseEvent};
use crate::terminal::Terminal;
use crate::view::Side;

/// Pixels from the first cell's corner. A drag can take them outside the screen.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    pub x: f64,
    pub y: f64,
    /// The frontend knows only the cell, of which this is the corner.
    pub is_coarse: bool,
}

impl Place {
    pub fn of_cell(terminal: &Terminal, col: i32, row: i32) -> Self {
        let cell = terminal.window().cell;
        let pixels = |cells: i32, unit: u32| f64::from(cells) * f64::from(unit);
        Self { x: pixels(col, cell.width), y: pixels(row, cell.height), is_coarse: true }
    }

    /// The cell that it is in. Above or left of the screen it is in the first row or column.
    pub fn position(self, terminal: &Terminal) -> Position {
        let cell = terminal.window().cell;
        let index = |pixels: f64, unit: u32| (pixels / f64::from(unit)) as usize;
        Position { row: index(self.y, cell.height), col: index(self.x, cell.width) }
    }

    pub fn is_level_with_screen(self, terminal: &Terminal) -> bool {
        self.y >= 0.0 && self.position(terminal).row < terminal.size().rows
    }

    pub fn is_on_screen(self, terminal: &Terminal) -> bool {
        self.is_level_with_screen(terminal)
            && self.x >= 0.0
            && self.position(terminal).col < terminal.size().cols
    }

    pub fn point(self, terminal: &Terminal) -> Point {
        terminal.viewport().point(self.position(terminal))
    }

    /// The half of its cell that it is in. Beside the screen it is the nearer half.
    pub fn side(self, terminal: &Terminal) -> Side {
        let (point, cell) = (self.point(terminal), terminal.window().cell);
        // The viewport knows how wide the cells of a double-size row are.
        let edges = [point.col, point.col + 1]
            .map(|col| terminal.viewport().position(Point { col, ..point }).map_or(0, |at| at.col));
        let middle = (edges[0] + edges[1]) as f64 * f64::from(cell.width) / 2.0;
        if self.x < middle { Side::Left } else { Side::Right }
    }

    pub fn event(self, action: MouseAction, held: Modifiers) -> MouseEvent {
        MouseEvent::at_pixel(action, self.x as u32, self.y as u32, held)
    }
}
