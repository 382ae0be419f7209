//! The character sets that the terminal starts with, which depend on the keyboard.

use super::Emulator;
use crate::charset::{Charset, Shifts};
use crate::mode::Mode;
use crate::setting::Setting;

impl Emulator {
    pub fn initial_preferred_set(&self) -> Charset {
        if self.config.prefers_latin1() { Charset::LATIN_1 } else { Charset::SUPPLEMENTAL }
    }

    pub fn initial_shifts(&self) -> Shifts {
        Shifts::new(self.national_set())
    }

    /// The keyboard's national set, in national mode.
    pub fn national_set(&self) -> Option<Charset> {
        self.is(Mode::NationalCharsets).then(|| Charset::for_language(self.keyboard_language()))
    }

    pub fn keyboard_language(&self) -> u16 {
        self.settings.get(Setting::Keyboard)[1]
    }
}
