//! Selecting text, with the mouse and with the keyboard.

use alloc::string::String;
use core::ops::Range;

use super::Terminal;
use crate::geometry::Point;
use crate::grid::{Grip, Selection, SelectionKind};
use crate::mode::Mode;
use crate::view::{self, Motion, Selector, Side};

impl Terminal {
    /// Starts a new selection, with both its ends in the cell at `point`.
    ///
    /// A selection follows its text. It ends when the host erases or overwrites any of that, and
    /// one on the alternate screen ends when that screen is left.
    pub fn select(&mut self, kind: SelectionKind, point: Point) {
        self.start_selection(kind, point, None);
    }

    /// Like [`select`](Self::select), but at one `side` of the cell, as the mouse is. A selection
    /// of characters or of a block is then empty until it is extended past the middle of a cell. So
    /// a click selects nothing.
    pub fn select_at(&mut self, kind: SelectionKind, point: Point, side: Side) {
        self.start_selection(kind, point, Some(side));
    }

    /// Moves the second end of the selection to the cell at `point`.
    pub fn extend_selection(&mut self, point: Point) {
        self.move_head(point, None);
    }

    /// Moves the second end of the selection to one `side` of the cell at `point`.
    pub fn extend_selection_to(&mut self, point: Point, side: Side) {
        self.move_head(point, Some(side));
    }

    /// Moves the second end of the selection, as Shift with a cursor key does in an editor, and
    /// scrolls that end into view. If nothing is selected, it starts at the cursor.
    pub fn move_selection(&mut self, motion: Motion) {
        let cursor = self.cursor_point();
        let selection = self.selector().moved(cursor, motion, self.size().rows);
        self.set_selection(selection);
        self.scroll_into_view(selection.head.at.line);
    }

    /// Selects nothing.
    pub fn clear_selection(&mut self) {
        self.emulator.page.screens_mut().for_each(|(_, screen)| screen.clear_selection());
    }

    /// Selects the characters in `range`, which ends just past its last cell, as a match does. What
    /// lies outside the [`lines`](Self::lines) is left out.
    pub fn select_range(&mut self, range: Range<Point>) {
        let (range, last_col) = (self.shown().clip(range), self.shown().size().cols - 1);
        let last = match range.end.col.checked_sub(1) {
            Some(col) => Point { col: col.min(last_col), ..range.end },
            None => Point { line: range.end.line.saturating_sub(1), col: last_col },
        };
        self.clear_selection();
        if !range.is_empty() {
            self.select(SelectionKind::Character, range.start);
            self.extend_selection(last);
        }
    }

    /// From the first selected cell to just past the last, if any are on the displayed screen.
    pub fn selection(&self) -> Option<Range<Point>> {
        self.shown().selected().map(|selected| selected.start..selected.end)
    }

    /// The kind of the [`selection`](Self::selection). Of a block, that gives two corners.
    pub fn selection_kind(&self) -> Option<SelectionKind> {
        self.shown().selected().and(self.shown().selection()).map(|selection| selection.kind)
    }

    /// The selected text. A wrapped line is unbroken, and no line ends in blanks. Under
    /// [`Mode::RightToLeftCopy`] each line is read from the right.
    pub fn selected_text(&self) -> Option<String> {
        let text = self.shown().selected_text(self.shown().selected()?);
        Some(if self.mode(Mode::RightToLeftCopy) { view::read_from_right(&text) } else { text })
    }

    /// The cell at the second end of the selection, if anything is selected.
    pub(crate) fn selection_head(&self) -> Option<Point> {
        let Selection { origin, head, .. } =
            self.shown().selected().and(self.shown().selection())?;
        let is_past_cell = head.is_edge && head.at > origin.at;
        Some(Point { col: head.at.col.saturating_sub(is_past_cell.into()), ..head.at })
    }

    /// Makes the first end of the selection the whole cell at whose left edge it is.
    pub(crate) fn select_origin_cell(&mut self) {
        if let Some(selection) = self.shown().selection() {
            let origin = Grip { is_edge: false, ..selection.origin };
            self.set_selection(Selection { origin, ..selection });
        }
    }

    fn start_selection(&mut self, kind: SelectionKind, point: Point, side: Option<Side>) {
        let origin = self.selector().grip(kind, point, side);
        self.set_selection(Selection { kind, origin, head: origin });
    }

    fn move_head(&mut self, point: Point, side: Option<Side>) {
        if let Some(selection) = self.shown().selection() {
            let head = self.selector().grip(selection.kind, point, side);
            self.set_selection(Selection { head, ..selection });
        }
    }

    fn set_selection(&mut self, selection: Selection) {
        let ends = self.selector().ends(selection);
        self.clear_selection();
        self.shown_mut().select(selection, ends);
    }

    fn selector(&self) -> Selector<'_> {
        let separators = self.emulator.setup.config().preferences.word_separators.as_deref();
        Selector { screen: self.shown(), separators }
    }
}
