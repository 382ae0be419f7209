//! Printer controller mode: the host's bytes go to the printer until the sequence that ends it.

use arrayvec::ArrayVec;

use super::{XOFF, XON};
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::Encoding;

#[derive(Clone, Debug, Default)]
pub(super) struct Passthrough {
    /// What may be the start of the ending.
    held: ArrayVec<u8, 4>,
}

impl Passthrough {
    pub fn step(&mut self, emulator: &mut Emulator, byte: u8) {
        if matches!(byte, XON | XOFF) {
            return emulator.control(byte);
        } else if byte == 0 && emulator.is(Mode::IgnoreNull) {
            return;
        }
        // Those that would start the mode again are kept from the printer too (STD 070).
        let (endings, starts): (&[&[u8]], &[&[u8]]) = match emulator.encoding {
            _ if emulator.is_vt52() => (&[b"\x1bX"], &[b"\x1bW"]),
            Encoding::Utf8 => (&[b"\x1b[4i", b"\xc2\x9b4i"], &[b"\x1b[5i", b"\xc2\x9b5i"]),
            Encoding::EightBit => (&[b"\x1b[4i", b"\x9b4i"], &[b"\x1b[5i", b"\x9b5i"]),
        };
        self.held.push(byte);
        while !endings.iter().chain(starts).any(|control| control.starts_with(&self.held)) {
            emulator.events.print(&[self.held.remove(0)]);
        }
        let held = self.held.as_slice();
        if endings.contains(&held) || starts.contains(&held) {
            emulator.printer.controller = starts.contains(&held);
            self.held.clear();
        }
    }
}
