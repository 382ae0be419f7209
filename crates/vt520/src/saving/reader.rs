//! Reading bytes that may say anything.

use super::{Saved, VERSION};

/// What a list may take in memory is bounded by the size of the input: this many bytes for each of
/// its bytes, and then a fixed amount.
const MEMORY_PER_BYTE: usize = 8;
const MEMORY: usize = 16 << 20;

pub(crate) struct Reader<'a> {
    rest: &'a [u8],
    /// What lists may still take in memory.
    memory: usize,
    /// The format of the snapshot.
    version: u32,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8], version: u32) -> Self {
        let memory = bytes.len().saturating_mul(MEMORY_PER_BYTE).saturating_add(MEMORY);
        Self { rest: bytes, memory, version }
    }

    pub fn version(&self) -> u32 {
        self.version
    }

    /// Whether the snapshot has the format `SINCE` or a later one.
    pub fn has_format<const SINCE: u32>(&self) -> bool {
        const { assert!(SINCE <= VERSION, "what is new in a format needs that format's version") };
        self.version >= SINCE
    }

    /// The state has hundreds of fields, so inlining this would make much code.
    #[inline(never)]
    pub fn read<T: Saved>(&mut self) -> Option<T> {
        T::load(self)
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    #[inline]
    pub fn byte(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    /// A number of seven bits a byte, lowest first. The top bit says that more follow.
    #[inline]
    pub fn number(&mut self) -> Option<u64> {
        let mut number = 0;
        for shift in (0..u64::BITS).step_by(7) {
            let byte = self.byte()?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    /// A length, and that many bytes.
    #[inline]
    pub fn bytes(&mut self) -> Option<&'a [u8]> {
        let len = usize::load(self)?;
        self.rest.split_off(..len)
    }

    /// The length of a list of `T`, if the input can hold that many and memory may be spent on
    /// them.
    pub fn count<T>(&mut self) -> Option<usize> {
        let count: usize = self.read().filter(|&count| count <= self.rest.len())?;
        self.memory = self.memory.checked_sub(count.checked_mul(size_of::<T>())?)?;
        Some(count)
    }
}
