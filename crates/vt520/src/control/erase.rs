//! Erasing, and protecting cells from it. The margins do not limit any of these.

use core::ops::Range;

use arrayvec::ArrayVec;

use crate::geometry::{Position, Rect};
use crate::grid::{Mark, Row, ScreenId};
use crate::limits;
use crate::state::Emulator;
use crate::style::{Attributes, Style};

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
        let at = self.at();
        match part {
            FROM_CURSOR => self.erase_rest_of_row(at.col, kind).was_erased_in_place = true,
            TO_CURSOR => self.erase_in_row(0..at.col + 1, kind),
            WHOLE => _ = self.erase_rest_of_row(0, kind),
            _ => {}
        }
    }

    /// Erases the cursor's row from `col` on. The shell's marks in that text go with it.
    #[inline(always)]
    fn erase_rest_of_row(&mut self, col: usize, kind: Erase) -> &mut Row {
        self.erase_in_row(col..self.screens.size.cols, kind);
        let row = self.screens.active.row_mut(self.cursor.caret.at().row);
        row.drop_marks_after(col);
        row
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
        // From the top left corner of a screen with text, erasing to the end is clearing it.
        let clears_screen =
            part == WHOLE || (at == Position::default() && !self.screens.active.row(0).is_blank());
        // A shell that draws its prompt again in the top row is not clearing the screen.
        let top = self.screens.active.top_line();
        let is_redraw =
            part != WHOLE && self.shell.prompt.is_some_and(|prompt| prompt.first == top);
        if clears_screen && part != TO_CURSOR && kind == Erase::Ordinary && !is_redraw {
            self.save_screen();
        }
        self.erase_in_line(part, kind);
        if kind == Erase::Selective || self.has_guarded_cells {
            let area = Rect::of(self.screens.active.size());
            self.erase(Rect { top: whole_rows.start, bottom: whole_rows.end, ..area }, kind);
        } else if part == FROM_CURSOR && at.col == 0 {
            self.erase_for_prompt(clears_screen);
        } else {
            self.screens.active.clear(whole_rows, self.blank());
        }
        if part == WHOLE {
            if kind == Erase::Ordinary {
                self.screens.active.clear_placements();
            }
            self.note_cleared_screen();
        }
    }

    /// Scrolls what the first page shows into the history, if the embedder wants that.
    fn save_screen(&mut self) {
        let is_main = self.screens.active_id() == ScreenId::MAIN;
        if self.config.preferences.clear_saves_screen && is_main && !self.has_guarded_cells {
            let screen = &mut self.screens.active;
            let rows = screen.size().rows;
            (0..screen.shown_rows()).for_each(|_| screen.scroll_into_history(rows, Style::PLAIN));
            screen.history.end_line();
        }
    }

    /// Erases from the start of the cursor's row down, as zsh does before it draws a prompt. The
    /// shell has already marked that place, so the marks there stay unless this `clears_screen`.
    fn erase_for_prompt(&mut self, clears_screen: bool) {
        let (row, blank) = (self.at().row, self.blank());
        let screen = &mut self.screens.active;
        let marks: ArrayVec<Mark, { limits::ROW_MARKS }> =
            screen.row(row).marks().iter().copied().collect();
        screen.clear(row..screen.size().rows, blank);
        let content = screen.row_mut(row);
        marks.into_iter().filter(|_| !clears_screen).for_each(|mark| content.add_mark(mark));
        content.was_erased_in_place = true;
        self.note_erased_below();
    }

    /// During a pending wrap the cursor is on the last column, so that is erased too.
    #[inline]
    fn erase_in_row(&mut self, cols: Range<usize>, kind: Erase) {
        self.cursor.caret.cancel_wrap();
        self.erase_part(self.at().row, cols, kind);
    }

    pub fn erase(&mut self, area: Rect, kind: Erase) {
        area.rows().for_each(|row| self.erase_part(row, area.cols(), kind));
    }

    /// Erasing the end of a row ends its line there, and erasing all of it ends the line above too.
    #[inline]
    fn erase_part(&mut self, row: usize, cols: Range<usize>, kind: Erase) {
        let (blank, width) = (self.blank(), self.screens.active.row_cols(row));
        let cols = cols.start..cols.end.min(width);
        if cols.is_empty() {
            return;
        }
        let ends_line = kind == Erase::Ordinary && cols.end == width;
        if ends_line && cols.start == 0 && !self.editor_is_forcing_wrap(row) {
            self.screens.active.end_line_above(row);
        }
        let is_xterm = self.is_xterm();
        let content = self.screens.active.overwrite(row, cols.clone());
        if ends_line {
            content.end_line();
        }
        match kind {
            Erase::Ordinary if !self.has_guarded_cells => content.erase(cols, blank),
            Erase::Ordinary => content.erase_except(cols, Some(blank), Attributes::GUARDED),
            Erase::Selective if is_xterm => content.erase_except(cols, None, Attributes::PROTECTED),
            Erase::Selective => content.replace_with_spaces(cols),
        }
    }

    /// ECH.
    pub fn erase_characters(&mut self, count: usize) {
        self.erase_in_row(self.at().col..self.at().col + count, Erase::Ordinary);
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
