//! Character widths and grapheme cluster boundaries.

use core::ops::RangeInclusive;

use arrayvec::ArrayString;
use unicode_segmentation::GraphemeCursor;
use unicode_width::UnicodeWidthStr;

use crate::limits;

include!("class.rs");

static BASIC: &[u8; BASIC_PLANE] = include_bytes!(concat!(env!("OUT_DIR"), "/basic.bin"));
const PAGE_INDEX: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/page-index.bin"));
const PAGES: &[[u8; PAGE]] = include_bytes!(concat!(env!("OUT_DIR"), "/pages.bin")).as_chunks().0;

const FLAG_HALVES: RangeInclusive<char> = '\u{1f1e6}'..='\u{1f1ff}';

/// Room for the text of a full cell and one more character.
pub(crate) type Cluster = ArrayString<{ 4 * (limits::CELL_CHARS + 1) }>;

/// What printing needs to know about a character.
#[derive(Clone, Copy)]
pub(crate) struct Class(u8);

impl Class {
    #[inline]
    pub fn of(character: char) -> Self {
        Self::of_code(character.into())
    }

    /// Controls and surrogates have width 0.
    #[inline]
    pub fn of_code(code: u32) -> Self {
        Self(match (code as usize).checked_sub(BASIC_PLANE) {
            None => BASIC[code as usize],
            Some(code) => PAGES[usize::from(PAGE_INDEX[code / PAGE])][code % PAGE],
        })
    }

    #[inline]
    pub fn width(self) -> usize {
        usize::from(self.0 & 3)
    }

    /// What the characters have that may share a cell with a neighbour.
    #[inline]
    pub fn joining(clustering: bool) -> Self {
        Self(WIDTHLESS | PREFIX | if clustering { EXTENDS | MAY_FOLLOW | MAY_LEAD } else { 0 })
    }

    #[inline]
    pub fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }

    pub fn extends(self) -> bool {
        self.0 & EXTENDS != 0
    }

    /// Whether it needs a cell even without a width, because others can join it there.
    pub fn starts_cluster(self) -> bool {
        !self.extends() && !self.separates()
    }

    /// Whether it is a format control, such as a zero-width space, which nothing joins.
    pub fn separates(self) -> bool {
        self.0 & (MAY_LEAD | PREFIX | EXTENDS | MAY_FOLLOW) == MAY_LEAD && self.width() == 0
    }

    /// Whether it joins any ordinary character after it.
    #[inline]
    pub fn is_prefix(self) -> bool {
        self.0 & PREFIX != 0
    }

    #[inline]
    pub fn may_lead(self) -> bool {
        self.0 & MAY_LEAD != 0
    }
}

/// Whether `next` belongs to the grapheme cluster of `earlier` and `last` (Unicode annex 29).
#[inline]
pub(crate) fn continues(earlier: &str, last: char, next: char) -> bool {
    let is_pictograph = |one: char| Class::of(one).0 & PICTOGRAPH != 0;
    let class = Class::of(next);
    // The table settles the common pairs, and `unicode-segmentation` the rest.
    if !Class::of(last).may_lead() {
        if class.extends()
            || (last == JOINER && is_pictograph(next) && earlier.ends_with(is_pictograph))
        {
            return true;
        } else if last.is_ascii() || next.is_ascii() {
            return false;
        } else if earlier.is_empty() && (class.0 & MAY_FOLLOW == 0 || FLAG_HALVES.contains(&next)) {
            return FLAG_HALVES.contains(&last) && FLAG_HALVES.contains(&next);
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

/// Whether a cluster of `width` columns may have another width once `next` has joined it.
#[inline]
pub(crate) fn may_change_width(width: usize, next: char) -> bool {
    matches!(next, '\u{fe00}'..='\u{fe0f}') || (width == 1 && Class::of(next).width() > 0)
}

/// The columns that a cluster takes.
pub(crate) fn cluster_width(cluster: &str) -> usize {
    cluster.width().clamp(1, 2)
}
