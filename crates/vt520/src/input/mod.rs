//! From what the user does to the bytes that the host expects. No toolkit's types appear here.

mod key;
mod key_names;
mod keyboard;
mod kitty;
mod legacy;
mod locator;
mod mouse;
mod programmed;
mod programming;
mod station;

pub use key::{Key, KeyAction, KeyEvent, Keypad, MediaKey, ModifierKey, Modifiers};
pub(crate) use keyboard::{Keyboard, Stroke};
pub(crate) use mouse::Pointer;
pub use mouse::{MouseAction, MouseButton, MouseEvent};
