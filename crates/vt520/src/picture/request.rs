//! What the terminal cannot get by itself, since it does no I/O and decodes only PNG.

use alloc::vec::Vec;
use core::fmt;

use crate::saving::saved;

/// What the [`data`](PictureRequest::data) of a request are, and what to do with them.
///
/// A host chooses the paths. So read only a regular file, none under `/proc`, `/sys` or `/dev`, and
/// open it so that a pipe cannot block you. `vt520-pty` has this ready.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PictureSource {
    /// The path of a file to read.
    File,
    /// The path of a file to read and then delete. Delete it only if it is in a folder for
    /// temporary files, and its path contains `tty-graphics-protocol`.
    TemporaryFile,
    /// The name of a shared memory object to read and then unlink.
    SharedMemory,
    /// A picture to decode, in a format such as JPEG or GIF.
    Encoded,
}

/// A picture for which the terminal [needs your help](crate::Terminal::picture_request).
#[derive(Clone, PartialEq, Eq)]
pub struct PictureRequest {
    pub(crate) source: PictureSource,
    pub(crate) data: Vec<u8>,
    pub(crate) offset: u64,
    pub(crate) max_bytes: usize,
}

impl PictureRequest {
    /// What the data are.
    pub fn source(&self) -> PictureSource {
        self.source
    }

    /// The path, the name or the encoded picture, as the host gave it.
    pub fn data(&self) -> &[u8] {
        &self.data
    }

    /// Where to start reading.
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// The most bytes to read. For an encoded picture it is the most that the pixels of one frame
    /// may take, at four bytes each.
    pub fn max_bytes(&self) -> usize {
        self.max_bytes
    }
}

impl fmt::Debug for PictureRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PictureRequest").field("source", &self.source).finish_non_exhaustive()
    }
}

saved!(PictureSource: 0 => File, 1 => TemporaryFile, 2 => SharedMemory, 3 => Encoded);

// The limit is that of whoever restores it.
saved!(PictureRequest { source, data, offset } without { max_bytes: 0 });
