//! What a script looks for on the screen: a text or a regular expression, and how it must look.

use std::ops::Range;

use regex_automata::Input;
use regex_automata::meta::Regex;
use regex_automata::util::syntax;

use crate::appearance::{Appearance, Trait};

#[derive(Debug)]
pub enum Pattern {
    Text(String),
    Regex(Regex),
}

impl Pattern {
    /// `^` and `$` stand for the start and the end of a row.
    pub fn regex(source: &str) -> Result<Self, String> {
        let built = Regex::builder().syntax(syntax::Config::new().multi_line(true)).build(source);
        let regex = built.map_err(|error| {
            // A syntax error draws the expression on several lines, and the last gives the reason.
            let text = error.syntax_error().map_or("it is too large".into(), ToString::to_string);
            let reason = text.lines().last().unwrap_or_default().trim_start_matches("error: ");
            format!("the regular expression is wrong: {reason}")
        })?;
        if regex.is_match("") {
            return Err("the regular expression matches where there is no text at all".into());
        }
        Ok(Self::Regex(regex))
    }

    /// The first match that lies `within` these bytes. Anchors such as `\b` see all of the text.
    pub fn find(&self, text: &str, within: Range<usize>) -> Option<Range<usize>> {
        match self {
            Self::Text(sought) => {
                let start = within.start + text[within].find(sought)?;
                Some(start..start + sought.len())
            }
            Self::Regex(regex) => (regex.find_iter(Input::new(text).span(within)))
                .find_map(|found| (!found.is_empty()).then(|| found.range())),
        }
    }
}

#[derive(Debug)]
pub struct Target {
    pub pattern: Pattern,
    /// Every cell of a match must have all of these.
    pub traits: Vec<Trait>,
}

impl Target {
    pub fn admits(&self, appearance: Appearance<'_>) -> bool {
        self.traits.iter().all(|wanted| appearance.has(wanted))
    }
}
