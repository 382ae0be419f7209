//! OSC 633, which is VS Code's form of the shell's marks.

use super::Shell;
use super::cmdline::{command_text, hex_unescaped};
use super::commands::tidied;
use crate::event::Events;
use crate::limits;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::text::split;

impl Shell {
    #[inline(never)]
    pub fn add_vs_code_mark(
        &mut self,
        data: &[u8],
        setup: &Setup,
        page: &mut Page,
        events: &mut Events,
    ) {
        let (letter, arguments) = split(data, b';');
        // A nonce may follow a value.
        let value = split(arguments, b';').0;
        let mark = match letter {
            b"A" | b"B" | b"C" | b"D" => data,
            // These two stand around a continuation prompt, and the next two around a right one.
            b"F" => b"A;k=c",
            b"G" => b"B",
            b"H" => b"A;k=r",
            b"I" => b"B",
            b"E" => {
                let bytes = hex_unescaped(value, limits::COMMAND_BYTES);
                return self.name_command(tidied(command_text(&bytes, setup.encoding())));
            }
            b"P" => {
                let Some(path) = value.strip_prefix(b"Cwd=") else { return };
                let path = hex_unescaped(path, limits::LINK_BYTES + 1);
                return self.set_working_path(&path, setup, events);
            }
            _ => return,
        };
        self.add_mark(mark, setup, page, events);
    }
}
