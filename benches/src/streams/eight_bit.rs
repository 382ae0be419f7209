//! Streams for the `dec` profile, in which a byte is a character and controls have 8 bits.

use std::fmt::{self, Write};

use super::text::{Alphabet, Text};
use super::{Coding, Kind};

pub const KINDS: [Kind; 3] = [
    Kind::new("dec_latin1", prose).coded(Coding::Dec(LATIN_1)),
    Kind::new("dec_cyrillic", russian).coded(Coding::Dec(CYRILLIC)),
    Kind::new("dec_form", form).coded(Coding::Dec(SUPPLEMENTAL)),
];

/// A character set for the right half of the code table.
#[derive(Clone, Copy)]
pub struct RightHalf {
    /// Designates the set, and invokes it into the right half.
    pub choice: &'static [u8],
    /// The code of each character that the streams use, if it is not the one in Latin-1.
    pub code: fn(char) -> Option<u8>,
}

const LATIN_1: RightHalf = RightHalf { choice: b"\x1b.A\x1b}", code: |_| None };

const CYRILLIC: RightHalf = RightHalf {
    choice: b"\x1b.L\x1b}",
    code: |letter| ('а'..='я').position(|other| other == letter).map(|index| 0xd0 + index as u8),
};

const SUPPLEMENTAL: RightHalf =
    RightHalf { choice: b"\x1b*%5\x1b}", code: |letter| (letter == 'œ').then_some(0xf7) };

/// The text as the peers must get it: in UTF-8, and with each 8-bit control in its 7-bit form.
pub fn for_peers(text: &str) -> String {
    text.replace('\u{9b}', "\x1b[")
}

/// Prose in ISO Latin-1, where one letter in five has an accent. Some lines wrap.
fn prose(text: &mut Text) -> fmt::Result {
    text.open_with("\u{9b}?7h")?;
    text.words(10..=160, &['a'..='z', 'a'..='z', 'a'..='z', 'a'..='z', 'à'..='ö']);
    text.out.write_str("\r\n")
}

/// Prose in ISO Latin-Cyrillic, where every letter is in the right half.
fn russian(text: &mut Text) -> fmt::Result {
    text.open_with("\u{9b}?7h")?;
    text.words(10..=160, &['а'..='я']);
    text.out.write_str("\r\n")
}

/// The fields of a form in DEC Supplemental, placed and highlighted by the 8-bit CSI.
fn form(text: &mut Text) -> fmt::Result {
    const FRENCH: &Alphabet = &['a'..='z', 'a'..='z', 'a'..='z', 'à'..='ï', 'œ'..='œ'];
    let (row, col) = (text.rng.usize(1..=text.size.rows), text.rng.usize(1..=text.size.cols - 50));
    write!(text.out, "\u{9b}{row};{col}H\u{9b}1m")?;
    text.words(4..=12, FRENCH);
    let rendition = text.pick(&["0", "0;4", "0;7"]);
    write!(text.out, ":\u{9b}{rendition}m")?;
    text.words(5..=30, FRENCH);
    text.out.write_str("\u{9b}m\u{9b}K")
}
