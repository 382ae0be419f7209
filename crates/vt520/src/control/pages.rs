//! Page memory, the window that shows part of a page, and xterm's alternate screen.

use crate::grid::{Caret, ScreenId};
use crate::mode::Mode;
use crate::state::Emulator;

impl Emulator {
    pub fn page_after(&self, count: usize) -> usize {
        self.display.cursor_page + count
    }

    pub fn page_before(&self, count: usize) -> usize {
        self.display.cursor_page.saturating_sub(count)
    }

    /// PPA, PPR and PPB: the cursor keeps its row and column, unless DECOM confines it to the
    /// margins of the new page.
    pub fn move_to_page(&mut self, page: usize) {
        if let id @ ScreenId::Page(page) = self.page_id(page) {
            self.take_up_page(page);
            self.screens.activate(id);
            self.keep_cursor_on_page();
            self.keep_cursor_in_origin_area();
            self.follow_cursor();
        }
    }

    fn keep_cursor_in_origin_area(&mut self) {
        if !self.origin_area().contains(self.at()) {
            let inside = self.relative_position();
            self.move_to(inside.row, inside.col);
        }
    }

    /// NP and PP: the cursor goes home. With only one page they are ignored.
    pub fn turn_to_page(&mut self, page: usize) {
        if matches!(self.screens.active_id(), ScreenId::Page(_)) && self.page_count() > 1 {
            self.move_to_page(page);
            self.move_to(0, 0);
        }
    }

    /// Gives up the pages that DECSPMA has taken away.
    pub fn trim_pages(&mut self) {
        let last = self.page_count() - 1;
        self.display.shown_page = self.display.shown_page.min(last);
        if self.display.cursor_page > last {
            self.take_up_page(last);
        }
        self.display.page_margins[last + 1..].fill(None);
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

    pub fn pan_to(&mut self, top: usize) {
        self.display.top = top.min(self.pan_limit());
    }

    /// DECPCCM and DECVCCM: keeps the cursor in view.
    pub fn follow_cursor(&mut self) {
        if self.is(Mode::PageCoupling) {
            self.display.shown_page = self.display.cursor_page;
        }
        if self.is(Mode::VerticalCoupling) && self.screens.active_id() == self.display.shown() {
            let row = self.at().row;
            self.pan_to(self.display.top.clamp((row + 1).saturating_sub(self.display.rows), row));
        }
    }

    /// Keeps the cursor in view if it has moved from `before`. Only a page that is longer than the
    /// screen can need that.
    #[inline]
    pub fn follow_cursor_from(&mut self, before: Caret) {
        if self.pan_limit() > 0 && self.cursor.caret != before {
            self.follow_cursor();
        }
    }

    /// DECRQDE.
    pub fn report_displayed_extent(&mut self) {
        let (size, display) = (self.screens.size, &self.display);
        let (rows, top, page) =
            (display.rows.min(size.rows), display.top + 1, display.shown_page + 1);
        self.output.csi(format_args!("{rows};{};1;{top};{page}\"w", size.cols));
    }

    /// Modes 47, 1047 and 1049, which differ in when they clear and whether they save the cursor.
    pub fn switch_screen(&mut self, mode: Mode, alternate: bool) {
        let saves = mode == Mode::AlternateScreenSaveCursor;
        if !self.display.alternate {
            self.display.returns_to_saved_cursor = saves && alternate;
        }
        if saves && alternate {
            self.save_cursor();
        } else if mode == Mode::AlternateScreenClear && !alternate && self.display.alternate {
            self.clear_page();
        }
        self.show_alternate_screen(alternate);
        if saves && alternate {
            self.clear_page();
        } else if saves {
            self.restore_cursor();
        }
    }

    pub fn show_alternate_screen(&mut self, alternate: bool) {
        let pointer_shape = self.pointer_shape();
        Mode::ALTERNATE_SCREEN.into_iter().for_each(|mode| self.modes.set(mode, alternate));
        // One of them may be locked on.
        self.display.alternate = Mode::ALTERNATE_SCREEN.into_iter().any(|mode| self.is(mode));
        if !self.display.alternate && self.screens.active_id() == ScreenId::Alternate {
            // The next program to enter it has nothing to do with what was selected.
            self.screens.active.clear_selection();
        }
        self.screens.get_mut(self.display.shown());
        self.screens.activate(self.display.written());
        self.keep_cursor_on_page();
        self.note_pointer_shape(pointer_shape);
    }

    pub fn clear_page(&mut self) {
        self.cursor.caret.cancel_wrap();
        self.screens.active.clear(0..self.screens.active.size().rows, self.blank());
        self.screens.active.clear_placements();
    }
}
