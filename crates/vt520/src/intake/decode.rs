//! Reading UTF-8 text, for the fast lanes.

use wide::{u8x16, u16x8};

use crate::grid::{BLOCK, Cell};
use crate::unicode::Class;

/// The bytes that are decoded in one go: two vectors.
const STRIDE: usize = 32;
/// How far beyond its first byte the decoding of a character looks.
const REACH: usize = 3;

type Window = [u8; STRIDE + REACH];

/// Cells that are decoded before they are written.
pub(super) type Batch = [Cell; 256 + BLOCK];

/// The character beyond ASCII that `bytes` start with, if it is well formed, and its length.
#[inline(always)]
pub(super) fn character(bytes: &[u8]) -> Option<(char, usize)> {
    let join = |high: u32, next: u8| high << 6 | u32::from(next & 0x3f);
    let (code, len) = match *bytes {
        [lead @ 0xc2..0xe0, b @ 0x80..0xc0, ..] => (join((lead & 0x1f).into(), b), 2),
        // These would be overlong.
        [0xe0, 0..0xa0, ..] | [0xf0, 0..0x90, ..] => return None,
        [lead @ 0xe0..0xf0, b @ 0x80..0xc0, c @ 0x80..0xc0, ..] => {
            (join(join((lead & 0x0f).into(), b), c), 3)
        }
        [lead @ 0xf0..0xf8, b @ 0x80..0xc0, c @ 0x80..0xc0, d @ 0x80..0xc0, ..] => {
            (join(join(join((lead & 0x07).into(), b), c), d), 4)
        }
        _ => return None,
    };
    Some((char::from_u32(code)?, len))
}

/// Decodes characters of up to three bytes into `cells`, up to the first that is `unwanted`, as
/// controls must be. Gives how many bytes it took and how many cells it filled.
#[inline(never)]
pub(super) fn run(bytes: &[u8], unwanted: Class, cells: &mut Batch) -> (usize, usize) {
    // No character has more columns than bytes, so the count stays within a `u8`.
    let bytes = &bytes[..bytes.len().min(u8::MAX.into())];
    let (mut read, mut count) = (0, 0_u8);
    loop {
        let window: &Window = match bytes[read..].first_chunk() {
            Some(window) => window,
            None => &padded(&bytes[read..]),
        };
        let ((first, early), (second, late)) = (side_by_side(window), side_by_side(&window[16..]));
        let (codes, mut starts) = ([first, second], early | late << 16);
        let codes = codes.as_flattened().as_flattened();
        while starts != 0 {
            let at = starts.trailing_zeros() as usize;
            let class = Class::of_code(codes[at].into());
            if class.has(unwanted) {
                return (read + at, count.into());
            }
            // The second is overwritten unless the character is wide.
            cells[count.into()..][..2].copy_from_slice(&[Cell(codes[at].into()), Cell::TAIL]);
            count += class.width() as u8;
            starts &= starts - 1;
        }
        read += STRIDE;
    }
}

/// The last few bytes of the input, and then zeros.
#[cold]
fn padded(bytes: &[u8]) -> Window {
    let mut window = [0; _];
    window[..bytes.len()].copy_from_slice(bytes);
    window
}

/// For each of 16 bytes, the code of the character that starts there, and a bit for each that is
/// no continuation byte. A code is 0 unless just the right number of those follow.
#[inline(always)]
fn side_by_side(bytes: &[u8]) -> ([[u16; 8]; 2], u32) {
    let from = |skip: usize| u8x16::from_array(*bytes[skip..].first_chunk().unwrap_or(&[0; 16]));
    let [lead, b, c, d] = [from(0), from(1), from(2), from(REACH)];
    let has = |bytes: u8x16, mask: u8, bits: u8| (bytes & mask).simd_eq(u8x16::splat(bits));
    let [inside, second, third, fourth] = [lead, b, c, d].map(|bytes| has(bytes, 0xc0, 0x80));
    let one = has(lead, 0x80, 0) & !second;
    let two = has(lead, 0xe0, 0xc0) & !has(lead, 0xfe, 0xc0) & second & !third;
    let overlong = has(lead, 0xff, 0xe0) & has(b, 0x20, 0);
    let three = has(lead, 0xf0, 0xe0) & !overlong & second & third & !fourth;

    let low = one & lead | (two & b | three & c) & 0x3f;
    let (middle, high) = ((two & lead | three & b) & 0x3f, three & lead);
    let codes = [u16x8::from_u8x16_low, u16x8::from_u8x16_high]
        .map(|widen| (widen(high) << 12_u32 | widen(middle) << 6_u32 | widen(low)).to_array());
    (codes, (!inside).to_bitmask())
}
