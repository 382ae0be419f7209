//! From the keys of a command to the cells and pixels that a picture takes.

use super::Command;
use crate::geometry::{PixelRect, PixelSize};
use crate::limits;
use crate::picture::Layout;

/// The layout along one direction, in pixels.
#[derive(Clone, Copy)]
struct Axis {
    /// The length of the part of the picture that is shown.
    source: u64,
    cell: u64,
    offset: u64,
    /// The length of the cells that the host asked for, less the offset.
    asked: Option<u64>,
}

impl Axis {
    fn new(source: u32, cell: u32, offset: u32, cells: u32) -> Self {
        let (offset, cells) = (offset.min(cell - 1), cells.min(limits::PLACEMENT_CELLS));
        let asked = (cells > 0).then(|| u64::from(cells) * u64::from(cell) - u64::from(offset));
        Self { source: source.into(), cell: cell.into(), offset: offset.into(), asked }
    }

    /// The length that keeps the picture's shape if the `other` direction is `length` long.
    fn in_proportion(self, other: Self, length: u64) -> u64 {
        let source = other.source.max(1);
        ((length * self.source + source / 2) / source).max(1)
    }

    /// How many cells a picture of this length reaches.
    fn cells(self, length: u64) -> usize {
        (self.offset + length).div_ceil(self.cell).min(limits::PLACEMENT_CELLS.into()) as usize
    }
}

impl Command {
    /// How this command lays out a picture of `size` on cells of the size `cell`.
    pub fn layout(&self, size: PixelSize, cell: PixelSize) -> Layout {
        let part = |start: u32, length: u32, whole: u32| {
            let start = start.min(whole);
            (start as i32, (whole - start).min(if length == 0 { whole } else { length }))
        };
        let (x, width) = part(self.x, self.part.width, size.width);
        let (y, height) = part(self.y, self.part.height, size.height);
        let source = PixelRect { x, y, width, height };

        let offset = if self.is_virtual { PixelSize::default() } else { self.offset };
        let across = Axis::new(width, cell.width, offset.width, self.cols);
        let down = Axis::new(height, cell.height, offset.height, self.rows);
        let (mut width, mut height) = match (across.asked, down.asked) {
            (Some(width), Some(height)) => (width, height),
            (Some(width), None) => (width, down.in_proportion(across, width)),
            (None, Some(height)) => (across.in_proportion(down, height), height),
            (None, None) => (across.source, down.source),
        };
        let (cols, rows) = (across.cells(width), down.cells(height));
        let (mut x, mut y) = (across.offset, down.offset);
        // For placeholders the picture keeps its shape, as large as fits and in the middle.
        if self.is_virtual {
            let room = (cols as u64 * across.cell, rows as u64 * down.cell);
            width = across.in_proportion(down, room.1).min(room.0);
            height = down.in_proportion(across, room.0).min(room.1);
            (x, y) = ((room.0 - width) / 2, (room.1 - height) / 2);
        }
        let target = PixelRect::saturating(x as i64, y as i64, width as i64, height as i64);
        Layout { source, target, cell, cols, rows: 0..rows }
    }
}
