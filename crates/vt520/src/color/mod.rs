//! The palette, and the ways in which hosts write colours.

pub(crate) mod dec;
mod palette;
pub(crate) mod x11;

pub use palette::{ColorSlot, Palette};
