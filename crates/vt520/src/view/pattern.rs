//! Regular expressions, compiled once for any number of searches.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::fmt;

use regex::bytes::{Regex, RegexBuilder};

/// Why [`Search::regex`](crate::Search::regex) refused a pattern. It displays as a few words for
/// the user, such as `unclosed group`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PatternError(String);

impl fmt::Display for PatternError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for PatternError {}

/// A regular expression, as it is and ignoring case. Ignoring case makes it larger, so that form
/// too must be known to compile.
#[derive(Clone, Debug)]
pub(super) struct Pattern(Arc<[Regex; 2]>);

impl Pattern {
    pub fn new(pattern: &str) -> Result<Self, PatternError> {
        let compile = |ignore_case: bool| {
            RegexBuilder::new(pattern).case_insensitive(ignore_case).build().map_err(|error| {
                // The lines before the last only show the pattern again.
                let message = error.to_string();
                let reason = message.lines().next_back().unwrap_or_default();
                PatternError(reason.trim_start_matches("error: ").into())
            })
        };
        Ok(Self(Arc::new([compile(false)?, compile(true)?])))
    }

    pub fn regex(&self, ignore_case: bool) -> &Regex {
        &self.0[usize::from(ignore_case)]
    }

    /// Whether it has a capital that no backslash comes before.
    pub fn has_capital(&self) -> bool {
        let mut characters = self.regex(false).as_str().chars();
        while let Some(one) = characters.next() {
            if one == '\\' {
                characters.next();
            } else if one.is_uppercase() {
                return true;
            }
        }
        false
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.regex(false).as_str() == other.regex(false).as_str()
    }
}

impl Eq for Pattern {}
