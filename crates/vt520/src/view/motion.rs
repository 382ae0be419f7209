//! Moving the end of a selection with the keyboard.

use core::ops::Range;

use super::Selector;
use super::selection::Kind;
use crate::geometry::Point;
use crate::grid::{Grip, Selection, SelectionKind};

/// Where [`Terminal::move_selection`](crate::Terminal::move_selection) takes the selection's end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Motion {
    /// Back over one character, or to the end of the row above.
    Left,
    /// Over one character, or to the start of the row below.
    Right,
    /// One row up.
    Up,
    /// One row down.
    Down,
    /// Back to the start of a word.
    WordLeft,
    /// On to the end of a word.
    WordRight,
    /// To the start of the row.
    LineStart,
    /// To the end of the row's text.
    LineEnd,
    /// Up by the height of the screen.
    PageUp,
    /// Down by the height of the screen.
    PageDown,
    /// To the start of the history.
    Top,
    /// To the end of the last row.
    Bottom,
}

impl Selector<'_> {
    /// The screen's selection after `motion`, on a screen of `rows`. Without one it starts at
    /// `cursor`. A selection of words or lines becomes one of characters.
    pub fn moved(self, cursor: Point, motion: Motion, rows: usize) -> Selection {
        let (kind, origin, head) =
            self.edges().unwrap_or((SelectionKind::Character, cursor, cursor));
        let (screen, is_block) = (self.screen, kind == SelectionKind::Block);
        let down = |by: i64| Point { line: head.line.saturating_add_signed(by), ..head };
        let head = screen.nearest(match motion {
            Motion::Left if is_block => Point { col: head.col.saturating_sub(1), ..head },
            Motion::Right if is_block => Point { col: head.col + 1, ..head },
            Motion::Left | Motion::Right => {
                self.step(head, motion == Motion::Right).map_or(head, |step| step.0)
            }
            Motion::Up => down(-1),
            Motion::Down => down(1),
            Motion::WordLeft | Motion::WordRight => {
                self.pass_word(head, motion == Motion::WordRight)
            }
            Motion::LineStart => Point { col: 0, ..head },
            Motion::LineEnd => Point { col: self.text_end(head.line), ..head },
            Motion::PageUp => down(-(rows as i64)),
            Motion::PageDown => down(rows as i64),
            Motion::Top => Point::default(),
            Motion::Bottom => Point { line: u64::MAX, col: usize::MAX },
        });
        let [origin, head] = [origin, head].map(|at| Grip { at, is_edge: true });
        Selection { kind, origin, head }
    }

    /// The selection as two edges between cells: the one that stays, and the one that moves.
    fn edges(self) -> Option<(SelectionKind, Point, Point)> {
        let Selection { kind, origin, head } = self.screen.selection()?;
        if origin.is_edge && head.is_edge {
            return Some((kind, origin.at, head.at));
        }
        let selected = self.screen.selected()?;
        let (mut start, mut end) = (selected.start, selected.end);
        if selected.is_block && (head.at.col < origin.at.col) != (head.at < origin.at) {
            (start.col, end.col) = (end.col, start.col);
        }
        let kind = if selected.is_block { kind } else { SelectionKind::Character };
        Some(if head.at < origin.at { (kind, end, start) } else { (kind, start, end) })
    }

    fn text_end(self, line: u64) -> usize {
        self.screen.line(line).flow_len(self.screen.size().cols)
    }

    /// The next edge in the text, and the kind of what lies between. A line's end counts as a
    /// blank.
    fn step(self, from: Point, forward: bool) -> Option<(Point, Kind)> {
        let (screen, end) = (self.screen, self.text_end(from.line));
        let over = |col: usize, edge: fn(Range<usize>) -> usize| {
            let row = screen.line(from.line);
            Some((Point { col: edge(row.span(col)), ..from }, self.kind_at(&row, col)))
        };
        let (next, is_wrap) = match forward {
            true if from.col < end => return over(from.col, |span| span.end),
            false if from.col > end => return Some((Point { col: end, ..from }, Kind::Blank)),
            false if from.col > 0 => return over(from.col - 1, |span| span.start),
            true => (Point { line: from.line + 1, col: 0 }, screen.is_wrapped(from.line)),
            false => {
                let line = from.line.checked_sub(1)?;
                (Point { line, col: self.text_end(line) }, screen.is_wrapped(line))
            }
        };
        // The end of a wrapped row and the start of the next are one place in the text.
        match screen.lines().contains(&next.line) {
            true if is_wrap && self.text_end(next.line) > 0 => self.step(next, forward),
            is_kept => is_kept.then_some((next, Kind::Blank)),
        }
    }

    /// Passes any blanks, and then one word.
    fn pass_word(self, mut at: Point, forward: bool) -> Point {
        let mut word = Kind::Blank;
        while let Some((next, kind)) = self.step(at, forward)
            && (word == Kind::Blank || kind == word)
        {
            (at, word) = (next, kind);
        }
        at
    }
}
