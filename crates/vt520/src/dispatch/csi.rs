//! Control sequences.

use core::mem;

use crate::control::Erase::{Ordinary, Selective};
use crate::event::Event;
use crate::grid::Cell;
use crate::level::{VT220, VT320, VT420, VT520};
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::Sequence;

/// `CSI Ps t` is DECSLPP from this number on. xterm uses the smaller ones for its window.
const SHORTEST_PAGE: u16 = 24;
/// The number of insert mode, which line editors set and reset for single characters.
const IRM: u16 = 4;

impl Emulator {
    pub fn control_sequence(&mut self, s: &Sequence) {
        if !self.common_sequence(s) {
            let last_printed = mem::replace(&mut self.last_printed, Cell::ERASED);
            self.other_sequence(s, last_printed);
        }
    }

    /// Performs `s` if it is one of the few that make up nearly all that programs send.
    #[inline(always)]
    pub fn common_sequence(&mut self, s: &Sequence) -> bool {
        match (s.prefix, s.intermediate, s.last) {
            (0, 0, b'm') => self.select_rendition(s), // SGR
            (0, 0, b'H') if s.colons == 0 => self.move_to(s.index(0), s.index(1)), // CUP
            (0, 0, b'K') if s.colons == 0 => self.erase_in_line(s.get(0), Ordinary), // EL
            (0, 0, _) if s.colons == 0 && self.local_sequence(s) => {}
            _ => return false,
        }
        self.last_printed = Cell::ERASED;
        true
    }

    /// Performs `s`, which has only parameters and a final, if it moves the cursor or edits its
    /// row.
    #[inline(never)]
    #[rustfmt::skip]
    fn local_sequence(&mut self, s: &Sequence) -> bool {
        let (level, count) = (self.level, s.count(0));
        match s.last {
            b'A' => self.cursor_up(count), // CUU
            b'B' => self.cursor_down(count), // CUD
            b'C' => self.cursor_forward(count), // CUF
            b'D' => self.cursor_back(count), // CUB
            b'E' => self.cursor_next_line(count), // CNL
            b'F' => self.cursor_previous_line(count), // CPL
            b'G' | b'`' => self.move_to_col(s.index(0)), // CHA and HPA
            b'd' => self.move_to_row(s.index(0)), // VPA
            b'f' => self.move_to(s.index(0), s.index(1)), // HVP
            b'@' if level >= VT220 => self.insert_blanks(count), // ICH
            b'P' => self.delete_characters(count), // DCH
            b'X' if level >= VT220 => self.erase_characters(count), // ECH
            b'h' | b'l' if s.all() == [IRM] => self.set_mode(Mode::Insert, s.last == b'h'),
            _ => return false,
        }
        true
    }

    #[inline(never)]
    #[rustfmt::skip]
    fn other_sequence(&mut self, s: &Sequence, last_printed: Cell) {
        let (level, xterm) = (self.level, self.is_xterm());
        let (kitty, pictures) = (xterm && level >= VT520, self.has_pictures());
        let (first, count) = (s.get(0), s.count(0));
        match (s.prefix, s.intermediate, s.last) {
            // Only lists of renditions have sub-parameters.
            (0, b'$', b'r') if level >= VT420 => self.change_attributes(s), // DECCARA
            _ if s.colons != 0 => {}

            (0, 0, b'a') => self.move_by(0, count), // HPR
            (0, 0, b'e') => self.move_by(count, 0), // VPR
            (0, 0, b'I') => self.tab_forward(count), // CHT
            (0, 0, b'Z') => self.tab_back(count), // CBT
            (0, 0, b'g') => self.clear_tabs(first), // TBC
            (b'?', 0, b'W') if level >= VT520 => self.reset_tabs(first), // DECST8C
            (0, 0, b'r') => self.set_top_and_bottom_margins(s.index(0), s.end(1)), // DECSTBM
            (0, 0, b's') => self.set_side_margins_or_save_cursor(s), // DECSLRM or SCOSC
            (0, 0, b'u') => self.restore_cursor(), // SCORC

            (0, 0, b'b') => self.repeat(last_printed, count), // REP
            (0, 0, b'L') => self.insert_lines(count), // IL
            (0, 0, b'M') => self.delete_lines(count), // DL
            (0, b'\'', b'}') if level >= VT420 => self.insert_columns(count), // DECIC
            (0, b'\'', b'~') if level >= VT420 => self.delete_columns(count), // DECDC
            (0, b' ', b'@') => self.scroll_left(count), // SL
            (0, b' ', b'A') => self.scroll_right(count), // SR
            (0, 0, b'S') if xterm => self.scroll_up(count), // SU
            (0, 0, b'T' | b'^') if xterm && s.len == 1 => self.scroll_down(count), // SD
            (0, 0, b'S') => self.pan_down(count), // SU
            (0, 0, b'T') if !xterm => self.pan_up(count), // SD

            (0, 0, b'J') => self.erase_in_display(first, Ordinary), // ED
            (b'?', 0, b'J') if level >= VT220 => self.erase_in_display(first, Selective), // DECSED
            (b'?', 0, b'K') if level >= VT220 => self.erase_in_line(first, Selective), // DECSEL
            (0, b'"', b'q') if level >= VT220 => self.select_protection(first), // DECSCA
            (0, b'#', b'{' | b'p') if xterm => self.push_rendition(s.all()), // XTPUSHSGR
            (0, b'#', b'}' | b'q') if xterm => self.pop_rendition(), // XTPOPSGR

            (0, b'$', b'v') if level >= VT420 => self.copy_rectangle(s), // DECCRA
            (0, b'$', b'x') if level >= VT420 => self.fill_rectangle(s), // DECFRA
            (0, b'$', b'z') if level >= VT420 => self.erase_rectangle(s, Ordinary), // DECERA
            (0, b'$', b'{') if level >= VT420 => self.erase_rectangle(s, Selective), // DECSERA
            (0, b'$', b't') if level >= VT420 => self.reverse_attributes(s), // DECRARA

            (0, 0, b'U') if level >= VT320 => self.turn_to_page(self.page_after(count)), // NP
            (0, 0, b'V') if level >= VT320 => self.turn_to_page(self.page_before(count)), // PP
            (0, b' ', b'P') if level >= VT320 => self.move_to_page(count - 1), // PPA
            (0, b' ', b'Q') if level >= VT320 => self.move_to_page(self.page_after(count)), // PPR
            (0, b' ', b'R') if level >= VT320 => self.move_to_page(self.page_before(count)), // PPB
            (0, b'$', b'|') if level >= VT320 => self.set_columns_per_page(first.into()), // DECSCPP
            (0, 0, b't') if xterm && first < SHORTEST_PAGE => self.window_operation(s), // XTWINOPS
            (0, 0, b't') if level >= VT320 => self.set_lines_per_page(first.into()), // DECSLPP
            (0, b'*', b'|') if level >= VT420 => self.set_lines_per_screen(first.into()), // DECSNLS
            (0, b'$', b'}') if level >= VT320 => self.select_active_display(first), // DECSASD

            (0 | b'?', 0, b'h') => self.set_modes(s, true), // SM and DECSET
            (0 | b'?', 0, b'l') => self.set_modes(s, false), // RM and DECRST
            (b'?', 0, b's') if xterm => self.save_modes(s), // XTSAVE
            (b'?', 0, b'r') if xterm => self.restore_modes(s), // XTRESTORE
            (b'>', 0, b't') if xterm => self.titles.set_modes(s, true), // XTSMTITLE
            (b'>', 0, b'T') if xterm => self.titles.set_modes(s, false), // XTRMTITLE

            (0, b'!', b'p') if level >= VT220 => self.soft_reset(), // DECSTR
            (0, b'"', b'p') => self.select_level(first, s.get(1)), // DECSCL
            (0, b'+', b'p') => self.secure_reset(s.given(0)), // DECSR
            (0, 0, b'y') => self.confidence_test(s), // DECTST
            (0, b' ', b'~') if level >= VT520 => self.select_emulation(first), // DECTME

            (0, 0, b'c') if first == 0 => self.report_attributes(), // DA1
            (b'>', 0, b'c') if first == 0 => self.report_model(), // DA2
            (b'=', 0, b'c') if level >= VT420 && first == 0 => self.report_unit_id(), // DA3
            (b'>', 0, b'q') if xterm && first == 0 => self.report_version(), // XTVERSION
            (b'?', 0, b'S') if xterm && pictures => self.graphics_attribute(s), // XTSMGRAPHICS
            (0, 0, b'x') => self.report_terminal_parameters(first), // DECREQTPARM
            (0 | b'?', 0, b'n') => self.report_status(s), // DSR
            (0 | b'?', b'$', b'p') if level >= VT320 => self.report_mode(s), // DECRQM
            (0, b'$', b'w') if level >= VT320 => self.report_presentation_state(first), // DECRQPSR
            (0, b'$', b'u') if first == 1 && level >= VT320 => self.report_state(), // DECRQTSR
            (0, b'$', b'u') if first == 2 && level >= VT520 => self.report_color_table(s), // DECCTR
            (0, b'&', b'u') if level >= VT320 => self.report_preferred_set(), // DECRQUPSS
            (0, b'"', b'v') if level >= VT320 => self.report_displayed_extent(), // DECRQDE
            (0, b'*', b'y') if level >= VT420 => self.report_checksum(s), // DECRQCRA

            (0, b'*', b'z') if level >= VT420 => self.invoke_macro(first), // DECINVM
            (0, 0, b'i') => self.media_copy(first), // MC
            (b'?', 0, b'i') => self.dec_media_copy(first), // DECMC
            (0, 0, b'q') => self.load_leds(s.all()), // DECLL
            (0, b'&', b'x') if level >= VT320 => self.events.push(Event::SessionEnabled), // DECES
            (0, b',', b'~') if level >= VT520 => self.play_sound(s), // DECPS

            (0, b'+', b'z') if level >= VT520 => self.program_key_action(first), // DECPKA
            (0, b',', b'w') if level >= VT520 => self.report_key_definition(s), // DECRQKD
            (0, b',', b'u') if level >= VT520 => self.report_key_type(first), // DECRQKT
            (0, b'+', b'x') if level >= VT520 => self.report_key_memory(), // DECRQPKFM
            (b'>', 0, b'm') if xterm => self.set_key_modifiers(s), // XTMODKEYS
            (b'>', 0, b'n') if xterm => self.disable_key_modifiers(first), // XTMODKEYS off
            (b'?', 0, b'm') if xterm => self.report_key_modifiers(first), // XTQMODKEYS
            (b'>', 0, b'u') if kitty => self.kitty_flags_mut().push(first), // kitty
            (b'<', 0, b'u') if kitty => self.kitty_flags_mut().pop(count), // kitty
            (b'=', 0, b'u') if kitty => self.kitty_flags_mut().change(first, s.get(1)), // kitty
            (b'?', 0, b'u') if kitty => self.report_kitty_flags(), // kitty

            (0, b'\'', b'z') => self.enable_locator(first, s.get(1)), // DECELR
            (0, b'\'', b'{') => self.select_locator_events(s.all()), // DECSLE
            (0, b'\'', b'w') => self.enable_locator_filter(s), // DECEFR
            (0, b'\'', b'|') if first <= 1 => self.request_locator_position(), // DECRQLP

            (0, _, _) => self.set_setting(s), // the settings table
            _ => {}
        }
    }
}
