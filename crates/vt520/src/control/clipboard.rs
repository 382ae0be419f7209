//! OSC 52: the clipboard, which the embedder holds.

use alloc::string::String;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_PAD_INDIFFERENT};

use crate::emulator::Emulator;
use crate::report::Terminator;
use crate::text::split;
use crate::{Clipboard, ClipboardRequest, Event, Permission};

impl Emulator {
    /// The first known letter picks the clipboard. xterm's default is `s0`.
    pub fn access_clipboard(&mut self, data: &[u8], end: Terminator) {
        let (letters, content) = split(data, b';');
        let picked = letters.iter().find_map(|letter| match letter {
            b'c' => Some(("c", Clipboard::Standard)),
            b's' => Some(("s", Clipboard::Standard)),
            b'p' => Some(("p", Clipboard::Primary)),
            _ => None,
        });
        let default = letters.is_empty().then_some(("s0", Clipboard::Standard));
        let Some((name, clipboard)) = picked.or(default) else { return };
        if content != b"?" {
            if self.may(Permission::ClipboardWrite) {
                // What is not base64 clears the clipboard, as in xterm.
                let bytes = STANDARD_PAD_INDIFFERENT.decode(content).unwrap_or_default();
                let text = String::from_utf8(bytes);
                let text =
                    text.unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into());
                self.events.push(Event::SetClipboard(clipboard, text));
            }
        } else if self.may(Permission::ClipboardRead) {
            let (ticket, ends_with_bell) = (self.output.reserve(), end == Terminator::Bell);
            let request = ClipboardRequest { clipboard, name, ends_with_bell, ticket };
            self.events.push(Event::ReadClipboard(request));
        }
    }

    pub fn answer_clipboard(&mut self, request: ClipboardRequest, text: &str) {
        let end = if request.ends_with_bell { Terminator::Bell } else { Terminator::St };
        let content = base64::display::Base64Display::new(text.as_bytes(), &STANDARD);
        self.output.late_osc(request.ticket, format_args!("52;{};{content}", request.name), end);
    }
}
