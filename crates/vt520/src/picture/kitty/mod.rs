//! kitty's graphics protocol: reading its commands, and what they do to a screen's pictures.

mod command;
mod delete;
mod failure;
mod layout;
pub(crate) mod placeholder;
mod put;
mod upload;

pub(crate) use command::{Action, Command};
pub(crate) use failure::Failure;
pub(crate) use upload::Upload;
