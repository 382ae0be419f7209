//! The pages, and which part of which page is written and shown.

use super::{Cursor, Page};
use crate::event::SmoothScroll;
use crate::geometry::{Rect, Size};
use crate::grid::{Screen, ScreenId};
use crate::limits;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::saving::{Slots, saved};
use crate::setting::Setting;

/// Which page is written, and which part of which page is shown.
#[derive(Clone, Debug)]
pub(crate) struct Display {
    /// The lines on the screen. A page may have more, or fewer.
    pub rows: usize,
    /// The row of the page at the top of the screen.
    pub top: usize,
    pub shown_page: usize,
    pub cursor_page: usize,
    /// The margins that each page had when the cursor left it, unless they were the page's edges.
    /// Those of the cursor's page are the page's own `margins`.
    pub page_margins: Slots<Option<Rect>, { limits::PAGES }, 8>,
    /// The alternate screen takes the place of both pages.
    pub alternate: bool,
    /// It was entered by mode 1049, so the saved cursor is the one that the page will get back.
    pub returns_to_saved_cursor: bool,
    /// The last scroll under DECSCLM, until the frontend takes it.
    pub smooth_scroll: Option<SmoothScroll>,
    /// How many such scrolls there have been. It may wrap round.
    pub smooth_scrolls: u32,
    /// The status line's cursor, while the main display is active.
    pub status_cursor: Option<Cursor>,
}

impl Display {
    pub fn new(rows: usize) -> Self {
        Self {
            rows,
            top: 0,
            shown_page: 0,
            cursor_page: 0,
            page_margins: Slots::default(),
            alternate: false,
            returns_to_saved_cursor: false,
            smooth_scroll: None,
            smooth_scrolls: 0,
            status_cursor: None,
        }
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

impl Page {
    /// The size of the screen that the user sees.
    pub fn size(&self) -> Size {
        Size::new(self.screens.size.cols, self.display.rows)
    }

    /// The first page, which always exists.
    pub fn main_screen(&self) -> &Screen {
        self.screens.get(ScreenId::MAIN).unwrap_or(&self.screens.active)
    }

    pub fn shown_screen(&self) -> &Screen {
        // A page is shown only once the cursor has been on it, so it exists.
        self.screens.get(self.display.shown()).unwrap_or(&self.screens.active)
    }

    /// As on a VT520, longer pages mean fewer of them, and DECRPL leaves only one.
    pub fn page_count(&self, setup: &Setup) -> usize {
        if setup.is(Mode::ReviewPreviousLines) {
            return 1;
        }
        let fitting = limits::PAGE_MEMORY_LINES / self.screens.size.rows;
        fitting.clamp(1, setup.settings().value(Setting::PageAllocation).into())
    }

    /// The pages that have margins, apart from the cursor's, each with those margins.
    pub fn margins_of_other_pages(&self) -> impl Iterator<Item = (usize, Rect)> + use<> {
        let pages = self.display.page_margins.0.into_iter().enumerate();
        pages.filter_map(|(page, margins)| Some((page, margins?)))
    }

    /// The screen that a page number means. Off the pages, it means the screen in use.
    pub fn page_id(&self, page: usize, setup: &Setup) -> ScreenId {
        match self.screens.active_id() {
            ScreenId::Page(_) => ScreenId::Page(page.min(self.page_count(setup) - 1)),
            other => other,
        }
    }

    /// The furthest that the window can pan down the page.
    #[inline]
    pub fn pan_limit(&self) -> usize {
        self.screens.size.rows.saturating_sub(self.display.rows)
    }
}

saved! {
    Display {
        rows, top, shown_page, cursor_page, page_margins, alternate, returns_to_saved_cursor,
        smooth_scroll, status_cursor,
    }
    // Only changes of this count mean anything.
    without { smooth_scrolls: 0 }
    check |display| (1..=limits::SIZE.rows).contains(&display.rows)
}
