//! Keys that the host has programmed, and what they then send.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::Stroke;
use super::main_keys::dec_control_code;
use crate::emulator::Emulator;
use crate::{Key, KeyAction, KeyEvent, Modifiers, limits};

/// The two functions that send something. 0 disables a key, and the others are local to a VT520.
pub(super) const SEND_STRING: u16 = 100;
const SEND_ANSWERBACK: u16 = 10;

/// A station, and the parameter of the modifiers that are held.
pub(super) type Chord = (u16, u8);

#[derive(Clone, Debug)]
pub(super) struct Function {
    pub number: u16,
    pub stroke: Stroke,
}

impl Function {
    /// One without a string takes a byte all the same.
    fn bytes(&self) -> usize {
        self.stroke.bytes.len().max(1)
    }
}

/// The codes of an alphanumeric key: unshifted, shifted and alternate in two groups, and Control.
pub(super) type Codes = [Option<u8>; CODES];
pub(super) const CODES: usize = 7;

#[derive(Clone, Debug, Default)]
pub(crate) struct ProgrammedKeys {
    /// Only Set-Up unlocks them.
    pub locked: bool,
    pub(super) functions: BTreeMap<Chord, Function>,
    pub(super) codes: BTreeMap<u16, Codes>,
    /// The key whose default a station has taken.
    pub(super) copies: BTreeMap<u16, Key>,
}

impl ProgrammedKeys {
    /// All definitions share the memory.
    pub(super) fn free_bytes(&self) -> usize {
        let functions: usize = self.functions.values().map(Function::bytes).sum();
        limits::KEY_BYTES - functions - self.codes.len() * CODES - self.copies.len()
    }

    /// Replaces a function, if there is room once the old one is gone.
    pub(super) fn define(&mut self, chord: Chord, function: Function) -> Option<()> {
        self.functions.remove(&chord);
        (function.bytes() <= self.free_bytes()).then(|| {
            self.functions.insert(chord, function);
        })
    }

    /// Forgets the functions and the codes of a station.
    pub(super) fn clear(&mut self, station: u16) {
        self.functions.retain(|&(own, _), _| own != station);
        self.codes.remove(&station);
    }

    fn is_empty(&self) -> bool {
        self.functions.is_empty() && self.codes.is_empty() && self.copies.is_empty()
    }
}

/// The code that DECPAK gave a key for these modifiers.
fn code_for(codes: &Codes, modifiers: Modifiers) -> Option<u8> {
    let [unshifted, shifted, .., control] = *codes;
    let is_letter = unshifted.is_some_and(|code| char::from(code).is_lowercase());
    match modifiers.held() {
        Modifiers::NONE if is_letter && modifiers.contains(Modifiers::CAPS_LOCK) => shifted,
        Modifiers::NONE => unshifted,
        Modifiers::SHIFT => shifted,
        held if held.without(Modifiers::SHIFT) == Modifiers::CONTROL => {
            control.or_else(|| dec_control_code(unshifted?.into()))
        }
        _ => None,
    }
}

impl Emulator {
    /// What a programmed key sends.
    pub(super) fn programmed_key(&self, event: &KeyEvent) -> Option<Stroke> {
        let (keys, station) = (&self.keyboard.programmed, self.programmable_station(event)?);
        let stroke = match keys.functions.get(&(station, event.modifiers.parameter())) {
            Some(Function { number: SEND_ANSWERBACK, .. }) => {
                self.keyboard.answerback.clone().into()
            }
            Some(function) => function.stroke.clone(),
            None => Vec::from([code_for(keys.codes.get(&station)?, event.modifiers)?]).into(),
        };
        Some(if event.action == KeyAction::Release { Stroke::default() } else { stroke })
    }

    /// The event as that of the key whose default DECCKD has copied to its place.
    pub(super) fn after_copying<'a>(&self, event: &'a KeyEvent) -> Cow<'a, KeyEvent> {
        let copies = &self.keyboard.programmed.copies;
        let source = self.programmable_station(event).and_then(|station| copies.get(&station));
        source.map_or(Cow::Borrowed(event), |&key| Cow::Owned(event.moved_to(key)))
    }

    /// The key that a station acts as until it is programmed.
    pub(super) fn default_key(&self, station: u16) -> Option<Key> {
        let own = self.layout().key_at(station)?;
        Some(self.keyboard.programmed.copies.get(&station).copied().unwrap_or(own))
    }

    /// No definition applies in VT52 mode.
    fn programmable_station(&self, event: &KeyEvent) -> Option<u16> {
        if self.keyboard.programmed.is_empty() || self.is_vt52() {
            return None;
        }
        self.layout().station_of(event.physical_key()).map(|station| station.number)
    }
}
