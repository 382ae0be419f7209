//! UTF-8 that is invalid, or that the end of a feed has cut. As Unicode advises, each longest
//! prefix of a character that cannot be completed becomes one U+FFFD.

use core::str::Utf8Error;

use arrayvec::ArrayVec;

use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(super) struct Decoder {
    held: ArrayVec<u8, 4>,
}

impl Decoder {
    /// The bytes of the character that has begun and not ended.
    #[inline]
    pub fn unfinished(&self) -> Option<&[u8]> {
        (!self.held.is_empty()).then_some(&self.held)
    }

    /// Reads one character from the start of `bytes`, unless they end before it does.
    pub fn next(&mut self, bytes: &mut &[u8]) -> Option<char> {
        loop {
            self.held.push(*bytes.first()?);
            let (character, is_own_byte) = match str::from_utf8(&self.held) {
                Ok(text) => (text.chars().next(), true),
                Err(error) if error.error_len().is_none() => (None, true),
                // A byte that cuts a character short is left to start the next one.
                Err(_) => (Some(char::REPLACEMENT_CHARACTER), self.held.len() == 1),
            };
            *bytes = &bytes[usize::from(is_own_byte)..];
            if character.is_some() {
                self.held.clear();
                return character;
            }
        }
    }
}

saved! {
    Decoder { held }
    check |Self { held }| {
        let is_cut = |error: Utf8Error| error.valid_up_to() == 0 && error.error_len().is_none();
        held.is_empty() || str::from_utf8(held).is_err_and(is_cut)
    }
}
