//! Designating and invoking character sets.

use crate::charset::Charset;
use crate::mode::Mode;
use crate::state::Emulator;

impl Emulator {
    /// SCS: the first of the `bytes` picks one of G0 to G3, and the rest name the set to put there.
    /// A national set needs DECNRCM.
    #[inline]
    pub fn designate(&mut self, bytes: &[u8]) {
        let (slot, large, name) = match *bytes {
            // These are for a set of 94 characters, and those below for one of 96, which G0 cannot
            // be.
            [first @ b'('..=b'+', ref name @ ..] => (first - b'(', false, name),
            [first @ b'-'..=b'/', ref name @ ..] => (first - b',', true, name),
            _ => return,
        };
        let available = |set: &Charset| !set.is_national() || self.is(Mode::NationalCharsets);
        if let Some(set) = self.repertoire.named(name, large).filter(available) {
            self.cursor.shifts.sets[usize::from(slot)] = set;
        }
    }

    /// SI, SO, LS2 and LS3.
    pub fn shift_left_half(&mut self, slot: u8) {
        self.cursor.shifts.left = slot;
    }

    /// The announcers of ANSI levels 1 and 2, which have Latin-1 on the right, and of level 3.
    pub fn announce_ansi_level(&mut self, with_latin1: bool) {
        let shifts = &mut self.cursor.shifts;
        (shifts.sets[0], shifts.left) = (Charset::ASCII, 0);
        if with_latin1 {
            (shifts.sets[1], shifts.right) = (Charset::LATIN_1, 1);
        }
    }

    /// DECAUPSS. `size` is 0 for a set of 94 characters and 1 for one of 96.
    pub fn prefer_set(&mut self, size: u16, name: &[u8]) {
        let set = Charset::named(name, size == 1).filter(|set| size <= 1 && set.may_be_preferred());
        self.repertoire.preferred = set.unwrap_or(self.repertoire.preferred);
    }

    /// DECRQUPSS.
    pub fn report_preferred_set(&mut self) {
        let set = self.repertoire.preferred;
        let (size, name) = (u8::from(self.repertoire.is_large(set)), self.repertoire.name(set));
        self.output.dcs(format_args!("{size}!u{name}"));
    }

    pub fn reset_preferred_set(&mut self) {
        self.repertoire.preferred = self.initial_preferred_set();
    }

    pub fn reset_charsets(&mut self) {
        self.cursor.shifts = self.initial_shifts();
    }

    /// DDD1 and DDD2, with which a Hebrew VT100 changes direction. With another keyboard the same
    /// bytes are a plain SCS.
    pub fn hebrew_direction(&mut self, right_to_left: bool) {
        self.set_mode(Mode::RightToLeft, right_to_left);
        if right_to_left {
            self.set_mode(Mode::HebrewKeyboard, true);
            self.set_mode(Mode::HebrewEncoding, true);
        } else {
            self.cursor.shifts.sets[1] = Charset::ASCII;
        }
    }
}
