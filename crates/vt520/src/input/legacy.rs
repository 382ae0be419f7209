//! The keys of the VT52, the VT520 and xterm.

use alloc::vec;
use alloc::vec::Vec;
use core::fmt::Display;

use super::key::only_character;
use crate::emulator::Emulator;
use crate::report::Introducer;
use crate::{Key, KeyAction, KeyEvent, Keypad, Mode, Modifiers};

const BS: u8 = 0x08;
const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

/// The number in `CSI number ~` of F1 to F20. The gaps are those between the LK201's groups.
pub(super) const FUNCTION_CODES: [u8; 20] =
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/// What a character sends with Control, as on a VT520.
fn control_code(character: char) -> Option<u8> {
    Some(match u8::try_from(character).ok()? {
        letter @ b'@'..=b'~' => letter & 0x1f,
        b' ' | b'2' => 0,
        digit @ b'3'..=b'7' => digit - b'3' + ESC,
        b'8' | b'?' => DEL,
        b'/' => 0x1f,
        _ => return None,
    })
}

impl Emulator {
    pub fn legacy_key(&self, event: &KeyEvent) -> Vec<u8> {
        if event.action == KeyAction::Release {
            return Vec::new();
        }
        let modifiers = event.modifiers.held();
        match event.key {
            Key::Char(_) | Key::Enter | Key::Tab | Key::Backspace | Key::Escape => {
                self.modified_other_key(event).unwrap_or_else(|| self.ordinary_key(event))
            }
            Key::Up => self.cursor_key('A', modifiers),
            Key::Down => self.cursor_key('B', modifiers),
            Key::Right => self.cursor_key('C', modifiers),
            Key::Left => self.cursor_key('D', modifiers),
            Key::Keypad(Keypad::Begin) if self.is_xterm() => self.cursor_key('E', modifiers),
            Key::End if self.is_xterm() => self.cursor_key('F', modifiers),
            Key::Home if self.is_xterm() => self.cursor_key('H', modifiers),
            Key::Find | Key::Home => self.numbered_key(1, modifiers),
            Key::Insert => self.numbered_key(2, modifiers),
            Key::Delete => self.numbered_key(3, modifiers),
            Key::Select | Key::End => self.numbered_key(4, modifiers),
            Key::PageUp => self.numbered_key(5, modifiers),
            Key::PageDown => self.numbered_key(6, modifiers),
            Key::F(n @ 1..=4) => self.lettered_key(Introducer::Ss3, (b'O' + n).into(), modifiers),
            Key::F(n @ 5..=20) => self.numbered_key(FUNCTION_CODES[usize::from(n - 1)], modifiers),
            Key::F(n @ 21..=35) if self.is_xterm() => self.numbered_key(n + 21, modifiers),
            Key::Menu => self.numbered_key(29, modifiers),
            Key::Keypad(key) => self.keypad_key(key, event),
            _ => Vec::new(),
        }
    }

    pub(super) fn key_sequence(&self, introducer: Introducer, body: impl Display) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.output.wire.sequence(&mut bytes, introducer, body);
        bytes
    }

    fn cursor_key(&self, letter: char, modifiers: Modifiers) -> Vec<u8> {
        let application = self.is(Mode::ApplicationCursorKeys);
        self.lettered_key(
            if application { Introducer::Ss3 } else { Introducer::Csi },
            letter,
            modifiers,
        )
    }

    fn lettered_key(&self, introducer: Introducer, letter: char, modifiers: Modifiers) -> Vec<u8> {
        match modifiers.parameter() {
            _ if self.is_vt52() => vec![ESC, letter as u8],
            parameter @ 2.. if self.is_xterm() => {
                self.key_sequence(Introducer::Csi, format_args!("1;{parameter}{letter}"))
            }
            _ => self.key_sequence(introducer, letter),
        }
    }

    /// DECFNK. A VT100 has none of these keys, and F11 to F13 stand in for three that it has.
    fn numbered_key(&self, number: u8, modifiers: Modifiers) -> Vec<u8> {
        let is_vt100 = self.is_vt52() || (self.level == 1 && !self.is_xterm());
        match (number, modifiers.parameter()) {
            (23..=25, _) if is_vt100 => vec![[ESC, BS, b'\n'][usize::from(number - 23)]],
            _ if is_vt100 => Vec::new(),
            (_, 1) => self.key_sequence(Introducer::Csi, format_args!("{number}~")),
            (_, held) => self.key_sequence(Introducer::Csi, format_args!("{number};{held}~")),
        }
    }

    /// As in xterm, Num Lock overrides application mode, which most programs set without caring.
    fn keypad_key(&self, key: Keypad, event: &KeyEvent) -> Vec<u8> {
        let numeric = self.is_xterm() && event.has(Modifiers::NUM_LOCK);
        let symbol = key.symbol().filter(|_| self.is(Mode::ApplicationKeypad) && !numeric);
        let letter = symbol.map(|symbol| if symbol == b'=' { b'X' } else { symbol + 0x40 });
        match (letter, key.twin()) {
            (Some(letter), _) if self.is_vt52() => vec![ESC, b'?', letter],
            (Some(letter), _) => self.key_sequence(Introducer::Ss3, char::from(letter)),
            (None, Some(Key::Char(_))) => self.ordinary_key(event),
            (None, Some(twin)) => self.legacy_key(&KeyEvent::new(twin, event.modifiers)),
            (None, None) => Vec::new(),
        }
    }

    fn ordinary_key(&self, event: &KeyEvent) -> Vec<u8> {
        let control = event.has(Modifiers::CONTROL);
        let mut bytes = match event.key {
            Key::Enter if self.is(Mode::NewLine) => b"\r\n".into(),
            Key::Enter => vec![b'\r'],
            Key::Tab if event.has(Modifiers::SHIFT) && !self.is_vt52() => {
                self.key_sequence(Introducer::Csi, 'Z')
            }
            Key::Tab => vec![b'\t'],
            Key::Backspace => {
                vec![if self.is(Mode::BackspaceSendsBs) == control { DEL } else { BS }]
            }
            Key::Escape => vec![ESC],
            _ => match control_of(event).filter(|_| control) {
                Some(code) => vec![code],
                None => self.encode_text(&event.typed()),
            },
        };
        if (event.has(Modifiers::ALT) || event.has(Modifiers::META)) && self.is_xterm() {
            match bytes[..] {
                [] => {}
                _ if self.is(Mode::MetaSendsEscape) => bytes.insert(0, ESC),
                [ascii @ ..0x80] if self.is(Mode::MetaSetsHighBit) => {
                    bytes.clear();
                    self.output.wire.text(&mut bytes, char::from(ascii | 0x80));
                }
                _ => {}
            }
        }
        bytes
    }

    /// modifyOtherKeys. Level 1 takes the combinations that have no code of their own, and level 2
    /// all but Shift with a digit or a symbol.
    fn modified_other_key(&self, event: &KeyEvent) -> Option<Vec<u8>> {
        let held = event.modifiers.held();
        let code = match event.key {
            Key::Enter => '\r',
            Key::Tab => '\t',
            Key::Backspace if self.is(Mode::BackspaceSendsBs) => BS.into(),
            Key::Backspace => DEL.into(),
            Key::Escape => ESC.into(),
            _ => only_character(&event.typed())?,
        };
        let applies = match (self.keyboard.modify_other_keys, event.key) {
            _ if held.parameter() == 1 || self.is_vt52() => false,
            (_, Key::Tab) if held == Modifiers::SHIFT => false,
            (1, Key::Enter | Key::Tab) => held != Modifiers::ALT,
            (1, Key::Char(_)) => event.has(Modifiers::CONTROL) && control_of(event).is_none(),
            (2, Key::Char(_)) => held != Modifiers::SHIFT || matches!(code, ' ' | '@'..='~'),
            (2, Key::Backspace) => held != Modifiers::CONTROL,
            (level, _) => level == 2,
        };
        let (held, code) = (held.parameter(), u32::from(code));
        applies.then(|| self.key_sequence(Introducer::Csi, format_args!("27;{held};{code}~")))
    }
}

/// The control code of a key, which in a layout of other letters is that of its place.
fn control_of(event: &KeyEvent) -> Option<u8> {
    let typed = only_character(&event.typed())?;
    control_code(if typed.is_ascii() { typed } else { event.base_layout? })
}
