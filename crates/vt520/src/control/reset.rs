//! The resets, and changes of level.

use core::mem;

use super::Cursor;
use crate::emulator::Emulator;
use crate::{Event, Mode, Style};

impl Emulator {
    /// RIS: all is as the embedder configured it, and the history is gone. What lies outside the
    /// terminal stays: the window with its titles, and whatever waits to be collected.
    pub fn hard_reset(&mut self) {
        let fresh = Self::new(self.config.clone());
        let old = mem::replace(self, fresh);
        // In xterm mode 40 is a preference, which no reset touches.
        self.modes.set(Mode::AllowColumnChange, old.is(Mode::AllowColumnChange));
        let resized = (self.size(), self.screens.size) != (old.size(), old.screens.size);
        let changes = [
            resized.then(|| Event::Resized(self.size())),
            (self.has_status_line() != old.has_status_line())
                .then(|| Event::StatusLine(self.has_status_line())),
            (self.palette != old.palette).then_some(Event::PaletteChanged),
            (old.keyboard.leds != 0).then_some(Event::Leds(0)),
        ];
        (self.events, self.window, self.budget) = (old.events, old.window, old.budget);
        self.titles = old.titles.after_reset();
        self.pointer = old.pointer.after_reset();
        self.output = old.output.after_reset();
        changes.into_iter().flatten().for_each(|event| self.events.push(event));
    }

    /// DECSTR: resets what a program may have left set, and keeps the text.
    pub fn soft_reset(&mut self) {
        self.leave_status_line();
        self.modes.soft_reset();
        // terminfo's `is2` sends DECSTR, and today's programs expect to wrap after it.
        self.modes.set(Mode::Autowrap, self.is_xterm());
        self.reset_margins();
        self.reset_preferred_set();
        self.cursor = Cursor { pen: Style::PLAIN, shifts: self.initial_shifts(), ..self.cursor };
        self.cursor.caret.wrap_pending &= self.is(Mode::Autowrap);
        *self.saved_cursor() = None;
        self.keyboard.modify_other_keys = 0;
    }

    /// DECSCL: a hard reset (VT520 manual), and then the level and the form of C1 in replies.
    pub fn select_level(&mut self, level: u16, controls: u16) {
        if (61..=65).contains(&level) {
            self.hard_reset();
            self.level = (level - 60) as u8;
            self.output.wire.eight_bit = level > 61 && matches!(controls, 0 | 2);
        }
    }

    /// DECSR: a hard reset, which DECSRC confirms if the host gave a number.
    pub fn secure_reset(&mut self, number: Option<u16>) {
        self.hard_reset();
        if let Some(number) = number.filter(|&number| number <= 16383) {
            self.output.csi(format_args!("{number}*q"));
        }
    }

    /// DECTST. Only the power-up self-test shows: it leaves the terminal as after power-on.
    pub fn confidence_test(&mut self, tests: &[u16]) {
        if tests.iter().any(|&test| test <= 1) {
            self.hard_reset();
        }
    }

    /// DECTME: 1 is the VT520, 2 the VT100 and 3 the VT52. The others leave VT mode.
    pub fn select_emulation(&mut self, emulation: u16) {
        if emulation <= 3 {
            self.soft_reset();
        }
        if emulation == 2 {
            (self.level, self.output.wire.eight_bit) = (1, false);
        } else if emulation == 3 {
            self.set_mode(Mode::Ansi, false);
        }
    }
}
