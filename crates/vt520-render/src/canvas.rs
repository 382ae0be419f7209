//! Pixels, and the few ways of changing them.

use std::ops::Range;

use vt520::Rgb;

/// Pixels as `0x00RRGGBB`, row by row. Whatever is drawn outside it is cut off.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Canvas {
    width: usize,
    height: usize,
    pixels: Vec<u32>,
}

impl Canvas {
    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    /// Takes a new size and one colour.
    pub fn reset(&mut self, width: usize, height: usize, color: Rgb) {
        (self.width, self.height) = (width, height);
        self.pixels.clear();
        self.pixels.resize(width * height, color.to_hex());
    }

    /// The pixels of these lines.
    pub fn lines(&self, ys: Range<usize>) -> &[u32] {
        &self.pixels[self.offset(ys.start)..self.offset(ys.end)]
    }

    /// Overwrites the lines from `top` on.
    pub fn put_lines(&mut self, top: usize, pixels: &[u32]) {
        let start = self.offset(top);
        let count = pixels.len().min(self.pixels.len() - start);
        self.pixels[start..start + count].copy_from_slice(&pixels[..count]);
    }

    /// Copies lines to start at `top`. All of them must be on the canvas.
    pub fn move_lines(&mut self, ys: Range<usize>, top: usize) {
        self.pixels.copy_within(ys.start * self.width..ys.end * self.width, top * self.width);
    }

    /// Mixes each two lines into one.
    pub fn halve_height(&mut self) {
        self.height /= 2;
        for at in 0..self.height * self.width {
            let upper = at + at / self.width * self.width;
            self.pixels[at] = mix(self.pixels[upper], self.pixels[upper + self.width], 128);
        }
        self.pixels.truncate(self.height * self.width);
    }

    pub fn fill(&mut self, xs: Range<usize>, ys: Range<usize>, color: Rgb) {
        let xs = xs.start.min(self.width)..xs.end.min(self.width);
        for y in ys.start..ys.end.min(self.height) {
            self.pixels[y * self.width..][xs.clone()].fill(color.to_hex());
        }
    }

    /// Draws a sprite in the cell whose left edge is at `x`.
    pub fn stamp(&mut self, sprite: &Sprite, x: usize, ink: Rgb) {
        let ink = ink.to_hex();
        for (y, line) in (sprite.top..).zip(sprite.pixels.chunks(sprite.width.max(1))) {
            let Some(y) = usize::try_from(y).ok().filter(|&y| y < self.height) else { continue };
            let left = x as isize + sprite.left;
            let under =
                self.pixels[y * self.width..][..self.width].iter_mut().skip(left.max(0) as usize);
            for (under, &pixel) in under.zip(line.iter().skip(left.min(0).unsigned_abs())) {
                *under = mix(*under, if sprite.is_colored { pixel } else { ink }, pixel >> 24);
            }
        }
    }

    /// Draws a line of red, green, blue and alpha, from `x` on.
    pub fn blend_line(&mut self, x: usize, y: usize, line: &[[u8; 4]]) {
        let pixels = self.offset(y)..self.offset(y + 1);
        for (under, &[r, g, b, alpha]) in self.pixels[pixels].iter_mut().skip(x).zip(line) {
            *under = mix(*under, u32::from_be_bytes([0, r, g, b]), alpha.into());
        }
    }

    fn offset(&self, y: usize) -> usize {
        y.min(self.height) * self.width
    }
}

/// A picture that is placed relative to the top left corner of a cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sprite {
    pub left: isize,
    pub top: isize,
    pub width: usize,
    /// Each is `0xAARRGGBB`.
    pub pixels: Vec<u32>,
    /// It has colours of its own, as an emoji does. Otherwise only its opacity counts.
    pub is_colored: bool,
}

impl Sprite {
    /// A stencil, from the opacity of each pixel between 0 and 1.
    pub fn from_fn(width: usize, height: usize, opacity: impl Fn(usize, usize) -> f32) -> Self {
        let pixel = |at: usize| u32::from((opacity(at % width, at / width) * 255.0) as u8) << 24;
        Self { width, pixels: (0..width * height).map(pixel).collect(), ..Self::default() }
    }

    /// The same, with `scale` pixels each way for one.
    pub fn magnified(self, scale: usize) -> Self {
        let width = self.width * scale;
        let pixel = |at: usize| self.pixels[at / width / scale * self.width + at % width / scale];
        let pixels = (0..self.pixels.len() * scale * scale).map(pixel).collect();
        Self {
            left: self.left * scale as isize,
            top: self.top * scale as isize,
            width,
            pixels,
            ..self
        }
    }

    /// The same, turned from left to right in a cell of this width.
    pub fn mirrored(mut self, cell_width: usize) -> Self {
        self.pixels.chunks_mut(self.width.max(1)).for_each(<[u32]>::reverse);
        Self { left: cell_width as isize - self.width as isize - self.left, ..self }
    }

    /// A picture for tests, with `#` for a pixel that is at least half opaque.
    #[cfg(test)]
    pub fn sketch(&self) -> Vec<String> {
        let dot = |pixel: &u32| if pixel >> 31 == 1 { '#' } else { '.' };
        self.pixels.chunks(self.width).map(|line| line.iter().map(dot).collect()).collect()
    }
}

/// `over` on top of `under`, with an opacity of up to 255.
fn mix(under: u32, over: u32, opacity: u32) -> u32 {
    let weight = opacity + opacity / 128;
    let blend =
        |mask: u32| (((under & mask) * (256 - weight) + (over & mask) * weight) >> 8) & mask;
    blend(0xff00ff) | blend(0x00ff00)
}
