//! Derives the character table of `src/unicode` from `unicode-width` and
//! `unicode-segmentation`, so that printing costs a load or two for a character.

use std::path::PathBuf;
use std::{env, fs, io};

use unicode_segmentation::GraphemeCursor;
use unicode_width::UnicodeWidthChar;

include!("src/unicode/class.rs");

const SOFT_HYPHEN: char = '\u{ad}';
const ACUTE: char = '\u{301}';
const SYLLABLE: char = '\u{ac00}';
const FLAG_HALF: char = '\u{1f1e6}';
const CONSONANT: char = '\u{915}';

/// Whether Unicode puts `first` and `second`, standing alone, into one cluster.
fn joins(first: char, second: char) -> bool {
    let mut buffer = [0; 8];
    let middle = first.encode_utf8(&mut buffer).len();
    let end = middle + second.encode_utf8(&mut buffer[middle..]).len();
    let pair = str::from_utf8(&buffer[..end]).unwrap_or_default();
    GraphemeCursor::new(middle, end, true).is_boundary(pair, 0) == Ok(false)
}

fn class(character: char) -> u8 {
    // Programs count a soft hyphen as one column, as `wcwidth` does.
    let width = if character == SOFT_HYPHEN { 1 } else { character.width().unwrap_or(0) };
    let mut class = if width == 0 { WIDTHLESS } else { width.min(2) as u8 };
    // Ideographs, and the unassigned and private planes, have no part in any joining rule.
    if matches!(character as u32 >> 16, 2..=13 | 15 | 16) {
        return class;
    }
    if joins('a', character) {
        class |= EXTENDS;
    } else if joins(SYLLABLE, character) || joins(FLAG_HALF, character) {
        class |= MAY_FOLLOW;
    }
    if joins(character, SYLLABLE) || joins(character, CONSONANT) || !joins(character, ACUTE) {
        class |= MAY_LEAD;
    }
    if joins(character, 'a') {
        class |= PREFIX;
    }
    class
}

fn main() -> io::Result<()> {
    let classes: Vec<u8> =
        (0..=char::MAX as u32).map(|code| char::from_u32(code).map_or(WIDTHLESS, class)).collect();
    let (basic, others) = classes.split_at(BASIC_PLANE);
    let (mut index, mut pages) = (Vec::<u8>::new(), Vec::<&[u8]>::new());
    for page in others.chunks(PAGE) {
        let number = pages.iter().position(|known| *known == page).unwrap_or(pages.len());
        if number == pages.len() {
            pages.push(page);
        }
        index.push(u8::try_from(number).map_err(io::Error::other)?);
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out.join("basic.bin"), basic)?;
    fs::write(out.join("page-index.bin"), index)?;
    fs::write(out.join("pages.bin"), pages.concat())?;
    println!("cargo::rerun-if-changed=src/unicode/class.rs");
    Ok(())
}
