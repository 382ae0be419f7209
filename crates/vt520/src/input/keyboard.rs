//! The keyboard's state, and the choice among its encodings.

use alloc::string::String;
use alloc::vec::Vec;

use super::kitty::KittyFlags;
use super::programmed::ProgrammedKeys;
use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::report::Introducer;
use crate::{Encoding, KeyAction, KeyEvent, Mode, Setting};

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
        let repeats = self.is(Mode::AutoRepeat) && self.settings.value(Setting::AutoRepeatRate) > 5;
        if event.action == KeyAction::Repeat && !repeats {
            return Stroke::default();
        }
        self.programmed_key(event).unwrap_or_else(|| {
            let event = &self.keyboard.programmed.default_of(event);
            self.kitty_key(event).unwrap_or_else(|| self.legacy_key(event)).into()
        })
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

    /// Text in the national set, the user-preferred set or UTF-8. What the set lacks is left out.
    pub fn encode_text(&self, text: &str) -> Vec<u8> {
        let (national, preferred) = (self.national_set(), self.repertoire.preferred);
        if national.is_none() && self.encoding == Encoding::Utf8 {
            return text.into();
        }
        let has_eight_bits = self.level > 1 && !self.is_vt52();
        let encode = |character: char| match national {
            _ if character.is_ascii_control() => Some(character as u8),
            Some(set) => set.encode(character),
            None if character.is_ascii() => Some(character as u8),
            None => preferred.encode(character).filter(|_| has_eight_bits).map(|code| code | 0x80),
        };
        text.chars().filter_map(encode).collect()
    }

    /// Pasted text. Each line ends in CR, as if typed. No other control but the tab gets through,
    /// so the text can neither close its bracket nor pose as a key.
    pub fn encode_paste(&self, text: &str) -> Vec<u8> {
        let mut text: String = text.replace("\r\n", "\r").replace('\n', "\r");
        text.retain(|character| !character.is_control() || matches!(character, '\r' | '\t'));
        let (wire, mut bytes) = (self.output.wire, Vec::new());
        let bracketed = self.is(Mode::BracketedPaste) && !text.is_empty();
        if bracketed {
            wire.sequence(&mut bytes, Introducer::Csi, "200~");
        }
        bytes.extend(self.encode_text(&text));
        if bracketed {
            wire.sequence(&mut bytes, Introducer::Csi, "201~");
        }
        bytes
    }

    /// XTMODKEYS. Only modifyOtherKeys can be changed, and no parameter at all resets it.
    pub fn set_key_modifiers(&mut self, s: &Sequence) {
        if s.given(0).is_none_or(|resource| resource == OTHER_KEYS) {
            self.keyboard.modify_other_keys = s.get(1).min(2) as u8;
        }
    }

    /// XTQMODKEYS. The cursor and function keys are modified in xterm's default way, which is 2.
    pub fn report_key_modifiers(&mut self, resource: u16) {
        let value = match resource {
            0 => 0,
            1 | 2 => 2,
            OTHER_KEYS => self.keyboard.modify_other_keys,
            _ => return,
        };
        self.output.csi(format_args!(">{resource};{value}m"));
    }
}
