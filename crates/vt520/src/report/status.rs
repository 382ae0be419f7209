//! DSR and DECRQM.

use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::{Mode, Permission, Position, Setting};

impl Emulator {
    /// DSR, in its ANSI and its private form.
    pub fn report_status(&mut self, s: &Sequence) {
        let (level, xterm) = (self.level, self.is_xterm());
        match (s.prefix == b'?', s.get(0)) {
            (false, 5) => self.output.csi("0n"),
            (false, 6) => self.report_position(false),
            (true, 6) if level >= 3 => self.report_position(true),
            (true, 15) if self.may(Permission::Printer) => self.output.csi("?10n"),
            (true, 15) => self.output.csi("?13n"),
            (true, 25) if level >= 2 => self.report_key_lock(),
            (true, 26) if level >= 2 => self.report_keyboard(),
            // There is a locator, and it is a mouse.
            (true, 53 | 55) => self.output.csi("?50n"),
            (true, 56) => self.output.csi("?57;1n"),
            (true, 62) if level >= 4 => self.report_macro_space(),
            (true, 63) if level >= 4 => self.reply_with_checksum(s.get(1), self.macros.checksum()),
            // There is no line to have errors, and no second session.
            (true, 75) if level >= 4 => self.output.csi("?70n"),
            (true, 85) if level >= 4 => self.output.csi("?83n"),
            (true, 996) if xterm => self.report_color_scheme(),
            _ => {}
        }
    }

    /// CPR, or with `extended` DECXCPR. Under DECOM both count from the margins.
    fn report_position(&mut self, extended: bool) {
        let Position { row, col } = self.relative_position();
        let (row, col, page) = (row + 1, col + 1, self.display.cursor_page + 1);
        if extended {
            self.output.csi(format_args!("?{row};{col};{page}R"));
        } else {
            self.output.csi(format_args!("{row};{col}R"));
        }
    }

    fn report_key_lock(&mut self) {
        self.output.csi(if self.may_program_keys() { "?20n" } else { "?21n" });
    }

    /// The language, that it is ready, and the type: 4 is an LK450 and 5 a PC keyboard. Each level
    /// added one of the three.
    fn report_keyboard(&mut self) {
        let (language, kind) =
            (self.keyboard_language(), self.settings.value(Setting::Keyboard) + 3);
        match self.level {
            2 => self.output.csi(format_args!("?27;{language}n")),
            3 => self.output.csi(format_args!("?27;{language};0n")),
            _ => self.output.csi(format_args!("?27;{language};0;{kind}n")),
        }
    }

    /// DECMSR, in units of 16 bytes.
    fn report_macro_space(&mut self) {
        self.output.csi(format_args!("{}*{{", self.macros.free_bytes() / 16));
    }

    /// DECRQM: 0 unknown, 1 set, 2 reset, 3 permanently set, 4 permanently reset.
    pub fn report_mode(&mut self, private: bool, number: u16) {
        // The embedder's lock shows at any level, since it takes effect at any.
        let locked = Mode::find(private, number).filter(|&mode| self.modes.is_overridden(mode));
        let state = locked.or(self.find_mode(private, number)).map_or(0, |mode| {
            2 - u8::from(self.is(mode)) + 2 * u8::from(self.modes.is_locked(mode))
        });
        self.output.csi(format_args!("{}{number};{state}$y", if private { "?" } else { "" }));
    }
}
