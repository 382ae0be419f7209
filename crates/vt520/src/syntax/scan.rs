//! Quick ways to find the end of a run of bytes. They look at 16 side by side.

use core::num::NonZeroU32;

use wide::i8x16;

use super::{C1_LEAD, DEL, Encoding};

#[inline(always)]
fn vector(bytes: [u8; 16]) -> i8x16 {
    i8x16::from_array(bytes.map(|byte| byte as i8))
}

#[inline(always)]
fn is(chunk: i8x16, byte: u8) -> i8x16 {
    chunk.simd_eq(i8x16::splat(byte as i8))
}

#[inline(always)]
fn is_c0(chunk: i8x16) -> i8x16 {
    is(chunk & i8x16::splat(!0x1f), 0)
}

#[inline(always)]
fn is_unprintable(chunk: i8x16) -> i8x16 {
    // Adding 1 turns DEL negative, as all the bytes above it are.
    i8x16::splat(0x21).simd_gt(chunk + i8x16::splat(1))
}

/// How many of the first `bytes` are wanted. `unwanted` tests 16 of them side by side, as signed
/// numbers.
#[inline(always)]
fn run_len(bytes: &[u8], unwanted: impl Fn(i8x16) -> i8x16) -> usize {
    let first_in = |chunk: [u8; 16]| NonZeroU32::new(unwanted(vector(chunk)).to_bitmask());
    let mut rest = bytes;
    while let Some((&chunk, after)) = rest.split_first_chunk() {
        if let Some(found) = first_in(chunk) {
            return bytes.len() - rest.len() + found.trailing_zeros() as usize;
        }
        rest = after;
    }
    let is_wanted = |&&byte: &&u8| first_in([byte; 16]).is_none();
    bytes.len() - rest.len() + rest.iter().take_while(is_wanted).count()
}

/// The length of the printable ASCII at the start of `bytes`.
#[inline(always)]
pub(crate) fn printable_len(bytes: &[u8]) -> usize {
    run_len(bytes, is_unprintable)
}

/// Whether all `bytes` are printable ASCII.
#[inline]
pub(crate) fn is_printable(bytes: &[u8]) -> bool {
    let is_clean = |&chunk: &[u8; 16]| !is_unprintable(vector(chunk)).any();
    match bytes.last_chunk() {
        Some(last) => is_clean(last) && bytes.as_chunks().0.iter().all(is_clean),
        None => bytes.iter().all(|byte| matches!(byte, b' '..=b'~')),
    }
}

/// [`printable_len`] for the 8-bit code: the codes that every set has, of either half.
#[inline]
pub(crate) fn graphic_len(bytes: &[u8]) -> usize {
    run_len(bytes, |chunk| is_unprintable(chunk & i8x16::splat(0x7f)) | is(chunk, 0xa0))
}

/// At most how many of the first `bytes` are lines of printable ASCII with CR LF between them. It
/// may miss the last 16.
pub(crate) fn plain_lines_len(bytes: &[u8]) -> usize {
    let mut rest = if bytes.starts_with(b"\n") { &[] } else { bytes };
    let mut len = 0;
    while let Some(([chunk @ .., _], [_, next @ ..])) =
        rest.first_chunk::<17>().map(|all| (all, all))
    {
        let (chunk, next) = (vector(*chunk), vector(*next));
        let (returns, feeds) = (is(chunk, b'\r'), is(chunk, b'\n'));
        if (is_unprintable(chunk) & !(returns | feeds) | returns ^ is(next, b'\n')).any() {
            break;
        }
        (rest, len) = (&rest[16..], len + 16);
    }
    len
}

/// How many times in a row `bytes` start with their first `len`. It may miss those in the last 16.
pub(crate) fn repeats(bytes: &[u8], len: usize) -> usize {
    let mut same = 0;
    for (&chunk, &later) in bytes.as_chunks().0.iter().zip(bytes[len..].as_chunks().0) {
        let equal = vector(chunk).simd_eq(vector(later)).to_bitmask().trailing_ones();
        same += equal as usize;
        if equal < 16 {
            break;
        }
    }
    1 + same / len
}

/// The body of the OSC or APC string that `bytes` are the rest of, and what follows it. The body
/// ends at the first byte that might not be data.
#[inline]
pub(crate) fn split_string(bytes: &[u8], encoding: Encoding) -> (&[u8], &[u8]) {
    bytes.split_at(match encoding {
        Encoding::Utf8 => {
            run_len(bytes, |chunk| is_c0(chunk) | is(chunk, DEL) | is(chunk, C1_LEAD))
        }
        Encoding::EightBit => printable_len(bytes),
    })
}

/// How many of the first `bytes` are neither a C0 control nor what may begin a C1 control in UTF-8.
#[inline]
pub(super) fn utf8_text_len(bytes: &[u8]) -> usize {
    run_len(bytes, |chunk| is_c0(chunk) | is(chunk, C1_LEAD))
}

/// How many of the first `bytes` are from 0x20 to 0x3F: parameters and intermediates.
#[inline]
pub(super) fn parameters_len(bytes: &[u8]) -> usize {
    run_len(bytes, |chunk| !(chunk & i8x16::splat(!0x1f)).simd_eq(i8x16::splat(0x20)))
}
