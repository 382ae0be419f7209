//! The parts of the state. Each has private fields, and the functions that change it.
//!
//! A function takes the other parts that it needs as arguments, so its signature says all
//! that it can read and change. A part uses only the parts below it, as `tests/layers.rs` lists
//! them.

pub(crate) mod budget;
pub(crate) mod charsets;
pub(crate) mod colors;
pub(crate) mod graphics;
pub(crate) mod host;
pub(crate) mod keyboard;
pub(crate) mod macros;
pub(crate) mod page;
pub(crate) mod pointer;
pub(crate) mod setup;
pub(crate) mod shell;
pub(crate) mod window;
