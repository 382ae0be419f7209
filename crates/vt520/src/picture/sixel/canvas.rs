//! What a sixel string has painted so far, and the picture that this comes to.
//!
//! The canvas holds the numbers of registers and not colours. As on a VT340, a register that is
//! defined again changes what was painted with it before.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use wide::u16x8;

use super::Registers;
use crate::geometry::PixelSize;
use crate::limits;
use crate::picture::Bitmap;
use crate::picture::pixels::Pixel;
use crate::style::Rgb;

const BAND_PIXELS: u32 = 6;
/// A band counts as at least this wide, since even a narrow one takes memory.
const LEAST_BAND_WIDTH: usize = 16;

/// One sixel, with a lane for each pixel from the top. A lane holds the number of a register plus
/// 1, or 0 if nothing was painted there.
pub(super) type Column = u16x8;

/// The space that a picture may take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub cell: PixelSize,
    /// The pixels from the picture's corner to the right edge and to the bottom of the page.
    pub page: PixelSize,
    /// Whether the picture may be higher than that, because the text scrolls.
    pub scrolls: bool,
    /// The most pixels that it may have in all.
    pub pixels: u64,
}

/// A band that is finished. Its columns follow those of the band before.
#[derive(Clone, Copy, Debug)]
struct Band {
    top: u32,
    scale: u32,
    width: usize,
}

/// A finished picture, and what it does to the text.
#[derive(Debug)]
pub(crate) struct Drawing {
    /// Its pixels, padded to whole cells. There may be none.
    pub bitmap: Bitmap,
    pub cell: PixelSize,
    /// The rows that must come into view: those down to the bottom of the last band.
    pub rows: usize,
    /// The row that holds the top of the last band.
    pub cursor_row: usize,
    /// The columns that the host painted or declared.
    pub cols: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Canvas {
    room: Room,
    /// The band that is being painted. It is as wide as the room.
    pub band: Vec<Column>,
    /// No column of that band from this one on was painted.
    pub reach: usize,
    top: u32,
    /// How many pixels of the screen one pixel of that band is high.
    scale: u32,
    finished: Vec<Band>,
    columns: Vec<Column>,
    /// How many pixels the finished bands cover.
    area: u64,
    /// The width and the lines that get the background colour.
    fill: Option<(u32, Range<u32>)>,
}

impl Canvas {
    pub fn new(mut room: Room, scale: u32) -> Self {
        let widest = limits::PICTURE_SIDE - limits::PICTURE_SIDE % room.cell.width;
        room.page.width = room.page.width.min(widest);
        let band = vec![Column::ZERO; room.page.width as usize];
        let (finished, columns) = Default::default();
        Self { room, band, reach: 0, top: 0, scale, finished, columns, area: 0, fill: None }
    }

    /// Makes pixels `scale` times as high as wide from now on, even within a band.
    pub fn set_scale(&mut self, scale: u32) {
        if scale != self.scale {
            self.finish_band();
            self.scale = scale.min(limits::PICTURE_SIDE);
        }
    }

    pub fn next_band(&mut self) {
        self.finish_band();
        self.top = self.band_bottom().min(limits::PICTURE_SIDE);
    }

    fn band_bottom(&self) -> u32 {
        self.top + BAND_PIXELS * self.scale
    }

    /// Gives the background colour to `size` pixels from the current band on. A side of 0 reaches
    /// the edge of the page.
    pub fn fill(&mut self, size: PixelSize) {
        let within = |side: u32, most: u32| if side == 0 { most } else { side.min(most) };
        let PixelSize { width, height } = self.room.page;
        let bottom = self.top + within(size.height, height.saturating_sub(self.top));
        self.fill = Some((within(size.width, width), self.top..bottom));
    }

    /// Keeps the current band, unless the picture is as large as it may be.
    fn finish_band(&mut self) {
        let reach = self.reach.min(self.band.len());
        let last = self.band[..reach].iter().rposition(|&column| column != Column::ZERO);
        let painted = &mut self.band[..last.map_or(0, |last| last + 1)];
        if !painted.is_empty() && self.area < self.room.pixels && self.top < limits::PICTURE_SIDE {
            let width = painted.len();
            self.area += width.max(LEAST_BAND_WIDTH) as u64 * u64::from(BAND_PIXELS * self.scale);
            self.finished.push(Band { top: self.top, scale: self.scale, width });
            self.columns.extend_from_slice(painted);
        }
        painted.fill(Column::ZERO);
        self.reach = 0;
    }

    /// The picture. `declared_width` is that of the raster attributes.
    pub fn finish(
        mut self,
        registers: &Registers,
        background: Rgb,
        declared_width: u32,
    ) -> Drawing {
        self.finish_band();
        let Room { cell, page, scrolls, pixels } = self.room;
        let (fill_width, mut fill_lines) = self.fill.take().unwrap_or_default();
        // A fill that reached the bottom of the page goes on in the rows that scroll in.
        if fill_lines.end >= page.height {
            fill_lines.end = fill_lines.end.max(round_up(self.band_bottom(), cell.height));
        }
        let painted_width = self.finished.iter().map(|band| band.width as u32).max().unwrap_or(0);
        let width = round_up(painted_width.max(fill_width), cell.width);

        let most = (pixels / u64::from(width.max(1))).min(limits::PICTURE_SIDE.into()) as u32;
        let most = (most - most % cell.height).min(if scrolls { u32::MAX } else { page.height });
        let bottom = self.painted_bottom().max(fill_lines.end);
        let height = if width == 0 { 0 } else { round_up(bottom, cell.height).min(most) };

        let mut bitmap = Bitmap::transparent(PixelSize::new(width, height));
        for y in fill_lines.start..fill_lines.end.min(height) {
            bitmap.line_mut(y as usize)[..fill_width as usize].fill(opaque(background));
        }
        self.paint(&mut bitmap, registers);
        let rows = self.band_bottom().min(most).div_ceil(cell.height).max(1) as usize;
        let cursor_row = ((self.top / cell.height) as usize).min(rows - 1);
        let cols = painted_width.max(declared_width.min(page.width)).div_ceil(cell.width) as usize;
        Drawing { bitmap, cell, rows, cursor_row, cols }
    }

    /// The finished bands, each with its columns.
    fn bands(&self) -> impl Iterator<Item = (Band, &[Column])> {
        let mut rest = self.columns.as_slice();
        self.finished.iter().map(move |&band| (band, rest.split_off(..band.width).unwrap_or(&[])))
    }

    /// The line below the lowest painted pixel.
    fn painted_bottom(&self) -> u32 {
        let bottom = |(band, columns): (Band, &[Column])| {
            let lanes = columns.iter().fold(Column::ZERO, |all, &column| all | column).to_array();
            let height = lanes.iter().rposition(|&lane| lane != 0).map_or(0, |last| last + 1);
            band.top + height as u32 * band.scale
        };
        self.bands().map(bottom).max().unwrap_or(0)
    }

    fn paint(&self, bitmap: &mut Bitmap, registers: &Registers) {
        let colors: Vec<Pixel> = registers.colors().iter().copied().map(opaque).collect();
        for (band, columns) in self.bands() {
            let bottom = (band.top + BAND_PIXELS * band.scale).min(bitmap.size.height);
            for y in band.top..bottom {
                let lane = ((y - band.top) / band.scale) as usize;
                for (pixel, column) in bitmap.line_mut(y as usize).iter_mut().zip(columns) {
                    let register = usize::from(column.as_array()[lane]).wrapping_sub(1);
                    *pixel = *colors.get(register).unwrap_or(pixel);
                }
            }
        }
    }
}

fn opaque(color: Rgb) -> Pixel {
    [color.r, color.g, color.b, u8::MAX]
}

fn round_up(pixels: u32, cell: u32) -> u32 {
    pixels.div_ceil(cell).saturating_mul(cell)
}
