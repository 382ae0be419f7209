//! One event of the keyboard, in winit's terms and in the terminal's.

use vt520::{Key, KeyAction, KeyEvent, Keypad, ModifierKey, Modifiers};
use winit::event::ElementState;
use winit::keyboard::{
    self, KeyCode, KeyLocation, ModifiersState, NativeKey, NativeKeyCode, PhysicalKey,
};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use crate::key_names;

/// A key that the user has pressed, or the text that an input method has finished.
#[derive(Clone, Debug)]
pub struct Stroke {
    pub(crate) place: PhysicalKey,
    pub(crate) location: KeyLocation,
    /// The key in the user's layout, under Shift, AltGr and the locks.
    pub(crate) logical: keyboard::Key,
    /// The same under none of them.
    pub(crate) bare: keyboard::Key,
    pub(crate) text: Option<String>,
    pub(crate) action: KeyAction,
    pub(crate) held: ModifiersState,
    /// The locks that are on, if the window system tells.
    pub(crate) locks: Option<Modifiers>,
}

impl Stroke {
    /// The key as a shortcut names it: without Shift, and for a letter of another script the US key
    /// in its place. A dead key and an input method's text have none.
    pub fn key(&self) -> Option<Key> {
        match self.own_key()? {
            Key::Char(own) if !own.is_ascii() => {
                Some(Key::Char(self.us_character().unwrap_or(own)))
            }
            key => Some(key),
        }
    }

    /// The modifier keys that were held, without the locks.
    pub fn modifiers(&self) -> Modifiers {
        modifiers(self.held)
    }

    /// What it would type into a text field. There is nothing for a control character, or with any
    /// modifier but Shift.
    pub fn text(&self) -> Option<&str> {
        let is_plain = (self.held - ModifiersState::SHIFT).is_empty();
        self.text.as_deref().filter(|text| is_plain && !text.contains(char::is_control))
    }

    pub(crate) fn of_key(
        event: &winit::event::KeyEvent,
        held: ModifiersState,
        locks: Option<Modifiers>,
    ) -> Self {
        Self {
            place: event.physical_key,
            location: event.location,
            logical: event.logical_key.clone(),
            bare: event.key_without_modifiers(),
            text: event.text.as_deref().map(String::from),
            action: match event.state {
                ElementState::Released => KeyAction::Release,
                ElementState::Pressed if event.repeat => KeyAction::Repeat,
                ElementState::Pressed => KeyAction::Press,
            },
            held,
            locks,
        }
    }

    pub(crate) fn of_text(text: &str) -> Self {
        let none = keyboard::Key::Unidentified(NativeKey::Unidentified);
        Self {
            place: NativeKeyCode::Unidentified.into(),
            location: KeyLocation::Standard,
            logical: none.clone(),
            bare: none,
            text: Some(text.into()),
            action: KeyAction::Press,
            held: ModifiersState::empty(),
            locks: None,
        }
    }

    pub(crate) fn own_key(&self) -> Option<Key> {
        let keypad =
            key_names::keypad(&self.logical).filter(|_| self.location == KeyLocation::Numpad);
        match (keypad, &self.logical, &self.bare) {
            (Some(key), ..) => Some(Key::Keypad(key)),
            // A dead key types nothing until the next one comes.
            (_, keyboard::Key::Dead(_), _) => None,
            _ if self.place == KeyCode::Numpad5 => Some(Key::Keypad(Keypad::Begin)),
            // Some layouts, such as Neo, have cursor keys on a higher level of the letters.
            (_, _, &keyboard::Key::Named(name)) | (_, &keyboard::Key::Named(name), _) => {
                key_names::named(name, self.location)
            }
            (_, logical, bare) => {
                key_names::character(bare).or(key_names::character(logical)).map(Key::Char)
            }
        }
    }

    pub(crate) fn event(&self, key: Key) -> KeyEvent {
        // winit reports a modifier key before its effect, and the kitty protocol wants it after.
        let mut held = self.held;
        held.set(state_of(key), self.action != KeyAction::Release);
        let locks = self.locks.unwrap_or_else(|| self.guess_locks(key, held.shift_key()));
        let mut event = KeyEvent::new(key, modifiers(held) | locks).action(self.action);
        // A release has no text, but should name the same shifted key as its press did.
        let typed = key_names::character(&self.logical);
        if let Some(text) = self.text.clone().or(typed.map(String::from)) {
            event = event.text(&text);
        }
        // Under Caps Lock the terminal cannot trust the text to be the shifted key, and would fall
        // back on the US layout. But the lock changes only letters.
        if held.shift_key()
            && locks.contains(Modifiers::CAPS_LOCK)
            && let Some(symbol) = typed.filter(|typed| !typed.is_alphabetic())
        {
            event = event.shifted(symbol);
        }
        match self.us_character() {
            Some(character) => event.base_layout(character),
            None => event,
        }
    }

    fn us_character(&self) -> Option<char> {
        let PhysicalKey::Code(code) = self.place else { return None };
        key_names::us_character(code)
    }

    /// The locks that show in what a key types, for a window system that does not tell them.
    fn guess_locks(&self, key: Key, shift: bool) -> Modifiers {
        match (key, key_names::character(&self.logical)) {
            (Key::Keypad(Keypad::Digit(_) | Keypad::Decimal), _) if !shift => Modifiers::NUM_LOCK,
            (Key::Char(own), Some(typed)) if own.is_lowercase() => {
                let is_locked = if shift {
                    typed == own
                } else {
                    typed != own && typed.to_lowercase().eq([own])
                };
                if is_locked { Modifiers::CAPS_LOCK } else { Modifiers::NONE }
            }
            _ => Modifiers::NONE,
        }
    }
}

pub(crate) fn modifiers(held: ModifiersState) -> Modifiers {
    let all = [
        (held.shift_key(), Modifiers::SHIFT),
        (held.alt_key(), Modifiers::ALT),
        (held.control_key(), Modifiers::CONTROL),
        (held.super_key(), Modifiers::SUPER),
    ];
    all.into_iter().filter(|&(is_held, _)| is_held).fold(Modifiers::NONE, |all, (_, one)| all | one)
}

/// The modifier that a key itself is.
fn state_of(key: Key) -> ModifiersState {
    use ModifierKey::*;
    match key {
        Key::Modifier(LeftShift | RightShift) => ModifiersState::SHIFT,
        Key::Modifier(LeftControl | RightControl) => ModifiersState::CONTROL,
        Key::Modifier(LeftAlt | RightAlt) => ModifiersState::ALT,
        Key::Modifier(LeftSuper | RightSuper) => ModifiersState::SUPER,
        _ => ModifiersState::empty(),
    }
}
