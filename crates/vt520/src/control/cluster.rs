//! Characters that join the cell before them: combining marks, and under mode 2027 the rest of a
//! grapheme cluster.
//!
//! All that this needs is read from the grid, so it does not matter where the input was cut.

use core::mem;
use core::ops::Range;

use crate::grid::Cell;
use crate::limits;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::unicode::{self, Class, Cluster};

impl Emulator {
    /// Adds `next` to the character before the cursor if it belongs there, and says if it does.
    #[inline]
    pub fn join(&mut self, next: char, clustering: bool) -> bool {
        let Some(span) = self.previous_character() else { return false };
        let row = self.screens.active.row_mut(self.cursor.caret.at().row);
        let Some((earlier, last)) = row.split_last(span.start) else { return false };
        // A separator has no cell. It stays with the cluster that it ends, so that this stays
        // ended.
        if clustering && !Class::of(next).separates() && !unicode::continues(earlier, last, next) {
            return false;
        }
        let most = limits::CELL_CHARS - 1;
        if earlier.len() < most || earlier.chars().count() < most {
            row.extend_cluster(span.start, next);
            if clustering
                && unicode::may_change_width(span.len(), next)
                && row.cluster(span.start).map(unicode::cluster_width) == Some(3 - span.len())
            {
                self.change_width(span);
            }
        }
        true
    }

    /// Whether the character before the cursor might take in one that mostly stands alone.
    #[inline(always)]
    pub fn follows_leader(&self) -> bool {
        self.previous_character().is_some_and(|span| {
            let cell = self.screens.active.row(self.at().row).cell(span.start);
            cell.cluster().is_some() || Class::of_code(cell.0).may_lead()
        })
    }

    /// The columns of the character that was printed last, if the cursor has not moved since.
    #[inline(always)]
    fn previous_character(&self) -> Option<Range<usize>> {
        let at = self.at();
        let col = match (self.cursor.caret.is_wrap_pending(), self.is(Mode::RightToLeft)) {
            (true, _) => at.col,
            (false, true) => at.col + 1,
            (false, false) => at.col.checked_sub(1)?,
        };
        Some(self.screens.active.row(at.row).span(col))
    }

    /// Prints the cluster at `span` anew in its other width, if there is room.
    fn change_width(&mut self, span: Range<usize>) {
        let (row, edge) = (self.at().row, self.right_edge());
        let has_room = span.len() == 2 || span.end < edge || self.wide_always_fits();
        let in_reach = span.start >= self.left_edge() && span.end <= edge;
        if !has_room || !in_reach || self.is(Mode::RightToLeft) {
            return;
        }
        let content = self.screens.active.row(row);
        let style = content.style(span.start);
        let text = content.cluster(span.start).and_then(|text| Cluster::from(text).ok());
        self.place(row, span.start);
        if self.is(Mode::Insert) {
            self.delete_characters(span.len());
        } else {
            let blank = self.blank();
            self.screens.active.row_mut(row).erase(span.clone(), blank);
        }
        let (pen, base) = (mem::replace(&mut self.cursor.pen, style), self.last_printed);
        self.put_all(&[' '.into(), Cell::TAIL][..3 - span.len()]);
        (self.cursor.pen, self.last_printed) = (pen, base);
        if let (Some(span), Some(text)) = (self.previous_character(), text) {
            self.screens.active.row_mut(self.cursor.caret.at().row).set_cluster(span.start, &text);
        }
    }
}
