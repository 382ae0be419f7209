//! Inserting and deleting characters, lines and columns.

use super::scroll::Shift;
use crate::geometry::Rect;
use crate::grid::Row;
use crate::state::Emulator;

impl Emulator {
    /// ICH. A VT520 leaves a pending wrap pending, where a VT420 and xterm end it.
    pub fn insert_blanks(&mut self, count: usize) {
        let before = self.cursor.caret;
        self.insert_characters(count);
        if !self.is_xterm() {
            self.cursor.caret = before;
        }
    }

    /// Makes room at the cursor, for ICH or IRM. Outside the side margins it does nothing (STD
    /// 070).
    pub fn insert_characters(&mut self, count: usize) {
        self.cursor.caret.cancel_wrap();
        self.shift_characters(count, Row::shift_right);
    }

    /// DCH. Outside the side margins it does nothing (STD 070).
    pub fn delete_characters(&mut self, count: usize) {
        self.shift_characters(count, Row::shift_left);
    }

    fn shift_characters(&mut self, count: usize, shift: Shift) {
        let (at, blank) = (self.at(), self.blank());
        if self.margins.cols().contains(&at.col) {
            self.cursor.caret.cancel_wrap();
            let cols = at.col..self.right_edge();
            shift(self.screens.active.overwrite(at.row, cols.clone()), cols, count, blank);
        }
    }

    /// IL: inserts blank lines at the cursor. Outside the margins it does nothing.
    pub fn insert_lines(&mut self, count: usize) {
        if let Some(area) = self.lines_from_cursor() {
            self.screens.active.scroll_down(area, count, self.blank());
            self.place(area.top, area.left);
        }
    }

    /// DL: deletes lines at the cursor. They do not enter the history.
    pub fn delete_lines(&mut self, count: usize) {
        if let Some(area) = self.lines_from_cursor() {
            self.screens.active.scroll_up(area, count, self.blank());
            self.place(area.top, area.left);
        }
    }

    fn lines_from_cursor(&self) -> Option<Rect> {
        self.margins.contains(self.at()).then(|| Rect { top: self.at().row, ..self.margins })
    }

    /// DECIC: inserts blank columns at the cursor. Outside the margins it does nothing (STD 070).
    pub fn insert_columns(&mut self, count: usize) {
        self.shift_columns(self.at().col, count, Row::shift_right);
    }

    /// DECDC: deletes columns at the cursor. Outside the margins it does nothing (STD 070).
    pub fn delete_columns(&mut self, count: usize) {
        self.shift_columns(self.at().col, count, Row::shift_left);
    }
}
