//! The controls that program keys. A definition that is not well formed ends its
//! string, and those before it stay.

use alloc::vec::Vec;

use super::Keyboard;
use super::function_keys::FUNCTION_CODES;
use super::key_memory::{CODES, Codes, Direction, Function, ProgrammedKeys, Stroke};
use super::programmed::SEND_STRING;
use super::station::Layout;
use crate::key::Key;
use crate::limits;
use crate::parts::setup::Setup;
use crate::syntax::Sequence;
use crate::text::{fields, from_hex, number};

/// Parameters of modifiers. An alphanumeric key has a function only with Alt.
const SHIFT: u8 = 2;
pub(super) const ALT: u8 = 3;

/// The first `N` parts of a definition, which slashes separate.
fn parts<const N: usize>(definition: &[u8]) -> [&[u8]; N] {
    let mut parts = fields(definition, b'/');
    core::array::from_fn(|_| parts.next().unwrap_or(b""))
}

fn read_function(kind: u16, string: &[u8], direction: &[u8]) -> Option<Function> {
    let directions = [Direction::Normal, Direction::Local, Direction::Remote];
    let direction = *directions.get(usize::from(number(direction)?))?;
    let bytes = if kind == SEND_STRING { from_hex(string)? } else { Vec::new() };
    Some(Function { number: kind, stroke: Stroke { bytes, direction } })
}

/// A function of DECPFK or DECPAK, whose string has a limit of its own.
fn read_limited_function(function: &[u8], string: &[u8], direction: &[u8]) -> Option<Function> {
    let function = if function.is_empty() { SEND_STRING } else { number(function)? };
    read_function(function, string, direction)
        .filter(|function| function.stroke.bytes.len() <= limits::KEY_STRING_BYTES)
}

/// Hex pairs, with a full stop for a code that is not defined. A minus marks a dead key, which a
/// frontend's layout deals with.
fn read_codes(text: &[u8]) -> Option<Codes> {
    let text: Vec<u8> = text.iter().copied().filter(|byte| !matches!(byte, b' ' | b'-')).collect();
    let (mut codes, mut rest) = (Codes::default(), text.as_slice());
    for code in &mut codes {
        match rest {
            [] => break,
            [b'.', after @ ..] => rest = after,
            _ => *code = from_hex(rest.split_off(..2)?)?.first().copied(),
        }
    }
    rest.is_empty().then_some(codes)
}

/// The modifiers of DECPFK and DECRQKD, for which 0 means 1.
pub(super) fn checked_modifiers(parameter: u16) -> Option<u8> {
    (parameter <= 8).then(|| parameter.max(1) as u8)
}

impl Keyboard {
    fn program(
        &mut self,
        data: &[u8],
        setup: &Setup,
        define: impl Fn(&mut Self, &[u8]) -> Option<()>,
    ) {
        if self.may_program_keys(setup) {
            let definitions = fields(data, b';').filter(|definition| !definition.is_empty());
            definitions.take(limits::STRING_ITEMS).try_for_each(|one| define(self, one));
        }
    }

    /// The key that a station acts as until it is programmed.
    pub(super) fn default_key(&self, station: u16, setup: &Setup) -> Option<Key> {
        let own = Layout::of(setup).key_at(station)?;
        Some(self.programmed.copies.get(&station).copied().unwrap_or(own))
    }

    pub(super) fn is_alphanumeric(&self, station: u16, setup: &Setup) -> Option<bool> {
        self.default_key(station, setup).map(|key| matches!(key, Key::Char(_)))
    }

    /// DECUDK. Unless told otherwise it clears the keys first, and locks them afterwards.
    pub fn define_user_keys(&mut self, s: &Sequence, data: &[u8], setup: &Setup) {
        let (keep, stay_unlocked, modifiers) = (s.get(0), s.get(1), s.get(2));
        if !self.may_program_keys(setup) || keep > 1 || stay_unlocked > 1 || modifiers > 4 {
            return;
        }
        let modifiers = if modifiers == 0 { SHIFT } else { modifiers as u8 };
        for code in FUNCTION_CODES.into_iter().filter(|_| keep == 0) {
            if let Some(station) = self.user_key_station(code.into(), setup) {
                self.programmed.functions.remove(&(station, modifiers));
            }
        }
        self.program(data, setup, |this, definition| {
            let [selector, string, direction] = parts(definition);
            let function = read_function(SEND_STRING, string, direction)?;
            // A key that no keyboard has is skipped.
            let Some(station) = this.user_key_station(number(selector)?, setup) else {
                return Some(());
            };
            let keys = &mut this.programmed;
            keys.functions.remove(&(station, modifiers));
            if string.is_empty() { Some(()) } else { keys.define((station, modifiers), function) }
        });
        self.programmed.locked = stay_unlocked == 0;
    }

    /// The station of the key of the top row that sends `CSI selector ~`.
    fn user_key_station(&self, selector: u16, setup: &Setup) -> Option<u16> {
        let (key, _) = (1..).zip(FUNCTION_CODES).find(|&(_, code)| u16::from(code) == selector)?;
        Layout::of(setup).station_of(Key::F(key)).map(|station| station.number)
    }

    /// DECPFK.
    pub fn program_function_keys(&mut self, data: &[u8], setup: &Setup) {
        self.program(data, setup, |this, definition| {
            let [station, modifiers, function, string, direction] = parts(definition);
            let station =
                number(station).filter(|&own| this.is_alphanumeric(own, setup) == Some(false))?;
            let chord = (station, checked_modifiers(number(modifiers)?)?);
            let function = read_limited_function(function, string, direction)?;
            this.programmed.define(chord, function)
        });
    }

    /// DECPAK.
    pub fn program_alphanumeric_keys(&mut self, data: &[u8], setup: &Setup) {
        self.program(data, setup, |this, definition| {
            let [station, codes, function, string, direction] = parts(definition);
            let station =
                number(station).filter(|&own| this.is_alphanumeric(own, setup) == Some(true))?;
            let codes = read_codes(codes)?;
            let with_alt = read_limited_function(function, string, direction)?;
            let keys = &mut this.programmed;
            keys.clear(station);
            (keys.free_bytes() >= CODES).then(|| keys.codes.insert(station, codes))?;
            if function.is_empty() { Some(()) } else { keys.define((station, ALT), with_alt) }
        });
    }

    /// DECCKD. A key that copies itself is back at its default.
    pub fn copy_key_defaults(&mut self, data: &[u8], setup: &Setup) {
        self.program(data, setup, |this, definition| {
            let [source, target] = parts(definition).map(number);
            let (source, target) = (Layout::of(setup).key_at(source?)?, target?);
            let is_own = Layout::of(setup).key_at(target)? == source;
            let keys = &mut this.programmed;
            keys.clear(target);
            keys.copies.remove(&target);
            if !is_own {
                (keys.free_bytes() > 0).then(|| keys.copies.insert(target, source))?;
            }
            Some(())
        });
    }

    /// DECPKA: 1 locks the keys. 2 and 3 recall the factory's and the saved ones, which are equal.
    pub fn program_key_action(&mut self, action: u16, setup: &Setup) {
        match action {
            _ if !self.may_program_keys(setup) => {}
            1 => self.programmed.locked = true,
            2 | 3 => self.programmed = ProgrammedKeys::default(),
            _ => {}
        }
    }
}
