//! What the modes and settings say about the keyboard.

use super::{GREEK, HEBREW, Setup};
use crate::mode::Mode;
use crate::setting::Setting;

impl Setup {
    /// Whether the keyboard has its second group of characters: by DECESKM, or by the mode that the
    /// Hebrew or the Greek keyboard has for that.
    pub fn is_in_second_group(&self) -> bool {
        self.is(Mode::SecondaryKeyboard)
            || (self.is(Mode::HebrewKeyboard) && self.keyboard_language() == HEBREW)
            || (self.is(Mode::GreekKeyboard) && self.keyboard_language() == GREEK)
    }

    /// Whether what the user types goes to the screen too: by SRM, or because the line is half
    /// duplex. Only the first port can be that (VT510 manual, chapter 2).
    pub fn echoes_locally(&self) -> bool {
        let is_first_port = || self.settings.get(Setting::CommunicationPort)[1] == 1;
        !self.is(Mode::SendReceive) || (self.is(Mode::HalfDuplex) && is_first_port())
    }

    /// Whether DECKBD has chosen the layout of a PC, and not that of DEC's own keyboards.
    pub fn has_pc_keyboard(&self) -> bool {
        const PC_LAYOUT: u16 = 2;
        self.settings.value(Setting::Keyboard) == PC_LAYOUT
    }

    /// In application mode a VT520 makes a PC's keypad stand in for its own, key for key.
    pub fn has_dec_keypad(&self) -> bool {
        !self.is_xterm() && self.is(Mode::ApplicationKeypad)
    }
}
