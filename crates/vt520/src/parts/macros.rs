//! The macros that the host has defined, and those that are being played.

use alloc::sync::Arc;
use alloc::vec::Vec;

use litemap::LiteMap;

use crate::limits;
use crate::parts::budget::Budget;
use crate::parts::page::Page;
use crate::parts::setup::{Reset, Setup};
use crate::saving::saved;
use crate::syntax::Sequence;
use crate::text::{from_hex, number, split};

#[derive(Clone, Debug, Default)]
pub(crate) struct Macros {
    defined: LiteMap<u16, Arc<[u8]>>,
    playing: Playing,
}

impl Macros {
    /// A macro that resets the terminal plays on.
    pub fn reset(&mut self, reset: Reset) {
        let Self { defined, playing: _ } = self;
        if reset == Reset::Hard {
            *defined = LiteMap::new();
        }
    }

    pub fn defined(&self) -> impl Iterator<Item = (u16, &[u8])> {
        self.defined.iter().map(|(&id, body)| (id, &**body))
    }

    #[inline]
    pub fn is_playing(&self) -> bool {
        !self.playing.is_empty()
    }

    pub fn playing_mut(&mut self) -> &mut Playing {
        &mut self.playing
    }

    /// DECINVM.
    pub fn invoke_macro(&mut self, id: u16, setup: &Setup, page: &mut Page, budget: &mut Budget) {
        page.forget_lost_pictures(setup);
        let (size, placements_cost) = (page.screens().size, page.largest_placements_cost());
        if let Some(body) = self.defined.get(&id) {
            let pay = || budget.spend_on_macro(body, size, placements_cost);
            self.playing.call(body, pay);
        }
    }

    /// DECDMAC. A macro cannot define one. The old definition goes even if the new one is refused.
    pub fn define_macro(&mut self, s: &Sequence, data: &[u8]) {
        let (id, delete, encoding) = (s.get(0), s.get(1), s.get(2));
        if usize::from(id) >= limits::MACROS
            || delete > 1
            || encoding > 1
            || !self.playing.is_empty()
        {
            return;
        }
        self.defined.retain(|&other, _| other != id && delete == 0);
        let room = self.free_bytes();
        let body = if encoding == 1 { expand_hex(data, room) } else { Some(data.into()) };
        if let Some(body) = body.filter(|body| !body.is_empty() && body.len() <= room) {
            self.defined.insert(id, body.into());
        }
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

/// Reads hex pairs, where `!count;pairs;` repeats some. It gives up beyond `room` bytes.
///
/// A VT520 skips a semicolon that belongs to no repeat, where a VT420 refuses the macro.
fn expand_hex(data: &[u8], room: usize) -> Option<Vec<u8>> {
    let from_hex = |digits: &[u8]| {
        from_hex(&digits.iter().copied().filter(|&byte| byte != b';').collect::<Vec<u8>>())
    };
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
    fn is_empty(&self) -> bool {
        self.calls.is_empty()
    }

    /// Starts a macro, if it is not too long and `pay` can take its cost from the budget. Whether
    /// it is too deep is for [`Self::advance`] to say, which knows if the caller has more to play.
    fn call(&mut self, body: &Arc<[u8]>, pay: impl FnOnce() -> bool) {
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
        debug_assert!(*read <= body.len(), "a step reads only one macro");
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
