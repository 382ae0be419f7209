//! Soft fonts: the bitmaps that a host loads with DECDLD.

use alloc::sync::Arc;
use alloc::vec::Vec;

use arrayvec::ArrayString;

use crate::saving::{Reader, Saved, saved};

/// A soft character is stored as the private-use code `FIRST + 0x100 * buffer + code`.
const FIRST: u32 = 0x10_fe00;

/// The bitmap of a character of a soft font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SoftGlyph {
    width: u8,
    height: u8,
    full_cell: bool,
    rows: [u16; Self::MOST],
}

impl SoftGlyph {
    /// The most pixels in either direction.
    pub(crate) const MOST: usize = 16;

    pub(crate) fn blank(width: u8, height: u8, full_cell: bool) -> Self {
        Self { width, height, full_cell, rows: [0; Self::MOST] }
    }

    /// The width in pixels.
    pub fn width(&self) -> usize {
        self.width.into()
    }

    /// The height in pixels.
    pub fn height(&self) -> usize {
        self.height.into()
    }

    /// Whether the bitmap should fill the cell. Otherwise it is text, and wants space around it.
    pub fn is_full_cell(&self) -> bool {
        self.full_cell
    }

    /// Whether the pixel `x` from the left and `y` from the top is lit.
    pub fn pixel(&self, x: usize, y: usize) -> bool {
        x < self.width() && y < self.height() && self.rows[y] >> x & 1 != 0
    }

    /// Lights a column of six pixels, the lowest bit at `top`.
    pub(crate) fn paint_sixel(&mut self, x: usize, top: usize, bits: u8) {
        if x < self.width() {
            let height = self.height();
            for (bit, row) in self.rows[..height].iter_mut().skip(top).take(6).enumerate() {
                *row |= u16::from(bits >> bit & 1) << x;
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SoftFont {
    pub name: ArrayString<3>,
    /// It has 96 characters, not 94.
    pub large: bool,
    /// The screen size (Pss) that the glyphs were drawn for.
    pub rendition: u16,
    /// The shape that all glyphs have.
    pub blank: SoftGlyph,
    pub glyphs: [Option<SoftGlyph>; 96],
}

/// The two buffers. Frames share the fonts with the terminal until it changes one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SoftFonts(pub [Option<Arc<SoftFont>>; 2]);

impl SoftFonts {
    pub fn get(&self, buffer: u8) -> Option<&SoftFont> {
        self.0.get(usize::from(buffer))?.as_deref()
    }

    /// The buffer of a designator. Of two with one name a VT520 uses the first.
    pub fn named(&self, name: &[u8], large: bool) -> Option<u8> {
        let is_named = |font: &SoftFont| font.name.as_bytes() == name && font.large == large;
        (0..2).find(|&buffer| self.get(buffer).is_some_and(is_named))
    }

    pub fn character(buffer: u8, code: u8) -> char {
        char::from_u32(FIRST + (u32::from(buffer) << 8) + u32::from(code)).unwrap_or_default()
    }

    /// The buffer and the code of a soft character.
    pub fn code(character: char) -> Option<(u8, u8)> {
        let [code, buffer, ..] = u32::from(character).checked_sub(FIRST)?.to_le_bytes();
        (0x20..0x80).contains(&code).then_some((buffer, code))
    }

    pub fn glyph(&self, character: char) -> Option<&SoftGlyph> {
        let (buffer, code) = Self::code(character)?;
        self.get(buffer)?.glyphs[usize::from(code - 0x20)].as_ref()
    }
}

saved! {
    SoftGlyph { width, height, full_cell, rows }
    check |glyph| [glyph.width(), glyph.height()].iter().all(|side| (1..=Self::MOST).contains(side))
}

saved! {
    SoftFont { name, large, rendition, blank, glyphs }
    check |font| !font.name.is_empty() && font.name.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

impl Saved for SoftFonts {
    fn save(&self, out: &mut Vec<u8>) {
        let Self(buffers) = self;
        buffers.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(Self)
    }
}
