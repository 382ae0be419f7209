//! Tab stops.

use crate::emulator::Emulator;
use crate::{Mode, limits};

/// A bit for each column that a screen can have, so that stops outlast a resize.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Tabs([u8; limits::SIZE.cols.div_ceil(8)]);

impl Default for Tabs {
    /// Every eighth column, from the ninth.
    fn default() -> Self {
        Self(core::array::from_fn(|index| u8::from(index > 0)))
    }
}

impl Tabs {
    pub fn clear(&mut self) {
        self.0.fill(0);
    }

    pub fn has(&self, col: usize) -> bool {
        self.0[col / 8] >> (col % 8) & 1 != 0
    }

    pub fn set(&mut self, col: usize, on: bool) {
        if let Some(byte) = self.0.get_mut(col / 8) {
            *byte = *byte & !(1 << (col % 8)) | u8::from(on) << (col % 8);
        }
    }

    pub fn stops(&self, cols: usize) -> impl Iterator<Item = usize> + Clone {
        (0..cols).filter(|&col| self.has(col))
    }
}

impl Emulator {
    /// HT. It leaves a pending wrap pending, as a VT420 does, unless mode 41 is set.
    pub fn tab(&mut self) {
        if self.cursor.caret.wrap_pending && self.is(Mode::TabWraps) && self.is(Mode::Autowrap) {
            self.next_line();
        }
        self.tab_forward(1);
    }

    /// CHT. The last stop is the right margin.
    pub fn tab_forward(&mut self, count: usize) {
        let (at, last) = (self.at(), self.right_edge() - 1);
        let stop = (at.col + 1..last).filter(|&col| self.tabs.has(col)).nth(count - 1);
        self.cursor.caret.at.col = stop.unwrap_or(last);
    }

    /// CBT. As in xterm, the left margin stops it only under DECOM.
    pub fn tab_back(&mut self, count: usize) {
        let (at, first) = (self.at(), self.frame().left);
        let stop = (first..at.col).rev().filter(|&col| self.tabs.has(col)).nth(count - 1);
        self.place(at.row, stop.unwrap_or(first));
    }

    /// HTS.
    pub fn set_tab(&mut self) {
        self.tabs.set(self.cursor.caret.at.col, true);
    }

    /// TBC.
    pub fn clear_tabs(&mut self, which: u16) {
        match which {
            0 => self.tabs.set(self.cursor.caret.at.col, false),
            3 => self.tabs.clear(),
            _ => {}
        }
    }

    /// DECST8C.
    pub fn reset_tabs(&mut self) {
        self.tabs = Tabs::default();
    }
}
