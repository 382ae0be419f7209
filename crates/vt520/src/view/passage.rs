//! The text of some rows of a logical line as a search sees it, and the cells that its bytes are
//! in.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::folding::Folder;
use super::matcher::Matcher;
use crate::geometry::Point;
use crate::grid::{Row, Screen, TextReader};

/// It keeps its room from one reading to the next.
pub(super) struct Passage<'a> {
    screen: &'a Screen,
    pub reader: TextReader<'a>,
    folds: bool,
    is_for_regex: bool,
    folder: Folder,
    text: Vec<u8>,
    /// Room for folded text.
    folded: Vec<u8>,
    first: u64,
    /// Where each row starts in the text, and then where the last ends.
    starts: Vec<usize>,
    /// Whether a byte is a column.
    is_ascii: bool,
    /// The index of the row that was last asked about.
    row: usize,
    /// How far that row has been gone through, if the text is not ASCII.
    walk: Option<Walk<'a>>,
}

struct Walk<'a> {
    row: Cow<'a, Row>,
    /// The columns of the last character that it has passed.
    cols: Range<usize>,
    /// Where that character ends in the text.
    end: usize,
}

impl<'a> Passage<'a> {
    pub fn new(screen: &'a Screen, matcher: &Matcher) -> Self {
        Self {
            screen,
            reader: TextReader::new(screen),
            folds: matcher.folds(),
            is_for_regex: matcher.needle().is_none(),
            folder: Folder::default(),
            text: Vec::new(),
            folded: Vec::new(),
            first: 0,
            starts: Vec::new(),
            is_ascii: true,
            row: 0,
            walk: None,
        }
    }

    /// Reads `lines` up to the end of the logical line, and says whether that goes on after them.
    #[inline(always)]
    pub fn read(&mut self, lines: Range<u64>) -> bool {
        self.text.clear();
        self.starts.clear();
        (self.first, self.row, self.walk) = (lines.start, 0, None);
        let (mut is_ascii, mut is_cut) = (true, true);
        for line in lines {
            self.starts.push(self.text.len());
            let flow = self.reader.write_flow(line, &mut self.text);
            is_ascii &= flow.is_ascii;
            if !flow.is_wrapped {
                is_cut = false;
                break;
            }
        }
        self.starts.push(self.text.len());
        self.is_ascii = is_ascii;
        match (self.is_for_regex, self.folds) {
            // `$` must not match where the line only seems to end.
            (true, _) if is_cut => self.text.push(0),
            (true, _) => {
                let last = self.text.iter().rposition(|&byte| byte != b' ');
                self.text.truncate(last.map_or(0, |last| last + 1));
            }
            (_, true) if is_ascii => self.text.make_ascii_lowercase(),
            (_, true) => self.fold(),
            _ => {}
        }
        is_cut
    }

    /// Folding can change a character's length, and so where the rows start.
    fn fold(&mut self) {
        self.folded.clear();
        let Ok(text) = str::from_utf8(&self.text) else { return };
        let mut start = 0;
        for end in &mut self.starts[1..] {
            self.folder.append(&text[start..*end], &mut self.folded);
            start = mem::replace(end, self.folded.len());
        }
        mem::swap(&mut self.text, &mut self.folded);
    }

    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Where `line` starts in the text. A line that was not read is at the nearer end.
    pub fn start_of(&self, line: u64) -> usize {
        self.starts[line.saturating_sub(self.first).min(self.starts.len() as u64 - 1) as usize]
    }

    /// Whether a regular expression that matches up to `end` ran into the cut, and might go on.
    pub fn is_at_cut(&self, end: usize) -> bool {
        let len = self.start_of(u64::MAX);
        self.text.len() > len && end >= len
    }

    /// The whole cells that `bytes` touch, and where the last of them ends in the text. Each call
    /// must ask about later bytes than the one before.
    #[inline(always)]
    pub fn cells(&mut self, bytes: Range<usize>) -> (Range<Point>, usize) {
        if self.is_ascii {
            let (start, last) = (self.ascii_cell(bytes.start), self.ascii_cell(bytes.end - 1));
            return (start..Point { col: last.col + 1, ..last }, bytes.end);
        }
        let start = self.any_cell(bytes.start).0.start;
        let (last, end) = self.any_cell(bytes.end - 1);
        (start..last.end, end)
    }

    #[inline(always)]
    fn ascii_cell(&mut self, byte: usize) -> Point {
        while self.starts[self.row + 1] <= byte {
            self.row += 1;
        }
        Point { line: self.first + self.row as u64, col: byte - self.starts[self.row] }
    }

    /// It thaws only the rows that it is asked about, since most have no match.
    fn any_cell(&mut self, byte: usize) -> (Range<Point>, usize) {
        while self.starts[self.row + 1] <= byte {
            (self.row, self.walk) = (self.row + 1, None);
        }
        let (line, start) = (self.first + self.row as u64, self.starts[self.row]);
        let enter = || Walk { row: self.screen.line(line), cols: 0..0, end: start };
        let walk = self.walk.get_or_insert_with(enter);
        while walk.end <= byte {
            walk.cols = walk.row.span(walk.cols.end);
            let mut buffer = [0; 4];
            let text = walk.row.text(walk.cols.start, &mut buffer);
            walk.end += if self.folds && text.len() > 1 {
                self.folded.clear();
                self.folder.append(text, &mut self.folded);
                self.folded.len()
            } else {
                // An erased cell is a space.
                text.len().max(1)
            };
        }
        let at = |col: usize| Point { line, col };
        (at(walk.cols.start)..at(walk.cols.end), walk.end)
    }
}
