//! The selection. Its ends are anchors, so it follows its text, and it ends when that is changed.

use core::ops::Range;

use super::{Anchor, Screen};
use crate::geometry::{Point, Rect};

/// What a selection takes in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SelectionKind {
    /// The characters from one end to the other, in reading order.
    Character,
    /// Whole words. A path or a URL counts as one.
    Word,
    /// Whole lines, with all the rows that they wrap onto.
    Line,
    /// The rectangle between the two ends.
    Block,
}

/// The anchors of a selection. Those of the embedder count up from 1, and never get this far.
const ORIGIN: Anchor = Anchor(u64::MAX);
const ENDS: [Anchor; 2] = [Anchor(u64::MAX - 1), Anchor(u64::MAX - 2)];

/// A selection as it stands now. `end` is just past its last cell.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Selected {
    pub start: Point,
    pub end: Point,
    pub is_block: bool,
}

impl Selected {
    /// The selected columns of a line. They may reach past its end.
    #[inline]
    pub fn cols(self, line: u64) -> Range<usize> {
        if !(self.start.line..=self.end.line).contains(&line) {
            return 0..0;
        }
        let start = if self.is_block || line == self.start.line { self.start.col } else { 0 };
        start..if self.is_block || line == self.end.line { self.end.col } else { usize::MAX }
    }
}

impl Screen {
    /// Selects from one of the cells `ends` to the other. `origin` is where the user began.
    pub fn select(&mut self, kind: SelectionKind, origin: Point, ends: [Point; 2]) {
        self.anchors.0.insert(ORIGIN, origin);
        self.anchors.0.extend(ENDS.into_iter().zip(ends));
        (self.selection, self.may_have_selected_cells) = (Some(kind), true);
    }

    pub fn clear_selection(&mut self) {
        (self.selection, self.may_have_selected_cells) = (None, false);
        [ORIGIN, ENDS[0], ENDS[1]].iter().for_each(|anchor| _ = self.anchors.0.remove(anchor));
    }

    /// The kind of the selection, and where the user began it.
    pub fn selection_origin(&self) -> Option<(SelectionKind, Point)> {
        Some((self.selection?, *self.anchors.0.get(&ORIGIN)?))
    }

    /// What is selected of the text that the screen still has.
    pub fn selected(&self) -> Option<Selected> {
        let kind = self.selection?;
        let [one, other] = ENDS.map(|anchor| self.anchors.0.get(&anchor).copied());
        let (one, other, oldest) = (one?, other?, self.lines().start);
        let (first, last) = (one.min(other).max(Point { line: oldest, col: 0 }), one.max(other));
        if last.line < oldest {
            return None;
        }
        let (start, end) = match kind {
            SelectionKind::Character | SelectionKind::Word => {
                (first, Point { col: last.col + 1, ..last })
            }
            SelectionKind::Line => (
                Point { line: self.logical_line(first.line).start, col: 0 },
                Point { line: self.logical_line(last.line).end - 1, col: self.cols },
            ),
            SelectionKind::Block => (
                Point { col: one.col.min(other.col), ..first },
                Point { col: one.col.max(other.col) + 1, ..last },
            ),
        };
        Some(Selected { start, end, is_block: kind == SelectionKind::Block })
    }

    /// Ends the selection if it has a cell in `area`, whose text is about to change.
    #[inline(always)]
    pub(super) fn end_selection_in(&mut self, area: Rect) {
        if self.may_have_selected_cells {
            self.end_selection_if(&|screen, selected| {
                area.rows().any(|row| {
                    // Changing half of a wide character erases the other half.
                    let changed = screen.row(row).whole_characters(area.cols());
                    let own = selected.cols(screen.top_line() + row as u64);
                    changed.start.max(own.start) < changed.end.min(own.end)
                })
            });
        }
    }

    /// Ends the selection if it goes on into `row` from the row above, since a scroll parts the
    /// two.
    #[inline(always)]
    pub(super) fn end_selection_across(&mut self, row: usize) {
        if self.may_have_selected_cells {
            let line = self.top_line() + row as u64;
            self.end_selection_if(&|_, selected| {
                selected.start.line < line && line <= selected.end.line
            });
        }
    }

    #[cold]
    fn end_selection_if(&mut self, is_changed: &dyn Fn(&Self, Selected) -> bool) {
        match self.selected() {
            // The history never changes, so only a reflow can put this text at risk again.
            Some(selected) if selected.end.line < self.top_line() => {
                self.may_have_selected_cells = false
            }
            Some(selected) if !is_changed(self, selected) => {}
            _ => self.clear_selection(),
        }
    }
}
