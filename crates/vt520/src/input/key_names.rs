//! The names of keys, for scripts and configuration files.

use core::str::FromStr;

use super::key_event::{only_character, small};
use super::{KeyEvent, Modifiers};
use crate::error::Error;
use crate::key::{Key, Keypad};
use crate::text::number;

fn modifier(name: &str) -> Option<Modifiers> {
    Some(match name.to_ascii_lowercase().as_str() {
        "shift" | "s" => Modifiers::SHIFT,
        "alt" | "a" | "m" => Modifiers::ALT,
        "ctrl" | "control" | "c" => Modifiers::CONTROL,
        "super" | "cmd" => Modifiers::SUPER,
        "hyper" => Modifiers::HYPER,
        "meta" => Modifiers::META,
        "capslock" => Modifiers::CAPS_LOCK,
        "numlock" => Modifiers::NUM_LOCK,
        _ => return None,
    })
}

fn keypad(name: &str) -> Option<Keypad> {
    Some(match name {
        "decimal" | "." => Keypad::Decimal,
        "divide" | "/" => Keypad::Divide,
        "multiply" | "*" => Keypad::Multiply,
        "subtract" | "-" => Keypad::Subtract,
        "add" | "+" => Keypad::Add,
        "enter" => Keypad::Enter,
        "equal" | "=" => Keypad::Equal,
        "separator" | "," => Keypad::Separator,
        "begin" => Keypad::Begin,
        "left" => Keypad::Left,
        "right" => Keypad::Right,
        "up" => Keypad::Up,
        "down" => Keypad::Down,
        "pageup" => Keypad::PageUp,
        "pagedown" => Keypad::PageDown,
        "home" => Keypad::Home,
        "end" => Keypad::End,
        "insert" => Keypad::Insert,
        "delete" => Keypad::Delete,
        _ => Keypad::Digit(only_character(name)?.to_digit(10)? as u8),
    })
}

fn key(name: &str) -> Option<Key> {
    let name = name.to_ascii_lowercase().replace('_', "");
    let numbered = |prefix: &str, last: u16| {
        let number = number(name.strip_prefix(prefix)?.as_bytes())?;
        (1..=last).contains(&number).then_some(number as u8)
    };
    Some(match name.as_str() {
        "enter" | "return" => Key::Enter,
        "tab" => Key::Tab,
        "backspace" => Key::Backspace,
        "escape" | "esc" => Key::Escape,
        "space" => Key::Char(' '),
        "up" => Key::Up,
        "down" => Key::Down,
        "left" => Key::Left,
        "right" => Key::Right,
        "home" => Key::Home,
        "end" => Key::End,
        "pageup" | "prev" => Key::PageUp,
        "pagedown" | "next" => Key::PageDown,
        "insert" => Key::Insert,
        "delete" | "remove" => Key::Delete,
        "find" => Key::Find,
        "select" => Key::Select,
        "help" => Key::F(15),
        "do" => Key::F(16),
        "menu" => Key::Menu,
        "capslock" => Key::CapsLock,
        "numlock" => Key::NumLock,
        "scrolllock" => Key::ScrollLock,
        "printscreen" => Key::PrintScreen,
        "pause" => Key::Pause,
        _ => (numbered("f", 35).map(Key::F))
            .or(numbered("pf", 4).map(|number| Key::Keypad(Keypad::Pf(number))))
            .or(name.strip_prefix("kp").and_then(keypad).map(Key::Keypad))?,
    })
}

impl FromStr for KeyEvent {
    type Err = Error;

    fn from_str(mut text: &str) -> Result<Self, Error> {
        let mut modifiers = Modifiers::NONE;
        while let Some((name, rest)) = text.split_once(['+', '-']) {
            let Some(more) = modifier(name) else { break };
            (modifiers, text) = (modifiers | more, rest);
        }
        let key = match only_character(text) {
            // `ctrl+C` is how people write `ctrl+c`.
            Some(one) if modifiers.contains(Modifiers::CONTROL) => {
                Key::Char(small(one).unwrap_or(one))
            }
            _ => text.parse()?,
        };
        Ok(Self::new(key, modifiers))
    }
}

/// Parses one character, or the name of a key as a [`KeyEvent`] does, without modifiers.
impl FromStr for Key {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        only_character(text).map(Self::Char).or_else(|| key(text)).ok_or(Error::UnknownKey)
    }
}
