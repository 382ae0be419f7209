//! Page memory, the window that shows part of a page, and xterm's alternate screen.

use super::Cursor;
use crate::emulator::Emulator;
use crate::grid::{Screen, ScreenId};
use crate::{Mode, Setting, limits};

pub(super) const ALTERNATE_SCREEN: [Mode; 3] =
    [Mode::AlternateScreen, Mode::AlternateScreenClear, Mode::AlternateScreenSaveCursor];

/// Which page is written, and which part of which page is shown.
#[derive(Clone, Debug)]
pub(crate) struct Display {
    /// The lines on the screen. A page may have more, or fewer.
    pub rows: usize,
    /// The row of the page at the top of the screen.
    pub top: usize,
    pub shown_page: usize,
    pub cursor_page: usize,
    /// The alternate screen takes the place of both pages.
    pub alternate: bool,
    /// The status line's cursor, while the main display is active.
    pub status_cursor: Option<Cursor>,
}

impl Display {
    pub fn new(rows: usize) -> Self {
        Self { rows, top: 0, shown_page: 0, cursor_page: 0, alternate: false, status_cursor: None }
    }

    /// The screen that the user sees.
    pub fn shown(&self) -> ScreenId {
        if self.alternate { ScreenId::Alternate } else { ScreenId::Page(self.shown_page) }
    }

    /// The screen that the cursor is on, when it is not on the status line.
    pub fn written(&self) -> ScreenId {
        if self.alternate { ScreenId::Alternate } else { ScreenId::Page(self.cursor_page) }
    }
}

impl Emulator {
    pub fn shown_screen(&self) -> &Screen {
        // A page is shown only once the cursor has been on it, so it exists.
        self.screens.get(self.display.shown()).unwrap_or(&self.screens.active)
    }

    /// As on a VT520, longer pages mean fewer of them.
    pub fn page_count(&self) -> usize {
        let fitting = limits::PAGE_MEMORY_LINES / self.screens.size.rows;
        fitting.clamp(1, self.settings.value(Setting::PageAllocation).into())
    }

    /// The screen that a page number means. Off the pages, it means the screen in use.
    pub fn page_id(&self, page: usize) -> ScreenId {
        match self.screens.active_id() {
            ScreenId::Page(_) => ScreenId::Page(page.min(self.page_count() - 1)),
            other => other,
        }
    }

    pub fn page_before(&self, count: usize) -> usize {
        self.display.cursor_page.saturating_sub(count)
    }

    /// PPA, PPR and PPB: the cursor keeps its row and column.
    pub fn move_to_page(&mut self, page: usize) {
        if let id @ ScreenId::Page(page) = self.page_id(page) {
            self.display.cursor_page = page;
            self.screens.activate(id);
            self.keep_cursor_on_page();
            self.follow_cursor();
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
        self.display.cursor_page = self.display.cursor_page.min(last);
        self.screens.get_mut(self.display.shown());
        self.screens.activate(self.display.written());
        self.screens.discard(|id| matches!(id, ScreenId::Page(page) if page > last));
        self.keep_cursor_on_page();
        self.repaint = true;
    }

    /// The furthest that the window can pan down the page.
    #[inline]
    pub fn pan_limit(&self) -> usize {
        self.screens.size.rows.saturating_sub(self.display.rows)
    }

    /// SU and SD, in the `dec` profile: they move the window, not the text.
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
        ALTERNATE_SCREEN.into_iter().for_each(|mode| self.modes.set(mode, alternate));
        // One of them may be locked on.
        self.display.alternate = ALTERNATE_SCREEN.into_iter().any(|mode| self.is(mode));
        self.screens.get_mut(self.display.shown());
        self.screens.activate(self.display.written());
        self.keep_cursor_on_page();
    }

    pub fn clear_page(&mut self) {
        self.cursor.caret.wrap_pending = false;
        self.screens.active.clear(0..self.screens.active.size().rows, self.blank());
    }
}
