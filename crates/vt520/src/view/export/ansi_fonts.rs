//! Escape sequences that load a terminal's soft fonts into a fresh one.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use arrayvec::ArrayString;

use super::ansi_rows::Writer;
use crate::charset::{Charset, SoftFont, SoftGlyph};

/// Names for the two buffers that no built-in set has.
const STAND_INS: [&str; 2] = [" @", " A"];

impl Writer<'_> {
    /// Loads the fonts in such a way that every set can be drawn with. A font that has taken the
    /// name of a built-in set would hide that set, so then both fonts get other names for now.
    pub fn fonts_for_drawing(&mut self) {
        let mut renamed = self.charsets.fonts().clone();
        let fonts = &mut renamed.0;
        let hides_a_set =
            |font: &Arc<SoftFont>| Charset::named(font.name.as_bytes(), font.large).is_some();
        if fonts.iter().flatten().any(hides_a_set) {
            for (font, name) in fonts.iter_mut().zip(STAND_INS) {
                if let (Some(font), Ok(name)) = (font, ArrayString::from(name)) {
                    Arc::make_mut(font).name = name;
                }
            }
        }
        self.charsets = self.charsets.with_fonts(renamed);
        self.load_fonts();
    }

    /// Gives the fonts their true names, once the rows are drawn.
    pub fn fonts_as_named(&mut self) {
        if self.charsets.fonts() != self.emulator.charsets.fonts() {
            self.charsets.clone_from(&self.emulator.charsets);
            self.load_fonts();
        }
    }

    fn load_fonts(&mut self) {
        for (buffer, font) in (1..).zip(self.charsets.fonts().0.clone()) {
            font.iter().for_each(|font| self.soft_font(buffer, font));
        }
    }

    fn soft_font(&mut self, buffer: u8, font: &SoftFont) {
        let (width, height) = (font.blank.width(), font.blank.height());
        let sixels = |glyph: &SoftGlyph| {
            let sixel = |x: usize, top: usize| {
                char::from(
                    b'?' + (0..6).map(|bit| u8::from(glyph.pixel(x, top + bit)) << bit).sum::<u8>(),
                )
            };
            let bands =
                (0..height).step_by(6).map(|top| (0..width).map(|x| sixel(x, top)).collect());
            bands.collect::<Vec<String>>().join("/")
        };
        let (usage, size) = (1 + u8::from(font.blank.is_full_cell()), u8::from(font.large));
        // The matrices of the VT220 have numbers of their own, and fit any cell.
        let width = if height == 10 && (5..=7).contains(&width) { width - 3 } else { width };
        let (rendition, name) = (font.rendition, font.name);
        let shape = format!("{width};{rendition};{usage};{height};{size}{{{name}");
        self.dcs(format_args!("{buffer};0;0;{shape}"));
        // A list of glyphs cannot skip a code, so each stretch of defined ones is added by itself.
        let mut first = 0;
        for stretch in font.glyphs.chunk_by(|one, next| one.is_some() == next.is_some()) {
            let glyphs: Vec<String> = stretch.iter().flatten().map(sixels).collect();
            if !glyphs.is_empty() {
                self.dcs(format_args!("{buffer};{first};1;{shape}{}", glyphs.join(";")));
            }
            first += stretch.len();
        }
    }
}
