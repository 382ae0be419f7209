//! Saving numbers, text, and the plain values of the lowest floor.

use alloc::string::String;
use alloc::vec::Vec;
use core::time::Duration;

use arrayvec::ArrayString;

use super::{Reader, Saved, saved};
use crate::geometry::{PixelRect, PixelSize, Point, Position, Rect, Size};
use crate::level::Level;
use crate::limits;
use crate::style::{Attributes, Color, Rgb, Style, Underline};

/// Counters and line numbers stay far below these, so nothing that is added to them can overflow,
/// on any kind of machine.
const MOST_U64: u64 = 1 << 60;
const MOST_USIZE: u64 = 1 << 30;
/// Reflow can move a point past the right edge, but not this far.
const MOST_COLS: usize = 1 << 20;

#[inline]
pub(crate) fn write_number(mut number: u64, out: &mut Vec<u8>) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

#[inline]
pub(crate) fn write_bytes(bytes: &[u8], out: &mut Vec<u8>) {
    write_number(bytes.len() as u64, out);
    out.extend_from_slice(bytes);
}

macro_rules! numbers {
    ($($type:ty: $most:expr),*) => {$(
        impl Saved for $type {
            #[inline(never)]
            fn save(&self, out: &mut Vec<u8>) {
                write_number((*self as u64).min($most), out);
            }

            #[inline]
            fn load(input: &mut Reader<'_>) -> Option<Self> {
                input.number().filter(|&number| number <= $most).map(|number| number as Self)
            }
        }
    )*};
}

numbers!(u16: u16::MAX.into(), u32: u32::MAX.into(), u64: MOST_U64, usize: MOST_USIZE);

/// A number that is only compared or tested, and so may have all 64 bits.
#[derive(Clone, Copy)]
pub(crate) struct Bits(pub u64);

impl Saved for Bits {
    fn save(&self, out: &mut Vec<u8>) {
        write_number(self.0, out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.number().map(Self)
    }
}

impl Saved for u8 {
    #[inline(never)]
    fn save(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }

    #[inline]
    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.byte()
    }
}

/// The sign goes into the lowest bit, so that small negative numbers are short too.
impl Saved for i32 {
    fn save(&self, out: &mut Vec<u8>) {
        ((self << 1 ^ self >> 31) as u32).save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(|number: u32| (number >> 1) as Self ^ -((number & 1) as Self))
    }
}

impl Saved for bool {
    fn save(&self, out: &mut Vec<u8>) {
        u8::from(*self).save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.byte().filter(|&byte| byte <= 1).map(|byte| byte == 1)
    }
}

impl Saved for String {
    fn save(&self, out: &mut Vec<u8>) {
        write_bytes(self.as_bytes(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Some(str::from_utf8(input.bytes()?).ok()?.into())
    }
}

impl<const N: usize> Saved for ArrayString<N> {
    fn save(&self, out: &mut Vec<u8>) {
        write_bytes(self.as_bytes(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Self::from(str::from_utf8(input.bytes()?).ok()?).ok()
    }
}

impl Saved for Duration {
    fn save(&self, out: &mut Vec<u8>) {
        (Bits(self.as_secs()), self.subsec_nanos()).save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (Bits(seconds), nanoseconds) = input.read()?;
        (nanoseconds < 1_000_000_000).then(|| Self::new(seconds, nanoseconds))
    }
}

impl Saved for Level {
    fn save(&self, out: &mut Vec<u8>) {
        self.number().save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        Self::from_number(input.byte()?.into())
    }
}

saved!(Size { cols, rows } check |size| size.clamped(limits::SIZE) == *size);
saved!(Position { row, col });
saved!(Point { line, col } check |point| point.col <= MOST_COLS);
saved!(Rect { top, bottom, left, right } check |it| !it.rows().is_empty() && !it.cols().is_empty());
saved!(PixelSize { width, height });
saved!(PixelRect { x, y, width, height });
saved!(Rgb { r, g, b });
saved!(Color: 0 => Default, 1 => Indexed(index), 2 => Rgb(rgb));

/// The attributes of a style, in the order of their bits in a snapshot.
const ATTRIBUTES: [Attributes; Attributes::all().bits().count_ones() as usize] = [
    Attributes::BOLD,
    Attributes::FAINT,
    Attributes::ITALIC,
    Attributes::BLINK,
    Attributes::REVERSE,
    Attributes::INVISIBLE,
    Attributes::STRIKETHROUGH,
    Attributes::OVERLINE,
    Attributes::PROTECTED,
    Attributes::GUARDED,
    Attributes::TAB_START,
    Attributes::TAB_END,
];

impl Saved for Style {
    fn save(&self, out: &mut Vec<u8>) {
        let attributes =
            ATTRIBUTES.iter().rfold(0, |bits, &one| bits << 1 | u16::from(self.has(one)));
        let colors = [self.foreground(), self.background(), self.underline_color()];
        (attributes, self.underline().map_or(0, |shape| shape as u8), colors, self.link())
            .save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (attributes, underline, [text, behind, below], link): (u16, u8, [Color; 3], u32) =
            input.read()?;
        let mut style = Self::PLAIN.with_link(link);
        for (bit, attribute) in ATTRIBUTES.into_iter().enumerate() {
            style.switch(attribute, attributes >> bit & 1 == 1);
        }
        style.set_underline(Underline::from_number(underline.into()));
        style.set_foreground(text);
        style.set_background(behind);
        style.set_underline_color(below);
        Some(style)
    }
}
