//! The fast lanes round vte: runs of text, and complete plain control sequences.
//!
//! They start at ground and end at ground. Whatever is unusual, invalid or cut short they leave
//! to [`Intake::step`](super::Intake::step).

use wide::i8x16;

use super::ESC;
use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::grid::Cell;
use crate::unicode::Class;
use crate::{Encoding, Mode};

/// How many cells are decoded before they are written.
const BATCH: usize = 256;

/// Scratch space, kept so that it need not be cleared for each run.
#[derive(Clone, Debug)]
pub(super) struct Lanes {
    sequence: Sequence,
    cells: [Cell; BATCH + 2],
}

impl Default for Lanes {
    fn default() -> Self {
        Self { sequence: Sequence::default(), cells: [Cell::ERASED; BATCH + 2] }
    }
}

impl Lanes {
    /// Performs what it can from the start of `bytes`, and says how many that took.
    pub fn run(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> usize {
        let mut rest = bytes;
        let mut open = is_open(emulator);
        while open {
            let taken = match *rest {
                [0x20..=0x7e, ..] => {
                    let text = &rest[..printable_len(rest)];
                    emulator.print_ascii(text);
                    text.len()
                }
                [ESC, b'[', ref tail @ ..] => {
                    let Some(len) = read_sequence(tail, &mut self.sequence) else { break };
                    if needs_steps(&self.sequence) {
                        break;
                    }
                    emulator.control_sequence(&self.sequence);
                    open = is_open(emulator);
                    2 + len
                }
                [control @ (0..=0x1a | 0x1c..=0x1f), ..] => {
                    emulator.control(control);
                    1
                }
                [0xc2..=0xff, ..] if emulator.encoding == Encoding::Utf8 => {
                    let Some(len) = self.unicode(emulator, rest) else { break };
                    len
                }
                _ => break,
            };
            rest = &rest[taken..];
        }
        bytes.len() - rest.len()
    }

    /// Prints a run that starts with a character beyond ASCII, unless that is invalid.
    fn unicode(&mut self, emulator: &mut Emulator, bytes: &[u8]) -> Option<usize> {
        let (code, mut read) = decode(bytes)?;
        emulator.print(char::from_u32(code)?);
        let clustering = emulator.is(Mode::GraphemeClusters);
        if !Class::of_code(code).stands_alone(clustering) || !emulator.can_print_in_bulk() {
            return Some(read);
        }
        let mut count = 0;
        while count < BATCH {
            let Some((code, len)) = decode(&bytes[read..]) else { break };
            let class = Class::of_code(code);
            if !class.stands_alone(clustering) {
                break;
            }
            self.cells[count] = Cell(code);
            self.cells[count + 1] = Cell::TAIL;
            count += class.width();
            read += len;
        }
        if count > 0 {
            emulator.put(&self.cells[..count]);
        }
        Some(read)
    }
}

/// Whether bytes mean what they usually do, and nothing must be looked at after each.
#[inline]
fn is_open(emulator: &Emulator) -> bool {
    !emulator.is_vt52()
        && !emulator.is(Mode::ShowControls)
        && !emulator.printer.controller
        && emulator.pan_limit() == 0
}

/// These finals tell an omitted parameter from 0, or spend from the budget.
#[inline]
fn needs_steps(sequence: &Sequence) -> bool {
    matches!(sequence.last, b't' | b'T' | b'z' | b'p' | b'w' | b'|') || sequence.prefix == b'>'
}

/// The length of the printable ASCII at the start of `bytes`.
#[inline]
pub(super) fn printable_len(bytes: &[u8]) -> usize {
    let (chunks, tail) = bytes.as_chunks::<16>();
    for (index, chunk) in chunks.iter().enumerate() {
        // Adding 1 turns DEL negative, as all the bytes above it are.
        let shifted = i8x16::from_array(chunk.map(|byte| byte as i8)) + i8x16::splat(1);
        let others = shifted.simd_lt(i8x16::splat(0x21)).to_bitmask();
        if others != 0 {
            return index * 16 + others.trailing_zeros() as usize;
        }
    }
    chunks.len() * 16 + tail.iter().take_while(|byte| matches!(byte, 0x20..=0x7e)).count()
}

/// The code and the length of a complete, valid character that is no control.
#[inline(always)]
fn decode(bytes: &[u8]) -> Option<(u32, usize)> {
    let bits = |byte: u8| u32::from(byte & 0x3f);
    match *bytes {
        [a @ 0x20..=0x7e, ..] => Some((a.into(), 1)),
        [a @ 0xc2..=0xdf, b @ 0x80..=0xbf, ..] => {
            Some((u32::from(a & 0x1f) << 6 | bits(b), 2)).filter(|&(code, _)| code >= 0xa0)
        }
        [a @ 0xe0..=0xef, b @ 0x80..=0xbf, c @ 0x80..=0xbf, ..] => {
            let code = u32::from(a & 0x0f) << 12 | bits(b) << 6 | bits(c);
            // A surrogate gets through here, but has no width and is no `char`.
            (code >= 0x800).then_some((code, 3))
        }
        [a @ 0xf0..=0xf4, b @ 0x80..=0xbf, c @ 0x80..=0xbf, d @ 0x80..=0xbf, ..] => {
            let code = u32::from(a & 0x07) << 18 | bits(b) << 12 | bits(c) << 6 | bits(d);
            (0x1_0000..0x11_0000).contains(&code).then_some((code, 4))
        }
        _ => None,
    }
}

/// Reads what follows a CSI, and gives its length if it is complete and plain.
#[inline(always)]
pub(crate) fn read_sequence(bytes: &[u8], sequence: &mut Sequence) -> Option<usize> {
    let prefix = bytes.first().copied().filter(|byte| (b'<'..=b'?').contains(byte));
    let mut at = usize::from(prefix.is_some());
    let (mut len, mut colons) = (0, 0_u64);
    let mut byte;
    loop {
        let mut value = 0_u32;
        loop {
            byte = *bytes.get(at)?;
            at += 1;
            if !byte.is_ascii_digit() {
                break;
            }
            value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into());
        }
        *sequence.values.get_mut(len)? = value as u16;
        len += 1;
        match byte {
            b';' => {}
            b':' => colons |= 1 << len,
            _ => break,
        }
    }
    let mut intermediate = 0;
    if (0x20..0x30).contains(&byte) {
        (intermediate, byte) = (byte, *bytes.get(at)?);
        at += 1;
    }
    (sequence.prefix, sequence.intermediate, sequence.last) =
        (prefix.unwrap_or(0), intermediate, byte);
    (sequence.len, sequence.colons) = (len, colons as u32);
    (0x40..0x7f).contains(&byte).then_some(at)
}
