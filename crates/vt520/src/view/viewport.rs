//! The part of the text that is on the screen.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::context::Context;
use super::tiling::tiles_by_row;
use super::{Colors, Cursor, Frame, OwnedCell, Row, Tile, ZeroSymbol, status_line};
use crate::emulator::Emulator;
use crate::geometry::{Point, Position, Size};
use crate::grid;
use crate::grid::{LineSize, Screen, Selected};
use crate::style::Style;

/// A movement of the viewport through the history.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scroll {
    /// This many rows toward older text.
    Up(usize),
    /// This many rows toward newer text.
    Down(usize),
    /// To the oldest row.
    Top,
    /// Back to the live screen.
    Bottom,
    /// Until this line is at the top, or as near as it can be.
    ToLine(u64),
    /// To the nearest prompt above the top row, by the shell's marks.
    PreviousPrompt,
    /// To the nearest prompt below the top row, or to the bottom if there is none.
    NextPrompt,
}

/// Which lines a viewport shows, and what is selected of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placement {
    size: Size,
    top: u64,
    offset: usize,
    selected: Option<Selected>,
}

/// Where a viewport's rows come from.
#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    /// The terminal itself, and the screen that it shows.
    Terminal(&'a Emulator, &'a Screen),
    Frame(&'a Frame),
}

/// What the user sees: the live screen, or an older part of the text.
///
/// It reads either a [`Terminal`](crate::Terminal) or a [`Frame`], so one piece of drawing code
/// serves both.
#[derive(Clone, Copy)]
pub struct Viewport<'a> {
    pub(super) source: Source<'a>,
    pub(super) context: Context<'a>,
    pub(super) placement: Placement,
}

impl<'a> Viewport<'a> {
    pub(crate) fn new(emulator: &'a Emulator) -> Self {
        let (live, screen) = (Self::live(emulator), emulator.page.shown_screen());
        let (oldest, live_top) = (screen.lines().start, live.placement.top);
        let top = screen.pinned.map_or(live_top, |line| line.clamp(oldest, live_top));
        let (offset, selected) = ((live_top - top) as usize, screen.selected());
        Self { placement: Placement { top, offset, selected, ..live.placement }, ..live }
    }

    /// The screen as the host knows it: not scrolled back, and with nothing selected.
    pub(crate) fn live(emulator: &'a Emulator) -> Self {
        let screen = emulator.page.shown_screen();
        let top = screen.top_line() + emulator.page.display().top as u64;
        Self {
            source: Source::Terminal(emulator, screen),
            context: Context::of(emulator),
            placement: Placement { size: emulator.page.size(), top, offset: 0, selected: None },
        }
    }

    /// Its size, without the status line.
    pub fn size(self) -> Size {
        self.placement.size
    }

    /// The lines that it shows.
    pub fn lines(self) -> Range<u64> {
        self.placement.top..self.placement.top + self.size().rows as u64
    }

    /// How many rows it is scrolled back. At 0 it follows the output.
    pub fn offset(self) -> usize {
        self.placement.offset
    }

    /// Its rows, from the top.
    #[inline]
    pub fn rows(self) -> impl ExactSizeIterator<Item = Row<'a>> + DoubleEndedIterator + Clone {
        (0..self.size().rows).map(move |row| self.main_row(row))
    }

    /// The row at an index from the top. The status line, if there is one, is the row after the
    /// last.
    pub fn row(self, index: usize) -> Option<Row<'a>> {
        match index.checked_sub(self.size().rows) {
            None => Some(self.main_row(index)),
            Some(0) => self.status_line(),
            Some(_) => None,
        }
    }

    /// A copy of the cell that covers `col` in the [`row`](Self::row) at an index. Each call
    /// unpacks a row of the history, so read many cells by [`Row::into_cells`].
    pub fn cell(self, row: usize, col: usize) -> Option<OwnedCell> {
        self.row(row)?.cell(col).map(OwnedCell::from)
    }

    /// The status line, which is drawn below the rows: the host's text, or the indicator.
    pub fn status_line(self) -> Option<Row<'a>> {
        let (context, content) = self.content(self.size().rows)?;
        Some(Row::new(context, content, self.lines().end, self.size().cols))
    }

    /// The pictures to draw, cut into tiles of one row each. The rows come from the top, and the
    /// tiles of a row from back to front. There are none unless the embedder has turned pictures
    /// on.
    pub fn tiles(self) -> impl Iterator<Item = Tile> + Clone + use<> {
        let rows = match self.source {
            Source::Terminal(_, screen) => tiles_by_row(screen, self.lines()),
            Source::Frame(frame) if frame.tiles_by_row().all(Vec::is_empty) => Vec::new(),
            Source::Frame(frame) => frame.tiles_by_row().cloned().collect(),
        };
        let rows = rows.into_iter().enumerate();
        rows.flat_map(|(row, tiles)| tiles.into_iter().map(move |tile| Tile { row, ..tile }))
    }

    /// The cursor, unless it is hidden or out of view.
    pub fn cursor(self) -> Option<Cursor> {
        match self.source {
            Source::Terminal(emulator, _) => Cursor::of(emulator, self),
            Source::Frame(frame) => frame.cursor(),
        }
    }

    /// The [position](Cursor::position) of the cursor even while it is hidden, unless it is out of
    /// view. An input method shows its candidates there.
    pub fn cursor_position(self) -> Option<Position> {
        match self.source {
            Source::Terminal(emulator, _) => {
                Cursor::even_if_hidden(emulator, self).map(|cursor| cursor.position)
            }
            Source::Frame(frame) => frame.cursor_position(),
        }
    }

    /// The colours of plain text, which are also those for the border around the cells.
    pub fn colors(self) -> Colors {
        self.context.painter.colors(Style::PLAIN, false)
    }

    /// How to draw the digit zero, if the host or the embedder has chosen that. Otherwise it is as
    /// the font has it.
    pub fn zero_symbol(self) -> Option<ZeroSymbol> {
        match self.source {
            Source::Terminal(emulator, _) => ZeroSymbol::of(emulator),
            Source::Frame(frame) => frame.zero_symbol(),
        }
    }

    /// The point of the text at a position of the screen, such as the mouse's. On a double-size
    /// row two columns of the screen make one of the text.
    pub fn point(self, position: Position) -> Point {
        let Size { cols, rows } = self.size();
        let row = self.main_row(position.row.min(rows - 1));
        let col = position.col / (cols / row.width()).min(2);
        Point { line: row.line(), col: col.min(row.width() - 1) }
    }

    /// The position on the screen at which a point starts, if it is in view.
    pub fn position(self, point: Point) -> Option<Position> {
        let row = self.index_of(point.line)?;
        let is_double = self.main_row(row).line_size() != LineSize::Single;
        Some(Position { row, col: point.col.saturating_mul(1 + usize::from(is_double)) })
    }

    /// The parts of `text` that are in view, each as the index of a row and some columns of the
    /// screen. That is where to highlight a match or to underline a link.
    pub fn spans(self, text: Range<Point>) -> impl Iterator<Item = (usize, Range<usize>)> {
        let (shown, cols) = (self.lines(), self.size().cols);
        let end = shown.end.min(text.end.line.saturating_add(1));
        (text.start.line.max(shown.start)..end).filter_map(move |line| {
            let start = self.position(text.start.max(Point { line, col: 0 }))?;
            let end = self.position(text.end.min(Point { line, col: cols }))?;
            Some((start.row, start.col..end.col.min(cols))).filter(|(_, cols)| !cols.is_empty())
        })
    }

    /// The index of the row that shows `line`.
    pub(super) fn index_of(self, line: u64) -> Option<usize> {
        self.lines().contains(&line).then(|| (line - self.placement.top) as usize)
    }

    /// The cells of the row at `index`, which may be the status line, and what they refer to.
    #[inline]
    pub(super) fn content(self, index: usize) -> Option<(Context<'a>, Cow<'a, grid::Row>)> {
        Some(match self.source {
            Source::Terminal(emulator, _) if index == self.size().rows => {
                (self.context, status_line::content(emulator)?)
            }
            Source::Terminal(_, screen) => {
                (self.context, screen.line(self.placement.top + index as u64))
            }
            Source::Frame(frame) => {
                let (content, links) = frame.row(index)?;
                (Context { links, ..self.context }, Cow::Borrowed(content))
            }
        })
    }

    #[inline]
    fn main_row(self, index: usize) -> Row<'a> {
        let line = self.placement.top + index as u64;
        let (context, content) =
            self.content(index).unwrap_or_else(|| (self.context, Cow::default()));
        Row::new(context, content, line, self.size().cols).select(self.selected_cols(line))
    }

    #[inline]
    pub(super) fn selected_cols(self, line: u64) -> Range<usize> {
        self.placement.selected.map_or(0..0, |selected| selected.cols(line))
    }
}

impl fmt::Debug for Viewport<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}
