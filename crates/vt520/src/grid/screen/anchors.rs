//! Points that follow their text.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use crate::geometry::Point;
use crate::saving::{Bits, Reader, Saved};

/// A handle to a point that follows its text through scrolling and reflow.
///
/// [`Terminal::anchor`](crate::Terminal::anchor) makes one and
/// [`Terminal::locate`](crate::Terminal::locate) finds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Anchor(pub(crate) u64);

impl Anchor {
    /// A number that stands for it. It also holds in a terminal that is restored from a
    /// [snapshot](crate::Terminal::snapshot), so you can store it beside that.
    pub fn id(self) -> u64 {
        self.0
    }

    /// The anchor with this [`id`](Self::id).
    pub fn from_id(id: u64) -> Self {
        // The highest numbers are those of the selection.
        Self(if id < u64::MAX / 2 { id } else { 0 })
    }
}

/// Why an [`Anchor`] has no place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lost {
    /// Its text is gone for good, or the anchor was released.
    Evicted,
    /// Its text is on a page or screen that is not displayed now.
    Hidden,
}

impl fmt::Display for Lost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Evicted => "the text is gone",
            Self::Hidden => "the text is on a screen that is not displayed",
        })
    }
}

impl core::error::Error for Lost {}

/// The anchors of one screen. Those whose line has left the history are evicted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Anchors(pub BTreeMap<Anchor, Point>);

impl Anchors {
    /// Moves the anchors in `lines` down by `by`, and drops those that leave `lines`.
    #[inline]
    pub fn shift(&mut self, lines: Range<u64>, by: i64) {
        if !self.0.is_empty() {
            self.0.retain(|_, point| {
                if !lines.contains(&point.line) {
                    return true;
                }
                point.line = point.line.wrapping_add_signed(by);
                lines.contains(&point.line)
            });
        }
    }
}

impl Saved for Anchor {
    fn save(&self, out: &mut Vec<u8>) {
        Bits(self.0).save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(|Bits(id)| Self(id))
    }
}
