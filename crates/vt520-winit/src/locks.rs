//! Caps Lock and Num Lock, which the kitty protocol reports with each key and winit does not tell.
//!
//! X11 puts them in every key event, and lets any client listen to a window. So a second connection
//! gets its own copy of our window's key events. Asking for the present state instead would be
//! wrong whenever the window lags behind the typing.

use vt520::Modifiers;
use winit::event::KeyEvent;
use winit::keyboard::{Key, NamedKey};
use winit::platform::scancode::PhysicalKeyExtScancode;
use winit::raw_window_handle::{HasWindowHandle, RawWindowHandle};
use winit::window::Window;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{ChangeWindowAttributesAux, ConnectionExt, EventMask, KeyButMask};
use x11rb::rust_connection::RustConnection;

/// An X11 key code is this much above the kernel's, which winit gives.
const KEY_CODE_OFFSET: u32 = 8;
/// Each lock with its key and its bit. XKB's layouts all make Num Lock the second modifier.
const LOCKS: [(Modifiers, NamedKey, KeyButMask); 2] = [
    (Modifiers::CAPS_LOCK, NamedKey::CapsLock, KeyButMask::LOCK),
    (Modifiers::NUM_LOCK, NamedKey::NumLock, KeyButMask::MOD2),
];

#[derive(Debug)]
pub struct Locks {
    connection: RustConnection,
    /// The modifiers just before the latest key event.
    state: KeyButMask,
    /// For each of [`LOCKS`], whether it was on before its own key was last pressed.
    was_on: [bool; 2],
}

impl Locks {
    /// Starts to listen to `window`, if it is X11's and the server lets us.
    pub fn watch(window: &Window) -> Option<Self> {
        let window = match window.window_handle().ok()?.as_raw() {
            RawWindowHandle::Xlib(handle) => u32::try_from(handle.window).ok()?,
            RawWindowHandle::Xcb(handle) => handle.window.get(),
            _ => return None,
        };
        let (connection, _) = RustConnection::connect(None).ok()?;
        let keys = ChangeWindowAttributesAux::new()
            .event_mask(EventMask::KEY_PRESS | EventMask::KEY_RELEASE);
        connection.change_window_attributes(window, &keys).ok()?.check().ok()?;
        Some(Self { connection, state: KeyButMask::default(), was_on: [false; 2] })
    }

    /// The locks that are on once `event` has had its effect. It must see every key event.
    pub fn after(&mut self, event: &KeyEvent, is_synthetic: bool) -> Modifiers {
        // X11 never sent the events that winit makes up, so they have no copy.
        if !is_synthetic {
            self.read_up_to(event);
        }
        let mut locks = Modifiers::NONE;
        for ((lock, key, bit), was_on) in LOCKS.into_iter().zip(&mut self.was_on) {
            let mut is_on = self.state.contains(bit);
            if event.logical_key == Key::Named(key) {
                // A lock goes on as its key is pressed, and off as it is next released.
                if event.state.is_pressed() && !event.repeat {
                    *was_on = is_on;
                }
                is_on = event.state.is_pressed() || !*was_on;
            }
            if is_on {
                locks |= lock;
            }
        }
        locks
    }

    /// Reads our copy of `event`, past those of keys that an input method took for itself.
    fn read_up_to(&mut self, event: &KeyEvent) {
        let code = event.physical_key.to_scancode().map(|code| code + KEY_CODE_OFFSET);
        let wanted = (code, event.state.is_pressed());
        while let Some(copy) = self.next_copy() {
            let (key, is_pressed) = match copy {
                Event::KeyPress(key) => (key, true),
                Event::KeyRelease(key) => (key, false),
                _ => continue,
            };
            self.state = key.state;
            if (Some(key.detail.into()), is_pressed) == wanted {
                return;
            }
        }
    }

    fn next_copy(&self) -> Option<Event> {
        self.connection.poll_for_event().ok()?.or_else(|| {
            // The copy may be on its way. If so, it arrives before the reply to any request.
            self.connection.get_input_focus().ok()?.reply().ok()?;
            self.connection.poll_for_event().ok()?
        })
    }
}
