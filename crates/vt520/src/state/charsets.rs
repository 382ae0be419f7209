//! The character sets that the terminal starts with, which depend on the keyboard.

use super::Emulator;
use crate::charset::{Charset, Shifts};
use crate::mode::Mode;
use crate::setting::Setting;
use crate::syntax::Encoding;

impl Emulator {
    pub fn initial_preferred_set(&self) -> Charset {
        if self.config.prefers_latin1() { Charset::LATIN_1 } else { Charset::SUPPLEMENTAL }
    }

    /// In national mode all four sets are the keyboard's.
    pub fn initial_shifts(&self) -> Shifts {
        self.national_set().map_or(self.multinational_shifts(), |set| Shifts::new(set, set))
    }

    /// UTF-8 has no use for a supplemental set, so there xterm starts with ASCII in all four. A
    /// stray locking shift then does no harm.
    pub fn multinational_shifts(&self) -> Shifts {
        let is_plain = self.is_xterm() && self.encoding == Encoding::Utf8;
        Shifts::new(Charset::ASCII, if is_plain { Charset::ASCII } else { Charset::Preferred })
    }

    /// The keyboard's national set, in national mode.
    pub fn national_set(&self) -> Option<Charset> {
        self.is(Mode::NationalCharsets).then(|| Charset::for_language(self.keyboard_language()))
    }

    pub fn keyboard_language(&self) -> u16 {
        self.settings.get(Setting::Keyboard)[1]
    }
}
