//! Escape sequences, of ANSI mode and of VT52 mode. A C1 control comes as its 7-bit form.

use crate::charset::Charset;
use crate::emulator::Emulator;
use crate::grid::LineSize;
use crate::level::{VT220, VT320, VT420};
use crate::mode::Mode;
use crate::parts::page::Erase::Ordinary;
use crate::parts::page::FROM_CURSOR;
use crate::signal::{AUTOPRINT_OFF, AUTOPRINT_ON, CONTROLLER_ON, PRINT_LINE, PRINT_PAGE};
use crate::{report, signal};

impl Emulator {
    /// `bytes` are the intermediates and the final.
    #[inline(always)]
    pub fn escape_sequence(&mut self, bytes: &[u8]) {
        self.page.take_last_printed();
        match bytes {
            [b'(', ..] => self.page.designate(bytes, &self.setup, &self.charsets), // SCS
            _ => self.other_escape_sequence(bytes),
        }
    }

    #[rustfmt::skip]
    fn other_escape_sequence(&mut self, bytes: &[u8]) {
        let Self { setup, page, charsets, host, .. } = self;
        let (level, xterm) = (setup.level(), setup.is_xterm());
        match bytes {
            b"D" => page.index(setup), // IND
            b"E" => page.next_line(setup), // NEL
            b"M" => page.reverse_index(setup), // RI
            b"6" if level >= VT420 => page.back_index(setup), // DECBI
            b"9" if level >= VT420 => page.forward_index(setup), // DECFI
            b"7" => page.save_cursor(setup), // DECSC
            b"8" => page.restore_cursor(setup), // DECRC
            b"H" => page.set_tab(), // HTS
            b"V" if xterm => page.guard_area(true), // SPA
            b"W" if xterm => page.guard_area(false), // EPA

            b"#3" => page.set_line_size(LineSize::DoubleHeightTop, setup), // DECDHL
            b"#4" => page.set_line_size(LineSize::DoubleHeightBottom, setup), // DECDHL
            b"#5" => page.set_line_size(LineSize::Single, setup), // DECSWL
            b"#6" => page.set_line_size(LineSize::DoubleWidth, setup), // DECDWL
            b"#8" => self.alignment_pattern(), // DECALN

            b"N" => page.shift_once(2), // SS2
            b"O" => page.shift_once(3), // SS3
            b"n" if level >= VT220 => page.shift_left_half(2), // LS2
            b"o" if level >= VT220 => page.shift_left_half(3), // LS3
            b"~" if level >= VT220 => page.shift_right_half(1), // LS1R
            b"}" if level >= VT220 => page.shift_right_half(2), // LS2R
            b"|" if level >= VT220 => page.shift_right_half(3), // LS3R
            b")1" if setup.has_hebrew_keyboard() => self.hebrew_direction(true), // DDD1
            b")B" if setup.has_hebrew_keyboard() => self.hebrew_direction(false), // DDD2
            [b')', ..] => page.designate(bytes, setup, charsets), // SCS
            [b'*' | b'+', ..] if level >= VT220 => page.designate(bytes, setup, charsets), // SCS
            [b'-' | b'.' | b'/', ..] if level >= VT320 =>
                page.designate(bytes, setup, charsets), // SCS
            b" L" | b" M" if level >= VT320 => page.announce_ansi_level(true), // ANSI1, ANSI2
            b" N" if level >= VT320 => page.announce_ansi_level(false), // ANSI3

            b" F" if level >= VT220 => host.use_8_bit_controls(false), // S7C1T
            b" G" if level >= VT220 => host.use_8_bit_controls(true), // S8C1T
            b"=" => self.set_mode(Mode::ApplicationKeypad, true), // DECKPAM
            b">" => self.set_mode(Mode::ApplicationKeypad, false), // DECKPNM
            b"Z" => report::attributes(setup, host), // DECID
            b"c" => self.hard_reset(), // RIS
            _ => {}
        }
    }

    /// Every VT52 sequence but `ESC Y`, which has arguments. They have names, but no mnemonics.
    pub fn vt52_sequence(&mut self, last: u8) {
        let Self { setup, page, shell, host, events, .. } = self;
        match last {
            b'A' => page.cursor_up(1),
            b'B' => page.cursor_down(1),
            b'C' => page.cursor_forward(1),
            b'D' => page.cursor_back(1, setup),
            b'H' => page.move_to(0, 0, setup),
            b'I' => page.reverse_index(setup),
            b'J' => self.erase_display(FROM_CURSOR, Ordinary),
            b'K' => page.erase_in_line(FROM_CURSOR, Ordinary, shell.is_editing(), setup),
            b'F' => page.designate_set(0, Charset::VT52_GRAPHICS),
            b'G' => page.designate_set(0, Charset::ASCII),
            b'Z' => host.raw_reply(b"\x1b/Z"), // Identify
            b'=' => self.set_mode(Mode::ApplicationKeypad, true),
            b'>' => self.set_mode(Mode::ApplicationKeypad, false),
            b'<' => self.set_mode(Mode::Ansi, true),
            b'^' => signal::dec_media_copy(AUTOPRINT_ON, setup, page, events),
            b'_' => signal::dec_media_copy(AUTOPRINT_OFF, setup, page, events),
            b'V' => signal::dec_media_copy(PRINT_LINE, setup, page, events),
            b'W' => signal::media_copy(CONTROLLER_ON, setup, page, host, events),
            b']' => signal::media_copy(PRINT_PAGE, setup, page, host, events),
            _ => {}
        }
    }
}
