//! From what the user does to the bytes that the host expects. No toolkit's types appear here.

mod capabilities;
mod function_keys;
mod key_event;
mod key_names;
mod key_position;
mod keyboard;
mod kitty;
mod locator;
mod locks;
mod main_keys;
mod modifiers;
mod mouse;
mod mouse_event;
mod panning;
mod programmed;
mod programming;
mod second_group;
mod station;
mod text;

pub use key_event::{KeyAction, KeyEvent};
pub use modifiers::Modifiers;
pub use mouse_event::{MouseAction, MouseButton, MouseEvent};
