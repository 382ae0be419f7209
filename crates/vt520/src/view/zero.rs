//! How the digit zero is drawn.

use crate::emulator::Emulator;
use crate::setting::Setting;

/// A shape for the digit zero, which the host chooses with DECSZS.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ZeroSymbol {
    /// An empty oval.
    Oval,
    /// An oval with a slash through it.
    Slashed,
    /// An oval with a dot inside.
    Dotted,
}

impl ZeroSymbol {
    pub(super) fn of(emulator: &Emulator) -> Option<Self> {
        Some(match emulator.setup.settings().changed_entry(Setting::ZeroSymbol, 0)? {
            [2] => Self::Slashed,
            [3] => Self::Dotted,
            _ => Self::Oval,
        })
    }
}
