//! Escape sequences, of ANSI mode and of VT52 mode. A C1 control comes as its 7-bit form.

use crate::charset::Charset;
use crate::control::Erase::Ordinary;
use crate::emulator::Emulator;
use crate::grid::Cell;
use crate::{LineSize, Mode};

impl Emulator {
    /// `bytes` are the intermediates and the final.
    pub fn escape_sequence(&mut self, bytes: &[u8]) {
        self.last_printed = Cell::ERASED;
        let (level, xterm) = (self.level, self.is_xterm());
        match bytes {
            b"D" => self.index(),
            b"E" => self.next_line(),
            b"M" => self.reverse_index(),
            b"6" if level >= 4 => self.back_index(),
            b"9" if level >= 4 => self.forward_index(),
            b"7" => self.save_cursor(),
            b"8" => self.restore_cursor(),
            b"H" => self.set_tab(),
            b"V" if xterm => self.guard_area(true),
            b"W" if xterm => self.guard_area(false),

            b"#3" => self.set_line_size(LineSize::DoubleHeightTop),
            b"#4" => self.set_line_size(LineSize::DoubleHeightBottom),
            b"#5" => self.set_line_size(LineSize::Single),
            b"#6" => self.set_line_size(LineSize::DoubleWidth),
            b"#8" => self.alignment_pattern(),

            b"N" => self.cursor.shifts.single = Some(2),
            b"O" => self.cursor.shifts.single = Some(3),
            b"n" if level >= 2 => self.shift_left_half(2),
            b"o" if level >= 2 => self.shift_left_half(3),
            b"~" if level >= 2 => self.cursor.shifts.right = 1,
            b"}" if level >= 2 => self.cursor.shifts.right = 2,
            b"|" if level >= 2 => self.cursor.shifts.right = 3,
            b")1" | b")B" if self.has_hebrew_keyboard() => self.hebrew_direction(bytes == b")1"),
            [set @ b'('..=b')', name @ ..] => self.designate(set - b'(', name, false),
            [set @ b'*'..=b'+', name @ ..] if level >= 2 => self.designate(set - b'(', name, false),
            [set @ b'-'..=b'/', name @ ..] if level >= 3 => self.designate(set - b',', name, true),
            b" L" | b" M" if level >= 3 => self.announce_ansi_level(true),
            b" N" if level >= 3 => self.announce_ansi_level(false),

            b" F" if level >= 2 => self.output.wire.eight_bit = false,
            b" G" if level >= 2 => self.output.wire.eight_bit = true,
            b"=" => self.modes.set(Mode::ApplicationKeypad, true),
            b">" => self.modes.set(Mode::ApplicationKeypad, false),
            b"Z" => self.report_attributes(),
            b"c" => self.hard_reset(),
            _ => {}
        }
    }

    /// Every VT52 sequence but `ESC Y`, which has arguments.
    pub fn vt52_sequence(&mut self, last: u8) {
        match last {
            b'A' => self.cursor_up(1),
            b'B' => self.cursor_down(1),
            b'C' => self.cursor_forward(1),
            b'D' => self.cursor_back(1),
            b'H' => self.move_to(0, 0),
            b'I' => self.reverse_index(),
            b'J' => self.erase_in_display(0, Ordinary),
            b'K' => self.erase_in_line(0, Ordinary),
            b'F' => self.cursor.shifts.sets[0] = Charset::VT52_GRAPHICS,
            b'G' => self.cursor.shifts.sets[0] = Charset::ASCII,
            b'Z' => self.output.raw_reply(b"\x1b/Z"),
            b'=' => self.modes.set(Mode::ApplicationKeypad, true),
            b'>' => self.modes.set(Mode::ApplicationKeypad, false),
            b'<' => self.set_mode(Mode::Ansi, true),
            b'^' => self.dec_media_copy(5),
            b'_' => self.dec_media_copy(4),
            b'V' => self.dec_media_copy(1),
            b'W' => self.media_copy(5),
            b']' => self.media_copy(0),
            _ => {}
        }
    }
}
