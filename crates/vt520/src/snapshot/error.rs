//! Why a snapshot cannot be restored.

use core::fmt;

/// Why a snapshot cannot be restored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SnapshotError {
    /// The bytes do not start as a snapshot does.
    NotASnapshot,
    /// It has this version of the format, which only a later release can read.
    Newer(u32),
    /// The bytes end before the snapshot does.
    Truncated,
    /// A checksum is wrong, or it describes what no terminal can be.
    Damaged,
    /// A part of it is larger than the restoring configuration allows.
    TooLarge,
}

impl fmt::Display for SnapshotError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotASnapshot => f.write_str("this is not a snapshot"),
            Self::Newer(version) => write!(f, "the snapshot has the newer format {version}"),
            Self::Truncated => f.write_str("the snapshot is cut short"),
            Self::Damaged => f.write_str("the snapshot is damaged"),
            Self::TooLarge => f.write_str("the snapshot is too large"),
        }
    }
}

impl core::error::Error for SnapshotError {}
