//! Printing many characters in one go. Each function here does just what printing them one by one
//! would do, only faster.

use crate::geometry::{Position, Rect};
use crate::grid::{BLOCK, Cell, LineSize};
use crate::mode::Mode;
use crate::state::Emulator;
use crate::style::Style;
use crate::unicode::Class;

/// The cells that are made before they are written.
const BATCH: usize = 96;

impl Emulator {
    /// Prints `count` of `cell`, a character of `width` columns.
    #[inline(never)]
    pub fn put_repeated(&mut self, cell: Cell, width: usize, count: usize) {
        let pairs = [[cell, if width == 1 { cell } else { Cell::TAIL }]; (BATCH + BLOCK) / 2];
        let mut left = count * width;
        while left > 0 {
            self.put_cells(pairs.as_flattened(), left.min(BATCH));
            left -= left.min(BATCH);
        }
    }

    /// Prints the codes of characters, of either half, through the invoked character sets. None may
    /// be 0x7F, 0xA0 or 0xFF, which only some sets have.
    #[inline(never)]
    pub fn print_codes(&mut self, text: &[u8]) {
        // The sides of a box come one by one, and clearing a whole batch would cost them the most.
        if text.len() <= BLOCK {
            return self.print_batch(text, &mut [Cell::ERASED; BLOCK]);
        }
        let cells = &mut [Cell::ERASED; BATCH + BLOCK];
        text.chunks(BATCH).for_each(|batch| self.print_batch(batch, cells));
    }

    #[inline]
    fn print_batch(&mut self, codes: &[u8], cells: &mut [Cell]) {
        if !self.put_codes(codes, cells)
            && let [first, rest @ ..] = codes
        {
            // A single shift or an open cluster is in the way of only the first.
            self.print_code(*first);
            if !rest.is_empty() && !self.put_codes(rest, cells) {
                rest.iter().for_each(|&byte| self.print_code(byte));
            }
        }
    }

    /// Writes `codes` by way of `cells` if each is just a character in a table, and says whether it
    /// did.
    #[inline(never)]
    fn put_codes(&mut self, codes: &[u8], cells: &mut [Cell]) -> bool {
        let shifts = self.cursor.shifts;
        let (left, right) = (shifts.locked(b' '), shifts.locked(0xa0));
        let (Some(low), Some(high)) = (self.repertoire.table(left), self.repertoire.table(right))
        else {
            return false;
        };
        let has_empty =
            |byte: u8| self.is_empty_code(shifts.locked(byte), byte) && codes.contains(&byte);
        let is_ordinary = shifts.single.is_none()
            && self.joins_nothing()
            && (low[0] == ' ' || self.repertoire.is_large(left))
            && (self.is_xterm() || !(has_empty(b'_') || has_empty(b'_' | 0x80)));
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
        let stand_alone = !classes.has(Class::joining(self.is(Mode::GraphemeClusters)));
        if stand_alone {
            self.put_cells(cells, codes.len());
        }
        stand_alone
    }

    /// How many cells of clusters, of which `first` would start the first, can be written without
    /// regard to the margins or to any rule but those of clusters.
    #[inline]
    pub fn room_for_clusters(&self, first: char) -> Option<usize> {
        let is_simple = self.fits_in_row(0)
            && self.at().col >= self.margins.left
            && self.cursor.shifts.is_plain()
            && !self.config.preferences.ambiguous_is_wide
            && !self.continues_cluster(first);
        is_simple.then(|| self.margins.right - self.at().col - 1)
    }

    #[inline(always)]
    fn fits_in_row(&self, len: usize) -> bool {
        self.fits_simply(len) && self.screens.active.row(self.at().row).size == LineSize::Single
    }

    /// Prints the first `len` of `cells`, with `marks` between them that join the cell before. A
    /// mark is the number of cells before it, and its code. Under mode 2027 there must be
    /// [room](Self::room_for_clusters).
    #[inline(never)]
    pub fn put_marked(&mut self, cells: &[Cell], len: usize, mut marks: &[(u8, u32)]) {
        let character = |code: u32| char::from_u32(code).unwrap_or_default();
        let mut done = 0;
        while let Some(&(before, mark)) = marks.first() {
            let before = usize::from(before);
            if before > done && self.fits_in_row(len - done) {
                break;
            }
            self.put_all(&cells[done..before]);
            self.join_mark(character(mark));
            (done, marks) = (before, &marks[1..]);
        }
        if done < len {
            let at = self.at();
            self.put_cells(&cells[done..], len - done);
            let row = self.screens.active.row_mut(at.row);
            for &(before, mark) in marks {
                row.join_mark(
                    row.span(at.col + usize::from(before) - done - 1).start,
                    character(mark),
                );
            }
        }
    }

    /// Whether plain lines that will scroll off the page may go [straight to the
    /// history](Self::print_past_page). The cursor must be at the start of a new last row.
    #[inline]
    pub fn can_print_past_page(&self) -> bool {
        let (screen, at) = (&self.screens.active, self.at());
        let has_other_rules = self.is(Mode::Insert)
            || self.is(Mode::RightToLeft)
            || self.is(Mode::SmoothScroll)
            || screen.is_watched();
        at == Position { row: screen.size().rows - 1, col: 0 }
            && self.margins == Rect::of(screen.size())
            && screen.row(at.row).is_new()
            && self.cursor.pen == Style::PLAIN
            && self.cursor.shifts.is_plain()
            && self.is(Mode::Autowrap)
            && !has_other_rules
    }

    /// Prints `lines` of printable ASCII without drawing them on the page. It leaves the cursor at
    /// the top of a blank page, so enough lines to fill that must follow.
    #[inline]
    pub fn print_past_page<'a>(&mut self, lines: impl Iterator<Item = &'a [u8]>) {
        self.screens.active.scroll_past(lines);
        self.place(0, 0);
    }
}
