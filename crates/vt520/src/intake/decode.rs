//! Reading UTF-8 text, for the fast lanes.

use wide::{u8x16, u16x8};

use crate::grid::{BLOCK, Cell, Storable};
use crate::syntax::scan::printable_len;
use crate::unicode::{self, Class, Cluster, WIDE};

/// The bytes that are decoded in one go: two vectors.
const STRIDE: usize = 32;
/// How far beyond its first byte the decoding of a character looks.
const REACH: usize = 3;

type Window = [u8; STRIDE + REACH];

/// The most bytes that are decoded before their cells are written. No character has more columns
/// than bytes, so the count of those stays within a `u8`.
const MOST_BYTES: usize = u8::MAX as usize;

pub(super) type Batch = [Cell; 256 + BLOCK];
/// The characters of a batch that join a cell: how many cells come before each, and its code. Such
/// a character has at least two bytes.
pub(super) type Marks = [(u8, u32); 128];

/// The character beyond ASCII that `bytes` start with, and its length, unless their end cuts it. A
/// broken one is U+FFFD.
#[inline(always)]
pub(super) fn character(bytes: &[u8]) -> Option<(char, usize)> {
    let join = |high: u32, next: u8| high << 6 | u32::from(next & 0x3f);
    let (code, len) = match *bytes {
        [lead @ 0xc2..0xe0, b @ 0x80..0xc0, ..] => (join((lead & 0x1f).into(), b), 2),
        // These would be overlong.
        [0xe0, 0..0xa0, ..] | [0xf0, 0..0x90, ..] => return broken(bytes),
        [lead @ 0xe0..0xf0, b @ 0x80..0xc0, c @ 0x80..0xc0, ..] => {
            (join(join((lead & 0x0f).into(), b), c), 3)
        }
        [lead @ 0xf0..0xf8, b @ 0x80..0xc0, c @ 0x80..0xc0, d @ 0x80..0xc0, ..] => {
            (join(join(join((lead & 0x07).into(), b), c), d), 4)
        }
        [] | [0..0x80, ..] => return None,
        _ => return broken(bytes),
    };
    char::from_u32(code).map(|character| (character, len)).or_else(|| broken(bytes))
}

#[inline]
fn broken(bytes: &[u8]) -> Option<(char, usize)> {
    let len = match *bytes {
        // Text in another encoding is full of these.
        [_, 0..0x80 | 0xc0..=0xff, ..] => 1,
        _ => str::from_utf8(&bytes[..bytes.len().min(4)]).err()?.error_len()?,
    };
    Some((char::REPLACEMENT_CHARACTER, len))
}

/// Whether [`dense`] takes the first character of `bytes`, which has `len`, and is likely to be
/// quicker than [`sparse`] for the rest.
#[inline]
pub(super) fn is_dense(bytes: &[u8], len: usize) -> bool {
    let high_bits = |chunk: &[u8; 16]| u8x16::from_array(*chunk).to_bitmask().count_ones();
    bytes.first_chunk().is_some_and(|chunk| high_bits(chunk) > 4 && chunk[len] & 0xc0 != 0x80)
}

/// Decodes text that is mostly ASCII into `cells`, up to the first character that is `unwanted`, as
/// controls must be. Gives how many bytes it took and how many cells it filled.
#[inline(never)]
pub(super) fn sparse(bytes: &[u8], unwanted: Class, cells: &mut Batch) -> (usize, usize) {
    let bytes = &bytes[..bytes.len().min(MOST_BYTES)];
    let (mut rest, mut count) = (bytes, 0_u8);
    while let Some((character, len)) = character(rest) {
        let class = Class::of(character);
        if class.has(unwanted) {
            break;
        }
        // The second is overwritten unless the character is wide.
        cells[count.into()..][..2].copy_from_slice(&[character.into(), Cell::TAIL]);
        (rest, count) = (&rest[len..], count + class.width() as u8);
        while let Some(block @ [0..0x80, ..]) = rest.first_chunk::<BLOCK>() {
            cells[count.into()..][..BLOCK].copy_from_slice(&block.map(Storable::cell));
            let len = printable_len(block);
            (rest, count) = (&rest[len..], count + len as u8);
            if len < BLOCK {
                break;
            }
        }
    }
    (bytes.len() - rest.len(), count.into())
}

/// The same for text with many characters of two or three bytes. It takes no others.
#[inline(never)]
pub(super) fn dense(bytes: &[u8], unwanted: Class, cells: &mut Batch) -> (usize, usize) {
    let mut count = 0_u8;
    let read = walk(bytes, |code, class| {
        cells[count.into()..][..2].copy_from_slice(&[Cell(code.into()), Cell::TAIL]);
        !class.has(unwanted) && {
            count += class.width() as u8;
            true
        }
    });
    (read, count.into())
}

/// [`dense`] without mode 2027, for text with marks. It also gives how many of those it found.
#[inline(never)]
pub(super) fn marked(bytes: &[u8], cells: &mut Batch, marks: &mut Marks) -> (usize, usize, usize) {
    let (mut count, mut marked) = (0_u8, 0);
    let read = walk(bytes, |code, class| {
        // Each is noted both ways, and then counted in only one.
        cells[count.into()..][..2].copy_from_slice(&[Cell(code.into()), Cell::TAIL]);
        marks[marked % marks.len()] = (count, code.into());
        !class.is_odd() && {
            count += class.width() as u8;
            marked += usize::from(class.width() == 0);
            true
        }
    });
    (read, count.into(), marked)
}

/// The printable character that `bytes` start with and its length, unless a run of ASCII starts.
#[inline(always)]
pub(super) fn outside_ascii_run(bytes: &[u8]) -> Option<(char, usize)> {
    match *bytes {
        [lone @ b' '..=b'~', 0x80..=0xff, ..] => Some((lone.into(), 1)),
        _ => character(bytes).filter(|(character, _)| !character.is_control()),
    }
}

/// [`marked`] under mode 2027, for at most `room` cells. The first character must start a cluster.
/// It stops at all that is rare: a prefix, a full cell, and a cluster that gets narrower.
#[inline(never)]
pub(super) fn clusters(
    bytes: &[u8],
    room: usize,
    cells: &mut Batch,
    marks: &mut Marks,
) -> (usize, usize, usize) {
    let bytes = &bytes[..bytes.len().min(MOST_BYTES)];
    let (mut rest, mut marked) = (bytes, 0);
    // The newest cluster: its first cell, its width, its last character and those before that.
    let (mut start, mut width, mut last, mut earlier) = (0, 0, ' ', Cluster::new());
    while let Some((next, len)) = outside_ascii_run(rest) {
        if Class::of(next).is_prefix() {
            break;
        } else if width > 0 && unicode::joins(&earlier, last, next) {
            let grown = unicode::width_after(width, &earlier, last, next);
            if grown < width || unicode::is_full(&earlier) {
                break;
            }
            earlier.push(last);
            marks[marked] = (start as u8 + 1, next.into());
            (width, marked) = (grown, marked + 1);
        } else {
            let own = unicode::starting_width(next);
            if own == 0 || start + width + WIDE > room {
                break;
            }
            earlier.clear();
            (start, width) = (start + width, own);
            cells[start..][..2].copy_from_slice(&[next.into(), Cell::TAIL]);
        }
        (rest, last) = (&rest[len..], next);
    }
    (bytes.len() - rest.len(), start + width, marked)
}

/// Gives `take` the code and the class of each character, until it refuses one or only ASCII lies
/// ahead. A character that is broken or has four bytes comes as NUL. Gives how many bytes were
/// taken.
#[inline(always)]
fn walk(bytes: &[u8], mut take: impl FnMut(u16, Class) -> bool) -> usize {
    let bytes = &bytes[..bytes.len().min(MOST_BYTES)];
    let mut read = 0;
    loop {
        let window: &Window = match bytes[read..].first_chunk() {
            Some(window) => window,
            None => &padded(&bytes[read..]),
        };
        if window[..STRIDE / 2].is_ascii() {
            return read;
        }
        let ((first, early), (second, late)) = (side_by_side(window), side_by_side(&window[16..]));
        let (codes, mut starts) = ([first, second], early | late << 16);
        let codes = codes.as_flattened().as_flattened();
        while starts != 0 {
            let at = starts.trailing_zeros() as usize;
            if !take(codes[at], Class::of_code(codes[at].into())) {
                return read + at;
            }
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
