//! The responder: what the terminal tells the host about itself.
//!
//! A report reads the parts that it describes, and can change only the line to the host.

mod checksum;
mod colors;
mod device;
mod presentation;
mod rendition;
mod setting;
mod status;
mod terminal_state;
mod window;

pub(crate) use checksum::*;
pub(crate) use colors::*;
pub(crate) use device::*;
pub(crate) use presentation::*;
pub(crate) use rendition::sgr;
pub(crate) use setting::*;
pub(crate) use status::*;
pub(crate) use terminal_state::*;
pub(crate) use window::*;
