//! From a token to the function that performs it: one flat match for each kind.
//!
//! A guard on an arm says at which levels and in which profile the function exists. What matches
//! no arm is ignored.

mod csi;
mod escape;
mod string;

use crate::grid::Cell;
use crate::state::Emulator;
use crate::syntax::{BEL, SUB, Token, XOFF, XON};

impl Emulator {
    /// Performs any token. If it moves the cursor, the window follows (DECVCCM).
    #[inline(always)]
    pub fn perform(&mut self, token: Token<'_>) {
        let before = self.cursor.caret;
        match token {
            Token::Text(text) if self.prints_one_by_one() => return self.print_one_by_one(text),
            Token::Text(text) => self.print_text(text),
            Token::Control(control) => self.control(control),
            Token::Escape(bytes) => self.escape_sequence(bytes),
            Token::Csi(sequence) => self.control_sequence(sequence),
            Token::Dcs { head, whole, start } => self.device_control_string(head, whole, start),
            Token::Osc { body, end } => self.operating_system_command(body, end),
            Token::Apc(body) => self.application_program_command(body),
            Token::Sixel(part) if self.has_pictures() => self.sixel(part),
            Token::Sixel(_) => {}
            Token::Vt52(letter) => self.vt52_sequence(letter),
            Token::Vt52Move { row, col } => self.vt52_move_to(row, col),
        }
        self.follow_cursor_from(before);
        if self.keyboard.margin_bell_is_armed {
            self.disarm_margin_bell_on_new_line(token, before.at());
        }
    }

    /// The window and the margin bell follow after each character, so that it does not matter where
    /// the text was cut.
    #[cold]
    fn print_one_by_one(&mut self, text: &[char]) {
        for &character in text {
            let before = self.cursor.caret;
            self.print(character);
            self.follow_cursor_from(before);
            if self.keyboard.margin_bell_is_armed {
                self.ring_margin_bell_if_due(before.at());
            }
        }
    }

    /// A C0 control.
    #[inline(always)]
    pub fn control(&mut self, byte: u8) {
        self.last_printed = Cell::ERASED;
        match byte {
            b'\r' => self.carriage_return(),             // CR
            b'\n' | 0x0b | 0x0c => self.line_feed(byte), // LF, VT and FF
            b'\t' => self.tab(),                         // HT
            _ => self.rare_control(byte),
        }
    }

    #[inline(never)]
    fn rare_control(&mut self, byte: u8) {
        match byte {
            0x05 => self.send_answerback(), // ENQ
            BEL => self.ring_bell(),
            0x08 => self.backspace(),                            // BS
            0x0e if !self.is_vt52() => self.shift_left_half(1),  // SO
            0x0f if !self.is_vt52() => self.shift_left_half(0),  // SI
            XON => self.output.hold(false),                      // DC1
            XOFF if self.obeys_xoff() => self.output.hold(true), // DC3
            SUB => self.print_error_character(),
            _ => {}
        }
    }
}
