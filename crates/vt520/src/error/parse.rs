//! Reading sizes, modes and the names of sequences from text. Their own modules lie below
//! [`Error`], and cannot name it.

use core::str::FromStr;

use super::Error;
use crate::geometry::Size;
use crate::mode::Mode;
use crate::syntax::SequenceName;

/// Parses `COLSxROWS`, between 1x1 and [`Size::MAX`].
impl FromStr for Size {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let lengths = text.split_once(['x', 'X']).map(|(cols, rows)| (cols.parse(), rows.parse()));
        let Some((Ok(cols), Ok(rows))) = lengths else { return Err(Error::MalformedSize) };
        Error::check_size(Self::new(cols, rows))
    }
}

impl FromStr for Mode {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let digits = text.strip_prefix('?');
        let number = digits.unwrap_or(text).parse().map_err(|_| Error::UnknownMode)?;
        Self::find(digits.is_some(), number).ok_or(Error::UnknownMode)
    }
}

impl FromStr for SequenceName {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text).ok_or(Error::MalformedSequenceName)
    }
}
