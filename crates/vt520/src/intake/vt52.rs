//! VT52 mode, whose sequences vte cannot read.

use core::mem;

use super::{CAN, ESC, SUB};
use crate::state::Emulator;

#[derive(Clone, Copy, Debug, Default)]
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
    pub fn step(&mut self, emulator: &mut Emulator, character: char) {
        let byte = u8::try_from(character).unwrap_or(u8::MAX);
        match (mem::take(self), byte) {
            (_, ESC) => *self = Self::Escape,
            (_, CAN | SUB | 0x80..=0x9f) => {}
            (state, 0x7f) => *self = state,
            (state, ..0x20) => {
                emulator.control(byte);
                *self = state;
            }
            (Self::Ground, _) => emulator.print(character),
            (Self::Escape, b'Y') => *self = Self::Row,
            (Self::Escape, _) => emulator.vt52_sequence(byte),
            (Self::Row, _) => *self = Self::Column((byte - 0x20).into()),
            (Self::Column(row), _) => emulator.vt52_move_to(row, (byte - 0x20).into()),
        }
    }
}
