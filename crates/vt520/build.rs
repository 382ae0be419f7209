//! Derives the tables of `src/unicode` from the Unicode crates, so that printing a character costs
//! only a load or two.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

use unicode_properties::{EmojiStatus, GeneralCategory, UnicodeEmoji, UnicodeGeneralCategory};
use unicode_segmentation::GraphemeCursor;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

include!("src/unicode/class.rs");

const SOFT_HYPHEN: char = '\u{ad}';

// `unicode-segmentation` does not tell a character's kind. We learn it by asking whether the
// character joins one of these samples.
const LETTER: char = 'a';
const COMBINING_ACUTE: char = '\u{301}';
const HANGUL_SYLLABLE: char = '\u{ac00}';
const FLAG_LETTER: char = '\u{1f1e6}';
const EMOJI: char = '\u{1f600}';
const INDIC_CONSONANT: char = '\u{915}';

/// Whether Unicode puts the last of `text` into one cluster with the character before it.
fn joins(text: &[char]) -> bool {
    let text: String = text.iter().collect();
    let last = text.char_indices().next_back().map_or(0, |(start, _)| start);
    GraphemeCursor::new(last, text.len(), true).is_boundary(&text, 0) == Ok(false)
}

/// The columns that a character takes by itself.
///
/// Programs place their cursor by the C library's `wcwidth`, so we must count as it does.
/// `unicode-width` aims at how whole strings look instead, and these rules undo the difference.
fn width(character: char) -> u8 {
    use GeneralCategory::{Control, EnclosingMark, Format, NonspacingMark, Unassigned};

    let base = character.width().unwrap_or(0) as u8;
    match (character, character.general_category()) {
        // These format characters are visible. The prefixes are signs such as the Arabic number
        // sign, which spans the digits after it.
        (_, Format) if character == SOFT_HYPHEN || joins(&[character, LETTER]) => 1,
        (_, Control | Format | NonspacingMark | EnclosingMark) => 0,
        // `wcwidth` has no answer for these.
        (_, Unassigned) => base,
        // Hangul vowels and final consonants fit into the two columns of their first consonant.
        ('\u{1160}'..='\u{11ff}' | '\u{d7b0}'..='\u{d7ff}', _) => 0,
        // `unicode-width` counts two Khmer signs as the two and three letters that they look like.
        ('\u{17a4}' | '\u{17d8}', _) => 1,
        // Unicode leaves the width of the circled numbers on black squares open, and glibc makes
        // them as wide as their neighbours.
        ('\u{3248}'..='\u{324f}', _) => 2,
        // The last rule gives room to these too, but their East Asian width is Wide: the Hangul
        // tone marks, the Hangul filler and the Vietnamese reading marks.
        ('\u{302e}' | '\u{302f}' | '\u{3164}' | '\u{16ff0}' | '\u{16ff1}', _) => 2,
        // All else takes room, even where it belongs to a neighbour, as spacing vowel signs,
        // prefixed letters and fillers do.
        _ => base.max(1),
    }
}

/// A character's byte in the table: its width, and the flags of `class.rs`.
fn class(character: char) -> u8 {
    let mut class = match width(character) {
        0 => WIDTHLESS,
        width => width,
    };
    // The planes of ideographs, and the unassigned and private ones, have no part in any joining
    // rule. Skipping them shortens the build.
    if matches!(character as u32 >> 16, 2..=13 | 15 | 16) {
        return class;
    }
    if joins(&[LETTER, character]) {
        class |= EXTENDS;
    } else if joins(&[HANGUL_SYLLABLE, character]) || joins(&[FLAG_LETTER, character]) {
        class |= MAY_FOLLOW;
    } else if joins(&[EMOJI, JOINER, character]) {
        class |= PICTOGRAPH;
    }
    if joins(&[character, HANGUL_SYLLABLE])
        || joins(&[character, INDIC_CONSONANT])
        || joins(&[INDIC_CONSONANT, character, INDIC_CONSONANT])
        || !joins(&[character, COMBINING_ACUTE])
    {
        class |= MAY_LEAD;
    }
    if joins(&[character, LETTER]) {
        class |= PREFIX;
    }
    class
}

fn write_classes(out: &Path) -> io::Result<()> {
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
    fs::write(out.join("basic.bin"), basic)?;
    fs::write(out.join("page-index.bin"), index)?;
    fs::write(out.join("pages.bin"), pages.concat())
}

/// Whether `unicode-width` gives `base` another width when `selector` follows it.
fn is_resized(base: char, selector: char) -> bool {
    base.width().is_some_and(|alone| String::from_iter([base, selector]).width() != alone)
}

/// Whether `base` is a wide emoji that has a text form.
///
/// `unicode-width` keeps the East Asian ones wide, but programs count every text form as one
/// column. Those are the wide emoji that show as text by default, such as the wavy dash, and the
/// squared ideographs for "free of charge" and "reserved".
fn has_text_form(base: char) -> bool {
    let is_text_by_default = base.emoji_status() == EmojiStatus::EmojiOther;
    width(base) == 2
        && (is_resized(base, VS15) || is_text_by_default || matches!(base, '🈚' | '🈯'))
}

/// Writes the characters that pass `test` as a sorted Rust array.
fn write_list(path: &Path, test: impl Fn(char) -> bool) -> io::Result<()> {
    // Only the first two planes have emoji and punctuation.
    let list: Vec<char> = ('\0'..='\u{1ffff}').filter(|&character| test(character)).collect();
    fs::write(path, format!("{list:?}"))
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/unicode/class.rs");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    write_classes(&out)?;
    write_list(&out.join("widened-by-vs2.rs"), |base| is_resized(base, VS2))?;
    write_list(&out.join("narrowed-by-vs15.rs"), has_text_form)?;
    write_list(&out.join("widened-by-vs16.rs"), |base| is_resized(base, VS16))
}
