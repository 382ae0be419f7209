//! Reading many bytes at once, for the fast lanes.

use wide::i8x16;

use super::ESC;
use crate::dispatch::Sequence;
use crate::grid::{Cell, Storable};
use crate::text;
use crate::unicode::Class;

/// Cells that are decoded before they are written.
pub(super) type Batch = [Cell; 257];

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

/// The first four bytes, the first lowest, with zeros for any that are missing.
#[inline(always)]
pub(super) fn word(bytes: &[u8]) -> u32 {
    match bytes.first_chunk() {
        Some(&four) => u32::from_le_bytes(four),
        None => short_word(bytes),
    }
}

#[cold]
fn short_word(bytes: &[u8]) -> u32 {
    bytes.iter().rev().fold(0, |word, &byte| word << 8 | u32::from(byte))
}

/// Calls `then` with the code and the length of the well-formed UTF-8 beyond ASCII that `bytes`
/// start with. A callback lets the compiler make a path for each length. C1 controls and
/// surrogates are let through, since the table of classes gives them no width.
#[inline(always)]
pub(super) fn decode<T>(bytes: [u8; 4], then: impl FnOnce(u32, usize) -> Option<T>) -> Option<T> {
    // Of a continuation byte this leaves the six bits, and of any other something larger.
    let [_, b, c, d] = bytes.map(|byte| u32::from(byte ^ 0x80));
    let lead = u32::from(bytes[0]);
    if (0xc2..0xe0).contains(&lead) {
        if b < 0x40 { then((lead & 0x1f) << 6 | b, 2) } else { None }
    } else if lead & 0xf0 == 0xe0 {
        let code = (lead & 0x0f) << 12 | b << 6 | c;
        if b | c < 0x40 && code >= 0x800 { then(code, 3) } else { None }
    } else {
        let code = (lead ^ 0xf0) << 18 | b << 12 | c << 6 | d;
        if b | c | d < 0x40 && (0x1_0000..0x11_0000).contains(&code) { then(code, 4) } else { None }
    }
}

/// Decodes characters into `cells` up to the first that is `unwanted`, or up to the last three
/// bytes. Gives how many bytes it took and how many cells it filled.
#[inline(never)]
pub(super) fn decode_run(bytes: &[u8], unwanted: Class, cells: &mut Batch) -> (usize, usize) {
    // No character has more columns than bytes, so the count stays within a `u8`.
    let bytes = &bytes[..bytes.len().min(u8::MAX.into())];
    let (mut rest, mut count) = (bytes, 0_u8);
    while let Some(&four) = rest.first_chunk::<4>() {
        if (0x20..0x7f).contains(&four[0]) {
            cells[usize::from(count)] = four[0].cell();
            (rest, count) = (&rest[1..], count + 1);
            continue;
        }
        let store = |code: u32, len: usize| {
            let class = Some(Class::of_code(code)).filter(|class| !class.has(unwanted))?;
            // The second is overwritten unless the character is wide.
            cells[count.into()..][..2].copy_from_slice(&[Cell(code), Cell::TAIL]);
            (rest, count) = (&rest[len..], count + class.width() as u8);
            Some(())
        };
        if decode(four, store).is_none() {
            break;
        }
    }
    (bytes.len() - rest.len(), count.into())
}

/// The value of the digits at the start of `bytes`, how many they are, and the byte after them,
/// which is 0 if there is none.
///
/// No processor can predict how long a number is, so up to three digits take no branch.
#[inline(always)]
fn read_number(bytes: &[u8]) -> (u16, usize, u8) {
    let word = word(bytes);
    let digits = word ^ 0x3030_3030;
    // The top bit of each byte that is above 9. A carry can spoil only the bytes after the first.
    let others = (digits.wrapping_add(0x7676_7676) | digits) & 0x8080_8080;
    if others == 0 {
        return read_long_number(bytes);
    }
    let bits = others.trailing_zeros() - 7;
    let [hundreds, tens, ones, _] = (digits << (24 - bits)).to_le_bytes().map(u16::from);
    (100 * hundreds + 10 * tens + ones, bits as usize / 8, (word >> bits) as u8)
}

#[cold]
fn read_long_number(bytes: &[u8]) -> (u16, usize, u8) {
    let len = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    (text::number(&bytes[..len]).unwrap_or(0), len, bytes.get(len).copied().unwrap_or(0))
}

/// Reads what follows a CSI, and gives its length if it is complete and plain.
#[inline(always)]
pub(crate) fn read_sequence(bytes: &[u8], sequence: &mut Sequence) -> Option<usize> {
    let (prefix, mut rest) = match *bytes {
        [prefix @ b'<'..=b'?', ref rest @ ..] => (prefix, rest),
        _ => (0, bytes),
    };
    let (mut len, mut colons) = (0, 0_u64);
    let mut last = loop {
        let (value, digits, next) = read_number(rest);
        *sequence.values.get_mut(len)? = value;
        (len, rest) = (len + 1, rest.get(digits + 1..)?);
        match next {
            b';' => {}
            b':' => colons |= 1 << len,
            _ => break next,
        }
    };
    sequence.intermediate = 0;
    if (0x20..0x30).contains(&last) {
        (sequence.intermediate, last) = (last, *rest.split_off_first()?);
    }
    (sequence.prefix, sequence.last) = (prefix, last);
    (sequence.len, sequence.colons) = (len, colons as u32);
    (0x40..0x7f).contains(&last).then_some(bytes.len() - rest.len())
}

/// Whether `bytes` are the start of a control sequence, and have had no effect yet.
pub(super) fn is_unfinished_sequence(bytes: &[u8]) -> bool {
    match bytes {
        [ESC, b'[', rest @ ..] => rest.iter().all(|byte| (0x20..0x40).contains(byte)),
        _ => bytes == [ESC],
    }
}
