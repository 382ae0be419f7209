//! The controls that program keys and report them. A definition that is not well formed ends its
//! string, and those before it stay.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::Stroke;
use super::key::Modifiers;
use super::keyboard::Direction;
use super::legacy::FUNCTION_CODES;
use super::programmed::{ALT, Codes, Function, ProgrammedKeys, SEND_STRING};
use super::station::{key_at, station_of};
use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::text::{fields, from_hex, hex, number};
use crate::{Key, KeyEvent, Permission, limits};

/// The modifier parameter of Shift.
const SHIFT: u8 = 2;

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

fn is_alphanumeric(station: u16) -> Option<bool> {
    key_at(station).map(|key| matches!(key, Key::Char(_)))
}

impl Emulator {
    pub fn may_program_keys(&self) -> bool {
        self.may(Permission::ProgramKeys) && !self.keyboard.programmed.locked
    }

    fn program(&mut self, data: &[u8], define: impl Fn(&mut ProgrammedKeys, &[u8]) -> Option<()>) {
        if self.may_program_keys() {
            let definitions = fields(data, b';').filter(|definition| !definition.is_empty());
            let mut definitions = definitions.take(limits::STRING_ITEMS);
            definitions
                .try_for_each(|definition| define(&mut self.keyboard.programmed, definition));
        }
    }

    /// DECUDK. Unless told otherwise it clears the keys first, and locks them afterwards.
    pub fn define_user_keys(&mut self, s: &Sequence, data: &[u8]) {
        let (keep, stay_unlocked, modifier) = (s.get(0), s.get(1), s.get(2));
        if !self.may_program_keys() || keep > 1 || stay_unlocked > 1 || modifier > 4 {
            return;
        }
        let modifier = if modifier == 0 { SHIFT } else { modifier as u8 };
        if keep == 0 {
            let is_user_key = |station: u16| matches!(key_at(station), Some(Key::F(_)));
            let functions = &mut self.keyboard.programmed.functions;
            functions.retain(|&(station, own), _| own != modifier || !is_user_key(station));
        }
        self.program(data, |keys, definition| {
            let [selector, string, direction] = parts(definition);
            let selector = number(selector)?;
            let function = read_function(SEND_STRING, string, direction)?;
            // A key that this keyboard lacks is skipped.
            let Some(index) = FUNCTION_CODES.iter().position(|&code| u16::from(code) == selector)
            else {
                return Some(());
            };
            let place = (station_of(Key::F(index as u8 + 1))?, modifier);
            keys.functions.remove(&place);
            (string.is_empty() || keys.define(place, function)).then_some(())
        });
        self.keyboard.programmed.locked = stay_unlocked == 0;
    }

    /// DECPFK.
    pub fn program_function_keys(&mut self, data: &[u8]) {
        self.program(data, |keys, definition| {
            let [station, modifier, function, string, direction] = parts(definition);
            let station =
                number(station).filter(|&station| is_alphanumeric(station) == Some(false))?;
            let modifier = number(modifier).filter(|&modifier| modifier <= 8)?.max(1) as u8;
            let function = read_limited_function(function, string, direction)?;
            keys.define((station, modifier), function).then_some(())
        });
    }

    /// DECPAK.
    pub fn program_alphanumeric_keys(&mut self, data: &[u8]) {
        self.program(data, |keys, definition| {
            let [station, codes, function, string, direction] = parts(definition);
            let station =
                number(station).filter(|&station| is_alphanumeric(station) == Some(true))?;
            let (codes, with_alt) =
                (read_codes(codes)?, read_limited_function(function, string, direction)?);
            keys.restore_default(station);
            (keys.free_bytes() >= codes.len()).then(|| keys.codes.insert(station, codes))?;
            (function.is_empty() || keys.define((station, ALT), with_alt)).then_some(())
        });
    }

    /// DECCKD. A key that copies itself is back at its default.
    pub fn copy_key_defaults(&mut self, data: &[u8]) {
        self.program(data, |keys, definition| {
            let stations =
                parts(definition).map(|part| number(part).filter(|&own| key_at(own).is_some()));
            let [Some(source), Some(target)] = stations else { return None };
            keys.restore_default(target);
            if source != target && keys.free_bytes() > 0 {
                keys.copies.insert(target, source);
            }
            Some(())
        });
    }

    /// DECPKA: 1 locks the keys. 2 and 3 recall the factory's and the saved ones, which are equal.
    pub fn program_key_action(&mut self, action: u16) {
        match action {
            _ if !self.may_program_keys() => {}
            1 => self.keyboard.programmed.locked = true,
            2 | 3 => self.keyboard.programmed = ProgrammedKeys::default(),
            _ => {}
        }
    }

    /// DECRQPKFM.
    pub fn report_key_memory(&mut self) {
        let free = self.keyboard.programmed.free_bytes();
        self.output.csi(format_args!("{};{free}+y", limits::KEY_BYTES));
    }

    /// DECRQKT: 0 is an alphanumeric key and 1 a function key.
    pub fn report_key_type(&mut self, station: u16) {
        if let Some(alphanumeric) = is_alphanumeric(station) {
            self.output.csi(format_args!("{station};{},v", u8::from(!alphanumeric)));
        }
    }

    /// DECRQKD, answered by DECRPAK or DECRPFK in the form that would program the key.
    pub fn report_key_definition(&mut self, station: u16, modifier: u16) {
        let Some(key) = key_at(station).filter(|_| self.may(Permission::ProgramKeys)) else {
            return;
        };
        let keys = &self.keyboard.programmed;
        let default = |modifiers: Modifiers| {
            self.legacy_key(&keys.default_of(&KeyEvent::new(key, modifiers)))
        };
        let function = |modifier: u8| {
            let Function { number, stroke } = keys.functions.get(&(station, modifier))?;
            Some(format!("{number}/{}/{}", hex(&stroke.bytes), stroke.direction as u8))
        };
        let report = if let Key::Char(_) = key {
            let codes = keys.codes.get(&station).copied().unwrap_or_else(|| {
                let code = |modifiers: Modifiers| default(modifiers).first().copied();
                [
                    code(Modifiers::NONE),
                    code(Modifiers::SHIFT),
                    None,
                    None,
                    None,
                    None,
                    code(Modifiers::CONTROL),
                ]
            });
            let codes: String =
                codes.map(|code| code.map_or(".".into(), |code| format!("{code:02X}"))).concat();
            format!("\"~{station}/{codes}/{}", function(ALT).unwrap_or_else(|| "//".into()))
        } else if let modifier @ 1..=8 = modifier.max(1) {
            let unprogrammed = || format!("/{}/0", hex(&default(Modifiers(modifier as u8 - 1))));
            format!(
                "\"}}{station}/{modifier}/{}",
                function(modifier as u8).unwrap_or_else(unprogrammed)
            )
        } else {
            return;
        };
        self.output.dcs(report);
    }
}
