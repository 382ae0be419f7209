//! What the terminal knows of its window.

use super::Emulator;
use crate::event::WindowState;
use crate::geometry::{PixelSize, Size};
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    pub state: WindowState,
    /// The size before the window was maximised.
    pub normal_size: Option<Size>,
}

impl Emulator {
    pub fn pixels(&self, size: Size) -> PixelSize {
        let cell = self.window.state.cell;
        let times = |cells: usize, unit: u32| unit.saturating_mul(cells as u32);
        PixelSize::new(times(size.cols, cell.width), times(size.rows, cell.height))
    }

    /// How many whole cells fit into `pixels`.
    pub fn cells(&self, pixels: PixelSize) -> Size {
        let cell = self.window.state.cell;
        Size::new((pixels.width / cell.width) as usize, (pixels.height / cell.height) as usize)
    }
}

saved!(Window { state, normal_size });
