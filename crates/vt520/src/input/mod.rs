//! From what the user does to the bytes that the host expects. No toolkit's types appear here.

mod capabilities;
mod function_keys;
mod key_event;
mod key_names;
mod key_position;
mod keyboard;
mod kitty;
mod locator;
mod main_keys;
mod modifiers;
mod mouse;
mod mouse_event;
mod programmed;
mod programming;
mod station;
mod text;

pub use key_event::{KeyAction, KeyEvent};
pub use modifiers::Modifiers;
pub use mouse_event::{MouseAction, MouseButton, MouseEvent};
