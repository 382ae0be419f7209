//! The sequences that the embedder watches. The feed stops before one of them acts.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::event::{Event, Events};
use crate::saving::saved;
use crate::syntax::{Sequence, SequenceName, Terminator, Token};

#[derive(Clone, Debug, Default)]
pub(crate) struct Watcher {
    names: Vec<SequenceName>,
    /// The embedder has been told of this, and it acts when the feed goes on.
    held: Option<Box<Held>>,
}

/// A token that outlives the bytes that it was read from.
#[derive(Clone, Debug)]
pub(super) enum Held {
    Escape(Vec<u8>),
    Csi(Sequence),
    /// With all that follows the introducer, and where the data start in that.
    Dcs(Sequence, Vec<u8>, usize),
    Osc(Vec<u8>, Terminator),
    Apc(Vec<u8>),
}

impl Watcher {
    pub fn set(&mut self, name: SequenceName, on: bool) {
        self.names.retain(|own| *own != name);
        self.names.extend(on.then_some(name));
    }

    #[inline]
    pub(super) fn is_active(&self) -> bool {
        !self.names.is_empty() || self.is_holding()
    }

    #[inline]
    pub(super) fn is_holding(&self) -> bool {
        self.held.is_some()
    }

    pub(super) fn take_held(&mut self) -> Option<Box<Held>> {
        self.held.take()
    }

    pub fn drop_held(&mut self) -> bool {
        self.take_held().is_some()
    }

    /// Gives the token back, unless it is watched.
    #[inline(never)]
    pub(super) fn sift<'a>(&mut self, token: Token<'a>, events: &mut Events) -> Option<Token<'a>> {
        let is_watched = |(name, _): &(_, _)| self.names.iter().any(|own| own.covers(name));
        let Some((name, data)) = SequenceName::of(token).filter(is_watched) else {
            return Some(token);
        };
        let (held, head) = match token {
            Token::Escape(bytes) => (Held::Escape(bytes.into()), None),
            Token::Csi(head) => (Held::Csi(head.tidied()), Some(head)),
            Token::Dcs { head, whole, start } => {
                (Held::Dcs(head.tidied(), whole.into(), start), Some(head))
            }
            Token::Osc { body, end } => (Held::Osc(body.into(), end), None),
            Token::Apc(body) => (Held::Apc(body.into()), None),
            _ => return Some(token),
        };
        let parameters = head.map_or(Vec::new(), Sequence::groups);
        events.push(Event::Sequence { name, parameters, data: data.into() });
        self.held = Some(Box::new(held));
        None
    }
}

impl Held {
    pub fn token(&self) -> Token<'_> {
        match self {
            Self::Escape(bytes) => Token::Escape(bytes),
            Self::Csi(head) => Token::Csi(head),
            Self::Dcs(head, whole, start) => Token::Dcs { head, whole, start: *start },
            Self::Osc(body, end) => Token::Osc { body, end: *end },
            Self::Apc(body) => Token::Apc(body),
        }
    }
}

saved! { Held:
    0 => Escape(bytes), 1 => Csi(head), 2 => Dcs(head, whole, start), 3 => Osc(body, end),
    4 => Apc(body),
}

saved! {
    Watcher { held }
    // What to watch is the choice of whoever restores it.
    without { names: Vec::new() }
    check |watcher| match watcher.held.as_deref() {
        Some(Held::Dcs(_, whole, start)) => *start <= whole.len(),
        Some(Held::Escape(bytes)) => match bytes[..] {
            [ref intermediates @ .., b'0'..=b'~'] => {
                intermediates.iter().all(|byte| matches!(byte, b' '..=b'/'))
            }
            _ => false,
        },
        _ => true,
    }
}
