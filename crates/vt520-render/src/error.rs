//! What can go wrong.

use std::fmt;

/// Why there is no font, or no picture.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// This is neither the name of an installed font nor the path of a font file.
    UnknownFont(String),
    /// The picture would have more pixels than [`Renderer::draw`](crate::Renderer::draw) allows.
    TooLarge,
}

/// The most pixels in a picture of the screen, which then takes 64 MiB.
pub const MOST_PIXELS: usize = 4096 * 4096;

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownFont(name) => {
                write!(f, "no font is called {name:?}, and it is no font file")
            }
            Self::TooLarge => write!(f, "the picture would have more than {MOST_PIXELS} pixels"),
        }
    }
}

impl std::error::Error for Error {}
