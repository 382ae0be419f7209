//! Moving down and up a line, and scrolling the region between the margins.

use core::ops::Range;

use super::Page;
use crate::event::SmoothScroll;
use crate::geometry::Rect;
use crate::grid::{Caret, Row};
use crate::limits;
use crate::mode::Mode;
use crate::parts::budget::Budget;
use crate::parts::setup::Setup;
use crate::setting::Setting;
use crate::style::Style;

/// DECSSCLS has ten values, but a VT520 has only two smooth speeds. The faster starts here.
const FIRST_FAST_SPEED: u16 = 4;

impl Page {
    /// The style of a cell that is erased or scrolled in: the pen's background, unless DECECM.
    #[inline]
    pub fn blank(&self, setup: &Setup) -> Style {
        if setup.is(Mode::EraseToScreenColor) {
            Style::PLAIN
        } else {
            self.cursor.pen.background_only()
        }
    }

    /// LF, VT and FF.
    #[inline(always)]
    pub fn line_feed(&mut self, control: u8, setup: &Setup) {
        self.autoprint(control, setup);
        if self.cursor.caret.is_wrap_pending() {
            self.feed_from_full_line(control, setup);
        } else {
            self.index(setup);
        }
        if setup.is(Mode::NewLine) {
            self.carriage_return(setup);
        }
    }

    /// On a VT520 the wrap is still pending after LF. A VT420 and xterm end it.
    #[inline(never)]
    fn feed_from_full_line(&mut self, control: u8, setup: &Setup) {
        let col = self.at().col;
        self.index(setup);
        if control == b'\n' && !setup.is_xterm() && self.at().col == col {
            self.cursor.caret = Caret::restored(self.at(), true);
        }
    }

    /// IND. At the bottom margin it scrolls, unless the cursor is outside the side margins.
    #[inline(always)]
    pub fn index(&mut self, setup: &Setup) {
        let at = self.at();
        if at.row + 1 == self.margins.bottom && self.margins.cols().contains(&at.col) {
            self.cursor.caret.cancel_wrap();
            self.scroll_once(setup);
            if setup.is(Mode::SmoothScroll) {
                self.note_smooth_scroll(true, setup);
            }
        } else {
            self.cursor_down(1);
        }
    }

    /// NEL.
    pub fn next_line(&mut self, setup: &Setup) {
        self.index(setup);
        self.carriage_return(setup);
    }

    /// RI. At the top margin it scrolls, unless the cursor is outside the side margins.
    pub fn reverse_index(&mut self, setup: &Setup) {
        let at = self.at();
        if at.row == self.margins.top && self.margins.cols().contains(&at.col) {
            self.scroll_down(1, setup);
            if setup.is(Mode::SmoothScroll) {
                self.note_smooth_scroll(false, setup);
            }
        }
        self.cursor_up(1);
    }

    /// The region has scrolled by a line under DECSCLM. Tells the frontend, if any of it is in
    /// view.
    #[cold]
    fn note_smooth_scroll(&mut self, is_up: bool, setup: &Setup) {
        let (margins, display) = (self.margins, &mut self.display);
        let on_screen = |row: usize| row.saturating_sub(display.top).min(display.rows);
        let rows = on_screen(margins.top)..on_screen(margins.bottom);
        if self.screens.active_id() == display.shown() && !rows.is_empty() {
            let is_fast = setup.settings().value(Setting::ScrollSpeed) >= FIRST_FAST_SPEED;
            let lines_per_second = if is_fast { 18 } else { 9 };
            display.smooth_scroll =
                Some(SmoothScroll { rows, cols: margins.cols(), is_up, lines_per_second });
            display.smooth_scrolls = display.smooth_scrolls.wrapping_add(1);
        }
    }

    /// SU, in the `xterm` profile.
    pub fn scroll_up(&mut self, count: usize, setup: &Setup) {
        if self.feeds_history() {
            let (bottom, blank) = (self.margins.bottom, self.blank(setup));
            self.screens.active.scroll_many_into_history(bottom, count.min(bottom), blank);
        } else {
            self.screens.active.scroll_up(self.margins, count, self.blank(setup));
        }
        self.keep_cursor_on_page();
    }

    /// SD, in the `xterm` profile.
    pub fn scroll_down(&mut self, count: usize, setup: &Setup) {
        self.screens.active.scroll_down(self.margins, count, self.blank(setup));
        self.keep_cursor_on_page();
    }

    #[inline]
    fn scroll_once(&mut self, setup: &Setup) {
        if self.feeds_history() {
            self.screens.active.scroll_into_history(self.margins.bottom, self.blank(setup));
        } else {
            self.screens.active.scroll_up(self.margins, 1, self.blank(setup));
        }
    }

    /// Rows enter the history from a region of full width that starts at the top.
    #[inline]
    pub fn feeds_history(&self) -> bool {
        self.margins.top == 0 && self.margins.cols().len() == self.screens.size.cols
    }

    /// How many rows the text must scroll to bring the row that is `down` rows below the cursor to
    /// the bottom margin. Where a line feed would not scroll, that is none.
    pub fn rows_past_margin(&self, down: usize) -> usize {
        let (at, margins) = (self.at(), self.margins);
        let scrolls = at.row < margins.bottom && margins.cols().contains(&at.col);
        if scrolls { (at.row + down + 1).saturating_sub(margins.bottom) } else { 0 }
    }

    /// Scrolls up as `count` line feeds would, which may be more than the region has rows.
    pub fn scroll_for_picture(&mut self, count: usize, setup: &Setup) {
        let height = self.margins.rows().len();
        (0..count).step_by(height).for_each(|done| self.scroll_up(height.min(count - done), setup));
    }

    /// What scrolling by `rows` for a picture takes from the budget.
    pub fn scrolling_cost(&self, rows: usize) -> usize {
        rows * (limits::CONTROL_WORK
            + Budget::line_cost(self.screens.size)
            + self.placements_cost())
    }

    /// SL.
    pub fn scroll_left(&mut self, count: usize, setup: &Setup) {
        self.shift_columns(self.margins.left, count, Row::shift_left, setup);
    }

    /// SR.
    pub fn scroll_right(&mut self, count: usize, setup: &Setup) {
        self.shift_columns(self.margins.left, count, Row::shift_right, setup);
    }

    /// DECBI: moves left, or at the left margin scrolls the region right.
    pub fn back_index(&mut self, setup: &Setup) {
        let at = self.at();
        if at.col == self.margins.left {
            self.scroll_right(1, setup);
        } else {
            self.place(at.row, at.col.saturating_sub(1));
        }
    }

    /// DECFI: moves right, or at the right margin scrolls the region left.
    pub fn forward_index(&mut self, setup: &Setup) {
        if self.at().col + 1 == self.margins.right {
            self.scroll_left(1, setup);
        } else {
            self.cursor_forward(1);
        }
    }

    /// Shifts the part of the region from `left` on. Outside the margins it does nothing.
    pub fn shift_columns(&mut self, left: usize, count: usize, shift: Shift, setup: &Setup) {
        let (area, blank) = (Rect { left, ..self.margins }, self.blank(setup));
        if self.margins.contains(self.at()) {
            self.screens.active.edit(area, |row, cols| shift(row, cols, count, blank));
        }
    }
}

/// [`Row::shift_left`] or [`Row::shift_right`].
pub(super) type Shift = fn(&mut Row, Range<usize>, usize, Style);
