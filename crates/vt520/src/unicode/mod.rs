//! Character widths and grapheme cluster boundaries.

use arrayvec::ArrayString;
use unicode_segmentation::GraphemeCursor;
use unicode_width::UnicodeWidthStr;

use crate::limits;

include!("class.rs");

static BASIC: &[u8; BASIC_PLANE] = include_bytes!(concat!(env!("OUT_DIR"), "/basic.bin"));
const PAGE_INDEX: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/page-index.bin"));
const PAGES: &[[u8; PAGE]] = include_bytes!(concat!(env!("OUT_DIR"), "/pages.bin")).as_chunks().0;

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
        Self(WIDTHLESS | if clustering { EXTENDS | MAY_FOLLOW | MAY_LEAD } else { 0 })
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

    #[inline]
    pub fn may_lead(self) -> bool {
        self.0 & MAY_LEAD != 0
    }
}

/// Whether `next` belongs to the grapheme cluster `cluster` (Unicode annex 29).
pub(crate) fn continues(cluster: &str, next: char) -> bool {
    let Some(last) = cluster.chars().next_back() else { return false };
    let class = Class::of(next);
    // The table settles the common pairs, and `unicode-segmentation` the rest.
    if !Class::of(last).may_lead() {
        if class.extends() {
            return true;
        }
        let single = cluster.len() == last.len_utf8();
        if last.is_ascii() || next.is_ascii() || (single && class.0 & MAY_FOLLOW == 0) {
            return false;
        }
    }
    let mut text = Cluster::new();
    text.push_str(cluster);
    text.push(next);
    GraphemeCursor::new(cluster.len(), text.len(), true).is_boundary(&text, 0) == Ok(false)
}

/// The columns that a cluster takes, given that it took `before` until its `last` character came.
#[inline]
pub(crate) fn cluster_width(cluster: &str, last: char, before: usize) -> usize {
    let is_selector = matches!(last, '\u{fe00}'..='\u{fe0f}');
    let is_settled = !is_selector && (before == 2 || Class::of(last).width() == 0);
    if is_settled { before } else { cluster.width().clamp(1, 2) }
}
