//! What the fuzz targets share: configurations, a host's output, and copies of what can be seen.

pub mod control;
pub mod image;
pub mod picture;
pub mod reply;
pub mod setup;

use arbitrary::{Arbitrary, Unstructured};
use libfuzzer_sys::Corpus;
use vt520::Terminal;

/// The cells of a VT520's largest page.
const SMALL_CELLS: usize = 132 * 72;

/// A list that takes all the input that is left. An arbitrary `Vec` ends at one byte in two, so
/// most mutations would cut it short.
#[derive(Debug)]
pub struct Script<T>(pub Vec<T>);

impl<'a, T: Arbitrary<'a>> Arbitrary<'a> for Script<T> {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        let mut steps = Vec::new();
        while !input.is_empty() {
            steps.push(input.arbitrary()?);
        }
        Ok(Self(steps))
    }
}

/// Panics if the terminal is inconsistent.
#[track_caller]
pub fn check(term: &Terminal) {
    assert_eq!(term.check_invariants(), Ok(()));
}

/// Keeps inputs that ask for a huge screen out of the corpus, where they would take all the time.
pub fn keep_if_small(term: &Terminal) -> Corpus {
    let cells = term.size().cols * term.size().rows.max(term.page_size().rows);
    if cells <= SMALL_CELLS { Corpus::Keep } else { Corpus::Reject }
}
