//! The cursor, the cursors that DECSC saved, and the area that positions count from.

use super::Emulator;
use crate::charset::Shifts;
use crate::geometry::{Position, Rect};
use crate::grid::Caret;
use crate::mode::Mode;
use crate::saving::saved;
use crate::style::Style;
use crate::syntax::Sequence;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub caret: Caret,
    /// The style of new text.
    pub pen: Style,
    pub shifts: Shifts,
}

impl Cursor {
    pub fn new(shifts: Shifts) -> Self {
        Self { caret: Caret::default(), pen: Style::PLAIN, shifts }
    }
}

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
    #[inline]
    pub fn at(&self) -> Position {
        self.cursor.caret.at()
    }

    /// What positions count from and are confined to: the margins under DECOM, else the page.
    #[inline]
    pub fn origin_area(&self) -> Rect {
        if self.is(Mode::Origin) { self.margins } else { Rect::of(self.screens.active.size()) }
    }

    /// The cursor's position as the host counts it, but from 0.
    pub fn relative_position(&self) -> Position {
        let (at, bounds) = (self.at(), self.origin_area());
        Position { row: at.row.saturating_sub(bounds.top), col: at.col.saturating_sub(bounds.left) }
    }

    /// The corners in four parameters from `first` on, each brought inside the origin area. They
    /// need not be in order.
    pub fn corners(&self, s: &Sequence, first: usize) -> Rect {
        let bounds = self.origin_area();
        Rect {
            top: (bounds.top + s.index(first)).min(bounds.bottom - 1),
            left: (bounds.left + s.index(first + 1)).min(bounds.right - 1),
            bottom: (bounds.top + s.end(first + 2)).min(bounds.bottom),
            right: (bounds.left + s.end(first + 3)).min(bounds.right),
        }
    }

    /// The rectangle in four parameters from `first` on, unless it is inside out.
    pub fn rectangle(&self, s: &Sequence, first: usize) -> Option<Rect> {
        let in_order = s.index(first) < s.end(first + 2) && s.index(first + 1) < s.end(first + 3);
        in_order.then(|| self.corners(s, first))
    }

    /// The cursor as DECSC saves it and DECCIR reports it. Without DECAWM a full line only makes
    /// the next character overwrite the last, so that is no pending wrap to them.
    pub fn cursor_to_save(&self) -> Cursor {
        let mut cursor = self.cursor;
        cursor.caret.cancel_wrap_unless(self.is(Mode::Autowrap));
        cursor
    }
}

saved!(Cursor { caret, pen, shifts });
saved!(SavedCursor { cursor, origin, page });
saved!(SavedCursors { pages, alternate, status_line });
