//! The selection. Its two ends are anchors, so it follows its text.

use alloc::string::String;
use core::ops::Range;

use crate::geometry::Point;
use crate::grid::{Anchor, Row, Screen};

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

#[derive(Clone, Copy, Debug)]
pub(crate) struct Selection {
    pub kind: SelectionKind,
    /// Where the user began, and where they are now.
    pub ends: [Anchor; 2],
}

/// A selection as it stands now. `end` is just past its last cell.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Selected {
    pub start: Point,
    pub end: Point,
    is_block: bool,
}

impl Selection {
    /// What is selected of the text that `screen` still has.
    pub fn resolve(self, screen: &Screen) -> Option<Selected> {
        let [one, other] = self.ends.map(|anchor| screen.anchors.0.get(&anchor).copied());
        let (one, other, oldest) = (one?, other?, screen.lines().start);
        let (first, last) = (one.min(other).max(Point { line: oldest, col: 0 }), one.max(other));
        if last.line < oldest {
            return None;
        }
        let after = |point: Point| Point { col: point.col + 1, ..point };
        let (start, end) = match self.kind {
            SelectionKind::Character => (first, after(last)),
            SelectionKind::Word => {
                (word_edge(screen, first, false), after(word_edge(screen, last, true)))
            }
            SelectionKind::Line => (
                Point { line: screen.logical_line(first.line).start, col: 0 },
                Point { line: screen.logical_line(last.line).end - 1, col: screen.size().cols },
            ),
            SelectionKind::Block => (
                Point { col: one.col.min(other.col), ..first },
                Point { col: one.col.max(other.col) + 1, ..last },
            ),
        };
        Some(Selected { start, end, is_block: self.kind == SelectionKind::Block })
    }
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

    /// The text, with a wrapped line unbroken and with no blanks at the end of a line.
    pub fn text(self, screen: &Screen) -> String {
        let mut text = String::new();
        for line in self.start.line..=self.end.line {
            let (row, cols) = (screen.line(line), self.cols(line));
            let flow = screen.flow_len(line, &row);
            row.write_text(row.whole_characters(cols.start..cols.end.min(flow)), &mut text);
            if self.is_block || (cols.end >= flow && !screen.is_wrapped(line)) {
                text.truncate(text.trim_end_matches(' ').len());
                text.extend((line < self.end.line).then_some('\n'));
            }
        }
        text
    }
}

#[derive(PartialEq)]
enum Kind {
    Blank,
    Word,
    Other(char),
}

fn kind_at(row: &Row, col: usize) -> Kind {
    match row.text(row.span(col).start, &mut [0; 4]).chars().next() {
        None | Some(' ') => Kind::Blank,
        Some(one) if one.is_alphanumeric() || "_-./~:@%+=?&#".contains(one) => Kind::Word,
        Some(one) => Kind::Other(one),
    }
}

/// The first or the last cell of the word at `point`, which may have wrapped.
fn word_edge(screen: &Screen, mut point: Point, forward: bool) -> Point {
    let kind = kind_at(&screen.line(point.line), point.col);
    let (mut line, mut from) = (point.line, Some(point.col));
    loop {
        let row = screen.line(line);
        let len =
            if screen.is_wrapped(line) { screen.flow_len(line, &row) } else { screen.size().cols };
        let mut cols = if forward { from.unwrap_or(0)..len } else { 0..from.unwrap_or(len) };
        while let Some(col) = if forward { cols.next() } else { cols.next_back() } {
            if kind_at(&row, col) != kind {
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
