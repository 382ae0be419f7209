//! Keys that the host has programmed, and what they then send.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use super::Stroke;
use super::station::{key_at, station_of};
use crate::emulator::Emulator;
use crate::{Key, KeyAction, KeyEvent, Modifiers, limits};

/// The function that sends a string. 0 disables a key, and the others are a VT520's local
/// functions, which send nothing.
pub(super) const SEND_STRING: u16 = 100;
/// The modifier parameter of Alt, with which an alphanumeric key has a function.
pub(super) const ALT: u8 = 3;

#[derive(Clone, Debug)]
pub(super) struct Function {
    pub number: u16,
    pub stroke: Stroke,
}

/// The codes of an alphanumeric key: unshifted, shifted and alternate in two groups, and Control.
pub(super) type Codes = [Option<u8>; 7];

#[derive(Clone, Debug, Default)]
pub(crate) struct ProgrammedKeys {
    /// Only Set-Up unlocks them.
    pub locked: bool,
    /// By station and modifier parameter.
    pub(super) functions: BTreeMap<(u16, u8), Function>,
    pub(super) codes: BTreeMap<u16, Codes>,
    /// The station whose default a station has taken.
    pub(super) copies: BTreeMap<u16, u16>,
}

impl ProgrammedKeys {
    /// All definitions share the memory. One without a string takes a byte.
    pub(super) fn free_bytes(&self) -> usize {
        let strings = self.functions.values().map(|function| function.stroke.bytes.len().max(1));
        let used =
            strings.sum::<usize>() + self.codes.len() * size_of::<[u8; 7]>() + self.copies.len();
        limits::KEY_BYTES - used
    }

    /// Replaces a function, and says whether there was room.
    pub(super) fn define(&mut self, place: (u16, u8), function: Function) -> bool {
        self.functions.remove(&place);
        let fits = function.stroke.bytes.len().max(1) <= self.free_bytes();
        if fits {
            self.functions.insert(place, function);
        }
        fits
    }

    pub(super) fn restore_default(&mut self, station: u16) {
        self.functions.retain(|&(own, _), _| own != station);
        self.codes.remove(&station);
        self.copies.remove(&station);
    }

    /// The key as it acts by default, after DECCKD.
    pub(super) fn default_of<'a>(&self, event: &'a KeyEvent) -> Cow<'a, KeyEvent> {
        let source = self.station(event).and_then(|station| key_at(*self.copies.get(&station)?));
        source.map_or(Cow::Borrowed(event), |key| {
            Cow::Owned(KeyEvent::new(key, event.modifiers).action(event.action))
        })
    }

    fn station(&self, event: &KeyEvent) -> Option<u16> {
        if self.functions.is_empty() && self.codes.is_empty() && self.copies.is_empty() {
            return None;
        }
        station_of(event.base_layout.map_or(event.key, Key::Char))
    }
}

impl Emulator {
    /// What a programmed key sends. No definition applies in VT52 mode.
    pub(super) fn programmed_key(&self, event: &KeyEvent) -> Option<Stroke> {
        let keys = &self.keyboard.programmed;
        let station = keys.station(event).filter(|_| !self.is_vt52())?;
        let function = keys.functions.get(&(station, event.modifiers.parameter()));
        let stroke = function.map(|function| function.stroke.clone()).or_else(|| {
            let codes = keys.codes.get(&station)?;
            let code = match event.modifiers.held() {
                Modifiers::NONE => codes[0],
                Modifiers::SHIFT => codes[1],
                Modifiers::CONTROL => codes[6]
                    .or(codes[0].filter(u8::is_ascii_alphabetic).map(|letter| letter & 0x1f)),
                _ => None,
            };
            Some(Vec::from([code?]).into())
        })?;
        Some(if event.action == KeyAction::Release { Stroke::default() } else { stroke })
    }
}
