#![cfg_attr(feature = "crossterm", doc = include_str!("../README.md"))]
#![cfg_attr(not(feature = "crossterm"), doc = "A vt520 terminal as a ratatui widget.")]

#[cfg(feature = "crossterm")]
mod input;
#[cfg(feature = "crossterm")]
mod keys;
mod widget;

#[cfg(feature = "crossterm")]
pub use input::{mouse_event, send_event};
#[cfg(feature = "crossterm")]
pub use keys::key_event;
pub use widget::{Pane, fit};
