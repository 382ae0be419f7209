//! Unicode placeholders: text that stands for the cells of a picture, so that a program such as
//! tmux can move the picture without knowing of it.
//!
//! The colour of the text is the picture's id, and that of the underline is the placement's. Up to
//! three combining marks give the row, the column and the highest byte of the id.

use crate::style::{Color, Style};

pub(crate) const CHARACTER: char = '\u{10eeee}';

/// The marks that the protocol uses for the numbers from 0 up, as runs of codes: the first of each,
/// and how many it has.
#[rustfmt::skip]
const MARKS: &[(u32, u32)] = &[
    (0x0305, 1), (0x030d, 2), (0x0310, 1), (0x0312, 1), (0x033d, 3), (0x0346, 1), (0x034a, 3),
    (0x0350, 3), (0x0357, 1), (0x035b, 1), (0x0363, 13), (0x0483, 5), (0x0592, 4), (0x0597, 3),
    (0x059c, 6), (0x05a8, 2), (0x05ab, 2), (0x05af, 1), (0x05c4, 1), (0x0610, 8), (0x0657, 5),
    (0x065d, 2), (0x06d6, 7), (0x06df, 4), (0x06e4, 1), (0x06e7, 2), (0x06eb, 2), (0x0730, 1),
    (0x0732, 2), (0x0735, 2), (0x073a, 1), (0x073d, 1), (0x073f, 3), (0x0743, 1), (0x0745, 1),
    (0x0747, 1), (0x0749, 2), (0x07eb, 7), (0x07f3, 1), (0x0816, 4), (0x081b, 9), (0x0825, 3),
    (0x0829, 5), (0x0951, 1), (0x0953, 2), (0x0f82, 2), (0x0f86, 2), (0x135d, 3), (0x17dd, 1),
    (0x193a, 1), (0x1a17, 1), (0x1a75, 8), (0x1b6b, 1), (0x1b6d, 7), (0x1cd0, 3), (0x1cda, 2),
    (0x1ce0, 1), (0x1dc0, 2), (0x1dc3, 7), (0x1dcb, 2), (0x1dd1, 22), (0x1dfe, 1), (0x20d0, 2),
    (0x20d4, 4), (0x20db, 2), (0x20e1, 1), (0x20e7, 1), (0x20e9, 1), (0x20f0, 1), (0x2cef, 3),
    (0x2de0, 32), (0xa66f, 1), (0xa67c, 2), (0xa6f0, 2), (0xa8e0, 18), (0xaab0, 1), (0xaab2, 2),
    (0xaab7, 2), (0xaabe, 2), (0xaac1, 1), (0xfe20, 7), (0x10a0f, 1), (0x10a38, 1), (0x1d185, 5),
    (0x1d1aa, 4), (0x1d242, 3),
];

/// What one placeholder shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Placeholder {
    /// The host's ids of the picture and of the placement.
    pub picture: u32,
    pub placement: u32,
    /// The cell of the placement.
    pub row: usize,
    pub col: usize,
}

impl Placeholder {
    /// Reads the `text` of a cell. Marks that are left out follow from the placeholder to the
    /// `left`, if that has the same colours and agrees with the marks that are given.
    pub fn read(text: &str, style: Style, left: Option<Self>) -> Option<Self> {
        const HIGH_BYTE: u32 = 24;
        let mut numbers = text.strip_prefix(CHARACTER)?.chars().map_while(number_of_mark).fuse();
        let (row, col, high) = (numbers.next(), numbers.next(), numbers.next());
        let (low, placement) = (id_of(style.foreground()), id_of(style.underline_color()));
        let left = left.filter(|left| {
            (left.picture % (1 << HIGH_BYTE), left.placement) == (low, placement)
                && row.is_none_or(|row| row == left.row)
                && col.is_none_or(|col| col == left.col + 1)
        });
        let high = high.map(|high| high as u32).or(left.map(|left| left.picture >> HIGH_BYTE));
        Some(Self {
            picture: high.unwrap_or(0) << HIGH_BYTE | low,
            placement,
            row: row.or(left.map(|left| left.row)).unwrap_or(0),
            col: col.or(left.map(|left| left.col + 1)).unwrap_or(0),
        })
    }
}

fn number_of_mark(mark: char) -> Option<usize> {
    let mut before = 0;
    for &(first, count) in MARKS {
        let index = u32::from(mark).checked_sub(first)?;
        if index < count {
            return Some((before + index) as usize);
        }
        before += count;
    }
    None
}

/// An id is the colour as the host named it, and not as it looks.
fn id_of(color: Color) -> u32 {
    match color {
        Color::Default => 0,
        Color::Indexed(index) => index.into(),
        Color::Rgb(rgb) => rgb.to_hex(),
    }
}
