//! Finding literal text or a regular expression in bytes.

use alloc::boxed::Box;
use core::ops::Range;

use memchr::memmem;

use super::folding::fold;
use super::sieve::Sieve;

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

    pub fn folds(&self) -> bool {
        matches!(self, Self::Folded(_))
    }

    /// The bytes of every match, unless it is a regular expression.
    pub fn needle(&self) -> Option<&[u8]> {
        match self {
            Self::Exact(finder) | Self::Folded(finder) => Some(finder.needle()),
            #[cfg(feature = "regex")]
            Self::Regex(_) => None,
        }
    }

    pub fn sieve(&self) -> Sieve {
        let text = self.needle().and_then(|needle| str::from_utf8(needle).ok());
        Sieve::new(text.unwrap_or_default(), self.folds())
    }

    /// The first match in `text` that starts at `from` or later and is not empty.
    #[inline]
    pub fn find(&self, text: &[u8], from: usize) -> Option<Range<usize>> {
        match self {
            Self::Exact(finder) | Self::Folded(finder) => {
                let start = from + finder.find(text.get(from..)?)?;
                Some(start..start + finder.needle().len())
            }
            #[cfg(feature = "regex")]
            Self::Regex(regex) => {
                let mut from = from;
                while from < text.len() {
                    let bytes = regex.find_at(text, from)?.range();
                    if !bytes.is_empty() {
                        return Some(bytes);
                    }
                    from = bytes.end + 1;
                }
                None
            }
        }
    }
}
