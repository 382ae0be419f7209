//! Any number of rows as one array of numbers and one string, which `js/rows.js` unpacks.
//!
//! A row is two words: its flags, and how many runs follow. A run is five: its columns in the upper
//! half and its flags in the lower, the length of its text in UTF-16, and the colours of the text,
//! the background and the underline. Links and soft glyphs go in a list of extras. A run
//! that has either is followed by its index there, the link's first.
//!
//! The core's runs are cut further, so that JavaScript can place each cell without knowing any
//! widths. In a run either all cells have one width and one UTF-16 unit each, or there is one cell.

use alloc::vec::Vec;
use core::ptr;

use vt520::{Cell, LineSize, Link, Row, Run, SoftGlyph, Underline};

use crate::give::{self, Give, object};

/// Above the eight attributes, a run's flags have the underline in three bits, and then these.
const SELECTED: u32 = 1 << 11;
const PLACEHOLDER: u32 = 1 << 12;
/// The run is one cell, however long its text is.
const ONE_CELL: u32 = 1 << 13;
const LINK: u32 = 1 << 14;
const GLYPH: u32 = 1 << 15;

/// No character below this is from a soft font, or takes two units in UTF-16.
const FIRST_RARE: char = '\u{10000}';

#[derive(Default)]
pub struct PackedRows {
    words: Vec<[u8; 4]>,
    /// In UTF-16, which JavaScript turns into a string several times as fast as UTF-8.
    text: Vec<[u8; 2]>,
    /// How many runs the current row has so far.
    runs: u32,
    /// How many extras have been given.
    extras: u32,
    /// The address in memory of each of them, in order, with its index. A long link can be in every
    /// other cell, and must be given only once.
    known: Vec<(usize, u32)>,
}

impl PackedRows {
    pub fn give(rows: &mut dyn Iterator<Item = Row<'_>>) {
        let mut packed = Self::default();
        rows.for_each(|row| packed.add_row(&row));
        object! {
            extras: give::gather_list(packed.extras as usize),
            words: packed.words.as_flattened(),
            text: packed.text.as_flattened(),
        }
    }

    fn add_row(&mut self, row: &Row<'_>) {
        let size = match row.line_size() {
            LineSize::DoubleWidth => 1,
            LineSize::DoubleHeightTop => 2,
            LineSize::DoubleHeightBottom => 3,
            _ => 0,
        };
        self.words.extend([size | u32::from(row.is_wrapped()) << 2, 0].map(u32::to_le_bytes));
        self.text.reserve(row.width());
        let count_at = self.words.len() - 1;
        row.runs().for_each(|run| self.add_run(run));
        self.words[count_at] = core::mem::take(&mut self.runs).to_le_bytes();
    }

    #[inline]
    fn add_run(&mut self, run: Run<'_>) {
        let (colors, link) = (run.colors(), run.link());
        let colors = [colors.foreground.to_hex(), colors.background.to_hex(), colors.underline.to_hex()];
        let flags = style_flags(run);
        // The cells so far that can share a run, and the width of each.
        let (mut count, mut width) = (0, 1);
        for cell in run.cells() {
            let character = cell.character();
            let is_simple = character < FIRST_RARE && cell.cluster().is_none();
            if count > 0 && (!is_simple || cell.width() != width) {
                self.end_run(count * width, count, flags, colors, link);
                count = 0;
            }
            if is_simple {
                self.text.push((character as u16).to_le_bytes());
                (count, width) = (count + 1, cell.width());
            } else {
                self.add_rare_cell(cell, flags, colors, link);
            }
        }
        if count > 0 {
            self.end_run(count * width, count, flags, colors, link);
        }
    }

    #[inline(never)]
    fn add_rare_cell(&mut self, cell: Cell<'_>, flags: u32, colors: [u32; 3], link: Option<&Link>) {
        let mut buffer = [0; 4];
        let text = cell.cluster().unwrap_or_else(|| cell.character().encode_utf8(&mut buffer));
        let start = self.text.len();
        text.encode_utf16().for_each(|unit| self.text.push(unit.to_le_bytes()));
        let glyph = cell.soft_glyph();
        let flags = flags | ONE_CELL | bit(cell.is_placeholder(), PLACEHOLDER) | bit(glyph.is_some(), GLYPH);
        self.end_run(cell.width(), self.text.len() - start, flags, colors, link);
        if let Some(glyph) = glyph {
            self.add_extra(ptr::from_ref(glyph).addr(), glyph);
        }
    }

    #[inline(always)]
    fn end_run(
        &mut self,
        cols: usize,
        units: usize,
        flags: u32,
        [foreground, background, underline]: [u32; 3],
        link: Option<&Link>,
    ) {
        let first = (cols as u32) << 16 | flags | bit(link.is_some(), LINK);
        self.words.extend_from_slice(&[
            first.to_le_bytes(),
            (units as u32).to_le_bytes(),
            foreground.to_le_bytes(),
            background.to_le_bytes(),
            underline.to_le_bytes(),
        ]);
        self.runs += 1;
        if let Some(link) = link {
            self.add_extra(ptr::from_ref(link).addr(), &link.uri());
        }
    }

    #[inline(never)]
    fn add_extra(&mut self, address: usize, extra: &dyn Give) {
        let place = self.known.binary_search_by_key(&address, |&(own, _)| own);
        let place = place.unwrap_or_else(|place| {
            extra.give();
            self.known.insert(place, (address, self.extras));
            self.extras += 1;
            place
        });
        self.words.push(self.known[place].1.to_le_bytes());
    }
}

#[inline(always)]
fn bit(is_on: bool, flag: u32) -> u32 {
    if is_on { flag } else { 0 }
}

#[inline]
fn style_flags(run: Run<'_>) -> u32 {
    let style = run.style();
    let underline = match style.underline() {
        None => 0,
        Some(Underline::Double) => 2,
        Some(Underline::Curly) => 3,
        Some(Underline::Dotted) => 4,
        Some(Underline::Dashed) => 5,
        Some(_) => 1,
    };
    u32::from(style.is_bold())
        | u32::from(style.is_faint()) << 1
        | u32::from(style.is_italic()) << 2
        | u32::from(style.is_blinking()) << 3
        | u32::from(style.is_reverse()) << 4
        | u32::from(style.is_invisible()) << 5
        | u32::from(style.is_strikethrough()) << 6
        | u32::from(style.is_overline()) << 7
        | underline << 8
        | bit(run.is_selected(), SELECTED)
}

impl Give for SoftGlyph {
    fn give(&self) {
        let (width, height) = (self.width(), self.height());
        let pixel = |index: usize| u8::from(self.pixel(index % width, index / width));
        let pixels: Vec<u8> = (0..width * height).map(pixel).collect();
        object! { width: width, height: height, fullCell: self.is_full_cell(), pixels: pixels }
    }
}
