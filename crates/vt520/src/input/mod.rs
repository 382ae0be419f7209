//! What the user does, as a frontend describes it. No toolkit's types appear here.

mod key_event;
mod key_names;
mod modifiers;
mod mouse_event;

pub use key_event::{KeyAction, KeyEvent};
pub(crate) use key_event::{capital, only_character, small};
pub use modifiers::Modifiers;
pub(crate) use mouse_event::Place;
pub use mouse_event::{MouseAction, MouseButton, MouseEvent};
