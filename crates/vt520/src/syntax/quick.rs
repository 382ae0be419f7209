//! Quick ways to read a complete control sequence, for the fast lanes.

use core::mem;
use core::num::NonZeroU32;

use super::scan::parameters_len;
use super::{ESC, Sequence};

/// A number of up to three digits, and the byte that ends it.
pub(crate) struct ShortNumber {
    pub value: u16,
    /// Eight for each digit.
    bits: u8,
    pub end: u8,
    /// How many bytes the digits and the end take.
    pub len: usize,
}

/// The number that `four` start with, unless they are all digits.
///
/// No processor can predict how long a number is, so this takes no branch on that.
#[inline(always)]
pub(crate) fn short_number(four: [u8; 4]) -> Option<ShortNumber> {
    let word = u32::from_le_bytes(four);
    let digits = word ^ 0x3030_3030;
    // The top bit of each byte that is above 9. A carry can spoil only the bytes after the first.
    let others = NonZeroU32::new((digits.wrapping_add(0x7676_7676) | digits) & 0x8080_8080)?;
    let bits = others.trailing_zeros() - 7;
    // The ones go to the third byte. Multiplying then adds the tens to them, and the hundreds.
    let pairs = (digits << (24 - bits)).wrapping_mul(10 << 8 | 1) & 0x00ff_00ff;
    let value = pairs.wrapping_mul(100 << 16 | 1) >> 16;
    let len = (others.trailing_zeros() as usize + 1) / 8;
    Some(ShortNumber { value: value as u16, bits: bits as u8, end: (word >> bits) as u8, len })
}

/// Reads what follows a CSI as a list of short numbers with semicolons between them. Whatever byte
/// ends the list counts as the final. Gives what follows that.
#[inline(always)]
pub(crate) fn read_list<'a>(mut bytes: &'a [u8], sequence: &mut Sequence) -> Option<&'a [u8]> {
    let mut len = 0;
    loop {
        let number = short_number(*bytes.first_chunk()?)?;
        *sequence.values.get_mut(len)? = number.value;
        sequence.digits[len] = number.bits;
        (bytes, len) = (&bytes[number.len..], len + 1);
        if number.end != b';' {
            (sequence.prefix, sequence.intermediate, sequence.last) = (0, 0, number.end);
            (sequence.len, sequence.colons) = (len, 0);
            return Some(bytes);
        }
    }
}

/// Reads what follows a CSI, and gives its length if it is complete and plain.
pub(crate) fn read_sequence(bytes: &[u8], sequence: &mut Sequence) -> Option<usize> {
    match read_list(bytes, sequence) {
        Some(rest) if (0x40..0x7f).contains(&sequence.last) => Some(bytes.len() - rest.len()),
        _ => read_any_sequence(bytes, sequence),
    }
}

/// The same for a sequence with a prefix, colons, long numbers or an intermediate.
fn read_any_sequence(bytes: &[u8], sequence: &mut Sequence) -> Option<usize> {
    let mut rest = bytes;
    (sequence.prefix, sequence.intermediate, sequence.len, sequence.colons) = (0, 0, 0, 0);
    if let [prefix @ b'<'..=b'?', ref after @ ..] = *rest {
        (sequence.prefix, rest) = (prefix, after);
    }
    let (mut value, mut has_digits) = (0_u16, false);
    let mut last = loop {
        let byte = *rest.split_off_first()?;
        if byte.is_ascii_digit() {
            value = value.saturating_mul(10).saturating_add((byte - b'0').into());
            has_digits = true;
            continue;
        }
        *sequence.values.get_mut(sequence.len)? = mem::take(&mut value);
        sequence.digits[sequence.len] = mem::take(&mut has_digits).into();
        sequence.len += 1;
        match byte {
            b';' => {}
            b':' => sequence.colons |= 1_u32.checked_shl(sequence.len as u32)?,
            _ => break byte,
        }
    };
    if (0x20..0x30).contains(&last) {
        (sequence.intermediate, last) = (last, *rest.split_off_first()?);
    }
    sequence.last = last;
    (0x40..0x7f).contains(&last).then_some(bytes.len() - rest.len())
}

/// Whether `bytes` are the start of a control sequence, and have had no effect yet.
pub(crate) fn is_unfinished_sequence(bytes: &[u8]) -> bool {
    match bytes {
        [ESC, b'[', rest @ ..] => parameters_len(rest) == rest.len(),
        _ => bytes == [ESC],
    }
}
