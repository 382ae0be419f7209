//! The lock keys, as far as the host has a say: DECCAPSLK, DECNUMLK and DECSLCK.

use alloc::string::ToString;

use super::key_event::{capital, only_character, small};
use super::{KeyAction, KeyEvent, Modifiers};
use crate::key::Key;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::state::Emulator;

/// The styles of DECSLCK. The first shifts the letters, the second all keys of the main array, and
/// the third all but the letters.
const CAPS_LOCK: u16 = 1;
const SHIFT_LOCK: u16 = 2;
const REVERSE_LOCK: u16 = 3;

impl Emulator {
    /// Pressing a lock key releases the lock if the host has set it, so the user has the last word.
    pub(super) fn release_lock(&mut self, event: &KeyEvent) {
        let mode = match event.key {
            Key::CapsLock => Mode::CapsLock,
            // In application mode this key stands in for PF1.
            Key::NumLock if !self.has_dec_keypad() => Mode::NumLock,
            _ => return,
        };
        if event.action == KeyAction::Press {
            self.modes.set(mode, false);
            self.show_leds();
        }
    }

    /// Makes `event` what it would be on a keyboard with the host's locks and style of lock.
    pub(super) fn apply_locks(&self, event: &mut KeyEvent) {
        if self.is(Mode::NumLock) && !event.has(Modifiers::NUM_LOCK) {
            event.modifiers |= Modifiers::NUM_LOCK;
            if let Key::Keypad(key) = event.key {
                *event = event.moved_to(Key::Keypad(key.with_num_lock()));
            }
        }
        let style = self.settings.value(Setting::LockKeyStyle);
        // The frontend's text is already right for the usual Caps Lock.
        let is_due = if event.has(Modifiers::CAPS_LOCK) {
            style != CAPS_LOCK
        } else {
            self.is(Mode::CapsLock)
        };
        if is_due {
            if let Some(character) = locked_character(event, style) {
                *event = event.clone().text(&character.to_string());
            }
            event.modifiers |= Modifiers::CAPS_LOCK;
        }
    }
}

/// What a key types while the lock is on, if the lock bears on it. Shift always gives the shifted
/// character, and Control overrides the lock (STD 070, chapter 6).
fn locked_character(event: &KeyEvent, style: u16) -> Option<char> {
    let Key::Char(own) = event.key else { return None };
    let typed = only_character(&event.typed()).filter(|_| !event.has(Modifiers::CONTROL))?;
    let lower = small(typed).unwrap_or(typed);
    match capital(lower).filter(|&upper| upper != lower) {
        Some(upper) if style != REVERSE_LOCK || event.has(Modifiers::SHIFT) => Some(upper),
        Some(_) => Some(lower),
        None if matches!(style, SHIFT_LOCK | REVERSE_LOCK) && typed == own => {
            event.shifted_character()
        }
        None => None,
    }
}
