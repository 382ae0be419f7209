//! A cursor for the user's keyboard, apart from the host's.

use core::mem;

use crate::geometry::Point;
use crate::grid::Anchor;
use crate::terminal::Terminal;
use crate::view::{Scroll, ViMotion};

/// The cursor of a copy mode, which moves through the screen and the history as vi's does.
///
/// It follows its text, and stays in view: at the edge, if its text is scrolled away. To select,
/// call [`Terminal::select`] at its [`point`](Self::point). Each move then takes the end of the
/// selection along. It holds an [`Anchor`] until it is [closed](Self::close).
///
/// ```
/// use vt520::frontend::{ViCursor, ViMotion};
/// use vt520::{Config, SelectionKind, Terminal};
///
/// let mut term = Terminal::new(Config::new(20, 2))?;
/// term.feed(b"max(a, min(b, c))\r\n");
/// let mut cursor = ViCursor::open(&mut term);
/// cursor.go(&mut term, ViMotion::Up);
/// term.select(SelectionKind::Character, cursor.point(&term));
/// cursor.go(&mut term, ViMotion::Bracket);
/// assert_eq!(term.selected_text().unwrap(), "max(a, min(b, c))");
/// cursor.close(&mut term);
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Debug)]
pub struct ViCursor {
    /// It may be in the right half of a wide character, so that going up or down keeps the column.
    anchor: Anchor,
}

impl ViCursor {
    /// Starts at the end of the selection that moved last, or else at the host's cursor, or as near
    /// to that as is in view.
    pub fn open(terminal: &mut Terminal) -> Self {
        let start = terminal.selection_head().unwrap_or(terminal.cursor_point());
        Self { anchor: terminal.anchor(in_view(terminal, start)) }
    }

    /// Ends the copy mode. The viewport and the selection stay as they are.
    pub fn close(self, terminal: &mut Terminal) {
        terminal.release_anchor(self.anchor);
    }

    /// The character that it is on. Draw it at that [position](crate::Viewport::position). If its
    /// text is gone or on another screen, it is at the host's cursor.
    pub fn point(&self, terminal: &Terminal) -> Point {
        terminal.shown().character_at(self.wanted(terminal))
    }

    /// Moves it, and scrolls as far as that needs. A motion that finds nothing leaves it in place.
    pub fn go(&mut self, terminal: &mut Terminal, motion: ViMotion) {
        let shown = terminal.viewport().lines();
        let target = motion.target(terminal.shown(), self.wanted(terminal), shown.clone());
        let scrolled = motion.scrolls(terminal.size().rows);
        terminal.scroll(Scroll::ToLine(shown.start.saturating_add_signed(scrolled)));
        self.go_to(terminal, target);
    }

    /// Moves it to a point, such as a match or a click, or to the nearest that there is.
    pub fn go_to(&mut self, terminal: &mut Terminal, point: Point) {
        let point = terminal.shown().nearest(point);
        let old = mem::replace(&mut self.anchor, terminal.anchor(point));
        terminal.release_anchor(old);
        terminal.scroll_into_view(point.line);
        // A click leaves an empty selection, which the user does not know of.
        if terminal.selection().is_some() {
            terminal.extend_selection(self.point(terminal));
        }
    }

    fn wanted(&self, terminal: &Terminal) -> Point {
        in_view(terminal, terminal.locate(self.anchor).unwrap_or(terminal.cursor_point()))
    }
}

fn in_view(terminal: &Terminal, point: Point) -> Point {
    let shown = terminal.viewport().lines();
    Point { line: point.line.clamp(shown.start, shown.end - 1), ..point }
}
