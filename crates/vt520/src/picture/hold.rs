//! Keeping placements in place below a region that scrolls into the history.
//!
//! Each such line feed raises their line numbers. A screen can have thousands, so the lines are
//! only counted, and added to each placement before anything looks at it.

use super::Area;

/// Scrolls of one region, one after another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hold {
    /// The page's first line, and the first below the region, before the first scroll.
    pub top: u64,
    pub below: u64,
    /// Without a history a placement is cropped to the page, and then starts on it.
    pub has_history: bool,
    pub count: u64,
}

impl Hold {
    /// Whether it is for the placement that covered `area` before the first scroll.
    #[inline]
    pub(super) fn holds(self, area: &Area) -> bool {
        area.lines.end > self.below && area.lines.start >= self.top
    }

    /// Whether `next` scrolls the same region further, and so holds the same placements.
    pub(super) fn goes_on_with(self, next: Self) -> bool {
        (self.top + self.count, self.below + self.count, self.has_history)
            == (next.top, next.below, next.has_history)
    }
}
