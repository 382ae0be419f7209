//! The sequences of VT52 mode, which vte cannot read.

use core::mem;

use super::{CAN, DEL, ESC, SUB, Token};
use crate::saving::saved;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Vt52 {
    #[default]
    Ground,
    Escape,
    /// After `ESC Y`.
    Row,
    /// After `ESC Y` and this row.
    Column(usize),
}

impl Vt52 {
    /// Parses `text`, which is one character.
    pub fn push<'a>(&mut self, text: &'a [char]) -> Option<Token<'a>> {
        let byte = u8::try_from(text[0]).unwrap_or(u8::MAX);
        // A position is sent as a character, with the space for the first row or column.
        let position = || usize::from(byte - b' ');
        match (mem::take(self), byte) {
            (_, ESC) => *self = Self::Escape,
            (_, CAN | SUB | 0x80..0xa0) => {}
            (state, DEL) => *self = state,
            (state, ..b' ') => {
                *self = state;
                return Some(Token::Control(byte));
            }
            (Self::Ground, _) => return Some(Token::Text(text)),
            (Self::Escape, b'Y') => *self = Self::Row,
            (Self::Escape, _) => return Some(Token::Vt52(byte)),
            (Self::Row, _) => *self = Self::Column(position()),
            (Self::Column(row), _) => return Some(Token::Vt52Move { row, col: position() }),
        }
        None
    }
}

saved!(Vt52: 0 => Ground, 1 => Escape, 2 => Row, 3 => Column(row));
