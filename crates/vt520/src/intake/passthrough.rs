//! Printer controller mode: the host's bytes go to the printer until the sequence that ends it.

use arrayvec::ArrayVec;

use crate::emulator::Emulator;
use crate::{Encoding, Mode};

const XON: u8 = 0x11;
const XOFF: u8 = 0x13;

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
        let endings: &[&[u8]] = match emulator.encoding {
            _ if emulator.is_vt52() => &[b"\x1bX"],
            Encoding::Utf8 => &[b"\x1b[4i", b"\xc2\x9b4i"],
            Encoding::EightBit => &[b"\x1b[4i", b"\x9b4i"],
        };
        self.held.push(byte);
        while !endings.iter().any(|ending| ending.starts_with(&self.held)) {
            emulator.events.print(&[self.held.remove(0)]);
        }
        if endings.contains(&self.held.as_slice()) {
            self.held.clear();
            emulator.printer.controller = false;
        }
    }
}
