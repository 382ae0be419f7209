//! Moving and erasing by places in the text, and not by rows of the page. That is how a shell's
//! redraw is followed after a resize, and how the embedder tidies the page.

use core::ops::Range;

use super::{Erase, Page};
use crate::geometry::{Point, Position, Rect};
use crate::parts::setup::Setup;
use crate::style::Style;

impl Page {
    /// Puts the cursor at the start of the row below all that the page shows.
    pub fn move_below_text(&mut self, setup: &Setup) {
        self.reset_margins_of_all_pages();
        let rows = self.screens.active.shown_rows();
        self.place(rows.saturating_sub(1), 0);
        if rows > 0 {
            self.index(setup);
        }
    }

    /// Scrolls the first line of the `prompt`, or else that of the cursor's line, to the top of the
    /// first page. Without a prompt, what lies below the cursor's line goes too. Says whether the
    /// cursor is on that page.
    pub fn clear_to_line(&mut self, prompt: Option<u64>) -> bool {
        let Some(cursor) = self.main_page_point() else { return false };
        let (at, screen) = (self.at(), &mut self.screens.active);
        let (own, rows) = (screen.logical_line(cursor.line), screen.size().rows);
        if prompt.is_none() {
            screen.clear(screen.page_row(own.end).unwrap_or(rows)..rows, Style::PLAIN);
        }
        let count = screen.page_row(prompt.unwrap_or(own.start).min(own.start)).unwrap_or(0);
        screen.scroll_many_into_history(rows, count, Style::PLAIN);
        screen.forget_lost_pictures();
        self.cursor.caret.slide_to(Position { row: at.row - count, ..at });
        true
    }

    /// Puts the cursor at `place`, or as near to it as the page allows.
    pub fn move_to_text(&mut self, place: Point) {
        self.cursor.caret = self.screens.active.caret_at(place);
    }

    /// Erases as much of `range` as is on the page, as EL would.
    pub fn erase_text(&mut self, Range { start, end }: Range<Point>, setup: &Setup) {
        let (screen, cols) = (&self.screens.active, self.screens.size.cols);
        for line in start.line.max(screen.top_line())..screen.lines().end.min(end.line + 1) {
            let row = (line - self.screens.active.top_line()) as usize;
            let left = if line == start.line { start.col } else { 0 };
            let right = if line == end.line { end.col.min(cols) } else { cols };
            if left < right {
                self.erase(Rect::in_row(row, left..right), Erase::Ordinary, true, setup);
                // Those at the cursor stay, as they do with EL.
                let kept = if line == start.line { left + 1 } else { 0 };
                self.screens
                    .active
                    .row_mut(row)
                    .drop_marks(kept..right + usize::from(right >= cols));
            }
        }
    }

    /// Brings `line` back from the history, unless that would push `staying`, or all that is on the
    /// page, off it.
    pub fn bring_back(&mut self, line: u64, staying: u64) {
        let screen = &mut self.screens.active;
        let staying = staying.max(screen.top_line());
        if screen.history.lines().contains(&line) && staying < line + screen.size().rows as u64 {
            screen.take_back((screen.top_line() - line) as usize);
            self.watch_for_prefixes();
        }
    }

    /// Makes `place` the start of a new row and of a line, and says whether it is on the page.
    pub fn break_line(&mut self, place: Point) -> bool {
        let screen = &mut self.screens.active;
        screen.page_row(place.line).map(|row| screen.break_row(row, place.col)).is_some()
    }
}
