//! The responder: everything that the terminal tells the host about itself.

mod capabilities;
mod checksum;
mod device;
mod output;
mod presentation;
mod setting;
mod status;
mod terminal_state;
mod wire;

pub(crate) use output::Output;
pub(crate) use wire::{Introducer, Terminator, Wire};
