//! The host's side: its bytes, and the replies to it.

use alloc::vec::Vec;

use vt520::Terminal;

use crate::give::object;
use crate::{Answer, take};

pub fn feed(term: &mut Terminal) {
    term.feed(&take::bytes());
}

pub fn feed_until_stop(term: &mut Terminal) {
    let fed = term.feed_until_stop(&take::bytes());
    object! { taken: fed.taken, stop: fed.stop }
}

pub fn feed_local(term: &mut Terminal) {
    term.feed_local(&take::bytes());
}

pub fn send_reply(term: &mut Terminal) {
    term.send_reply(&take::bytes());
}

pub fn take_replies(term: &mut Terminal) -> Vec<u8> {
    term.take_replies()
}

pub fn watch(term: &mut Terminal) -> Answer {
    term.watch(take::text().parse()?, take::flag());
    Ok(())
}

pub fn drop_sequence(term: &mut Terminal) -> bool {
    term.drop_sequence()
}
