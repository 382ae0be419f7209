//! The fast lanes round vte: runs of text, and complete plain sequences.
//!
//! They start at ground and end at ground. Whatever is unusual, invalid or cut short they leave
//! to [`Intake::step`](super::Intake::step).

use super::ESC;
use super::decode::{self, Batch};
use crate::grid::Cell;
use crate::limits;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::scan::{printable_len, read_list, read_sequence};
use crate::syntax::{Encoding, Sequence};
use crate::unicode::Class;

/// Scratch space, kept so that it need not be cleared for each run.
#[derive(Clone, Debug)]
pub(super) struct Lanes {
    sequence: Sequence,
    cells: Batch,
}

impl Default for Lanes {
    fn default() -> Self {
        Self { sequence: Sequence::default(), cells: [Cell::ERASED; _] }
    }
}

impl Lanes {
    /// Performs what it can from the start of `bytes`, and says how many that took.
    #[inline(never)]
    pub fn run(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> usize {
        let mut rest = bytes;
        while is_open(emulator) {
            rest = self.common(emulator, rest);
            let Some(len) = self.other(emulator, rest) else { break };
            rest = &rest[len..];
        }
        bytes.len() - rest.len()
    }

    /// Performs text, controls and the commonest sequences, none of which can close the lanes.
    #[inline(always)]
    fn common<'a>(&mut self, emulator: &mut Emulator, mut rest: &'a [u8]) -> &'a [u8] {
        loop {
            rest = match *rest {
                // Programs that draw cell by cell send much of this.
                [0x20..=0x7e, ESC, ..] => {
                    emulator.print_ascii(&rest[..1], 1);
                    &rest[1..]
                }
                [0x20..=0x7e, ..] => {
                    let len = printable_len(rest);
                    emulator.print_ascii(rest, len);
                    &rest[len..]
                }
                [ESC, b'[', ref tail @ ..] => match read_list(tail, &mut self.sequence) {
                    Some(after) if emulator.common_sequence(&self.sequence) => after,
                    _ => return rest,
                },
                [b'\r', b'\n', ref after @ ..] => {
                    emulator.control(b'\r');
                    emulator.control(b'\n');
                    after
                }
                [control @ (0..=0x1a | 0x1c..=0x1f), ref after @ ..] => {
                    emulator.control(control);
                    after
                }
                [0xc2..=0xff, ..] if emulator.encoding == Encoding::Utf8 => {
                    let Some(after) = self.unicode(emulator, rest) else { return rest };
                    after
                }
                _ => return rest,
            };
        }
    }

    /// Performs any other plain sequence, and gives its length.
    #[inline(never)]
    fn other(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> Option<usize> {
        let len = match *bytes {
            [ESC, b'[', ref tail @ ..] => {
                let len = read_sequence(tail, &mut self.sequence)
                    .filter(|_| !needs_steps(&self.sequence))?;
                emulator.control_sequence(&self.sequence);
                return Some(2 + len);
            }
            [ESC, b']' | b'P' | b'X' | b'^' | b'_', ..] => return None,
            [ESC, 0x30..=0x7e, ..] => 2,
            [ESC, 0x20..=0x2f, 0x30..=0x7e, ..] => 3,
            _ => return None,
        };
        emulator.escape_sequence(&bytes[1..len]);
        Some(len)
    }

    /// Prints a run that starts with a character beyond ASCII, unless that is invalid, and gives
    /// what follows it.
    #[inline(never)]
    fn unicode<'a>(&mut self, emulator: &mut Emulator, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let joining = Class::joining(emulator.is(Mode::GraphemeClusters));
        let (character, len) = decode::character(bytes)?;
        let (class, after) = (Class::of(character), &bytes[len..]);
        if class.has(joining) || !emulator.can_print_in_bulk() {
            emulator.print(Some(character).filter(|character| !character.is_control())?);
        } else if len == 4 || matches!(after, [] | [0..0x20 | 0x80..0xc0, ..]) {
            // It stands alone, as it often does between two sequences, or a run cannot take it.
            match class.width() {
                1 => emulator.put(&[Cell::from(character)], 1),
                _ => emulator.put(&[character.into(), Cell::TAIL], 2),
            }
        } else {
            let (read, count) = decode::run(bytes, joining, &mut self.cells);
            emulator.put(&self.cells, count);
            return bytes.get(read..);
        }
        Some(after)
    }
}

/// Whether bytes mean what they usually do, and nothing must be looked at after each.
#[inline]
pub(super) fn is_open(emulator: &Emulator) -> bool {
    !emulator.is_vt52()
        && !emulator.is(Mode::ShowControls)
        && !emulator.printer.controller
        && emulator.pan_limit() == 0
}

/// These tell an omitted parameter from 0, or spend from the budget.
fn needs_steps(sequence: &Sequence) -> bool {
    matches!(sequence.last, b't' | b'T' | b'z' | b'p' | b'w' | b'|')
        || sequence.prefix == b'>'
        || (sequence.last == b'b' && sequence.count(0) > limits::FREE_REPEATS)
}
