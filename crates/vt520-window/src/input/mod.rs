//! From the user's keys and mouse to calls on the terminal, which does all the encoding.

mod key_names;
mod keys;
mod locks;
mod mouse;

pub use keys::{Keyboard, Shortcut, Stroke};
pub use locks::Locks;
pub use mouse::{Mouse, Wish};
