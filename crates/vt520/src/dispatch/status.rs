//! The requests that one control sequence chooses among by its first parameter.

use crate::emulator::Emulator;
use crate::level::{VT220, VT320, VT420};
use crate::report;
use crate::syntax::Sequence;

impl Emulator {
    /// DSR, in its ANSI and its private form.
    #[rustfmt::skip]
    pub(super) fn device_status(&mut self, s: &Sequence) {
        let Self { setup, page, colors, macros, keyboard, host, .. } = self;
        let (level, xterm) = (setup.level(), setup.is_xterm());
        match (s.prefix == b'?', s.get(0)) {
            (false, 5) => host.csi("0n"), // The terminal has no malfunction.
            (false, 6) => report::position(false, setup, page, host), // CPR
            (true, 6) if level >= VT320 => report::position(true, setup, page, host), // DECXCPR
            (true, 15) => report::printer(setup, host),
            (true, 25) if level >= VT220 => report::key_lock(setup, keyboard, host),
            (true, 26) if level >= VT220 => report::keyboard(setup, host),
            (true, 53 | 55) => host.csi("?50n"), // A locator is attached.
            (true, 56) => host.csi("?57;1n"), // The locator is a mouse.
            (true, 62) if level >= VT420 => report::macro_space(macros, host), // DECMSR
            (true, 63) if level >= VT420 =>
                report::macro_checksum(s.get(1), macros, host), // DECCKSR
            (true, 75) if level >= VT420 => report::integrity(setup, host),
            (true, 85) if level >= VT420 => host.csi("?83n"), // There is only one session.
            (true, 996) if xterm => report::color_scheme(colors, host),
            _ => {}
        }
    }

    /// XTWINOPS.
    pub(super) fn window_operation(&mut self, s: &Sequence) {
        let Self { setup, page, window, host, events, .. } = self;
        match s.get(0) {
            1..=10 => self.change_window(s),
            22 => window.push_titles(s.get(1), s.get(2)),
            23 => window.pop_titles(s.get(1), s.get(2), events),
            other => report::window_state(other, setup, page, window, host),
        }
    }
}
