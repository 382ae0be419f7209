//! DECSC and DECRC.

use super::{Cursor, Page, SavedCursor};
use crate::grid::{Caret, ScreenId};
use crate::mode::Mode;
use crate::parts::setup::Setup;

impl Page {
    pub(super) fn saved_cursor(&mut self) -> &mut Option<SavedCursor> {
        match self.screens.active_id() {
            ScreenId::Page(_) => &mut self.saved_cursors.pages,
            ScreenId::Alternate => &mut self.saved_cursors.alternate,
            ScreenId::StatusLine => &mut self.saved_cursors.status_line,
        }
    }

    /// DECSC. It saves a pending wrap, but not DECAWM (STD 070, confirmed on hardware).
    #[inline(never)]
    pub fn save_cursor(&mut self, setup: &Setup) {
        let cursor = self.cursor_to_save(setup);
        let (origin, page) = (setup.is(Mode::Origin), self.display.cursor_page);
        *self.saved_cursor() = Some(SavedCursor { cursor, origin, page });
    }

    /// DECRC. With nothing saved it homes the cursor and resets what DECSC would have saved.
    #[inline(never)]
    pub fn restore_cursor(&mut self, setup: &mut Setup) {
        let fresh =
            SavedCursor { cursor: Cursor::new(setup.initial_shifts()), origin: false, page: 0 };
        let saved = self.saved_cursor().unwrap_or(fresh);
        self.apply_cursor(saved, setup);
    }

    /// Makes the cursor as `saved` says, as far as the page and margins of today allow.
    pub fn apply_cursor(&mut self, saved: SavedCursor, setup: &mut Setup) {
        let SavedCursor { cursor: Cursor { caret, pen, shifts }, origin, page } = saved;
        self.move_to_page(page, setup);
        setup.note_mode(Mode::Origin, origin);
        self.cursor.pen = pen.with_link(self.cursor.pen.link());
        self.cursor.shifts = shifts;
        let bounds = self.origin_area(setup);
        self.move_to(
            caret.at().row.saturating_sub(bounds.top),
            caret.at().col.saturating_sub(bounds.left),
            setup,
        );
        self.cursor.caret = Caret::restored(self.at(), caret.is_wrap_pending());
    }
}
