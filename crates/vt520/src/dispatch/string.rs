//! Control strings.

use alloc::vec::Vec;

use super::Sequence;
use crate::emulator::Emulator;
use crate::grid::Cell;
use crate::report::Terminator;
use crate::text::{number, split};
use crate::{ColorSlot, Event, StringKind};

impl Emulator {
    /// A DCS string. `whole` is all after the introducer, and its data start at `start`.
    pub fn device_control_string(&mut self, s: &Sequence, whole: &[u8], start: usize) {
        self.last_printed = Cell::ERASED;
        let (level, xterm) = (self.level, self.is_xterm());
        // Controls may lay out DEC's strings, and mean nothing there.
        let data = || -> Vec<u8> {
            whole[start..].iter().copied().filter(|byte| !byte.is_ascii_control()).collect()
        };
        match (s.prefix, s.intermediate, s.last) {
            (0, b'$', b'q') => self.when(level >= 2, |e| e.report_setting(s.given(0), &data())),
            (0, b'+', b'q') if xterm => self.report_capabilities(&data()),
            (0, b'$', b't') => self.when(level >= 3, |e| e.restore_presentation(s.get(0), &data())),
            (0, b'$', b'p') => self.when(level >= 3, |e| e.restore_state(s.get(0), &data())),
            (0, b'!', b'u') => self.when(level >= 3, |e| e.assign_preferred_set(s.get(0), &data())),
            (0, 0, b'{') => self.when(level >= 2, |e| e.load_soft_font(s, &data())),
            (0, b'!', b'z') => self.when(level >= 4, |e| e.define_macro(s, &data())),
            (0, 0, b'|') => self.when(level >= 2, |e| e.define_user_keys(s, &data())),
            (0, b'"', b'x') => self.when(level >= 5, |e| e.program_function_keys(&data())),
            (0, b'"', b'y') => self.when(level >= 5, |e| e.program_alphanumeric_keys(&data())),
            (0, b'"', b'z') => self.when(level >= 5, |e| e.copy_key_defaults(&data())),
            (0, 0, b'v') => self.when(level >= 5, |e| e.load_answerback(s.get(0), &data())),
            (0, 0, b'r') => self.when(level >= 5, |e| e.load_banner(s.get(0), &data())),
            (0, b'!', b'{') => self.when(level >= 4, |e| e.set_unit_id(&data())),
            _ => self.unknown_string(StringKind::Dcs, whole),
        }
    }

    /// A string above the level is ignored. It is still known, so the embedder does not get it.
    fn when(&mut self, available: bool, perform: impl FnOnce(&mut Self)) {
        if available {
            perform(self);
        }
    }

    /// An OSC string. A reply ends as the request did.
    pub fn operating_system_command(&mut self, body: &[u8], end: Terminator) {
        self.last_printed = Cell::ERASED;
        let (command, data) = split(body, b';');
        match (command, number(command).filter(|_| self.is_xterm() && !command.is_empty())) {
            (b"21", _) => self.set_session_name(data),
            (b"2L", _) => self.set_session_icon_name(data),
            (_, Some(which @ 0..=2)) => self.set_titles(which, data),
            (_, Some(4)) => self.change_colors(4, data, end),
            (_, Some(5)) => self.change_colors(5, data, end),
            (_, Some(first @ 10..=19)) => self.change_dynamic_colors(first, data, end),
            (_, Some(104)) => self.reset_colors(4, data),
            (_, Some(105)) => self.reset_colors(5, data),
            (_, Some(n @ 110..=119)) => self.reset_color(ColorSlot::DYNAMIC[usize::from(n - 110)]),
            (_, Some(7)) => self.set_working_directory(data),
            (_, Some(8)) => self.set_link(data),
            (_, Some(9)) if data == b"4" || data.starts_with(b"4;") => self.set_progress(data),
            (_, Some(9)) if number(split(data, b';').0).is_none() => self.notify(b"", data),
            (_, Some(777)) if data.starts_with(b"notify;") => self.notify_with_title(data),
            (_, Some(52)) => self.access_clipboard(data, end),
            (_, Some(133)) if matches!(split(data, b';').0, [b'A'..=b'D']) => self.add_mark(data),
            _ => self.unknown_string(StringKind::Osc, body),
        }
    }

    pub fn unknown_string(&mut self, kind: StringKind, body: &[u8]) {
        self.last_printed = Cell::ERASED;
        let cursor = self.cursor.caret.at;
        self.events.push(Event::UnknownString { kind, body: body.into(), cursor });
    }
}
