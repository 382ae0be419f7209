//! Moving the cursor. Every movement ends a pending wrap.

use super::Page;
use crate::geometry::{Position, Rect};
use crate::mode::Mode;
use crate::parts::setup::Setup;

impl Page {
    /// Puts the cursor on a row of the page, as near to `col` as that row allows.
    #[inline]
    pub fn place(&mut self, row: usize, col: usize) {
        debug_assert!(row < self.screens.active.size().rows, "the row is on the page");
        let col = col.min(self.screens.active.row_cols(row) - 1);
        self.cursor.caret.move_to(Position { row, col });
    }

    /// Brings the cursor back onto the page after the page changed under it.
    pub fn keep_cursor_on_page(&mut self) {
        let (before, screen) = (self.at(), &self.screens.active);
        let row = before.row.min(screen.size().rows - 1);
        let col = before.col.min(screen.row_cols(row) - 1);
        self.cursor.caret.slide_to(Position { row, col });
        self.cursor.caret.cancel_wrap_unless(col == before.col);
    }

    /// A mode has changed what a full line means.
    pub fn cancel_pending_wrap(&mut self) {
        self.cursor.caret.cancel_wrap();
    }

    /// CUP and HVP.
    #[inline(always)]
    pub fn move_to(&mut self, row: usize, col: usize, setup: &Setup) {
        if setup.is(Mode::Origin) {
            let Rect { top, bottom, left, right } = self.margins;
            self.place((top + row).min(bottom - 1), (left + col).min(right - 1));
        } else {
            self.place(row.min(self.screens.active.size().rows - 1), col);
        }
    }

    /// CHA and HPA.
    pub fn move_to_col(&mut self, col: usize, setup: &Setup) {
        self.move_to(self.relative_position(setup).row, col, setup);
    }

    /// VPA.
    pub fn move_to_row(&mut self, row: usize, setup: &Setup) {
        self.move_to(row, self.relative_position(setup).col, setup);
    }

    /// HPR and VPR. Unlike CUF and CUD they stop at the margins only under DECOM.
    pub fn move_by(&mut self, rows: usize, cols: usize, setup: &Setup) {
        let from = self.relative_position(setup);
        self.move_to(from.row + rows, from.col + cols, setup);
    }

    /// VT52 `ESC Y`. If the row is below the screen, the cursor stays in the row where it is.
    pub fn vt52_move_to(&mut self, row: usize, col: usize) {
        self.place(if row < self.screens.size.rows { row } else { self.at().row }, col);
    }

    /// CUU. The top margin stops a cursor that is not above it.
    pub fn cursor_up(&mut self, count: usize) {
        let at = self.at();
        let top = if at.row >= self.margins.top { self.margins.top } else { 0 };
        self.place(at.row.saturating_sub(count).max(top), at.col);
    }

    /// CUD. The bottom margin stops a cursor that is not below it.
    #[inline]
    pub fn cursor_down(&mut self, count: usize) {
        let (at, margin) = (self.at(), self.margins.bottom);
        let bottom = if at.row < margin { margin } else { self.screens.active.size().rows };
        self.place((at.row + count).min(bottom - 1), at.col);
    }

    /// CUF.
    pub fn cursor_forward(&mut self, count: usize) {
        self.place(self.at().row, (self.at().col + count).min(self.right_edge() - 1));
    }

    /// CUB. With one of xterm's reverse wraps it goes on at the end of the row above: under mode
    /// 45 only if the cursor wrapped from there, and under mode 1045 always.
    pub fn cursor_back(&mut self, count: usize, setup: &Setup) {
        let wraps = setup.is(Mode::ReverseWrap) || setup.is(Mode::ReverseWrapAnyLine);
        if wraps && setup.is(Mode::Autowrap) {
            self.wrap_back(count - usize::from(self.cursor.caret.is_wrap_pending()), setup);
        } else {
            self.place(self.at().row, self.at().col.saturating_sub(count).max(self.left_edge()));
        }
    }

    #[cold]
    fn wrap_back(&mut self, mut count: usize, setup: &Setup) {
        let (left, margins) = (self.left_edge(), self.margins);
        debug_assert!(left < margins.right, "a round of the region has cells");
        let Position { mut row, mut col } = self.at();
        let any_line = setup.is(Mode::ReverseWrapAnyLine);
        // Going round the whole region changes nothing, so one round is the most that is needed.
        let round = margins.rows().len() * (margins.right - left);
        while count > col - left {
            count -= col - left + 1;
            row = match row.checked_sub(1) {
                _ if any_line && (row == margins.top || row == 0) => {
                    count %= round;
                    margins.bottom - 1
                }
                Some(above) if any_line || self.screens.active.row(above).cursor_wrapped => above,
                _ => return self.place(row, left),
            };
            col = margins.right - 1;
        }
        self.place(row, col - count);
    }

    /// BS.
    pub fn backspace(&mut self, setup: &Setup) {
        if setup.is(Mode::RightToLeft) {
            self.cursor_forward(1)
        } else {
            self.cursor_back(1, setup)
        }
    }

    /// CR. From right to left, a line starts at the right margin.
    #[inline(always)]
    pub fn carriage_return(&mut self, setup: &Setup) {
        if self.margins.left == 0 && !setup.is(Mode::RightToLeft) {
            self.cursor.caret.move_to(Position { col: 0, ..self.at() });
        } else {
            self.return_to_margin(setup);
        }
    }

    #[inline(never)]
    fn return_to_margin(&mut self, setup: &Setup) {
        let left = if setup.is(Mode::Origin) { self.margins.left } else { self.left_edge() };
        let col = if setup.is(Mode::RightToLeft) { self.right_edge() - 1 } else { left };
        self.place(self.at().row, col);
    }

    /// CNL.
    pub fn cursor_next_line(&mut self, count: usize, setup: &Setup) {
        self.cursor_down(count);
        self.carriage_return(setup);
    }

    /// CPL.
    pub fn cursor_previous_line(&mut self, count: usize, setup: &Setup) {
        self.cursor_up(count);
        self.carriage_return(setup);
    }

    /// The first column that the cursor can reach by moving left.
    #[inline]
    pub fn left_edge(&self) -> usize {
        if self.at().col >= self.margins.left { self.margins.left } else { 0 }
    }

    /// The column after the last that the cursor can reach by moving right.
    #[inline]
    pub fn right_edge(&self) -> usize {
        let (at, margin) = (self.at(), self.margins.right);
        let cols = self.screens.active.row_cols(at.row);
        if at.col < margin { margin.min(cols) } else { cols }
    }
}
