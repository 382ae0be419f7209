//! Changing many styles in the same way.

use super::{Style, UNDERLINE, Underline};

/// A change of style that has been worked out once, so that a cell costs the same however many
/// renditions make it up.
#[derive(Clone, Copy)]
pub(crate) struct Restyling {
    without_underline: Masks,
    with_underline: Masks,
}

/// The bits that stay, and those that are then flipped.
#[derive(Clone, Copy)]
struct Masks {
    kept: u128,
    flipped: u128,
}

impl Restyling {
    /// What `change` does. It must keep, set, clear or flip each bit, and its choice may depend
    /// only on whether there is an underline.
    pub fn of(change: impl Fn(Style) -> Style) -> Self {
        // Two styles that differ in every bit show what becomes of each.
        let masks = |underlines: [u32; 2]| {
            let (mut one, mut other) = (Style(0), Style(u128::MAX));
            one.set(UNDERLINE, underlines[0]);
            other.set(UNDERLINE, underlines[1]);
            let kept = change(one).0 ^ change(other).0;
            Masks { kept, flipped: change(one).0 ^ (one.0 & kept) }
        };
        // The numbers of these two shapes are 010 and 101 in binary.
        let opposites = [Underline::Double as u32, Underline::Dashed as u32];
        Self { without_underline: masks([0, 0]), with_underline: masks(opposites) }
    }

    #[inline]
    pub fn apply(&self, style: Style) -> Style {
        let Masks { kept, flipped } =
            if style.get(UNDERLINE) == 0 { self.without_underline } else { self.with_underline };
        Style(style.0 & kept ^ flipped)
    }
}
