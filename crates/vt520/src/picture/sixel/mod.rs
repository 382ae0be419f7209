//! Sixel, as DEC STD 070 defines it and as a VT340 was seen to draw it.
//!
//! A *sixel* is a column of six pixels, sent as one character. A row of them is a *band*, and the
//! host paints each band once for every colour in it.

mod band;
mod canvas;
mod decoder;
mod registers;

pub(crate) use canvas::{Drawing, Room};
pub(crate) use decoder::Decoder;
pub(crate) use registers::Registers;
