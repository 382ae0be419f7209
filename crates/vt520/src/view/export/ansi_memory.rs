//! Escape sequences for what a terminal remembers and does not show: saved modes, stacks, macros,
//! and the character that REP repeats.

use alloc::vec::Vec;

use super::ansi_rows::Writer;
use crate::grid::Cell;
use crate::mode::Mode;
use crate::parts::window::{TitleKind, TitleMode};
use crate::style::Style;
use crate::syntax::Encoding;
use crate::text::{hex, joined};
use crate::unicode::Class;

impl Writer<'_> {
    /// Gives each mode the state that XTSAVE stored, stores that, and takes the mode back. This
    /// comes first, while the side effects of a mode can do no harm.
    pub fn saved_modes(&mut self) {
        let (modes, fresh) = (*self.emulator.setup.modes(), self.emulator.setup.config().modes);
        // VT52 mode cannot save itself, and mode 1048 saves the cursor instead.
        let can_be_saved = |mode: &Mode| !matches!(mode, Mode::Ansi | Mode::SaveCursor);
        for mode in
            Mode::all().filter(can_be_saved).filter(|&one| modes.saved(one) != fresh.saved(one))
        {
            let needs_leave = mode == Mode::Columns132 && !fresh.get(Mode::AllowColumnChange);
            if needs_leave {
                self.mode(Mode::AllowColumnChange, true);
            }
            self.mode(mode, modes.saved(mode));
            self.csi(format_args!("{mode}s"));
            self.mode(mode, fresh.get(mode));
            if mode == Mode::Columns132 {
                self.csi(format_args!("{}$|", self.emulator.setup.config().size.cols));
            }
            if needs_leave {
                self.mode(Mode::AllowColumnChange, false);
            }
        }
    }

    /// The stack of titles, then the titles themselves, and then the modes for them.
    pub fn titles(&mut self) {
        let titles = self.emulator.window.titles();
        let mut shown = ["", ""];
        let (entries, depth) = titles.stack();
        for (place, [icon, title]) in (1..).zip(entries) {
            let which = match (icon, title) {
                (Some(_), Some(_)) => 0,
                (Some(_), None) => 1,
                (None, Some(_)) => 2,
                // xterm pushes an entry that has neither for any other number.
                (None, None) => 3,
            };
            if place <= depth || which != 3 {
                let texts =
                    [icon.as_deref().unwrap_or(shown[0]), title.as_deref().unwrap_or(shown[1])];
                self.change_titles(&mut shown, texts);
                self.csi(format_args!("22;{which};{}t", if place <= depth { 0 } else { place }));
            }
        }
        self.change_titles(
            &mut shown,
            [TitleKind::Icon, TitleKind::Window].map(|kind| titles.get(kind)),
        );
        for mode in [TitleMode::SetInHex, TitleMode::ReportInHex, TitleMode::SetInUtf8] {
            if titles.has_mode(mode) {
                self.csi(format_args!(">{}t", mode as u8));
            }
        }
    }

    /// `shown` and `texts` are each an icon name and a title.
    fn change_titles<'t>(&mut self, shown: &mut [&'t str; 2], texts: [&'t str; 2]) {
        let commands = if self.emulator.setup.is_xterm() { ["1", "2"] } else { ["2L", "21"] };
        for index in [1, 0] {
            if shown[index] != texts[index] {
                self.osc(format_args!("{};{}", commands[index], texts[index]));
            }
        }
        *shown = texts;
    }

    /// The stack of renditions, the macros, the stored messages, the lights and the shell's
    /// directory.
    pub fn stored_things(&mut self) {
        let emulator = self.emulator;
        for &(pen, parts) in &emulator.page.sgr_stack().0 {
            self.set_pen(pen.rendition());
            let listed = (1..u64::BITS).filter(|part| parts != u64::MAX && parts >> part & 1 == 1);
            self.csi(format_args!("{}#{{", joined(listed, ";")));
        }
        self.set_pen(Style::PLAIN);
        for (id, body) in emulator.macros.defined() {
            self.dcs(format_args!("{id};0;1!z{}", hex(body)));
        }
        if emulator.keyboard.answerback() != emulator.setup.config().answerback {
            self.dcs(format_args!("1v{}", hex(emulator.keyboard.answerback())));
        }
        if !emulator.window.banner().is_empty() {
            self.dcs(format_args!("2r{}", emulator.window.banner()));
        }
        if emulator.host.unit_id() != [0; _] {
            self.dcs(format_args!("!{{{}", hex(&emulator.host.unit_id())));
        }
        if emulator.keyboard.host_leds() != 0 {
            let lit = (1..=4).filter(|light| emulator.keyboard.host_leds() >> (light - 1) & 1 == 1);
            self.csi(format_args!("{}q", joined(lit, ";")));
        }
        if let Some(url) = emulator.shell.working_directory() {
            self.osc(format_args!("7;{url}"));
        }
    }

    /// The stacks that the main screen and the `alternate` one each have: those of kitty's keyboard
    /// flags and of the pointer's shapes. The other terminal must be on that screen.
    pub fn stacks_of_screen(&mut self, alternate: bool) {
        let flags: Vec<u8> = self.emulator.keyboard.kitty_stack(alternate).all().collect();
        if flags[0] != 0 {
            self.csi(format_args!("={}u", flags[0]));
        }
        flags[1..].iter().for_each(|flags| self.csi(format_args!(">{flags}u")));
        for shape in self.emulator.pointer.shapes(alternate) {
            match shape {
                Some(shape) => self.osc(format_args!("22;>{shape}")),
                // No name can be pushed for the default, but the top entry can be set to it.
                None => self.write("\x1b]22;>default\x1b\\\x1b]22;\x1b\\"),
            }
        }
    }

    /// Whether the alternate screen has anything in its stacks.
    pub fn has_alternate_stacks(&self) -> bool {
        let (flags, shapes) =
            (self.emulator.keyboard.kitty_stack(true), self.emulator.pointer.shapes(true));
        !flags.all().eq([0]) || !shapes.is_empty()
    }

    /// Prints the last character again in its place, since every control makes REP forget it.
    pub fn last_character(&mut self) {
        let emulator = self.emulator;
        let (caret, pen) = (emulator.page.cursor().caret, emulator.page.cursor().pen);
        let row = emulator.page.screens().active.row(caret.at().row);
        let span = row.span(caret.text_end().saturating_sub(1));
        let is_written_as_itself = |one: &char| {
            emulator.page.cursor().shifts.is_plain()
                && !emulator.charsets.replaces_ascii(&emulator.setup)
                && (one.is_ascii() || emulator.setup.encoding() == Encoding::Utf8)
                && self.width_of(*one) == span.len()
        };
        let Some(character) = emulator.page.last_printed().char().filter(is_written_as_itself)
        else {
            return;
        };
        let (left, edge) =
            (emulator.page.origin_area(&emulator.setup).left, emulator.page.right_edge());
        let is_in_place = row.cell(span.start) == Cell::from(character)
            && row.style(span.start) == pen
            && span.start >= left
            && span.end == caret.text_end()
            && caret.is_wrap_pending() == (span.end == edge);
        // In these modes printing does more than fill one place.
        let is_simple = [Mode::RightToLeft, Mode::Insert, Mode::ShowControls]
            .into_iter()
            .all(|mode| !emulator.setup.is(mode));
        let before = span.start.checked_sub(1).and_then(|col| row.split_last(row.span(col).start));
        let could_join = emulator.setup.is(Mode::GraphemeClusters)
            && (!character.is_ascii()
                || before.is_some_and(|(_, last)| Class::of(last).is_prefix()));
        if is_in_place && is_simple && !could_join && !emulator.setup.is_vt52() {
            self.csi(format_args!("{}G{character}", span.start - left + 1));
        }
    }
}
