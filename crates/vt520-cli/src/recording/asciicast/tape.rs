//! Reading far ahead in a pipe, and then starting again.

use std::io::{self, Read, Seek, Write};

use tempfile::SpooledTempFile;

use crate::input::Input;

/// So much is kept in memory. More goes into a temporary file, which has no name.
pub const MEMORY_BYTES: u64 = 4 << 20;

/// Keeps a copy of all that is read through it.
pub struct Tape {
    input: Input,
    copy: SpooledTempFile,
    len: u64,
    /// The input seems to end after so many bytes.
    pub limit: u64,
}

impl Tape {
    pub fn new(input: Input) -> Self {
        Self {
            input,
            copy: SpooledTempFile::new(MEMORY_BYTES as usize),
            len: 0,
            limit: MEMORY_BYTES,
        }
    }

    pub fn is_full(&self) -> bool {
        self.len == self.limit
    }

    /// The whole input, from its start.
    pub fn rewind(mut self) -> io::Result<Input> {
        self.copy.rewind()?;
        Ok(Box::new(self.copy.chain(self.input)))
    }
}

impl Read for Tape {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = (&mut self.input).take(self.limit - self.len).read(buffer)?;
        self.copy.write_all(&buffer[..count]).map_err(|error| {
            io::Error::other(format!(
                "its size comes last, and its output does not fit a temporary file ({}); use --size",
                error.kind()
            ))
        })?;
        self.len += count as u64;
        Ok(count)
    }
}
