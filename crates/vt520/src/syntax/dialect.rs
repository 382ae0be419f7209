//! The few things outside the bytes that bear on how they are read.

use alloc::borrow::Cow;
use alloc::string::String;

use super::scan::is_printable;
use crate::saving::saved;

/// How bytes stand for characters, in both directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// ISO 2022: a byte is a C0 or C1 control, or a character of an invoked set.
    EightBit,
}

/// How to read the next token. The terminal gives this anew each time, since a token can change it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dialect {
    pub encoding: Encoding,
    /// The eighth bit of every byte is ignored.
    pub seven_bit: bool,
    /// The codes from 0x80 to 0x9F are controls. Otherwise they are ignored, and are data in a
    /// string.
    pub c1_controls: bool,
    /// Escape sequences are those of a VT52.
    pub vt52: bool,
    /// XON and XOFF are controls even inside a string.
    pub flow_control: bool,
    /// A sixel string is given in parts as it arrives, and is not collected.
    pub streams_sixel: bool,
    /// So is one of iTerm2's inline pictures.
    pub streams_inline_pictures: bool,
    /// A control string with more bytes than this is dropped.
    pub string_limit: usize,
}

impl Dialect {
    /// What `byte` is read as.
    #[inline]
    pub(super) fn mask(self, byte: u8) -> u8 {
        if self.seven_bit { byte & 0x7f } else { byte }
    }
}

impl Encoding {
    /// The text in a control string, without any controls.
    pub(crate) fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        if bytes.is_empty() {
            return "".into();
        } else if is_printable(bytes)
            && let Ok(text) = str::from_utf8(bytes)
        {
            return text.into();
        }
        let mut text: String = match self {
            Self::Utf8 => String::from_utf8_lossy(bytes).into(),
            Self::EightBit => bytes.iter().copied().map(char::from).collect(),
        };
        text.retain(|character| !character.is_control());
        text.into()
    }
}

saved!(Encoding: 0 => Utf8, 1 => EightBit);
