//! The lock keys, as far as the host has a say: DECCAPSLK, DECNUMLK and DECSLCK.

use alloc::string::ToString;

use crate::input::{KeyAction, KeyEvent, Modifiers, capital, only_character, small};
use crate::key::Key;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::setting::Setting;

/// The styles of DECSLCK. The first shifts the letters, the second all keys of the main array, and
/// the third all but the letters.
const CAPS_LOCK: u16 = 1;
const SHIFT_LOCK: u16 = 2;
const REVERSE_LOCK: u16 = 3;

/// The mode of the lock that `event` releases. So the user has the last word if the host has set
/// it.
pub(crate) fn released_lock(event: &KeyEvent, setup: &Setup) -> Option<Mode> {
    match event.key {
        _ if event.action != KeyAction::Press => None,
        Key::CapsLock => Some(Mode::CapsLock),
        // In application mode this key stands in for PF1.
        Key::NumLock if !setup.has_dec_keypad() => Some(Mode::NumLock),
        _ => None,
    }
}

/// Makes `event` what it would be on a keyboard with the host's locks and style of lock.
pub(crate) fn apply_locks(event: &mut KeyEvent, setup: &Setup) {
    if setup.is(Mode::NumLock) && !event.has(Modifiers::NUM_LOCK) {
        event.modifiers |= Modifiers::NUM_LOCK;
        if let Key::Keypad(key) = event.key {
            *event = event.moved_to(Key::Keypad(key.with_num_lock()));
        }
    }
    let style = setup.settings().value(Setting::LockKeyStyle);
    // The frontend's text is already right for the usual Caps Lock.
    let is_due =
        if event.has(Modifiers::CAPS_LOCK) { style != CAPS_LOCK } else { setup.is(Mode::CapsLock) };
    if is_due {
        if let Some(character) = locked_character(event, style) {
            *event = event.clone().text(&character.to_string());
        }
        event.modifiers |= Modifiers::CAPS_LOCK;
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
