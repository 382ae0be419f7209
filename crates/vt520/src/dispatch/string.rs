//! Control strings.

use alloc::vec::Vec;

use crate::color::ColorSlot;
use crate::emulator::Emulator;
use crate::event::{Event, StringKind};
use crate::level::{VT220, VT320, VT420, VT520};
use crate::parts::colors::is_color_control;
use crate::syntax::{InlinePart, Sequence, SixelPart, Terminator, is_inline, split_inline_picture};
use crate::text::{number, split};
use crate::{report, signal};

/// Whether the first field of the data of OSC 133 is a letter that is known.
fn is_shell_mark(data: &[u8]) -> bool {
    matches!(data, [b'A'..=b'D' | b'P'] | [b'A'..=b'D' | b'P', b';', ..])
}

impl Emulator {
    /// A DCS string. `whole` is all after the introducer, and its data start at `start`.
    #[rustfmt::skip]
    pub fn device_control_string(&mut self, s: &Sequence, whole: &[u8], start: usize) {
        self.page.take_last_printed();
        let Self { setup, page, charsets, macros, keyboard, window, host, .. } = self;
        // A host may lay out DEC's strings with controls, which mean nothing there.
        let data = || -> Vec<u8> {
            whole[start..].iter().copied().filter(|byte| !byte.is_ascii_control()).collect()
        };
        // A string above the level is ignored. It is still known, so the embedder does not get it.
        let (level, xterm, first) = (setup.level(), setup.is_xterm(), s.get(0));
        match (s.prefix, s.intermediate, s.last) {
            (0, b'$', b'q') => if level >= VT220 {
                report::setting(s.given(0), &data(), setup, page, keyboard, host) // DECRQSS
            },
            (0, b'+', b'q') if xterm => self.encoder().report_terminfo(&data()), // XTGETTCAP
            (0, b'$', b't') => if level >= VT320 {
                self.restore_presentation(s, &data()) // DECRSPS
            },
            (0, b'$', b'p') => if level >= VT320 { self.restore_state(s, &data()) }, // DECRSTS
            (0, b'!', b'u') => if level >= VT320 { charsets.prefer_set(first, &data()) }, // DECAUPSS
            (0, 0, b'{') => if level >= VT220 {
                charsets.load_soft_font(s, &data(), setup) // DECDLD
            },
            (0, b'!', b'z') => if level >= VT420 { macros.define_macro(s, &data()) }, // DECDMAC
            (0, 0, b'|') => if level >= VT220 {
                keyboard.define_user_keys(s, &data(), setup) // DECUDK
            },
            (0, b'"', b'x') => if level >= VT520 {
                keyboard.program_function_keys(&data(), setup) // DECPFK
            },
            (0, b'"', b'y') => if level >= VT520 {
                keyboard.program_alphanumeric_keys(&data(), setup) // DECPAK
            },
            (0, b'"', b'z') => if level >= VT520 {
                keyboard.copy_key_defaults(&data(), setup) // DECCKD
            },
            (0, 0, b'v') => if level >= VT520 {
                keyboard.load_answerback(first, &data(), setup) // DECLANS
            },
            (0, 0, b'r') => if level >= VT520 {
                window.load_banner(first, &data(), setup) // DECLBAN
            },
            (0, b'!', b'{') => if level >= VT420 { host.set_unit_id(&data(), setup) }, // DECSTUI
            _ => self.unknown_string(StringKind::Dcs, whole),
        }
    }

    /// An OSC string. A reply ends as the request did.
    pub fn operating_system_command(&mut self, body: &[u8], end: Terminator) {
        let Self { setup, page, colors, shell, pointer, window, host, events, .. } = self;
        page.take_last_printed();
        let (command, data) = split(body, b';');
        match (command, number(command).filter(|_| setup.is_xterm() && !command.is_empty())) {
            (_, Some(21)) if is_color_control(data) => {
                colors.control_colors(data, end, setup, host, events)
            }
            (b"21", _) => window.set_session_name(data, setup, events), // DECSWT
            (b"2L", _) => window.set_session_icon_name(data, setup, events), // DECSIN
            (_, Some(which @ 0..=2)) => window.set_titles(which, data, setup, events),
            (_, Some(4)) => colors.change_colors(4, data, end, setup, host, events),
            (_, Some(5)) => colors.change_colors(5, data, end, setup, host, events),
            (_, Some(first @ 10..=19)) => {
                colors.change_dynamic_colors(first, data, end, setup, host, events)
            }
            (_, Some(104)) => colors.reset_colors(4, data, setup, events),
            (_, Some(105)) => colors.reset_colors(5, data, setup, events),
            (_, Some(n @ 110..=119)) => {
                colors.reset_color(ColorSlot::DYNAMIC[usize::from(n - 110)], setup, events)
            }
            (_, Some(7)) => shell.set_working_directory(data, setup, events),
            (_, Some(8)) => page.set_link(data, setup),
            (_, Some(9)) if data == b"4" || data.starts_with(b"4;") => {
                signal::set_progress(data, events)
            }
            (_, Some(9)) if number(split(data, b';').0).is_none() => {
                signal::notify(b"", data, setup, events)
            }
            (_, Some(777)) if data.starts_with(b"notify;") => {
                signal::notify_with_title(data, setup, events)
            }
            (_, Some(22)) => pointer.control_pointer_shape(data, end, page, host, events),
            (_, Some(52)) => signal::access_clipboard(data, end, setup, host, events),
            (_, Some(133)) if is_shell_mark(data) => shell.add_mark(data, setup, page, events),
            (_, Some(1337))
                if self.setup.has_iterm2_pictures() && self.inline_picture_string(body) => {}
            (_, known) => {
                self.unknown_string(StringKind::Osc, body);
                if let Some(command) = known {
                    self.shared_command(command, data, end);
                }
            }
        }
    }

    /// The OSC strings that an embedder may handle itself, so it still gets them as unknown ones.
    fn shared_command(&mut self, command: u16, data: &[u8], end: Terminator) {
        let Self { setup, page, shell, window, host, events, .. } = self;
        match (command, split(data, if command == 1337 { b'=' } else { b';' })) {
            (9, (b"9", path)) | (1337, (b"CurrentDir", path)) => {
                shell.set_working_path(path, setup, events)
            }
            (99, _) if setup.config().has_kitty_notifications => {
                window.notify(data, end, host, events)
            }
            (633, _) => shell.add_vs_code_mark(data, setup, page, events),
            _ => {}
        }
    }

    /// Performs an OSC string if it is one of iTerm2's inline pictures or a part of one, and says
    /// whether it is.
    #[inline(never)]
    fn inline_picture_string(&mut self, body: &[u8]) -> bool {
        let parts: &[InlinePart<'_>] = if let Some((keys, data)) = split_inline_picture(body) {
            &[InlinePart::Head(keys), InlinePart::Data(data), InlinePart::End]
        } else {
            match split(body, b'=') {
                (b"1337;MultipartFile", keys) if is_inline(keys) => &[InlinePart::Head(keys)],
                _ if !self.graphics.is_inline_picture_arriving() => return false,
                (b"1337;FilePart", data) => &[InlinePart::Data(data)],
                (b"1337;FileEnd", _) => &[InlinePart::End],
                // A download ends the picture whose program is gone. Its parts are no picture's.
                (b"1337;MultipartFile", _) => {
                    self.graphics.drop_inline_picture();
                    return false;
                }
                _ => return false,
            }
        };
        parts.iter().for_each(|&part| self.inline_picture(part));
        true
    }

    #[inline(never)]
    pub fn inline_picture(&mut self, part: InlinePart<'_>) {
        self.page.take_last_printed();
        match part {
            InlinePart::Head(keys) => self.graphics.start_inline_picture(keys),
            InlinePart::Data(data) => self.graphics.feed_inline_picture(data, &self.setup),
            InlinePart::End => self.with_easel(|easel| easel.finish_inline_picture()),
        }
    }

    #[inline(never)]
    pub fn sixel(&mut self, part: SixelPart<'_>) {
        self.page.take_last_printed();
        match part {
            SixelPart::Head(head) => self.with_easel(|easel| easel.start_sixel(head)),
            SixelPart::Data(data) => self.graphics.feed_sixel(data),
            SixelPart::End => {
                let background = self.colors.color(ColorSlot::Background, &self.setup);
                self.with_easel(|easel| easel.finish_sixel(background));
            }
        }
    }

    /// An APC string.
    pub fn application_program_command(&mut self, body: &[u8]) {
        self.page.take_last_printed();
        match body {
            [b'G', rest @ ..] if self.setup.has_pictures() && self.setup.is_xterm() => {
                self.with_easel(|easel| easel.picture_command(rest))
            }
            _ => self.unknown_string(StringKind::Apc, body),
        }
    }

    fn unknown_string(&mut self, kind: StringKind, body: &[u8]) {
        let cursor = self.page.cursor().caret.at();
        self.events.push(Event::UnknownString { kind, body: body.into(), cursor });
    }
}
