//! The keys that send sequences on a VT52, a VT520 or xterm: the cursor keys, the editing keys,
//! the top row and the keypad.

use alloc::vec;
use alloc::vec::Vec;

use super::Encoder;
use super::main_keys::{BS, ESC};
use crate::input::{KeyEvent, Modifiers};
use crate::key::{Key, Keypad};
use crate::level::VT100;
use crate::mode::Mode;
use crate::parts::host::Introducer::{self, Csi, Ss3};
use crate::setting::Setting;

/// The number in `CSI number ~` of F1 to F20. The gaps are those between the LK201's groups.
pub(super) const FUNCTION_CODES: [u8; 20] =
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/// The final of PF1 to PF4.
fn pf_letter(number: u8) -> char {
    (b'P' + number - 1).into()
}

impl Encoder<'_> {
    pub fn function_key(&self, key: Key, held: Modifiers) -> Vec<u8> {
        match key {
            Key::Left => self.arrow_key('D', 7, held),
            Key::Down => self.arrow_key('B', 8, held),
            Key::Up => self.arrow_key('A', 9, held),
            Key::Right => self.arrow_key('C', 10, held),
            Key::End if self.setup.is_xterm() => self.cursor_key('F', held),
            Key::Home if self.setup.is_xterm() => self.cursor_key('H', held),
            Key::Find | Key::Home => self.editing_key(1, held),
            Key::Insert => self.editing_key(2, held),
            Key::Delete => self.editing_key(3, held),
            Key::Select | Key::End => self.editing_key(4, held),
            Key::PageUp => self.editing_key(5, held),
            Key::PageDown => self.editing_key(6, held),
            // Break is F5 on DEC's keyboard, and Pause on a PC's.
            Key::F(5) | Key::Pause if held == Modifiers::CONTROL && !self.setup.is_xterm() => {
                self.keyboard.answerback.clone()
            }
            Key::F(n @ 1..=4) => self.local_function_key(n, held),
            Key::F(n @ 11..=13) if self.has_vt100_keys() && held == Modifiers::NONE => {
                vec![[ESC, BS, b'\n'][usize::from(n - 11)]]
            }
            Key::F(n @ 5..=20) => self.numbered_key(FUNCTION_CODES[usize::from(n - 1)], held),
            Key::F(n @ 21..=35) if self.setup.is_xterm() => self.numbered_key(n + 21, held),
            Key::Menu => self.function_key(Key::F(16), held),
            _ => Vec::new(),
        }
    }

    /// A VT100 has no editing keys and no top row, and F11 to F13 stand in for keys that it has.
    fn has_vt100_keys(&self) -> bool {
        self.setup.is_vt52() || (self.setup.level() == VT100 && !self.setup.is_xterm())
    }

    /// On a VT520 an arrow has a `number` for use with Alt, and Control keeps it from the host.
    fn arrow_key(&self, letter: char, number: u8, held: Modifiers) -> Vec<u8> {
        match held {
            _ if self.setup.is_xterm() => self.cursor_key(letter, held),
            _ if held.contains(Modifiers::ALT) && !self.has_vt100_keys() => {
                self.numbered_key(number, held.without(Modifiers::SHIFT))
            }
            _ if held.contains(Modifiers::CONTROL) => Vec::new(),
            _ => self.cursor_key(letter, held),
        }
    }

    /// A VT520 ignores Shift here, and keeps Control with Prev and Next for panning.
    fn editing_key(&self, number: u8, held: Modifiers) -> Vec<u8> {
        match held.without(Modifiers::SHIFT) {
            _ if self.setup.is_xterm() => self.numbered_key(number, held),
            Modifiers::CONTROL if number >= 5 => Vec::new(),
            held => self.numbered_key(number, held),
        }
    }

    /// DECLFKC. The local functions of F1 to F4 are a frontend's, so by default the keys stand in
    /// for PF1 to PF4, as in xterm.
    fn local_function_key(&self, number: u8, held: Modifiers) -> Vec<u8> {
        match self.setup.settings().entry(Setting::LocalFunctionKeys, number.into()) {
            None | Some([_, 0]) => self.lettered_key(Ss3, pf_letter(number), held),
            Some([_, 2]) if !held.intersects(Modifiers::SHIFT | Modifiers::CONTROL) => {
                self.numbered_key(FUNCTION_CODES[usize::from(number - 1)], held)
            }
            Some(_) => Vec::new(),
        }
    }

    /// DECCKM.
    fn cursor_key(&self, letter: char, held: Modifiers) -> Vec<u8> {
        let introducer = if self.setup.is(Mode::ApplicationCursorKeys) { Ss3 } else { Csi };
        self.lettered_key(introducer, letter, held)
    }

    fn lettered_key(&self, introducer: Introducer, letter: char, held: Modifiers) -> Vec<u8> {
        match held.parameter() {
            _ if self.setup.is_vt52() => vec![ESC, letter as u8],
            parameter @ 2.. if self.setup.is_xterm() => {
                self.key_sequence(Csi, format_args!("1;{parameter}{letter}"))
            }
            _ => self.key_sequence(introducer, letter),
        }
    }

    /// DECFNK.
    fn numbered_key(&self, number: u8, held: Modifiers) -> Vec<u8> {
        match held.parameter() {
            _ if self.has_vt100_keys() => Vec::new(),
            1 => self.key_sequence(Csi, format_args!("{number}~")),
            parameter => self.key_sequence(Csi, format_args!("{number};{parameter}~")),
        }
    }

    /// As in xterm, Num Lock overrides application mode, which most programs set without caring.
    pub(super) fn keypad_key(&self, key: Keypad, event: &KeyEvent) -> Vec<u8> {
        let key = if self.setup.has_dec_keypad() { on_dec_keypad(key) } else { key };
        let overridden = self.setup.is_xterm() && event.has(Modifiers::NUM_LOCK);
        let held = event.modifiers.held();
        match (key, key.symbol()) {
            (_, Some(symbol)) if self.setup.is(Mode::ApplicationKeypad) && !overridden => {
                self.application_key(symbol, held)
            }
            (Keypad::Enter, _) => self.enter_key(),
            (_, Some(_)) => self.encode_text(&event.typed()),
            (Keypad::Pf(number @ 1..=4), _) => self.lettered_key(Ss3, pf_letter(number), held),
            (Keypad::Begin, _) if self.setup.is_xterm() => self.cursor_key('E', held),
            _ => key.twin().map_or_else(Vec::new, |twin| self.function_key(twin, held)),
        }
    }

    /// DECKPAM: the key that would type `symbol`.
    pub fn application_key(&self, symbol: u8, held: Modifiers) -> Vec<u8> {
        let letter = if symbol == b'=' { 'X' } else { char::from(symbol + 0x40) };
        match held.parameter() {
            _ if self.setup.is_vt52() => vec![ESC, b'?', letter as u8],
            parameter @ 2.. if self.setup.is_xterm() => {
                self.key_sequence(Ss3, format_args!("{parameter}{letter}"))
            }
            _ => self.key_sequence(Ss3, letter),
        }
    }
}

fn on_dec_keypad(key: Keypad) -> Keypad {
    match key {
        Keypad::Divide => Keypad::Pf(2),
        Keypad::Multiply => Keypad::Pf(3),
        Keypad::Add => Keypad::Separator,
        _ => key.with_num_lock(),
    }
}
