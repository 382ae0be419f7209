//! Finding the matches of a search in one logical line after another.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use memchr::memmem;
use unicase::UniCase;

use super::LogicalLine;
use crate::geometry::Point;
use crate::grid::{Screen, TextReader};

/// `text` in the form in which capital and small letters are the same.
fn fold(text: &str) -> String {
    UniCase::new(text).to_folded_case()
}

pub(super) enum Matcher {
    Exact(Box<memmem::Finder<'static>>),
    /// It is for folded text.
    Folded(Box<memmem::Finder<'static>>),
    #[cfg(feature = "regex")]
    Regex(regex::Regex),
}

impl Matcher {
    pub fn literal(text: &str, ignore_case: bool) -> Self {
        let finder = |text: &str| Box::new(memmem::Finder::new(text).into_owned());
        if ignore_case { Self::Folded(finder(&fold(text))) } else { Self::Exact(finder(text)) }
    }

    /// A few characters that every match has, other than spaces.
    fn needs(&self) -> Vec<char> {
        let Self::Exact(finder) = self else { return Vec::new() };
        let text = str::from_utf8(finder.needle()).unwrap_or_default();
        text.chars().filter(|&one| one != ' ').take(4).collect()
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
                let text = str::from_utf8(text).ok()?.trim_end_matches(' ');
                loop {
                    let bytes = regex.find_at(text, text.get(from..).map(|_| from)?)?.range();
                    from = if bytes.is_empty() {
                        bytes.end + text[bytes.end..].chars().next()?.len_utf8()
                    } else {
                        found(bytes)?
                    };
                }
            }
        }
    }
}

pub(super) struct Finder<'a> {
    screen: &'a Screen,
    reader: TextReader<'a>,
    matcher: Matcher,
    needed: Vec<char>,
    /// Room for the text of a logical line, and for where each of its rows starts in that.
    text: Vec<u8>,
    starts: Vec<usize>,
}

impl<'a> Finder<'a> {
    pub fn new(screen: &'a Screen, matcher: Matcher) -> Self {
        let (reader, needed) = (TextReader::new(screen), matcher.needs());
        Self { screen, reader, matcher, needed, text: Vec::new(), starts: Vec::new() }
    }

    /// The matches in the logical line that starts at `first`, if one starts there and has any.
    pub fn matches_from(&mut self, first: u64) -> Option<Vec<Range<Point>>> {
        let goes_on = first.checked_sub(1).is_some_and(|above| self.reader.is_wrapped(above));
        if goes_on || self.reader.lacks_any(first, &self.needed) {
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
                self.text = fold(str::from_utf8(&self.text).ok()?).into_bytes();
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

    fn in_any_text(&self, first: u64) -> Vec<Range<Point>> {
        // Most lines have no match, and need no map from their text to their cells.
        let (mut map, mut matches) = (None, Vec::new());
        self.matcher.find(&self.text, |bytes| {
            let (line, cells) = map.get_or_insert_with(|| self.map(first));
            let cell_at = |byte: usize| cells.get(cells.partition_point(|&(end, _)| end <= byte));
            let ((_, first), (end, last)) = (cell_at(bytes.start)?, cell_at(bytes.end - 1)?);
            matches.push(line.range(first.start..last.end));
            // The next match starts after the whole cell, or `s` would find one `ß` twice.
            Some(*end)
        });
        matches
    }

    /// The logical line, and for each cell its end in the searched text and its bytes in the line.
    fn map(&self, first: u64) -> (LogicalLine, Vec<(usize, Range<usize>)>) {
        let line = LogicalLine::read(self.screen, first..first + self.starts.len() as u64);
        // Folding can change a character's length. It treats each character by itself, so the
        // folded cells add up to the folded line.
        let mut end = 0;
        let cells = line.cell_bytes().map(|bytes| {
            end += match self.matcher {
                Matcher::Folded(_) if bytes.len() > 1 => fold(&line.text()[bytes.clone()]).len(),
                _ => bytes.len(),
            };
            (end, bytes)
        });
        let cells = cells.collect();
        (line, cells)
    }
}
