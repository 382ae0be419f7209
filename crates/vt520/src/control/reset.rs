//! The resets, and changes of level.

use core::mem;

use crate::config::Config;
use crate::event::Event;
use crate::level::{Level, VT100};
use crate::mode::Mode;
use crate::state::{Cursor, Emulator};
use crate::style::Style;
use crate::syntax::Sequence;

/// The largest number that DECSR takes.
const LARGEST_RESET_NUMBER: u16 = 16383;

/// The emulations of DECTME that are still a VT. The others are those of other makers.
const EMULATE_VT100: u16 = 2;
const EMULATE_VT52: u16 = 3;

impl Emulator {
    /// The terminal as it is when it has just been switched on.
    pub fn power_on(config: Config) -> Self {
        let mut emulator = Self::new(config);
        emulator.apply_initial_modes();
        emulator
    }

    /// RIS: all is as the embedder configured it, and the history is gone. What lies outside the
    /// terminal stays: the window with its titles, and whatever waits to be collected.
    pub fn hard_reset(&mut self) {
        let fresh = Self::power_on(self.config.clone());
        let mut old = mem::replace(self, fresh);
        // In xterm mode 40 is a preference, which no reset touches.
        self.modes.set(Mode::AllowColumnChange, old.is(Mode::AllowColumnChange));
        let resized = (self.size(), self.screens.size) != (old.size(), old.screens.size);
        let changes = [
            resized.then(|| Event::Resized(self.size())),
            (self.has_status_line() != old.has_status_line())
                .then(|| Event::StatusLine(self.has_status_line())),
            (self.palette != old.palette).then_some(Event::PaletteChanged),
            old.pointer_shape().map(|_| Event::PointerShape(None)),
            (self.leds() != old.leds()).then_some(Event::Leds(self.leds())),
        ];
        (self.events, self.window, self.budget) = (old.events, old.window, old.budget);
        self.screens.succeed(&mut old.screens);
        if self.config.keeps_evicted_rows {
            // The rows that wait for the embedder know their links only by number.
            self.links = old.links;
        }
        self.session = old.session;
        (self.graphics.made, self.graphics.work) = (old.graphics.made, old.graphics.work);
        self.is_connected = old.is_connected;
        self.display.smooth_scrolls = old.display.smooth_scrolls;
        self.macros.playing = old.macros.playing;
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
        self.reset_margins_of_all_pages();
        // A VT520 keeps the cursor's style, and xterm does not.
        if self.is_xterm() {
            self.reset_cursor_style();
        }
        self.reset_preferred_set();
        self.cursor = Cursor { pen: Style::PLAIN, shifts: self.initial_shifts(), ..self.cursor };
        self.cursor.caret.cancel_wrap_unless(self.is(Mode::Autowrap));
        *self.saved_cursor() = None;
        self.keyboard.modify_other_keys = 0;
    }

    /// DECSCL: a hard reset (VT520 manual), and then the level and the form of C1 in replies.
    pub fn select_level(&mut self, class: u16, controls: u16) {
        if let Some(level) = Level::from_class(class) {
            self.hard_reset();
            self.set_level(level);
            // 1 asks for 7-bit controls, and 0 or 2 for 8-bit ones, which a VT100 does not have.
            self.output.wire.eight_bit = level > VT100 && matches!(controls, 0 | 2);
        }
    }

    /// DECSR: a hard reset, which DECSRC confirms if the host gave a number. If that is too large,
    /// the whole control is ignored (STD 070).
    pub fn secure_reset(&mut self, number: Option<u16>) {
        if number > Some(LARGEST_RESET_NUMBER) {
            return;
        }
        self.hard_reset();
        if let Some(number) = number {
            self.output.csi(format_args!("{number}*q"));
        }
    }

    /// DECTST, whose first parameter is 4, or 2 on a VT100. Test 1 is the power-up self-test and 0
    /// is all tests. Both leave the terminal as after power-on, and the others have no effect here.
    pub fn confidence_test(&mut self, s: &Sequence) {
        if matches!(s.get(0), 2 | 4) && s.all()[1..].iter().any(|&test| test <= 1) {
            self.hard_reset();
        }
    }

    /// DECTME. Each emulation starts with a soft reset, and 0 or 1 is the VT520 itself.
    pub fn select_emulation(&mut self, emulation: u16) {
        if emulation <= EMULATE_VT52 {
            self.soft_reset();
        }
        if emulation == EMULATE_VT100 {
            self.set_level(VT100);
            self.output.wire.eight_bit = false;
        } else if emulation == EMULATE_VT52 {
            self.set_mode(Mode::Ansi, false);
        }
    }
}
