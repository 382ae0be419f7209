//! The bytes that wait to be sent to the host: replies, and what the user typed.
//!
//! A reply is built from the terminal's own state and numbers, never from bytes of the request.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::fmt::Display;
use core::mem;

use super::{Introducer, Wire};
use crate::limits;
use crate::saving::saved;
use crate::syntax::{Encoding, Terminator};

#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub wire: Wire,
    bytes: Vec<u8>,
    /// How many of the bytes are replies. The user's input is not limited.
    reply_bytes: usize,
    /// A reply found no room. All after it are dropped too, until the bytes are taken.
    full: bool,
    /// The embedder has not heard of that yet.
    dropped: bool,
    /// The host has sent XOFF.
    held: bool,
    /// The tickets of the replies that the embedder has yet to supply, and where each belongs.
    reserved: VecDeque<(u64, usize)>,
    tickets: u64,
}

impl Output {
    pub fn new(encoding: Encoding) -> Self {
        Self {
            wire: Wire { eight_bit: false, encoding },
            bytes: Vec::new(),
            reply_bytes: 0,
            full: false,
            dropped: false,
            held: false,
            reserved: VecDeque::new(),
            tickets: 0,
        }
    }

    pub fn after_reset(self) -> Self {
        Self { wire: Wire { eight_bit: false, ..self.wire }, held: false, ..self }
    }

    /// XOFF and XON.
    pub fn hold(&mut self, held: bool) {
        self.held = held;
    }

    pub fn take(&mut self) -> Vec<u8> {
        if self.held {
            return Vec::new();
        }
        (self.reply_bytes, self.full) = (0, false);
        self.reserved.iter_mut().for_each(|(_, place)| *place = 0);
        mem::take(&mut self.bytes)
    }

    /// Whether replies were dropped, and the embedder has yet to hear of it.
    pub fn has_dropped(&self) -> bool {
        self.dropped
    }

    /// Whether replies were dropped since this was last asked.
    pub fn take_dropped(&mut self) -> bool {
        mem::take(&mut self.dropped)
    }

    /// Whether a reply would be dropped, so that it need not be worked out.
    pub fn refuses(&mut self) -> bool {
        self.dropped |= self.full;
        self.full
    }

    pub fn input(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
    }

    pub fn csi(&mut self, body: impl Display) {
        self.reply(|wire, out| wire.sequence(out, Introducer::Csi, body));
    }

    pub fn dcs(&mut self, body: impl Display) {
        self.reply(|wire, out| wire.sequence(out, Introducer::Dcs, body));
    }

    pub fn apc(&mut self, body: impl Display) {
        self.reply(|wire, out| wire.sequence(out, Introducer::Apc, body));
    }

    pub fn osc(&mut self, body: impl Display, end: Terminator) {
        self.reply(|wire, out| wire.ending_in(out, Introducer::Osc, body, end));
    }

    pub fn raw_reply(&mut self, bytes: &[u8]) {
        self.reply(|_, out| out.extend_from_slice(bytes));
    }

    pub fn text_reply(&mut self, text: &str) {
        self.reply(|wire, out| wire.text(out, text));
    }

    /// Keeps a place for a reply that comes later, so that replies stay in order.
    pub fn reserve(&mut self) -> u64 {
        if self.reserved.len() == limits::CLIPBOARD_REQUESTS {
            self.reserved.pop_front();
        }
        self.tickets += 1;
        self.reserved.push_back((self.tickets, self.bytes.len()));
        self.tickets
    }

    /// Puts a reply in the place that was kept for it, if that is still kept.
    pub fn late_osc(&mut self, ticket: u64, body: impl Display, end: Terminator) {
        let Some(index) = self.reserved.iter().position(|&(own, _)| own == ticket) else { return };
        let Some((_, place)) = self.reserved.remove(index) else { return };
        let before = self.bytes.len();
        self.osc(body, end);
        let len = self.bytes.len() - before;
        self.bytes[place..].rotate_right(len);
        self.reserved.range_mut(index..).for_each(|(_, later)| *later += len);
    }

    fn reply(&mut self, write: impl FnOnce(Wire, &mut Vec<u8>)) {
        if self.refuses() {
            return;
        }
        let before = self.bytes.len();
        write(self.wire, &mut self.bytes);
        let total = self.reply_bytes + self.bytes.len() - before;
        if total <= limits::REPLY_BYTES {
            self.reply_bytes = total;
        } else {
            self.bytes.truncate(before);
            (self.full, self.dropped) = (true, true);
        }
    }
}

saved! {
    Output { wire, bytes, reply_bytes, full, dropped, held, reserved, tickets }
    check |Self { bytes, reserved, .. }| {
        let places = reserved.iter().map(|&(_, place)| place).chain([bytes.len()]);
        reserved.len() <= limits::CLIPBOARD_REQUESTS && places.is_sorted()
    }
}
