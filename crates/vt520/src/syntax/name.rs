//! What a sequence or a string is called, apart from its parameters and its data.

use core::fmt::{self, Write};

use arrayvec::ArrayVec;

use super::{Sequence, Token};
use crate::saving::saved;
use crate::text::split;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Escape,
    Csi,
    Dcs,
    Osc,
    Apc,
}

const KINDS: [(Kind, &str); 5] = [
    (Kind::Escape, "ESC"),
    (Kind::Csi, "CSI"),
    (Kind::Dcs, "DCS"),
    (Kind::Osc, "OSC"),
    (Kind::Apc, "APC"),
];

/// The longest name is the number of an OSC.
type Bytes = ArrayVec<u8, 10>;

/// A sequence or a string to [watch](crate::Terminal::watch).
///
/// It parses from, and displays as, the introducer and then what tells the function, with a space
/// after each part. `SP` stands for the character space.
///
/// | Name | Means |
/// | --- | --- |
/// | `CSI J`, `CSI ? h`, `CSI SP q`, `DCS $ q` | any prefix, any intermediate, and the final |
/// | `ESC 7`, `ESC ( B` | up to two intermediates, and the final |
/// | `OSC 52` | the number |
/// | `APC G` | the first character |
/// | `CSI`, `ESC`, `DCS`, `OSC`, `APC` | all of that kind |
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SequenceName {
    kind: Kind,
    bytes: Bytes,
}

impl SequenceName {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let mut words = text.split_ascii_whitespace();
        let introducer = words.next()?;
        let kind = KINDS.into_iter().find(|&(_, name)| name == introducer)?.0;
        let mut bytes = Bytes::new();
        for word in words {
            bytes.try_extend_from_slice(if word == "SP" { b" " } else { word.as_bytes() }).ok()?;
        }
        if kind == Kind::Osc && !bytes.is_empty() {
            bytes = number(&bytes)?;
        }
        Some(Self { kind, bytes }).filter(Self::is_possible)
    }

    fn is_possible(&self) -> bool {
        let mut bytes = &self.bytes[..];
        if let (Kind::Csi | Kind::Dcs, [b'<'..=b'?', rest @ ..]) = (self.kind, bytes) {
            bytes = if rest.is_empty() { return false } else { rest };
        }
        match (self.kind, bytes) {
            (_, []) | (Kind::Apc, [b' '..=b'~']) => true,
            (Kind::Csi | Kind::Dcs, [b'@'..=b'~'] | [b' '..=b'/', b'@'..=b'~']) => true,
            (Kind::Escape, [intermediates @ .., b'0'..=b'~']) => {
                intermediates.len() <= 2 && intermediates.iter().all(|it| matches!(it, b' '..=b'/'))
            }
            (Kind::Osc, digits) => digits.iter().all(u8::is_ascii_digit),
            _ => false,
        }
    }

    /// The name of a token, and its data. One whose name cannot be written has only its kind, and
    /// all the rest as its data.
    pub(crate) fn of(token: Token<'_>) -> Option<(Self, &[u8])> {
        let of_head = |s: &Sequence| {
            Some([s.prefix, s.intermediate, s.last].into_iter().filter(|&it| it != 0).collect())
        };
        let (kind, bytes, data, whole): (_, Option<Bytes>, &[u8], &[u8]) = match token {
            Token::Escape(bytes) => (Kind::Escape, bytes.try_into().ok(), &[], bytes),
            Token::Csi(head) => (Kind::Csi, of_head(head), &[], &[]),
            Token::Dcs { head, whole, start } => (Kind::Dcs, of_head(head), &whole[start..], whole),
            Token::Osc { body, .. } => {
                let (digits, data) = split(body, b';');
                (Kind::Osc, number(digits), data, body)
            }
            Token::Apc(body) => {
                let (first, data) = body.split_at(body.len().min(1));
                (Kind::Apc, first.try_into().ok(), data, body)
            }
            _ => return None,
        };
        let named = bytes.map(|bytes| Self { kind, bytes }).filter(Self::is_possible);
        Some(named.map_or((Self { kind, bytes: Bytes::new() }, whole), |name| (name, data)))
    }

    /// Whether `other` is this, or is of the kind that this stands for.
    pub(crate) fn covers(&self, other: &Self) -> bool {
        self.kind == other.kind && (self.bytes.is_empty() || self.bytes == other.bytes)
    }
}

/// The digits of a number, without zeros before them.
fn number(mut digits: &[u8]) -> Option<Bytes> {
    while let [b'0', rest @ ..] = digits
        && !rest.is_empty()
    {
        digits = rest;
    }
    digits.try_into().ok().filter(|_| !digits.is_empty())
}

impl fmt::Display for SequenceName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(KINDS[self.kind as usize].1)?;
        for (index, &byte) in self.bytes.iter().enumerate() {
            if index == 0 || self.kind != Kind::Osc {
                f.write_char(' ')?;
            }
            if byte == b' ' { f.write_str("SP") } else { f.write_char(byte.into()) }?;
        }
        Ok(())
    }
}

saved!(Kind: 0 => Escape, 1 => Csi, 2 => Dcs, 3 => Osc, 4 => Apc);
saved!(SequenceName { kind, bytes } check |name| name.is_possible());
