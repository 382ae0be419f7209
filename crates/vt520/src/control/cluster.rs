//! Characters that join the cell before them: combining marks, and under mode 2027 the rest of a
//! grapheme cluster.
//!
//! All that this needs is read from the grid, so it does not matter where the input was cut.

use core::mem;
use core::ops::Range;

use crate::emulator::Emulator;
use crate::grid::Cell;
use crate::unicode::{self, Class, Cluster};
use crate::{Mode, limits};

impl Emulator {
    /// Adds `next` to the character before the cursor if it belongs there, and says if it does.
    pub fn join(&mut self, next: char, clustering: bool) -> bool {
        let Some(mut span) = self.previous_character() else { return false };
        let mut buffer = [0; 4];
        let before = self.screens.active.row(self.at().row).text(span.start, &mut buffer);
        if before.is_empty() || (clustering && !unicode::continues(before, next)) {
            return false;
        }
        self.last_printed = Cell::ERASED;
        if before.len() >= limits::CELL_CHARS && before.chars().count() >= limits::CELL_CHARS {
            return true;
        }
        let mut text = Cluster::new();
        text.push_str(before);
        text.push(next);
        if clustering && unicode::cluster_width(&text, span.len()) != span.len() {
            span = self.change_width(span);
        }
        self.screens.active.row_mut(self.at().row).set_cluster(span.start, &text);
        true
    }

    /// Whether even a letter might join the character before the cursor.
    #[inline]
    pub fn follows_leader(&self) -> bool {
        let row = self.screens.active.row(self.at().row);
        self.previous_character().is_some_and(|span| {
            let cluster = row.cluster(span.start).and_then(|text| text.chars().next_back());
            cluster.or(row.cell(span.start).char()).is_some_and(|last| Class::of(last).leads())
        })
    }

    /// The columns of the character that was printed last, if the cursor has not moved since.
    #[inline]
    fn previous_character(&self) -> Option<Range<usize>> {
        let at = self.at();
        let col = match (self.cursor.caret.wrap_pending, self.is(Mode::RightToLeft)) {
            (true, _) => at.col,
            (false, true) => at.col + 1,
            (false, false) => at.col.checked_sub(1)?,
        };
        Some(self.screens.active.row(at.row).span(col))
    }

    /// Prints the character at `span` anew in its other width, if there is room, and gives its
    /// new columns.
    fn change_width(&mut self, span: Range<usize>) -> Range<usize> {
        let (row, edge) = (self.at().row, self.right_edge());
        let can_wrap = self.is(Mode::Autowrap) && self.margins.cols().len() >= 4;
        let has_room = span.len() == 2 || span.end < edge || can_wrap;
        let in_reach = span.start >= self.left_edge() && span.end <= edge;
        if !has_room || !in_reach || self.is(Mode::RightToLeft) {
            return span;
        }
        let style = self.screens.active.row(row).style(span.start);
        self.place(row, span.start);
        if self.is(Mode::Insert) {
            self.delete_characters(span.len());
        } else {
            let blank = self.blank();
            self.screens.active.row_mut(row).erase(span.clone(), blank);
        }
        let pen = mem::replace(&mut self.cursor.pen, style);
        self.put(&[' '.into(), Cell::TAIL][..3 - span.len()]);
        self.cursor.pen = pen;
        self.last_printed = Cell::ERASED;
        self.previous_character().unwrap_or(span)
    }
}
