//! DECSC and DECRC.

use crate::grid::{Caret, ScreenId};
use crate::mode::Mode;
use crate::state::{Cursor, Emulator, SavedCursor};

impl Emulator {
    pub fn saved_cursor(&mut self) -> &mut Option<SavedCursor> {
        match self.screens.active_id() {
            ScreenId::Page(_) => &mut self.saved_cursors.pages,
            ScreenId::Alternate => &mut self.saved_cursors.alternate,
            ScreenId::StatusLine => &mut self.saved_cursors.status_line,
        }
    }

    /// DECSC. It saves a pending wrap, but not DECAWM (STD 070, confirmed on hardware).
    pub fn save_cursor(&mut self) {
        let cursor = self.cursor_to_save();
        let (origin, page) = (self.is(Mode::Origin), self.display.cursor_page);
        *self.saved_cursor() = Some(SavedCursor { cursor, origin, page });
    }

    /// DECRC. With nothing saved it homes the cursor and resets what DECSC would have saved.
    pub fn restore_cursor(&mut self) {
        let fresh =
            SavedCursor { cursor: Cursor::new(self.initial_shifts()), origin: false, page: 0 };
        let saved = self.saved_cursor().unwrap_or(fresh);
        self.apply_cursor(saved);
    }

    /// Makes the cursor as `saved` says, as far as the page and margins of today allow.
    pub fn apply_cursor(&mut self, saved: SavedCursor) {
        let SavedCursor { cursor: Cursor { caret, pen, shifts }, origin, page } = saved;
        self.move_to_page(page);
        self.modes.set(Mode::Origin, origin);
        self.cursor.pen = pen.with_link(self.cursor.pen.link());
        self.cursor.shifts = shifts;
        let bounds = self.origin_area();
        self.move_to(
            caret.at().row.saturating_sub(bounds.top),
            caret.at().col.saturating_sub(bounds.left),
        );
        self.cursor.caret = Caret::restored(self.at(), caret.is_wrap_pending());
    }
}
