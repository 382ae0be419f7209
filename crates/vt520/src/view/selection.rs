//! What a selection takes in: which side of a cell counts, and where words end.

use alloc::string::String;
use alloc::vec::Vec;

use unicode_segmentation::UnicodeSegmentation;

use crate::geometry::Point;
use crate::grid::{Grip, Row, Screen, Selection, SelectionKind};

/// One half of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The half toward the first column.
    Left,
    /// The other half.
    Right,
}

/// Works out selections in the text of a screen.
#[derive(Clone, Copy)]
pub(crate) struct Selector<'a> {
    pub screen: &'a Screen,
    /// The embedder's word separators.
    pub separators: Option<&'a str>,
}

/// Neighbouring cells of one kind make a word.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Blank,
    Word,
    Other(char),
}

impl Selector<'_> {
    /// The grip at `point`, or at one side of it. Words and lines are always selected whole.
    pub fn grip(self, kind: SelectionKind, point: Point, side: Option<Side>) -> Grip {
        let at = self.screen.nearest(point);
        let (Some(side), SelectionKind::Character | SelectionKind::Block) = (side, kind) else {
            return Grip { at, is_edge: false };
        };
        // The two columns of a wide character are its two sides.
        let span = self.screen.line(at.line).span(at.col);
        let is_right = if span.len() > 1 { at.col > span.start } else { side == Side::Right };
        let col = if is_right { span.end } else { span.start };
        Grip { at: self.screen.nearest(Point { col, ..at }), is_edge: true }
    }

    /// The first and the last cell of a selection, unless it is empty.
    pub fn ends(self, Selection { kind, origin, head }: Selection) -> Option<[Point; 2]> {
        let after = |grip: Grip| Point { col: grip.at.col + usize::from(!grip.is_edge), ..grip.at };
        let (start, end) = (origin.at.min(head.at), after(origin).max(after(head)));
        let cols = self.screen.size().cols;
        let ends = match kind {
            // Words are measured once, so that text which comes later does not join the selection.
            SelectionKind::Word => {
                [self.word_edge(start, false), self.word_edge(origin.at.max(head.at), true)]
            }
            SelectionKind::Line => [start, origin.at.max(head.at)],
            SelectionKind::Block => {
                let left = origin.at.col.min(head.at.col);
                let right = after(origin).col.max(after(head).col).checked_sub(1);
                [
                    Point { col: left, ..start },
                    Point { col: right.filter(|&right| right >= left)?, ..end },
                ]
            }
            SelectionKind::Character => {
                let is_at_end = start.col >= cols && start.line < end.line;
                let first = if is_at_end { Point { line: start.line + 1, col: 0 } } else { start };
                let last = match end.col.checked_sub(1) {
                    Some(col) => Point { col, ..end },
                    None => Point { line: end.line.checked_sub(1)?, col: cols - 1 },
                };
                [first, last]
            }
        };
        (ends[0] <= ends[1]).then_some(ends)
    }

    pub(super) fn kind_at(self, row: &Row, col: usize) -> Kind {
        let is_in_word = |one: char| match self.separators {
            Some(separators) => !separators.contains(one),
            None => one.is_alphanumeric() || "_-./~:@%+=?&#".contains(one),
        };
        match row.text(row.span(col).start, &mut [0; 4]).chars().next() {
            None | Some(' ') => Kind::Blank,
            Some(one) if is_in_word(one) => Kind::Word,
            Some(one) => Kind::Other(one),
        }
    }

    /// The first or the last cell of the word at `point`, which may have wrapped.
    fn word_edge(self, mut point: Point, forward: bool) -> Point {
        let (screen, width) = (self.screen, self.screen.size().cols);
        let kind = self.kind_at(&screen.line(point.line), point.col);
        let (mut line, mut from) = (point.line, Some(point.col));
        loop {
            let row = screen.line(line);
            let len = if screen.is_wrapped(line) { row.flow_len(width) } else { width };
            let mut cols = if forward { from.unwrap_or(0)..len } else { 0..from.unwrap_or(len) };
            while let Some(col) = if forward { cols.next() } else { cols.next_back() } {
                if self.kind_at(&row, col) != kind {
                    return point;
                }
                point = Point { line, col };
            }
            (line, from) = match line.checked_sub(1) {
                _ if forward && screen.is_wrapped(line) => (line + 1, None),
                Some(above) if !forward && screen.is_wrapped(above) => (above, None),
                _ => return point,
            };
        }
    }
}

/// DECRLCM: `text` with the characters of each line in the opposite order. A cluster stays whole.
pub(crate) fn read_from_right(text: &str) -> String {
    let lines: Vec<String> =
        text.split('\n').map(|line| line.graphemes(true).rev().collect()).collect();
    lines.join("\n")
}
