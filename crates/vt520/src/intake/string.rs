//! The bodies of control strings.

use alloc::vec::Vec;

use super::{CAN, ESC, SUB};
use crate::event::StringKind;
use crate::state::Emulator;
use crate::syntax::scan::printable_len;
use crate::syntax::{Encoding, Sequence, Terminator};

const BEL: u8 = 0x07;
const ST: u8 = 0x9c;
/// In UTF-8 a C1 control is this byte and then its own.
const C1_LEAD: u8 = 0xc2;
/// A buffer larger than this is not kept for the next string.
const KEPT_BYTES: usize = 16 << 10;

/// What began a string.
#[derive(Clone, Debug)]
pub(super) enum Head {
    Osc,
    Apc,
    Dcs(Sequence),
    /// SOS, PM, or a DCS or APC that is malformed or has grown too long.
    Ignored,
    /// Ignored too, but BEL still ends it.
    OverlongOsc,
}

/// What became of a byte.
pub(super) enum Outcome {
    Taken,
    /// The string is dropped, and this control is still to be performed.
    Cancelled(u8),
    /// The string is dropped, and the byte belongs to a new escape sequence.
    Escaped,
}

#[derive(Clone, Debug, Default)]
pub(super) struct ControlString {
    head: Option<Head>,
    /// The text of the head, and then the data from `start` on.
    body: Vec<u8>,
    start: usize,
    /// ESC or `C1_LEAD`, whose meaning the next byte decides.
    held: Option<u8>,
}

impl ControlString {
    #[inline]
    pub fn is_open(&self) -> bool {
        self.head.is_some()
    }

    pub fn open(&mut self, head: Head, text: &[u8]) {
        self.head = Some(head);
        self.body.extend_from_slice(text);
        self.start = text.len();
    }

    /// Takes the printable ASCII at the start of `bytes`, and says how much that was.
    pub fn extend(&mut self, bytes: &[u8], limit: usize) -> usize {
        let count = if self.held.is_none() { printable_len(bytes) } else { 0 };
        self.append(&bytes[..count], limit);
        count
    }

    pub fn step(&mut self, emulator: &mut Emulator, byte: u8) -> Outcome {
        let (limit, held) = (emulator.config.string_limit, self.held.take());
        let is_utf8 = emulator.encoding == Encoding::Utf8;
        let is_c1 = (0x80..0xa0).contains(&byte) && (!is_utf8 || held == Some(C1_LEAD));
        let is_osc = matches!(self.head, Some(Head::Osc | Head::OverlongOsc));
        if held == Some(C1_LEAD) && !is_c1 {
            self.append(&[C1_LEAD], limit);
        }
        match byte {
            b'\\' if held == Some(ESC) => self.deliver(emulator, Terminator::St),
            _ if held == Some(ESC) => return self.abandon(Outcome::Escaped),
            ST if is_c1 => self.deliver(emulator, Terminator::St),
            BEL if is_osc => self.deliver(emulator, Terminator::Bell),
            CAN | SUB => return self.abandon(Outcome::Cancelled(byte)),
            _ if is_c1 => return self.abandon(Outcome::Cancelled(byte)),
            ESC => self.held = Some(byte),
            C1_LEAD if is_utf8 => self.held = Some(byte),
            _ if is_osc && byte.is_ascii_control() => {}
            _ => self.append(&[byte], limit),
        }
        Outcome::Taken
    }

    fn append(&mut self, bytes: &[u8], limit: usize) {
        match self.head {
            Some(Head::Ignored | Head::OverlongOsc) => {}
            _ if self.body.len() - self.start + bytes.len() <= limit => {
                self.body.extend_from_slice(bytes);
            }
            Some(Head::Osc) => self.head = Some(Head::OverlongOsc),
            _ => self.head = Some(Head::Ignored),
        }
    }

    fn deliver(&mut self, emulator: &mut Emulator, end: Terminator) {
        match &self.head {
            Some(Head::Osc) => emulator.operating_system_command(&self.body, end),
            Some(Head::Apc) => emulator.unknown_string(StringKind::Apc, &self.body),
            Some(Head::Dcs(head)) => emulator.device_control_string(head, &self.body, self.start),
            Some(Head::Ignored | Head::OverlongOsc) | None => {}
        }
        self.close();
    }

    fn abandon(&mut self, outcome: Outcome) -> Outcome {
        self.close();
        outcome
    }

    fn close(&mut self) {
        self.head = None;
        self.body.clear();
        if self.body.capacity() > KEPT_BYTES {
            self.body = Vec::new();
        }
    }
}
