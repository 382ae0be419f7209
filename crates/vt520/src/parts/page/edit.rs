//! Inserting and deleting characters, lines and columns.

use super::Page;
use super::scroll::Shift;
use crate::geometry::Rect;
use crate::grid::Row;
use crate::parts::setup::Setup;

impl Page {
    /// ICH. A VT520 leaves a pending wrap pending, where a VT420 and xterm end it.
    pub fn insert_blanks(&mut self, count: usize, setup: &Setup) {
        let before = self.cursor.caret;
        self.insert_characters(count, setup);
        if !setup.is_xterm() {
            self.cursor.caret = before;
        }
    }

    /// Makes room at the cursor, for ICH or IRM. Outside the side margins it does nothing (STD
    /// 070).
    pub fn insert_characters(&mut self, count: usize, setup: &Setup) {
        self.cursor.caret.cancel_wrap();
        self.shift_characters(count, Row::shift_right, setup);
    }

    /// DCH. Outside the side margins it does nothing (STD 070).
    pub fn delete_characters(&mut self, count: usize, setup: &Setup) {
        self.shift_characters(count, Row::shift_left, setup);
    }

    #[inline(always)]
    fn shift_characters(&mut self, count: usize, shift: Shift, setup: &Setup) {
        let (at, blank) = (self.at(), self.blank(setup));
        if self.margins.cols().contains(&at.col) {
            self.cursor.caret.cancel_wrap();
            let cols = at.col..self.right_edge();
            shift(self.screens.active.overwrite(at.row, cols.clone()), cols, count, blank);
        }
    }

    /// IL: inserts blank lines at the cursor. Outside the margins it does nothing.
    pub fn insert_lines(&mut self, count: usize, setup: &Setup) {
        if let Some(area) = self.lines_from_cursor() {
            self.screens.active.insert_rows(area, count, self.blank(setup));
            self.place(area.top, area.left);
        }
    }

    /// DL: deletes lines at the cursor. They do not enter the history.
    pub fn delete_lines(&mut self, count: usize, setup: &Setup) {
        if let Some(area) = self.lines_from_cursor() {
            self.screens.active.delete_rows(area, count, self.blank(setup));
            self.place(area.top, area.left);
        }
    }

    fn lines_from_cursor(&self) -> Option<Rect> {
        self.margins.contains(self.at()).then(|| Rect { top: self.at().row, ..self.margins })
    }

    /// DECIC: inserts blank columns at the cursor. Outside the margins it does nothing (STD 070).
    pub fn insert_columns(&mut self, count: usize, setup: &Setup) {
        self.shift_columns(self.at().col, count, Row::shift_right, setup);
    }

    /// DECDC: deletes columns at the cursor. Outside the margins it does nothing (STD 070).
    pub fn delete_columns(&mut self, count: usize, setup: &Setup) {
        self.shift_columns(self.at().col, count, Row::shift_left, setup);
    }
}
