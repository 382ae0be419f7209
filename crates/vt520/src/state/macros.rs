//! The macros that the host has defined.

use alloc::collections::BTreeMap;
use alloc::sync::Arc;

use crate::limits;

#[derive(Clone, Debug, Default)]
pub(crate) struct Macros {
    pub defined: BTreeMap<u16, Arc<[u8]>>,
    /// The macro that the intake is to feed next.
    invoked: Option<Arc<[u8]>>,
}

impl Macros {
    /// DECINVM.
    pub fn invoke(&mut self, id: u16) {
        self.invoked = self.defined.get(&id).cloned();
    }

    #[inline]
    pub fn take_invoked(&mut self) -> Option<Arc<[u8]>> {
        self.invoked.take()
    }

    pub fn free_bytes(&self) -> usize {
        limits::MACRO_BYTES - self.defined.values().map(|body| body.len()).sum::<usize>()
    }

    /// DECCKSR: the negated sum of all their bytes.
    pub fn checksum(&self) -> u16 {
        let sum = |body: &Arc<[u8]>| body.iter().copied().map(u32::from).sum::<u32>();
        (self.defined.values().map(sum).sum::<u32>() as u16).wrapping_neg()
    }
}
