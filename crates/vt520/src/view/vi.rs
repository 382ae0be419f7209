//! vi's motions through the text of a screen.

use alloc::vec::Vec;
use core::ops::Range;

use crate::geometry::Point;
use crate::grid::Screen;

/// Where a [`ViCursor`](crate::frontend::ViCursor) goes. Each names its keys in vi.
///
/// A word is a run of letters, digits and underscores, or a run of other signs. A big word is a run
/// of anything but blanks. A line takes in all the rows that it has wrapped into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ViMotion {
    /// `h`: one character back. It crosses a wrap, but stops at the start of a line.
    Left,
    /// `l`: one character on. It crosses a wrap, but stops at the edge of a line's last row.
    Right,
    /// `k`: one row up.
    Up,
    /// `j`: one row down.
    Down,
    /// `0`: to the start of the line.
    LineStart,
    /// `^`: to the first character of the line that is not blank.
    FirstNonBlank,
    /// `$`: to the last character of the line.
    LineEnd,
    /// `w`: on to the start of a word, or to an empty line.
    NextWord,
    /// `b`: back to the start of a word, or to an empty line.
    PreviousWord,
    /// `e`: on to the end of a word.
    NextWordEnd,
    /// `ge`: back to the end of a word, or to an empty line.
    PreviousWordEnd,
    /// `W`: on to the start of a big word, or to an empty line.
    NextBigWord,
    /// `B`: back to the start of a big word, or to an empty line.
    PreviousBigWord,
    /// `E`: on to the end of a big word.
    NextBigWordEnd,
    /// `gE`: back to the end of a big word, or to an empty line.
    PreviousBigWordEnd,
    /// `%`: to the partner of the line's next round, square or curly bracket.
    Bracket,
    /// `}`: to the empty line after a paragraph.
    NextParagraph,
    /// `{`: to the empty line before a paragraph.
    PreviousParagraph,
    /// `H`: to the top row in view.
    ScreenTop,
    /// `M`: to the middle row in view.
    ScreenMiddle,
    /// `L`: to the bottom row in view.
    ScreenBottom,
    /// Control-U: up by half of the screen, together with the viewport.
    HalfPageUp,
    /// Control-D: down by half of the screen, together with the viewport.
    HalfPageDown,
    /// Control-B: up by the height of the screen, together with the viewport.
    PageUp,
    /// Control-F: down by the height of the screen, together with the viewport.
    PageDown,
    /// `gg`: to the oldest row.
    Top,
    /// `G`: to the last row that has text.
    Bottom,
}

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// A character and its place. The end of a line is a line feed, just past its text.
type Letter = (Point, char);

/// Neighbours of one class make a word.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    Blank,
    Word,
    Sign,
}

impl ViMotion {
    /// How many rows down the viewport goes with the cursor, on a screen of `rows`.
    pub(crate) fn scrolls(self, rows: usize) -> i64 {
        let (page, half) = (rows as i64, (rows as i64 / 2).max(1));
        match self {
            Self::PageUp => -page,
            Self::PageDown => page,
            Self::HalfPageUp => -half,
            Self::HalfPageDown => half,
            _ => 0,
        }
    }

    /// Where it leads from a point, while the lines `shown` are in view. Going up or down keeps the
    /// column, even where that is not the start of a character.
    pub(crate) fn target(self, screen: &Screen, from: Point, shown: Range<u64>) -> Point {
        let (text, rows) = (Text(screen), shown.end - shown.start);
        let at = screen.character_at(from);
        let down = |by: i64| Some(Point { line: from.line.saturating_add_signed(by), ..from });
        let row = |line: u64| Some(text.first_non_blank(line..line + 1));
        let target = match self {
            Self::Left => text.left_of(at),
            Self::Right => text.right_of(at),
            Self::Up => down(-1),
            Self::Down => down(1),
            Self::LineStart => Some(Point::line_start(screen.logical_line(at.line).start)),
            Self::FirstNonBlank => Some(text.first_non_blank(screen.logical_line(at.line))),
            Self::LineEnd => Some(text.last_non_blank(screen.logical_line(at.line))),
            Self::NextWord => text.near_edge(at, true, class),
            Self::PreviousWord => text.far_edge(at, false, class),
            Self::NextWordEnd => text.far_edge(at, true, class),
            Self::PreviousWordEnd => text.near_edge(at, false, class),
            Self::NextBigWord => text.near_edge(at, true, big_class),
            Self::PreviousBigWord => text.far_edge(at, false, big_class),
            Self::NextBigWordEnd => text.far_edge(at, true, big_class),
            Self::PreviousBigWordEnd => text.near_edge(at, false, big_class),
            Self::Bracket => text.partner(at),
            Self::NextParagraph => {
                let end = screen.lines().end;
                text.past_paragraph(at.line..end).or(Some(text.last_non_blank(end - 1..end)))
            }
            Self::PreviousParagraph => text
                .past_paragraph((screen.lines().start..=at.line).rev())
                .or(Some(Point::default())),
            Self::ScreenTop => row(shown.start),
            Self::ScreenMiddle => row(shown.start + (rows - 1) / 2),
            Self::ScreenBottom => row(shown.end - 1),
            Self::HalfPageUp | Self::HalfPageDown | Self::PageUp | Self::PageDown => {
                down(self.scrolls(rows as usize))
            }
            Self::Top => row(screen.lines().start),
            Self::Bottom => screen.lines().rfind(|&line| !text.is_empty(line)).and_then(row),
        };
        screen.nearest(target.unwrap_or(from))
    }
}

fn class(character: char) -> Class {
    match character {
        '_' => Class::Word,
        _ if character.is_alphanumeric() => Class::Word,
        _ if character.is_whitespace() => Class::Blank,
        _ => Class::Sign,
    }
}

fn big_class(character: char) -> Class {
    if character.is_whitespace() { Class::Blank } else { Class::Word }
}

fn is_empty_line((at, character): Letter) -> bool {
    character == '\n' && at.col == 0
}

#[derive(Clone, Copy)]
struct Text<'a>(&'a Screen);

impl Text<'_> {
    /// A row at a time, since one of the history has to be unpacked.
    fn letters(self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = Letter> {
        lines.flat_map(move |line| {
            let (row, cols) = (self.0.line(line), self.0.size().cols);
            let starts =
                (0..row.flow_len(cols).min(cols)).filter(|&col| row.span(col).start == col);
            let first = |col: usize| row.text(col, &mut [0; 4]).chars().next().unwrap_or(' ');
            let mut letters: Vec<_> = starts.map(|col| (Point { line, col }, first(col))).collect();
            if !self.0.is_wrapped(line) {
                while letters.pop_if(|(_, last)| *last == ' ').is_some() {}
                let col = letters.last().map_or(0, |(last, _)| row.span(last.col).end);
                letters.push((Point { line, col }, '\n'));
            }
            letters
        })
    }

    /// The letters on one side of `from`, the nearest first.
    fn beyond(self, from: Point, forward: bool) -> impl Iterator<Item = Letter> {
        let all = self.0.lines();
        let mut letters =
            self.letters(if forward { from.line..all.end } else { all.start..from.line + 1 });
        core::iter::from_fn(move || match forward {
            true => letters.find(|&(at, _)| at > from),
            false => letters.rfind(|&(at, _)| at < from),
        })
    }

    fn is_empty(self, line: u64) -> bool {
        self.0.line(line).is_blank()
    }

    fn left_of(self, at: Point) -> Option<Point> {
        match at.col.checked_sub(1) {
            Some(col) => Some(self.0.character_at(Point { col, ..at })),
            None => self.beyond(at, false).next().filter(|&(_, one)| one != '\n').map(|one| one.0),
        }
    }

    fn right_of(self, at: Point) -> Option<Point> {
        let (row, cols) = (self.0.line(at.line), self.0.size().cols);
        let col = row.span(at.col).end;
        if self.0.is_wrapped(at.line) && col >= row.flow_len(cols).min(cols) {
            return Some(Point::line_start(at.line + 1));
        }
        (col < row.size.cols(cols)).then_some(Point { col, ..at })
    }

    fn first_non_blank(self, lines: Range<u64>) -> Point {
        let found = self.letters(lines.clone()).find(|(_, one)| !one.is_whitespace());
        found.map_or(Point::line_start(lines.start), |(at, _)| at)
    }

    fn last_non_blank(self, lines: Range<u64>) -> Point {
        let found = self.letters(lines.clone()).rfind(|(_, one)| !one.is_whitespace());
        found.map_or(Point::line_start(lines.start), |(at, _)| at)
    }

    /// The edge at which the way from `from` enters another word.
    fn near_edge(self, from: Point, forward: bool, class: fn(char) -> Class) -> Option<Point> {
        let own = self.letters(from.line..from.line + 1).find(|&(at, _)| at == from);
        let mut last = own.map_or(Class::Blank, |(_, one)| class(one));
        let found = self.beyond(from, forward).find(|&letter| {
            let before = core::mem::replace(&mut last, class(letter.1));
            (last != before && last != Class::Blank) || is_empty_line(letter)
        });
        // In the last word there is still its other edge to go to.
        found.map(|(at, _)| at).or_else(|| self.far_edge(from, forward, class))
    }

    /// The edge at which the way from `from` leaves a word. Only backward is an empty line one.
    fn far_edge(self, from: Point, forward: bool, class: fn(char) -> Class) -> Option<Point> {
        let mut letters = self.beyond(from, forward);
        let (first, one) = letters.find(|&letter| {
            class(letter.1) != Class::Blank || (!forward && is_empty_line(letter))
        })?;
        let rest = letters.take_while(|&(_, next)| one != '\n' && class(next) == class(one));
        Some(rest.last().map_or(first, |(at, _)| at))
    }

    fn partner(self, from: Point) -> Option<Point> {
        let lines = from.line..self.0.logical_line(from.line).end;
        let mut line = self.letters(lines).skip_while(|&(at, _)| at < from);
        let (start, own, (open, close)) = line.find_map(|(at, one)| {
            Some((at, one, BRACKETS.into_iter().find(|pair| one == pair.0 || one == pair.1)?))
        })?;
        let mut depth = 1_usize;
        let found = self.beyond(start, own == open).find(|&(_, one)| {
            if one == open || one == close {
                depth = if one == own { depth + 1 } else { depth - 1 };
            }
            depth == 0
        });
        found.map(|(at, _)| at)
    }

    /// The first empty one of `lines` that comes after some text.
    fn past_paragraph(self, lines: impl Iterator<Item = u64>) -> Option<Point> {
        let mut rest = lines.skip_while(|&line| self.is_empty(line));
        rest.find(|&line| self.is_empty(line)).map(Point::line_start)
    }
}
