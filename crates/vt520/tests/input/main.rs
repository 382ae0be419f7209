//! What keys, the mouse, the focus and pasting send to the host.

mod dec_keys;
mod key_names;
mod key_position;
mod kitty;
mod locator;
mod mouse;
mod programmed_keys;
mod script;
mod terminfo;
mod text;
mod xterm_keys;
