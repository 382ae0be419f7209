//! The line to the host, and the bytes that wait to be sent on it: replies, and what the user
//! typed.
//!
//! A reply is built from the terminal's own state and numbers, never from bytes of the request.

mod wire;

pub(crate) use wire::{Introducer, Wire};

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::fmt::Display;
use core::mem;

use crate::config::Permission;
use crate::limits;
use crate::parts::setup::{Reset, Setup};
use crate::saving::saved;
use crate::syntax::{Encoding, Terminator};
use crate::text::from_hex;

#[derive(Clone, Debug)]
pub(crate) struct Host {
    wire: Wire,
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
    /// Whether the line is up, as far as the embedder has said.
    is_connected: bool,
    /// What DA3 reports.
    unit_id: [u8; 4],
    /// DSR 75 has been answered since power-on or RIS.
    has_reported_integrity: bool,
}

impl Host {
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
            is_connected: true,
            unit_id: [0; _],
            has_reported_integrity: false,
        }
    }

    /// Whatever waits to be sent outlasts a reset.
    pub fn reset(&mut self, reset: Reset) {
        let Self {
            wire,
            held,
            unit_id,
            has_reported_integrity,
            bytes: _,
            reply_bytes: _,
            full: _,
            dropped: _,
            reserved: _,
            tickets: _,
            is_connected: _,
        } = self;
        if reset == Reset::Hard {
            (wire.eight_bit, *held, *unit_id, *has_reported_integrity) = Default::default();
        }
    }

    #[inline]
    pub fn wire(&self) -> Wire {
        self.wire
    }

    /// S7C1T and S8C1T.
    pub fn use_8_bit_controls(&mut self, eight_bit: bool) {
        self.wire.eight_bit = eight_bit;
    }

    pub fn is_connected(&self) -> bool {
        self.is_connected
    }

    /// Notes that the line is up or down, and says whether it has just come up.
    pub fn connect(&mut self, connected: bool) -> bool {
        !mem::replace(&mut self.is_connected, connected) && connected
    }

    pub fn unit_id(&self) -> [u8; 4] {
        self.unit_id
    }

    /// DECSTUI: eight hex digits, which DA3 then reports.
    pub fn set_unit_id(&mut self, data: &[u8], setup: &Setup) {
        let id = from_hex(data).and_then(|id| id.try_into().ok());
        if let Some(id) = id.filter(|_| setup.may(Permission::ProgramKeys)) {
            self.unit_id = id;
        }
    }

    pub fn forget_unit_id(&mut self) {
        self.unit_id = [0; _];
    }

    /// Whether this is the first report of integrity since power-on or RIS.
    pub fn is_first_integrity_report(&mut self) -> bool {
        !mem::replace(&mut self.has_reported_integrity, true)
    }

    /// Takes what a snapshot of format 1 has apart from the rest.
    pub fn adopt(&mut self, is_connected: bool, unit_id: [u8; 4], has_reported_integrity: bool) {
        (self.is_connected, self.unit_id) = (is_connected, unit_id);
        self.has_reported_integrity = has_reported_integrity;
    }

    /// A snapshot has the encoding only once, in the set-up.
    pub fn adopt_encoding(&mut self, encoding: Encoding) {
        self.wire.encoding = encoding;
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
    Host {
        wire, bytes, reply_bytes, full, dropped, held, reserved, tickets,
        is_connected since 2, unit_id since 2, has_reported_integrity since 2,
    }
    check |Self { bytes, reserved, .. }| {
        let places = reserved.iter().map(|&(_, place)| place).chain([bytes.len()]);
        reserved.len() <= limits::CLIPBOARD_REQUESTS && places.is_sorted()
    }
}
