//! The resets, and changes of level.

use super::Emulator;
use crate::config::Config;
use crate::event::{Event, Events};
use crate::level::{Level, VT100, VT520};
use crate::mode::Mode;
use crate::parts::budget::Budget;
use crate::parts::charsets::Charsets;
use crate::parts::colors::Colors;
use crate::parts::graphics::Graphics;
use crate::parts::host::Host;
use crate::parts::keyboard::Keyboard;
use crate::parts::macros::Macros;
use crate::parts::page::Page;
use crate::parts::pointer::Pointer;
use crate::parts::setup::{Reset, Setup};
use crate::parts::shell::Shell;
use crate::parts::window::Window;
use crate::syntax::Sequence;

/// The largest number that DECSR takes.
const LARGEST_RESET_NUMBER: u16 = 16383;

/// The emulations of DECTME that are still a VT. The others are those of other makers.
const EMULATE_VT100: u16 = 2;
const EMULATE_VT52: u16 = 3;

/// The modes that a program may leave set, besides those that DECSTR and XTRESTORE know.
const OTHER_MODES_OF_PROGRAMS: [Mode; 9] = [
    Mode::ShowControls,
    Mode::SendReceive,
    Mode::HalfDuplex,
    Mode::SmoothScroll,
    Mode::TabWraps,
    Mode::EraseToScreenColor,
    Mode::SixelDisplay,
    Mode::PrivateSixelColors,
    Mode::SixelCursorRight,
];

impl Emulator {
    /// The terminal as it is when it has just been switched on. `config` must have been checked.
    pub fn power_on(config: Config) -> Self {
        let setup = Setup::new(config);
        let mut emulator = Self {
            page: Page::new(&setup),
            charsets: Charsets::new(&setup),
            colors: Colors::new(&setup),
            shell: Shell::default(),
            graphics: Graphics::default(),
            macros: Macros::default(),
            keyboard: Keyboard::new(&setup),
            pointer: Pointer::default(),
            window: Window::default(),
            host: Host::new(setup.encoding()),
            events: Events::default(),
            budget: Budget::default(),
            setup,
        };
        emulator.apply_initial_modes();
        emulator.greet_host();
        emulator
    }

    /// Each part says what a reset does to it. The set-up comes first, since the others start from
    /// that. Events wait to be polled whatever happens.
    fn reset_parts(&mut self, reset: Reset) {
        let Self {
            setup,
            page,
            charsets,
            colors,
            shell,
            graphics,
            macros,
            keyboard,
            pointer,
            window,
            host,
            budget,
            events: _,
        } = self;
        setup.reset(reset);
        page.reset(reset, setup);
        charsets.reset(reset, setup);
        colors.reset(reset, setup);
        shell.reset(reset);
        graphics.reset(reset);
        macros.reset(reset);
        keyboard.reset(reset, setup);
        pointer.reset(reset);
        window.reset(reset);
        host.reset(reset);
        budget.reset(reset);
    }

    /// RIS. The embedder is told what that has changed.
    pub fn hard_reset(&mut self) {
        let sizes = (self.page.size(), self.page.screens().size);
        let (had_status_line, pointer_shape) =
            (self.setup.has_status_line(), self.pointer.pointer_shape(&self.page));
        let palette = self.colors.palette().clone();
        self.reset_parts(Reset::Hard);
        self.apply_initial_modes();
        let changes = [
            ((self.page.size(), self.page.screens().size) != sizes)
                .then(|| Event::Resized(self.page.size())),
            (self.setup.has_status_line() != had_status_line)
                .then_some(Event::StatusLine(!had_status_line)),
            (*self.colors.palette() != palette).then_some(Event::PaletteChanged),
        ];
        changes.into_iter().flatten().for_each(|event| self.events.push(event));
        self.pointer.note_pointer_shape(pointer_shape, &self.page, &mut self.events);
        self.keyboard.show_leds(&self.setup, &mut self.events);
    }

    /// DECSTR.
    pub fn soft_reset(&mut self) {
        self.page.leave_status_line(&mut self.setup);
        for (mode, on) in Mode::of_soft_reset() {
            // terminfo's `is2` sends DECSTR, and today's programs expect to wrap after it.
            self.change_mode(mode, if mode == Mode::Autowrap { self.setup.is_xterm() } else { on });
        }
        self.reset_parts(Reset::Soft);
    }

    /// Undoes what a program sets for as long as it runs. The text and the cursor's place stay.
    pub fn reset_modes(&mut self) {
        let shape = self.pointer.pointer_shape(&self.page);
        self.page.leave_status_line(&mut self.setup);
        self.set_mode(Mode::Ansi, true);
        self.setup.set_level(VT520);
        self.setup.change_printer(|modes| *modes = Default::default());
        self.host.use_8_bit_controls(false);
        self.host.hold(false);
        self.graphics.swap_arriving(&mut Default::default());
        self.pointer.reset(Reset::Hard);
        self.pointer.note_pointer_shape(shape, &self.page, &mut self.events);
        self.colors.pop_all_palettes(&mut self.events);
        if self.page.display().alternate {
            let saved = self.page.display().returns_to_saved_cursor;
            let mode = if saved { Mode::AlternateScreenSaveCursor } else { Mode::AlternateScreen };
            self.set_mode(mode, false);
            if !saved {
                self.page.move_below_text(&self.setup);
            }
        }
        self.soft_reset();
        let first = self.setup.config().modes;
        self.adopt_modes(&Mode::WITHOUT_SIDE_EFFECTS, |mode| first.get(mode));
        self.adopt_modes(&OTHER_MODES_OF_PROGRAMS, |mode| first.get(mode));
        self.setup.reset_cursor_style();
    }

    /// DECSCL: a hard reset (VT520 manual), and then the level and the form of C1 in replies.
    pub fn select_level(&mut self, class: u16, controls: u16) {
        if let Some(level) = Level::from_class(class) {
            self.hard_reset();
            self.setup.set_level(level);
            // 1 asks for 7-bit controls, and 0 or 2 for 8-bit ones, which a VT100 does not have.
            self.host.use_8_bit_controls(level > VT100 && matches!(controls, 0 | 2));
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
            self.host.csi(format_args!("{number}*q"));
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
            self.setup.set_level(VT100);
            self.host.use_8_bit_controls(false);
        } else if emulation == EMULATE_VT52 {
            self.set_mode(Mode::Ansi, false);
        }
    }
}
