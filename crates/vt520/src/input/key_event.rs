//! What happened to a key, and the text that goes with it.

use alloc::string::String;

use super::Modifiers;
use crate::key::Key;

/// What happened to a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyAction {
    /// It went down.
    #[default]
    Press,
    /// It is held, and repeats.
    Repeat,
    /// It came up.
    Release,
}

/// A key going down, repeating or coming up.
///
/// It also parses from a name, in any case: modifiers and a key joined by `+` or `-`, such as
/// `Enter`, `ctrl+c`, `C-c`, `shift+F5` or `KP7`.
///
/// ```
/// use vt520::{Config, Key, KeyEvent, Modifiers, Terminal};
///
/// let mut term = Terminal::new(Config::new(80, 24))?;
/// term.send_key(&KeyEvent::new(Key::Char('2'), Modifiers::SHIFT).text("\""));
/// term.send_key(&"ctrl+Up".parse()?);
/// assert_eq!(term.take_replies(), b"\"\x1b[1;5A");
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct KeyEvent {
    pub(crate) key: Key,
    pub(crate) modifiers: Modifiers,
    pub(crate) action: KeyAction,
    text: Option<String>,
    shifted: Option<char>,
    pub(crate) base_layout: Option<char>,
}

/// The keys of a US keyboard that are not letters, and the same with Shift.
const UNSHIFTED: &[u8; 21] = b"`1234567890-=[]\\;',./";
const SHIFTED: &[u8; 21] = b"~!@#$%^&*()_+{}|:\"<>?";

impl KeyEvent {
    /// A press of `key`. A capital letter stands for its key with Shift, and the character of
    /// Enter, Tab, Backspace or Escape for that key.
    pub fn new(key: Key, modifiers: Modifiers) -> Self {
        let (key, modifiers) = match key {
            Key::Char('\r' | '\n') => (Key::Enter, modifiers),
            Key::Char('\t') => (Key::Tab, modifiers),
            Key::Char('\x08' | '\x7f') => (Key::Backspace, modifiers),
            Key::Char('\x1b') => (Key::Escape, modifiers),
            Key::Char(letter) => match small(letter) {
                Some(small) => (Key::Char(small), modifiers | Modifiers::SHIFT),
                None => (key, modifiers),
            },
            _ => (key, modifiers),
        };
        let action = KeyAction::Press;
        Self { key, modifiers, action, text: None, shifted: None, base_layout: None }
    }

    /// Makes it a repeat or a release.
    pub fn action(self, action: KeyAction) -> Self {
        Self { action, ..self }
    }

    /// Gives the text that the user's layout makes of the key, before Control or Alt change it.
    /// Without this, the key types its own character as on a US keyboard. A dead key has empty
    /// text.
    pub fn text(self, text: &str) -> Self {
        Self { text: Some(text.into()), ..self }
    }

    /// Gives what the key types with Shift in the user's layout.
    pub fn shifted(self, character: char) -> Self {
        Self { shifted: Some(character), ..self }
    }

    /// Gives the key that has this one's place on a US keyboard, so that shortcuts such as
    /// Control-C work in any layout.
    pub fn base_layout(self, character: char) -> Self {
        Self { base_layout: Some(character), ..self }
    }

    pub(crate) fn has(&self, modifiers: Modifiers) -> bool {
        self.modifiers.contains(modifiers)
    }

    /// The same action and modifiers on another key.
    pub(crate) fn moved_to(&self, key: Key) -> Self {
        Self::new(key, self.modifiers).action(self.action)
    }

    /// The key that has this one's place on a US keyboard.
    pub(crate) fn physical_key(&self) -> Key {
        match (self.key, self.base_layout) {
            (Key::Char(_), Some(base)) => Key::Char(base),
            (key, _) => key,
        }
    }

    /// The modifiers with the event's own effect. Toolkits differ on whether the press of a
    /// modifier key already shows it as held.
    pub(crate) fn modifiers_after(&self) -> Modifiers {
        match (self.key, self.action) {
            (Key::Modifier(key), KeyAction::Press) => self.modifiers | key.modifier(),
            _ => self.modifiers,
        }
    }

    /// What a character key types with Shift.
    pub(crate) fn shifted_character(&self) -> Option<char> {
        let Key::Char(own) = self.key else { return None };
        let typed = self.text.as_deref().and_then(only_character);
        let typed = typed.filter(|_| self.has(Modifiers::SHIFT) && !self.has(Modifiers::CAPS_LOCK));
        let symbol =
            UNSHIFTED.iter().position(|&key| char::from(key) == own).map(|at| SHIFTED[at].into());
        self.shifted.or(typed).or(symbol).or(capital(own)).filter(|one| !one.is_control())
    }

    /// The text that the key types, whatever Control and Alt do. It holds no controls.
    pub(crate) fn typed(&self) -> String {
        let shift = self.has(Modifiers::SHIFT);
        let mut text = match (&self.text, self.key) {
            (Some(text), _) if !text.contains(char::is_control) => text.clone(),
            (_, Key::Char(own)) => {
                let locked = self.has(Modifiers::CAPS_LOCK) && own.is_alphabetic();
                self.shifted_character().filter(|_| shift != locked).unwrap_or(own).into()
            }
            (_, Key::Keypad(key)) => key.symbol().into_iter().map(char::from).collect(),
            _ => String::new(),
        };
        text.retain(|character| !character.is_control());
        text
    }
}

pub(crate) fn only_character(text: &str) -> Option<char> {
    text.chars().next().filter(|first| first.len_utf8() == text.len())
}

/// The small letter of which `letter` is the capital.
pub(crate) fn small(letter: char) -> Option<char> {
    letter.to_lowercase().next().filter(|&small| small != letter && capital(small) == Some(letter))
}

pub(crate) fn capital(letter: char) -> Option<char> {
    let mut capitals = letter.to_uppercase();
    capitals.next().filter(|_| capitals.len() == 0)
}
