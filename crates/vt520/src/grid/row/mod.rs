//! One row of a screen, and reading it.

mod cell;
mod clusters;
mod edit;
mod mark;
mod moves;
mod pane;
mod saving;
mod selective;
mod tabs;

pub(crate) use cell::{Cell, Storable};
pub use mark::MarkKind;
pub(crate) use mark::{Mark, Marked};
pub(super) use saving::RowCodec;

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use smallvec::SmallVec;

use cell::Home;
use pane::Pane;

use super::Version;
use crate::limits;
use crate::style::Style;

/// The size of a row's characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LineSize {
    /// DECSWL: the ordinary size.
    #[default]
    Single,
    /// DECDWL: twice as wide, so the row holds half as many.
    DoubleWidth,
    /// DECDHL: the top half of characters twice as wide and twice as high.
    DoubleHeightTop,
    /// DECDHL: the bottom half of characters twice as wide and twice as high.
    DoubleHeightBottom,
}

impl LineSize {
    /// In the order of their numbers.
    pub(super) const ALL: [Self; 4] =
        [Self::Single, Self::DoubleWidth, Self::DoubleHeightTop, Self::DoubleHeightBottom];

    /// How many cells such a row has on a screen of `cols` columns.
    #[inline]
    pub(crate) fn cols(self, cols: usize) -> usize {
        #[cold]
        fn half(cols: usize) -> usize {
            (cols / 2).max(1)
        }
        if self == Self::Single { cols } else { half(cols) }
    }
}

/// Whether a row's text goes on in the next row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Wrap {
    #[default]
    No,
    Yes,
    /// Yes, and the last column is padding, because a wide character did not fit there.
    Early,
    /// Yes, right after the stored cells. A row from the history keeps no other width.
    Frozen,
}

/// A row stores only its used part: columns past `cells` are erased, and columns past `styles`
/// are plain. So clearing it costs nothing, and neither does the style of plain text. Erasing its
/// end in a colour costs nothing either: see `blank`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub(super) cells: Vec<Cell>,
    /// Never longer than `cells`.
    pub(super) styles: Vec<Style>,
    /// The style of the erased columns from the end of `cells` up to `blank_end`, if there are any.
    pub(super) blank: Style,
    pub(super) blank_end: usize,
    /// The text of the cells that hold several characters, with some garbage between.
    pub(super) clusters: String,
    pane: Pane,
    pub(super) marks: SmallVec<[Mark; 4]>,
    /// Unless this is set, every cell fits in one byte, and no character is wide.
    pub(super) may_be_large: bool,
    pub size: LineSize,
    pub wrap: Wrap,
    /// The cursor wrapped from this row to the next, so a reverse wrap may come back. This holds
    /// even where the text does not go on: between side margins, or after the next row was erased.
    pub cursor_wrapped: bool,
    /// EL or ED has erased from the cursor on in this row. Line editors do that to the rows that
    /// they redraw.
    pub was_erased_in_place: bool,
    /// It has none if it was changed since a frontend last looked.
    pub(super) version: Option<Version>,
}

impl Row {
    #[inline]
    pub fn cell(&self, col: usize) -> Cell {
        self.cells.get(col).copied().unwrap_or(Cell::ERASED)
    }

    #[inline]
    pub fn style(&self, col: usize) -> Style {
        match self.styles.get(col) {
            Some(&style) => style,
            None if col < self.blank_end && col >= self.cells.len() => self.blank,
            None => Style::PLAIN,
        }
    }

    /// The text of the cell at `col`: empty if it is erased or the right half of a wide one.
    #[inline]
    pub fn text<'a>(&'a self, col: usize, buffer: &'a mut [u8; 4]) -> &'a str {
        match self.cell(col).char() {
            Some(character) => character.encode_utf8(buffer),
            None => self.cluster(col).unwrap_or(""),
        }
    }

    /// The text of the cell at `col`, if it is several characters.
    #[inline]
    pub fn cluster(&self, col: usize) -> Option<&str> {
        let cell = self.cell(col);
        cell.cluster().map(|bytes| &self.home_text(cell)[bytes])
    }

    /// The text that a cluster's `cell` refers to.
    #[inline]
    fn home_text(&self, cell: Cell) -> &str {
        if Home::Pane.holds(cell) { &self.pane.text } else { &self.clusters }
    }

    /// Appends the text of `cols`, with a space for each erased cell.
    pub fn write_text(&self, cols: Range<usize>, out: &mut String) {
        let stored = self.cells.get(cols.clone());
        if let Some(ascii) = stored.filter(|cells| !self.may_be_large && is_ascii(cells)) {
            // Bytes are made and checked many at a time, where characters are pushed one by one.
            let mut bytes = [0; 128];
            out.reserve(ascii.len());
            for cells in ascii.chunks(bytes.len()) {
                bytes
                    .iter_mut()
                    .zip(cells)
                    .for_each(|(byte, cell)| *byte = (cell.0 as u8).max(b' '));
                out.push_str(str::from_utf8(&bytes[..cells.len()]).unwrap_or_default());
            }
            return;
        }
        out.reserve(cols.len());
        for col in cols {
            match self.cell(col) {
                Cell::ERASED => out.push(' '),
                Cell(ascii @ 0x20..0x7f) => out.push(char::from(ascii as u8)),
                _ => out.push_str(self.text(col, &mut [0; 4])),
            }
        }
    }

    /// Appends all the text, without the blanks at its end.
    pub fn write_trimmed(&self, out: &mut String) {
        self.write_text(0..self.text_len(), out);
        out.truncate(out.trim_end_matches(' ').len());
    }

    /// The columns of the character that covers `col`.
    #[inline]
    pub fn span(&self, col: usize) -> Range<usize> {
        let start = col - usize::from(self.cell(col).is_tail());
        start..start + 1 + usize::from(self.cell(start + 1).is_tail())
    }

    /// `cols`, widened to take in the wide characters that it cuts.
    pub fn whole_characters(&self, cols: Range<usize>) -> Range<usize> {
        if cols.is_empty() {
            0..0
        } else {
            self.span(cols.start).start..self.span(cols.end - 1).end
        }
    }

    /// Where the stretch of one style that starts at `col` ends, at `limit` at the latest.
    #[inline(always)]
    pub fn style_end(&self, col: usize, limit: usize) -> usize {
        let style = self.style(col);
        let Some(later) = self.styles.get(col + 1..limit.min(self.styles.len())) else {
            return self.unstored_style_end(col, col, limit);
        };
        match later.iter().position(|&other| other != style) {
            Some(length) => col + 1 + length,
            None => self.unstored_style_end(col, col + 1 + later.len(), limit),
        }
    }

    /// The same, if the style lasts up to `known`, where the stored styles end. Beyond those it can
    /// change only at the edges of the [blank columns](Self::blank_cols).
    #[inline(never)]
    fn unstored_style_end(&self, col: usize, known: usize, limit: usize) -> usize {
        let is_change =
            |&edge: &usize| edge > col && edge < limit && self.style(edge) != self.style(col);
        [known, self.cells.len(), self.blank_end].into_iter().find(is_change).unwrap_or(limit)
    }

    /// The start, the end and the style of each stretch that is not plain.
    #[inline]
    pub fn style_runs(&self) -> impl Iterator<Item = (usize, usize, Style)> {
        let mut start = 0;
        let stored = self.styles.chunk_by(Style::eq).map(move |run| {
            start += run.len();
            (start - run.len(), start, run[0])
        });
        // The blank columns may go on from the last of those.
        let blank = self.blank_cols();
        let is_joined = !blank.is_empty()
            && self.styles.len() == blank.start
            && self.styles.last() == Some(&self.blank);
        let stored = stored.map(move |(start, end, style)| {
            (start, if is_joined && end == blank.start { blank.end } else { end }, style)
        });
        let own = if blank.is_empty() || is_joined { Style::PLAIN } else { self.blank };
        stored.chain([(blank.start, blank.end, own)]).filter(|&(_, _, style)| style != Style::PLAIN)
    }

    /// The columns that the row stores. All beyond are erased and plain.
    #[inline]
    pub fn stored_len(&self) -> usize {
        self.cells.len().max(self.blank_end)
    }

    /// The columns that have the style `blank`.
    #[inline]
    pub(super) fn blank_cols(&self) -> Range<usize> {
        self.cells.len()..self.stored_len()
    }

    /// The columns up to the last written one.
    pub fn text_len(&self) -> usize {
        self.cells.iter().rposition(|&cell| cell != Cell::ERASED).map_or(0, |last| last + 1)
    }

    /// Whether it would go into the history as a row that was just cleared does.
    #[inline]
    pub fn is_new(&self) -> bool {
        let is_empty = self.stored_len() == 0 && self.marks.is_empty();
        is_empty && self.size == LineSize::Single && self.wrap == Wrap::No
    }

    /// Whether it shows no character but spaces.
    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|&cell| cell == Cell::ERASED || cell == ' '.into())
    }

    /// The columns that belong to the row's logical line, on a screen of `cols` columns.
    pub fn flow_len(&self, cols: usize) -> usize {
        let cols = self.size.cols(cols);
        match self.wrap {
            Wrap::No => self.text_len(),
            Wrap::Early if self.cell(cols - 1) == Cell::ERASED => cols - 1,
            Wrap::Early | Wrap::Yes => cols,
            Wrap::Frozen => self.stored_len(),
        }
    }

    pub fn version(&self) -> Option<Version> {
        self.version
    }

    /// The numbers of the links in the row. One that covers several stretches comes for each.
    pub fn links(&self) -> impl Iterator<Item = u32> {
        let stretches = self.styles.chunk_by(|one, next| one.link() == next.link());
        stretches.map(|stretch| stretch[0].link()).filter(|&link| link != 0)
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }

    /// The first broken invariant of a row of `cols` columns.
    pub fn fault(&self, cols: usize) -> Option<&'static str> {
        let orphan = |col: usize| col == 0 || self.cells[col - 1].0 <= Cell::TAIL.0;
        let valid = |cell: &Cell| match cell.cluster() {
            Some(bytes) => self
                .home_text(*cell)
                .get(bytes)
                .is_some_and(|text| (2..=limits::CELL_CHARS).contains(&text.chars().count())),
            None => cell.0 <= Cell::TAIL.0 || cell.char().is_some_and(|one| !one.is_control()),
        };
        let checks = [
            (self.stored_len() <= self.size.cols(cols), "a row is wider than its screen"),
            (self.styles.len() <= self.cells.len(), "a row has more styles than cells"),
            (
                self.may_be_large
                    || self.cells.iter().all(|cell| cell.0 <= 0xff && !cell.is_tail()),
                "a row's hint misses a cell",
            ),
            (self.cluster_bytes() <= Self::MOST_CLUSTER_BYTES, "a row has too much cluster text"),
            (self.cells.iter().all(valid), "a cell holds no text"),
            (
                !(0..self.cells.len()).any(|col| self.cells[col].is_tail() && orphan(col)),
                "half of a wide character stands alone",
            ),
        ];
        checks.into_iter().find(|(holds, _)| !holds).map(|(_, fault)| fault)
    }
}

/// This looks at every cell, without stopping early, so that it becomes vector code.
#[inline]
fn is_ascii(cells: &[Cell]) -> bool {
    cells.iter().fold(0, |bits, cell| bits | cell.0) < 0x80
}
