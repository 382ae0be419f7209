#![doc = include_str!("../README.md")]

mod input;
mod key_names;
mod keyboard;
#[cfg_attr(not(all(feature = "x11", unix, not(target_os = "macos"))), path = "no_locks.rs")]
mod locks;
mod stroke;

pub use input::{Action, Input};
pub use stroke::Stroke;
