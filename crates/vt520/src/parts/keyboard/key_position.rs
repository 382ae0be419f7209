//! DECKPM: keys report where they are, not what they type.

use alloc::vec::Vec;

use super::Encoder;
use super::station::Layout;
use crate::input::{KeyAction, KeyEvent, Modifiers};
use crate::key::{Key, ModifierKey};
use crate::parts::host::Introducer;
use crate::setting::Setting;

/// The modifier keys as DECSMKR numbers them. In DECEKBD each has the bit of its number.
const LEFT_SHIFT: u16 = 1;
const RIGHT_SHIFT: u16 = 2;
const LOCK: u16 = 3;
const CONTROL: u16 = 4;
const LEFT_ALT: u16 = 5;

/// What DECSMKR can have a modifier key do, besides modifying.
const REPORTS: u16 = 2;
const DISABLED: u16 = 3;

fn modifier_number(key: Key) -> Option<u16> {
    match key {
        Key::Modifier(ModifierKey::LeftShift) => Some(LEFT_SHIFT),
        Key::Modifier(ModifierKey::RightShift) => Some(RIGHT_SHIFT),
        Key::CapsLock => Some(LOCK),
        Key::Modifier(ModifierKey::LeftControl | ModifierKey::RightControl) => Some(CONTROL),
        _ => None,
    }
}

impl Encoder<'_> {
    /// DECEKBD, with one keystroke in each report.
    pub(super) fn key_position(&self, event: &KeyEvent) -> Option<Vec<u8>> {
        let (row, column) = Layout::of(self.setup).station_of(event.physical_key())?.position?;
        let is_reported = match modifier_number(event.key) {
            Some(key) => self.modifier_use(key) == REPORTS && event.action != KeyAction::Repeat,
            None => event.action != KeyAction::Release,
        };
        let state = self.modifier_state(event);
        is_reported.then(|| {
            self.key_sequence(Introducer::Apc, format_args!(":{row}{column:02}{state:02X}"))
        })
    }

    /// An event does not say which of two modifier keys is held, so it is taken to be the left,
    /// unless the event is that of the right one.
    fn modifier_state(&self, event: &KeyEvent) -> u8 {
        let is_right = modifier_number(event.key) == Some(RIGHT_SHIFT);
        let right_is_down = is_right && event.action == KeyAction::Press;
        let keys = [
            (Modifiers::SHIFT, if right_is_down { RIGHT_SHIFT } else { LEFT_SHIFT }),
            (Modifiers::CAPS_LOCK, LOCK),
            (Modifiers::CONTROL, CONTROL),
            (Modifiers::ALT, LEFT_ALT),
        ];
        let counts = |&(modifier, key): &(Modifiers, u16)| {
            event.modifiers_after().contains(modifier) && self.modifier_use(key) != DISABLED
        };
        keys.into_iter().filter(counts).map(|(_, key)| 1 << (key - 1)).sum()
    }

    /// DECSMKR.
    fn modifier_use(&self, key: u16) -> u16 {
        self.setup.settings().entry(Setting::ModifierKeyReporting, key).map_or(0, |entry| entry[1])
    }
}
