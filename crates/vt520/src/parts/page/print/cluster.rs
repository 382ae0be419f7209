//! Characters that join the cell before them: those without a width, and under mode 2027 the rest
//! of a grapheme cluster.
//!
//! The unfinished cluster is read back from the grid, and is not kept anywhere else. That is why it
//! does not matter where the input was cut.

use core::mem;
use core::ops::Range;

use crate::grid::Cell;
use crate::mode::Mode;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::unicode::{self, Class, Cluster, WIDE, is_full};

impl Page {
    /// Without mode 2027: adds a character that has no width to the cell before the cursor. If
    /// there is no text there, the character is dropped.
    #[inline]
    pub fn join_mark(&mut self, mark: char, setup: &Setup) {
        let Some(span) = self.previous_character(setup) else { return };
        self.screens.active.row_mut(self.cursor.caret.at().row).join_mark(span.start, mark);
    }

    /// Under mode 2027: adds `next` to the cell before the cursor if it belongs to that cluster,
    /// and says whether it does.
    #[inline]
    pub fn join_cluster(&mut self, next: char, setup: &Setup) -> bool {
        let Some(span) = self.previous_character(setup) else { return false };
        let row = self.screens.active.row_mut(self.cursor.caret.at().row);
        let Some((earlier, last)) = row.split_last(span.start) else { return false };
        if !unicode::joins(earlier, last, next) {
            return false;
        }
        if is_full(earlier) {
            // A mark is dropped. Anything else gets a cell of its own, since a full cell that ends
            // in a joiner would otherwise swallow all the text after it.
            return unicode::starting_width(next) == 0;
        }
        let width = unicode::width_after(span.len(), earlier, last, next);
        row.extend_cluster(span.start, next);
        // At the row's limit the cell may just have been cut back to its first character.
        if width != span.len() && row.cluster(span.start).is_some() {
            self.change_width(span, width, setup);
        }
        true
    }

    /// Whether `next` belongs to the cluster before the cursor.
    #[inline]
    pub fn continues_cluster(&self, next: char, setup: &Setup) -> bool {
        let row = self.screens.active.row(self.at().row);
        let previous = self.previous_character(setup).and_then(|span| row.split_last(span.start));
        previous.is_some_and(|(earlier, last)| unicode::joins(earlier, last, next))
    }

    /// Whether the cell before the cursor might take in a character that usually stands alone, as a
    /// prefix takes in a digit. Any cell of several characters might: it can end in a joiner or a
    /// virama.
    #[inline(always)]
    pub fn follows_leader(&self, setup: &Setup) -> bool {
        self.previous_character(setup).is_some_and(|span| {
            let cell = self.screens.active.row(self.at().row).cell(span.start);
            cell.cluster().is_some() || Class::of_code(cell.0).may_lead()
        })
    }

    /// The columns of the character before the cursor, in the direction of writing. While a wrap is
    /// pending, the cursor has not left that character yet.
    #[inline(always)]
    pub(super) fn previous_character(&self, setup: &Setup) -> Option<Range<usize>> {
        let at = self.at();
        let col = match (self.cursor.caret.is_wrap_pending(), setup.is(Mode::RightToLeft)) {
            (true, _) => at.col,
            (false, true) => at.col + 1,
            (false, false) => at.col.checked_sub(1)?,
        };
        Some(self.screens.active.row(at.row).span(col))
    }

    /// Whether a wide character can wrap from the cursor's row, and then has room.
    fn wide_fits_after_wrap(&self, setup: &Setup) -> bool {
        let (screen, at, margins) = (&self.screens.active, self.at(), self.margins);
        let scrolls = at.row + 1 == margins.bottom && margins.cols().contains(&at.col);
        let next = if at.row + 1 == margins.bottom {
            at.row
        } else {
            (at.row + 1).min(screen.size().rows - 1)
        };
        let cols = if scrolls { margins.right } else { screen.row_cols(next).min(margins.right) };
        setup.is(Mode::Autowrap) && margins.left + WIDE <= cols
    }

    /// Makes the cluster at `span` take `width` columns, if it can.
    ///
    /// The cluster is removed and printed again, so that wrapping, insert mode and the cursor
    /// follow the same rules as for any other character.
    fn change_width(&mut self, span: Range<usize>, width: usize, setup: &Setup) {
        let (row, edge) = (self.at().row, self.right_edge());
        // In the last column a cluster can widen only by moving to the next row.
        let has_room = width < WIDE || span.end < edge || self.wide_fits_after_wrap(setup);
        let is_within_margins = span.start >= self.left_edge() && span.end <= edge;
        if !has_room || !is_within_margins || setup.is(Mode::RightToLeft) {
            return;
        }
        let content = self.screens.active.row(row);
        let style = content.style(span.start);
        let text = content.cluster(span.start).and_then(|text| Cluster::from(text).ok());

        self.place(row, span.start);
        if setup.is(Mode::Insert) {
            self.delete_characters(span.len(), setup);
        } else {
            let blank = self.blank(setup);
            self.screens.active.row_mut(row).erase(span.clone(), blank);
        }

        // The print path takes single characters, so a space of the new width stands in for the
        // cluster. It gets the cluster's style, and must not become the character that REP repeats.
        let (pen, last_printed) = (mem::replace(&mut self.cursor.pen, style), self.last_printed);
        self.put_all(&[' '.into(), Cell::TAIL][..width], setup);
        (self.cursor.pen, self.last_printed) = (pen, last_printed);
        if let (Some(span), Some(text)) = (self.previous_character(setup), text) {
            self.screens.active.row_mut(self.cursor.caret.at().row).set_cluster(span.start, &text);
        }
    }
}
