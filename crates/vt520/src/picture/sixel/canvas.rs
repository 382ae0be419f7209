//! What a sixel string has painted so far, and the picture that this comes to.

use alloc::vec::Vec;
use core::ops::Range;

use super::Registers;
use super::band::{Band, Column};
use crate::geometry::PixelSize;
use crate::limits;
use crate::picture::Bitmap;
use crate::picture::pixels::Pixel;
use crate::saving::saved;
use crate::style::Rgb;

const BAND_PIXELS: u32 = 6;
/// A band counts as at least this wide, since even a narrow one takes memory.
const LEAST_BAND_WIDTH: usize = 16;

/// The space that a picture may take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Room {
    pub cell: PixelSize,
    /// The pixels from the picture's corner to the right and the bottom margins, or else edges.
    pub page: PixelSize,
    /// Whether the picture may be higher than that, because the text scrolls.
    pub scrolls: bool,
    /// The most pixels that it may have in all.
    pub pixels: u64,
}

#[derive(Clone, Debug)]
struct FinishedBand {
    top: u32,
    scale: u32,
    columns: Vec<Column>,
}

impl FinishedBand {
    fn bottom(&self) -> u32 {
        self.top + BAND_PIXELS * self.scale
    }

    /// The line below its lowest painted pixel.
    fn painted_bottom(&self) -> u32 {
        let lanes = self.columns.iter().fold(Column::ZERO, |all, &column| all | column).to_array();
        let height = lanes.iter().rposition(|&lane| lane != 0).map_or(0, |last| last + 1);
        self.top + height as u32 * self.scale
    }

    /// Paints its part of the line `y`.
    fn paint(&self, line: &mut [Pixel], y: u32, colors: &[Pixel]) {
        let lane = ((y - self.top) / self.scale) as usize;
        for (pixel, column) in line.iter_mut().zip(&self.columns) {
            if let Some(&color) = colors.get(usize::from(column.as_array()[lane]).wrapping_sub(1)) {
                *pixel = color;
            }
        }
    }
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
    /// The work that it took, as a number of pixels.
    pub work: u64,
}

#[derive(Clone, Debug)]
pub(super) struct Canvas {
    room: Room,
    /// The band that is being painted. It is as wide as the room.
    pub band: Band,
    top: u32,
    /// How many pixels of the screen one pixel of that band is high.
    scale: u32,
    finished: Vec<FinishedBand>,
    /// How many pixels the finished bands cover.
    area: u64,
    /// The width and the lines that get the background colour.
    fill: Option<(u32, Range<u32>)>,
}

impl Canvas {
    pub fn new(mut room: Room, scale: u32) -> Self {
        let widest = limits::PICTURE_SIDE - limits::PICTURE_SIDE % room.cell.width;
        room.page.width = room.page.width.min(widest);
        let band = Band::new(room.page.width as usize);
        Self { room, band, top: 0, scale, finished: Vec::new(), area: 0, fill: None }
    }

    /// Sets the most pixels that the picture may have, given the size of its cells.
    pub fn limit(&mut self, pixels: impl FnOnce(PixelSize) -> u64) {
        self.room.pixels = pixels(self.room.cell);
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
    /// the margin.
    pub fn fill(&mut self, size: PixelSize) {
        let within = |side: u32, most: u32| if side == 0 { most } else { side.min(most) };
        let PixelSize { width, height } = self.room.page;
        let bottom = self.top + within(size.height, height.saturating_sub(self.top));
        self.fill = Some((within(size.width, width), self.top..bottom));
    }

    /// Ends a pass over the band, which got as far as the column `x`.
    ///
    /// A few bytes can paint the whole width again and again, so the picture ends here if that has
    /// gone too far.
    pub fn end_pass(&mut self, x: usize) {
        self.band.extend_reach(x);
        if self.painting_work() > self.room.pixels * limits::SIXEL_COATS {
            self.finish_band();
            self.band.close();
        }
    }

    /// The work of painting so far, as a number of pixels.
    fn painting_work(&self) -> u64 {
        self.band.work() * u64::from(BAND_PIXELS)
    }

    /// Keeps the current band, unless the picture is as large as it may be.
    fn finish_band(&mut self) {
        let columns = self.band.take();
        if !columns.is_empty() && self.area < self.room.pixels && self.top < limits::PICTURE_SIDE {
            let width = columns.len().max(LEAST_BAND_WIDTH);
            self.area += width as u64 * u64::from(BAND_PIXELS * self.scale);
            self.finished.push(FinishedBand { top: self.top, scale: self.scale, columns });
        }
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
        // A fill that reached the bottom margin goes on in the rows that scroll in.
        if fill_lines.end >= page.height {
            fill_lines.end = fill_lines.end.max(round_up(self.band_bottom(), cell.height));
        }
        let widths = self.finished.iter().map(|band| band.columns.len() as u32);
        let painted_width = widths.max().unwrap_or(0);
        let width = round_up(painted_width.max(fill_width), cell.width);

        let most = (pixels / u64::from(width.max(1))).min(limits::PICTURE_SIDE.into()) as u32;
        let most = (most - most % cell.height).min(if scrolls { u32::MAX } else { page.height });
        let bottom = self.painted_bottom().max(fill_lines.end);
        let height = if width == 0 { 0 } else { round_up(bottom, cell.height).min(most) };

        let fill = (fill_width, fill_lines, opaque(background));
        let bitmap = self.paint(PixelSize::new(width, height), fill, registers);
        let rows = self.band_bottom().min(most).div_ceil(cell.height).max(1) as usize;
        let cursor_row = ((self.top / cell.height) as usize).min(rows - 1);
        let cols = painted_width.max(declared_width.min(page.width)).div_ceil(cell.width) as usize;
        let work = bitmap.size.area() + self.painting_work();
        Drawing { bitmap, cell, rows, cursor_row, cols, work }
    }

    /// The line below the lowest painted pixel.
    fn painted_bottom(&self) -> u32 {
        self.finished.iter().rfold(0, |lowest, band| {
            if band.bottom() > lowest { lowest.max(band.painted_bottom()) } else { lowest }
        })
    }

    /// The bands on their background. A line is made just before it is painted, so that it is
    /// still in the processor's cache.
    fn paint(
        &self,
        size: PixelSize,
        (fill_width, fill_lines, background): (u32, Range<u32>, Pixel),
        registers: &Registers,
    ) -> Bitmap {
        let colors: Vec<Pixel> = registers.colors().iter().copied().map(opaque).collect();
        let width = size.width as usize;
        let (mut pixels, mut made) = (Vec::with_capacity(size.area() as usize), 0);
        let mut make_lines = |pixels: &mut Vec<Pixel>, end: u32| {
            for y in made..end {
                let filled = if fill_lines.contains(&y) { fill_width as usize } else { 0 };
                pixels.resize(y as usize * width + filled, background);
                pixels.resize((y as usize + 1) * width, Pixel::default());
            }
            made = made.max(end);
        };
        for band in &self.finished {
            for y in band.top..band.bottom().min(size.height) {
                make_lines(&mut pixels, y + 1);
                band.paint(&mut pixels[y as usize * width..], y, &colors);
            }
        }
        make_lines(&mut pixels, size.height);
        Bitmap { size, bytes: pixels.into_flattened() }
    }
}

fn opaque(color: Rgb) -> Pixel {
    [color.r, color.g, color.b, u8::MAX]
}

fn round_up(pixels: u32, cell: u32) -> u32 {
    pixels.div_ceil(cell).saturating_mul(cell)
}

saved! {
    Room { cell, page, scrolls }
    // The limit is that of whoever restores it.
    without { pixels: 0 }
    check |room| room.cell.area() > 0 && room.page.width <= limits::PICTURE_SIDE
}

saved!(FinishedBand { top, scale, columns });

saved! {
    Canvas { room, band, top, scale, finished, area, fill }
    check |Self { room, band, top, scale, finished, fill, .. }| {
        let is_band = |top: u32, scale: u32, width: usize| {
            top.max(scale) <= limits::PICTURE_SIDE && scale > 0 && width <= room.page.width as usize
        };
        // The finished bands bound the work of painting, so their area is added up again.
        let area = |it: &FinishedBand| it.columns.len() as u64 * u64::from(it.bottom() - it.top);
        is_band(*top, *scale, band.width())
            && finished.iter().all(|one| is_band(one.top, one.scale, one.columns.len()))
            && finished.iter().rev().skip(1).map(area).sum::<u64>() <= limits::PICTURE_BYTES as u64
            && fill.as_ref().is_none_or(|(width, _)| *width <= room.page.width)
    }
}
