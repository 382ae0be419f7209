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
const EMOJI: char = '\u{1f600}';
const CONSONANT: char = '\u{915}';

/// Whether Unicode puts the last of `text` into one cluster with the character before it.
fn joins(text: &[char]) -> bool {
    let text: String = text.iter().collect();
    let last = text.char_indices().next_back().map_or(0, |(start, _)| start);
    GraphemeCursor::new(last, text.len(), true).is_boundary(&text, 0) == Ok(false)
}

fn class(character: char) -> u8 {
    // Programs count a soft hyphen as one column, as `wcwidth` does.
    let width = if character == SOFT_HYPHEN { 1 } else { character.width().unwrap_or(0) };
    let mut class = if width == 0 { WIDTHLESS } else { width.min(2) as u8 };
    // Ideographs, and the unassigned and private planes, have no part in any joining rule.
    if matches!(character as u32 >> 16, 2..=13 | 15 | 16) {
        return class;
    }
    if joins(&['a', character]) {
        class |= EXTENDS;
    } else if joins(&[SYLLABLE, character]) || joins(&[FLAG_HALF, character]) {
        class |= MAY_FOLLOW;
    } else if joins(&[EMOJI, JOINER, character]) {
        class |= PICTOGRAPH;
    }
    if joins(&[character, SYLLABLE])
        || joins(&[character, CONSONANT])
        || !joins(&[character, ACUTE])
    {
        class |= MAY_LEAD;
    }
    if joins(&[character, 'a']) {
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
