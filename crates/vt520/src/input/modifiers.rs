//! The modifiers of a key or of the mouse.

use core::fmt;
use core::ops::{BitOr, BitOrAssign};

use crate::key::ModifierKey;
use crate::text::joined;

/// The modifiers that are held and the locks that are on. Combine them with `|`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(pub(crate) u8);

impl Modifiers {
    /// None.
    pub const NONE: Self = Self(0);
    /// Shift.
    pub const SHIFT: Self = Self(1);
    /// Alt, or Option.
    pub const ALT: Self = Self(1 << 1);
    /// Control.
    pub const CONTROL: Self = Self(1 << 2);
    /// The Windows or Command key.
    pub const SUPER: Self = Self(1 << 3);
    /// Hyper.
    pub const HYPER: Self = Self(1 << 4);
    /// Meta, where it is not Alt.
    pub const META: Self = Self(1 << 5);
    /// Caps Lock.
    pub const CAPS_LOCK: Self = Self(1 << 6);
    /// Num Lock.
    pub const NUM_LOCK: Self = Self(1 << 7);

    /// Whether all of `other` are among these.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    /// These, but for `other`.
    #[must_use]
    pub const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) fn intersects(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// Without the locks.
    pub(crate) fn held(self) -> Self {
        self.without(Self::CAPS_LOCK | Self::NUM_LOCK)
    }

    /// The parameter of DEC and xterm: 1, plus 1 for Shift, 2 for Alt, 4 for Control, 8 for Meta
    /// or Super.
    pub(crate) fn parameter(self) -> u8 {
        let meta = u8::from(self.intersects(Self::SUPER | Self::META));
        1 + (self.0 & 0b111 | meta << 3)
    }

    /// The inverse of [`Self::parameter`], for one from 1 to 8.
    pub(crate) const fn from_parameter(parameter: u8) -> Self {
        Self(parameter - 1)
    }
}

impl ModifierKey {
    /// What holding the key adds to the modifiers.
    pub(crate) fn modifier(self) -> Modifiers {
        match self {
            Self::LeftShift | Self::RightShift => Modifiers::SHIFT,
            Self::LeftControl | Self::RightControl => Modifiers::CONTROL,
            Self::LeftAlt | Self::RightAlt => Modifiers::ALT,
            Self::LeftSuper | Self::RightSuper => Modifiers::SUPER,
            Self::LeftHyper | Self::RightHyper => Modifiers::HYPER,
            Self::LeftMeta | Self::RightMeta => Modifiers::META,
            Self::Level3Shift | Self::Level5Shift => Modifiers::NONE,
        }
    }
}

impl fmt::Debug for Modifiers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = ["SHIFT", "ALT", "CONTROL", "SUPER", "HYPER", "META", "CAPS_LOCK", "NUM_LOCK"];
        let names = names.into_iter().zip(0..).filter(|(_, bit)| self.0 >> bit & 1 != 0);
        write!(f, "Modifiers({})", joined(names.map(|(name, _)| name), " | "))
    }
}

impl BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Modifiers {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}
