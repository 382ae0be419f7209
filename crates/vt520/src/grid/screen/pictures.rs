//! How a screen's pictures follow the changes of its text. While there are none, each of these
//! costs one comparison.

use super::Screen;
use crate::geometry::Rect;
use crate::grid::LineSize;
use crate::picture::{Area, Hold, IS_BUILT};

/// Which pictures move with their rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moving {
    All,
    /// Only those that belong to their cells.
    Strips,
}

impl Screen {
    /// Erases the sixel pixels in `area`, whose text is about to change.
    #[inline(always)]
    pub fn erase_sixels_in(&mut self, area: Rect) {
        if self.pictures.may_have_sixels_on_page() {
            self.erase_sixels(area);
        }
    }

    #[cold]
    fn erase_sixels(&mut self, area: Rect) {
        for row in area.rows() {
            // Pictures keep their size on a row of double-size characters.
            let scale = if self.row(row).size == LineSize::Single { 1 } else { 2 };
            let cells = self.area_of(Rect::in_row(row, area.left * scale..area.right * scale));
            self.pictures.erase_sixels(cells, self.top_line());
        }
    }

    /// Moves the pictures in `area` down `by` rows, as its text is about to be.
    #[inline(always)]
    pub(super) fn scroll_pictures(&mut self, area: Rect, by: i64, moving: Moving) {
        if self.pictures.may_reach(self.top_line() + area.top as u64) {
            self.move_pictures(area, by, moving);
        }
    }

    #[cold]
    fn move_pictures(&mut self, rect: Rect, by: i64, moving: Moving) {
        self.forget_lost_pictures();
        self.pictures.scroll_strips(self.area_of(rect), by);
        if moving == Moving::All {
            self.pictures.scroll_placements(self.area_of(rect), rect == Rect::of(self.size()), by);
        }
    }

    /// Keeps the pictures from `row` on where they are, while the rows above scroll `count` times
    /// into the history.
    #[inline(always)]
    pub(super) fn hold_pictures_from(&mut self, row: usize, count: usize) {
        if self.pictures.may_reach(self.top_line() + row as u64) {
            self.hold_pictures(row, count);
        }
    }

    #[cold]
    fn hold_pictures(&mut self, row: usize, count: usize) {
        let (top, has_history) = (self.top_line(), !self.history.lines().is_empty());
        let hold = Hold { top, below: top + row as u64, has_history, count: count as u64 };
        if !self.pictures.placements().hold_goes_on_with(hold) {
            self.forget_lost_pictures();
        }
        self.pictures.hold_below(hold);
    }

    /// The rows down to the last that shows any text or picture.
    pub fn shown_rows(&self) -> usize {
        let end = self.pictures.bottom();
        let is_shown =
            |&row: &usize| self.top_line() + (row as u64) < end || !self.row(row).is_blank();
        (0..self.size().rows).rfind(is_shown).map_or(0, |last| last + 1)
    }

    /// Removes the kitty placements on the page. They outlive all other erasing.
    pub fn clear_placements(&mut self) {
        if IS_BUILT && !self.pictures.placements().all().is_empty() {
            self.forget_lost_pictures();
            self.pictures.clear_page(self.top_line());
        }
    }

    /// Frees what stood on the lines that have left the history, and moves the placements that were
    /// [held](Hold). Scrolling does not do this itself, so that it stays quick. The end of each
    /// feed does. So whatever looks at the pictures must call this first, or its result would
    /// depend on where the input was cut.
    #[inline(never)]
    pub fn forget_lost_pictures(&mut self) {
        self.pictures.forget_above(self.lines().start);
    }

    /// What reaches the right edge also takes in the cells that a narrow window hides beyond it.
    fn area_of(&self, rect: Rect) -> Area {
        let (top, is_open) = (self.top_line(), rect.right >= self.cols);
        let cols = rect.left..if is_open { Area::ALL_COLS.end } else { rect.right };
        Area { lines: top + rect.top as u64..top + rect.bottom as u64, cols }
    }
}
