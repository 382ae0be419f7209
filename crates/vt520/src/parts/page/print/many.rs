//! Printing many characters in one go. Each function here does just what printing them one by one
//! would do, only faster.

use super::Shortcut;
use crate::geometry::Rect;
use crate::grid::{BLOCK, Cell};
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::unicode::Class;

/// The cells that are made before they are written.
const BATCH: usize = 96;

impl Page {
    /// Prints `count` of `cell`, a character of `width` columns.
    #[inline(never)]
    pub fn put_repeated(&mut self, cell: Cell, width: usize, count: usize, setup: &Setup) {
        let pairs = [[cell, if width == 1 { cell } else { Cell::TAIL }]; (BATCH + BLOCK) / 2];
        let mut left = count * width;
        while left > 0 {
            self.put_cells(pairs.as_flattened(), left.min(BATCH), setup);
            left -= left.min(BATCH);
        }
    }

    /// Prints the codes of characters, of either half, through the invoked character sets. None may
    /// be 0x7F, 0xA0 or 0xFF, which only some sets have.
    #[inline(never)]
    pub fn print_codes(&mut self, text: &[u8], setup: &Setup, charsets: &Charsets) {
        // The sides of a box come one by one, and clearing a whole batch would cost them the most.
        if text.len() <= BLOCK {
            return self.print_batch(text, &mut [Cell::ERASED; BLOCK], setup, charsets);
        }
        let cells = &mut [Cell::ERASED; BATCH + BLOCK];
        text.chunks(BATCH).for_each(|batch| self.print_batch(batch, cells, setup, charsets));
    }

    #[inline]
    fn print_batch(
        &mut self,
        codes: &[u8],
        cells: &mut [Cell],
        setup: &Setup,
        charsets: &Charsets,
    ) {
        if !self.put_codes(codes, cells, setup, charsets)
            && let [first, rest @ ..] = codes
        {
            // A single shift or an open cluster is in the way of only the first.
            self.print_code(*first, setup, charsets);
            if !rest.is_empty() && !self.put_codes(rest, cells, setup, charsets) {
                rest.iter().for_each(|&byte| self.print_code(byte, setup, charsets));
            }
        }
    }

    /// Writes `codes` by way of `cells` if each is just a character in a table, and says whether it
    /// did.
    #[inline(never)]
    fn put_codes(
        &mut self,
        codes: &[u8],
        cells: &mut [Cell],
        setup: &Setup,
        charsets: &Charsets,
    ) -> bool {
        let shifts = self.cursor.shifts;
        let (left, right) = (shifts.locked(b' '), shifts.locked(0xa0));
        let (Some(low), Some(high)) = (charsets.table(left), charsets.table(right)) else {
            return false;
        };
        let has_empty = |byte: u8| {
            charsets.is_empty_code(shifts.locked(byte), byte, setup) && codes.contains(&byte)
        };
        let is_ordinary = self.allows(Shortcut::CODES, setup)
            && (low[0] == ' ' || charsets.is_large(left))
            && (setup.is_xterm() || !(has_empty(b'_') || has_empty(b'_' | 0x80)));
        if !is_ordinary {
            return false;
        }
        let mut classes = Class::NONE;
        for (cell, &byte) in cells.iter_mut().zip(codes) {
            let table = if byte < 0x80 { low } else { high };
            // Cutting both numbers to size spares the checks. All sets lie in the basic plane.
            let code = table[usize::from(byte.wrapping_sub(0x20) & 0x7f).min(95)] as u16;
            (*cell, classes) = (Cell(code.into()), classes.with(Class::of_code(code.into())));
        }
        let stand_alone = !classes.has(Class::joining(setup.is(Mode::GraphemeClusters)));
        if stand_alone {
            self.put_cells(cells, codes.len(), setup);
        }
        stand_alone
    }

    /// Prints the first `len` of `cells`, with `marks` between them that join the cell before. A
    /// mark is the number of cells before it, and its code. Under mode 2027 there must be
    /// [room](Self::room_for_clusters).
    #[inline(never)]
    pub fn put_marked(
        &mut self,
        cells: &[Cell],
        len: usize,
        mut marks: &[(u8, u32)],
        setup: &Setup,
    ) {
        let character = |code: u32| char::from_u32(code).unwrap_or_default();
        let mut done = 0;
        while let Some(&(before, mark)) = marks.first() {
            let before = usize::from(before);
            if before > done && self.fits_in_row(len - done, setup) {
                break;
            }
            self.put_all(&cells[done..before], setup);
            self.join_mark(character(mark), setup);
            (done, marks) = (before, &marks[1..]);
        }
        if done < len {
            let at = self.at();
            self.put_cells(&cells[done..], len - done, setup);
            let row = self.screens.active.row_mut(at.row);
            for &(before, mark) in marks {
                row.join_mark(
                    row.span(at.col + usize::from(before) - done - 1).start,
                    character(mark),
                );
            }
        }
    }

    /// Prints `lines` of printable ASCII straight into the history, if the page
    /// [allows](Self::can_print_past_page) that. It leaves the cursor at the top of a blank page,
    /// so enough lines to fill that must follow.
    #[inline]
    pub fn print_past_page<'a>(&mut self, lines: impl Iterator<Item = &'a [u8]>) {
        debug_assert!(
            self.margins == Rect::of(self.screens.active.size()),
            "the whole page scrolls"
        );
        let screen = &mut self.screens.active;
        screen.empty_page_into_history();
        for mut line in lines {
            while line.len() > screen.size().cols {
                let (full, rest) = line.split_at(screen.size().cols);
                screen.history.push_ascii(full, true);
                line = rest;
            }
            screen.history.push_ascii(line, false);
        }
        self.place(0, 0);
    }
}
