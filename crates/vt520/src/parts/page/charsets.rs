//! Designating and invoking character sets.

use super::Page;
use crate::charset::Charset;
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::setup::Setup;

impl Page {
    /// SCS: the first of the `bytes` picks one of G0 to G3, and the rest name the set to put there.
    /// A national set needs DECNRCM.
    #[inline]
    pub fn designate(&mut self, bytes: &[u8], setup: &Setup, charsets: &Charsets) {
        let (slot, large, name) = match *bytes {
            // These are for a set of 94 characters, and those below for one of 96, which G0 cannot
            // be.
            [first @ b'('..=b'+', ref name @ ..] => (first - b'(', false, name),
            [first @ b'-'..=b'/', ref name @ ..] => (first - b',', true, name),
            _ => return,
        };
        let available = |set: &Charset| !set.is_national() || setup.is(Mode::NationalCharsets);
        if let Some(set) = charsets.named(name, large).filter(available) {
            self.cursor.shifts.sets[usize::from(slot)] = set;
        }
    }

    /// SI, SO, LS2 and LS3.
    pub fn shift_left_half(&mut self, slot: u8) {
        self.cursor.shifts.left = slot;
    }

    /// LS1R, LS2R and LS3R.
    pub fn shift_right_half(&mut self, slot: u8) {
        self.cursor.shifts.right = slot;
    }

    /// SS2 and SS3.
    pub fn shift_once(&mut self, slot: u8) {
        self.cursor.shifts.single = Some(slot);
    }

    /// Makes `set` one of G0 to G3.
    pub fn designate_set(&mut self, slot: usize, set: Charset) {
        self.cursor.shifts.sets[slot] = set;
    }

    /// The announcers of ANSI levels 1 and 2, which have Latin-1 on the right, and of level 3.
    pub fn announce_ansi_level(&mut self, with_latin1: bool) {
        let shifts = &mut self.cursor.shifts;
        (shifts.sets[0], shifts.left) = (Charset::ASCII, 0);
        if with_latin1 {
            (shifts.sets[1], shifts.right) = (Charset::LATIN_1, 1);
        }
    }

    pub fn reset_charsets(&mut self, setup: &Setup) {
        self.cursor.shifts = setup.initial_shifts();
    }
}
