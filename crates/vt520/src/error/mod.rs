//! What an embedder can get wrong. Nothing that a host sends is an error.

mod parse;

use core::fmt;

use crate::geometry::Size;
use crate::limits;
use crate::setting::Setting;

/// A size, setting or name that the terminal cannot take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The size is not between 1x1 and 2,000 columns by 1,000 rows.
    Size(Size),
    /// The value is not one that the setting can have.
    Setting(Setting),
    /// The answerback is longer than 30 bytes.
    Answerback,
    /// The text is not of the form `COLSxROWS`.
    MalformedSize,
    /// The text does not name a profile.
    UnknownProfile,
    /// The text does not name a mode.
    UnknownMode,
    /// The text does not name a permission.
    UnknownPermission,
    /// The text does not name a key.
    UnknownKey,
    /// The name and version for XTVERSION are too long, or not printable ASCII.
    Version,
    /// The text is not the [name of a sequence](crate::SequenceName).
    MalformedSequenceName,
}

impl Error {
    pub(crate) fn check_size(size: Size) -> Result<Size, Self> {
        if size.clamped(limits::SIZE) == size { Ok(size) } else { Err(Self::Size(size)) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Size(size) => {
                write!(f, "the size {size} is not between 1x1 and {}", limits::SIZE)
            }
            Self::Setting(setting) => write!(f, "{} cannot have that value", setting.mnemonic()),
            Self::Answerback => write!(f, "the answerback is over {} bytes", limits::MESSAGE_BYTES),
            Self::MalformedSize => f.write_str("a size is COLSxROWS, such as 80x24"),
            Self::UnknownProfile => f.write_str("the profiles are xterm and dec"),
            Self::UnknownMode => f.write_str("no mode has that number"),
            Self::UnknownPermission => f.write_str("no permission has that name"),
            Self::UnknownKey => f.write_str("no key has that name"),
            Self::Version => f.write_str("a name and version must be short, printable ASCII"),
            Self::MalformedSequenceName => {
                f.write_str("a sequence is named like CSI ? h or OSC 52")
            }
        }
    }
}

impl core::error::Error for Error {}
