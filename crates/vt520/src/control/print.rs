//! The print path. All text reaches the grid through [`Emulator::put`].

use crate::charset::ERROR_CHARACTER;
use crate::geometry::Position;
use crate::grid::{Cell, LineSize, Storable, Wrap};
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::Encoding;
use crate::unicode::{self, Class};

/// U+2400 and those after it are pictures of the C0 controls.
const CONTROL_PICTURES: u32 = 0x2400;

impl Emulator {
    /// Between margins this far apart a wide character fits on any row, even a double-width one.
    const ROOMY_COLS: usize = 4;

    /// Prints text as it came from the host. This does what [`Self::print`] would do with each
    /// character, but writes the stretches that need no special care in one go.
    pub fn print_text(&mut self, mut text: &[char]) {
        loop {
            if text.len() > 1 && self.can_print_in_bulk() {
                text = &text[self.put_standalone(text)..];
            }
            let Some(&next) = text.split_off_first() else { return };
            self.print(next);
        }
    }

    /// Writes the first characters of `text`, as far as each stands for itself and joins no other.
    /// Gives how many those were.
    #[inline(never)]
    fn put_standalone(&mut self, text: &[char]) -> usize {
        let joining = Class::joining(self.is(Mode::GraphemeClusters));
        let last = if self.encoding == Encoding::Utf8 { char::MAX } else { '~' };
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
            self.put_cells(&cells, len);
        }
        count
    }

    /// Prints a character as it came from the host, through the invoked character sets.
    #[inline]
    pub fn print(&mut self, character: char) {
        if character.is_ascii() || self.encoding == Encoding::EightBit {
            self.print_code(character as u8);
        } else {
            self.cursor.shifts.single = None;
            self.print_character(character, self.widens(character));
        }
    }

    #[inline(never)]
    pub(super) fn print_code(&mut self, byte: u8) {
        let mut shifts = self.cursor.shifts;
        if shifts.is_plain() && (b' '..=b'~').contains(&byte) && !self.replaces_ascii() {
            return self.print_character(byte.into(), false);
        }
        let set = shifts.take(byte);
        // DEL mostly shows nothing, and then it leaves a single shift waiting.
        let Some(character) = self.character_of(set, byte) else { return };
        self.cursor.shifts = shifts;
        if self.is_empty_code(set, byte) {
            self.print_empty_cell();
        } else {
            self.print_character(character, false);
        }
    }

    /// Writes an empty cell as if it were a character. Such a cell has a rendition, but neither a
    /// link nor protection.
    fn print_empty_cell(&mut self) {
        let pen = self.cursor.pen;
        self.cursor.pen = pen.rendition();
        self.put_all(&[Cell::ERASED]);
        self.cursor.pen = pen;
    }

    #[inline(never)]
    fn print_character(&mut self, character: char, is_widened: bool) {
        let class = Class::of(character);
        self.has_prefixes |= class.is_prefix();
        let width = match (self.is(Mode::GraphemeClusters), class.width()) {
            (false, 0) => return self.join_mark(character),
            (false, width) => width,
            (true, _) if self.join_cluster(character) => return,
            (true, _) => unicode::starting_width(character),
        };
        match width {
            // A mark that found no cluster to join is dropped.
            0 => {}
            1 if !is_widened => self.put_all(&[character.into()]),
            _ => self.put_all(&[character.into(), Cell::TAIL]),
        }
    }

    /// Prints the first `len` of `text`, which are printable ASCII.
    #[inline(always)]
    pub fn print_ascii(&mut self, text: &[u8], len: usize) {
        if self.cursor.shifts.is_plain() && !self.has_prefixes {
            self.put(text, len);
        } else {
            self.print_codes(&text[..len]);
        }
    }

    /// Whether characters that stand alone can skip all but [`Self::put`], given that the terminal
    /// does not [print one by one](Self::prints_one_by_one).
    #[inline(always)]
    pub fn can_print_in_bulk(&self) -> bool {
        self.cursor.shifts.is_plain()
            && self.joins_nothing()
            && !self.config.preferences.ambiguous_is_wide
    }

    /// Whether no character that usually stands alone will join the cell before it.
    #[inline(always)]
    pub(super) fn joins_nothing(&self) -> bool {
        // A wide character that cannot wrap is dropped. The character after it then follows another
        // cell than it did in the text, and might join that cell.
        !self.is(Mode::GraphemeClusters) || (self.wide_always_fits() && !self.follows_leader())
    }

    /// Whether a wide character is never dropped, because it can wrap.
    #[inline]
    pub fn wide_always_fits(&self) -> bool {
        self.is(Mode::Autowrap) && self.margins.cols().len() >= Self::ROOMY_COLS
    }

    /// Writes the first `len` of `text` at the cursor: one or more whole characters.
    #[inline(always)]
    pub fn put<T: Storable>(&mut self, text: &[T], len: usize) {
        self.last_printed = text[len - 1 - usize::from(text[len - 1].is_tail())].cell();
        let (at, end, is_simple) = (self.at(), self.at().col + len, self.fits_simply(len));
        let row = self.screens.active.row_mut(at.row);
        if is_simple && row.size == LineSize::Single {
            self.cursor.caret.slide_to(Position { col: end, ..at });
            row.write(at.col..end, text, self.cursor.pen);
        } else if self.is(Mode::RightToLeft) {
            self.put_leftwards(&text[..len]);
        } else {
            self.put_rightwards(text, len);
        }
    }

    /// Whether `len` cells can just be written at the cursor if its row has the ordinary size, as
    /// they mostly can: they end short of the margin, and no other rule applies.
    #[inline(always)]
    pub(super) fn fits_simply(&self, len: usize) -> bool {
        let caret = self.cursor.caret;
        let is_special =
            caret.is_wrap_pending() || self.is(Mode::Insert) || self.is(Mode::RightToLeft);
        !is_special
            && !self.screens.active.is_watched()
            && caret.at().col + len < self.margins.right
    }

    /// [`Self::put`] without inlining, which keeps the code of the rarer callers small.
    #[inline(never)]
    pub fn put_cells(&mut self, cells: &[Cell], len: usize) {
        self.put(cells, len);
    }

    /// Writes all of `cells`, which may be none.
    #[inline]
    pub fn put_all(&mut self, cells: &[Cell]) {
        if !cells.is_empty() {
            self.put_cells(cells, cells.len());
        }
    }

    /// Writes a row at a time.
    #[inline(never)]
    fn put_rightwards<T: Storable>(&mut self, mut text: &[T], mut len: usize) {
        while len > 0 {
            let wide = len > 1 && text[1].is_tail();
            let cramped = wide && self.at().col + 1 == self.right_edge();
            if (self.cursor.caret.is_wrap_pending() || cramped) && !self.make_room(wide) {
                (text, len) = (&text[2..], len - 2);
                continue;
            }
            let (at, edge) = (self.at(), self.right_edge());
            let mut count = len.min(edge - at.col);
            let inserting = self.is(Mode::Insert);
            if inserting && at.col < self.margins.left {
                // Inserting starts only at the left margin.
                count = count.min(1 + usize::from(wide));
            }
            count -= usize::from(count < len && text[count].is_tail());
            if inserting {
                self.insert_characters(count);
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
    fn make_room(&mut self, wide: bool) -> bool {
        if wide && self.screens.size.cols == 1 {
            return false;
        }
        if self.wraps() {
            let (row, pending) = (self.at().row, self.cursor.caret.is_wrap_pending());
            let is_full_width =
                self.margins.left == 0 && self.right_edge() == self.screens.active.row_cols(row);
            // On the last row, below the margins, text goes on in the same row.
            let has_next = row < self.margins.bottom || row + 1 < self.screens.size.rows;
            let content = self.screens.active.row_mut(row);
            content.cursor_wrapped |= has_next;
            if is_full_width && has_next {
                content.wrap = if pending { Wrap::Yes } else { Wrap::Early };
            }
            self.wrap_to(self.margins.left);
        }
        !wide || self.at().col + 1 < self.right_edge()
    }

    pub fn wraps(&self) -> bool {
        self.is(Mode::Autowrap) || self.is(Mode::ShowControls)
    }

    fn wrap_to(&mut self, col: usize) {
        self.autoprint(b'\n');
        self.index();
        self.place(self.at().row, col);
    }

    /// DECRLM: the mirror image of `put_rightwards`.
    #[cold]
    fn put_leftwards<T: Storable>(&mut self, text: &[T]) {
        for character in text.chunk_by(|_, next| next.is_tail()) {
            let fits = |this: &Self| this.at().col + 1 >= this.left_edge() + character.len();
            if (self.cursor.caret.is_wrap_pending() || !fits(self)) && self.wraps() {
                self.wrap_to(self.margins.right - 1);
            }
            if !fits(self) {
                continue;
            }
            let (at, edge, blank) = (self.at(), self.left_edge(), self.blank());
            let (start, inserting) = (at.col + 1 - character.len(), self.is(Mode::Insert));
            let changed = if inserting { edge } else { start }..at.col + 1;
            let row = self.screens.active.overwrite(at.row, changed);
            if inserting {
                row.shift_left(edge..at.col + 1, character.len(), blank);
            }
            row.write(start..at.col + 1, character, self.cursor.pen);
            self.cursor.caret.pass_text_leftwards(start, edge);
        }
    }

    /// SUB.
    pub fn print_error_character(&mut self) {
        self.put_all(&[Cell::from(ERROR_CHARACTER)]);
    }

    /// CRM: shows a character, control or not. Only the line feeds still act.
    pub fn show(&mut self, character: char) {
        let picture = |code: u32| [Cell(CONTROL_PICTURES + code)];
        match u8::try_from(character) {
            Ok(c0 @ ..0x20) => self.put_all(&picture(c0.into())),
            Ok(ascii @ ..0x7f) => self.put_all(&[ascii.cell()]),
            Ok(0x7f) => self.put_all(&picture(0x21)),
            // Unicode has no pictures of the C1 controls, and the manual allows showing their 7-bit
            // form.
            Ok(c1 @ ..0xa0) => self.put_all(&[picture(0x1b)[0], (c1 - 0x40).cell()]),
            _ => self.print(character),
        }
        if matches!(character, '\n'..='\x0c') {
            self.next_line();
        }
    }
}
