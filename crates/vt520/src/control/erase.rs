//! Erasing, and protecting cells from it. The margins do not limit any of these.

use core::ops::Range;

use crate::geometry::Rect;
use crate::grid::ScreenId;
use crate::state::Emulator;
use crate::style::Attributes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Erase {
    /// Spares the cells that SPA guards.
    Ordinary,
    /// Spares the cells that DECSCA protects, and leaves every cell its style.
    Selective,
}

// The parts that EL and ED erase.
pub(crate) const FROM_CURSOR: u16 = 0;
const TO_CURSOR: u16 = 1;
const WHOLE: u16 = 2;
/// xterm added this one to ED.
const HISTORY: u16 = 3;

impl Emulator {
    /// EL and DECSEL.
    #[inline]
    pub fn erase_in_line(&mut self, part: u16, kind: Erase) {
        let (at, cols) = (self.at(), self.screens.size.cols);
        match part {
            FROM_CURSOR => self.erase_in_row(at.col..cols, kind),
            TO_CURSOR => self.erase_in_row(0..at.col + 1, kind),
            WHOLE => self.erase_in_row(0..cols, kind),
            _ => {}
        }
    }

    /// ED and DECSED. A row that ED erases completely becomes single width.
    pub fn erase_in_display(&mut self, part: u16, kind: Erase) {
        let (at, rows) = (self.at(), self.screens.active.size().rows);
        let is_last_col = at.col + 1 == self.screens.active.row_cols(at.row);
        let whole_rows = match part {
            FROM_CURSOR => at.row + usize::from(at.col > 0)..rows,
            TO_CURSOR => 0..at.row + usize::from(is_last_col),
            WHOLE => 0..rows,
            HISTORY if self.is_xterm() => {
                return self.screens.get_mut(ScreenId::MAIN).clear_history();
            }
            _ => return,
        };
        self.erase_in_line(part, kind);
        if kind == Erase::Ordinary && !self.has_guarded_cells {
            self.screens.active.clear(whole_rows, self.blank());
        } else {
            let area = Rect::of(self.screens.active.size());
            self.erase(Rect { top: whole_rows.start, bottom: whole_rows.end, ..area }, kind);
        }
    }

    /// ECH.
    pub fn erase_characters(&mut self, count: usize) {
        self.erase_in_row(self.at().col..self.at().col + count, Erase::Ordinary);
    }

    /// During a pending wrap the cursor is on the last column, so that is erased too.
    #[inline]
    fn erase_in_row(&mut self, cols: Range<usize>, kind: Erase) {
        let row = self.at().row;
        self.cursor.caret.cancel_wrap();
        if kind == Erase::Ordinary && cols.end >= self.screens.active.row_cols(row) {
            self.screens.active.end_line(row);
        }
        self.erase(Rect::in_row(row, cols), kind);
    }

    #[inline]
    pub fn erase(&mut self, area: Rect, kind: Erase) {
        let (blank, guarded) = (self.blank(), self.has_guarded_cells);
        self.screens.active.edit(area, |row, cols| match kind {
            Erase::Ordinary if !guarded => row.erase(cols, blank),
            Erase::Ordinary => row.erase_except(cols, Some(blank), Attributes::GUARDED),
            Erase::Selective => row.erase_except(cols, None, Attributes::PROTECTED),
        });
    }

    /// DECSCA: 1 protects the text that follows, and 0 or 2 does not.
    pub fn select_protection(&mut self, protection: u16) {
        if protection <= 2 {
            self.cursor.pen.switch(Attributes::PROTECTED, protection == 1);
        }
    }

    /// SPA and EPA (ECMA-48).
    pub fn guard_area(&mut self, start: bool) {
        self.has_guarded_cells |= start;
        self.cursor.pen.switch(Attributes::GUARDED, start);
    }
}
