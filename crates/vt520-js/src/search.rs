//! Searching for text, and what `js/search.js` needs to try JavaScript's own regular expressions,
//! which spare the module a crate larger than itself.

use alloc::string::String;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use vt520::{Point, Row, Search, Terminal};

use crate::give::{self, object};
use crate::take;

pub fn search(term: &mut Terminal) {
    let search = Search::new(&take::text()).ignore_case(take::flag());
    give_some(term.search(search.within(take::line()..take::line())));
}

/// Gives as many matches as JavaScript asks for, from the end that it names.
fn give_some(mut matches: impl DoubleEndedIterator<Item = Range<Point>>) {
    let is_backward = take::flag();
    let next = || if is_backward { matches.next_back() } else { matches.next() };
    give::list(iter::from_fn(next).take(take::count()));
}

/// The part of a line's logical line that lies within some lines.
pub fn piece(term: &mut Terminal) {
    let (line, within) = (take::line(), take::line()..take::line());
    let start =
        line - (within.start..line).rev().take_while(|&one| wraps(term, one)).count() as u64;
    let (mut text, mut end, mut is_wrapped) = (String::new(), start, true);
    while is_wrapped
        && end < within.end
        && let Some(row) = term.line(end)
    {
        text.push_str(&row.text_to_join());
        (end, is_wrapped) = (end + 1, row.is_wrapped());
    }
    object! {
        text: text,
        start: start,
        end: end,
        isCutBefore: start == within.start && start > 0 && wraps(term, start - 1),
        isCutAfter: is_wrapped && end < term.lines().end,
    }
}

fn wraps(term: &Terminal, line: u64) -> bool {
    term.line(line).is_some_and(|row| row.is_wrapped())
}

/// The cells of some stretches of the text that starts at a line, as far as they touch the wanted
/// lines. Each comes as two offsets into the UTF-8, and so does first what an earlier match took.
pub fn ranges_in_piece(term: &mut Terminal) {
    let (line, is_whole, wanted) = (take::line(), take::flag(), take::line()..take::line());
    // Only a logical line knows the cells that a row from a wider screen has past the edge.
    let whole = is_whole.then(|| term.logical_line(line)).flatten();
    let mut walk = Walk { term, line, row: None, end: 0 };
    let mut range = |bytes: Range<usize>| match &whole {
        Some(whole) => whole.range(bytes),
        None => walk.cell_at(bytes.start).start..walk.cell_at(bytes.end - 1).end,
    };
    let taken = take::count();
    let mut last = if taken > 0 { range(0..taken).end } else { Point::default() };
    let mut matches = Vec::new();
    for _ in 0..take::count() {
        let found = range(take::count()..take::count());
        // A match takes in whole cells, so two matches in one cell must count as one.
        if found.start >= last {
            last = found.end;
            if found.end.line >= wanted.start && found.start.line < wanted.end {
                matches.push(found);
            }
        }
    }
    give_some(matches.into_iter());
}

/// Goes through the characters of row after row, to find the cells of bytes of their text.
struct Walk<'a> {
    term: &'a Terminal,
    /// The next line to read.
    line: u64,
    row: Option<Place<'a>>,
    /// The length of the text up to the end of the last character that it has passed.
    end: usize,
}

/// A row, and the last character in it that the walk has passed.
struct Place<'a> {
    row: Row<'a>,
    text: String,
    /// Where that character ends in the row's text.
    end: usize,
    cols: Range<usize>,
}

impl Walk<'_> {
    /// The cells of the character that has `byte`. It cannot go back to an earlier character.
    fn cell_at(&mut self, byte: usize) -> Range<Point> {
        while self.end <= byte {
            match &mut self.row {
                Some(place) if place.end < place.text.len() => self.end += place.advance(),
                _ => {
                    let Some(row) = self.term.line(self.line) else { break };
                    self.row = Some(Place { text: row.text_to_join(), row, end: 0, cols: 0..0 });
                    self.line += 1;
                }
            }
        }
        let cols = self.row.as_ref().map_or(0..0, |place| place.cols.clone());
        let at = |col: usize| Point { line: self.line - 1, col };
        at(cols.start)..at(cols.end)
    }
}

impl Place<'_> {
    /// Passes a character, and gives the length of its text. Past the edge each takes one column.
    fn advance(&mut self) -> usize {
        let cell = self.row.cell(self.cols.end);
        let first = self.text[self.end..].chars().next().map_or(1, char::len_utf8);
        let len = cell.and_then(|cell| cell.cluster()).map_or(first, str::len);
        self.cols = self.cols.end..self.cols.end + cell.map_or(1, |cell| cell.width());
        self.end += len;
        len
    }
}
