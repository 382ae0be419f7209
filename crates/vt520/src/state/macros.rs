//! The macros that the host has defined, and those that are being played.

use alloc::sync::Arc;
use alloc::vec::Vec;

use litemap::LiteMap;

use crate::limits;
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Macros {
    pub defined: LiteMap<u16, Arc<[u8]>>,
    pub playing: Playing,
}

impl Macros {
    pub fn free_bytes(&self) -> usize {
        limits::MACRO_BYTES - self.defined.values().map(|body| body.len()).sum::<usize>()
    }

    /// DECCKSR: the negated sum of all their bytes.
    pub fn checksum(&self) -> u16 {
        let sum = |body: &Arc<[u8]>| body.iter().copied().map(u32::from).sum::<u32>();
        (self.defined.values().map(sum).sum::<u32>() as u16).wrapping_neg()
    }
}

/// The macros that are being played. The intake reads them before any more of the host's bytes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Playing {
    /// Each body, with how much of it has been read. The innermost call is the last.
    calls: Vec<(Arc<[u8]>, usize)>,
    /// How many bytes the outermost call has expanded to.
    expanded: usize,
}

impl Playing {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.calls.is_empty()
    }

    /// Starts a macro, if it is not too long and `pay` can take its cost from the budget. Whether
    /// it is too deep is for [`Self::advance`] to say, which knows if the caller has more to play.
    pub fn call(&mut self, body: &Arc<[u8]>, pay: impl FnOnce() -> bool) {
        self.expanded = if self.is_empty() { 0 } else { self.expanded }.saturating_add(body.len());
        if self.expanded <= limits::MACRO_EXPANSION && pay() {
            self.calls.push((Arc::clone(body), 0));
        }
    }

    /// The innermost call, of which there must be one: its depth from 0, its body, and how much of
    /// that has been read.
    pub fn innermost(&self) -> (usize, Arc<[u8]>, usize) {
        let depth = self.calls.len() - 1;
        let (body, read) = &self.calls[depth];
        (depth, Arc::clone(body), *read)
    }

    /// Notes that more bytes of the call at `depth` have been read and performed.
    ///
    /// A macro that ends by calling another gives its place to that one, as on a VT520. So a chain
    /// of macros may be longer than they may be nested.
    pub fn advance(&mut self, depth: usize, bytes: usize) {
        let (body, read) = &mut self.calls[depth];
        *read += bytes;
        if *read == body.len() {
            self.calls.remove(depth);
        }
        self.calls.truncate(limits::MACRO_DEPTH);
    }
}

saved! {
    Macros { defined, playing }
    check |Self { defined, .. }| {
        defined.iter().all(|(&id, body)| usize::from(id) < limits::MACROS && !body.is_empty())
            && defined.values().map(|body| body.len()).sum::<usize>() <= limits::MACRO_BYTES
    }
}

saved! {
    Playing { calls, expanded }
    check |Self { calls, .. }| {
        calls.len() <= limits::MACRO_DEPTH
            && calls.iter().all(|(body, read)| *read < body.len())
            && calls.iter().all(|(body, _)| body.len() <= limits::MACRO_BYTES)
    }
}
