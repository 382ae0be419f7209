//! The part of the text that is on the screen.

use alloc::borrow::Cow;
use alloc::format;
use core::fmt;
use core::ops::Range;

use super::{Painter, Selected};
use crate::emulator::Emulator;
use crate::grid::{self, Screen, ScreenId};
use crate::style::Attributes;
use crate::{
    ColorSlot, Colors, LineSize, Mode, Permission, Point, Position, Rgb, Row, Setting, Size, Style,
};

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

/// The shape of the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CursorShape {
    /// It fills the cell.
    Block,
    /// A line below the character.
    Underline,
    /// A line before the character.
    Bar,
}

/// The cursor, as it is to be drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Cursor {
    /// Its row in the viewport, where the status line is the row after the last, and the
    /// [`col`](crate::Cell::col) of the cell that it is on.
    pub position: Position,
    /// The width of that cell: 1 or 2.
    pub width: usize,
    /// Its shape.
    pub shape: CursorShape,
    /// Whether it blinks.
    pub blinks: bool,
    /// Its colour: the palette's if that has one, and otherwise that of the cell's text.
    pub color: Rgb,
    /// The colour for the character under a block.
    pub text_color: Rgb,
}

/// What the user sees: the live screen, or an older part of the text.
#[derive(Clone, Copy)]
pub struct Viewport<'a> {
    pub(super) painter: Painter<'a>,
    pub(super) screen: &'a Screen,
    pub(super) top: u64,
    selected: Option<Selected>,
}

impl<'a> Viewport<'a> {
    pub(crate) fn new(emulator: &'a Emulator, selected: Option<Selected>) -> Self {
        let live = Self::live(emulator);
        let oldest = live.screen.lines().start;
        let top = live.screen.pinned.map_or(live.top, |line| line.clamp(oldest, live.top));
        Self { top, selected, ..live }
    }

    /// The screen as the host knows it: not scrolled back, and with nothing selected.
    pub(crate) fn live(emulator: &'a Emulator) -> Self {
        let screen = emulator.shown_screen();
        let top = screen.top_line() + emulator.display.top as u64;
        Self { painter: Painter::new(emulator), screen, top, selected: None }
    }

    /// Its size, without the status line.
    pub fn size(self) -> Size {
        self.painter.emulator.size()
    }

    /// The lines that it shows.
    pub fn lines(self) -> Range<u64> {
        self.top..self.top + self.size().rows as u64
    }

    /// How many rows it is scrolled back. At 0 it follows the output.
    pub fn offset(self) -> usize {
        (Self::live(self.painter.emulator).top - self.top) as usize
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

    /// The status line, which is drawn below the rows: the host's text, or the indicator.
    pub fn status_line(self) -> Option<Row<'a>> {
        let emulator = self.painter.emulator;
        let content = match emulator.screens.get(ScreenId::StatusLine) {
            _ if !emulator.has_status_line() => return None,
            _ if !emulator.has_writable_status_line() => Cow::Owned(indicator(emulator)),
            Some(screen) => Cow::Borrowed(screen.row(0)),
            None => Cow::Owned(grid::Row::default()),
        };
        Some(Row::new(self.painter, content, self.lines().end, self.size().cols))
    }

    /// The cursor, unless it is hidden or out of view.
    pub fn cursor(self) -> Option<Cursor> {
        let (emulator, rows) = (self.painter.emulator, self.size().rows);
        let at = emulator.at();
        let row = match emulator.screens.active_id() {
            _ if !emulator.is(Mode::CursorVisible) => return None,
            ScreenId::StatusLine => rows,
            id if id != emulator.display.shown() => return None,
            _ => self.position(Point { line: self.screen.top_line() + at.row as u64, col: 0 })?.row,
        };
        let shape = match emulator.settings.value(Setting::CursorStyle) {
            3 | 4 => CursorShape::Underline,
            5 | 6 => CursorShape::Bar,
            _ => CursorShape::Block,
        };
        let content = self.row(row)?;
        let cell = content.cell(at.col)?;
        let (own, plain) = (cell.colors(), self.colors());
        // It must stand out from the cell, whatever colours that has.
        let choices = [
            emulator.palette.chosen(ColorSlot::Cursor),
            Some(own.foreground),
            Some(plain.foreground),
        ];
        let color = choices.into_iter().flatten().find(|&color| color != own.background);
        Some(Cursor {
            position: Position { row, col: cell.col() },
            width: cell.width(),
            shape,
            blinks: emulator.is(Mode::CursorBlink),
            color: color.unwrap_or(plain.background),
            text_color: own.background,
        })
    }

    /// The colours of plain text, which are also those for the border around the cells.
    pub fn colors(self) -> Colors {
        self.painter.colors(Style::PLAIN, false)
    }

    /// The point of the text at a position of the screen, such as the mouse's. On a double-size
    /// row two columns of the screen make one of the text.
    pub fn point(self, position: Position) -> Point {
        let Size { cols, rows } = self.size();
        let line = self.top + position.row.min(rows - 1) as u64;
        let own_cols = self.screen.line(line).size.cols(cols);
        Point { line, col: (position.col / (cols / own_cols).min(2)).min(own_cols - 1) }
    }

    /// The position on the screen at which a point starts, if it is in view.
    pub fn position(self, point: Point) -> Option<Position> {
        let row = self.lines().contains(&point.line).then(|| (point.line - self.top) as usize)?;
        let is_double = self.screen.line(point.line).size != LineSize::Single;
        Some(Position { row, col: point.col.saturating_mul(1 + usize::from(is_double)) })
    }

    #[inline]
    fn main_row(self, index: usize) -> Row<'a> {
        let line = self.top + index as u64;
        Row::of(self.painter, self.screen, line).select(self.selected_cols(line))
    }

    #[inline]
    pub(super) fn selected_cols(self, line: u64) -> Range<usize> {
        self.selected.map_or(0..0, |selected| selected.cols(line))
    }
}

impl fmt::Debug for Viewport<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.rows()).finish()
    }
}

/// The indicator status line: the page and the cursor's position, and the printer's state, in
/// reverse video (STD 070, chapter 14).
fn indicator(emulator: &Emulator) -> grid::Row {
    let (at, page) = (emulator.at(), emulator.display.cursor_page + 1);
    let printer = match emulator.may(Permission::Printer) {
        true if emulator.printer.controller => "Controller",
        true if emulator.printer.autoprint => "Auto Print",
        true => "Ready",
        false => "None",
    };
    let cols = emulator.size().cols;
    let text = format!(" {page} ({:03},{:03})   Printer: {printer:cols$}", at.row + 1, at.col + 1);
    let (mut row, mut style) = (grid::Row::default(), Style::PLAIN);
    style.switch(Attributes::REVERSE, true);
    row.write(0..cols, text.as_bytes(), style);
    row
}
