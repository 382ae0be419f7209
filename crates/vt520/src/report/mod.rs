//! The responder: what the terminal tells the host about itself.

mod checksum;
mod device;
mod graphics;
mod presentation;
mod rendition;
mod setting;
mod status;
mod terminal_state;

pub(crate) use rendition::sgr;
pub(crate) use terminal_state::STATE_FORMAT;
