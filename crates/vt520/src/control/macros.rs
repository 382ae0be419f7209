//! Macros: stored input that DECINVM plays back.

use alloc::vec::Vec;

use crate::limits;
use crate::state::Emulator;
use crate::syntax::Sequence;
use crate::text::{from_hex, number, split};

impl Emulator {
    /// DECINVM.
    pub fn invoke_macro(&mut self, id: u16) {
        self.forget_lost_pictures();
        let (page, placements_cost) = (self.screens.size, self.largest_placements_cost());
        if let Some(body) = self.macros.defined.get(&id) {
            let pay = || self.budget.spend_on_macro(body, page, placements_cost);
            self.macros.playing.call(body, pay);
        }
    }

    /// DECDMAC. A macro cannot define one. The old definition goes even if the new one is refused.
    pub fn define_macro(&mut self, s: &Sequence, data: &[u8]) {
        let (id, delete, encoding) = (s.get(0), s.get(1), s.get(2));
        if usize::from(id) >= limits::MACROS
            || delete > 1
            || encoding > 1
            || !self.macros.playing.is_empty()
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
