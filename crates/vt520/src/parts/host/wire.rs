//! How controls and text are written for the host. Only this knows 7-bit controls from 8-bit.

use alloc::vec::Vec;
use core::fmt::{self, Display, Write};

use crate::saving::saved;
use crate::syntax::{Encoding, Terminator};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Introducer {
    Ss3 = 0x8f,
    Dcs = 0x90,
    Csi = 0x9b,
    Osc = 0x9d,
    Apc = 0x9f,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Wire {
    /// Whether a C1 control is sent as one byte, even in UTF-8, and not as ESC and a letter.
    pub eight_bit: bool,
    pub encoding: Encoding,
}

impl Wire {
    /// Writes a sequence, or a string that ends in ST.
    pub fn sequence(self, out: &mut Vec<u8>, introducer: Introducer, body: impl Display) {
        self.ending_in(out, introducer, body, Terminator::St);
    }

    pub fn ending_in(
        self,
        out: &mut Vec<u8>,
        introducer: Introducer,
        body: impl Display,
        end: Terminator,
    ) {
        self.c1(out, introducer as u8);
        self.text(out, body);
        match (introducer, end) {
            (Introducer::Ss3 | Introducer::Csi, _) => {}
            (_, Terminator::St) => self.c1(out, 0x9c),
            (_, Terminator::Bell) => out.push(0x07),
        }
    }

    /// A [`sequence`](Self::sequence) as new bytes, for a key or the mouse.
    pub fn key_sequence(self, introducer: Introducer, body: impl Display) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.sequence(&mut bytes, introducer, body);
        bytes
    }

    /// In eight bits, text is Latin-1 and anything beyond that is a question mark.
    pub fn text(self, out: &mut Vec<u8>, text: impl Display) {
        struct Sink<'a>(&'a mut Vec<u8>, Encoding);

        impl Write for Sink<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                match self.1 {
                    Encoding::Utf8 => self.0.extend_from_slice(text.as_bytes()),
                    Encoding::EightBit => {
                        self.0.extend(text.chars().map(|one| u8::try_from(one).unwrap_or(b'?')));
                    }
                }
                Ok(())
            }
        }

        // The sink never fails.
        let _ = write!(Sink(out, self.encoding), "{text}");
    }

    fn c1(self, out: &mut Vec<u8>, control: u8) {
        if self.eight_bit { out.push(control) } else { out.extend([0x1b, control - 0x40]) }
    }
}

// The encoding is the terminal's.
saved!(Wire { eight_bit } without { encoding: Encoding::Utf8 });
