//! The conformance levels. Each has the functions of the one before it, and more.

/// A conformance level, named after the terminal that introduced it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Level(u8);

pub(crate) const VT100: Level = Level(1);
pub(crate) const VT220: Level = Level(2);
pub(crate) const VT320: Level = Level(3);
pub(crate) const VT420: Level = Level(4);
pub(crate) const VT520: Level = Level(5);

/// DECSCL and DA1 give level 1 as 61, level 2 as 62, and so on.
const CLASS_BASE: u16 = 60;

impl Level {
    /// The level with this number, from 1 to 5.
    pub fn from_number(number: u16) -> Option<Self> {
        u8::try_from(number).ok().map(Self).filter(|level| (VT100..=VT520).contains(level))
    }

    /// The level with this class, from 61 to 65.
    pub fn from_class(class: u16) -> Option<Self> {
        Self::from_number(class.checked_sub(CLASS_BASE)?)
    }

    pub fn number(self) -> u8 {
        self.0
    }

    pub fn class(self) -> u16 {
        CLASS_BASE + u16::from(self.0)
    }
}
