//! The fast lanes round the parser: runs of text, and complete, plain sequences.
//!
//! They start at ground and end at ground. Whatever is unusual or invalid they leave to the parser.

use arrayvec::ArrayVec;

use super::decode::{self, Batch};
use crate::grid::Cell;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::scan::{is_unfinished_sequence, printable_len, read_list, read_sequence};
use crate::syntax::{Dialect, ESC, Encoding, Parser, Sequence, Token};
use crate::unicode::Class;

/// Room for any sequence that programs send often.
const CARRIED_BYTES: usize = 48;

#[derive(Clone, Debug)]
pub(super) struct Lanes {
    /// The start of a control sequence that the last feed ended in. With the next feed the lanes
    /// can mostly take it whole, which matters when feeds are small.
    carried: ArrayVec<u8, CARRIED_BYTES>,
    /// Scratch space, kept so that it need not be cleared for each use.
    sequence: Sequence,
    cells: Batch,
}

impl Default for Lanes {
    fn default() -> Self {
        Self { carried: ArrayVec::new(), sequence: Sequence::default(), cells: [Cell::ERASED; _] }
    }
}

/// What the lanes made of the bytes after those that they performed themselves.
pub(super) enum Lane<'a> {
    /// They took the next token, which is yet to be performed, or all that was left.
    Took(Option<Token<'a>>),
    /// The parser must go on.
    Left,
}

/// Whether bytes mean what they usually do, and nothing has to be looked at after each character.
#[inline]
pub(super) fn are_open(emulator: &Emulator) -> bool {
    emulator.config.fast_lanes
        && !emulator.is_vt52()
        && !emulator.printer.autoprint
        && emulator.pan_limit() == 0
}

impl Lanes {
    /// Performs all the common things at the start of `bytes`, and then reads one more token.
    #[inline]
    pub fn read<'a, 'b: 'a>(
        &'a mut self,
        emulator: &mut Emulator,
        bytes: &mut &'b [u8],
    ) -> Lane<'a> {
        let rest = self.common(emulator, bytes);
        let csi =
            rest.strip_prefix(b"\x1b[").and_then(|tail| read_sequence(tail, &mut self.sequence));
        let (len, lane) = match (csi, rest) {
            (Some(len), _) => (2 + len, Lane::Took(Some(Token::Csi(&self.sequence)))),
            (_, [ESC, b']' | b'P' | b'X' | b'^' | b'_', ..]) => (0, Lane::Left),
            (_, [ESC, b'[', ..] | [ESC] | []) => match ArrayVec::try_from(rest) {
                Ok(start) if rest.is_empty() || is_unfinished_sequence(rest) => {
                    self.carried = start;
                    (rest.len(), Lane::Took(None))
                }
                _ => (0, Lane::Left),
            },
            (_, [ESC, 0x30..=0x7e, ..]) => (2, Lane::Took(Some(Token::Escape(&rest[1..2])))),
            (_, [ESC, 0x20..=0x2f, 0x30..=0x7e, ..]) => {
                (3, Lane::Took(Some(Token::Escape(&rest[1..3]))))
            }
            _ => (0, Lane::Left),
        };
        *bytes = &rest[len..];
        lane
    }

    #[inline]
    pub fn is_carrying(&self) -> bool {
        !self.carried.is_empty()
    }

    /// Reads the rest of the carried sequence from `bytes`. If it is not there, or is not plain,
    /// the `parser` gets what was carried and goes on from there.
    pub fn finish_carried(
        &mut self,
        bytes: &mut &[u8],
        parser: &mut Parser,
        dialect: Dialect,
    ) -> Option<Token<'_>> {
        let mut joined = self.carried.take();
        let carried = joined.len();
        // There is room for that many, so this cannot fail.
        _ = joined.try_extend_from_slice(&bytes[..bytes.len().min(joined.remaining_capacity())]);
        if let Some(tail) = joined.strip_prefix(b"\x1b[")
            && let Some(len) = read_sequence(tail, &mut self.sequence)
        {
            *bytes = &bytes[2 + len - carried..];
            return Some(Token::Csi(&self.sequence));
        }
        // It is only the start of a sequence, so no token can come of it.
        parser.next(&mut &joined[..carried], Dialect { vt52: false, ..dialect });
        None
    }

    /// Performs text, the controls that lay it out and the commonest sequences, and gives what
    /// follows them. None of these raises an event, spends from the budget or closes the lanes.
    #[inline(never)]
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
                // BS, HT, LF, VT, FF, CR, SO and SI.
                [control @ 0x08..=0x0f, ref after @ ..] => {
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
