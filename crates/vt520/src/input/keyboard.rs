//! The choice among the keyboard's encodings, and sending what a key makes.

use alloc::vec::Vec;
use core::fmt::Display;

use super::main_keys::ESC;
use super::station::Layout;
use super::{KeyAction, KeyEvent};
use crate::event::Event;
use crate::key::{Key, Keypad};
use crate::level::VT420;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::state::{Direction, Emulator, Introducer, Stroke};
use crate::syntax::Sequence;

/// The resource of XTMODKEYS that is modifyOtherKeys.
const OTHER_KEYS: u16 = 4;
/// A rate of DECARR up to this one means that keys do not repeat.
const NO_REPEAT: u16 = 5;

/// The 8-bit controls that can start what a key sends.
const SS3: u8 = Introducer::Ss3 as u8;
const DCS: u8 = Introducer::Dcs as u8;
const CSI: u8 = Introducer::Csi as u8;
const APC: u8 = Introducer::Apc as u8;

impl Emulator {
    /// Does what a key does in the terminal itself, and gives what it sends.
    pub fn strike(&mut self, event: &KeyEvent) -> Stroke {
        self.release_lock(event);
        if self.pan_by_key(event) {
            self.click_for(event, true);
            return Stroke::default();
        }
        let mut event = event.clone();
        self.apply_locks(&mut event);
        self.apply_second_group(&mut event);
        let stroke = self.encode_key(&event);
        let sends = !stroke.bytes.is_empty() && !self.is(Mode::KeyboardLocked);
        self.click_for(&event, sends || event.key == Key::CapsLock);
        // The margin bell is for typing, which a key that sends a sequence is not (STD 070).
        let types = sends
            && event.action != KeyAction::Release
            && !matches!(stroke.bytes[0], ESC | SS3 | DCS | CSI | APC);
        self.keyboard.margin_bell_is_armed |= types && self.is_audible(Setting::MarginBellVolume);
        stroke
    }

    /// A key clicks as it goes down or repeats, if it has an effect (STD 070). A VT520 clicks from
    /// the start, but here the volume must have been set, or every key would raise an event.
    fn click_for(&mut self, event: &KeyEvent, has_effect: bool) {
        let volume = Setting::KeyClickVolume;
        let is_on = self.settings.is_changed(volume) && self.is_audible(volume);
        if is_on && has_effect && event.action != KeyAction::Release {
            self.events.push(Event::KeyClick);
        }
    }

    fn encode_key(&self, event: &KeyEvent) -> Stroke {
        if event.action == KeyAction::Repeat && !self.repeats(event.key) {
            return Stroke::default();
        } else if self.is(Mode::KeyPosition) && self.level >= VT420 {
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
            && self.settings.value(Setting::AutoRepeatRate) > NO_REPEAT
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
        if self.has_pc_keyboard() { Layout::Pc } else { Layout::Vt }
    }

    /// Queues a stroke for the host, unless the keyboard is locked. Says whether it sent anything,
    /// and whether the screen is to get it too.
    pub fn transmit(&mut self, stroke: &Stroke) -> (bool, bool) {
        if self.is(Mode::KeyboardLocked) || stroke.bytes.is_empty() {
            return (false, false);
        }
        if stroke.direction != Direction::Local {
            self.output.input(&stroke.bytes);
            self.note_command_start();
        }
        let echoes = stroke.direction == Direction::Normal && self.echoes_locally();
        (true, echoes || stroke.direction == Direction::Local)
    }

    /// XTMODKEYS. Only modifyOtherKeys can be changed, and no parameter at all resets it.
    pub fn set_key_modifiers(&mut self, s: &Sequence) {
        if s.given(0).is_none_or(|resource| resource == OTHER_KEYS) {
            self.keyboard.modify_other_keys = s.get(1).min(2) as u8;
        }
    }

    /// `CSI > Pp n`, which switches a resource of XTMODKEYS off.
    pub fn disable_key_modifiers(&mut self, resource: u16) {
        if resource == OTHER_KEYS {
            self.keyboard.modify_other_keys = 0;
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
        self.output.csi(format_args!(">{resource};{value}m"));
    }
}
