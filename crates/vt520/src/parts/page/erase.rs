//! Erasing, and protecting cells from it. The margins do not limit any of these.
//!
//! `is_editing` says that a shell's line editor waits at its prompt.

use alloc::vec::Vec;
use core::ops::Range;

use arrayvec::ArrayVec;

use super::Page;
use crate::geometry::{Position, Rect};
use crate::grid::{Mark, Row, ScreenId};
use crate::limits;
use crate::parts::setup::Setup;
use crate::style::{Attributes, Style};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Erase {
    /// Spares the cells that SPA guards.
    Ordinary,
    /// Spares the cells that DECSCA protects, and leaves every cell its style.
    Selective,
    /// The same for DECSERA, which unlike all others leaves the wrap of a row alone.
    SelectiveInPlace,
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
/// kitty added this one: the whole screen, once it has been scrolled into the history.
const WHOLE_INTO_HISTORY: u16 = 22;

impl Page {
    /// EL and DECSEL.
    #[inline]
    pub fn erase_in_line(&mut self, part: u16, kind: Erase, is_editing: bool, setup: &Setup) {
        let (at, end) = (self.at(), self.screens.size.cols);
        let cols = match part {
            FROM_CURSOR => at.col..end,
            TO_CURSOR => return self.erase_in_row(0..at.col + 1, kind, is_editing, setup),
            WHOLE => 0..end,
            _ => return,
        };
        self.erase_in_row(cols.clone(), kind, is_editing, setup);
        // The shell's marks in that text go with it.
        let row = self.screens.active.row_mut(at.row);
        row.drop_marks(cols.start + 1..usize::MAX);
        row.was_erased_in_place |= part == FROM_CURSOR;
    }

    /// ED and DECSED. A row that ED erases completely becomes single width. `prompt` is the first
    /// line of the prompt at which an editor waits.
    pub fn erase_in_display(
        &mut self,
        part: u16,
        kind: Erase,
        prompt: Option<u64>,
        setup: &Setup,
    ) -> Option<Erased> {
        let (at, area) = (self.at(), Rect::of(self.screens.active.size()));
        let is_last_col = at.col + 1 == self.screens.active.row_cols(at.row);
        let rows = match part {
            FROM_CURSOR => at.row + usize::from(at.col > 0)..area.bottom,
            TO_CURSOR => 0..at.row + usize::from(is_last_col),
            WHOLE => area.rows(),
            HISTORY if setup.is_xterm() => {
                self.screens.get_mut(ScreenId::MAIN).clear_history();
                return None;
            }
            WHOLE_INTO_HISTORY if setup.is_xterm() && kind == Erase::Ordinary => {
                self.save_screen();
                return self.erase_in_display(WHOLE, kind, prompt, setup);
            }
            _ => return None,
        };
        let guarded = self.guarded_rows(rows.clone());
        // As in xterm, guarding ends once erasing the whole screen has met no guarded cell.
        self.is_guarding &= rows != area.rows() || !guarded.is_empty();
        if kind != Erase::Ordinary {
            self.erase_in_line(part, kind, prompt.is_some(), setup);
            self.erase(
                Rect { top: rows.start, bottom: rows.end, ..area },
                kind,
                prompt.is_some(),
                setup,
            );
            return (part == WHOLE).then_some(Erased::Screen);
        }
        let erased = self.clear_rows(part, rows, prompt, setup);
        let blank = self.blank(setup);
        for (index, mut row) in guarded {
            row.erase_except(0..row.size.cols(area.right), Some(blank), Attributes::GUARDED);
            row.end_line();
            self.screens.active.row_mut(index).become_copy_of(&row);
        }
        erased
    }

    /// Copies of those `rows` that have guarded cells, to put back after the rows are cleared.
    fn guarded_rows(&self, rows: Range<usize>) -> Vec<(usize, Row)> {
        if !self.is_guarding {
            return Vec::new();
        }
        let is_guarded = |(_, row): &(usize, &Row)| {
            row.style_runs().any(|(_, _, style)| style.has(Attributes::GUARDED))
        };
        let rows = rows.map(|index| (index, self.screens.active.row(index)));
        rows.filter(is_guarded).map(|(index, row)| (index, row.clone())).collect()
    }

    /// ED, which erases `rows` completely.
    fn clear_rows(
        &mut self,
        part: u16,
        rows: Range<usize>,
        prompt: Option<u64>,
        setup: &Setup,
    ) -> Option<Erased> {
        let (at, screen) = (self.at(), &self.screens.active);
        // From the top left corner of a screen with text, erasing to the end is clearing it.
        let clears_screen =
            part == WHOLE || (at == Position::default() && !screen.row(0).is_blank());
        // A shell that draws its prompt again in the top row is not clearing the screen.
        let is_redraw = part != WHOLE && prompt == Some(screen.top_line());
        let saves = setup.config().preferences.clear_saves_screen;
        if saves && clears_screen && part != TO_CURSOR && !is_redraw {
            self.save_screen();
        }
        self.erase_in_line(part, Erase::Ordinary, prompt.is_some(), setup);
        if part == FROM_CURSOR && at.col == 0 {
            self.erase_for_prompt(clears_screen, setup);
            return Some(Erased::Below);
        }
        self.screens.active.clear(rows, self.blank(setup));
        (part == WHOLE).then(|| {
            self.screens.active.clear_placements();
            Erased::Screen
        })
    }

    /// Scrolls what the first page shows into the history.
    fn save_screen(&mut self) {
        if self.screens.active_id() == ScreenId::MAIN {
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
    fn erase_in_row(&mut self, cols: Range<usize>, kind: Erase, is_editing: bool, setup: &Setup) {
        self.cursor.caret.cancel_wrap();
        self.erase_part(self.at().row, cols, kind, is_editing, setup);
    }

    pub(super) fn erase(&mut self, area: Rect, kind: Erase, is_editing: bool, setup: &Setup) {
        area.rows().for_each(|row| self.erase_part(row, area.cols(), kind, is_editing, setup));
    }

    /// Erasing the end of a row ends its line there, and erasing all of it ends the line above too.
    #[inline(always)]
    fn erase_part(
        &mut self,
        row: usize,
        cols: Range<usize>,
        kind: Erase,
        is_editing: bool,
        setup: &Setup,
    ) {
        let (blank, width) = (self.blank(setup), self.screens.active.row_cols(row));
        let cols = cols.start..cols.end.min(width);
        if cols.is_empty() {
            return;
        }
        let ends_line = kind != Erase::SelectiveInPlace && cols.end == width;
        let starts_line = ends_line && cols.start == 0 && !(is_editing && self.is_forced_wrap(row));
        let content = self.screens.active.overwrite(row, cols.clone());
        if ends_line {
            content.end_line();
        }
        match kind {
            Erase::Ordinary if !self.is_guarding => content.erase(cols, blank),
            Erase::Ordinary => content.erase_except(cols, Some(blank), Attributes::GUARDED),
            _ if setup.is_xterm() => content.erase_except(cols, None, Attributes::PROTECTED),
            _ => content.replace_with_spaces(cols),
        }
        if starts_line && (kind == Erase::Ordinary || content.is_blank()) {
            self.screens.active.end_line_above(row);
        }
    }

    /// Whether `row` holds only the space by which zsh makes a full row wrap. It erases that space
    /// at once, and the command goes on in this row.
    fn is_forced_wrap(&self, row: usize) -> bool {
        let content = self.screens.active.row(row);
        content.text_len() == 1 && content.is_blank()
    }

    /// ECH.
    #[inline(never)]
    pub fn erase_characters(&mut self, count: usize, is_editing: bool, setup: &Setup) {
        self.erase_in_row(self.at().col..self.at().col + count, Erase::Ordinary, is_editing, setup);
    }

    /// Whether erasing spares the cells that SPA guards.
    pub fn is_guarding(&self) -> bool {
        self.is_guarding
    }

    /// DECSCA: 1 protects the text that follows, and 0 or 2 does not.
    pub fn select_protection(&mut self, protection: u16) {
        if protection <= 2 {
            self.cursor.pen.switch(Attributes::PROTECTED, protection == 1);
        }
    }

    /// SPA and EPA (ECMA-48).
    pub fn guard_area(&mut self, start: bool) {
        self.is_guarding |= start;
        self.cursor.pen.switch(Attributes::GUARDED, start);
    }
}
