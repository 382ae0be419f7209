//! The columns that a grapheme cluster takes under mode 2027.
//!
//! A cluster arrives a character at a time, so its width is defined in steps: the first character
//! gives a width, and each further one may change it. No standard fixes these widths. They are the
//! ones that programs which know clusters count, as ucs-detect measures them.

use super::{Class, FLAG_LETTERS, VS2, VS15, VS16};

const NARROW: usize = 1;
pub(crate) const WIDE: usize = 2;

// The characters whose width a variation selector changes. Each list is sorted.
const WIDENED_BY_VS2: &[char] = &include!(concat!(env!("OUT_DIR"), "/widened-by-vs2.rs"));
const NARROWED_BY_VS15: &[char] = &include!(concat!(env!("OUT_DIR"), "/narrowed-by-vs15.rs"));
const WIDENED_BY_VS16: &[char] = &include!(concat!(env!("OUT_DIR"), "/widened-by-vs16.rs"));

/// The width of a cell that starts with `first`, or 0 if it cannot start one.
#[inline]
pub(crate) fn starting_width(first: char) -> usize {
    let class = Class::of(first);
    match class.width() {
        // A Hangul vowel or final consonant without its syllable needs a cell for others to join.
        0 if class.may_follow() => NARROW,
        // A flag letter is drawn as an emoji even alone, and so a flag never has to grow.
        NARROW if FLAG_LETTERS.contains(&first) => WIDE,
        width => width,
    }
}

/// The width of a cell after `next` has joined it. Until now it was `width` columns wide, and held
/// `earlier` and then `last`.
#[inline(always)]
pub(crate) fn width_after(width: usize, earlier: &str, last: char, next: char) -> usize {
    if matches!(next, VS2 | VS15 | VS16) && earlier.is_empty() {
        selected_width(last, next).unwrap_or(width)
    } else if width == NARROW && needs_room(next) && !is_text_form(earlier, last) {
        WIDE
    } else {
        width
    }
}

/// The width of a cell that started `width` columns wide, after the rest of `text` has joined it.
pub(crate) fn grown_width(width: usize, text: &str) -> usize {
    let pairs = text.char_indices().zip(text.chars().skip(1));
    pairs.fold(width, |width, ((start, last), next)| width_after(width, &text[..start], last, next))
}

/// The width of the form of `base` that `selector` asks for, if that differs from its usual width.
fn selected_width(base: char, selector: char) -> Option<usize> {
    let (bases, width) = match selector {
        VS2 => (WIDENED_BY_VS2, WIDE),
        VS15 => (NARROWED_BY_VS15, NARROW),
        _ => (WIDENED_BY_VS16, WIDE),
    };
    bases.binary_search(&base).is_ok().then_some(width)
}

/// Whether a character that joins a narrow cell needs a second column, as a spacing vowel sign or
/// the second consonant of a conjunct does.
#[inline]
fn needs_room(next: char) -> bool {
    // A virama takes the vowel from its consonant, and adds no column. Most have no width anyway,
    // but those of Balinese, Javanese, Sharada, Khojki, Grantha and Takri are spacing marks.
    let is_spacing_virama = matches!(
        next,
        '\u{1b44}' | '\u{a9c0}' | '\u{111c0}' | '\u{11235}' | '\u{1134d}' | '\u{116b6}'
    );
    Class::of(next).width() > 0 && !is_spacing_virama
}

/// Whether VS15 follows the first character of the cluster. Such a cluster never widens, so no cell
/// changes its width twice, and an export can rebuild each cell with at most one change.
fn is_text_form(earlier: &str, last: char) -> bool {
    earlier.chars().chain([last]).nth(1) == Some(VS15)
}
