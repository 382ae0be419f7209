//! Control sequences.

use core::mem;

use super::Sequence;
use crate::control::Erase::{Ordinary, Selective};
use crate::emulator::Emulator;
use crate::grid::Cell;

impl Emulator {
    pub fn control_sequence(&mut self, s: &Sequence) {
        if !self.common_sequence(s) {
            match (
                mem::replace(&mut self.last_printed, Cell::ERASED),
                s.prefix,
                s.intermediate,
                s.last,
            ) {
                (last_printed, 0, 0, b'b') if s.colons == 0 => {
                    self.repeat(last_printed, s.count(0))
                }
                _ => self.other_sequence(s),
            }
        }
    }

    /// Performs `s` if it is one of the three that make up nearly all that programs send.
    #[inline(always)]
    pub fn common_sequence(&mut self, s: &Sequence) -> bool {
        match (s.prefix, s.intermediate, s.last) {
            (0, 0, b'm') => self.select_rendition(s),
            (0, 0, b'H') if s.colons == 0 => self.move_to(s.index(0), s.index(1)),
            (0, 0, b'K') if s.colons == 0 => self.erase_in_line(s.get(0), Ordinary),
            _ => return false,
        }
        self.last_printed = Cell::ERASED;
        true
    }

    #[inline(never)]
    #[rustfmt::skip]
    fn other_sequence(&mut self, s: &Sequence) {
        let (level, xterm) = (self.level, self.is_xterm());
        let (first, count) = (s.get(0), s.count(0));
        match (s.prefix, s.intermediate, s.last) {
            // Only lists of renditions have sub-parameters.
            (0, b'$', b'r') if level >= 4 => self.change_attributes(s),
            _ if s.colons != 0 => {}

            (0, 0, b'A') => self.cursor_up(count),
            (0, 0, b'B') => self.cursor_down(count),
            (0, 0, b'C') => self.cursor_forward(count),
            (0, 0, b'D') => self.cursor_back(count),
            (0, 0, b'E') => self.cursor_next_line(count),
            (0, 0, b'F') => self.cursor_previous_line(count),
            (0, 0, b'G' | b'`') => self.move_to(self.relative_position().row, count - 1),
            (0, 0, b'd') => self.move_to(count - 1, self.relative_position().col),
            (0, 0, b'a') => self.move_by(0, count),
            (0, 0, b'e') => self.move_by(count, 0),
            (0, 0, b'f') => self.move_to(s.index(0), s.index(1)),
            (0, 0, b'I') => self.tab_forward(count),
            (0, 0, b'Z') => self.tab_back(count),
            (0, 0, b'g') => self.clear_tabs(first),
            (b'?', 0, b'W') if level >= 5 && first == 5 => self.reset_tabs(),
            (0, 0, b'r') => self.set_top_and_bottom_margins(s.index(0), s.end(1)),
            (0, 0, b's') => self.set_side_margins_or_save_cursor(s),
            (0, 0, b'u') => self.restore_cursor(),

            (0, 0, b'@') if level >= 2 => self.insert_characters(count),
            (0, 0, b'P') => self.delete_characters(count),
            (0, 0, b'L') => self.insert_lines(count),
            (0, 0, b'M') => self.delete_lines(count),
            (0, b'\'', b'}') if level >= 4 => self.insert_columns(count),
            (0, b'\'', b'~') if level >= 4 => self.delete_columns(count),
            (0, b' ', b'@') => self.scroll_left(count),
            (0, b' ', b'A') => self.scroll_right(count),
            (0, 0, b'S') if xterm => self.scroll_up(count),
            (0, 0, b'T' | b'^') if xterm && s.len == 1 => self.scroll_down(count),
            (0, 0, b'S') => self.pan_to(self.display.top + count),
            (0, 0, b'T') if !xterm => self.pan_to(self.display.top.saturating_sub(count)),

            (0, 0, b'X') if level >= 2 => self.erase_characters(count),
            (0, 0, b'J') => self.erase_in_display(first, Ordinary),
            (b'?', 0, b'J') if level >= 2 => self.erase_in_display(first, Selective),
            (b'?', 0, b'K') if level >= 2 => self.erase_in_line(first, Selective),
            (0, b'"', b'q') if level >= 2 => self.select_protection(first),
            (0, b'#', b'{' | b'p') if xterm => self.push_rendition(s.all()),
            (0, b'#', b'}' | b'q') if xterm => self.pop_rendition(),

            (0, b'$', b'v') if level >= 4 => self.copy_rectangle(s),
            (0, b'$', b'x') if level >= 4 => self.fill_rectangle(s),
            (0, b'$', b'z') if level >= 4 => self.erase_rectangle(s, Ordinary),
            (0, b'$', b'{') if level >= 4 => self.erase_rectangle(s, Selective),
            (0, b'$', b't') if level >= 4 => self.reverse_attributes(s),

            (0, 0, b'U') if level >= 3 => self.turn_to_page(self.display.cursor_page + count),
            (0, 0, b'V') if level >= 3 => self.turn_to_page(self.page_before(count)),
            (0, b' ', b'P') if level >= 3 => self.move_to_page(count - 1),
            (0, b' ', b'Q') if level >= 3 => self.move_to_page(self.display.cursor_page + count),
            (0, b' ', b'R') if level >= 3 => self.move_to_page(self.page_before(count)),
            (0, b'$', b'|') if level >= 3 => self.set_columns_per_page(first.into()),
            (0, 0, b't') if xterm && first < 24 => self.window_operation(s),
            (0, 0, b't') if level >= 3 => self.set_lines_per_page(first.into()),
            (0, b'*', b'|') if level >= 4 => self.set_lines_per_screen(first.into()),
            (0, b'$', b'}') if level >= 3 => self.select_active_display(first),

            (0 | b'?', 0, b'h') => self.set_modes(s, true),
            (0 | b'?', 0, b'l') => self.set_modes(s, false),
            (b'?', 0, b's') if xterm => self.save_modes(s),
            (b'?', 0, b'r') if xterm => self.restore_modes(s),
            (b'>', 0, b't') if xterm => self.titles.set_modes(s, true),
            (b'>', 0, b'T') if xterm => self.titles.set_modes(s, false),

            (0, b'!', b'p') if level >= 2 => self.soft_reset(),
            (0, b'"', b'p') => self.select_level(first, s.get(1)),
            (0, b'+', b'p') => self.secure_reset(s.given(0)),
            (0, 0, b'y') if first == 4 || first == 2 => self.confidence_test(&s.all()[1..]),
            (0, b' ', b'~') if level >= 5 => self.select_emulation(first),

            (0, 0, b'c') if first == 0 => self.report_attributes(),
            (b'>', 0, b'c') if first == 0 => self.report_model(),
            (b'=', 0, b'c') if level >= 4 && first == 0 => self.report_unit_id(),
            (b'>', 0, b'q') if xterm && first == 0 => self.report_version(),
            (0, 0, b'x') => self.report_terminal_parameters(first),
            (0 | b'?', 0, b'n') => self.report_status(s),
            (0 | b'?', b'$', b'p') if level >= 3 => self.report_mode(s.prefix == b'?', first),
            (0, b'$', b'w') if level >= 3 => self.report_presentation_state(first),
            (0, b'$', b'u') if level >= 3 && first == 1 => self.report_terminal_state(),
            (0, b'$', b'u') if level >= 5 && first == 2 => self.report_color_table(s.get(1)),
            (0, b'&', b'u') if level >= 3 => self.report_preferred_set(),
            (0, b'"', b'v') if level >= 3 => self.report_displayed_extent(),
            (0, b'*', b'y') if level >= 4 => self.report_checksum(s),

            (0, b'*', b'z') if level >= 4 => self.macros.invoke(first),
            (0, 0, b'i') => self.media_copy(first),
            (b'?', 0, b'i') => self.dec_media_copy(first),
            (0, 0, b'q') => self.load_leds(s.all()),
            (0, b',', b'~') if level >= 5 => self.play_sound(s),

            (0, b'+', b'z') if level >= 5 => self.program_key_action(first),
            (0, b',', b'w') if level >= 5 => self.report_key_definition(first, s.get(1)),
            (0, b',', b'u') if level >= 5 => self.report_key_type(first),
            (0, b'+', b'x') if level >= 5 => self.report_key_memory(),
            (b'>', 0, b'm') if xterm => self.set_key_modifiers(s),
            (b'>', 0, b'n') if xterm && first == 4 => self.keyboard.modify_other_keys = 0,
            (b'?', 0, b'm') if xterm => self.report_key_modifiers(first),
            (b'>', 0, b'u') if xterm && level >= 5 => self.kitty_flags_mut().push(first),
            (b'<', 0, b'u') if xterm && level >= 5 => self.kitty_flags_mut().pop(count),
            (b'=', 0, b'u') if xterm && level >= 5 => self.kitty_flags_mut().change(first, s.get(1)),
            (b'?', 0, b'u') if xterm && level >= 5 => self.report_kitty_flags(),

            (0, b'\'', b'z') => self.enable_locator(first, s.get(1)),
            (0, b'\'', b'{') => self.select_locator_events(s.all()),
            (0, b'\'', b'w') => self.enable_locator_filter(s),
            (0, b'\'', b'|') if first <= 1 => self.request_locator_position(),

            (0, _, _) => self.set_setting(s),
            _ => {}
        }
    }
}
