//! Base64 as programs send it: in pieces, and padded or not.

use alloc::vec::Vec;

use arrayvec::ArrayVec;
use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use crate::saving::saved;

const LENIENT: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

/// Decodes a whole `text` onto the end of `data`, which should not grow far past `most` bytes.
pub(crate) fn append(data: &mut Vec<u8>, text: &[u8], most: usize) -> Option<()> {
    let needed = data.len() + base64::decoded_len_estimate(text.len());
    if needed > data.capacity() {
        data.reserve_exact((2 * data.len()).min(most).max(needed) - data.len());
    }
    LENIENT.decode_vec(text, data).ok()
}

/// Decodes a text that may be cut anywhere, and may have padding in the middle.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stream {
    data: Vec<u8>,
    /// The digits of a group of four that is not complete.
    group: ArrayVec<u8, 4>,
}

impl Stream {
    /// Fails if `text` is not base64, or the data come to more than `most` bytes. Blanks and all
    /// bytes outside printable ASCII are passed over.
    pub fn push(&mut self, text: &[u8], most: usize) -> Option<()> {
        let is_break = |byte: &u8| !byte.is_ascii_graphic() || *byte == b'=';
        for piece in text.split_inclusive(is_break) {
            let mut digits = &piece[..piece.len() - usize::from(is_break(piece.last()?))];
            while !self.group.is_empty()
                && let Some(&digit) = digits.split_off_first()
            {
                self.group.push(digit);
                if self.group.is_full() {
                    self.end_group(most)?;
                }
            }
            let (groups, rest) = digits.as_chunks::<4>();
            append(&mut self.data, groups.as_flattened(), most)?;
            self.group.extend(rest.iter().copied());
            if piece.ends_with(b"=") {
                self.end_group(most)?;
            }
        }
        self.fits(most).then_some(())
    }

    /// Adds bytes that were not encoded, and fails like [`Self::push`].
    pub fn push_plain(&mut self, bytes: &[u8], most: usize) -> Option<()> {
        self.end_group(most)?;
        (self.data.len() + bytes.len() <= most).then(|| self.data.extend(bytes))
    }

    pub fn fits(&self, most: usize) -> bool {
        self.data.len() <= most && !self.group.is_full()
    }

    pub fn finish(mut self) -> Option<Vec<u8>> {
        self.end_group(0).map(|()| self.data)
    }

    fn end_group(&mut self, most: usize) -> Option<()> {
        append(&mut self.data, &self.group.take(), most)
    }
}

saved!(Stream { data, group } check |stream| stream.fits(usize::MAX));
