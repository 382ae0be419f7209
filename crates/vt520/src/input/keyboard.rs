//! The keyboard's state, and the choice among its encodings.

use alloc::vec::Vec;
use core::fmt::Display;

use super::kitty::KittyFlags;
use super::programmed::ProgrammedKeys;
use super::station::Layout;
use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::report::Introducer;
use crate::{Key, KeyAction, KeyEvent, Keypad, Mode, Setting};

/// The resource of XTMODKEYS that is modifyOtherKeys.
const OTHER_KEYS: u16 = 4;

#[derive(Clone, Debug, Default)]
pub(crate) struct Keyboard {
    pub answerback: Vec<u8>,
    pub leds: u8,
    /// xterm's modifyOtherKeys, from 0 to 2.
    pub modify_other_keys: u8,
    /// The kitty flags of the main screen and of the alternate one.
    pub(super) kitty: [KittyFlags; 2],
    pub programmed: ProgrammedKeys,
}

impl Keyboard {
    pub fn new(answerback: &[u8]) -> Self {
        Self { answerback: answerback.into(), ..Self::default() }
    }
}

/// Where the bytes of a key go. The numbers are those of DECUDK and DECPFK.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    /// To the host, and with local echo to the screen too.
    #[default]
    Normal = 0,
    Local = 1,
    Remote = 2,
}

/// What a key sends.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stroke {
    pub bytes: Vec<u8>,
    pub(super) direction: Direction,
}

impl From<Vec<u8>> for Stroke {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, direction: Direction::Normal }
    }
}

impl Emulator {
    pub fn encode_key(&self, event: &KeyEvent) -> Stroke {
        if event.action == KeyAction::Repeat && !self.repeats(event.key) {
            return Stroke::default();
        } else if self.is(Mode::KeyPosition) && self.level >= 4 {
            return self.key_position(event).unwrap_or_default().into();
        }
        self.programmed_key(event).unwrap_or_else(|| {
            let event = &self.after_copying(event);
            self.kitty_key(event).unwrap_or_else(|| self.legacy_key(event)).into()
        })
    }

    /// DECARM and DECARR. DEC's Return and Escape never repeat (STD 070).
    fn repeats(&self, key: Key) -> bool {
        self.is(Mode::AutoRepeat)
            && self.settings.value(Setting::AutoRepeatRate) > 5
            && (self.is_xterm() || !matches!(key, Key::Enter | Key::Escape))
    }

    /// What a key sends on a VT52, a VT520 or xterm.
    pub fn legacy_key(&self, event: &KeyEvent) -> Vec<u8> {
        match event.key {
            _ if event.action == KeyAction::Release => Vec::new(),
            Key::Char(_) | Key::Enter | Key::Tab | Key::Backspace | Key::Escape => {
                self.modified_other_key(event).unwrap_or_else(|| self.main_key(event))
            }
            Key::Keypad(key) => self.keypad_key(key, event),
            Key::NumLock if self.has_dec_keypad() => self.keypad_key(Keypad::Pf(1), event),
            key => self.function_key(key, event.modifiers.held()),
        }
    }

    pub(super) fn key_sequence(&self, introducer: Introducer, body: impl Display) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.output.wire.sequence(&mut bytes, introducer, body);
        bytes
    }

    /// DECKBD.
    pub(super) fn layout(&self) -> Layout {
        if self.settings.value(Setting::Keyboard) == 2 { Layout::Pc } else { Layout::Vt }
    }

    /// Queues a stroke for the host, unless the keyboard is locked. Says whether it sent anything,
    /// and whether the screen is to get it too.
    pub fn transmit(&mut self, stroke: &Stroke) -> (bool, bool) {
        if self.is(Mode::KeyboardLocked) || stroke.bytes.is_empty() {
            return (false, false);
        }
        if stroke.direction != Direction::Local {
            self.output.input(&stroke.bytes);
        }
        let echoes = stroke.direction == Direction::Normal && !self.is(Mode::SendReceive);
        (true, echoes || stroke.direction == Direction::Local)
    }

    /// XTMODKEYS. Only modifyOtherKeys can be changed, and no parameter at all resets it.
    pub fn set_key_modifiers(&mut self, s: &Sequence) {
        if s.given(0).is_none_or(|resource| resource == OTHER_KEYS) {
            self.keyboard.modify_other_keys = s.get(1).min(2) as u8;
        }
    }

    /// XTQMODKEYS. The keyboard, the cursor keys, the function keys and the keypad, which are 0 to 3,
    /// are modified in xterm's default ways.
    pub fn report_key_modifiers(&mut self, resource: u16) {
        let value = match resource {
            0 | 3 => 0,
            1 | 2 => 2,
            OTHER_KEYS => self.keyboard.modify_other_keys,
            _ => return,
        };
        self.output.csi(format_args!(">{resource};{value}m"));
    }
}
