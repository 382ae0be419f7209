//! Keys that the host has programmed, and what they then send.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use super::Encoder;
use super::key_memory::{Codes, Function, Stroke};
use super::main_keys::dec_control_code;
use super::station::Layout;
use crate::input::{KeyAction, KeyEvent, Modifiers};

/// The two functions that send something. 0 disables a key, and the others are local to a VT520.
pub(super) const SEND_STRING: u16 = 100;
const SEND_ANSWERBACK: u16 = 10;

/// The code that DECPAK gave a key for these modifiers. Where the second group has no code of its
/// own, it has that of the first.
fn code_for(codes: &Codes, modifiers: Modifiers, in_second_group: bool) -> Option<u8> {
    let [mut unshifted, mut shifted, _, second_unshifted, second_shifted, _, control] = *codes;
    if in_second_group && !modifiers.contains(Modifiers::CONTROL) {
        (unshifted, shifted) = (second_unshifted.or(unshifted), second_shifted.or(shifted));
    }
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

impl Encoder<'_> {
    /// What a programmed key sends.
    pub(super) fn programmed_key(&self, event: &KeyEvent) -> Option<Stroke> {
        let (keys, station) = (&self.keyboard.programmed, self.programmable_station(event)?);
        let stroke = match keys.functions.get(&(station, event.modifiers.parameter())) {
            Some(Function { number: SEND_ANSWERBACK, .. }) => {
                self.keyboard.answerback.clone().into()
            }
            Some(function) => function.stroke.clone(),
            None => {
                let codes = keys.codes.get(&station)?;
                Vec::from([code_for(codes, event.modifiers, self.setup.is_in_second_group())?])
                    .into()
            }
        };
        Some(if event.action == KeyAction::Release { Stroke::default() } else { stroke })
    }

    /// The event as that of the key whose default DECCKD has copied to its place.
    pub(super) fn after_copying<'a>(&self, event: &'a KeyEvent) -> Cow<'a, KeyEvent> {
        let copies = &self.keyboard.programmed.copies;
        let source = self.programmable_station(event).and_then(|station| copies.get(&station));
        source.map_or(Cow::Borrowed(event), |&key| Cow::Owned(event.moved_to(key)))
    }

    /// No definition applies in VT52 mode.
    fn programmable_station(&self, event: &KeyEvent) -> Option<u16> {
        if self.keyboard.programmed.is_empty() || self.setup.is_vt52() {
            return None;
        }
        Layout::of(self.setup).station_of(event.physical_key()).map(|station| station.number)
    }
}
