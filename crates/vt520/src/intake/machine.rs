//! vte, and what it needs around it.
//!
//! vte hides its state and cannot be cloned. So this keeps the bytes of the sequence in progress,
//! which say where it ends and can bring a new parser to the same state. vte gets only whole
//! characters and never the body of a string, which keeps it clear of its faults.

use core::fmt;

use arrayvec::ArrayVec;
use vte::{Params, Parser, Perform};

use super::string::Head;
use super::{CAN, ESC, SUB};
use crate::limits;
use crate::state::Emulator;
use crate::syntax::{Encoding, Sequence};

/// A value saturates at 65535, so further digits change nothing.
const DIGITS: usize = 6;
/// Enough for every sequence that can mean something, once `is_redundant` has thinned it.
const LONGEST: usize = 8 + limits::PARAMETERS * (DIGITS + 2);

/// Which controls take effect.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Everything,
    /// Only those that end control display mode.
    EndOfShowControls,
    Nothing,
}

#[derive(Default)]
pub(super) struct Machine {
    parser: Parser,
    /// What vte has been given since ESC, without the C0 controls.
    seen: ArrayVec<u8, LONGEST>,
    in_sequence: bool,
    /// The separators so far, and the significant digits since the last.
    separators: usize,
    digits: usize,
}

impl Machine {
    #[inline]
    pub fn is_at_ground(&self) -> bool {
        !self.in_sequence
    }

    /// What stood between the introducer and the data of the string that just began.
    pub fn string_head(&self) -> &[u8] {
        self.seen.get(2..).unwrap_or(&[])
    }

    /// Takes a character, and says if a string begins after it.
    pub fn advance(
        &mut self,
        emulator: &mut Emulator,
        character: char,
        scope: Scope,
    ) -> Option<Head> {
        match u8::try_from(character) {
            Ok(c1 @ 0x80..=0x9f) => {
                self.byte(emulator, ESC, scope);
                self.byte(emulator, c1 - 0x40, scope)
            }
            Ok(byte) if byte.is_ascii() => self.byte(emulator, byte, scope),
            // Inside a sequence the right half stands for the left (STD 070).
            Ok(byte) if self.in_sequence && emulator.encoding == Encoding::EightBit => {
                self.byte(emulator, byte & 0x7f, scope)
            }
            _ if self.in_sequence => self.byte(emulator, CAN, Scope::Nothing),
            _ => self.drive(emulator, character.encode_utf8(&mut [0; 4]).as_bytes(), scope),
        }
    }

    fn byte(&mut self, emulator: &mut Emulator, byte: u8, scope: Scope) -> Option<Head> {
        match byte {
            ESC => {
                self.seen.clear();
                self.seen.push(ESC);
                (self.in_sequence, self.separators, self.digits) = (true, 0, 0);
            }
            CAN | SUB => self.in_sequence = false,
            0x20..=0x7e if self.in_sequence => return self.sequence_byte(emulator, byte, scope),
            _ => {}
        }
        self.drive(emulator, &[byte], scope)
    }

    fn sequence_byte(&mut self, emulator: &mut Emulator, byte: u8, scope: Scope) -> Option<Head> {
        let introducer = self.seen.get(1).copied();
        let has_parameters = matches!(introducer, Some(b'[' | b'P'));
        if has_parameters && self.is_redundant(byte) {
            return None;
        }
        let is_last = match introducer {
            None => byte >= b'0' && !matches!(byte, b'[' | b'P'),
            Some(_) => byte >= if has_parameters { b'@' } else { b'0' },
        };
        // A sequence too long to keep is dropped, so vte needs only its end.
        let fits = self.seen.try_push(byte).is_ok();
        if !is_last {
            return if fits { self.drive(emulator, &[byte], scope) } else { None };
        }
        self.in_sequence = false;
        let hooked = self.drive(emulator, &[byte], if fits { scope } else { Scope::Nothing });
        let head = match self.seen[1] {
            b'P' => hooked.unwrap_or(Head::Ignored),
            b']' => Head::Osc,
            b'_' => Head::Apc,
            b'X' | b'^' => Head::Ignored,
            _ => return None,
        };
        self.drive(emulator, &[CAN], Scope::Nothing);
        Some(head)
    }

    /// Whether a byte among the parameters changes nothing: a leading zero, a digit of a saturated
    /// value, or part of a parameter past the last that is kept.
    fn is_redundant(&mut self, byte: u8) -> bool {
        let previous = self.seen.last().copied().unwrap_or(0);
        let redundant = match byte {
            b':' | b';' => {
                self.separators += 1;
                self.digits = 0;
                false
            }
            b'0' if self.digits == 0 => previous == b'0',
            b'0'..=b'9' => {
                self.digits += 1;
                self.digits > DIGITS
            }
            _ => return false,
        };
        // After an intermediate any of these spoils the sequence, and vte must see that.
        previous >= b'0' && (redundant || self.separators >= limits::PARAMETERS)
    }

    fn drive(&mut self, emulator: &mut Emulator, bytes: &[u8], scope: Scope) -> Option<Head> {
        let mut performer = Performer { emulator, seen: &self.seen, scope, hooked: None };
        self.parser.advance(&mut performer, bytes);
        performer.hooked
    }
}

impl Clone for Machine {
    fn clone(&self) -> Self {
        struct Deaf;
        impl Perform for Deaf {}

        let mut parser = Parser::default();
        if self.in_sequence {
            parser.advance(&mut Deaf, &self.seen);
        }
        Self { parser, seen: self.seen.clone(), ..*self }
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Machine").field(&self.in_sequence.then_some(&self.seen)).finish()
    }
}

struct Performer<'a> {
    emulator: &'a mut Emulator,
    seen: &'a [u8],
    scope: Scope,
    hooked: Option<Head>,
}

impl Performer<'_> {
    fn sequence(&self, params: &Params, intermediates: &[u8], last: char) -> Option<Sequence> {
        let (prefix, intermediate) = match *intermediates {
            [] => (0, 0),
            [prefix @ b'<'..=b'?'] => (prefix, 0),
            [intermediate] => (0, intermediate),
            [prefix @ b'<'..=b'?', intermediate] => (prefix, intermediate),
            _ => return None,
        };
        let mut sequence =
            Sequence { prefix, intermediate, last: last as u8, ..Sequence::default() };
        for (place, &value) in params.iter().flat_map(|parameter| parameter.iter().enumerate()) {
            sequence.colons |= u32::from(place > 0) << sequence.len;
            sequence.values[sequence.len] = value;
            sequence.len += 1;
        }
        let texts = self.seen.split(|byte| matches!(byte, b':' | b';')).take(sequence.len);
        for (index, text) in texts.enumerate() {
            sequence.omitted |= u32::from(!text.iter().any(u8::is_ascii_digit)) << index;
        }
        Some(sequence)
    }
}

impl Perform for Performer<'_> {
    fn print(&mut self, character: char) {
        if self.scope == Scope::Everything {
            self.emulator.print(character);
        }
    }

    fn execute(&mut self, byte: u8) {
        if self.scope == Scope::Everything {
            self.emulator.control(byte);
        }
    }

    /// vte keeps two intermediates, and a soft font's designation can have three.
    fn esc_dispatch(&mut self, _: &[u8], _: bool, _: u8) {
        let bytes = &self.seen[1..];
        if self.scope == Scope::Everything || (self.scope != Scope::Nothing && bytes == b"c") {
            self.emulator.escape_sequence(bytes);
        }
    }

    fn csi_dispatch(&mut self, params: &Params, intermediates: &[u8], spoilt: bool, last: char) {
        let Some(sequence) = self.sequence(params, intermediates, last) else { return };
        let performed = match self.scope {
            Scope::Everything => true,
            Scope::EndOfShowControls => {
                matches!((intermediates, last, sequence.all()), (b"", 'l', [3]) | (b"+", 'p', _))
            }
            Scope::Nothing => false,
        };
        if performed && !spoilt {
            self.emulator.control_sequence(&sequence);
        }
    }

    fn hook(&mut self, params: &Params, intermediates: &[u8], spoilt: bool, last: char) {
        if self.scope == Scope::Everything && !spoilt {
            self.hooked = self.sequence(params, intermediates, last).map(Head::Dcs);
        }
    }
}
