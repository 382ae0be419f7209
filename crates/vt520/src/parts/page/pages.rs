//! Page memory, the window that shows part of a page, and xterm's alternate screen.

use super::Page;
use crate::grid::{Caret, ScreenId};
use crate::mode::Mode;
use crate::parts::setup::Setup;

impl Page {
    pub fn page_after(&self, count: usize) -> usize {
        self.display.cursor_page + count
    }

    pub fn page_before(&self, count: usize) -> usize {
        self.display.cursor_page.saturating_sub(count)
    }

    /// PPA, PPR and PPB: the cursor keeps its row and column, unless DECOM confines it to the
    /// margins of the new page.
    pub fn move_to_page(&mut self, page: usize, setup: &Setup) {
        if let id @ ScreenId::Page(page) = self.page_id(page, setup) {
            self.take_up_page(page);
            self.screens.activate(id);
            self.keep_cursor_on_page();
            self.keep_cursor_in_origin_area(setup);
            self.follow_cursor(setup);
        }
    }

    fn keep_cursor_in_origin_area(&mut self, setup: &Setup) {
        if !self.origin_area(setup).contains(self.at()) {
            let inside = self.relative_position(setup);
            self.move_to(inside.row, inside.col, setup);
        }
    }

    /// NP and PP: the cursor goes home. With only one page they are ignored.
    pub fn turn_to_page(&mut self, page: usize, setup: &Setup) {
        if matches!(self.screens.active_id(), ScreenId::Page(_)) && self.page_count(setup) > 1 {
            self.move_to_page(page, setup);
            self.move_to(0, 0, setup);
        }
    }

    /// Gives up the pages that DECSPMA has taken away.
    pub fn trim_pages(&mut self, setup: &Setup) {
        let last = self.page_count(setup) - 1;
        self.display.shown_page = self.display.shown_page.min(last);
        if self.display.cursor_page > last {
            self.take_up_page(last);
        }
        self.display.page_margins.0[last + 1..].fill(None);
        self.screens.get_mut(self.display.shown());
        self.screens.activate(self.display.written());
        self.screens.discard(|id| matches!(id, ScreenId::Page(page) if page > last));
        self.keep_cursor_on_page();
    }

    /// SU in the `dec` profile. It moves the window down the page, so the text seems to scroll up.
    pub fn pan_down(&mut self, count: usize) {
        self.pan_to(self.display.top + count);
    }

    /// SD in the `dec` profile.
    pub fn pan_up(&mut self, count: usize) {
        self.pan_to(self.display.top.saturating_sub(count));
    }

    /// Moves the window down the page. Under DECRPL it can go up beyond the page, into the history.
    pub fn pan_by(&mut self, distance: i64, setup: &Setup) {
        let (reviews, limit) = (setup.is(Mode::ReviewPreviousLines), self.pan_limit() as u64);
        let screen = self.screens.get_mut(self.display.shown());
        let (page_top, live) = (screen.top_line(), screen.top_line() + self.display.top as u64);
        let from = screen.pinned.map_or(live, |line| line.clamp(screen.lines().start, live));
        let oldest = if reviews { screen.lines().start } else { page_top.min(from) };
        let to = from.saturating_add_signed(distance).clamp(oldest, page_top + limit);
        self.display.top = to.saturating_sub(page_top) as usize;
        screen.pinned = (to < page_top).then_some(to);
    }

    pub(super) fn pan_to(&mut self, top: usize) {
        self.display.top = top.min(self.pan_limit());
    }

    /// DECPCCM and DECVCCM: keeps the cursor in view.
    pub fn follow_cursor(&mut self, setup: &Setup) {
        if setup.is(Mode::PageCoupling) {
            self.display.shown_page = self.display.cursor_page;
        }
        if setup.is(Mode::VerticalCoupling) && self.screens.active_id() == self.display.shown() {
            let row = self.at().row;
            self.pan_to(self.display.top.clamp((row + 1).saturating_sub(self.display.rows), row));
        }
    }

    /// Keeps the cursor in view if it has moved from `before`. Only a page that is longer than the
    /// screen can need that.
    #[inline]
    pub fn follow_cursor_from(&mut self, before: Caret, setup: &Setup) {
        if self.pan_limit() > 0 && self.cursor.caret != before {
            self.follow_cursor(setup);
        }
    }

    /// Modes 47, 1047 and 1049, which differ in when they clear and whether they save the cursor.
    #[inline(never)]
    pub fn switch_screen(&mut self, mode: Mode, alternate: bool, setup: &mut Setup) {
        let saves = mode == Mode::AlternateScreenSaveCursor;
        if !self.display.alternate {
            self.display.returns_to_saved_cursor = saves && alternate;
        }
        if saves && alternate {
            self.save_cursor(setup);
        } else if mode == Mode::AlternateScreenClear && !alternate && self.display.alternate {
            self.clear_page(setup);
        }
        self.show_alternate_screen(alternate, setup);
        if saves && alternate {
            self.clear_page(setup);
        } else if saves {
            self.restore_cursor(setup);
        }
    }

    pub fn show_alternate_screen(&mut self, alternate: bool, setup: &mut Setup) {
        Mode::ALTERNATE_SCREEN.into_iter().for_each(|mode| setup.note_mode(mode, alternate));
        // One of them may be locked on.
        self.display.alternate = Mode::ALTERNATE_SCREEN.into_iter().any(|mode| setup.is(mode));
        if !self.display.alternate && self.screens.active_id() == ScreenId::Alternate {
            // The next program to enter it has nothing to do with what was selected.
            self.screens.active.clear_selection();
        }
        self.screens.get_mut(self.display.shown());
        self.screens.activate(self.display.written());
        self.keep_cursor_on_page();
    }

    fn clear_page(&mut self, setup: &Setup) {
        self.cursor.caret.cancel_wrap();
        self.screens.active.clear(0..self.screens.active.size().rows, self.blank(setup));
        self.screens.active.clear_placements();
    }
}
