//! Names for the content of rows, by which a frontend's view finds out what changed.
//!
//! Writing to a row only takes its version away, which costs one store. When a frontend next
//! looks, each row without a version gets a new one. So equal versions mean equal content, however
//! far the row has scrolled and however many views there are.

use core::num::NonZeroU64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Version(NonZeroU64);

/// Gives out versions, in rising order and each only once.
#[derive(Clone, Debug, Default)]
pub(crate) struct Versions {
    given: u64,
}

impl Versions {
    /// Gives `version` a new value, if it has none.
    pub(super) fn fill(&mut self, version: &mut Option<Version>) {
        if version.is_none() {
            self.given += 1;
            *version = NonZeroU64::new(self.given).map(Version);
        }
    }
}
