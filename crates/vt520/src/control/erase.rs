//! Erasing, and protecting cells from it. The margins do not limit any of these.

use core::ops::Range;

use crate::emulator::Emulator;
use crate::grid::{Rect, ScreenId};
use crate::style::Attributes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Erase {
    /// Spares the cells that SPA guards.
    Ordinary,
    /// Spares the cells that DECSCA protects, and leaves every cell its style.
    Selective,
}

impl Emulator {
    /// EL and DECSEL.
    #[inline]
    pub fn erase_in_line(&mut self, part: u16, kind: Erase) {
        let (at, cols) = (self.at(), self.screens.size.cols);
        match part {
            0 => self.erase_in_row(at.col..cols, kind),
            1 => self.erase_in_row(0..at.col + 1, kind),
            2 => self.erase_in_row(0..cols, kind),
            _ => {}
        }
    }

    /// ED and DECSED. A row that ED erases completely becomes single width.
    pub fn erase_in_display(&mut self, part: u16, kind: Erase) {
        let (at, rows) = (self.at(), self.screens.active.size().rows);
        let is_last_col = at.col + 1 == self.screens.active.row_cols(at.row);
        let whole_rows = match part {
            0 => at.row + usize::from(at.col > 0)..rows,
            1 => 0..at.row + usize::from(is_last_col),
            2 => 0..rows,
            3 if self.is_xterm() => return self.screens.get_mut(ScreenId::MAIN).clear_history(),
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
        self.cursor.caret.wrap_pending = false;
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

    /// DECSCA.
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
