//! The data of a picture, which may come in many chunks.

use alloc::vec::Vec;

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

use super::{Action, Command, Failure};
use crate::geometry::PixelSize;
use crate::limits;
use crate::picture::{Bitmap, codec};
use crate::saving::saved;

// The values of the key `f`.
const RGB: u32 = 24;
const RGBA: u32 = 32;
const PNG: u32 = 100;

/// How every PNG file starts, in base64.
const PNG_SIGNATURE: &[u8] = b"iVBORw0KGgo";

/// kitty lets raw data run over by this many bytes.
const SPARE_BYTES: usize = 10;

/// Some programs pad every chunk, and some none.
const BASE64: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true),
);

#[derive(Clone, Debug)]
pub(crate) struct Upload {
    /// The keys of the first chunk.
    pub command: Command,
    /// After a failure the chunks are still read, so that there is one reply, after the last.
    data: Result<Vec<u8>, Failure>,
    /// The most bytes that the data or the pixels may take.
    most: usize,
}

impl Upload {
    pub fn new(command: Command, most: usize) -> Self {
        let mut upload = Self { command, data: Ok(Vec::new()), most };
        upload.limit(most);
        upload
    }

    /// Sets the most bytes that it may take, and fails if its keys or its data do not go with that.
    pub fn limit(&mut self, most: usize) {
        self.most = most;
        let is_too_long = |data: &Vec<u8>| data.len() > most.saturating_add(SPARE_BYTES);
        if let (Ok(_), Err(failure)) = (&self.data, self.check()) {
            self.data = Err(failure);
        } else if self.data.as_ref().is_ok_and(is_too_long) {
            self.data = Err(Failure::TooMuchData);
        }
    }

    fn check(&self) -> Result<(), Failure> {
        let Command { action, format, medium, compression, size, failure, .. } = self.command;
        let is_too_large = size.width.max(size.height) > limits::PICTURE_SIDE
            || size.area() * Bitmap::PIXEL_BYTES as u64 > self.most as u64;
        match format {
            _ if failure.is_some() => failure.map_or(Ok(()), Err),
            _ if action == Action::Animate => Err(Failure::Animation),
            _ if !matches!(medium, 0 | b'd') => Err(Failure::NotDirect),
            _ if !matches!(compression, 0 | b'z') => Err(Failure::BadFormat),
            0 | RGB | RGBA if size.area() == 0 => Err(Failure::NoSize),
            0 | RGB | RGBA if is_too_large => Err(Failure::TooLarge),
            0 | RGB | RGBA | PNG => Ok(()),
            _ => Err(Failure::BadFormat),
        }
    }

    /// Whether `next` is another chunk of this picture. Some programs repeat keys in every chunk.
    /// But keys that differ, or the start of another PNG file, mean that the program which began
    /// this upload is gone.
    pub fn goes_on_with(&self, next: &Command, payload: &[u8]) -> bool {
        let has_data = !self.data.as_ref().is_ok_and(Vec::is_empty);
        if has_data && next.format == PNG && payload.starts_with(PNG_SIGNATURE) {
            return false;
        }
        let keys =
            |one: &Command| [one.id, one.number, one.format, one.size.width, one.size.height];
        (next.action == Action::Transmit || next.action == self.command.action)
            && keys(next).iter().zip(keys(&self.command)).all(|(&new, old)| new == 0 || new == old)
    }

    pub fn push(&mut self, chunk: &Command, payload: &[u8]) {
        if chunk.quiet != 0 {
            self.command.quiet = chunk.quiet;
        }
        let Ok(data) = &mut self.data else { return };
        // Growing by doubling must not take the buffer far past what it may hold.
        let needed = data.len() + base64::decoded_len_estimate(payload.len());
        if needed > data.capacity() {
            data.reserve_exact((2 * data.len()).min(self.most).max(needed) - data.len());
        }
        if BASE64.decode_vec(payload, data).is_err() {
            self.data = Err(Failure::BadBase64);
        } else if data.len() > self.most.saturating_add(SPARE_BYTES) {
            self.data = Err(Failure::TooMuchData);
        }
    }

    /// The pixels. `admit` is told of each costly step beforehand, as a number of pixels, and can
    /// refuse it.
    pub fn finish(
        self,
        mut admit: impl FnMut(u64) -> Result<(), Failure>,
    ) -> Result<Bitmap, Failure> {
        let (Command { format, compression, size, .. }, mut data) = (self.command, self.data?);
        let pixel_bytes = if format == RGB { 3 } else { Bitmap::PIXEL_BYTES };
        let len = (size.area() as usize).saturating_mul(pixel_bytes);
        if compression != 0 {
            // zlib's best is about a thousand to one, so a byte of it can make 256 pixels.
            admit(data.len() as u64 * 256)?;
            let most = if format == PNG { self.most } else { len };
            data = codec::inflate(&data, most).ok_or(Failure::BadZlib)?;
        }
        if format == PNG {
            codec::read_png(data, self.most, |size: PixelSize| admit(size.area()))
        } else if data.len() < len {
            Err(if compression == 0 { Failure::TooLittleData } else { Failure::BadZlib })
        } else if data.len() > len + SPARE_BYTES {
            Err(Failure::TooMuchData)
        } else {
            data.truncate(len);
            Bitmap::from_samples(size, data).ok_or(Failure::NoSize)
        }
    }
}

// The limit is that of whoever restores it.
saved!(Upload { command, data } without { most: 0 });
