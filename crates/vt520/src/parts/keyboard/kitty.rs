//! The kitty keyboard protocol.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::Encoder;
use super::function_keys::FUNCTION_CODES;
use crate::input::{KeyAction, KeyEvent, Modifiers};
use crate::key::{Key, Keypad};
use crate::level::VT520;
use crate::parts::host::Introducer;
use crate::text::joined;

const DISAMBIGUATE: u8 = 1;
const EVENT_TYPES: u8 = 1 << 1;
const ALTERNATE_KEYS: u8 = 1 << 2;
const ALL_KEYS: u8 = 1 << 3;
const ASSOCIATED_TEXT: u8 = 1 << 4;

/// The number and the final by which the protocol names a key.
fn code_of(key: Key) -> Option<(u32, char)> {
    let private = |code: u32| (code, 'u');
    Some(match key {
        Key::Char(control) if control.is_control() => return None,
        Key::Char(character) => (character.into(), 'u'),
        Key::Escape => (27, 'u'),
        Key::Enter => (13, 'u'),
        Key::Tab => (9, 'u'),
        Key::Backspace => (127, 'u'),
        Key::Insert => (2, '~'),
        Key::Delete => (3, '~'),
        Key::PageUp => (5, '~'),
        Key::PageDown => (6, '~'),
        Key::Up => (1, 'A'),
        Key::Down => (1, 'B'),
        Key::Right => (1, 'C'),
        Key::Left => (1, 'D'),
        Key::End | Key::Select => (1, 'F'),
        Key::Home | Key::Find => (1, 'H'),
        // F3 would look like a cursor position report.
        Key::F(number @ (1 | 2 | 4)) => (1, (b'O' + number).into()),
        Key::F(number @ 3..=12) => (FUNCTION_CODES[usize::from(number - 1)].into(), '~'),
        Key::F(number @ 13..=35) => private(57376 + u32::from(number - 13)),
        Key::F(_) => return None,
        Key::CapsLock => private(57358),
        Key::ScrollLock => private(57359),
        Key::NumLock => private(57360),
        Key::PrintScreen => private(57361),
        Key::Pause => private(57362),
        Key::Menu => private(57363),
        Key::Keypad(Keypad::Begin) => (1, 'E'),
        Key::Keypad(key @ Keypad::Pf(_)) => return code_of(key.twin()?),
        Key::Keypad(key) => {
            private(57399 + KEYPAD_ORDER.iter().position(|&own| own == key)? as u32)
        }
        Key::Media(key) => private(57428 + key as u32),
        Key::Modifier(key) => private(57441 + key as u32),
    })
}

#[rustfmt::skip]
const KEYPAD_ORDER: [Keypad; 28] = {
    use Keypad::*;
    [
        Digit(0), Digit(1), Digit(2), Digit(3), Digit(4), Digit(5), Digit(6), Digit(7), Digit(8),
        Digit(9), Decimal, Divide, Multiply, Subtract, Add, Enter, Equal, Separator, Left, Right,
        Up, Down, PageUp, PageDown, Home, End, Insert, Delete,
    ]
};

impl Encoder<'_> {
    pub fn report_kitty_flags(&mut self) {
        let flags = self.keyboard.kitty_flags(self.page);
        self.host.csi(format_args!("?{flags}u"));
    }

    /// Whether any of these flags is in force. The protocol needs level 5.
    fn has_kitty_flag(&self, flags: u8) -> bool {
        self.setup.level() >= VT520 && self.keyboard.kitty_flags(self.page) & flags != 0
    }

    /// What the protocol sends for `event`, unless it leaves that to the legacy encoding.
    pub(super) fn kitty_key(&self, event: &KeyEvent) -> Option<Vec<u8>> {
        let on = |flags: u8| self.has_kitty_flag(flags);
        let released = event.action == KeyAction::Release;
        if !on(DISAMBIGUATE | EVENT_TYPES | ALL_KEYS) || (released && !on(EVENT_TYPES)) {
            return None;
        }
        let key = match event.key {
            Key::Keypad(key) if !on(DISAMBIGUATE | ALL_KEYS) => key.twin().unwrap_or(event.key),
            key => key,
        };
        let types = Modifiers::SHIFT.contains(event.modifiers.held()) && !released;
        let text = if types { event.typed() } else { String::new() };
        let stays_text = types && (matches!(key, Key::Char(_)) || !text.is_empty());
        if !on(ALL_KEYS) && stays_text {
            return Some(self.encode_text(&text));
        } else if !on(ALL_KEYS) && stays_legacy(key, event, on(DISAMBIGUATE)) {
            return None;
        }
        let (code, last) = code_of(key)?;
        let alternates = on(ALTERNATE_KEYS) && matches!(event.key, Key::Char(_));
        let report = Report {
            code,
            last,
            shifted: event
                .shifted_character()
                .filter(|_| alternates && event.has(Modifiers::SHIFT)),
            base: event.base_layout.filter(|_| alternates),
            modifiers: 1 + u16::from(event.modifiers_after().0),
            action: if on(EVENT_TYPES) { event.action } else { KeyAction::Press },
            text: if on(ASSOCIATED_TEXT) { &text } else { "" },
        };
        Some(self.key_sequence(Introducer::Csi, report))
    }

    /// Text that no key typed, such as an input method's. It has the key number 0.
    pub fn kitty_text(&self, text: &str) -> Option<Vec<u8>> {
        let wanted = self.has_kitty_flag(ALL_KEYS) && self.has_kitty_flag(ASSOCIATED_TEXT);
        (wanted && !text.is_empty() && !text.contains(char::is_control))
            .then(|| self.key_sequence(Introducer::Csi, format_args!("0;;{}u", code_points(text))))
    }
}

/// Whether a key keeps its old bytes, or its old silence, while not all keys are to be reported.
fn stays_legacy(key: Key, event: &KeyEvent, disambiguate: bool) -> bool {
    let held = event.modifiers.held();
    let ambiguous_press = !disambiguate && event.action == KeyAction::Press;
    match key {
        Key::Modifier(_) | Key::CapsLock | Key::NumLock | Key::ScrollLock => true,
        // A user must be able to type `reset` after a program that left the flags set.
        Key::Enter | Key::Tab | Key::Backspace => {
            held == Modifiers::NONE || event.action == KeyAction::Release
        }
        Key::Escape => ambiguous_press && held == Modifiers::NONE,
        Key::Char(_) => {
            let besides_alt = held.without(Modifiers::ALT);
            ambiguous_press
                && matches!(besides_alt, Modifiers::NONE | Modifiers::SHIFT | Modifiers::CONTROL)
        }
        _ => false,
    }
}

fn code_points(text: &str) -> impl fmt::Display {
    joined(text.chars().map(u32::from), ":")
}

/// `code:shifted:base;modifiers:action;text` and a final, without whatever is at its default.
struct Report<'a> {
    code: u32,
    last: char,
    shifted: Option<char>,
    base: Option<char>,
    modifiers: u16,
    action: KeyAction,
    text: &'a str,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let other = |key: Option<char>| key.map(u32::from).filter(|&code| code != self.code);
        let has_modifiers = self.modifiers > 1 || self.action != KeyAction::Press;
        if self.code != 1 || has_modifiers {
            write!(f, "{}", self.code)?;
        }
        match (other(self.shifted), other(self.base)) {
            (Some(shifted), Some(base)) => write!(f, ":{shifted}:{base}")?,
            (Some(shifted), None) => write!(f, ":{shifted}")?,
            (None, Some(base)) => write!(f, "::{base}")?,
            (None, None) => {}
        }
        match self.action {
            KeyAction::Repeat => write!(f, ";{}:2", self.modifiers)?,
            KeyAction::Release => write!(f, ";{}:3", self.modifiers)?,
            KeyAction::Press if has_modifiers => write!(f, ";{}", self.modifiers)?,
            KeyAction::Press if !self.text.is_empty() => f.write_str(";")?,
            KeyAction::Press => {}
        }
        if !self.text.is_empty() {
            write!(f, ";{}", code_points(self.text))?;
        }
        write!(f, "{}", self.last)
    }
}
