//! Macros: stored input that DECINVM plays back.

use alloc::collections::BTreeMap;
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::limits;
use crate::text::{from_hex, number, split};

#[derive(Clone, Debug, Default)]
pub(crate) struct Macros {
    defined: BTreeMap<u16, Arc<[u8]>>,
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

impl Emulator {
    /// DECDMAC. A macro cannot define one. The old definition goes even if the new one is refused.
    pub fn define_macro(&mut self, s: &Sequence, data: &[u8]) {
        let (id, delete, encoding) = (s.get(0), s.get(1), s.get(2));
        if usize::from(id) >= limits::MACROS || delete > 1 || encoding > 1 || self.budget.depth > 0
        {
            return;
        }
        self.macros.defined.retain(|&other, _| other != id && delete == 0);
        let room = self.macros.free_bytes();
        let body = if encoding == 1 { expand_hex(data, room) } else { Some(data.into()) };
        if let Some(body) = body.filter(|body| !body.is_empty() && body.len() <= room) {
            self.macros.defined.insert(id, body.into());
        }
    }
}

/// Reads hex pairs, where `!count;pairs;` repeats some. It gives up beyond `room` bytes.
fn expand_hex(data: &[u8], room: usize) -> Option<Vec<u8>> {
    let mut pieces = data.split(|&byte| byte == b'!');
    let mut body = from_hex(pieces.next()?)?;
    for piece in pieces {
        let (count, rest) = split(piece, b';');
        let (repeated, after) = split(rest, b';');
        let (count, repeated) = (usize::from(number(count)?.max(1)), from_hex(repeated)?);
        if body.len() + count.saturating_mul(repeated.len()) > room {
            return None;
        }
        body.extend(repeated.repeat(count));
        body.extend(from_hex(after)?);
    }
    Some(body)
}
