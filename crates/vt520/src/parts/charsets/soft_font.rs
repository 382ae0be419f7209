//! DECDLD: loading a soft font.

use alloc::sync::Arc;

use arrayvec::ArrayString;

use super::Charsets;
use crate::charset::{SoftFont, SoftGlyph};
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::syntax::Sequence;
use crate::text::fields;

impl Charsets {
    /// DECDLD. A parameter out of range drops the whole string.
    pub fn load_soft_font(&mut self, s: &Sequence, data: &[u8], setup: &Setup) {
        let (buffer, first, erase) = (s.index(0), usize::from(s.get(1)), s.get(2));
        let buffers = setup.settings().value(Setting::SoftFontBuffers).into();
        let (Some((name, glyphs)), Some(blank)) =
            (split_name(data), blank_glyph(s, setup.is_xterm()))
        else {
            return;
        };
        if buffer >= buffers || first > 95 || erase > 2 || s.get(7) > 1 {
            return;
        }
        if erase == 2 {
            for font in self.fonts.0.iter_mut().flatten() {
                Arc::make_mut(font).glyphs.fill(None);
            }
        }
        let (large, rendition) = (s.get(7) == 1, s.get(4).max(1));
        let fresh = || SoftFont { name, large, rendition, blank, glyphs: [None; 96] };
        let font = Arc::make_mut(self.fonts.0[buffer].get_or_insert_with(|| fresh().into()));
        let same_set = font.name == name && font.large == large;
        // A host may send a font once for each screen size. A frontend scales the glyphs, so one
        // version is enough, and that for 80 by 24 (rendition 1) has the most pixels.
        if same_set && erase != 2 && font.rendition == 1 && rendition != 1 {
            return;
        }
        if !same_set || erase != 1 || font.rendition != rendition || font.blank != blank {
            *font = fresh();
        }
        let codes = if large { 0..96 } else { 1..95 };
        // An empty definition before a semicolon is a blank glyph (STD 070). The emptiness after
        // the last semicolon defines nothing.
        let definitions = glyphs.split_inclusive(|&byte| byte == b';');
        for (code, sixels) in (first..96).zip(definitions) {
            if codes.contains(&code) {
                font.glyphs[code] = Some(draw(blank, sixels));
            }
        }
    }
}

/// Dscs, which is up to two intermediates and a final, and the data after it.
fn split_name(data: &[u8]) -> Option<(ArrayString<3>, &[u8])> {
    let last = data.iter().position(|byte| !(0x20..0x30).contains(byte))?;
    let (name, rest) = data.split_at(last + 1);
    Some((ArrayString::from(str::from_utf8(name).ok().filter(|name| name.is_ascii())?).ok()?, rest))
}

/// An empty glyph of the size that the parameters give.
///
/// A real VT520 refuses a glyph that is wider than its cell, and keeps two columns of that free
/// beside text, or one in 132 columns. Its manual allows text a column more in 80 columns. If
/// `is_lenient`, the manual's widths are only the defaults, so the fonts of a VT320 load too.
fn blank_glyph(s: &Sequence, is_lenient: bool) -> Option<SoftGlyph> {
    let (size, usage) = (s.get(4), s.get(5));
    let full_cell = usage == 2;
    let cell_width = match size {
        0 | 1 | 11 | 21 => 10,
        2 | 12 | 22 => 6,
        _ => return None,
    };
    let cell_height = [16, 10, 8][usize::from(size / 10)];
    let widest = match cell_width {
        _ if full_cell => cell_width,
        10 if !is_lenient => 8,
        _ => cell_width - 1,
    };
    let or = |value: u16, default: u16| if value == 0 { default } else { value };
    let (width, height) = match s.get(3) {
        1 => return None,
        // The three matrices of the VT220.
        matrix @ 2..=4 => (matrix + 3, 10),
        width if width > widest && !is_lenient => return None,
        width => (or(width, widest), or(s.get(6), cell_height)),
    };
    let fits = usize::from(width.max(height)) <= SoftGlyph::MOST && usage <= 2;
    fits.then(|| SoftGlyph::blank(width as u8, height as u8, full_cell))
}

fn draw(mut glyph: SoftGlyph, sixels: &[u8]) -> SoftGlyph {
    for (band, sixels) in fields(sixels, b'/').enumerate() {
        for (x, sixel) in sixels.iter().filter(|byte| (b'?'..=b'~').contains(byte)).enumerate() {
            glyph.paint_sixel(x, band * 6, sixel - b'?');
        }
    }
    glyph
}
