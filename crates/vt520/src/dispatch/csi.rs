//! Control sequences.

use crate::emulator::Emulator;
use crate::event::Event;
use crate::grid::Cell;
use crate::level::{VT220, VT320, VT420, VT520};
use crate::mode::Mode;
use crate::parts::page::Erase::{Ordinary, Selective, SelectiveInPlace};
use crate::syntax::Sequence;
use crate::{report, signal};

/// `CSI Ps t` is DECSLPP from this number on. xterm uses the smaller ones for its window.
const SHORTEST_PAGE: u16 = 24;
/// The number of insert mode. Line editors switch it for single characters, and it cannot close the
/// fast lanes.
const IRM: u16 = 4;

impl Emulator {
    pub fn control_sequence(&mut self, s: &Sequence) {
        if !self.common_sequence(s) {
            let last_printed = self.page.take_last_printed();
            self.other_sequence(s, last_printed);
        }
    }

    /// Performs `s` if it is one of the few that make up nearly all that programs send.
    #[inline(always)]
    pub fn common_sequence(&mut self, s: &Sequence) -> bool {
        match (s.prefix, s.intermediate, s.last) {
            (0, 0, b'm') => self.page.select_rendition(s, &self.setup), // SGR
            (0, 0, b'H') if s.colons == 0 => self.page.move_to(s.index(0), s.index(1), &self.setup), // CUP
            (0, 0, b'K') if s.colons == 0 => {
                let is_editing = self.shell.is_editing();
                self.page.erase_in_line(s.get(0), Ordinary, is_editing, &self.setup) // EL
            }
            (0, 0, _) if s.colons == 0 && self.local_sequence(s) => {}
            _ => return false,
        }
        self.page.take_last_printed();
        true
    }

    /// Performs `s`, which has only parameters and a final, if it moves the cursor or edits its
    /// row.
    #[inline(never)]
    #[rustfmt::skip]
    fn local_sequence(&mut self, s: &Sequence) -> bool {
        let Self { setup, page, shell, .. } = self;
        let (level, count) = (setup.level(), s.count(0));
        match s.last {
            b'A' => page.cursor_up(count), // CUU
            b'B' => page.cursor_down(count), // CUD
            b'C' => page.cursor_forward(count), // CUF
            b'D' => page.cursor_back(count, setup), // CUB
            b'E' => page.cursor_next_line(count, setup), // CNL
            b'F' => page.cursor_previous_line(count, setup), // CPL
            b'G' | b'`' => page.move_to_col(s.index(0), setup), // CHA and HPA
            b'd' => page.move_to_row(s.index(0), setup), // VPA
            b'f' => page.move_to(s.index(0), s.index(1), setup), // HVP
            b'@' if level >= VT220 => page.insert_blanks(count, setup), // ICH
            b'P' => page.delete_characters(count, setup), // DCH
            b'X' if level >= VT220 =>
                page.erase_characters(count, shell.is_editing(), setup), // ECH
            b'h' | b'l' if s.all() == [IRM] => self.change_mode(Mode::Insert, s.last == b'h'), // SM and RM
            _ => return false,
        }
        true
    }

    #[inline(never)]
    #[rustfmt::skip]
    fn other_sequence(&mut self, s: &Sequence, last_printed: Cell) {
        let Self {
            setup, page, charsets, colors, shell, graphics, macros, keyboard, pointer, window, host,
            events, budget,
        } = self;
        let is_editing = shell.is_editing();
        let (level, xterm) = (setup.level(), setup.is_xterm());
        let (kitty, pictures) = (xterm && level >= VT520, setup.has_pictures());
        let (first, count) = (s.get(0), s.count(0));
        match (s.prefix, s.intermediate, s.last) {
            // Only lists of renditions have sub-parameters.
            (0, b'$', b'r') if level >= VT420 => page.change_attributes(s, setup), // DECCARA
            _ if s.colons != 0 => {}

            (0, 0, b'a') => page.move_by(0, count, setup), // HPR
            (0, 0, b'e') => page.move_by(count, 0, setup), // VPR
            (0, 0, b'I') => page.tab_forward(count), // CHT
            (0, 0, b'Z') => page.tab_back(count, setup), // CBT
            (0, 0, b'g') => page.clear_tabs(first), // TBC
            (b'?', 0, b'W') if level >= VT520 => page.reset_tabs(first, setup), // DECST8C
            (0, 0, b'r') => page.set_top_and_bottom_margins(s.index(0), s.end(1), setup), // DECSTBM
            (0, 0, b's') => page.set_side_margins_or_save_cursor(s, setup), // DECSLRM or SCOSC
            (0, 0, b'u') => page.restore_cursor(setup), // SCORC

            (0, 0, b'b') => page.repeat(last_printed, count, setup, budget), // REP
            (0, 0, b'L') => page.insert_lines(count, setup), // IL
            (0, 0, b'M') => page.delete_lines(count, setup), // DL
            (0, b'\'', b'}') if level >= VT420 => page.insert_columns(count, setup), // DECIC
            (0, b'\'', b'~') if level >= VT420 => page.delete_columns(count, setup), // DECDC
            (0, b' ', b'@') => page.scroll_left(count, setup), // SL
            (0, b' ', b'A') => page.scroll_right(count, setup), // SR
            (0, 0, b'S') if xterm => page.scroll_up(count, setup), // SU
            (0, 0, b'T' | b'^') if xterm && s.len == 1 => page.scroll_down(count, setup), // SD
            (0, 0, b'S') => page.pan_down(count), // SU
            (0, 0, b'T') if !xterm => page.pan_up(count), // SD

            (0, 0, b'J') => self.erase_display(first, Ordinary), // ED
            (b'?', 0, b'J') if level >= VT220 => self.erase_display(first, Selective), // DECSED
            (b'?', 0, b'K') if level >= VT220 =>
                page.erase_in_line(first, Selective, is_editing, setup), // DECSEL
            (0, b'"', b'q') if level >= VT220 => page.select_protection(first), // DECSCA
            (0, b'#', b'{' | b'p') if xterm => page.push_rendition(s.all()), // XTPUSHSGR
            (0, b'#', b'}' | b'q') if xterm => page.pop_rendition(), // XTPOPSGR
            (0, b'#', b'P') if xterm => colors.push_palette(s.all()), // XTPUSHCOLORS
            (0, b'#', b'Q') if xterm => colors.pop_palette(s.all(), events), // XTPOPCOLORS
            (0, b'#', b'R') if xterm => colors.report_palette_stack(host), // XTREPORTCOLORS

            (0, b'$', b'v') if level >= VT420 => page.copy_rectangle(s, setup), // DECCRA
            (0, b'$', b'x') if level >= VT420 => page.fill_rectangle(s, setup, charsets), // DECFRA
            (0, b'$', b'z') if level >= VT420 =>
                page.erase_rectangle(s, Ordinary, is_editing, setup), // DECERA
            (0, b'$', b'{') if level >= VT420 =>
                page.erase_rectangle(s, SelectiveInPlace, is_editing, setup), // DECSERA
            (0, b'$', b't') if level >= VT420 => page.reverse_attributes(s, setup), // DECRARA

            (0, 0, b'U') if level >= VT320 =>
                page.turn_to_page(page.page_after(count), setup), // NP
            (0, 0, b'V') if level >= VT320 =>
                page.turn_to_page(page.page_before(count), setup), // PP
            (0, b' ', b'P') if level >= VT320 => page.move_to_page(count - 1, setup), // PPA
            (0, b' ', b'Q') if level >= VT320 =>
                page.move_to_page(page.page_after(count), setup), // PPR
            (0, b' ', b'R') if level >= VT320 =>
                page.move_to_page(page.page_before(count), setup), // PPB
            (0, b'$', b'|') if level >= VT320 => self.set_columns_per_page(first.into()), // DECSCPP
            (0, 0, b't') if xterm && first < SHORTEST_PAGE => self.window_operation(s), // XTWINOPS
            (0, 0, b't') if level >= VT320 => self.set_lines_per_page(first.into()), // DECSLPP
            (0, b'*', b'|') if level >= VT420 => self.set_lines_per_screen(first.into()), // DECSNLS
            (0, b'$', b'}') if level >= VT320 =>
                page.select_active_display(first, setup), // DECSASD

            (0 | b'?', 0, b'h') => self.set_modes(s, true), // SM and DECSET
            (0 | b'?', 0, b'l') => self.set_modes(s, false), // RM and DECRST
            (b'?', 0, b's') if xterm => self.save_modes(s), // XTSAVE
            (b'?', 0, b'r') if xterm => self.restore_modes(s), // XTRESTORE
            (b'>', 0, b't') if xterm => window.set_title_modes(s, true), // XTSMTITLE
            (b'>', 0, b'T') if xterm => window.set_title_modes(s, false), // XTRMTITLE

            (0, b'!', b'p') if level >= VT220 => self.soft_reset(), // DECSTR
            (0, b'"', b'p') => self.select_level(first, s.get(1)), // DECSCL
            (0, b'+', b'p') => self.secure_reset(s.given(0)), // DECSR
            (0, 0, b'y') => self.confidence_test(s), // DECTST
            (0, b' ', b'~') if level >= VT520 => self.select_emulation(first), // DECTME

            (0, 0, b'c') if first == 0 => report::attributes(setup, host), // DA1
            (b'>', 0, b'c') if first == 0 => report::model(setup, host), // DA2
            (b'=', 0, b'c') if level >= VT420 && first == 0 => report::unit_id(host), // DA3
            (b'>', 0, b'q') if xterm && first == 0 => report::version(setup, host), // XTVERSION
            (b'?', 0, b'S') if xterm && pictures =>
                graphics.attribute(s, page, window, host), // XTSMGRAPHICS
            (0, 0, b'x') => report::terminal_parameters(first, setup, host), // DECREQTPARM
            (0 | b'?', 0, b'n') => self.device_status(s), // DSR
            (0 | b'?', b'$', b'p') if level >= VT320 => report::mode(s, setup, host), // DECRQM
            (0, b'$', b'w') if level >= VT320 =>
                report::presentation_state(first, setup, charsets, page, host), // DECRQPSR
            (0, b'$', b'u') if first == 1 && level >= VT320 =>
                report::state(setup, charsets, page, host), // DECRQTSR
            (0, b'$', b'u') if first == 2 && level >= VT520 =>
                report::color_table(s, colors, host), // DECCTR
            (0, b'&', b'u') if level >= VT320 => report::preferred_set(charsets, host), // DECRQUPSS
            (0, b'"', b'v') if level >= VT320 => report::displayed_extent(page, host), // DECRQDE
            (0, b'*', b'y') if level >= VT420 => report::checksum(s, setup, page, host), // DECRQCRA

            (0, b'*', b'z') if level >= VT420 =>
                macros.invoke_macro(first, setup, page, budget), // DECINVM
            (0, 0, b'i') => signal::media_copy(first, setup, page, host, events), // MC
            (b'?', 0, b'i') => signal::dec_media_copy(first, setup, page, events), // DECMC
            (0, 0, b'q') => keyboard.load_leds(s.all(), setup, events), // DECLL
            (0, b'&', b'x') if level >= VT320 => events.push(Event::SessionEnabled), // DECES
            (0, b',', b'~') if level >= VT520 => signal::play_sound(s, events), // DECPS

            (0, b'+', b'z') if level >= VT520 =>
                keyboard.program_key_action(first, setup), // DECPKA
            (0, b',', b'w') if level >= VT520 => self.encoder().report_key_definition(s), // DECRQKD
            (0, b',', b'u') if level >= VT520 => self.encoder().report_key_type(first), // DECRQKT
            (0, b'+', b'x') if level >= VT520 => self.encoder().report_key_memory(), // DECRQPKFM
            (b'>', 0, b'm') if xterm => keyboard.set_key_modifiers(s), // XTMODKEYS
            (b'>', 0, b'n') if xterm => keyboard.disable_key_modifiers(first), // XTMODKEYS off
            (b'?', 0, b'm') if xterm => self.encoder().report_key_modifiers(first), // XTQMODKEYS
            (b'>', 0, b'u') if kitty => keyboard.kitty_flags_mut(page).push(first), // kitty
            (b'<', 0, b'u') if kitty => keyboard.kitty_flags_mut(page).pop(count), // kitty
            (b'=', 0, b'u') if kitty =>
                keyboard.kitty_flags_mut(page).change(first, s.get(1)), // kitty
            (b'?', 0, b'u') if kitty => self.encoder().report_kitty_flags(), // kitty

            (0, b'\'', b'z') => pointer.enable_locator(first, s.get(1), setup), // DECELR
            (0, b'\'', b'{') => pointer.select_locator_events(s.all()), // DECSLE
            (0, b'\'', b'w') =>
                pointer.enable_locator_filter(s, setup, page, window, host), // DECEFR
            (0, b'\'', b'|') if first <= 1 =>
                pointer.request_locator_position(setup, page, window, host), // DECRQLP

            (0, _, _) => self.set_setting(s), // the settings table
            _ => {}
        }
    }
}
