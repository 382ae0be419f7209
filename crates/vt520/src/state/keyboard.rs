//! The state of the keyboard.

use alloc::vec::Vec;

use arrayvec::ArrayVec;

use super::{Emulator, ProgrammedKeys};
use crate::config::Permission;
use crate::limits;
use crate::setting::Setting;

#[derive(Clone, Debug, Default)]
pub(crate) struct Keyboard {
    pub answerback: Vec<u8>,
    pub leds: u8,
    /// xterm's modifyOtherKeys, from 0 to 2.
    pub modify_other_keys: u8,
    /// The kitty flags of the main screen and of the alternate one.
    pub kitty: [KittyFlags; 2],
    pub programmed: ProgrammedKeys,
}

impl Keyboard {
    pub fn new(answerback: &[u8]) -> Self {
        Self { answerback: answerback.into(), ..Self::default() }
    }
}

/// The flags in force, and those that were pushed before them.
#[derive(Clone, Debug, Default)]
pub(crate) struct KittyFlags {
    current: u8,
    earlier: ArrayVec<u8, { limits::KEYBOARD_STACK }>,
}

impl KittyFlags {
    /// A full stack loses its oldest entry.
    pub fn push(&mut self, flags: u16) {
        if self.earlier.is_full() {
            self.earlier.remove(0);
        }
        self.earlier.push(self.current);
        self.change(flags, 1);
    }

    pub fn pop(&mut self, count: usize) {
        for _ in 0..count.min(self.earlier.len() + 1) {
            self.current = self.earlier.pop().unwrap_or(0);
        }
    }

    /// `how` is 1 to replace the flags, 2 to add to them and 3 to take from them.
    pub fn change(&mut self, flags: u16, how: u16) {
        let flags = flags as u8 & 0x1f;
        match how {
            0 | 1 => self.current = flags,
            2 => self.current |= flags,
            3 => self.current &= !flags,
            _ => {}
        }
    }
}

impl Emulator {
    /// Each of the two screens has its own flags.
    pub fn kitty_flags(&self) -> u8 {
        self.keyboard.kitty[usize::from(self.display.alternate)].current
    }

    pub fn kitty_flags_mut(&mut self) -> &mut KittyFlags {
        &mut self.keyboard.kitty[usize::from(self.display.alternate)]
    }

    pub fn may_program_keys(&self) -> bool {
        self.may(Permission::ProgramKeys) && !self.keyboard.programmed.locked
    }

    /// Whether DECKBD has chosen the layout of a PC, and not that of DEC's own keyboards.
    pub fn has_pc_keyboard(&self) -> bool {
        const PC_LAYOUT: u16 = 2;
        self.settings.value(Setting::Keyboard) == PC_LAYOUT
    }
}
