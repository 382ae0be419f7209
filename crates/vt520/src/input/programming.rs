//! The controls that program keys and report them. A definition that is not well formed ends its
//! string, and those before it stay.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::function_keys::FUNCTION_CODES;
use super::programmed::SEND_STRING;
use super::{KeyEvent, Modifiers};
use crate::config::Permission;
use crate::key::Key;
use crate::limits;
use crate::state::{CODES, Chord, Codes, Direction, Emulator, Function, ProgrammedKeys, Stroke};
use crate::syntax::Sequence;
use crate::text::{fields, from_hex, hex, number};

/// Parameters of modifiers. An alphanumeric key has a function only with Alt.
const SHIFT: u8 = 2;
const ALT: u8 = 3;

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
fn checked_modifiers(parameter: u16) -> Option<u8> {
    (parameter <= 8).then(|| parameter.max(1) as u8)
}

impl Emulator {
    fn program(&mut self, data: &[u8], define: impl Fn(&mut Self, &[u8]) -> Option<()>) {
        if self.may_program_keys() {
            let definitions = fields(data, b';').filter(|definition| !definition.is_empty());
            definitions.take(limits::STRING_ITEMS).try_for_each(|one| define(self, one));
        }
    }

    fn is_alphanumeric(&self, station: u16) -> Option<bool> {
        self.default_key(station).map(|key| matches!(key, Key::Char(_)))
    }

    /// DECUDK. Unless told otherwise it clears the keys first, and locks them afterwards.
    pub fn define_user_keys(&mut self, s: &Sequence, data: &[u8]) {
        let (keep, stay_unlocked, modifiers) = (s.get(0), s.get(1), s.get(2));
        if !self.may_program_keys() || keep > 1 || stay_unlocked > 1 || modifiers > 4 {
            return;
        }
        let modifiers = if modifiers == 0 { SHIFT } else { modifiers as u8 };
        for code in FUNCTION_CODES.into_iter().filter(|_| keep == 0) {
            if let Some(station) = self.user_key_station(code.into()) {
                self.keyboard.programmed.functions.remove(&(station, modifiers));
            }
        }
        self.program(data, |this, definition| {
            let [selector, string, direction] = parts(definition);
            let function = read_function(SEND_STRING, string, direction)?;
            // A key that no keyboard has is skipped.
            let Some(station) = this.user_key_station(number(selector)?) else { return Some(()) };
            let keys = &mut this.keyboard.programmed;
            keys.functions.remove(&(station, modifiers));
            if string.is_empty() { Some(()) } else { keys.define((station, modifiers), function) }
        });
        self.keyboard.programmed.locked = stay_unlocked == 0;
    }

    /// The station of the key of the top row that sends `CSI selector ~`.
    fn user_key_station(&self, selector: u16) -> Option<u16> {
        let (key, _) = (1..).zip(FUNCTION_CODES).find(|&(_, code)| u16::from(code) == selector)?;
        self.layout().station_of(Key::F(key)).map(|station| station.number)
    }

    /// DECPFK.
    pub fn program_function_keys(&mut self, data: &[u8]) {
        self.program(data, |this, definition| {
            let [station, modifiers, function, string, direction] = parts(definition);
            let station =
                number(station).filter(|&own| this.is_alphanumeric(own) == Some(false))?;
            let chord = (station, checked_modifiers(number(modifiers)?)?);
            let function = read_limited_function(function, string, direction)?;
            this.keyboard.programmed.define(chord, function)
        });
    }

    /// DECPAK.
    pub fn program_alphanumeric_keys(&mut self, data: &[u8]) {
        self.program(data, |this, definition| {
            let [station, codes, function, string, direction] = parts(definition);
            let station = number(station).filter(|&own| this.is_alphanumeric(own) == Some(true))?;
            let codes = read_codes(codes)?;
            let with_alt = read_limited_function(function, string, direction)?;
            let keys = &mut this.keyboard.programmed;
            keys.clear(station);
            (keys.free_bytes() >= CODES).then(|| keys.codes.insert(station, codes))?;
            if function.is_empty() { Some(()) } else { keys.define((station, ALT), with_alt) }
        });
    }

    /// DECCKD. A key that copies itself is back at its default.
    pub fn copy_key_defaults(&mut self, data: &[u8]) {
        self.program(data, |this, definition| {
            let [source, target] = parts(definition).map(number);
            let (source, target) = (this.layout().key_at(source?)?, target?);
            let is_own = this.layout().key_at(target)? == source;
            let keys = &mut this.keyboard.programmed;
            keys.clear(target);
            keys.copies.remove(&target);
            if !is_own {
                (keys.free_bytes() > 0).then(|| keys.copies.insert(target, source))?;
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
        if let Some(alphanumeric) = self.is_alphanumeric(station) {
            self.output.csi(format_args!("{station};{},v", u8::from(!alphanumeric)));
        }
    }

    /// DECRQKD, answered by DECRPAK or DECRPFK in the form that would program the key.
    pub fn report_key_definition(&mut self, s: &Sequence) {
        let (station, modifiers) = (s.get(0), s.get(1));
        let key = self.default_key(station).filter(|_| self.may(Permission::ProgramKeys));
        let report = match (key, checked_modifiers(modifiers)) {
            (Some(key @ Key::Char(_)), _) => self.alphanumeric_definition(station, key),
            (Some(key), Some(modifiers)) => self.function_definition((station, modifiers), key),
            _ => return,
        };
        self.output.dcs(report);
    }

    /// DECRPAK.
    fn alphanumeric_definition(&self, station: u16, key: Key) -> String {
        let [plain, shifted, control] = [Modifiers::NONE, Modifiers::SHIFT, Modifiers::CONTROL]
            .map(|modifiers| self.main_key(&KeyEvent::new(key, modifiers)).first().copied());
        let default = [plain, shifted, None, None, None, None, control];
        let codes = self.keyboard.programmed.codes.get(&station).unwrap_or(&default);
        let codes =
            codes.map(|code| code.map_or(".".into(), |code| format!("{code:02X}"))).concat();
        let with_alt = self.programmed_function((station, ALT));
        format!("\"~{station}/{codes}/{}", with_alt.as_deref().unwrap_or("//"))
    }

    /// DECRPFK. A key that is not programmed has no function number.
    fn function_definition(&self, chord @ (station, modifiers): Chord, key: Key) -> String {
        let function = self.programmed_function(chord).unwrap_or_else(|| {
            let event = KeyEvent::new(key, Modifiers::from_parameter(modifiers));
            format!("/{}/0", hex(&self.legacy_key(&event)))
        });
        format!("\"}}{station}/{modifiers}/{function}")
    }

    fn programmed_function(&self, chord: Chord) -> Option<String> {
        let Function { number, stroke } = self.keyboard.programmed.functions.get(&chord)?;
        Some(format!("{number}/{}/{}", hex(&stroke.bytes), stroke.direction as u8))
    }
}
