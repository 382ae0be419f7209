//! The one place that says which shortcuts are safe now.
//!
//! A shortcut prints faster by skipping some rules, so it is safe while none of those applies. The
//! answer is worked out from the state each time, so no control has to keep it up to date.

use bitflags::bitflags;

use crate::geometry::{Position, Rect};
use crate::grid::LineSize;
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::style::Style;

/// Between margins this far apart a wide character fits on any row, even a double-width one.
const ROOMY_COLS: usize = 4;

bitflags! {
    /// A way to print, given as the rules that it skips.
    #[derive(Clone, Copy)]
    pub(crate) struct Shortcut: u16 {
        /// The codes of ASCII are read in another character set.
        const SHIFT = 1;
        const SINGLE_SHIFT = 1 << 1;
        /// Characters of ambiguous width are wide.
        const WIDENING = 1 << 2;
        /// A screen may have a [prefix](super::prefixes).
        const ANY_PREFIX = 1 << 3;
        /// Under mode 2027, the cell before the cursor ends in one, which takes in even ASCII.
        const PREFIX = 1 << 4;
        /// Under mode 2027, a character that usually stands alone might join the cell before it.
        const JOINING = 1 << 5;
        const PENDING_WRAP = 1 << 6;
        const INSERTING = 1 << 7;
        const LEFTWARDS = 1 << 8;
        /// New text may end the selection or replace sixel pixels.
        const WATCHING = 1 << 9;
        const DOUBLE_SIZE = 1 << 10;
        /// The pen is not plain.
        const STYLING = 1 << 11;
        /// A line does not simply wrap at the edge of the page and then scroll all of it at once.
        const LAYOUT = 1 << 12;
    }
}

impl Shortcut {
    /// Writing the bytes of ASCII as they are.
    pub(super) const ASCII: Self = Self::SHIFT.union(Self::ANY_PREFIX);
    /// The same after a look at the cell before the cursor.
    pub(super) const WATCHED_ASCII: Self = Self::SHIFT.union(Self::PREFIX);
    /// Writing characters that have a width and join no other, many at a time.
    pub const STANDALONE: Self = Self::SHIFT.union(Self::WIDENING).union(Self::JOINING);
    /// Looking codes up in the tables of the invoked sets, many at a time.
    pub(super) const CODES: Self = Self::SINGLE_SHIFT.union(Self::JOINING);
    /// Storing cells at the cursor, short of the margin.
    const IN_ROW: Self = Self::DIRECT.union(Self::PENDING_WRAP).union(Self::DOUBLE_SIZE);
    /// Storing whole clusters there.
    const CLUSTERS: Self = Self::IN_ROW.union(Self::SHIFT).union(Self::WIDENING);
    /// Sending lines of ASCII straight to the history.
    const PAST_PAGE: Self =
        Self::DIRECT.union(Self::SHIFT).union(Self::STYLING).union(Self::LAYOUT);

    /// What any shortcut skips that does not go through [`Page::put`]'s general case.
    const DIRECT: Self = Self::INSERTING.union(Self::LEFTWARDS).union(Self::WATCHING);
}

impl Page {
    /// Whether none of the rules applies that `shortcut` skips. It is a constant wherever this is
    /// called, so only the tests of those rules are compiled.
    #[inline(always)]
    pub fn allows(&self, shortcut: Shortcut, setup: &Setup) -> bool {
        let (skips, cursor, screen) =
            (|rule| shortcut.contains(rule), &self.cursor, &self.screens.active);
        let clustering = setup.is(Mode::GraphemeClusters);
        // A wide character that cannot wrap is dropped. The character after it then follows another
        // cell than it did in the text, and might join that cell.
        let may_join = || !self.wide_always_fits(setup) || self.follows_leader(setup);
        !(skips(Shortcut::SHIFT) && !cursor.shifts.is_plain()
            || skips(Shortcut::SINGLE_SHIFT) && cursor.shifts.single.is_some()
            || skips(Shortcut::WIDENING) && setup.config().preferences.ambiguous_is_wide
            || skips(Shortcut::ANY_PREFIX) && self.runs_to_watch > 0
            || skips(Shortcut::PREFIX) && clustering && self.follows_prefix(setup)
            || skips(Shortcut::JOINING) && clustering && may_join()
            || skips(Shortcut::PENDING_WRAP) && cursor.caret.is_wrap_pending()
            || skips(Shortcut::INSERTING) && setup.is(Mode::Insert)
            || skips(Shortcut::LEFTWARDS) && setup.is(Mode::RightToLeft)
            || skips(Shortcut::WATCHING) && screen.is_watched()
            || skips(Shortcut::DOUBLE_SIZE) && screen.row(self.at().row).size != LineSize::Single
            || skips(Shortcut::STYLING) && cursor.pen != Style::PLAIN
            || skips(Shortcut::LAYOUT) && !self.has_plain_layout(setup))
    }

    /// Whether text may be taken a run at a time. Otherwise the window may have to pan after each
    /// character, or ASCII shows something else, or another part `follows` each character.
    #[inline]
    pub fn takes_runs(&self, follows: bool, setup: &Setup, charsets: &Charsets) -> bool {
        !follows && self.pan_limit() == 0 && !charsets.replaces_ascii(setup)
    }

    /// Whether the fast lanes may read the input. For that, bytes must also mean what they usually
    /// do.
    #[inline]
    pub fn takes_lanes(&self, follows: bool, setup: &Setup, charsets: &Charsets) -> bool {
        setup.config().fast_lanes
            && !setup.is_vt52()
            && !setup.is(Mode::ShowControls)
            && !setup.printer().controller
            && !setup.printer().autoprint
            && self.takes_runs(follows, setup, charsets)
    }

    /// Whether `len` cells can just be stored at the cursor, as they mostly can.
    #[inline(always)]
    pub(super) fn fits_in_row(&self, len: usize, setup: &Setup) -> bool {
        self.at().col + len < self.margins.right && self.allows(Shortcut::IN_ROW, setup)
    }

    /// How many cells of clusters, of which `first` would start the first, can just be stored.
    #[inline]
    pub fn room_for_clusters(&self, first: char, setup: &Setup) -> Option<usize> {
        let is_safe = self.margins.cols().contains(&self.at().col)
            && self.allows(Shortcut::CLUSTERS, setup)
            && !self.continues_cluster(first, setup);
        is_safe.then(|| self.margins.right - self.at().col - 1)
    }

    /// Whether plain lines that will scroll off the page may go [straight to the
    /// history](Self::print_past_page). The cursor must be at the start of a new last row.
    #[inline]
    pub fn can_print_past_page(&self, setup: &Setup) -> bool {
        let (screen, at) = (&self.screens.active, self.at());
        at == Position { row: screen.size().rows - 1, col: 0 }
            && screen.row(at.row).is_new()
            && self.allows(Shortcut::PAST_PAGE, setup)
    }

    #[inline]
    fn has_plain_layout(&self, setup: &Setup) -> bool {
        self.margins == Rect::of(self.screens.active.size())
            && setup.is(Mode::Autowrap)
            && !setup.is(Mode::SmoothScroll)
    }

    /// Whether a wide character is never dropped, because it can wrap.
    #[inline]
    fn wide_always_fits(&self, setup: &Setup) -> bool {
        setup.is(Mode::Autowrap) && self.margins.cols().len() >= ROOMY_COLS
    }
}
