//! Where one grapheme cluster ends and the next begins, by Unicode annex 29.

use arrayvec::ArrayString;
use unicode_segmentation::GraphemeCursor;

use super::{Class, FLAG_LETTERS, JOINER};
use crate::limits;

/// The most bytes that a character takes in UTF-8.
const CHAR_BYTES: usize = 4;

/// Room for the text of a full cell and one more character.
pub(crate) type Cluster = ArrayString<{ CHAR_BYTES * (limits::CELL_CHARS + 1) }>;

/// Whether a cell that holds `earlier` and one more character can take no other.
#[inline]
pub(crate) fn is_full(earlier: &str) -> bool {
    let most = limits::CELL_CHARS - 1;
    // No text has more characters than bytes, so short text need not be counted.
    earlier.len() >= most && earlier.chars().count() >= most
}

/// Whether, under mode 2027, `next` goes into the cell that holds `earlier` and then `last`.
#[inline(always)]
pub(crate) fn joins(earlier: &str, last: char, next: char) -> bool {
    // An invisible format control is a cluster of its own, but has no column to be stored in. We
    // keep it at the end of the cell before it, where it stops later characters from joining.
    Class::of(next).separates() || continues(earlier, last, next)
}

/// Whether `next` continues the cluster. The table answers for the common pairs, which is much
/// faster than asking `unicode-segmentation`.
#[inline(always)]
fn continues(earlier: &str, last: char, next: char) -> bool {
    let is_pictograph = |one: char| Class::of(one).is_pictograph();
    let class = Class::of(next);
    if !Class::of(last).may_lead() {
        let links_emoji =
            last == JOINER && class.is_pictograph() && earlier.ends_with(is_pictograph);
        if class.extends() || links_emoji {
            return true;
        }
        // The remaining rules are for Hangul, flags, emoji and Indic conjuncts. None involves
        // ASCII.
        if last.is_ascii() || next.is_ascii() {
            return false;
        }
        if earlier.is_empty() && FLAG_LETTERS.contains(&next) {
            return FLAG_LETTERS.contains(&last);
        }
        // An emoji needs a joiner just before it, and a consonant needs a virama in the cell.
        let may_link = last == JOINER || earlier.chars().any(|one| Class::of(one).may_lead());
        if !may_link && !class.may_follow() {
            return false;
        }
    }
    continues_by_all_rules(earlier, last, next)
}

#[inline(never)]
fn continues_by_all_rules(earlier: &str, last: char, next: char) -> bool {
    let mut text = Cluster::new();
    text.push_str(earlier);
    text.push(last);
    let boundary = text.len();
    text.push(next);
    GraphemeCursor::new(boundary, text.len(), true).is_boundary(&text, 0) == Ok(false)
}
