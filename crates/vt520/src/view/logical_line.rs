//! A line of text as the program wrote it, however many rows it has wrapped onto.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use crate::geometry::Point;
use crate::grid::{Screen, Storable};

/// The rows that wrapping has joined, as one text, with the place of each character in it.
///
/// Use it to run your own matcher, such as one for file names, and to turn what that finds back
/// into cells. It displays as its text.
///
/// ```
/// use vt520::{Config, Point, Terminal};
///
/// let mut term = Terminal::new(Config::new(9, 3))?;
/// term.feed(b"error at src/main.rs");
/// let line = term.logical_line(1).unwrap();
/// assert_eq!(line.text(), "error at src/main.rs");
///
/// let start = line.text().find("src").unwrap();
/// let cells = line.range(start..line.text().len());
/// assert_eq!(cells, Point { line: 1, col: 0 }..Point { line: 2, col: 2 });
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogicalLine {
    text: String,
    lines: Range<u64>,
    /// In the order of the text, with no gaps.
    cells: Vec<Place>,
}

/// Where a cell is on the screen, and where its text ends in that of the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Place {
    at: Point,
    width: usize,
    end: usize,
}

impl Place {
    fn after(self) -> Point {
        Point { col: self.at.col + self.width, ..self.at }
    }
}

impl LogicalLine {
    pub(crate) fn read(screen: &Screen, lines: Range<u64>) -> Self {
        let (mut text, mut cells) = (String::new(), Vec::new());
        for line in lines.clone() {
            let row = screen.line(line);
            let cols = 0..row.flow_len(screen.size().cols);
            for col in cols.filter(|&col| !row.cell(col).is_tail()) {
                row.write_text(col..col + 1, &mut text);
                cells.push(Place {
                    at: Point { line, col },
                    width: row.span(col).len(),
                    end: text.len(),
                });
            }
        }
        Self { text, lines, cells }
    }

    /// Its text, up to the last cell that was written. An erased cell before that is a space.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The numbers of its rows.
    pub fn lines(&self) -> Range<u64> {
        self.lines.clone()
    }

    /// The cell that holds the byte at `offset` of the text. Past the text, it is the cell after
    /// the last.
    pub fn point(&self, offset: usize) -> Point {
        let end =
            self.cells.last().map_or(Point { line: self.lines.start, col: 0 }, |last| last.after());
        self.cells.get(self.index_of(offset)).map_or(end, |cell| cell.at)
    }

    /// The cells that hold these bytes of the text, from the first to just past the last.
    pub fn range(&self, bytes: Range<usize>) -> Range<Point> {
        let (start, end) = (self.point(bytes.start), bytes.end.min(self.text.len()));
        start..if bytes.start < end { self.cells[self.index_of(end - 1)].after() } else { start }
    }

    /// Where the text of the cell that covers `point` starts, if that is a cell of this text.
    pub fn offset(&self, point: Point) -> Option<usize> {
        let index = self.cells.partition_point(|cell| cell.after() <= point);
        self.cells.get(index).filter(|cell| cell.at <= point).map(|_| self.start_of(index))
    }

    /// The bytes of each cell, in order.
    pub(super) fn cell_bytes(&self) -> impl Iterator<Item = Range<usize>> {
        self.cells.iter().enumerate().map(|(index, cell)| self.start_of(index)..cell.end)
    }

    fn index_of(&self, offset: usize) -> usize {
        self.cells.partition_point(|cell| cell.end <= offset)
    }

    fn start_of(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.cells[before].end)
    }
}

impl fmt::Display for LogicalLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
