//! A frame's pictures, as one array of tiles.

use std::ptr;

use vt520::{Layer, PixelRect, PixelSize, Tile};

use super::vt520_frame;
use crate::boundary::{Failure, Out, codes, guard, required, vt520_status};

codes!(LAYERS: Layer, "layer" {
    VT520_LAYER_UNDER_BACKGROUND = 0 => Layer::UnderBackground,
    VT520_LAYER_UNDER_TEXT = 1 => Layer::UnderText,
    VT520_LAYER_OVER_TEXT = 2 => Layer::OverText,
});

#[repr(C)]
pub struct vt520_rect {
    x: i32,
    y: i32,
    width: u32,
    height: u32,
}

impl From<PixelRect> for vt520_rect {
    fn from(PixelRect { x, y, width, height }: PixelRect) -> Self {
        Self { x, y, width, height }
    }
}

#[repr(C)]
pub struct vt520_tile {
    picture_id: u64,
    rgba: *const u8,
    width: u32,
    height: u32,
    row: u32,
    col: u32,
    cols: u32,
    layer: u32,
    source: vt520_rect,
    target: vt520_rect,
}

impl vt520_tile {
    /// `rgba` outlives `tile`, because the frame's own copy of the tile shares the pixels.
    fn new(tile: &Tile, cell: PixelSize) -> Self {
        let picture = tile.picture();
        Self {
            picture_id: picture.id(),
            rgba: picture.rgba().as_ptr(),
            width: picture.size().width,
            height: picture.size().height,
            row: tile.row() as u32,
            col: tile.cols().start as u32,
            cols: tile.cols().len() as u32,
            layer: LAYERS.encode(tile.layer()),
            source: tile.source().into(),
            target: tile.target(cell).into(),
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_get_tiles(
    frame: Option<&mut vt520_frame>,
    cell_width: u32,
    cell_height: u32,
    tiles: Out<*const vt520_tile>,
    count: Out<usize>,
) -> vt520_status {
    guard(|| {
        let count = required(count, "count")?.write(0);
        let tiles = required(tiles, "tiles")?.write(ptr::null());
        let (frame, cell) = (required(frame, "frame")?, PixelSize::new(cell_width, cell_height));
        if cell_width == 0 || cell_height == 0 {
            return Err(Failure::value("a cell is at least one pixel each way"));
        }
        frame.tiles.clear();
        frame.tiles.extend(frame.core.viewport().tiles().map(|tile| vt520_tile::new(&tile, cell)));
        (*tiles, *count) = (frame.tiles.as_ptr(), frame.tiles.len());
        Ok(())
    })
}
