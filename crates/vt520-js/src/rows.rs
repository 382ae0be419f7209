//! Any number of rows as one array of 32-bit words and two strings, which `js/rows.js` reads.
//!
//! | Words | Part of a row |
//! | --- | --- |
//! | 4 | Its flags, how many columns and runs it has, and the length of its text in UTF-16. |
//! | 5 a run | The column after it, its flags and link, and its three colours. |
//! | 1 a column | Where the column's text ends in the row's, and its soft glyph. |
//!
//! A row of ASCII has one character in each column, so it has neither that length nor the last
//! part. A link or a glyph is its place in a list, counted from 1, or else 0.

use alloc::vec::Vec;

use vt520::{Cell, LineSize, Link, Row, Run, SoftGlyph, Underline};

use crate::give::{self, Give, object};

// The flags of a row, above its size.
const WRAPPED: u32 = 1 << 2;
const HAS_COLUMNS: u32 = 1 << 3;
/// The number of a run's link is above this many flags.
const FLAG_BITS: u32 = 12;
/// The number of a column's glyph is above this many bits of the end of its text.
const END_BITS: u32 = 24;
/// No character below this is from a soft font, stands for a picture or is long in UTF-16.
const PRIVATE_USE: char = '\u{e000}';

pub struct PackedRows {
    words: Vec<[u8; 4]>,
    /// The text of the rows that are all ASCII.
    ascii: Vec<u8>,
    /// That of the others, in UTF-16, which JavaScript decodes several times as fast as UTF-8.
    text: Vec<u16>,
    /// The links that have been given, each with its number, sorted by where its URI is in memory.
    /// A long link can be in every row, and must be given only once.
    links: Vec<(usize, u32)>,
    /// The two soft fonts have 192 at most.
    glyphs: Vec<SoftGlyph>,
    /// Whether the last row was all ASCII, as the next then probably is too.
    expects_ascii: bool,
}

impl PackedRows {
    /// Gives the rows, which have about this many `cells` together.
    pub fn give(rows: &mut dyn Iterator<Item = Row<'_>>, cells: usize) {
        let mut packed = Self {
            words: Vec::with_capacity(cells),
            ascii: Vec::with_capacity(cells),
            text: Vec::new(),
            links: Vec::new(),
            glyphs: Vec::new(),
            expects_ascii: true,
        };
        rows.for_each(|row| packed.add_row(&row));
        object! {
            links: give::gather_list(packed.links.len()),
            glyphs: give::list(&packed.glyphs),
            words: packed.words.as_flattened(),
            ascii: give::utf8(&packed.ascii),
            text: give::utf16(&packed.text),
        }
    }

    fn add_row(&mut self, row: &Row<'_>) {
        let (header, text_start) = (self.words.len(), self.text.len());
        self.words.extend_from_slice(&[[0; 4]; 4]);
        let mut runs = 0;
        for run in row.runs() {
            self.add_run(run);
            runs += 1;
        }
        let mut flags = match row.line_size() {
            LineSize::DoubleWidth => 1,
            LineSize::DoubleHeightTop => 2,
            LineSize::DoubleHeightBottom => 3,
            _ => 0,
        };
        flags |= if row.is_wrapped() { WRAPPED } else { 0 };
        if let Some(text) = self.expects_ascii.then(|| row.text()).filter(|text| text.is_ascii()) {
            let end = self.ascii.len() + row.width();
            self.ascii.extend_from_slice(text.as_bytes());
            self.ascii.resize(end, b' ');
        } else {
            flags |= HAS_COLUMNS;
            self.add_columns(row);
        }
        let lengths = [flags, row.width() as u32, runs, (self.text.len() - text_start) as u32];
        self.words[header..][..4].copy_from_slice(&lengths.map(u32::to_le_bytes));
    }

    #[inline(always)]
    fn add_run(&mut self, run: Run<'_>) {
        let (colors, link) = (run.colors(), run.link().map_or(0, |link| self.link_number(link)));
        self.words.extend_from_slice(&[
            (run.cols().end as u32).to_le_bytes(),
            (style_flags(run) | link << FLAG_BITS).to_le_bytes(),
            colors.foreground.to_hex().to_le_bytes(),
            colors.background.to_hex().to_le_bytes(),
            colors.underline.to_hex().to_le_bytes(),
        ]);
    }

    fn add_columns(&mut self, row: &Row<'_>) {
        let (first_word, text_start) = (self.words.len(), self.text.len());
        self.text.reserve(row.width());
        // Every bit that any character has, to tell whether all are ASCII.
        let mut bits = 0;
        for cell in row.cells() {
            let glyph = match cell.cluster().is_none().then(|| cell.character()) {
                Some(character) if character < PRIVATE_USE => {
                    bits |= u32::from(character);
                    self.text.push(character as u16);
                    0
                }
                _ => {
                    bits = u32::MAX;
                    self.add_rare_text(cell)
                }
            };
            let end = (self.text.len() - text_start) as u32;
            self.words.push((end | glyph << END_BITS).to_le_bytes());
            if cell.width() == 2 {
                self.words.push(end.to_le_bytes());
            }
        }
        // A wide character may be cut by the end of a row of double size.
        self.words.truncate(first_word + row.width());
        self.expects_ascii = bits < 0x80;
    }

    /// Adds the text of any cell, and gives the number of its glyph.
    #[inline(never)]
    fn add_rare_text(&mut self, cell: Cell<'_>) -> u32 {
        let mut buffer = [0; 4];
        let text = match cell.cluster() {
            // A tile has the picture, so there is nothing to draw but the background.
            _ if cell.is_placeholder() => " ",
            Some(text) => text,
            None => cell.character().encode_utf8(&mut buffer),
        };
        text.encode_utf16().for_each(|unit| self.text.push(unit));
        let Some(glyph) = cell.soft_glyph() else { return 0 };
        let index = self.glyphs.iter().position(|known| known == glyph).unwrap_or_else(|| {
            self.glyphs.push(*glyph);
            self.glyphs.len() - 1
        });
        index as u32 + 1
    }

    #[inline(never)]
    fn link_number(&mut self, link: &Link) -> u32 {
        // Each row of a frame has its own copy of a `Link`, and the copies share the URI.
        let address = link.uri().as_ptr().addr();
        let place = self.links.binary_search_by_key(&address, |&(own, _)| own);
        let place = place.unwrap_or_else(|place| {
            link.uri().give();
            self.links.insert(place, (address, self.links.len() as u32 + 1));
            place
        });
        self.links[place].1
    }
}

#[inline(always)]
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
        | u32::from(run.is_selected()) << 11
}

impl Give for SoftGlyph {
    fn give(&self) {
        let (width, height) = (self.width(), self.height());
        let pixel = |index: usize| u8::from(self.pixel(index % width, index / width));
        let pixels: Vec<u8> = (0..width * height).map(pixel).collect();
        object! { width: width, height: height, fullCell: self.is_full_cell(), pixels: pixels }
    }
}
