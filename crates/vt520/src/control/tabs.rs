//! Tab stops.

use crate::geometry::Position;
use crate::limits;
use crate::mode::Mode;
use crate::state::{Emulator, Tabs};

impl Emulator {
    /// HT. It leaves a pending wrap pending, as a VT420 does, unless mode 41 is set.
    #[inline(never)]
    pub fn tab(&mut self) {
        if self.cursor.caret.is_wrap_pending() || self.config.preferences.copies_tabs {
            return self.tab_with_care();
        }
        self.tab_forward(1);
    }

    /// The rare cases of HT: it may wrap first, or have to note its gap for copying.
    #[inline(never)]
    fn tab_with_care(&mut self) {
        if self.cursor.caret.is_wrap_pending() && self.is(Mode::TabWraps) && self.is(Mode::Autowrap)
        {
            self.next_line();
        }
        let from = self.at();
        self.tab_forward(1);
        if self.config.preferences.copies_tabs {
            let cols = from.col..self.at().col;
            self.screens.active.row_mut(from.row).note_tab(cols);
        }
    }

    /// CHT. The last stop is the right margin.
    #[inline(always)]
    pub fn tab_forward(&mut self, count: usize) {
        let (at, last) = (self.at(), self.right_edge() - 1);
        let col =
            (0..count.min(limits::SIZE.cols)).fold(at.col, |col, _| self.tabs.next(col, last));
        self.cursor.caret.slide_to(Position { col, ..at });
    }

    /// CBT. As in xterm, the left margin stops it only under DECOM.
    pub fn tab_back(&mut self, count: usize) {
        let (at, first) = (self.at(), self.origin_area().left);
        let stop = (first..at.col).rev().filter(|&col| self.tabs.has(col)).nth(count - 1);
        self.place(at.row, stop.unwrap_or(first));
    }

    /// HTS.
    pub fn set_tab(&mut self) {
        self.tabs.set(self.cursor.caret.at().col, true);
    }

    /// TBC: 0 clears the stop at the cursor, and 3 clears all.
    pub fn clear_tabs(&mut self, which: u16) {
        match which {
            0 => self.tabs.set(self.cursor.caret.at().col, false),
            3 => self.tabs.clear(),
            _ => {}
        }
    }

    /// DECST8C. The manual gives it the parameter 5. A VT520 takes any, and xterm also takes none.
    pub fn reset_tabs(&mut self, parameter: u16) {
        if matches!(parameter, 0 | 5) || !self.is_xterm() {
            self.tabs = Tabs::default();
        }
    }
}
