//! Erasing, and protecting cells from it. The margins do not limit any of these.
//!
//! `prompt` is the first line of the prompt at which a shell's line editor waits, if one does.

use core::ops::Range;

use arrayvec::ArrayVec;

use super::Page;
use crate::geometry::{Position, Rect};
use crate::grid::{Cell, Mark, Row, ScreenId};
use crate::limits;
use crate::parts::setup::Setup;
use crate::style::{Attributes, Style};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Erase {
    /// Spares the cells that SPA guards.
    Ordinary,
    /// Spares the cells that DECSCA protects, and leaves every cell its style.
    Selective,
}

/// What ED has done that bears on a shell's prompt.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Erased {
    /// It erased from the start of the cursor's row down.
    Below,
    Screen,
}

// The parts that EL and ED erase.
pub(crate) const FROM_CURSOR: u16 = 0;
const TO_CURSOR: u16 = 1;
const WHOLE: u16 = 2;
/// xterm added this one to ED.
const HISTORY: u16 = 3;

impl Page {
    /// EL and DECSEL.
    #[inline]
    pub fn erase_in_line(&mut self, part: u16, kind: Erase, prompt: Option<u64>, setup: &Setup) {
        let at = self.at();
        match part {
            FROM_CURSOR => {
                self.erase_rest_of_row(at.col, kind, prompt, setup).was_erased_in_place = true
            }
            TO_CURSOR => self.erase_in_row(0..at.col + 1, kind, prompt, setup),
            WHOLE => _ = self.erase_rest_of_row(0, kind, prompt, setup),
            _ => {}
        }
    }

    /// Erases the cursor's row from `col` on. The shell's marks in that text go with it.
    #[inline(always)]
    fn erase_rest_of_row(
        &mut self,
        col: usize,
        kind: Erase,
        prompt: Option<u64>,
        setup: &Setup,
    ) -> &mut Row {
        self.erase_in_row(col..self.screens.size.cols, kind, prompt, setup);
        let row = self.screens.active.row_mut(self.cursor.caret.at().row);
        row.drop_marks_after(col);
        row
    }

    /// ED and DECSED. A row that ED erases completely becomes single width.
    pub fn erase_in_display(
        &mut self,
        part: u16,
        kind: Erase,
        prompt: Option<u64>,
        setup: &Setup,
    ) -> Option<Erased> {
        let (at, rows) = (self.at(), self.screens.active.size().rows);
        let is_last_col = at.col + 1 == self.screens.active.row_cols(at.row);
        let whole_rows = match part {
            FROM_CURSOR => at.row + usize::from(at.col > 0)..rows,
            TO_CURSOR => 0..at.row + usize::from(is_last_col),
            WHOLE => 0..rows,
            HISTORY if setup.is_xterm() => {
                self.screens.get_mut(ScreenId::MAIN).clear_history();
                return None;
            }
            _ => return None,
        };
        // From the top left corner of a screen with text, erasing to the end is clearing it.
        let clears_screen =
            part == WHOLE || (at == Position::default() && !self.screens.active.row(0).is_blank());
        // A shell that draws its prompt again in the top row is not clearing the screen.
        let top = self.screens.active.top_line();
        let is_redraw = part != WHOLE && prompt == Some(top);
        if clears_screen && part != TO_CURSOR && kind == Erase::Ordinary && !is_redraw {
            self.save_screen(setup);
        }
        self.erase_in_line(part, kind, prompt, setup);
        if kind == Erase::Selective || self.has_guarded_cells {
            let area = Rect::of(self.screens.active.size());
            self.erase(
                Rect { top: whole_rows.start, bottom: whole_rows.end, ..area },
                kind,
                prompt,
                setup,
            );
        } else if part == FROM_CURSOR && at.col == 0 {
            self.erase_for_prompt(clears_screen, setup);
            return Some(Erased::Below);
        } else {
            self.screens.active.clear(whole_rows, self.blank(setup));
        }
        if part == WHOLE && kind == Erase::Ordinary {
            self.screens.active.clear_placements();
        }
        (part == WHOLE).then_some(Erased::Screen)
    }

    /// Scrolls what the first page shows into the history, if the embedder wants that.
    fn save_screen(&mut self, setup: &Setup) {
        let is_main = self.screens.active_id() == ScreenId::MAIN;
        if setup.config().preferences.clear_saves_screen && is_main && !self.has_guarded_cells {
            let screen = &mut self.screens.active;
            let rows = screen.size().rows;
            (0..screen.shown_rows()).for_each(|_| screen.scroll_into_history(rows, Style::PLAIN));
            screen.history.end_line();
        }
    }

    /// Erases from the start of the cursor's row down, as zsh does before it draws a prompt. The
    /// shell has already marked that place, so the marks there stay unless this `clears_screen`.
    fn erase_for_prompt(&mut self, clears_screen: bool, setup: &Setup) {
        let (row, blank) = (self.at().row, self.blank(setup));
        let screen = &mut self.screens.active;
        let marks: ArrayVec<Mark, { limits::ROW_MARKS }> =
            screen.row(row).marks().iter().copied().collect();
        screen.clear(row..screen.size().rows, blank);
        let content = screen.row_mut(row);
        marks.into_iter().filter(|_| !clears_screen).for_each(|mark| content.add_mark(mark));
        content.was_erased_in_place = true;
    }

    /// During a pending wrap the cursor is on the last column, so that is erased too.
    #[inline]
    fn erase_in_row(
        &mut self,
        cols: Range<usize>,
        kind: Erase,
        prompt: Option<u64>,
        setup: &Setup,
    ) {
        self.cursor.caret.cancel_wrap();
        self.erase_part(self.at().row, cols, kind, prompt, setup);
    }

    pub(super) fn erase(&mut self, area: Rect, kind: Erase, prompt: Option<u64>, setup: &Setup) {
        area.rows().for_each(|row| self.erase_part(row, area.cols(), kind, prompt, setup));
    }

    /// Erasing the end of a row ends its line there, and erasing all of it ends the line above too.
    #[inline]
    fn erase_part(
        &mut self,
        row: usize,
        cols: Range<usize>,
        kind: Erase,
        prompt: Option<u64>,
        setup: &Setup,
    ) {
        let (blank, width) = (self.blank(setup), self.screens.active.row_cols(row));
        let cols = cols.start..cols.end.min(width);
        if cols.is_empty() {
            return;
        }
        let ends_line = kind == Erase::Ordinary && cols.end == width;
        if ends_line && cols.start == 0 && !self.editor_is_forcing_wrap(row, prompt) {
            self.screens.active.end_line_above(row);
        }
        let is_xterm = setup.is_xterm();
        let content = self.screens.active.overwrite(row, cols.clone());
        if ends_line {
            content.end_line();
        }
        match kind {
            Erase::Ordinary if !self.has_guarded_cells => content.erase(cols, blank),
            Erase::Ordinary => content.erase_except(cols, Some(blank), Attributes::GUARDED),
            Erase::Selective if is_xterm => content.erase_except(cols, None, Attributes::PROTECTED),
            Erase::Selective => replace_with_spaces(content, cols),
        }
    }

    /// Whether `row` holds only the space by which zsh makes a full row wrap. It erases that space
    /// at once, and the command goes on in this row.
    #[inline]
    fn editor_is_forcing_wrap(&self, row: usize, prompt: Option<u64>) -> bool {
        let content = self.screens.active.row(row);
        prompt.is_some() && content.text_len() == 1 && content.is_blank()
    }

    /// ECH.
    pub fn erase_characters(&mut self, count: usize, prompt: Option<u64>, setup: &Setup) {
        self.erase_in_row(self.at().col..self.at().col + count, Erase::Ordinary, prompt, setup);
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

/// DEC's selective erase (STD 070): each character that is not protected becomes a space of the
/// same rendition, and empty cells stay empty. xterm empties them all.
#[inline(never)]
fn replace_with_spaces(row: &mut Row, cols: Range<usize>) {
    let (mut start, limit) = (cols.start, cols.end.min(row.stored_len()));
    while start < limit {
        let (style, is_empty) = (row.style(start), row.cell(start) == Cell::ERASED);
        let is_alike =
            |&col: &usize| (row.cell(col) == Cell::ERASED) == is_empty && row.style(col) == style;
        let end = start + (start..limit).take_while(is_alike).count();
        if !is_empty && !style.is_protected() {
            row.fill(start..end, ' '.into(), style.rendition());
        }
        start = end;
    }
}
