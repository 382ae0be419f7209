//! Reports of status: DSR for the terminal and its devices, and DECRQM for a mode.

use core::mem;

use crate::config::Permission;
use crate::geometry::Position;
use crate::level::{VT220, VT320, VT420};
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::Sequence;

/// DECMSR counts the free macro memory in units of this many bytes.
const MACRO_SPACE_UNIT: usize = 16;

/// The five answers to DECRQM, with their numbers.
#[derive(Clone, Copy)]
enum ModeState {
    Unknown = 0,
    Set = 1,
    Reset = 2,
    PermanentlySet = 3,
    PermanentlyReset = 4,
}

impl Emulator {
    /// DSR, in its ANSI and its private form.
    #[rustfmt::skip]
    pub fn report_status(&mut self, s: &Sequence) {
        let (level, xterm) = (self.level, self.is_xterm());
        match (s.prefix == b'?', s.get(0)) {
            (false, 5) => self.output.csi("0n"), // The terminal has no malfunction.
            (false, 6) => self.report_position(false), // CPR
            (true, 6) if level >= VT320 => self.report_position(true), // DECXCPR
            (true, 15) => self.report_printer(),
            (true, 25) if level >= VT220 => self.report_key_lock(),
            (true, 26) if level >= VT220 => self.report_keyboard(),
            (true, 53 | 55) => self.output.csi("?50n"), // A locator is attached.
            (true, 56) => self.output.csi("?57;1n"), // The locator is a mouse.
            (true, 62) if level >= VT420 => self.report_macro_space(), // DECMSR
            (true, 63) if level >= VT420 => self.report_macro_checksum(s.get(1)), // DECCKSR
            (true, 75) if level >= VT420 => self.report_integrity(),
            (true, 85) if level >= VT420 => self.output.csi("?83n"), // There is only one session.
            (true, 996) if xterm => self.report_color_scheme(),
            _ => {}
        }
    }

    /// CPR, the cursor's position. The `extended` form, DECXCPR, adds the page. Under DECOM both
    /// count from the margins.
    fn report_position(&mut self, extended: bool) {
        let Position { row, col } = self.relative_position();
        let (row, col, page) = (row + 1, col + 1, self.display.cursor_page + 1);
        if extended {
            self.output.csi(format_args!("?{row};{col};{page}R"));
        } else {
            self.output.csi(format_args!("{row};{col}R"));
        }
    }

    /// DSR 15: 10 says that the printer is ready, and 13 that there is none.
    fn report_printer(&mut self) {
        self.output.csi(if self.may(Permission::Printer) { "?10n" } else { "?13n" });
    }

    /// DSR 25: 20 says that the host may define keys, and 21 that they are locked.
    fn report_key_lock(&mut self) {
        self.output.csi(if self.may_program_keys() { "?20n" } else { "?21n" });
    }

    /// DSR 26, the keyboard report. A VT220 reports only the language. A VT320 adds the status, and
    /// a VT420 the model.
    fn report_keyboard(&mut self) {
        const READY: u8 = 0;
        const LK450: u8 = 4;
        const PC_KEYBOARD: u8 = 5;
        let language = self.keyboard_language();
        let model = if self.has_pc_keyboard() { PC_KEYBOARD } else { LK450 };
        match self.level {
            VT220 => self.output.csi(format_args!("?27;{language}n")),
            VT320 => self.output.csi(format_args!("?27;{language};{READY}n")),
            _ => self.output.csi(format_args!("?27;{language};{READY};{model}n")),
        }
    }

    /// DSR 75: 70 says that the line has had no errors. DEC's terminals first answer 73, which
    /// tells the host that they were switched on or reset since it last asked. xterm never does.
    fn report_integrity(&mut self) {
        let is_first = !mem::replace(&mut self.has_reported_integrity, true);
        self.output.csi(if is_first && !self.is_xterm() { "?73n" } else { "?70n" });
    }

    fn report_macro_space(&mut self) {
        self.output.csi(format_args!("{}*{{", self.macros.free_bytes() / MACRO_SPACE_UNIT));
    }

    fn report_macro_checksum(&mut self, id: u16) {
        self.reply_with_checksum(id, self.macros.checksum());
    }

    /// DSR 996, and the report of mode 2031: 1 says that the palette is dark, and 2 that it is
    /// light.
    pub fn report_color_scheme(&mut self) {
        self.output.csi(if self.palette.is_dark() { "?997;1n" } else { "?997;2n" });
    }

    /// DECRQM.
    pub fn report_mode(&mut self, s: &Sequence) {
        let (private, number) = (s.prefix == b'?', s.get(0));
        // A mode that the embedder has locked takes effect at every level, so it is reported even
        // at a level that does not have it.
        let locked = Mode::find(private, number).filter(|&mode| self.modes.is_overridden(mode));
        let mode = locked.or(self.find_mode(private, number));
        let state = match mode.map(|mode| (self.is(mode), self.modes.is_locked(mode))) {
            None => ModeState::Unknown,
            Some((true, false)) => ModeState::Set,
            Some((false, false)) => ModeState::Reset,
            Some((true, true)) => ModeState::PermanentlySet,
            Some((false, true)) => ModeState::PermanentlyReset,
        };
        let prefix = if private { "?" } else { "" };
        self.output.csi(format_args!("{prefix}{number};{}$y", state as u8));
    }
}
