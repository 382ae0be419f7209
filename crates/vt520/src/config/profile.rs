//! The two profiles.

use core::fmt;
use core::str::FromStr;

use super::Permission;
use crate::error::Error;
use crate::saving::saved;

/// Settles the few places where DEC's hardware and today's programs disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Profile {
    /// For today's programs: UTF-8, with the extensions of xterm and later terminals.
    #[default]
    Xterm,
    /// For VMS and other DEC hosts: a VT520 and nothing more.
    Dec,
}

impl Profile {
    /// The value of `TERM` for programs that run on this profile.
    pub fn term(self) -> &'static str {
        match self {
            Self::Xterm => "xterm-256color",
            Self::Dec => "vt520",
        }
    }

    pub(super) fn permissions(self) -> u16 {
        use Permission::{ClipboardWrite, Printer, ProgramKeys, ScreenRead};
        match self {
            Self::Xterm => ClipboardWrite.bit(),
            Self::Dec => ScreenRead.bit() | ProgramKeys.bit() | Printer.bit(),
        }
    }
}

/// Displays as `xterm` or `dec`.
impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Xterm { "xterm" } else { "dec" })
    }
}

/// Parses `xterm` or `dec`.
impl FromStr for Profile {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text {
            "xterm" => Ok(Self::Xterm),
            "dec" => Ok(Self::Dec),
            _ => Err(Error::UnknownProfile),
        }
    }
}

saved!(Profile: 0 => Xterm, 1 => Dec);
