//! Character widths and grapheme clusters, from the tables that `build.rs` writes.

mod ambiguous;
mod boundary;
mod width;

pub(crate) use ambiguous::is_ambiguous;
pub(crate) use boundary::{Cluster, is_full, joins};
pub(crate) use width::{WIDE, grown_width, starting_width, width_after};

use core::ops::RangeInclusive;

include!("class.rs");

static BASIC: &[u8; BASIC_PLANE] = include_bytes!(concat!(env!("OUT_DIR"), "/basic.bin"));
const PAGE_INDEX: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/page-index.bin"));
const PAGES: &[[u8; PAGE]] = include_bytes!(concat!(env!("OUT_DIR"), "/pages.bin")).as_chunks().0;

const WIDTH_BITS: u8 = 0b11;

/// The regional indicators A to Z. Two of them spell a country's code, and show as its flag.
const FLAG_LETTERS: RangeInclusive<char> = '\u{1f1e6}'..='\u{1f1ff}';

/// What printing needs to know about a character: its width, and how it joins its neighbours.
#[derive(Clone, Copy)]
pub(crate) struct Class(u8);

impl Class {
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn of(character: char) -> Self {
        Self::of_code(character.into())
    }

    /// The class of a code point that need not be a character. Controls and surrogates have width
    /// 0.
    #[inline]
    pub fn of_code(code: u32) -> Self {
        Self(match (code as usize).checked_sub(BASIC_PLANE) {
            None => BASIC[code as usize],
            Some(code) => PAGES[usize::from(PAGE_INDEX[code / PAGE])][code % PAGE],
        })
    }

    /// The columns that the character takes without mode 2027, as `wcwidth` counts them.
    #[inline]
    pub fn width(self) -> usize {
        usize::from(self.0 & WIDTH_BITS)
    }

    /// The flags of the characters that may share a cell with a neighbour, for [`Self::has`]. The
    /// fast lanes leave such characters to the print path.
    ///
    /// Prefixes are among them even without mode 2027. The print path must note that one is on the
    /// screen, because the mode may be set before the next character arrives.
    #[inline]
    pub fn joining(clustering: bool) -> Self {
        Self(WIDTHLESS | PREFIX | if clustering { EXTENDS | MAY_FOLLOW | MAY_LEAD } else { 0 })
    }

    /// Whether the character has any of these flags.
    #[inline]
    pub fn has(self, any_of: Self) -> bool {
        self.0 & any_of.0 != 0
    }

    /// The flags of both.
    #[inline]
    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether the character has no width and joins any ordinary one before it, as an accent does.
    #[inline]
    pub fn is_mark(self) -> bool {
        self.0 & (WIDTHLESS | EXTENDS | PREFIX) == WIDTHLESS | EXTENDS
    }

    /// Whether, without mode 2027, the character is [joining](Self::joining) and yet no mark.
    #[inline]
    pub fn is_odd(self) -> bool {
        // No processor can predict where the marks are, so this takes no branch on that.
        const SHIFT: u32 = WIDTHLESS.ilog2() - EXTENDS.ilog2();
        self.0 & !(self.0 << SHIFT & WIDTHLESS) & (WIDTHLESS | PREFIX) != 0
    }

    /// Whether the character takes in any ordinary one after it.
    #[inline]
    pub fn is_prefix(self) -> bool {
        self.0 & PREFIX != 0
    }

    /// Whether the character changes the rules for the one after it.
    #[inline]
    pub fn may_lead(self) -> bool {
        self.0 & MAY_LEAD != 0
    }

    /// Whether the character joins any ordinary one before it.
    pub fn extends(self) -> bool {
        self.0 & EXTENDS != 0
    }

    /// Whether the character joins only certain ones before it.
    fn may_follow(self) -> bool {
        self.0 & MAY_FOLLOW != 0
    }

    fn is_pictograph(self) -> bool {
        self.0 & PICTOGRAPH != 0
    }

    /// Whether the character is an invisible format control, such as a zero-width space. Unicode
    /// puts a cluster boundary on both sides of one.
    fn separates(self) -> bool {
        self.0 == WIDTHLESS | MAY_LEAD
    }
}
