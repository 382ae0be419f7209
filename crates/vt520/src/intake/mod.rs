//! From bytes to text, controls, sequences and strings.
//!
//! [`Intake::step`] takes one byte and defines what input means. It decodes characters, collects
//! the bodies of strings and drives vte for the rest. The lanes take many bytes at once where
//! they can, and must do exactly what the steps would have done.

mod decode;
mod lanes;
mod machine;
mod passthrough;
mod string;
mod utf8;
mod vt52;

use arrayvec::ArrayVec;
use lanes::Lanes;
use machine::{Machine, Scope};
use passthrough::Passthrough;
use string::{ControlString, Outcome};
use utf8::Decoder;
use vt52::Vt52;

use crate::level::VT100;
use crate::limits;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::{Encoding, scan};

const ESC: u8 = 0x1b;
const XON: u8 = 0x11;
const XOFF: u8 = 0x13;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
/// Room for any sequence that programs send often.
const CARRIED: usize = 48;

#[derive(Clone, Debug, Default)]
pub(crate) struct Intake {
    lanes: Lanes,
    /// The start of a sequence that the last feed ended in. With the next feed the lanes may be
    /// able to take it whole, which matters when feeds are small.
    carried: ArrayVec<u8, CARRIED>,
    decoder: Decoder,
    machine: Machine,
    string: ControlString,
    vt52: Vt52,
    passthrough: Passthrough,
}

impl Intake {
    pub fn feed(&mut self, emulator: &mut Emulator, mut bytes: &[u8]) {
        if !self.carried.is_empty() {
            let mut joined = self.carried.take();
            let carried = joined.len();
            let added = bytes.len().min(joined.remaining_capacity());
            // There is room for that many.
            let _ = joined.try_extend_from_slice(&bytes[..added]);
            match self.lanes.run(emulator, &joined) {
                0 => self.run(emulator, &joined[..carried], false),
                taken => {
                    emulator.budget.earn(taken);
                    bytes = &bytes[taken - carried..];
                }
            }
        }
        self.run(emulator, bytes, true);
    }

    fn run(&mut self, emulator: &mut Emulator, mut bytes: &[u8], may_carry: bool) {
        loop {
            let taken = self.bulk(emulator, bytes);
            // Only steps spend from the budget, so it is the same however the input is cut.
            emulator.budget.earn(taken);
            bytes = &bytes[taken..];
            if may_carry
                && bytes.len() < CARRIED
                && self.can_use_lanes(emulator)
                && scan::is_unfinished_sequence(bytes)
            {
                self.carried = ArrayVec::try_from(bytes).unwrap_or_default();
                return;
            }
            let Some(&byte) = bytes.split_off_first() else { return };
            emulator.budget.earn(1);
            self.step(emulator, byte);
            self.run_macro(emulator);
        }
    }

    #[inline]
    fn can_use_lanes(&self, emulator: &Emulator) -> bool {
        let is_at_ground =
            self.machine.is_at_ground() && self.decoder.is_empty() && !self.string.is_open();
        emulator.config.fast_lanes && is_at_ground && lanes::is_open(emulator)
    }

    /// Takes as many bytes as the fast lanes can, which may be none.
    #[inline]
    fn bulk(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> usize {
        if self.can_use_lanes(emulator) {
            self.lanes.run(emulator, bytes)
        } else if emulator.config.fast_lanes && self.string.is_open() {
            self.string.extend(bytes, emulator.config.string_limit)
        } else {
            0
        }
    }

    fn step(&mut self, emulator: &mut Emulator, mut byte: u8) {
        if emulator.printer.controller && !emulator.is(Mode::ShowControls) {
            return self.passthrough.step(emulator, byte);
        }
        // A VT100 has seven bits (STD 070).
        if emulator.encoding == Encoding::EightBit
            && (emulator.level == VT100 || emulator.is_vt52())
        {
            byte &= 0x7f;
        }
        let before = emulator.cursor.caret;
        if self.string.is_open() {
            self.step_in_string(emulator, byte);
        } else if emulator.encoding == Encoding::EightBit {
            self.character(emulator, byte.into());
        } else {
            for character in self.decoder.push(byte).into_iter().flatten() {
                self.character(emulator, character);
            }
        }
        if emulator.cursor.caret != before {
            emulator.follow_cursor();
        }
    }

    fn step_in_string(&mut self, emulator: &mut Emulator, byte: u8) {
        // Flow control lies below the syntax, or an open string would keep the keyboard silent.
        if matches!(byte, XON | XOFF) && emulator.obeys_xoff() {
            return emulator.control(byte);
        }
        match self.string.step(emulator, byte) {
            Outcome::Taken => {}
            Outcome::Cancelled(control) => self.character(emulator, control.into()),
            Outcome::Escaped => {
                self.character(emulator, ESC.into());
                self.step(emulator, byte);
            }
        }
    }

    fn character(&mut self, emulator: &mut Emulator, character: char) {
        if emulator.is(Mode::ShowControls) {
            if let Ok(flow @ (XON | XOFF)) = u8::try_from(character) {
                // XON and XOFF still act.
                emulator.control(flow);
            }
            emulator.show(character);
            self.machine.advance(emulator, character, Scope::EndOfShowControls);
        } else if emulator.is_vt52() {
            self.vt52.step(emulator, character);
        } else if let Some(head) = self.machine.advance(emulator, character, Scope::Everything) {
            self.string.open(head, self.machine.string_head());
        }
    }

    /// Feeds the macro that the last step invoked, as if it came from the host.
    #[inline]
    fn run_macro(&mut self, emulator: &mut Emulator) {
        let Some(body) = emulator.macros.take_invoked() else { return };
        if emulator.budget.depth < limits::MACRO_DEPTH
            && emulator.budget.expand(&body, emulator.screens.size)
        {
            emulator.budget.depth += 1;
            self.run(emulator, &body, false);
            emulator.budget.depth -= 1;
        }
    }
}
