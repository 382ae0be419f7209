//! Finding the matches of a search in one logical line after another.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use memchr::memmem;

use super::folding::{Folder, fold};
use super::sieve::Sieve;
use crate::geometry::Point;
use crate::grid::{Row, Screen, TextReader};

pub(super) enum Matcher {
    Exact(Box<memmem::Finder<'static>>),
    /// It is for folded text.
    Folded(Box<memmem::Finder<'static>>),
    #[cfg(feature = "regex")]
    Regex(regex::bytes::Regex),
}

impl Matcher {
    pub fn literal(text: &str, ignore_case: bool) -> Self {
        let finder = |text: &str| Box::new(memmem::Finder::new(text).into_owned());
        if ignore_case { Self::Folded(finder(&fold(text))) } else { Self::Exact(finder(text)) }
    }

    fn sieve(&self) -> Sieve {
        match self {
            Self::Exact(finder) | Self::Folded(finder) => {
                let text = str::from_utf8(finder.needle()).unwrap_or_default();
                Sieve::new(text, matches!(self, Self::Folded(_)))
            }
            #[cfg(feature = "regex")]
            Self::Regex(_) => Sieve::default(),
        }
    }

    /// Gives `found` the bytes of each match in `text` that is not empty. It answers with where to
    /// look next, or with `None` to stop.
    #[inline]
    fn find(
        &self,
        text: &[u8],
        mut found: impl FnMut(Range<usize>) -> Option<usize>,
    ) -> Option<()> {
        let mut from = 0;
        match self {
            Self::Exact(finder) | Self::Folded(finder) => loop {
                let start = from + finder.find(&text[from..])?;
                from = found(start..start + finder.needle().len())?;
            },
            #[cfg(feature = "regex")]
            Self::Regex(regex) => {
                let text = &text[..=text.iter().rposition(|&byte| byte != b' ')?];
                loop {
                    let bytes = regex.find_at(text, text.get(from..).map(|_| from)?)?.range();
                    from = if bytes.is_empty() { bytes.end + 1 } else { found(bytes)? };
                }
            }
        }
    }
}

pub(super) struct Finder<'a> {
    screen: &'a Screen,
    reader: TextReader<'a>,
    matcher: Matcher,
    sieve: Sieve,
    folder: Folder,
    /// Room for the text of a logical line, and for where each of its rows starts in that.
    text: Vec<u8>,
    starts: Vec<usize>,
    /// Room for folded text.
    folded: Vec<u8>,
}

impl<'a> Finder<'a> {
    pub fn new(screen: &'a Screen, matcher: Matcher) -> Self {
        let (reader, sieve) = (TextReader::new(screen), matcher.sieve());
        let (folder, text, starts, folded) = Default::default();
        Self { screen, reader, matcher, sieve, folder, text, starts, folded }
    }

    /// The matches in the logical line that starts at `first`, if one starts there and has any.
    pub fn matches_from(&mut self, first: u64) -> Option<Vec<Range<Point>>> {
        let goes_on = first.checked_sub(1).is_some_and(|above| self.reader.is_wrapped(above));
        if goes_on || self.sieve.rules_out(&mut self.reader, first) {
            return None;
        }
        self.text.clear();
        self.starts.clear();
        let mut is_ascii = true;
        for line in first.. {
            self.starts.push(self.text.len());
            is_ascii &= self.reader.write_flow(line, &mut self.text);
            if !self.reader.is_wrapped(line) {
                break;
            }
        }
        if let Matcher::Folded(_) = self.matcher {
            if is_ascii {
                self.text.make_ascii_lowercase();
            } else {
                self.folded.clear();
                self.folder.append(str::from_utf8(&self.text).ok()?, &mut self.folded);
                mem::swap(&mut self.text, &mut self.folded);
            }
        }
        let matches = if is_ascii { self.in_ascii(first) } else { self.in_any_text(first) };
        (!matches.is_empty()).then_some(matches)
    }

    /// Here a byte is a column.
    fn in_ascii(&self, first: u64) -> Vec<Range<Point>> {
        let cell = |byte: usize| {
            let row = self.starts.partition_point(|&start| start <= byte) - 1;
            Point { line: first + row as u64, col: byte - self.starts[row] }
        };
        let mut matches = Vec::new();
        self.matcher.find(&self.text, |bytes| {
            let last = cell(bytes.end - 1);
            matches.push(cell(bytes.start)..Point { col: last.col + 1, ..last });
            Some(bytes.end)
        });
        matches
    }

    /// Here a match takes in the whole cells that it touches.
    fn in_any_text(&mut self, first: u64) -> Vec<Range<Point>> {
        let Self { screen, matcher, folder, text, starts, folded, .. } = self;
        let is_folded = matches!(matcher, Matcher::Folded(_));
        let searched_len = |text: &str| {
            if !is_folded || text.len() <= 1 {
                // An erased cell is a space.
                return text.len().max(1);
            }
            // Folding can change a character's length.
            folded.clear();
            folder.append(text, folded);
            folded.len()
        };
        let mut walk = Walk::new(screen, first..first + starts.len() as u64, searched_len);
        let mut matches = Vec::new();
        matcher.find(text, |bytes| {
            matches.push(walk.cell_at(bytes.start)?.start..walk.cell_at(bytes.end - 1)?.end);
            // The next match starts after the whole cell, or `s` would find one `ß` twice.
            Some(walk.bytes)
        });
        matches
    }
}

/// Goes through the characters of a logical line, to find the cells of bytes of its searched text.
/// It reads no row until it is asked, since most lines have no match.
struct Walk<'a, F> {
    screen: &'a Screen,
    /// The lines that it has not reached.
    lines: Range<u64>,
    /// The row that it is in, and how many of its columns belong to the logical line.
    row: Option<(Cow<'a, Row>, usize)>,
    /// The columns of the last character that it has passed.
    cols: Range<usize>,
    /// The length of the searched text up to the end of that character.
    bytes: usize,
    /// How many bytes a cell's text has in the searched text.
    searched_len: F,
}

impl<'a, F: FnMut(&str) -> usize> Walk<'a, F> {
    fn new(screen: &'a Screen, lines: Range<u64>, searched_len: F) -> Self {
        Self { screen, lines, row: None, cols: 0..0, bytes: 0, searched_len }
    }

    /// The cells of the character that has `byte`. It cannot go back to an earlier character.
    fn cell_at(&mut self, byte: usize) -> Option<Range<Point>> {
        while self.bytes <= byte {
            match &self.row {
                Some((row, len)) if self.cols.end < *len => {
                    self.cols = row.span(self.cols.end);
                    self.bytes += (self.searched_len)(row.text(self.cols.start, &mut [0; 4]));
                }
                _ => {
                    let row = self.screen.line(self.lines.next()?);
                    let len = row.flow_len(self.screen.size().cols);
                    (self.row, self.cols) = (Some((row, len)), 0..0);
                }
            }
        }
        let at = |col: usize| Point { line: self.lines.start - 1, col };
        Some(at(self.cols.start)..at(self.cols.end))
    }
}
