//! Changing the size of the pages.

use alloc::vec::Vec;

use super::Page;
use crate::geometry::{Point, Position, Size};
use crate::grid::{Caret, Cell, Followed, ScreenId, Screens};
use crate::parts::setup::Setup;
use crate::style::Style;

impl Page {
    /// Sets how many lines the screen has. The pages must be cropped next.
    pub fn set_screen_rows(&mut self, rows: usize) {
        self.display.rows = rows;
    }

    /// Wraps the first page and its history anew. The `lines` and `points` move with their text.
    pub fn reflow_main_page(&mut self, size: Size, lines: Vec<&mut u64>, points: Vec<&mut Point>) {
        let saved = self.saved_cursors.pages.as_mut().filter(|saved| saved.page == 0);
        let mut saved = saved.map(|saved| &mut saved.cursor.caret);
        let was_pending = saved.as_deref().is_some_and(|caret| caret.is_wrap_pending());
        let mut own = saved.as_deref_mut();
        let cursor = match self.screens.active_id() {
            ScreenId::MAIN => Some(&mut self.cursor.caret),
            ScreenId::Alternate if self.display.returns_to_saved_cursor => own.take(),
            _ => None,
        };
        let screen = self.screens.get_mut(ScreenId::MAIN);
        screen.reflow(size, Followed { cursor, saved: own, lines, points });
        if let Some(caret) = saved {
            // Only text can have filled its row.
            let follows_text = screen.row(caret.at().row).cell(caret.at().col) != Cell::ERASED;
            caret.cancel_wrap_unless(was_pending || follows_text);
        }
        self.watch_for_prefixes();
    }

    /// Cuts or pads every screen. The rows above the cursor go first, if it would fall off.
    pub fn crop_pages(&mut self, size: Size, setup: &Setup) {
        let (old, active) = (self.screens.size, &mut self.screens.active);
        let at = self.cursor.caret.at();
        let excess = (at.row + 1).saturating_sub(size.rows);
        (0..excess).for_each(|_| active.scroll_into_history(old.rows, Style::PLAIN));
        self.cursor.caret.slide_to(Position { row: at.row - excess, ..at });
        self.cursor.caret.cancel_wrap_unless(active.size().cols == size.cols);

        self.screens.size = size;
        self.screens.iter_mut().for_each(|(id, screen)| screen.crop(Screens::size_of(id, size)));
        self.fit_margins(old);
        self.trim_pages(setup);
        self.pan_to(self.display.top);
        self.follow_cursor(setup);
    }

    /// DECCOLM erases all pages and the status line.
    pub fn clear_all_screens(&mut self, setup: &Setup) {
        let (blank, alternate) = (self.blank(setup), self.display.alternate);
        for (id, screen) in self.screens.iter_mut() {
            // The pages behind the alternate screen wait unharmed, as in xterm.
            if !(alternate && matches!(id, ScreenId::Page(_))) {
                screen.clear(0..screen.size().rows, blank);
                screen.clear_placements();
            }
        }
    }

    /// Sends the cursor home, and that of the status line too.
    pub fn home_cursors(&mut self) {
        self.place(0, 0);
        self.display.status_cursor.iter_mut().for_each(|cursor| cursor.caret = Caret::default());
    }
}
