//! A row, as runs and as cells.

use alloc::borrow::Cow;
use alloc::string::String;
use core::fmt::{self, Write};
use core::iter;
use core::ops::Range;

use super::context::Context;
use super::{Colors, OwnedCell};
use crate::charset::{ERROR_CHARACTER, SoftFonts, SoftGlyph};
use crate::emulator::Emulator;
use crate::grid::{self, LineSize, Link, Screen, Storable, Wrap};
use crate::picture::kitty::placeholder;
use crate::style::Style;

/// A row of the screen or of the history. It displays as its text, without trailing blanks.
#[derive(Clone)]
pub struct Row<'a> {
    content: Cow<'a, grid::Row>,
    context: Context<'a>,
    line: u64,
    cols: usize,
    selected: Range<usize>,
}

impl<'a> Row<'a> {
    /// A line of one of the terminal's screens.
    pub(crate) fn of(emulator: &'a Emulator, screen: &'a Screen, line: u64) -> Self {
        Self::new(Context::of(emulator), screen.line(line), line, screen.size().cols)
    }

    /// A row that has left the history. It may be from a time when the screen was wider.
    pub(crate) fn evicted(emulator: &'a Emulator, content: grid::Row, line: u64) -> Self {
        let stored = content.stored_len();
        let row =
            Self::new(Context::of(emulator), Cow::Owned(content), line, emulator.page.size().cols);
        Self { cols: row.cols.max(stored), ..row }
    }

    pub(super) fn new(
        context: Context<'a>,
        content: Cow<'a, grid::Row>,
        line: u64,
        cols: usize,
    ) -> Self {
        Self { cols: content.size.cols(cols), content, context, line, selected: 0..0 }
    }

    /// The row with all its text, if it is from a time when the screen was wider.
    pub(super) fn uncut(self) -> Self {
        Self { cols: self.cols.max(self.content.text_len()), ..self }
    }

    /// The row with at least `cols` columns, which a wider screen may have given it.
    pub(super) fn widened_to(self, cols: usize) -> Self {
        Self { cols: self.cols.max(cols), ..self }
    }

    /// Selects the characters that `cols` touches.
    pub(crate) fn select(mut self, cols: Range<usize>) -> Self {
        let selected = self.content.whole_characters(cols.start..cols.end.min(self.cols));
        // A row from a wider screen may have a wide character across the edge.
        self.selected = selected.start..selected.end.min(self.cols);
        self
    }

    /// Its number, as in a [`Point`](crate::Point).
    pub fn line(&self) -> u64 {
        self.line
    }

    /// How many columns it has: half of the screen's if its characters are double size.
    pub fn width(&self) -> usize {
        self.cols
    }

    /// The size of its characters.
    pub fn line_size(&self) -> LineSize {
        self.content.size
    }

    /// Whether its text goes on in the next row.
    pub fn is_wrapped(&self) -> bool {
        self.content.wrap != Wrap::No
    }

    /// Its text, without trailing blanks. A wide character appears once.
    pub fn text(&self) -> String {
        let mut text = String::new();
        self.content.write_text(0..self.content.text_len(), &mut text);
        text.truncate(text.trim_end_matches(' ').len());
        text
    }

    /// Its text for joining to that of the next row. If it [is wrapped](Self::is_wrapped), that
    /// keeps the blanks at its end, which may be the space between two words.
    pub fn text_to_join(&self) -> String {
        if !self.is_wrapped() {
            return self.text();
        }
        let mut text = String::new();
        let screen_cols = self.cols * if self.line_size() == LineSize::Single { 1 } else { 2 };
        self.content.write_text(0..self.content.flow_len(screen_cols), &mut text);
        text
    }

    /// The stretches that look alike, from left to right. Together they cover every column.
    #[inline]
    pub fn runs(&self) -> impl Iterator<Item = Run<'_>> + Clone {
        let content: &grid::Row = &self.content;
        let (mut start, mut limit) = (0, 0);
        iter::from_fn(move || {
            if start >= limit {
                let edges = [self.selected.start, self.selected.end, self.cols];
                limit = edges.into_iter().find(|&edge| edge > start)?;
            }
            let (stored, end) = (content.style(start), content.style_end(start, limit));
            let run = Run { row: self, content, start, end, stored };
            start = end;
            Some(run)
        })
    }

    /// Its characters and erased cells, from left to right. A wide character comes once.
    #[inline]
    pub fn cells(&self) -> impl Iterator<Item = Cell<'_>> + Clone {
        self.cells_in(&self.content, 0..self.cols)
    }

    /// Its [`cells`](Self::cells) as copies, which outlive it.
    pub fn into_cells(self) -> impl Iterator<Item = OwnedCell> + Clone {
        (0..self.cols).filter_map(move |col| {
            self.cell(col).filter(|cell| cell.col() == col).map(OwnedCell::from)
        })
    }

    /// The cell that covers `col`.
    pub fn cell(&self, col: usize) -> Option<Cell<'_>> {
        let col = (col < self.cols).then(|| self.content.span(col).start)?;
        Some(Cell { row: self, content: &self.content, col })
    }

    #[inline]
    fn cells_in<'b>(
        &'b self,
        content: &'b grid::Row,
        cols: Range<usize>,
    ) -> impl Iterator<Item = Cell<'b>> + Clone {
        cols.filter(|&col| !content.cell(col).is_tail()).map(|col| Cell { row: self, content, col })
    }
}

impl fmt::Display for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text())
    }
}

impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Row").field("line", &self.line).field("text", &self.text()).finish()
    }
}

/// Neighbouring cells with one style and one link, all selected or none. It displays as its text,
/// with a space for each erased cell.
#[derive(Clone, Copy, Debug)]
pub struct Run<'a> {
    row: &'a Row<'a>,
    content: &'a grid::Row,
    start: usize,
    end: usize,
    stored: Style,
}

impl<'a> Run<'a> {
    /// Its part in `cols`, which must not cut a wide character.
    pub(super) fn within(self, cols: &Range<usize>) -> Option<Self> {
        let (start, end) = (self.start.max(cols.start), self.end.min(cols.end));
        (start < end).then_some(Self { start, end, ..self })
    }

    /// Its columns.
    pub fn cols(self) -> Range<usize> {
        self.start..self.end
    }

    /// Its cells.
    #[inline]
    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.row.cells_in(self.content, self.cols())
    }

    /// Its attributes.
    #[inline]
    pub fn style(self) -> Style {
        self.row.context.painter.style(self.stored)
    }

    /// The colours to draw it with.
    #[inline(always)]
    pub fn colors(self) -> Colors {
        self.row.context.painter.colors(self.stored, self.is_selected())
    }

    /// The link that it belongs to.
    pub fn link(self) -> Option<&'a Link> {
        self.row.context.link(self.stored)
    }

    /// Whether it is selected.
    #[inline]
    pub fn is_selected(self) -> bool {
        self.row.selected.contains(&self.start)
    }
}

impl fmt::Display for Run<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.cells().try_for_each(|cell| cell.fmt(f))
    }
}

/// A character with whatever has joined it, or an erased cell. It displays as its text.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    row: &'a Row<'a>,
    /// That of `row`. Reading it there would ask for each cell whether it is borrowed or owned.
    content: &'a grid::Row,
    col: usize,
}

impl<'a> Cell<'a> {
    /// Its first column.
    #[inline]
    pub fn col(self) -> usize {
        self.col
    }

    /// How many columns it takes: 1 or 2.
    #[inline]
    pub fn width(self) -> usize {
        1 + usize::from(self.content.cell(self.col + 1).is_tail())
    }

    /// Its first character, which is a space if it is erased. One from a soft font is a
    /// private-use code, or `␦` if the font has no bitmap for it.
    #[inline]
    pub fn character(self) -> char {
        match self.content.cell(self.col) {
            grid::Cell::ERASED => ' ',
            grid::Cell(code @ ..0xd800) => char::from_u32(code).unwrap_or(' '),
            _ => Self::rare_character(self.row, self.col),
        }
    }

    /// It does not take a whole `Cell`, which every caller's loop would have to keep in memory.
    fn rare_character(row: &Row<'_>, col: usize) -> char {
        match row.content.cell(col).char() {
            Some(one)
                if SoftFonts::code(one).is_some() && row.context.fonts.glyph(one).is_none() =>
            {
                ERROR_CHARACTER
            }
            Some(one) => one,
            None => row.content.cluster(col).and_then(|text| text.chars().next()).unwrap_or(' '),
        }
    }

    /// Its whole text, if that is more than one character.
    #[inline]
    pub fn cluster(self) -> Option<&'a str> {
        self.content.cluster(self.col)
    }

    /// Whether it holds nothing, not even a space.
    #[inline]
    pub fn is_erased(self) -> bool {
        self.content.cell(self.col) == grid::Cell::ERASED
    }

    /// Whether it stands for a cell of a picture, by kitty's Unicode placeholders. Draw only its
    /// background then: a [`Tile`](crate::Tile) has the rest.
    pub fn is_placeholder(self) -> bool {
        self.character() == placeholder::CHARACTER
    }

    /// The bitmap to draw in place of its character, if that is from a soft font.
    pub fn soft_glyph(self) -> Option<&'a SoftGlyph> {
        self.row.context.fonts.glyph(self.content.cell(self.col).char()?)
    }

    /// Its attributes.
    #[inline]
    pub fn style(self) -> Style {
        self.row.context.painter.style(self.content.style(self.col))
    }

    /// The colours to draw it with.
    #[inline(always)]
    pub fn colors(self) -> Colors {
        self.row.context.painter.colors(self.content.style(self.col), self.is_selected())
    }

    /// The link that it belongs to.
    pub fn link(self) -> Option<&'a Link> {
        self.row.context.link(self.content.style(self.col))
    }

    /// Whether it is selected.
    #[inline]
    pub fn is_selected(self) -> bool {
        self.row.selected.contains(&self.col)
    }
}

impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.cluster() {
            Some(text) => f.write_str(text),
            None => f.write_char(self.character()),
        }
    }
}
