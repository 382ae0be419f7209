//! Tab stops.

use super::{Page, Tabs};
use crate::geometry::Position;
use crate::limits;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::text::{fields, number};

impl Page {
    /// HT. It leaves a pending wrap pending, as a VT420 does, unless mode 41 is set.
    #[inline(never)]
    pub fn tab(&mut self, setup: &Setup) {
        if self.cursor.caret.is_wrap_pending() || setup.config().preferences.copies_tabs {
            return self.tab_with_care(setup);
        }
        self.tab_forward(1);
    }

    /// The rare cases of HT: it may wrap first, or have to note its gap for copying.
    #[inline(never)]
    fn tab_with_care(&mut self, setup: &Setup) {
        if self.cursor.caret.is_wrap_pending()
            && setup.is(Mode::TabWraps)
            && setup.is(Mode::Autowrap)
        {
            self.next_line(setup);
        }
        let from = self.at();
        self.tab_forward(1);
        if setup.config().preferences.copies_tabs {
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
    pub fn tab_back(&mut self, count: usize, setup: &Setup) {
        let (at, first) = (self.at(), self.origin_area(setup).left);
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

    /// Takes back a list of columns from a report, unless it is not well formed.
    pub fn restore_tab_stops(&mut self, data: &[u8], separator: u8) {
        if fields(data, separator).all(|stop| number(stop).is_some()) {
            self.tabs.clear();
            let stops = fields(data, separator).filter_map(|stop| number(stop)?.checked_sub(1));
            stops.for_each(|col| self.tabs.set(col.into(), true));
        }
    }

    /// DECST8C. The manual gives it the parameter 5. A VT520 takes any, and xterm also takes none.
    pub fn reset_tabs(&mut self, parameter: u16, setup: &Setup) {
        if matches!(parameter, 0 | 5) || !setup.is_xterm() {
            self.tabs = Tabs::default();
        }
    }
}
