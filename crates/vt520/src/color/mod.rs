//! The palette, and the ways in which hosts write colours.

pub(crate) mod dec;
mod palette;
mod tables;
pub(crate) mod x11;

pub use palette::{ColorSlot, Palette};
pub(crate) use tables::{Table, Tables};
