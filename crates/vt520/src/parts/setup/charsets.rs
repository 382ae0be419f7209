//! The character sets that the terminal starts with, which depend on the keyboard.

use super::Setup;
use crate::charset::{Charset, Shifts};
use crate::level::VT100;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::syntax::Encoding;

/// The languages of DECKBD whose keyboards have a second group of letters.
pub(crate) const HEBREW: u16 = 19;
pub(crate) const GREEK: u16 = 22;
pub(crate) const RUSSIAN: u16 = 39;

impl Setup {
    pub fn initial_preferred_set(&self) -> Charset {
        if self.config.prefers_latin1() { Charset::LATIN_1 } else { Charset::SUPPLEMENTAL }
    }

    /// In national mode all four sets are the keyboard's, or ASCII if DECKBUM has chosen its data
    /// processing keys (STD 070).
    pub fn initial_shifts(&self) -> Shifts {
        match self.national_set() {
            None => self.multinational_shifts(),
            Some(_) if self.is(Mode::DataProcessingKeys) => {
                Shifts::new(Charset::ASCII, Charset::ASCII)
            }
            Some(set) => Shifts::new(set, set),
        }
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

    /// DECHEBM where there are only seven bits. Hebrew letters then take the place of the small
    /// letters of ASCII, on the keyboard and on the screen.
    #[inline]
    pub fn has_7_bit_hebrew(&self) -> bool {
        self.is(Mode::HebrewKeyboard)
            && (self.is(Mode::NationalCharsets) || self.level == VT100)
            && self.has_hebrew_keyboard()
    }

    pub fn has_hebrew_keyboard(&self) -> bool {
        self.keyboard_language() == HEBREW
    }

    pub fn keyboard_language(&self) -> u16 {
        self.settings.get(Setting::Keyboard)[1]
    }
}
