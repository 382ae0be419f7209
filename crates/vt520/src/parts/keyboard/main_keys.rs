//! The main array of a VT520 or of xterm: characters, Enter, Tab, Backspace and Escape.

use alloc::vec;
use alloc::vec::Vec;

use super::Encoder;
use super::station::Layout;
use crate::input::{KeyEvent, Modifiers, only_character};
use crate::key::Key;
use crate::mode::Mode;
use crate::parts::host::Introducer;

pub(super) const BS: u8 = 0x08;
const CAN: u8 = 0x18;
pub(super) const ESC: u8 = 0x1b;
const DEL: u8 = 0x7f;

/// What a character sends with Control on a DEC keyboard (STD 070). A key's two characters are
/// alike, since Shift makes no difference.
pub(super) fn dec_control_code(character: char) -> Option<u8> {
    Some(match u8::try_from(character).ok()? {
        b'`' | b'~' => 0x1e,
        b'/' | b'?' => 0x1f,
        b' ' | b'2' => 0,
        digit @ b'3'..=b'7' => digit - b'3' + ESC,
        b'8' => DEL,
        letter @ b'@'..=b'}' => letter & 0x1f,
        _ => return None,
    })
}

fn xterm_control_code(character: char) -> Option<u8> {
    match character {
        '`' => Some(0),
        '?' => Some(DEL),
        _ => dec_control_code(character),
    }
}

/// The character that Control acts on, which in a layout of other letters is that of its place.
fn controlled_character(event: &KeyEvent) -> Option<char> {
    let typed = only_character(&event.typed()).filter(char::is_ascii);
    typed.or(event.base_layout)
}

impl Encoder<'_> {
    pub(super) fn main_key(&self, event: &KeyEvent) -> Vec<u8> {
        let bytes = match event.key {
            Key::Tab if event.has(Modifiers::SHIFT) && self.has_back_tab() => {
                return self.key_sequence(Introducer::Csi, 'Z');
            }
            Key::Tab => vec![b'\t'],
            Key::Enter => self.enter_key(),
            Key::Backspace => vec![self.backspace_code(event)],
            Key::Escape => vec![ESC],
            _ if event.has(Modifiers::CONTROL) => self.control_key(event),
            _ => self.encode_text(&event.typed()),
        };
        let meta =
            self.setup.is_xterm() && event.modifiers.intersects(Modifiers::ALT | Modifiers::META);
        if meta { self.with_meta(bytes) } else { bytes }
    }

    pub(super) fn enter_key(&self) -> Vec<u8> {
        if self.setup.is(Mode::NewLine) { b"\r\n".into() } else { b"\r".into() }
    }

    /// DEC's own keyboard sends a plain tab with Shift.
    fn has_back_tab(&self) -> bool {
        !self.setup.is_vt52() && (self.setup.is_xterm() || Layout::of(self.setup) == Layout::Pc)
    }

    /// DECBKM. With Control, xterm sends the other of the two codes.
    fn backspace_code(&self, event: &KeyEvent) -> u8 {
        let control = event.has(Modifiers::CONTROL);
        match self.setup.is(Mode::BackspaceSendsBs) != control {
            _ if control && !self.setup.is_xterm() => CAN,
            true => BS,
            false => DEL,
        }
    }

    /// A key without a control code types its text in xterm, and is dead on a VT520.
    fn control_key(&self, event: &KeyEvent) -> Vec<u8> {
        let character = controlled_character(event);
        if self.setup.is_xterm() {
            let code = character.and_then(xterm_control_code);
            return code.map_or_else(|| self.encode_text(&event.typed()), |code| vec![code]);
        }
        let unshifted = if let Key::Char(own) = event.key { dec_control_code(own) } else { None };
        unshifted.or(character.and_then(dec_control_code)).into_iter().collect()
    }

    fn with_meta(&self, mut bytes: Vec<u8>) -> Vec<u8> {
        match bytes[..] {
            [] => {}
            _ if self.setup.is(Mode::MetaSendsEscape) => bytes.insert(0, ESC),
            [ascii @ ..0x80] if self.setup.is(Mode::MetaSetsHighBit) => {
                bytes.clear();
                self.host.wire().text(&mut bytes, char::from(ascii | 0x80));
            }
            _ => {}
        }
        bytes
    }

    /// xterm's modifyOtherKeys: `CSI 27 ; modifiers ; character ~`.
    pub(super) fn modified_other_key(&self, event: &KeyEvent) -> Option<Vec<u8>> {
        let (level, parameter) = (self.keyboard.modify_other_keys, event.modifiers.parameter());
        if level == 0 || parameter == 1 || self.setup.is_vt52() {
            return None;
        }
        let character = match event.key {
            Key::Enter => '\r',
            Key::Tab => '\t',
            Key::Backspace => self.backspace_code(event).into(),
            Key::Escape => ESC.into(),
            _ => only_character(&event.typed())?,
        };
        let applies =
            if level == 1 { lacks_own_code(event) } else { is_modified(event, character) };
        let code = u32::from(character);
        applies.then(|| self.key_sequence(Introducer::Csi, format_args!("27;{parameter};{code}~")))
    }
}

/// Level 1 of modifyOtherKeys takes the combinations that have no well-known code.
fn lacks_own_code(event: &KeyEvent) -> bool {
    let (shift, control) = (event.has(Modifiers::SHIFT), event.has(Modifiers::CONTROL));
    match event.key {
        Key::Enter => shift || control,
        Key::Tab => control && !shift,
        Key::Char(_) => {
            // DEL for a question mark is xterm's own, and does not count as well known.
            let known = controlled_character(event).filter(|&character| character != '?');
            control && known.and_then(xterm_control_code).is_none()
        }
        _ => false,
    }
}

/// Level 2 takes all but the back tab, Control with Backspace, and Shift with some symbols.
fn is_modified(event: &KeyEvent, character: char) -> bool {
    match (event.key, event.modifiers.held()) {
        (Key::Tab, Modifiers::SHIFT) | (Key::Backspace, Modifiers::CONTROL) => false,
        (Key::Char(_), Modifiers::SHIFT) => matches!(character, ' ' | '@'..='~'),
        _ => true,
    }
}
