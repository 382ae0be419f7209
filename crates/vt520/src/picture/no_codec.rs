//! What stands in for `codec.rs` without the `pictures` feature. No picture can arrive then, so
//! none of this runs.

use alloc::vec::Vec;

use super::Bitmap;
use super::kitty::Failure;
use crate::geometry::PixelSize;

pub(crate) fn inflate(_: &[u8], _: usize) -> Option<Vec<u8>> {
    None
}

pub(crate) fn read_png(
    _: Vec<u8>,
    _: usize,
    _: impl FnOnce(PixelSize) -> Result<(), Failure>,
) -> Result<Bitmap, Failure> {
    Err(Failure::BadPng)
}

pub(crate) fn write_png(_: &Bitmap, _: usize) -> Option<Vec<u8>> {
    None
}
