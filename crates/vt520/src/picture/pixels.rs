//! The pixels of a picture.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

use crate::geometry::PixelSize;
use crate::limits;
use crate::saving::saved;

/// Pictures are numbered in the order in which they arrive, so the lowest is the oldest.
pub(crate) type PictureId = u64;

/// Red, green, blue and alpha.
pub(crate) type Pixel = [u8; 4];

/// Pixels that are still being worked on, row by row from the top left.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Bitmap {
    pub size: PixelSize,
    pub bytes: Vec<u8>,
}

impl Bitmap {
    pub const PIXEL_BYTES: usize = size_of::<Pixel>();

    /// Pixels of one to four bytes each: grey, grey and alpha, RGB, or RGBA.
    pub fn from_samples(size: PixelSize, samples: Vec<u8>) -> Option<Self> {
        fn widen<const N: usize>(samples: &[u8], pixel: impl Fn([u8; N]) -> Pixel) -> Vec<u8> {
            samples.as_chunks().0.iter().copied().map(pixel).collect::<Vec<_>>().into_flattened()
        }
        let mut bytes = match samples.len().checked_div(size.area() as usize)? {
            1 => widen(&samples, |[grey]| [grey, grey, grey, u8::MAX]),
            2 => widen(&samples, |[grey, alpha]| [grey, grey, grey, alpha]),
            3 => widen(&samples, |[r, g, b]| [r, g, b, u8::MAX]),
            _ => samples,
        };
        bytes.shrink_to_fit();
        (bytes.len() == size.area() as usize * Self::PIXEL_BYTES).then_some(Self { size, bytes })
    }

    /// Whether a picture may have this size, if its pixels may take `most` bytes.
    pub fn may_have(size: PixelSize, most: usize) -> bool {
        size.width.max(size.height) <= limits::PICTURE_SIDE
            && size.area() * Self::PIXEL_BYTES as u64 <= most as u64
    }

    pub fn line(&self, y: usize) -> &[Pixel] {
        let width = self.size.width as usize;
        &self.bytes.as_chunks().0[y * width..][..width]
    }

    pub fn line_mut(&mut self, y: usize) -> &mut [Pixel] {
        let width = self.size.width as usize;
        &mut self.bytes.as_chunks_mut().0[y * width..][..width]
    }
}

/// The pixels of a picture. They never change, and a clone shares them.
///
/// A [`Tile`](crate::Tile) says where to draw them. Each frame of an animation is a picture of its
/// own, and one that the host edits becomes a new one.
#[derive(Clone, PartialEq, Eq)]
pub struct Picture {
    id: PictureId,
    bitmap: Arc<Bitmap>,
}

impl Picture {
    pub(crate) fn new(id: PictureId, bitmap: Bitmap) -> Self {
        Self { id, bitmap: Arc::new(bitmap) }
    }

    /// A number that its terminal gives to no other picture, not even after a reset. Use it as the
    /// key of a texture, and each picture is uploaded once. It is not the id of kitty's protocol.
    pub fn id(&self) -> u64 {
        self.id
    }

    /// Its size, which is from 1 to 16,384 pixels each way.
    pub fn size(&self) -> PixelSize {
        self.bitmap.size
    }

    /// Four bytes for each pixel, row by row from the top left: red, green, blue and alpha. The
    /// colours are sRGB, and are not multiplied by the alpha.
    pub fn rgba(&self) -> &[u8] {
        &self.bitmap.bytes
    }

    /// Makes this another picture, and gives its pixels to change. Any clone keeps the old ones.
    pub(super) fn renew(&mut self, id: PictureId) -> &mut Bitmap {
        self.id = id;
        Arc::make_mut(&mut self.bitmap)
    }

    /// Whether all its pixels are there. They may not be while a snapshot is being restored.
    pub(super) fn is_filled(&self) -> bool {
        self.rgba().len() == self.whole_bytes()
    }

    pub(super) fn whole_bytes(&self) -> usize {
        self.size().area() as usize * Bitmap::PIXEL_BYTES
    }

    /// Adds the next of its pixels from a snapshot, unless they are too many.
    pub(super) fn fill(&mut self, pixels: &[u8]) -> Option<()> {
        let missing =
            Some(self.whole_bytes() - self.rgba().len()).filter(|&room| room >= pixels.len())?;
        let bytes = &mut Arc::make_mut(&mut self.bitmap).bytes;
        bytes.reserve_exact(missing);
        bytes.extend_from_slice(pixels);
        Some(())
    }

    pub(crate) fn bitmap(&self) -> &Bitmap {
        &self.bitmap
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bitmap").field("size", &self.size).finish_non_exhaustive()
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Picture").field("id", &self.id).field("size", &self.size()).finish()
    }
}

saved!(Picture { id, bitmap });

saved! {
    Bitmap { size }
    // The pixels come in sections of their own.
    without { bytes: Vec::new() }
    check |Self { size, .. }| size.area() > 0 && size.width.max(size.height) <= limits::PICTURE_SIDE
}
