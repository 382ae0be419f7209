//! Any number of rows as one array of 32-bit words, which `js/rows.js` reads in place. Making an
//! object for each run would take several times as long as all else in reading a frame.
//!
//! | Words | Part of a row |
//! | --- | --- |
//! | 4 | Its size and whether it wraps, and how many columns, runs and rare cells it has. |
//! | 1 a column | A code point in 21 bits, and above it the index of the column's run. |
//! | 4 a run | Its flags and its link, and the colours of the text, the background and the underline. |
//! | 3 a rare cell | Where its text starts and ends in a string beside the words, and its glyph. |
//!
//! A link or a glyph is its place in a list of extras, or 0.

use alloc::vec::Vec;
use core::ptr;

use vt520::{Cell, LineSize, Row, Run, SoftGlyph, Underline};

use crate::give::{self, Give, object};

const CODE_BITS: u32 = 21;
/// In place of a code point: the right half of a wide character.
const RIGHT_HALF: u32 = (1 << CODE_BITS) - 1;
/// From here on a code counts the row's rare cells: clusters, and characters of soft fonts.
const FIRST_RARE: u32 = 0x11_0000;
/// The number of a run's link is above this many flags.
const FLAG_BITS: u32 = 12;
/// No character below this is from a soft font or stands for a picture.
const PRIVATE_USE: char = '\u{e000}';

type Word = [u8; 4];

#[derive(Default)]
pub struct PackedRows {
    words: Vec<Word>,
    rare: RareCells,
    extras: Extras,
}

impl PackedRows {
    pub fn give(rows: &mut dyn Iterator<Item = Row<'_>>) {
        let mut packed = Self::default();
        rows.for_each(|row| packed.add_row(&row));
        object! {
            extras: give::gather_list(packed.extras.known.len()),
            words: packed.words.as_flattened(),
            rareText: packed.rare.text.as_flattened(),
        }
    }

    fn add_row(&mut self, row: &Row<'_>) {
        let Self { words, rare, extras } = self;
        let (start, cols) = (words.len(), row.width());
        // There is room for a run in every column, and what is left of that is cut off below.
        words.resize(start + 4 + 5 * cols, [0; 4]);
        let (header, rest) = words[start..].split_at_mut(4);
        let (cells, runs) = rest.split_at_mut(cols);
        let mut count = 0;
        for (run, slot) in row.runs().zip(runs.as_chunks_mut().0) {
            let colors = run.colors();
            let link = run.link().map_or(0, |link| extras.number(link, &link.uri()));
            *slot = [
                (style_flags(run) | link << FLAG_BITS).to_le_bytes(),
                colors.foreground.to_hex().to_le_bytes(),
                colors.background.to_hex().to_le_bytes(),
                colors.underline.to_hex().to_le_bytes(),
            ];
            for cell in run.cells() {
                let code = match cell.cluster().is_none().then(|| cell.character()) {
                    Some(character) if character < PRIVATE_USE => character.into(),
                    _ => rare.code(cell, extras),
                };
                cells[cell.col()] = (code | count << CODE_BITS).to_le_bytes();
                if let (2, Some(half)) = (cell.width(), cells.get_mut(cell.col() + 1)) {
                    *half = (RIGHT_HALF | count << CODE_BITS).to_le_bytes();
                }
            }
            count += 1;
        }
        let size = match row.line_size() {
            LineSize::DoubleWidth => 1,
            LineSize::DoubleHeightTop => 2,
            LineSize::DoubleHeightBottom => 3,
            _ => 0,
        };
        let flags = size | u32::from(row.is_wrapped()) << 2;
        let lengths = [flags, cols as u32, count, rare.cells.len() as u32];
        header.copy_from_slice(&lengths.map(u32::to_le_bytes));
        words.truncate(start + 4 + cols + 4 * count as usize);
        words.extend_from_slice(rare.cells.as_flattened());
        rare.cells.clear();
    }
}

#[derive(Default)]
struct RareCells {
    /// Those of the current row.
    cells: Vec<[Word; 3]>,
    /// That of all rows, in UTF-16.
    text: Vec<[u8; 2]>,
}

impl RareCells {
    /// The code for a cell that may need more than a code point.
    #[inline(never)]
    fn code(&mut self, cell: Cell<'_>, extras: &mut Extras) -> u32 {
        let mut buffer = [0; 4];
        let (text, glyph) = match (cell.cluster(), cell.soft_glyph()) {
            // A tile has the picture, so there is nothing to draw but the background.
            _ if cell.is_placeholder() => return ' '.into(),
            (Some(text), _) => (text, 0),
            (None, Some(glyph)) => {
                (&*cell.character().encode_utf8(&mut buffer), extras.number(glyph, glyph))
            }
            (None, None) => return cell.character().into(),
        };
        let start = self.text.len() as u32;
        text.encode_utf16().for_each(|unit| self.text.push(unit.to_le_bytes()));
        self.cells.push([start, self.text.len() as u32, glyph].map(u32::to_le_bytes));
        FIRST_RARE + self.cells.len() as u32 - 1
    }
}

/// The links and glyphs that have been given. A long link can be in every other cell, so each must
/// be given only once.
#[derive(Default)]
struct Extras {
    /// The address in memory of each, in order, with its number.
    known: Vec<(usize, u32)>,
}

impl Extras {
    /// The place of `owner` in the list, counted from 1. If it is new, `value` is given for it.
    #[inline(never)]
    fn number<T>(&mut self, owner: &T, value: &dyn Give) -> u32 {
        let address = ptr::from_ref(owner).addr();
        let place = self.known.binary_search_by_key(&address, |&(own, _)| own);
        let place = place.unwrap_or_else(|place| {
            value.give();
            self.known.insert(place, (address, self.known.len() as u32 + 1));
            place
        });
        self.known[place].1
    }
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
