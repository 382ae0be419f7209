//! Finding text, across wraps and through the history.

use alloc::string::String;
use core::ops::{Bound, Range, RangeBounds};

use super::finder::Finder;
use super::matcher::Matcher;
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
    /// each [logical line](crate::LogicalLine) without the blanks at its end, so `^` and `$` mean
    /// the ends of the text that you see. An empty match does not count. In a line of more than
    /// 32,768 cells, a match that is longer than that may come in parts or be missed.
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

    /// [Ignores case](Self::ignore_case) unless the text has a capital. In a regular expression,
    /// `\S` and its like are no capitals.
    pub fn smart_case(self) -> Self {
        #[cfg(feature = "regex")]
        if let Some(has_capital) = self.pattern.as_ref().map(Pattern::has_capital) {
            return self.ignore_case(!has_capital);
        }
        let has_capital = self.text.contains(char::is_uppercase);
        self.ignore_case(!has_capital)
    }

    /// Finds only the matches that touch these lines. The cost follows their number, however long a
    /// logical line runs through them.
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
        let all = screen.lines();
        let wanted = self.lines.start.max(all.start)..self.lines.end.min(all.end);
        let matcher = self.matcher().filter(|_| !wanted.is_empty());
        let mut finder = matcher.map(|matcher| Finder::new(screen, matcher, wanted));
        let lines = finder.as_mut().map_or(0..0, Finder::lines);
        lines.filter_map(move |line| finder.as_mut()?.matches_from(line)).flatten()
    }

    fn matcher(&self) -> Option<Matcher> {
        #[cfg(feature = "regex")]
        if let Some(pattern) = &self.pattern {
            return Some(Matcher::Regex(pattern.regex(self.ignore_case).clone()));
        }
        (!self.text.is_empty()).then(|| Matcher::literal(&self.text, self.ignore_case))
    }
}
