//! Laying pixels over others, for the frames of an animation.

use super::Bitmap;
use super::pixels::Pixel;
use crate::geometry::PixelSize;

impl Bitmap {
    pub fn filled(size: PixelSize, pixel: Pixel) -> Self {
        Self { size, bytes: pixel.repeat(size.area() as usize) }
    }

    /// A copy of the part of this `size` at `x` and `y`, which must lie inside.
    pub fn part(&self, (x, y): (u32, u32), size: PixelSize) -> Self {
        let mut part = Self::filled(size, Pixel::default());
        for row in 0..size.height as usize {
            let line = &self.line(y as usize + row)[x as usize..];
            part.line_mut(row).copy_from_slice(&line[..size.width as usize]);
        }
        part
    }

    /// Lays `patch` over the pixels from `x` and `y` on, as far as there are any. Unless it
    /// `replaces` them, they show through by its alpha.
    pub fn cover(&mut self, (x, y): (u32, u32), patch: &Self, replaces: bool) {
        let rows = patch.size.height.min(self.size.height.saturating_sub(y));
        let left = x.min(self.size.width) as usize;
        for row in 0..rows as usize {
            for (under, &over) in
                self.line_mut(y as usize + row)[left..].iter_mut().zip(patch.line(row))
            {
                *under = if replaces { over } else { blend(*under, over) };
            }
        }
    }
}

/// Porter and Duff's "over", for colours that are not multiplied by their alpha.
#[inline]
fn blend(under: Pixel, over: Pixel) -> Pixel {
    match (under[3], over[3]) {
        (_, 0) => under,
        (0, _) | (_, u8::MAX) => over,
        (under_alpha, over_alpha) => {
            let front = u32::from(over_alpha) * 255;
            let back = u32::from(under_alpha) * u32::from(u8::MAX - over_alpha);
            let total = front + back;
            let mix = |at: usize| {
                (u32::from(over[at]) * front + u32::from(under[at]) * back + total / 2) / total
            };
            [mix(0), mix(1), mix(2), (total + 127) / 255].map(|part| part as u8)
        }
    }
}
