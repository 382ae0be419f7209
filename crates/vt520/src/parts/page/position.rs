//! The cursor, the cursors that DECSC saved, and the area that positions count from.

use super::Page;
use crate::charset::Shifts;
use crate::geometry::{Point, Position, Rect};
use crate::grid::{Caret, ScreenId};
use crate::mode::Mode;
use crate::parts::setup::Setup;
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

impl Page {
    #[inline]
    pub fn at(&self) -> Position {
        self.cursor.caret.at()
    }

    /// The cursor's place in the text, if the cursor is on the first page.
    pub fn main_page_point(&self) -> Option<Point> {
        let Position { row, col } = self.at();
        let is_main = self.screens.active_id() == ScreenId::MAIN;
        is_main.then(|| Point { line: self.screens.active.top_line() + row as u64, col })
    }

    /// What positions count from and are confined to: the margins under DECOM, else the page.
    #[inline]
    pub fn origin_area(&self, setup: &Setup) -> Rect {
        if setup.is(Mode::Origin) { self.margins } else { Rect::of(self.screens.active.size()) }
    }

    /// The cursor's position as the host counts it, but from 0.
    pub fn relative_position(&self, setup: &Setup) -> Position {
        let (at, bounds) = (self.at(), self.origin_area(setup));
        Position { row: at.row.saturating_sub(bounds.top), col: at.col.saturating_sub(bounds.left) }
    }

    /// The corners in four parameters from `first` on, each brought inside the origin area. They
    /// need not be in order.
    pub fn corners(&self, s: &Sequence, first: usize, setup: &Setup) -> Rect {
        let bounds = self.origin_area(setup);
        Rect {
            top: (bounds.top + s.index(first)).min(bounds.bottom - 1),
            left: (bounds.left + s.index(first + 1)).min(bounds.right - 1),
            bottom: (bounds.top + s.end(first + 2)).min(bounds.bottom),
            right: (bounds.left + s.end(first + 3)).min(bounds.right),
        }
    }

    /// The rectangle in four parameters from `first` on, unless it is inside out.
    pub fn rectangle(&self, s: &Sequence, first: usize, setup: &Setup) -> Option<Rect> {
        let in_order = s.index(first) < s.end(first + 2) && s.index(first + 1) < s.end(first + 3);
        in_order.then(|| self.corners(s, first, setup))
    }

    /// The cursor as DECSC saves it and DECCIR reports it. Without DECAWM a full line only makes
    /// the next character overwrite the last, so that is no pending wrap to them.
    pub fn cursor_to_save(&self, setup: &Setup) -> Cursor {
        let mut cursor = self.cursor;
        cursor.caret.cancel_wrap_unless(setup.is(Mode::Autowrap));
        cursor
    }
}

saved!(Cursor { caret, pen, shifts });
saved!(SavedCursor { cursor, origin, page });
saved!(SavedCursors { pages, alternate, status_line });
