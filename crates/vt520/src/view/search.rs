//! Finding text, across wraps and through the history.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Bound, Range, RangeBounds};

use unicase::UniCase;

use super::LogicalLine;
#[cfg(feature = "regex")]
use super::pattern::{Pattern, PatternError};
use crate::geometry::Point;
use crate::grid::Screen;

/// What [`Terminal::search`](crate::Terminal::search) looks for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Search {
    text: String,
    /// If there is one, it stands in place of the text.
    #[cfg(feature = "regex")]
    pattern: Option<Pattern>,
    ignore_case: bool,
    lines: Range<u64>,
}

impl Search {
    /// Exactly this text, anywhere. A match can cross a wrap, but not the end of a line. It takes
    /// in whole cells, even if the text is only a part of what they hold, and matches never
    /// overlap.
    pub fn new(text: &str) -> Self {
        Self {
            text: text.into(),
            #[cfg(feature = "regex")]
            pattern: None,
            ignore_case: false,
            lines: 0..u64::MAX,
        }
    }

    /// Whatever a regular expression matches, in the syntax of the `regex` crate. It is tried on
    /// each [logical line](LogicalLine) without the blanks at its end, so `^` and `$` mean the ends
    /// of the text that you see. An empty match does not count.
    ///
    /// This needs the Cargo feature `regex`. Compiling takes time, so keep the search and clone it.
    ///
    /// # Errors
    ///
    /// If the pattern is not valid, or is too large.
    #[cfg(feature = "regex")]
    pub fn regex(pattern: &str) -> Result<Self, PatternError> {
        Ok(Self { pattern: Some(Pattern::new(pattern)?), ..Self::new("") })
    }

    /// Takes capital and small letters for the same, by Unicode's full case folding: `οδος` finds
    /// `ΟΔΟΣ`, and `STRASSE` finds `Straße`. So does `stras`, which ends inside the `ß`. A
    /// regular expression folds only one letter to one.
    pub fn ignore_case(self, ignore_case: bool) -> Self {
        Self { ignore_case, ..self }
    }

    /// Finds only the matches that touch these lines.
    pub fn within(self, lines: impl RangeBounds<u64>) -> Self {
        let start = match lines.start_bound() {
            Bound::Included(&line) => line,
            Bound::Excluded(line) => line.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match lines.end_bound() {
            Bound::Included(line) => line.saturating_add(1),
            Bound::Excluded(&line) => line,
            Bound::Unbounded => u64::MAX,
        };
        Self { lines: start..end, ..self }
    }

    pub(crate) fn run(self, screen: &Screen) -> impl DoubleEndedIterator<Item = Range<Point>> {
        let (all, matcher) = (screen.lines(), self.matcher());
        let wanted = self.lines.start.max(all.start)..self.lines.end.min(all.end);
        let lines = if wanted.is_empty() || matcher.is_none() {
            0..0
        } else {
            screen.logical_line(wanted.start).start..wanted.end
        };
        let starts = lines.filter(move |&line| line == all.start || !screen.is_wrapped(line - 1));
        let mut text = String::new();
        let matches = starts.flat_map(move |first| {
            // Most lines have no match, and need no map from their text to their cells.
            let lines = screen.logical_line(first);
            text.clear();
            lines.clone().for_each(|line| screen.write_flow(line, &mut text));
            let matcher = matcher.as_ref().filter(|matcher| matcher.is_in(&text));
            matcher
                .map_or(Vec::new(), |matcher| matcher.find_all(&LogicalLine::read(screen, lines)))
        });
        matches.filter(move |found| found.end.line >= wanted.start && found.start.line < wanted.end)
    }

    fn matcher(&self) -> Option<Matcher> {
        #[cfg(feature = "regex")]
        if let Some(pattern) = &self.pattern {
            return Some(Matcher::Regex(pattern.regex(self.ignore_case).clone()));
        }
        match self.text.as_str() {
            "" => None,
            text if self.ignore_case => Some(Matcher::Folded(fold(text))),
            text => Some(Matcher::Exact(text.into())),
        }
    }
}

/// `text` in the form in which capital and small letters are the same.
fn fold(text: &str) -> String {
    UniCase::new(text).to_folded_case()
}

enum Matcher {
    Exact(String),
    Folded(String),
    #[cfg(feature = "regex")]
    Regex(regex::Regex),
}

impl Matcher {
    fn is_in(&self, text: &str) -> bool {
        match self {
            Self::Exact(needle) => text.contains(needle.as_str()),
            Self::Folded(needle) => fold(text).contains(needle.as_str()),
            #[cfg(feature = "regex")]
            Self::Regex(regex) => regex.is_match(text.trim_end_matches(' ')),
        }
    }

    /// The bytes of the first match that starts at `from` or later, and is not empty.
    fn find(&self, text: &str, from: usize) -> Option<Range<usize>> {
        match self {
            Self::Exact(needle) | Self::Folded(needle) => {
                let start = from + text[from..].find(needle.as_str())?;
                Some(start..start + needle.len())
            }
            #[cfg(feature = "regex")]
            Self::Regex(regex) => {
                let (text, mut from) = (text.trim_end_matches(' '), from);
                loop {
                    let found = regex.find_at(text, text.get(from..).map(|_| from)?)?;
                    if !found.is_empty() {
                        return Some(found.range());
                    }
                    from = found.end() + text[found.end()..].chars().next()?.len_utf8();
                }
            }
        }
    }

    fn find_all(&self, line: &LogicalLine) -> Vec<Range<Point>> {
        // Folding can change a character's length. It treats each character by itself, so the
        // folded cells add up to the folded line.
        let (mut text, mut cells) = (String::new(), Vec::new());
        for bytes in line.cell_bytes() {
            match (self, &line.text()[bytes.clone()]) {
                (Self::Folded(_), own) => text.push_str(&fold(own)),
                (_, own) => text.push_str(own),
            }
            cells.push((text.len(), bytes));
        }
        let cell_at = |byte: usize| &cells[cells.partition_point(|&(end, _)| end <= byte)];
        let (mut matches, mut from) = (Vec::new(), 0);
        while let Some(found) = self.find(&text, from) {
            let ((_, first), (end, last)) = (cell_at(found.start), cell_at(found.end - 1));
            matches.push(line.range(first.start..last.end));
            // The next match starts after the whole cell, or `s` would find one `ß` twice.
            from = *end;
        }
        matches
    }
}
