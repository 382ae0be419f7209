//! The flags of the kitty keyboard protocol, and their stack.

use arrayvec::ArrayVec;

use crate::limits;
use crate::saving::saved;

/// The flags in force, and those that were pushed before them.
#[derive(Clone, Debug, Default)]
pub(crate) struct KittyFlags {
    current: u8,
    earlier: ArrayVec<u8, { limits::KEYBOARD_STACK }>,
}

impl KittyFlags {
    pub fn current(&self) -> u8 {
        self.current
    }

    /// The flags from the bottom of the stack up. The last are those in force.
    pub fn all(&self) -> impl Iterator<Item = u8> {
        self.earlier.iter().copied().chain([self.current])
    }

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

saved! {
    KittyFlags { current, earlier }
    check |flags| flags.earlier.iter().chain([&flags.current]).all(|&flags| flags <= 0x1f)
}
