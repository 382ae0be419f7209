//! Looking for text as someone who watches the screen would.

use std::collections::BTreeMap;

use vt520::{Frame, LineSize, Position, Row, Terminal, Viewport};

use super::sheet::Sheet;
use crate::appearance::Appearance;
use crate::script::{Pattern, Target};

/// The last whole screen, which is what a window would show while the program is in the middle of
/// its next frame.
pub struct Shown {
    frame: Frame,
    /// The history from this line on has scrolled away in a frame that is not finished.
    history_end: u64,
}

impl Shown {
    pub fn new(terminal: &mut Terminal) -> Self {
        Self { frame: terminal.frame(), history_end: history_end(terminal) }
    }

    pub fn refresh(&mut self, terminal: &mut Terminal) {
        terminal.refresh_frame(&mut self.frame);
        self.history_end = history_end(terminal);
    }

    pub fn viewport(&self) -> Viewport<'_> {
        self.frame.viewport()
    }

    /// Whether `target` is on the screen or in the status line.
    pub fn has(&self, target: &Target) -> bool {
        holds(self.rows(), target)
    }

    /// How often `target` is on the screen, and where to click on the match of this index.
    pub fn locate(&self, target: &Target, index: usize) -> (usize, Option<Position>) {
        let (rows, mut middles) = (Vec::from_iter(self.viewport().rows()), BTreeMap::new());
        // Most matches are on both sheets. That without the blanks comes last, and wins.
        Sheet::both(&rows, target).for_each(|sheet| middles.extend(sheet.matches()));
        let cell = middles.values().nth(index).map(|middle| {
            let (Position { row, col }, _) = middle.cell(&rows);
            let scale = if rows[row].line_size() == LineSize::Single { 1 } else { 2 };
            Position { row, col: col * scale }
        });
        (middles.len(), cell)
    }

    /// Says where the text of `target` is and how it looks, if it is there in another style.
    pub fn near_miss(&self, target: &Target) -> Option<String> {
        let rows = Vec::from_iter(self.rows());
        let (at, cell) =
            Sheet::both(&rows, target).find_map(|sheet| sheet.near_miss())?.cell(&rows);
        let appearance = Appearance::of_cell(cell);
        let words = if appearance.is_plain() { "plain".into() } else { appearance.to_string() };
        Some(format!("the text is there, but row={} col={} is {words}", at.row + 1, at.col + 1))
    }

    fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let viewport = self.frame.viewport();
        viewport.rows().chain(viewport.status_line())
    }
}

/// How far the history has been looked at. Output comes in batches, so text can cross the whole
/// screen between two looks, and a wait must not depend on where a batch happens to end.
#[derive(Clone, Copy, Debug)]
pub struct Sight {
    first_unseen: u64,
}

impl Sight {
    /// Ignores all that is in the history already.
    pub fn from_now(terminal: &Terminal) -> Self {
        Self { first_unseen: history_end(terminal) }
    }

    /// Whether `target` is on the screen, or has scrolled off it since the last look.
    pub fn has_seen(&mut self, shown: &Shown, terminal: &Terminal, target: &Target) -> bool {
        let history = terminal.history().rev().skip_while(|row| row.line() >= shown.history_end);
        let unseen = history.take_while(|row| row.line() >= self.first_unseen);
        let mut scrolled: Vec<_> = unseen.collect();
        scrolled.reverse();
        // The text may begin in the last of these rows and be finished later.
        let longest = match &target.pattern {
            Pattern::Text(text) => text.lines().count() + 2 * text.len() / terminal.size().cols,
            Pattern::Regex(_) => terminal.size().rows,
        };
        if let Some(row) = scrolled.iter().nth_back(longest) {
            self.first_unseen = row.line();
        }
        holds(scrolled.into_iter().chain(shown.rows()), target)
    }
}

fn history_end(terminal: &Terminal) -> u64 {
    terminal.history().next_back().map_or(0, |row| row.line() + 1)
}

fn holds<'a>(rows: impl Iterator<Item = Row<'a>>, target: &Target) -> bool {
    let rows = Vec::from_iter(rows);
    Sheet::both(&rows, target).any(|sheet| sheet.matches().next().is_some())
}
