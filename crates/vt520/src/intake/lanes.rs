//! The fast lanes round the parser: runs of text, and complete, plain sequences and strings.
//!
//! They start at ground and end at ground. Whatever is unusual or invalid they leave to the parser.

use arrayvec::ArrayVec;

use super::line_lane;
use super::unicode_lane::UnicodeLane;
use crate::emulator::Emulator;
use crate::level::VT100;
use crate::syntax::quick::{is_unfinished_sequence, read_list, read_sequence};
use crate::syntax::scan::{graphic_len, printable_len, split_string};
use crate::syntax::{BEL, ESC, Encoding, Parser, Sequence, Terminator, Token};

/// The 8-bit form of `ESC [`.
const CSI: u8 = 0x9b;

/// Room for any sequence that programs send often.
const CARRIED_BYTES: usize = 48;

/// How far ahead the next sequence is looked for, while any are watched.
const WATCHED_TEXT_BYTES: usize = 16 << 10;

#[derive(Clone, Debug, Default)]
pub(super) struct Lanes {
    /// The start of a control sequence that the last feed ended in. With the next feed the lanes
    /// can mostly take it whole, which matters when feeds are small.
    carried: ArrayVec<u8, CARRIED_BYTES>,
    /// Scratch space, kept so that it need not be cleared for each use.
    sequence: Sequence,
    unicode: UnicodeLane,
}

/// Whether a byte above 0x7F is a control or a character by itself.
#[inline]
fn has_right_half(emulator: &Emulator) -> bool {
    emulator.setup.encoding() == Encoding::EightBit && emulator.setup.level() != VT100
}

/// Reads the OSC or APC string that `bytes` start with, if it is complete and all plain data.
#[inline(always)]
fn control_string<'a>(emulator: &Emulator, bytes: &mut &'a [u8]) -> Option<Token<'a>> {
    let (body, rest) = split_string(&bytes[2..], emulator.setup.encoding());
    let (token, after) = match (bytes[1], rest) {
        _ if body.len() > emulator.setup.config().string_limit => return None,
        (b']', [BEL, after @ ..]) => (Token::Osc { body, end: Terminator::Bell }, after),
        (b']', [ESC, b'\\', after @ ..]) => (Token::Osc { body, end: Terminator::St }, after),
        (_, [ESC, b'\\', after @ ..]) => (Token::Apc(body), after),
        _ => return None,
    };
    *bytes = after;
    Some(token)
}

impl Lanes {
    /// Performs all the common things at the start of `bytes`. If a plain sequence or string
    /// follows them, it reads that too and gives it. If `bytes` stay as they were, the parser must
    /// go on. If the embedder may watch sequences, it performs none itself.
    #[inline(always)]
    pub fn read<'a, 'b: 'a>(
        &'a mut self,
        emulator: &mut Emulator,
        bytes: &mut &'b [u8],
        is_watched: bool,
    ) -> Option<Token<'a>> {
        if self.is_carrying() {
            return self.finish_carried(bytes);
        }
        if is_watched {
            let window = &bytes[..bytes.len().min(WATCHED_TEXT_BYTES)];
            let other = if has_right_half(emulator) { CSI } else { ESC };
            let text = &window[..memchr::memchr2(ESC, other, window).unwrap_or(window.len())];
            *bytes = &bytes[text.len() - self.common(emulator, text).len()..];
        } else if !bytes.starts_with(b"\x1b]") {
            // The check pays because strings often come one after another.
            *bytes = self.common(emulator, bytes);
        }
        self.token(emulator, bytes)
    }

    /// Reads the sequence or the string that `bytes` start with, if it is plain.
    #[inline(always)]
    fn token<'a, 'b: 'a>(
        &'a mut self,
        emulator: &Emulator,
        bytes: &mut &'b [u8],
    ) -> Option<Token<'a>> {
        let len = match **bytes {
            [] | [ESC, b'P' | b'X' | b'^', ..] => return None,
            [ESC, b']' | b'_', ..] => return control_string(emulator, bytes),
            [CSI, ref tail @ ..] if has_right_half(emulator) => {
                *bytes = &tail[read_sequence(tail, &mut self.sequence)?..];
                return Some(Token::Csi(&self.sequence));
            }
            [ESC, b'[', ..] | [ESC] => return self.control_sequence(bytes),
            [ESC, 0x30..=0x7e, ..] => 2,
            [ESC, 0x20..=0x2f, 0x30..=0x7e, ..] => 3,
            _ => return None,
        };
        Some(Token::Escape(&bytes.split_off(..len)?[1..]))
    }

    /// Reads a control sequence if it is plain, or carries it if `bytes` end before it does.
    #[inline(always)]
    fn control_sequence(&mut self, bytes: &mut &[u8]) -> Option<Token<'_>> {
        if let Some(len) = read_sequence(bytes.get(2..).unwrap_or_default(), &mut self.sequence) {
            *bytes = &bytes[2 + len..];
            return Some(Token::Csi(&self.sequence));
        }
        if is_unfinished_sequence(bytes) && self.carried.try_extend_from_slice(bytes).is_ok() {
            *bytes = &[];
        }
        None
    }

    #[inline]
    pub fn is_carrying(&self) -> bool {
        !self.carried.is_empty()
    }

    pub fn carried(&self) -> &[u8] {
        &self.carried
    }

    /// Reads the rest of the carried sequence, if it is plain and `bytes` have all of it.
    #[inline(never)]
    fn finish_carried(&mut self, bytes: &mut &[u8]) -> Option<Token<'_>> {
        let (carried, more) = (self.carried.len(), self.carried.remaining_capacity());
        self.carried.try_extend_from_slice(&bytes[..bytes.len().min(more)]).ok()?;
        let tail = self.carried.strip_prefix(b"\x1b[");
        let len = tail.and_then(|tail| read_sequence(tail, &mut self.sequence));
        self.carried.truncate(if len.is_some() { 0 } else { carried });
        *bytes = &bytes[2 + len? - carried..];
        Some(Token::Csi(&self.sequence))
    }

    /// Gives the `parser` the carried start of a sequence that the lanes cannot finish.
    #[cold]
    pub fn hand_over(&mut self, parser: &mut Parser) {
        parser.begin_sequence(&self.carried.take());
    }

    /// Performs text, the controls that lay it out and the commonest sequences, and gives what
    /// follows them. None of these raises an event, spends from the budget or closes the lanes.
    #[inline(never)]
    fn common<'a>(&mut self, emulator: &mut Emulator, mut rest: &'a [u8]) -> &'a [u8] {
        // On the stack this costs the loop no register.
        let mut sequence = Sequence::default();
        // The line lane is tried once fewer bytes than this are left.
        let mut next_try = rest.len().saturating_sub(line_lane::LEAD_BYTES);
        loop {
            rest = match *rest {
                // Programs that draw cell by cell send much of this.
                [0x20..=0x7e, ESC, ..] => {
                    emulator.page.print_ascii(&rest[..1], 1, &emulator.setup, &emulator.charsets);
                    &rest[1..]
                }
                [0x20..=0x7e, ..] => {
                    let len = printable_len(rest);
                    emulator.page.print_ascii(rest, len, &emulator.setup, &emulator.charsets);
                    &rest[len..]
                }
                [first @ ESC, b'[', ref tail @ ..] | [first @ CSI, ref tail @ ..]
                    if first == ESC || has_right_half(emulator) =>
                {
                    match read_list(tail, &mut sequence) {
                        Some(after) if emulator.common_sequence(&sequence) => after,
                        _ => return rest,
                    }
                }
                // terminfo resets the character set with the rendition, and switches it for lines.
                [ESC, b'(', last @ 0x30..=0x7e, ref after @ ..] => {
                    emulator.escape_sequence(&[b'(', last]);
                    after
                }
                [b'\r', b'\n', ref after @ ..] => {
                    emulator.control(b'\r');
                    emulator.control(b'\n');
                    if (line_lane::FEWEST_BYTES..next_try).contains(&after.len()) {
                        line_lane::read(emulator, after, &mut next_try)
                    } else {
                        after
                    }
                }
                // BS, HT, LF, VT, FF, CR, SO and SI.
                [control @ 0x08..=0x0f, ref after @ ..] => {
                    emulator.control(control);
                    after
                }
                [0x80..=0xff, ..] if emulator.setup.encoding() == Encoding::Utf8 => {
                    let Some(after) = self.unicode.read(emulator, rest) else { return rest };
                    after
                }
                [0xa1..=0xfe, ..] if has_right_half(emulator) => {
                    let (codes, after) = rest.split_at(graphic_len(rest));
                    emulator.page.print_codes(codes, &emulator.setup, &emulator.charsets);
                    after
                }
                _ => return rest,
            };
        }
    }
}
