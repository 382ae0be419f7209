//! Printing text.
//!
//! [`Page::print`] takes one character through every rule, and so says what printing means.
//! [`Page::put`] is its last step, which wraps, inserts and writes. All other ways to print are
//! [shortcuts](Shortcut) that skip rules while those do not apply.

mod autoprint;
mod cluster;
mod many;
mod prefixes;
mod repeat;
mod shortcuts;

pub(crate) use shortcuts::Shortcut;

use core::mem;

use super::Page;
use crate::charset::ERROR_CHARACTER;
use crate::geometry::Position;
use crate::grid::{Cell, Storable, Wrap};
use crate::mode::Mode;
use crate::parts::charsets::Charsets;
use crate::parts::setup::Setup;
use crate::syntax::Encoding;
use crate::unicode::{self, Class};

/// U+2400 and those after it are pictures of the C0 controls.
const CONTROL_PICTURES: u32 = 0x2400;

impl Page {
    /// Prints text as it came from the host. This does what [`Self::print`] would do with each
    /// character, but writes the stretches that need no special care in one go.
    pub fn print_text(&mut self, mut text: &[char], setup: &Setup, charsets: &Charsets) {
        loop {
            if text.len() > 1 && self.allows(Shortcut::STANDALONE, setup) {
                text = &text[self.put_standalone(text, setup)..];
            }
            let Some(&next) = text.split_off_first() else { return };
            self.print(next, setup, charsets);
        }
    }

    /// Writes the first characters of `text`, as far as each stands for itself and joins no other.
    /// Gives how many those were.
    #[inline(never)]
    fn put_standalone(&mut self, text: &[char], setup: &Setup) -> usize {
        let joining = Class::joining(setup.is(Mode::GraphemeClusters));
        let last = if setup.encoding() == Encoding::Utf8 { char::MAX } else { '~' };
        let (mut cells, mut len, mut count) = ([Cell::ERASED; 128], 0, 0);
        for &character in text.iter().take(cells.len() / 2) {
            let class = Class::of(character);
            if class.has(joining) || character > last {
                break;
            }
            // The second cell is overwritten unless the character is wide.
            cells[len..len + 2].copy_from_slice(&[character.into(), Cell::TAIL]);
            (len, count) = (len + class.width(), count + 1);
        }
        if len > 0 {
            self.put_cells(&cells, len, setup);
        }
        count
    }

    /// Prints a character as it came from the host, through the invoked character sets.
    #[inline]
    pub fn print(&mut self, character: char, setup: &Setup, charsets: &Charsets) {
        if character.is_ascii() || setup.encoding() == Encoding::EightBit {
            self.print_code(character as u8, setup, charsets);
        } else {
            self.cursor.shifts.single = None;
            self.print_character(character, setup.widens(character), setup);
        }
    }

    #[inline(never)]
    pub(super) fn print_code(&mut self, byte: u8, setup: &Setup, charsets: &Charsets) {
        let mut shifts = self.cursor.shifts;
        if shifts.is_plain() && (b' '..=b'~').contains(&byte) && !charsets.replaces_ascii(setup) {
            return self.print_character(byte.into(), false, setup);
        }
        let set = shifts.take(byte);
        // DEL mostly shows nothing, and then it leaves a single shift waiting.
        let Some(character) = charsets.character_of(set, byte, setup) else { return };
        self.cursor.shifts = shifts;
        if charsets.is_empty_code(set, byte, setup) {
            self.print_empty_cell(setup);
        } else {
            self.print_character(character, false, setup);
        }
    }

    /// Writes an empty cell as if it were a character. Such a cell has a rendition, but neither a
    /// link nor protection.
    fn print_empty_cell(&mut self, setup: &Setup) {
        let pen = self.cursor.pen;
        self.cursor.pen = pen.rendition();
        self.put_all(&[Cell::ERASED], setup);
        self.cursor.pen = pen;
    }

    #[inline(never)]
    fn print_character(&mut self, character: char, is_widened: bool, setup: &Setup) {
        let class = Class::of(character);
        if class.is_prefix() {
            self.watch_for_prefixes();
        }
        let width = match (setup.is(Mode::GraphemeClusters), class.width()) {
            (false, 0) => return self.join_mark(character, setup),
            (false, width) => width,
            (true, _) if self.join_cluster(character, setup) => return,
            (true, _) => unicode::starting_width(character),
        };
        match width {
            // A mark that found no cluster to join is dropped.
            0 => {}
            1 if !is_widened => self.put_all(&[character.into()], setup),
            _ => self.put_all(&[character.into(), Cell::TAIL], setup),
        }
    }

    /// Prints the first `len` of `text`, which are printable ASCII.
    #[inline(always)]
    pub fn print_ascii(&mut self, text: &[u8], len: usize, setup: &Setup, charsets: &Charsets) {
        if self.allows(Shortcut::ASCII, setup) {
            self.put(text, len, setup);
        } else if self.runs_to_watch > 0 {
            self.print_watched_ascii(&text[..len], setup, charsets);
        } else {
            self.print_codes(&text[..len], setup, charsets);
        }
    }

    /// Writes the first `len` of `text` at the cursor: one or more whole characters.
    #[inline(always)]
    pub fn put<T: Storable>(&mut self, text: &[T], len: usize, setup: &Setup) {
        debug_assert!(!text[0].is_tail(), "the text starts with a whole character");
        self.last_printed = text[len - 1 - usize::from(text[len - 1].is_tail())].cell();
        let (at, end) = (self.at(), self.at().col + len);
        if self.fits_in_row(len, setup) {
            let row = self.screens.active.row_mut(at.row);
            self.cursor.caret.slide_to(Position { col: end, ..at });
            row.write(at.col..end, text, self.cursor.pen);
        } else if setup.is(Mode::RightToLeft) {
            self.put_leftwards(&text[..len], setup);
        } else {
            self.put_rightwards(text, len, setup);
        }
    }

    /// [`Self::put`] without inlining, which keeps the code of the rarer callers small.
    #[inline(never)]
    pub fn put_cells(&mut self, cells: &[Cell], len: usize, setup: &Setup) {
        self.put(cells, len, setup);
    }

    /// Writes all of `cells`, which may be none.
    #[inline]
    pub fn put_all(&mut self, cells: &[Cell], setup: &Setup) {
        if !cells.is_empty() {
            self.put_cells(cells, cells.len(), setup);
        }
    }

    /// Writes a row at a time.
    #[inline(never)]
    fn put_rightwards<T: Storable>(&mut self, mut text: &[T], mut len: usize, setup: &Setup) {
        while len > 0 {
            let wide = len > 1 && text[1].is_tail();
            let cramped = wide && self.at().col + 1 == self.right_edge();
            if (self.cursor.caret.is_wrap_pending() || cramped) && !self.make_room(wide, setup) {
                (text, len) = (&text[2..], len - 2);
                continue;
            }
            let (at, edge) = (self.at(), self.right_edge());
            debug_assert!(
                at.col + usize::from(wide) < edge,
                "a character fits, so the loop gets on"
            );
            let mut count = len.min(edge - at.col);
            let inserting = setup.is(Mode::Insert);
            if inserting && at.col < self.margins.left {
                // Inserting starts only at the left margin.
                count = count.min(1 + usize::from(wide));
            }
            count -= usize::from(count < len && text[count].is_tail());
            if inserting {
                self.insert_characters(count, setup);
            }
            let end = at.col + count;
            self.screens.active.overwrite(at.row, at.col..end).write(
                at.col..end,
                text,
                self.cursor.pen,
            );
            self.cursor.caret.pass_text(end, edge);
            (text, len) = (&text[count..], len - count);
        }
    }

    /// Wraps if that is allowed, and says whether the next character then fits.
    #[inline(never)]
    fn make_room(&mut self, wide: bool, setup: &Setup) -> bool {
        if wide && self.screens.size.cols == 1 {
            return false;
        }
        if setup.wraps() {
            let (row, pending) = (self.at().row, self.cursor.caret.is_wrap_pending());
            let is_full_width =
                self.margins.left == 0 && self.right_edge() == self.screens.active.row_cols(row);
            // On the last row, below the margins, text goes on in the same row.
            let has_next = row < self.margins.bottom || row + 1 < self.screens.size.rows;
            // So it does at the bottom margin, beyond the right one, where nothing scrolls.
            let is_stuck = row + 1 == self.margins.bottom && self.at().col >= self.margins.right;
            let content = self.screens.active.row_mut(row);
            content.cursor_wrapped |= has_next;
            if is_full_width && has_next && !is_stuck {
                content.wrap = if pending { Wrap::Yes } else { Wrap::Early };
            }
            self.wrap_to(self.margins.left, setup);
        }
        !wide || self.at().col + 1 < self.right_edge()
    }

    fn wrap_to(&mut self, col: usize, setup: &Setup) {
        self.autoprint(b'\n', setup);
        self.index(setup);
        self.place(self.at().row, col);
    }

    /// DECRLM: the mirror image of `put_rightwards`.
    #[cold]
    fn put_leftwards<T: Storable>(&mut self, text: &[T], setup: &Setup) {
        for character in text.chunk_by(|_, next| next.is_tail()) {
            let fits = |this: &Self| this.at().col + 1 >= this.left_edge() + character.len();
            if (self.cursor.caret.is_wrap_pending() || !fits(self)) && setup.wraps() {
                self.wrap_to(self.margins.right - 1, setup);
            }
            if !fits(self) {
                continue;
            }
            let (at, edge, blank) = (self.at(), self.left_edge(), self.blank(setup));
            let (start, inserting) = (at.col + 1 - character.len(), setup.is(Mode::Insert));
            let changed = if inserting { edge } else { start }..at.col + 1;
            let row = self.screens.active.overwrite(at.row, changed);
            if inserting {
                row.shift_left(edge..at.col + 1, character.len(), blank);
            }
            row.write(start..at.col + 1, character, self.cursor.pen);
            self.cursor.caret.pass_text_leftwards(start, edge);
        }
    }

    /// The character that REP would repeat.
    pub fn last_printed(&self) -> Cell {
        self.last_printed
    }

    /// Forgets that character, as every control does, and gives it.
    #[inline(always)]
    pub fn take_last_printed(&mut self) -> Cell {
        mem::replace(&mut self.last_printed, Cell::ERASED)
    }

    /// Exchanges what the next bytes go on from: REP's character, and a single shift.
    pub fn swap_text_state(&mut self, (last_printed, single_shift): &mut (Cell, Option<u8>)) {
        mem::swap(&mut self.last_printed, last_printed);
        mem::swap(&mut self.cursor.shifts.single, single_shift);
    }

    /// SUB.
    pub fn print_error_character(&mut self, setup: &Setup) {
        self.put_all(&[Cell::from(ERROR_CHARACTER)], setup);
    }

    /// CRM: shows a character, control or not. Only the line feeds still act.
    pub fn show(&mut self, character: char, setup: &Setup, charsets: &Charsets) {
        let picture = |code: u32| [Cell(CONTROL_PICTURES + code)];
        match u8::try_from(character) {
            Ok(c0 @ ..0x20) => self.put_all(&picture(c0.into()), setup),
            Ok(ascii @ ..0x7f) => self.put_all(&[ascii.cell()], setup),
            Ok(0x7f) => self.put_all(&picture(0x21), setup),
            // Unicode has no pictures of the C1 controls, and the manual allows showing their 7-bit
            // form.
            Ok(c1 @ ..0xa0) => self.put_all(&[picture(0x1b)[0], (c1 - 0x40).cell()], setup),
            _ => self.print(character, setup, charsets),
        }
        if matches!(character, '\n'..='\x0c') {
            self.next_line(setup);
        }
    }
}
