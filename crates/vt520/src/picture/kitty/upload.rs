//! The data of a picture, which may come in many chunks.

use alloc::vec::Vec;

use super::{Action, Command, Failure};
use crate::geometry::PixelSize;
use crate::picture::{Bitmap, PictureRequest, PictureSource, codec};
use crate::saving::saved;
use crate::{base64_text, limits};

// The values of the key `f`.
const RGB: u32 = 24;
const RGBA: u32 = 32;
const PNG: u32 = 100;

/// How every PNG file starts, in base64.
const PNG_SIGNATURE: &[u8] = b"iVBORw0KGgo";

/// kitty lets raw data run over by this many bytes.
const SPARE_BYTES: usize = 10;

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
        let Command { format, medium, compression, size, failure, .. } = self.command;
        match format {
            _ if failure.is_some() => failure.map_or(Ok(()), Err),
            _ if !matches!(medium, 0 | b'd') && self.source().is_none() => Err(Failure::BadKey),
            _ if !matches!(compression, 0 | b'z') => Err(Failure::BadFormat),
            0 | RGB | RGBA if size.area() == 0 => Err(Failure::NoSize),
            0 | RGB | RGBA if !Bitmap::may_have(size, self.most) => Err(Failure::TooLarge),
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
        if base64_text::append(data, payload, self.most).is_none() {
            self.data = Err(Failure::BadBase64);
        } else if data.len() > self.most.saturating_add(SPARE_BYTES) {
            self.data = Err(Failure::TooMuchData);
        }
    }

    /// What kind of file the data name, unless they are the picture itself.
    pub fn source(&self) -> Option<PictureSource> {
        match self.command.medium {
            b'f' => Some(PictureSource::File),
            b't' => Some(PictureSource::TemporaryFile),
            b's' => Some(PictureSource::SharedMemory),
            _ => None,
        }
    }

    /// How many bytes the pixels take as they are sent, unless they are a PNG file.
    fn raw_len(&self) -> usize {
        let pixel_bytes = if self.command.format == RGB { 3 } else { Bitmap::PIXEL_BYTES };
        (self.command.size.area() as usize).saturating_mul(pixel_bytes)
    }

    /// The most bytes to read of a file. Raw pixels may be followed by anything.
    pub fn max_file_bytes(&self) -> usize {
        let Command { format, compression, file_len, .. } = self.command;
        let most = if format == PNG || compression != 0 { self.most } else { self.raw_len() };
        if file_len == 0 { most } else { most.min(file_len as usize) }
    }

    /// The request for the file that the data name, if they are sound and could name one.
    pub fn request(&self) -> Option<PictureRequest> {
        let path = self.data.as_ref().ok()?;
        let source = self.source().filter(|_| (1..=limits::PATH_BYTES).contains(&path.len()))?;
        let (offset, max_bytes) = (self.command.file_offset.into(), self.max_file_bytes());
        Some(PictureRequest { source, data: path.clone(), offset, max_bytes })
    }

    /// Puts what was read of the file in the place of its name.
    pub fn take_file(&mut self, file: Option<Vec<u8>>) {
        let most = self.max_file_bytes();
        if self.data.is_ok() {
            self.data = file.ok_or(Failure::BadFile);
            self.data.iter_mut().for_each(|data| data.truncate(most));
        }
    }

    /// The pixels. `admit` is told of each costly step beforehand, as a number of pixels, and can
    /// refuse it.
    pub fn finish(self, admit: impl FnMut(u64) -> Result<(), Failure>) -> Result<Bitmap, Failure> {
        // What is wrong with a file would tell the host that it exists, or how long it is.
        let is_file = self.source().is_some() && self.data.is_ok();
        self.decode(admit).map_err(|failure| if is_file { Failure::BadFile } else { failure })
    }

    fn decode(self, mut admit: impl FnMut(u64) -> Result<(), Failure>) -> Result<Bitmap, Failure> {
        let len = self.raw_len();
        let (Command { format, compression, size, .. }, mut data) = (self.command, self.data?);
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
