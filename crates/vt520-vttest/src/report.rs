//! Comparing screens, and counting the outcomes.

use std::fmt;

use similar::TextDiff;

use crate::recording::{MODEL, Step, XTERM};
use crate::verdict;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    Failed(String),
    Skipped(String),
}

/// An outcome for each screen.
pub fn compare(expected: &[Step], actual: &[Step]) -> Vec<Outcome> {
    let mut outcomes: Vec<_> = expected.iter().zip(actual).map(|(a, b)| judge(a, b)).collect();
    if expected.len() != actual.len() {
        let (expected, actual) = (expected.len(), actual.len());
        outcomes.push(Outcome::Failed(format!("{actual} screens instead of {expected}")));
    }
    outcomes
}

fn judge(expected: &Step, actual: &Step) -> Outcome {
    let (wanted, got) = (expected.behaviour(), actual.behaviour());
    let failures: Vec<_> =
        actual.exchanges.iter().flat_map(|it| verdict::failures(&it.host)).collect();
    let fault = if !failures.is_empty() {
        format!("vttest's verdict is a failure\n{}", failures.join("\n"))
    } else if wanted != got {
        format!("it differs from the fixture\n{}", difference(&wanted, &got, "vt520"))
    } else if expected.checked != XTERM && !expected.checked.starts_with(MODEL) {
        "the expected screen has not been checked".into()
    } else {
        return Outcome::Passed;
    };
    Outcome::Failed(format!("{}: {fault}", expected.name))
}

pub fn difference(expected: &str, actual: &str, source: &str) -> String {
    let diff = TextDiff::from_lines(expected, actual);
    diff.unified_diff().context_radius(1).header("fixture", source).to_string().trim_end().into()
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Total {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl Total {
    pub fn add(&mut self, outcome: &Outcome) {
        match outcome {
            Outcome::Passed => self.passed += 1,
            Outcome::Failed(_) => self.failed += 1,
            Outcome::Skipped(_) => self.skipped += 1,
        }
    }
}

impl fmt::Display for Total {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} passed, {} failed", self.passed, self.failed)?;
        if self.skipped > 0 { write!(f, ", {} skipped", self.skipped) } else { Ok(()) }
    }
}
