//! From bytes to tokens. This floor knows the shape of controls, and nothing of what they do.
//!
//! [`Parser`] takes slices and gives one [`Token`] at a time. vte is its state machine, and the
//! files around that cover what vte does not do. `scan` and `quick` serve the fast lanes.

mod dialect;
mod inline;
mod machine;
mod name;
mod parser;
mod pending;
pub(crate) mod quick;
pub(crate) mod scan;
mod sequence;
mod string;
mod token;
mod utf8;
mod vt52;

pub(crate) use dialect::Dialect;
pub use dialect::Encoding;
pub(crate) use inline::{is_inline, split_inline_picture};
pub use name::SequenceName;
pub(crate) use parser::Parser;
pub(crate) use sequence::Sequence;
pub(crate) use token::{InlinePart, SixelPart, Terminator, Token};

pub(crate) const BEL: u8 = 0x07;
pub(crate) const XON: u8 = 0x11;
pub(crate) const XOFF: u8 = 0x13;
pub(crate) const CAN: u8 = 0x18;
pub(crate) const SUB: u8 = 0x1a;
pub(crate) const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;
/// In UTF-8 a C1 control is this byte and then its own code.
pub(crate) const C1_LEAD: u8 = 0xc2;
