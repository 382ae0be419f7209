//! Rows as one text to search, and the way back from a match to its cells.

use std::fmt::Write;
use std::iter;
use std::ops::Range;

use vt520::{Cell, Position, Row};

use crate::appearance::Appearance;
use crate::script::Target;

/// A place in some rows: the index of the row, and a number of bytes into its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    row: usize,
    offset: usize,
}

impl Spot {
    pub fn cell<'a>(self, rows: &'a [Row<'_>]) -> (Position, Cell<'a>) {
        let (row, mut end) = (&rows[self.row], 0);
        let found = row.cells().find(|cell| {
            end += cell.cluster().map_or(cell.character().len_utf8(), str::len);
            end > self.offset
        });
        // The end of the line belongs to the last cell.
        let cell = found.or(row.cells().last()).expect("a row has a cell");
        (Position { row: self.row, col: cell.col() }, cell)
    }
}

/// A wrapped line is unbroken, and any other row ends in `\n`.
pub struct Sheet<'a> {
    target: &'a Target,
    text: String,
    row_starts: Vec<usize>,
    /// The parts of the text that do not look as the target must, in order.
    barred: Vec<Range<usize>>,
}

impl<'a> Sheet<'a> {
    /// The rows with the blanks at their ends, and without. So these match spaces, as in the prompt
    /// `$ `, but need not be given before the end of a row.
    pub fn both(rows: &[Row<'_>], target: &'a Target) -> impl Iterator<Item = Self> {
        [false, true].into_iter().map(move |is_trimmed| Self::new(rows, target, is_trimmed))
    }

    fn new(rows: &[Row<'_>], target: &'a Target, is_trimmed: bool) -> Self {
        let (mut text, mut row_starts, mut barred) = (String::new(), Vec::new(), Vec::new());
        for row in rows {
            let (start, first_barred) = (text.len(), barred.len());
            row_starts.push(start);
            for run in row.runs() {
                let from = text.len();
                write!(text, "{run}").expect("a string takes any text");
                if !target.traits.is_empty() && !target.admits(Appearance::of_run(run)) {
                    barred.push(from..text.len());
                }
            }
            let end = match row.is_wrapped() {
                // A wide character that did not fit has left a gap.
                true if row.cell(row.width() - 1).is_some_and(Cell::is_erased) => text.len() - 1,
                false if is_trimmed => start + text[start..].trim_end_matches(' ').len(),
                _ => text.len(),
            };
            text.truncate(end);
            let of_row = barred.split_off(first_barred).into_iter();
            barred.extend(
                of_row.filter(|part| part.start < end).map(|part| part.start..part.end.min(end)),
            );
            text.extend((!row.is_wrapped()).then_some('\n'));
        }
        Self { target, text, row_starts, barred }
    }

    /// The start of each match, and the middle of its first row.
    pub fn matches(&self) -> impl Iterator<Item = (Spot, Spot)> {
        let starts = iter::once(0).chain(self.barred.iter().map(|part| part.end));
        let ends = self.barred.iter().map(|part| part.start).chain([self.text.len()]);
        let in_part = move |(start, end)| {
            let find = move |from| self.target.pattern.find(&self.text, from..end);
            iter::successors(find(start), move |found| find(found.end))
        };
        // The ends of rows have no appearance, so a match needs more than those.
        let has_cell = |found: &Range<usize>| {
            self.target.traits.is_empty() || self.text[found.clone()].contains(|one| one != '\n')
        };
        starts.zip(ends).flat_map(in_part).filter(has_cell).map(|found| {
            let start = self.spot(found.start);
            let row_end = self.row_starts.get(start.row + 1).copied().unwrap_or(found.end);
            (start, self.spot(found.start + (found.end.min(row_end) - found.start - 1) / 2))
        })
    }

    /// If the pattern is there but looks wrong, the first place in it that does.
    pub fn near_miss(&self) -> Option<Spot> {
        let found = self.target.pattern.find(&self.text, 0..self.text.len())?;
        let part =
            self.barred.iter().find(|part| part.end > found.start && part.start < found.end)?;
        Some(self.spot(part.start.max(found.start)))
    }

    fn spot(&self, at: usize) -> Spot {
        let row = self.row_starts.partition_point(|&start| start <= at) - 1;
        Spot { row, offset: at - self.row_starts[row] }
    }
}
