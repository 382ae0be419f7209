//! The functions that keep nothing of their own, and only pass something on to the embedder.

mod clipboard;
mod notification;
mod printer;
mod sound;

pub(crate) use clipboard::*;
pub(crate) use notification::*;
pub(crate) use printer::*;
pub(crate) use sound::*;
