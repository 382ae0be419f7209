//! The choice among the keyboard's encodings.

use alloc::vec::Vec;
use core::fmt::Display;

use super::{Keyboard, OTHER_KEYS, Stroke};
use crate::input::{KeyAction, KeyEvent};
use crate::key::{Key, Keypad};
use crate::level::VT420;
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::host::{Host, Introducer};
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::setting::Setting;

/// A rate of DECARR up to this one means that keys do not repeat.
const NO_REPEAT: u16 = 5;

/// Makes bytes of keys and text. It reads the terminal, and can change only the line to the host.
pub(crate) struct Encoder<'a> {
    pub keyboard: &'a Keyboard,
    pub setup: &'a Setup,
    pub charsets: &'a Charsets,
    pub page: &'a Page,
    pub host: &'a mut Host,
}

impl Encoder<'_> {
    pub(super) fn key_sequence(&self, introducer: Introducer, body: impl Display) -> Vec<u8> {
        self.host.wire().key_sequence(introducer, body)
    }

    /// What a key sends, once the locks and the second group have had their say.
    pub fn encode_key(&self, event: &KeyEvent) -> Stroke {
        if event.action == KeyAction::Repeat && !self.repeats(event.key) {
            return Stroke::default();
        } else if self.setup.is(Mode::KeyPosition) && self.setup.level() >= VT420 {
            return self.key_position(event).unwrap_or_default().into();
        }
        self.programmed_key(event).unwrap_or_else(|| {
            let event = &self.after_copying(event);
            self.kitty_key(event).unwrap_or_else(|| self.legacy_key(event)).into()
        })
    }

    /// DECARM and DECARR. DEC's Return and Escape never repeat (STD 070).
    fn repeats(&self, key: Key) -> bool {
        self.setup.is(Mode::AutoRepeat)
            && self.setup.settings().value(Setting::AutoRepeatRate) > NO_REPEAT
            && (self.setup.is_xterm() || !matches!(key, Key::Enter | Key::Escape))
    }

    /// What a key sends on a VT52, a VT520 or xterm.
    pub fn legacy_key(&self, event: &KeyEvent) -> Vec<u8> {
        match event.key {
            _ if event.action == KeyAction::Release => Vec::new(),
            Key::Char(_) | Key::Enter | Key::Tab | Key::Backspace | Key::Escape => {
                self.modified_other_key(event).unwrap_or_else(|| self.main_key(event))
            }
            Key::Keypad(key) => self.keypad_key(key, event),
            Key::NumLock if self.setup.has_dec_keypad() => self.keypad_key(Keypad::Pf(1), event),
            key => self.function_key(key, event.modifiers.held()),
        }
    }

    /// XTQMODKEYS. The keyboard, the cursor keys, the function keys and the keypad, which are 0 to
    /// 3, are modified in xterm's default ways.
    pub fn report_key_modifiers(&mut self, resource: u16) {
        let value = match resource {
            0 | 3 => 0,
            1 | 2 => 2,
            OTHER_KEYS => self.keyboard.modify_other_keys,
            _ => return,
        };
        self.host.csi(format_args!(">{resource};{value}m"));
    }
}
