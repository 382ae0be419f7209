//! From a control to the function that performs it: one flat match for each kind.
//!
//! A guard on an arm says at which levels and in which profile the function exists. What matches
//! no arm is ignored.

mod csi;
mod escape;
mod string;

use crate::event::Event;
use crate::grid::Cell;
use crate::state::Emulator;

impl Emulator {
    /// A C0 control.
    #[inline(always)]
    pub fn control(&mut self, byte: u8) {
        self.last_printed = Cell::ERASED;
        match byte {
            b'\r' => self.carriage_return(),             // CR
            b'\n' | 0x0b | 0x0c => self.line_feed(byte), // LF, VT and FF
            _ => self.rare_control(byte),
        }
    }

    #[inline(never)]
    fn rare_control(&mut self, byte: u8) {
        match byte {
            0x05 => self.send_answerback(),                      // ENQ
            0x07 => self.events.push(Event::Bell),               // BEL
            0x08 => self.backspace(),                            // BS
            b'\t' => self.tab(),                                 // HT
            0x0e if !self.is_vt52() => self.shift_left_half(1),  // SO
            0x0f if !self.is_vt52() => self.shift_left_half(0),  // SI
            0x11 => self.output.hold(false),                     // DC1 (XON)
            0x13 if self.obeys_xoff() => self.output.hold(true), // DC3 (XOFF)
            0x1a => self.print_error_character(),                // SUB
            _ => {}
        }
    }
}
