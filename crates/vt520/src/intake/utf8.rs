//! UTF-8, a byte at a time. Each longest invalid prefix becomes one U+FFFD, as Unicode advises.

use arrayvec::ArrayVec;

#[derive(Clone, Debug, Default)]
pub(super) struct Decoder {
    /// The start of a character.
    held: ArrayVec<u8, 4>,
}

impl Decoder {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.held.is_empty()
    }

    /// The characters that `byte` completes. There are two if it cuts another short.
    #[inline]
    pub fn push(&mut self, byte: u8) -> [Option<char>; 2] {
        if self.is_empty() && byte.is_ascii() {
            return [Some(byte.into()), None];
        }
        self.held.push(byte);
        let character = match str::from_utf8(&self.held) {
            Ok(text) => text.chars().next(),
            Err(error) if error.error_len().is_none() => return [None, None],
            Err(_) => None,
        };
        let cut_short = character.is_none() && self.held.len() > 1;
        self.held.clear();
        let first = character.unwrap_or(char::REPLACEMENT_CHARACTER);
        [Some(first), if cut_short { self.push(byte)[0] } else { None }]
    }
}
