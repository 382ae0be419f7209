//! DECSC and DECRC.

use super::Cursor;
use crate::Mode;
use crate::emulator::Emulator;
use crate::grid::ScreenId;

#[derive(Clone, Copy, Debug)]
pub(crate) struct SavedCursor {
    pub cursor: Cursor,
    pub origin: bool,
    pub page: usize,
}

/// The pages share one saved cursor. The alternate screen and the status line have their own.
#[derive(Clone, Debug, Default)]
pub(crate) struct SavedCursors {
    pub pages: Option<SavedCursor>,
    pub alternate: Option<SavedCursor>,
    pub status_line: Option<SavedCursor>,
}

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
        let mut cursor = self.cursor;
        cursor.caret.wrap_pending &= self.is(Mode::Autowrap);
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
        let frame = self.frame();
        self.move_to(
            caret.at.row.saturating_sub(frame.top),
            caret.at.col.saturating_sub(frame.left),
        );
        self.cursor.caret.wrap_pending = caret.wrap_pending;
    }
}
