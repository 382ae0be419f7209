//! Reading the text: the viewport, anchors, selection, search and export.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Terminal;
use crate::geometry::Point;
use crate::grid::{Anchor, Lost, MarkKind, Screen, ScreenId, SelectionKind};
use crate::mode::Mode;
use crate::view::{self, Extent, Row, Scroll, Search, Viewport};

impl Terminal {
    /// What the user sees.
    pub fn viewport(&self) -> Viewport<'_> {
        Viewport::new(&self.emulator)
    }

    /// Moves the viewport. While it is scrolled back it stays on its text as output comes.
    pub fn scroll(&mut self, scroll: Scroll) {
        let (top, all) = (self.viewport().lines().start, self.lines());
        let live = Viewport::live(&self.emulator).lines().start;
        let is_prompt = |(_, kind): &(Point, MarkKind)| *kind == MarkKind::Prompt;
        let line = match scroll {
            Scroll::Up(rows) => top.saturating_sub(rows as u64),
            Scroll::Down(rows) => top.saturating_add(rows as u64),
            Scroll::Top => all.start,
            Scroll::Bottom => live,
            Scroll::ToLine(line) => line,
            Scroll::PreviousPrompt => {
                self.marks(all.start..top).rfind(is_prompt).map_or(top, |(at, _)| at.line)
            }
            Scroll::NextPrompt => {
                self.marks(top + 1..all.end).find(is_prompt).map_or(live, |(at, _)| at.line)
            }
        };
        self.shown_mut().pinned = Some(line.max(all.start)).filter(|&line| line < live);
    }

    /// The numbers of all lines of the displayed page and of its history, if it has one.
    pub fn lines(&self) -> Range<u64> {
        self.shown().lines()
    }

    /// One of the [`lines`](Self::lines).
    pub fn line(&self, line: u64) -> Option<Row<'_>> {
        self.lines().contains(&line).then(|| Row::of(&self.emulator, self.shown(), line))
    }

    /// The history of the first page, oldest row first, even while another screen is displayed.
    pub fn history(&self) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        self.emulator.history_rows()
    }

    /// The shell's marks on these lines, in order.
    pub fn marks(&self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = (Point, MarkKind)> {
        let (screen, all) = (self.shown(), self.lines());
        let lines = (lines.start.max(all.start)..lines.end.min(all.end))
            .filter(|&line| screen.has_marks(line));
        lines.flat_map(|line| {
            let mut marks: Vec<_> = screen.line(line).marks().into();
            marks.sort_by_key(|mark| mark.col());
            marks.into_iter().map(move |mark| (Point { line, col: mark.col() }, mark.kind))
        })
    }

    /// The matches in the [`lines`](Self::lines), in reading order. Each ends just past its last
    /// cell. Lines are searched as the iterator reaches them, from either end.
    pub fn search(&self, search: Search) -> impl DoubleEndedIterator<Item = Range<Point>> {
        search.run(self.shown())
    }

    /// Starts following the text at `point`, or at the nearest point that there is. The anchor
    /// takes a little room until it is released.
    pub fn anchor(&mut self, point: Point) -> Anchor {
        self.anchors_made += 1;
        let (anchor, screen) = (Anchor(self.anchors_made), self.shown_mut());
        screen.anchors.0.insert(anchor, screen.nearest(point));
        anchor
    }

    /// Where an anchor's text is now.
    ///
    /// # Errors
    ///
    /// If the text is gone, or is on a screen that is not displayed.
    pub fn locate(&self, anchor: Anchor) -> Result<Point, Lost> {
        let find = |(id, screen): (ScreenId, &Screen)| {
            let point = screen.anchors.0.get(&anchor)?;
            let col = point.col.min(screen.size().cols);
            screen.lines().contains(&point.line).then_some((id, Point { col, ..*point }))
        };
        let (id, point) = self.emulator.screens.iter().find_map(find).ok_or(Lost::Evicted)?;
        if id == self.emulator.display.shown() { Ok(point) } else { Err(Lost::Hidden) }
    }

    /// Stops following an anchor's text.
    pub fn release_anchor(&mut self, anchor: Anchor) {
        for (_, screen) in self.emulator.screens.iter_mut() {
            screen.anchors.0.remove(&anchor);
        }
    }

    /// Starts a new selection, with both its ends in the cell at `point`.
    ///
    /// A selection follows its text. It ends when the host erases or overwrites any of that, and
    /// one on the alternate screen ends when that screen is left.
    pub fn select(&mut self, kind: SelectionKind, point: Point) {
        self.clear_selection();
        let point = self.shown().nearest(point);
        view::select(self.shown_mut(), kind, point, point);
    }

    /// Moves the second end of the selection to the cell at `point`.
    pub fn extend_selection(&mut self, point: Point) {
        if let Some((kind, origin)) = self.shown().selection_origin() {
            let point = self.shown().nearest(point);
            view::select(self.shown_mut(), kind, origin, point);
        }
    }

    /// Selects nothing.
    pub fn clear_selection(&mut self) {
        self.emulator.screens.iter_mut().for_each(|(_, screen)| screen.clear_selection());
    }

    /// Selects the characters in `range`, which ends just past its last cell, as a match does.
    pub fn select_range(&mut self, range: Range<Point>) {
        let last = match range.end.col.checked_sub(1) {
            Some(col) => Point { col, ..range.end },
            None => Point { line: range.end.line.saturating_sub(1), col: usize::MAX },
        };
        self.clear_selection();
        if !range.is_empty() {
            self.select(SelectionKind::Character, range.start);
            self.extend_selection(last);
        }
    }

    /// From the first selected cell to just past the last, if any are on the displayed screen.
    pub fn selection(&self) -> Option<Range<Point>> {
        self.shown().selected().map(|selected| selected.start..selected.end)
    }

    /// The selected text. A wrapped line is unbroken, and no line ends in blanks. Under
    /// [`Mode::RightToLeftCopy`] each line is read from the right.
    pub fn selected_text(&self) -> Option<String> {
        let text = self.shown().selected()?.text(self.shown());
        Some(if self.mode(Mode::RightToLeftCopy) { view::read_from_right(&text) } else { text })
    }

    /// The text, a line for each row, without trailing blanks.
    pub fn export_text(&self, extent: Extent) -> String {
        view::text(&self.emulator, extent)
    }

    /// A web page with the text in its colours, and the pictures. All text is escaped, and only
    /// `http`, `https`, `ftp`, `mailto` and `file` links are kept.
    pub fn export_html(&self, extent: Extent) -> String {
        view::html(&self.emulator, extent)
    }

    /// Escape sequences, in the terminal's encoding, that rebuild its pages, cursor, modes and
    /// settings in a fresh terminal of the same configuration and size.
    pub fn export_ansi(&self, extent: Extent) -> Vec<u8> {
        view::ansi(&self.emulator, extent)
    }

    fn shown(&self) -> &Screen {
        self.emulator.shown_screen()
    }

    fn shown_mut(&mut self) -> &mut Screen {
        self.emulator.screens.get_mut(self.emulator.display.shown())
    }
}
