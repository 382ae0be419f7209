//! Printer controller mode: the host's bytes go to the printer until the sequence that ends it.

use arrayvec::ArrayVec;

use crate::emulator::Emulator;
use crate::mode::Mode;
use crate::saving::saved;
use crate::syntax::{C1_LEAD, ESC, Encoding, XOFF, XON};

const CSI: u8 = 0x9b;

#[derive(Clone, Debug, Default)]
pub(super) struct Passthrough {
    /// What may be the start of the ending.
    held: ArrayVec<u8, 4>,
}

impl Passthrough {
    /// Passes on the start of `bytes`: a run of plain data, or one byte that may be more than that.
    pub fn read(&mut self, emulator: &mut Emulator, bytes: &mut &[u8]) {
        let is_data = |byte: &&u8| !matches!(**byte, 0 | XON | XOFF | ESC | C1_LEAD | CSI);
        let len = if self.held.is_empty() { bytes.iter().take_while(is_data).count() } else { 0 };
        let (start, rest) = bytes.split_at(len.max(1));
        if len > 0 {
            emulator.events.print(start)
        } else {
            self.push(emulator, start[0])
        }
        *bytes = rest;
    }

    fn push(&mut self, emulator: &mut Emulator, byte: u8) {
        if matches!(byte, XON | XOFF) {
            return emulator.control(byte);
        } else if byte == 0 && emulator.setup.is(Mode::IgnoreNull) {
            return;
        }
        // Those that would start the mode again are kept from the printer too (STD 070).
        let (endings, starts): (&[&[u8]], &[&[u8]]) = match emulator.setup.encoding() {
            _ if emulator.setup.is_vt52() => (&[b"\x1bX"], &[b"\x1bW"]),
            Encoding::Utf8 => (&[b"\x1b[4i", b"\xc2\x9b4i"], &[b"\x1b[5i", b"\xc2\x9b5i"]),
            Encoding::EightBit => (&[b"\x1b[4i", b"\x9b4i"], &[b"\x1b[5i", b"\x9b5i"]),
        };
        self.held.push(byte);
        while !endings.iter().chain(starts).any(|control| control.starts_with(&self.held)) {
            emulator.events.print(&[self.held.remove(0)]);
        }
        let held = self.held.as_slice();
        if endings.contains(&held) || starts.contains(&held) {
            emulator.setup.change_printer(|modes| modes.controller = starts.contains(&held));
            self.held.clear();
        }
    }
}

saved!(Passthrough { held } check |passthrough| !passthrough.held.is_full());
