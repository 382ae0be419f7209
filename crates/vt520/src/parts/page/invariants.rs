//! The rules that hold between the fields of the page.

use super::Page;
use crate::geometry::{Rect, Size};
use crate::grid::{Screen, ScreenId, Screens};
use crate::limits;
use crate::parts::setup::Setup;

impl Page {
    /// The first broken invariant.
    pub fn fault(&self, setup: &Setup) -> Option<&'static str> {
        let (screen, at, margins) = (&self.screens.active, self.cursor.caret.at(), self.margins);
        let (page, Size { cols, rows }) = (Rect::of(screen.size()), self.screens.size);
        let fits =
            |(id, screen): (_, &Screen)| screen.size() == Screens::size_of(id, self.screens.size);
        if !page.contains(at) || at.col >= screen.row_cols(at.row) {
            Some("the cursor is off the page")
        } else if margins.rows().is_empty() || margins.cols().is_empty() {
            Some("the margins enclose nothing")
        } else if margins.bottom > page.bottom || margins.right > page.right {
            Some("the margins are off the page")
        } else if self
            .margins_of_other_pages()
            .any(|(_, own)| own.bottom > rows || own.right > cols)
        {
            Some("the margins of another page are off that page")
        } else if self.display.top > self.pan_limit() {
            Some("the window is off the page")
        } else if !self.screens.iter().all(fits) {
            Some("a screen has the wrong size")
        } else if !self.are_screens_in_order(setup) {
            Some("the screens are not those of the display")
        } else if self.runs_to_watch == 0 && self.has_prefixes() {
            Some("a prefix is not watched for")
        } else if !self.are_pictures_within_limits(setup) {
            Some("the pictures are over their quota")
        } else {
            self.screens.iter().find_map(|(_, screen)| screen.fault())
        }
    }

    /// Whether the screens that exist, and the one that the cursor is on, agree with the display.
    pub fn are_screens_in_order(&self, setup: &Setup) -> bool {
        let (screens, display) = (&self.screens, &self.display);
        let has_main_display = match &self.main_display {
            None => screens.active_id() == display.written(),
            Some(main) => {
                let (at, page) = (main.cursor.caret.at(), Rect::of(screens.size));
                let is_on_page = page.contains(at)
                    && screens
                        .get(display.written())
                        .is_some_and(|own| at.col < own.row_cols(at.row));
                let fits = main.margins.bottom <= page.bottom && main.margins.right <= page.right;
                let is_writable = setup.has_writable_status_line();
                screens.active_id() == ScreenId::StatusLine && is_writable && is_on_page && fits
            }
        };
        let needed = [ScreenId::MAIN, display.shown()];
        has_main_display
            && display.cursor_page.max(display.shown_page) < limits::PAGES
            && needed.into_iter().all(|id| screens.get(id).is_some())
    }
}
