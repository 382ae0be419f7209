//! From the user's keys and mouse to calls on the terminal, which does all the encoding.

mod key_names;
mod keys;
mod locks;
mod mouse;
mod shortcuts;

pub use keys::{Keyboard, Stroke};
pub use locks::Locks;
pub use mouse::{Mouse, Wish};
pub use shortcuts::Shortcut;
