//! Reading the text: the viewport, lines, commands, anchors, search and export.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Terminal;
use crate::geometry::Point;
use crate::grid::{self, Anchor, Lost, MarkKind, Screen, ScreenId};
use crate::view::{self, Extent, LogicalLine, Row, Scroll, Search, ShellCommand, Url, Viewport};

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

    /// The [`lines`](Self::lines) of the main screen and its history, even while the alternate
    /// screen or another page is displayed.
    pub fn main_lines(&self) -> Range<u64> {
        self.emulator.page.main_screen().lines()
    }

    /// One of the [`main_lines`](Self::main_lines).
    pub fn main_line(&self, line: u64) -> Option<Row<'_>> {
        let screen = self.emulator.page.main_screen();
        screen.lines().contains(&line).then(|| Row::of(&self.emulator, screen, line))
    }

    /// The history of the first page, oldest row first, even while another screen is displayed.
    pub fn history(&self) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        view::history_rows(&self.emulator)
    }

    /// Scrolls no further than it takes to have `line` in view.
    pub(crate) fn scroll_into_view(&mut self, line: u64) {
        let shown = self.viewport().lines();
        if !shown.contains(&line) {
            let top = line.min((line + 1).saturating_sub(shown.end - shown.start).max(shown.start));
            self.scroll(Scroll::ToLine(top));
        }
    }

    /// The shell's marks on these lines, in order.
    pub fn marks(&self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = (Point, MarkKind)> {
        self.shown().marks(lines)
    }

    /// The commands whose prompts are among the [`lines`](Self::lines), oldest first. The last is
    /// mostly the prompt that is waiting. There are none unless the shell sends OSC 133.
    pub fn commands(&self) -> impl DoubleEndedIterator<Item = ShellCommand> {
        let screen = self.shown();
        let cursor = self.cursor_point();
        let prompts = screen.marks(screen.lines()).filter(|&(_, kind)| kind == MarkKind::Prompt);
        prompts.map(move |(start, _)| ShellCommand::at(screen, start, cursor))
    }

    /// What was typed for one of the [`commands`](Self::commands), without any prompt. It is empty
    /// unless the shell marks where that starts.
    pub fn command_text(&self, command: &ShellCommand) -> String {
        let text = command.command.clone().map(|range| self.shown().typed_text(range));
        text.unwrap_or_default().trim().into()
    }

    /// The text from the start of `range` to just before its end, as far as the
    /// [`lines`](Self::lines) reach. A wrapped line is unbroken, and no line ends in blanks.
    pub fn text_in(&self, range: Range<Point>) -> String {
        self.shown().text(range)
    }

    /// The [text in](Self::text_in) `range` with its styles, colours and links, as one `<pre>`
    /// element for a clipboard. It is as safe as [`export_html`](Self::export_html), and has no
    /// pictures.
    pub fn html_in(&self, range: Range<Point>) -> String {
        view::html_excerpt(&self.emulator, range)
    }

    /// The [text in](Self::text_in) `range` with SGR for its styles and OSC 8 for its links, and no
    /// other sequence. Each line starts and ends plain, so it can be printed at any width.
    pub fn ansi_in(&self, range: Range<Point>) -> String {
        view::ansi_excerpt(&self.emulator, range)
    }

    /// One of the [`lines`](Self::lines), together with the rows that wrapping has joined to it.
    pub fn logical_line(&self, line: u64) -> Option<LogicalLine> {
        let screen = self.shown();
        screen.lines().contains(&line).then(|| LogicalLine::read(screen, screen.logical_line(line)))
    }

    /// The hyperlink at `point`, or else the address that is written there, even across a wrap.
    pub fn url_at(&self, point: Point) -> Option<Url> {
        let screen = Some(self.shown()).filter(|screen| screen.lines().contains(&point.line))?;
        Url::at(screen, self.emulator.page.links(), point)
    }

    /// Takes the rows that have left the history since the last call, oldest first. There are none
    /// unless [`Config::keep_evicted_rows`](crate::Config::keep_evicted_rows) is set.
    ///
    /// Rows leave when the history is full, cleared or reset, and each comes exactly once. Up to
    /// 64 MiB of them wait. Past that the oldest are lost, which shows as a gap in their numbers.
    pub fn take_evicted_rows(&mut self) -> impl Iterator<Item = Row<'_>> {
        let evicted = self.emulator.page.screen_mut(ScreenId::MAIN).history.take_evicted();
        let emulator = &*self.emulator;
        evicted.into_iter().flat_map(move |history| {
            history.lines().map(move |line| {
                let mut content = grid::Row::default();
                history.reader().thaw(line, &mut content);
                Row::evicted(emulator, content, line)
            })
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
        let (id, point) =
            self.emulator.page.screens().iter().find_map(find).ok_or(Lost::Evicted)?;
        if id == self.emulator.page.display().shown() { Ok(point) } else { Err(Lost::Hidden) }
    }

    /// Stops following an anchor's text.
    pub fn release_anchor(&mut self, anchor: Anchor) {
        for (_, screen) in self.emulator.page.screens_mut() {
            screen.anchors.0.remove(&anchor);
        }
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

    /// Escape sequences, in the terminal's encoding, that rebuild it in a fresh terminal of the
    /// same configuration and size: its screens, cursors, modes, settings, stacks and macros. They
    /// end with whatever sequence the host has begun, so that its output can go on from there. To
    /// print them by themselves, add CAN (0x18), which ends any such sequence.
    ///
    /// They leave out pictures, programmed keys, the printer, the locator and the numbers of the
    /// lines. Only a [`snapshot`](Self::snapshot) is exact.
    pub fn export_ansi(&self, extent: Extent) -> Vec<u8> {
        let mut bytes = view::ansi(&self.emulator, extent);
        self.intake.write_pending(&mut bytes);
        bytes
    }

    /// The cursor's place in the displayed text: after the last character, while a wrap is pending.
    pub(crate) fn cursor_point(&self) -> Point {
        let (screen, caret) = (self.shown(), self.emulator.page.main_cursor().caret);
        screen.nearest(Point {
            line: screen.top_line() + caret.at().row as u64,
            col: caret.text_end(),
        })
    }

    pub(crate) fn shown(&self) -> &Screen {
        self.emulator.page.shown_screen()
    }

    pub(super) fn shown_mut(&mut self) -> &mut Screen {
        let page = &mut self.emulator.page;
        page.screen_mut(page.display().shown())
    }
}
