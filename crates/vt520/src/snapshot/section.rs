//! The frame of a snapshot: its header, and sections with checksums.

use alloc::vec::Vec;

use xxhash_rust::xxh64::xxh64;

use super::SnapshotError;
use crate::saving::VERSION;

/// The first byte is not ASCII and the line end is whole, so a transfer as text shows at once.
const MAGIC: &[u8; 8] = b"\x89vt520\r\n";
const HEADER_BYTES: usize = MAGIC.len() + size_of::<u32>();

/// The kind and the length before a section's body, and the checksum after it.
const HEAD_BYTES: usize = 1 + size_of::<u32>();
const CHECKSUM_BYTES: usize = size_of::<u64>();

// The kinds of section.
pub(super) const STATE: u8 = b'S';
pub(super) const PIXELS: u8 = b'P';
pub(super) const ROWS: u8 = b'R';
pub(super) const END: u8 = b'E';

pub(super) struct SectionWriter {
    pub bytes: Vec<u8>,
    /// The last checksum. It is the seed of the next, so no section can be moved or left out.
    checksum: u64,
}

impl SectionWriter {
    pub fn with_capacity(capacity: usize) -> Self {
        let mut bytes = Vec::with_capacity(capacity);
        bytes.extend(MAGIC.iter().chain(&VERSION.to_le_bytes()));
        Self { checksum: xxh64(&bytes, 0), bytes }
    }

    /// Adds a section, whose body `write` appends.
    pub fn section(&mut self, kind: u8, write: impl FnOnce(&mut Vec<u8>)) {
        let start = self.bytes.len();
        self.bytes.extend([kind, 0, 0, 0, 0]);
        write(&mut self.bytes);
        let len = u32::try_from(self.bytes.len() - start - HEAD_BYTES).unwrap_or(u32::MAX);
        self.bytes[start + 1..start + HEAD_BYTES].copy_from_slice(&len.to_le_bytes());
        self.checksum = xxh64(&self.bytes[start..], self.checksum);
        self.bytes.extend(self.checksum.to_le_bytes());
    }
}

/// Takes a snapshot apart, as its bytes arrive.
#[derive(Clone, Debug, Default)]
pub(super) struct SectionReader {
    /// 0 until the header has been read.
    pub version: u32,
    checksum: u64,
    /// The start of a header or a section that has not all arrived.
    held: Vec<u8>,
}

impl SectionReader {
    /// Reads from the start of `bytes` to the end of the next section at most. If that is then
    /// whole, it calls `read` with the format's version, the section's kind and its body. A body
    /// may have at most `most` bytes.
    pub fn advance(
        &mut self,
        bytes: &mut &[u8],
        most: usize,
        read: impl FnOnce(u32, u8, &[u8]) -> Result<(), SnapshotError>,
    ) -> Result<(), SnapshotError> {
        // What has arrived in one piece is read in place.
        let len = self.length_of(if self.held.is_empty() { bytes } else { &self.held }, most)?;
        let (piece, rest) = bytes.split_at(bytes.len().min(len - self.held.len()));
        *bytes = rest;
        if piece.len() == len {
            return self.open(piece, read);
        }
        self.held.extend_from_slice(piece);
        if self.held.len() < self.length_of(&self.held, most)? {
            return Ok(());
        }
        let held = core::mem::take(&mut self.held);
        self.open(&held, read)
    }

    /// The length of the header or section that starts with `start`, or else how much of it is
    /// needed to tell that.
    fn length_of(&self, start: &[u8], most: usize) -> Result<usize, SnapshotError> {
        if self.version == 0 {
            let is_magic = start.iter().zip(MAGIC).all(|(byte, magic)| byte == magic);
            return if is_magic { Ok(HEADER_BYTES) } else { Err(SnapshotError::NotASnapshot) };
        }
        let Some(&[_, ref len @ ..]) = start.first_chunk::<HEAD_BYTES>() else {
            return Ok(HEAD_BYTES);
        };
        let len = Some(u32::from_le_bytes(*len) as usize).filter(|&len| len <= most);
        len.and_then(|len| len.checked_add(HEAD_BYTES + CHECKSUM_BYTES))
            .ok_or(SnapshotError::TooLarge)
    }

    fn open(
        &mut self,
        whole: &[u8],
        read: impl FnOnce(u32, u8, &[u8]) -> Result<(), SnapshotError>,
    ) -> Result<(), SnapshotError> {
        if self.version == 0 {
            self.version = whole.last_chunk().copied().map_or(0, u32::from_le_bytes);
            self.checksum = xxh64(whole, 0);
            return match self.version {
                0 => Err(SnapshotError::Damaged),
                1..=VERSION => Ok(()),
                newer => Err(SnapshotError::Newer(newer)),
            };
        }
        let (section, &checksum) = whole.split_last_chunk().ok_or(SnapshotError::Damaged)?;
        self.checksum = xxh64(section, self.checksum);
        if self.checksum != u64::from_le_bytes(checksum) {
            return Err(SnapshotError::Damaged);
        }
        read(self.version, section[0], &section[HEAD_BYTES..])
    }
}
