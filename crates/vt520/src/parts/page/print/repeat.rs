//! REP, and the bound on its work.

use crate::geometry::Rect;
use crate::grid::Cell;
use crate::limits;
use crate::mode::Mode;
use crate::parts::budget::Budget;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::unicode::{Class, starting_width};

impl Page {
    /// REP: prints `cell` again.
    pub fn repeat(&mut self, cell: Cell, count: usize, setup: &Setup, budget: &mut Budget) {
        let Some(character) = cell.char() else { return };
        let clustering = setup.is(Mode::GraphemeClusters);
        let width =
            if clustering { starting_width(character) } else { Class::of(character).width() }
                .max(1);
        let width =
            if setup.widens(character) && self.cursor.shifts.is_plain() { 2 } else { width };
        if Class::of(character).is_prefix() {
            self.watch_for_prefixes();
        }
        let count = self.bounded_repeats(count, width, setup, budget);
        self.put_repeated(cell, width, count, setup);
        self.last_printed = Cell::ERASED;
    }

    /// How many of `count` repeats are printed. A large count is cut down by whole lines, so that
    /// the cursor still ends in the right column. Two screens are printed at most, since more would
    /// only add equal lines to the history. If the budget cannot pay for those, the repeats stop on
    /// the next line.
    fn bounded_repeats(
        &mut self,
        count: usize,
        width: usize,
        setup: &Setup,
        budget: &mut Budget,
    ) -> usize {
        let (col, leftwards) = (self.at().col, setup.is(Mode::RightToLeft));
        let room = if leftwards { col + 1 - self.left_edge() } else { self.right_edge() - col };
        let per_line = (self.margins.cols().len() / width).max(1);
        let within = |lines: usize| match count.checked_sub(room + lines * per_line) {
            Some(excess) => count - excess + excess % per_line,
            None => count,
        };
        let lines = limits::REPEAT_LINES.max(2 * self.screens.size.rows);
        let wanted = within(if setup.wraps() { lines } else { 0 });
        let for_pictures = wanted / per_line * self.cost_of_scrolling_placements(setup);
        // Between side margins each line copies every row, however narrow they are.
        let copies_rows = self.margins.cols().len() < self.screens.size.cols && wanted > per_line;
        let is_free = count <= limits::FREE_REPEATS && for_pictures == 0 && !copies_rows;
        let cost = self.cost_of_printing(wanted * width, setup) + for_pictures;
        if is_free || budget.spend(cost) { wanted } else { within(0) }
    }

    /// Each line that scrolls between margins goes through the kitty placements.
    fn cost_of_scrolling_placements(&mut self, setup: &Setup) -> usize {
        if !setup.has_pictures() || self.margins == Rect::of(self.screens.size) {
            return 0;
        }
        self.forget_lost_pictures(setup);
        self.placements_cost()
    }

    /// What printing this many cells takes from the budget.
    fn cost_of_printing(&self, cells: usize, setup: &Setup) -> usize {
        let (page, cols) = (self.screens.size, self.margins.cols().len());
        let (lines, line_cost) = (cells / cols, 1 + cols / limits::BUDGET_CELLS);
        if cols < page.cols {
            // Between side margins a scroll copies every row.
            lines * page.rows * line_cost
        } else if setup.is(Mode::RightToLeft) || setup.printer().autoprint {
            cells * line_cost
        } else {
            cells / limits::BUDGET_CELLS + lines / 2
        }
    }
}
