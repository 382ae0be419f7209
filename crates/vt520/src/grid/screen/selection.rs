//! The selection. Its ends are anchors, so it follows its text, and it ends when that is changed.

use core::ops::Range;

use super::{Anchor, Screen};
use crate::geometry::{Point, Rect};
use crate::saving::saved;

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
const HEAD: Anchor = Anchor(u64::MAX - 3);
const ENDS: [Anchor; 2] = [Anchor(u64::MAX - 1), Anchor(u64::MAX - 2)];

/// A selection as the user has made it: where they began, and where they are now.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Selection {
    pub kind: SelectionKind,
    pub origin: Grip,
    pub head: Grip,
}

/// One of the two places that make a selection.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grip {
    pub at: Point,
    /// It is only the left edge of that cell, and not the cell itself.
    pub is_edge: bool,
}

/// What a screen keeps of its selection besides the anchors.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selecting {
    kind: SelectionKind,
    /// Whether the origin is an edge, and whether the head is.
    are_edges: [bool; 2],
}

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
    /// The start of the character that covers `point`, or of the nearest one.
    pub fn character_at(&self, point: Point) -> Point {
        let Point { line, col } = self.nearest(point);
        let row = self.line(line);
        Point { line, col: row.span(col.min(row.size.cols(self.cols) - 1)).start }
    }

    /// Makes `selection` the screen's. `ends` are its first and its last cell, unless it is empty.
    pub fn select(
        &mut self,
        Selection { kind, origin, head }: Selection,
        ends: Option<[Point; 2]>,
    ) {
        self.anchors.0.extend([(ORIGIN, origin.at), (HEAD, head.at)]);
        self.anchors.0.extend(ENDS.into_iter().zip(ends.into_iter().flatten()));
        self.selection = Some(Selecting { kind, are_edges: [origin.is_edge, head.is_edge] });
        self.watch_selection();
    }

    /// Has changes of the page look out for the selection, if that has any cells.
    pub(super) fn watch_selection(&mut self) {
        let has_an_end = ENDS.iter().any(|end| self.anchors.0.contains_key(end));
        self.may_have_selected_cells = self.selection.is_some() && has_an_end;
    }

    pub fn clear_selection(&mut self) {
        (self.selection, self.may_have_selected_cells) = (None, false);
        [ORIGIN, HEAD, ENDS[0], ENDS[1]]
            .iter()
            .for_each(|anchor| _ = self.anchors.0.remove(anchor));
    }

    /// The selection, even if it is empty. A grip whose text has left the history is at its start.
    pub fn selection(&self) -> Option<Selection> {
        let Selecting { kind, are_edges } = self.selection?;
        let oldest = Point { line: self.lines().start, col: 0 };
        let grip = |anchor: Anchor, is_edge: bool| {
            Some(Grip { at: self.nearest(oldest.max(*self.anchors.0.get(&anchor)?)), is_edge })
        };
        let origin = grip(ORIGIN, are_edges[0])?;
        Some(Selection { kind, origin, head: grip(HEAD, are_edges[1]).unwrap_or(origin) })
    }

    /// What is selected of the text that the screen still has.
    pub fn selected(&self) -> Option<Selected> {
        let kind = self.selection?.kind;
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

saved!(SelectionKind: 0 => Character, 1 => Word, 2 => Line, 3 => Block);
saved!(Selecting { kind, are_edges });
