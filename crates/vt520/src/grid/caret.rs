//! The cursor's place, and the one owner of the pending wrap.
//!
//! The cursor never leaves the page. When a character fills the last column, the cursor stays on
//! that column and a wrap is *pending*: the next character wraps first. Nearly every movement and
//! edit ends a pending wrap (DEC STD 070 calls it the last column flag).

use crate::geometry::{Position, Rect, Size};
use crate::saving::saved;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Caret {
    at: Position,
    wrap_pending: bool,
}

impl Caret {
    /// A caret as a report, a saved cursor or a reflow describes it.
    pub fn restored(at: Position, wrap_pending: bool) -> Self {
        Self { at, wrap_pending }
    }

    #[inline]
    pub fn at(self) -> Position {
        self.at
    }

    #[inline]
    pub fn is_wrap_pending(self) -> bool {
        self.wrap_pending
    }

    /// The column after the text so far. While a wrap is pending, that is past the cursor.
    pub fn text_end(self) -> usize {
        self.at.col + usize::from(self.wrap_pending)
    }

    /// An ordinary movement, which ends a pending wrap.
    #[inline]
    pub fn move_to(&mut self, at: Position) {
        *self = Self { at, wrap_pending: false };
    }

    /// A movement that neither starts nor ends a pending wrap: a tab, text that stops short of the
    /// margin, or the page moving under the cursor.
    #[inline]
    pub fn slide_to(&mut self, at: Position) {
        self.at = at;
    }

    /// Follows text that was written up to the column `end`, on a line that ends at `edge`.
    #[inline]
    pub fn pass_text(&mut self, end: usize, edge: usize) {
        debug_assert!(end <= edge, "text stops at the edge");
        (self.at.col, self.wrap_pending) = (end.min(edge - 1), end == edge);
    }

    /// The same from right to left: the text reached `start`, on a line that ends at `edge`.
    pub fn pass_text_leftwards(&mut self, start: usize, edge: usize) {
        (self.at.col, self.wrap_pending) = (start.saturating_sub(1).max(edge), start == edge);
    }

    #[inline]
    pub fn cancel_wrap(&mut self) {
        self.wrap_pending = false;
    }

    pub fn cancel_wrap_unless(&mut self, it_still_applies: bool) {
        self.wrap_pending &= it_still_applies;
    }
}

saved!(Caret { at, wrap_pending } check |caret| Rect::of(Size::MAX).contains(caret.at));
