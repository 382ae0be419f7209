//! Escape sequences, of ANSI mode and of VT52 mode. A C1 control comes as its 7-bit form.

use crate::charset::Charset;
use crate::control::Erase::Ordinary;
use crate::control::{
    AUTOPRINT_OFF, AUTOPRINT_ON, CONTROLLER_ON, FROM_CURSOR, PRINT_LINE, PRINT_PAGE,
};
use crate::grid::{Cell, LineSize};
use crate::level::{VT220, VT320, VT420};
use crate::mode::Mode;
use crate::state::Emulator;

impl Emulator {
    /// `bytes` are the intermediates and the final.
    #[inline(always)]
    pub fn escape_sequence(&mut self, bytes: &[u8]) {
        self.last_printed = Cell::ERASED;
        match bytes {
            [b'(', ..] => self.designate(bytes), // SCS
            _ => self.other_escape_sequence(bytes),
        }
    }

    #[rustfmt::skip]
    fn other_escape_sequence(&mut self, bytes: &[u8]) {
        let (level, xterm) = (self.level, self.is_xterm());
        match bytes {
            b"D" => self.index(), // IND
            b"E" => self.next_line(), // NEL
            b"M" => self.reverse_index(), // RI
            b"6" if level >= VT420 => self.back_index(), // DECBI
            b"9" if level >= VT420 => self.forward_index(), // DECFI
            b"7" => self.save_cursor(), // DECSC
            b"8" => self.restore_cursor(), // DECRC
            b"H" => self.set_tab(), // HTS
            b"V" if xterm => self.guard_area(true), // SPA
            b"W" if xterm => self.guard_area(false), // EPA

            b"#3" => self.set_line_size(LineSize::DoubleHeightTop), // DECDHL
            b"#4" => self.set_line_size(LineSize::DoubleHeightBottom), // DECDHL
            b"#5" => self.set_line_size(LineSize::Single), // DECSWL
            b"#6" => self.set_line_size(LineSize::DoubleWidth), // DECDWL
            b"#8" => self.alignment_pattern(), // DECALN

            b"N" => self.cursor.shifts.single = Some(2), // SS2
            b"O" => self.cursor.shifts.single = Some(3), // SS3
            b"n" if level >= VT220 => self.shift_left_half(2), // LS2
            b"o" if level >= VT220 => self.shift_left_half(3), // LS3
            b"~" if level >= VT220 => self.cursor.shifts.right = 1, // LS1R
            b"}" if level >= VT220 => self.cursor.shifts.right = 2, // LS2R
            b"|" if level >= VT220 => self.cursor.shifts.right = 3, // LS3R
            b")1" if self.has_hebrew_keyboard() => self.hebrew_direction(true), // DDD1
            b")B" if self.has_hebrew_keyboard() => self.hebrew_direction(false), // DDD2
            [b')', ..] => self.designate(bytes), // SCS
            [b'*' | b'+', ..] if level >= VT220 => self.designate(bytes), // SCS
            [b'-' | b'.' | b'/', ..] if level >= VT320 => self.designate(bytes), // SCS
            b" L" | b" M" if level >= VT320 => self.announce_ansi_level(true), // ANSI1, ANSI2
            b" N" if level >= VT320 => self.announce_ansi_level(false), // ANSI3

            b" F" if level >= VT220 => self.output.wire.eight_bit = false, // S7C1T
            b" G" if level >= VT220 => self.output.wire.eight_bit = true, // S8C1T
            b"=" => self.modes.set(Mode::ApplicationKeypad, true), // DECKPAM
            b">" => self.modes.set(Mode::ApplicationKeypad, false), // DECKPNM
            b"Z" => self.report_attributes(), // DECID
            b"c" => self.hard_reset(), // RIS
            _ => {}
        }
    }

    /// Every VT52 sequence but `ESC Y`, which has arguments. They have names, but no mnemonics.
    pub fn vt52_sequence(&mut self, last: u8) {
        match last {
            b'A' => self.cursor_up(1),
            b'B' => self.cursor_down(1),
            b'C' => self.cursor_forward(1),
            b'D' => self.cursor_back(1),
            b'H' => self.move_to(0, 0),
            b'I' => self.reverse_index(),
            b'J' => self.erase_in_display(FROM_CURSOR, Ordinary),
            b'K' => self.erase_in_line(FROM_CURSOR, Ordinary),
            b'F' => self.cursor.shifts.sets[0] = Charset::VT52_GRAPHICS,
            b'G' => self.cursor.shifts.sets[0] = Charset::ASCII,
            b'Z' => self.output.raw_reply(b"\x1b/Z"), // Identify
            b'=' => self.modes.set(Mode::ApplicationKeypad, true),
            b'>' => self.modes.set(Mode::ApplicationKeypad, false),
            b'<' => self.set_mode(Mode::Ansi, true),
            b'^' => self.dec_media_copy(AUTOPRINT_ON),
            b'_' => self.dec_media_copy(AUTOPRINT_OFF),
            b'V' => self.dec_media_copy(PRINT_LINE),
            b'W' => self.media_copy(CONTROLLER_ON),
            b']' => self.media_copy(PRINT_PAGE),
            _ => {}
        }
    }
}
