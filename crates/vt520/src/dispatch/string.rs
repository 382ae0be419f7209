//! Control strings.

use alloc::vec::Vec;

use crate::color::ColorSlot;
use crate::control::is_color_control;
use crate::event::{Event, StringKind};
use crate::grid::Cell;
use crate::level::{Level, VT100, VT220, VT320, VT420, VT520};
use crate::state::Emulator;
use crate::syntax::{Sequence, Terminator};
use crate::text::{number, split};

/// What performs a DCS string, given its head and its data.
type Function = fn(&mut Emulator, &Sequence, &[u8]);

impl Emulator {
    /// A DCS string. `whole` is all after the introducer, and its data start at `start`.
    #[rustfmt::skip]
    pub fn device_control_string(&mut self, s: &Sequence, whole: &[u8], start: usize) {
        self.last_printed = Cell::ERASED;
        let xterm = self.is_xterm();
        let (lowest_level, function): (Level, Function) = match (s.prefix, s.intermediate, s.last) {
            (0, b'$', b'q') => (VT220, |e, s, data| e.report_setting(s.given(0), data)), // DECRQSS
            (0, b'+', b'q') if xterm => (VT100, |e, _, data| e.report_terminfo(data)), // XTGETTCAP
            (0, b'$', b't') => (VT320, Self::restore_presentation), // DECRSPS
            (0, b'$', b'p') => (VT320, Self::restore_state), // DECRSTS
            (0, b'!', b'u') => (VT320, |e, s, data| e.prefer_set(s.get(0), data)), // DECAUPSS
            (0, 0, b'{') => (VT220, Self::load_soft_font), // DECDLD
            (0, b'!', b'z') => (VT420, Self::define_macro), // DECDMAC
            (0, 0, b'|') => (VT220, Self::define_user_keys), // DECUDK
            (0, b'"', b'x') => (VT520, |e, _, data| e.program_function_keys(data)), // DECPFK
            (0, b'"', b'y') => (VT520, |e, _, data| e.program_alphanumeric_keys(data)), // DECPAK
            (0, b'"', b'z') => (VT520, |e, _, data| e.copy_key_defaults(data)), // DECCKD
            (0, 0, b'v') => (VT520, |e, s, data| e.load_answerback(s.get(0), data)), // DECLANS
            (0, 0, b'r') => (VT520, |e, s, data| e.load_banner(s.get(0), data)), // DECLBAN
            (0, b'!', b'{') => (VT420, |e, _, data| e.set_unit_id(data)), // DECSTUI
            _ => return self.unknown_string(StringKind::Dcs, whole),
        };
        // A string above the level is ignored. It is still known, so the embedder does not get it.
        if self.level >= lowest_level {
            // A host may lay out DEC's strings with controls, which mean nothing there.
            let data = whole[start..].iter().copied().filter(|byte| !byte.is_ascii_control());
            function(self, s, &data.collect::<Vec<u8>>());
        }
    }

    /// An OSC string. A reply ends as the request did.
    pub fn operating_system_command(&mut self, body: &[u8], end: Terminator) {
        self.last_printed = Cell::ERASED;
        let (command, data) = split(body, b';');
        match (command, number(command).filter(|_| self.is_xterm() && !command.is_empty())) {
            (_, Some(21)) if is_color_control(data) => self.control_colors(data, end),
            (b"21", _) => self.set_session_name(data), // DECSWT
            (b"2L", _) => self.set_session_icon_name(data), // DECSIN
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
            (_, Some(22)) => self.control_pointer_shape(data, end),
            (_, Some(52)) => self.access_clipboard(data, end),
            (_, Some(133)) if matches!(split(data, b';').0, [b'A'..=b'D' | b'P']) => {
                self.add_mark(data)
            }
            _ => self.unknown_string(StringKind::Osc, body),
        }
    }

    /// An APC string.
    pub fn application_program_command(&mut self, body: &[u8]) {
        match body {
            [b'G', rest @ ..] if self.has_pictures() && self.is_xterm() => {
                self.picture_command(rest)
            }
            _ => self.unknown_string(StringKind::Apc, body),
        }
    }

    fn unknown_string(&mut self, kind: StringKind, body: &[u8]) {
        self.last_printed = Cell::ERASED;
        let cursor = self.cursor.caret.at();
        self.events.push(Event::UnknownString { kind, body: body.into(), cursor });
    }
}
