//! From bytes to tokens.

pub(crate) mod scan;
mod sequence;

pub(crate) use sequence::Sequence;

const ESC: u8 = 0x1b;

/// How bytes stand for characters, in both directions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// ISO 2022: a byte is a C0 or C1 control, or a character of an invoked set.
    EightBit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Terminator {
    St,
    Bell,
}
