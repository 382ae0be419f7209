//! A control sequence, or the head of a device control string, taken apart.

use alloc::vec::Vec;

use crate::limits;
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Sequence {
    /// The private marker, or 0.
    pub prefix: u8,
    /// The intermediate, or 0.
    pub intermediate: u8,
    pub last: u8,
    /// The parameters and their sub-parameters, in one list. There is always at least one.
    pub values: [u16; limits::PARAMETERS],
    pub len: usize,
    /// A bit for each value that follows a colon.
    pub colons: u32,
    /// For each value, 0 only if it had no digits and so was omitted. It is a list and not a set of
    /// bits, because the fast lanes can then fill it in with one store.
    pub digits: [u8; limits::PARAMETERS],
}

impl Sequence {
    #[inline]
    pub fn all(&self) -> &[u16] {
        &self.values[..self.len]
    }

    /// A parameter, which is 0 if omitted.
    #[inline]
    pub fn get(&self, index: usize) -> u16 {
        if index < self.len { self.values[index] } else { 0 }
    }

    /// A parameter that counts something, for which 0 means 1.
    #[inline]
    pub fn count(&self, index: usize) -> usize {
        self.get(index).max(1).into()
    }

    /// A parameter that is a position from 1, as an index from 0.
    #[inline]
    pub fn index(&self, index: usize) -> usize {
        self.count(index) - 1
    }

    /// A parameter that is the last row or column of a range, for which 0 means no limit.
    pub fn end(&self, index: usize) -> usize {
        Some(self.get(index)).filter(|&end| end != 0).unwrap_or(u16::MAX).into()
    }

    /// A parameter, unless it was omitted.
    pub fn given(&self, index: usize) -> Option<u16> {
        (index < self.len && self.digits[index] != 0).then(|| self.values[index])
    }

    /// Whether it has no parameter at all.
    pub fn is_bare(&self) -> bool {
        self.len == 1 && self.given(0).is_none()
    }

    /// The parameters, each followed by its sub-parameters.
    pub fn groups(&self) -> Vec<Vec<u16>> {
        let starts = (0..self.len).filter(|index| self.colons >> index & 1 == 0);
        let group = |at: usize| self.all()[at..].iter().take(1 + self.sub_parameters(at));
        starts.map(|at| group(at).copied().collect()).collect()
    }

    /// A copy with nothing left over from earlier sequences, or from the way it was read.
    pub fn tidied(&self) -> Self {
        let values = core::array::from_fn(|index| self.get(index));
        let digits = core::array::from_fn(|index| self.given(index).is_some().into());
        Self { values, digits, ..*self }
    }

    /// How many sub-parameters follow the value at `index`.
    #[inline]
    pub fn sub_parameters(&self, index: usize) -> usize {
        (self.colons >> index >> 1).trailing_ones() as usize
    }
}

saved! {
    Sequence { prefix, intermediate, last, values, len, colons, digits }
    check |s| {
        (1..=limits::PARAMETERS).contains(&s.len)
            && s.colons & 1 == 0
            && u64::from(s.colons) >> s.len == 0
    }
}
