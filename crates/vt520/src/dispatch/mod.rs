//! From a control to the function that performs it: one flat match for each kind.
//!
//! A guard on an arm says at which levels and in which profile the function exists. What matches
//! no arm is ignored.

mod csi;
mod escape;
mod sequence;
mod string;

pub(crate) use sequence::Sequence;

use crate::Event;
use crate::emulator::Emulator;
use crate::grid::Cell;

impl Emulator {
    /// A C0 control.
    #[inline(always)]
    pub fn control(&mut self, byte: u8) {
        self.last_printed = Cell::ERASED;
        match byte {
            b'\r' => self.carriage_return(),
            b'\n' | 0x0b | 0x0c => self.line_feed(byte),
            _ => self.rare_control(byte),
        }
    }

    #[inline(never)]
    fn rare_control(&mut self, byte: u8) {
        match byte {
            0x05 => self.send_answerback(),
            0x07 => self.events.push(Event::Bell),
            0x08 => self.backspace(),
            b'\t' => self.tab(),
            0x0e if !self.is_vt52() => self.shift_left_half(1),
            0x0f if !self.is_vt52() => self.shift_left_half(0),
            0x11 => self.output.hold(false),
            0x13 if self.obeys_xoff() => self.output.hold(true),
            0x1a => self.print_error_character(),
            _ => {}
        }
    }
}
