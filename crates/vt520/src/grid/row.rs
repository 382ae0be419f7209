//! One row of a screen.

use alloc::string::String;
use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use smallvec::SmallVec;

use super::{Cell, Storable};
use crate::style::Attributes;
use crate::{Style, limits};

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
    /// How many cells such a row has on a screen of `cols` columns.
    #[inline]
    pub(crate) fn cols(self, cols: usize) -> usize {
        if self == Self::Single { cols } else { (cols / 2).max(1) }
    }
}

/// A place that the shell marked with OSC 133.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mark {
    pub col: u16,
    pub kind: MarkKind,
}

impl Mark {
    /// The column before which the mark stands.
    pub fn col(self) -> usize {
        self.col.into()
    }
}

/// What the shell marked with OSC 133.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MarkKind {
    /// `A`: a prompt starts.
    Prompt,
    /// `B`: the command that the user types starts.
    Command,
    /// `C`: the command's output starts.
    Output,
    /// `D`: the command has ended, with this exit status if the shell gave one.
    Finished(Option<u8>),
}

/// Whether a row's text goes on in the next row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Wrap {
    #[default]
    No,
    Yes,
    /// Yes, and the last column is padding, because a wide character did not fit there.
    Early,
}

/// A row stores only its used part: columns past `cells` are erased, and columns past `styles`
/// are plain. So clearing it costs nothing, and neither does the style of plain text.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub(super) cells: Vec<Cell>,
    /// Never longer than `cells`.
    pub(super) styles: Vec<Style>,
    /// The text of the cells that hold several characters, with some garbage between.
    pub(super) clusters: String,
    pub(super) marks: SmallVec<[Mark; 2]>,
    /// Covers every bit that is set in any cell.
    pub(super) bits: u32,
    pub size: LineSize,
    pub wrap: Wrap,
    /// Changed since the frontend last took the damage.
    pub dirty: bool,
}

/// Reading.
impl Row {
    #[inline]
    pub fn cell(&self, col: usize) -> Cell {
        self.cells.get(col).copied().unwrap_or(Cell::ERASED)
    }

    #[inline]
    pub fn style(&self, col: usize) -> Style {
        self.styles.get(col).copied().unwrap_or(Style::PLAIN)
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
        self.cell(col).cluster().map(|bytes| &self.clusters[bytes])
    }

    /// Appends the text of `cols`, with a space for each erased cell.
    pub fn write_text(&self, cols: Range<usize>, out: &mut String) {
        for col in cols {
            match self.cell(col) {
                Cell::ERASED => out.push(' '),
                _ => out.push_str(self.text(col, &mut [0; 4])),
            }
        }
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
    #[inline]
    pub fn style_end(&self, col: usize, limit: usize) -> usize {
        let style = self.style(col);
        let stored = self.styles.get(col..limit.min(self.styles.len())).unwrap_or(&[]);
        match stored.iter().position(|&other| other != style) {
            Some(length) => col + length,
            None if style == Style::PLAIN => limit,
            None => col + stored.len(),
        }
    }

    /// The columns that the row stores. All beyond are erased and plain.
    pub fn stored_len(&self) -> usize {
        self.cells.len()
    }

    /// The columns up to the last written one.
    pub fn text_len(&self) -> usize {
        self.cells.iter().rposition(|&cell| cell != Cell::ERASED).map_or(0, |last| last + 1)
    }

    /// The columns that belong to the row's logical line, on a screen of `cols` columns.
    pub fn flow_len(&self, cols: usize) -> usize {
        let cols = self.size.cols(cols);
        match self.wrap {
            Wrap::No => self.text_len(),
            Wrap::Early if self.cell(cols - 1) == Cell::ERASED => cols - 1,
            Wrap::Early | Wrap::Yes => cols,
        }
    }

    pub fn marks(&self) -> &[Mark] {
        &self.marks
    }
}

/// Writing.
impl Row {
    /// Makes the row new again.
    #[inline]
    pub fn clear(&mut self) {
        self.cells.clear();
        self.styles.clear();
        self.clusters.clear();
        self.marks.clear();
        self.bits = 0;
        self.size = LineSize::Single;
        self.wrap = Wrap::No;
        self.dirty = true;
    }

    /// Makes the row new again, with `cols` cells erased in the style `blank`.
    #[inline]
    pub fn reset(&mut self, cols: usize, blank: Style) {
        self.clear();
        if blank != Style::PLAIN {
            self.fill(0..cols, Cell::ERASED, blank);
        }
    }

    /// Writes whole characters from `col` on.
    #[inline(always)]
    pub fn write<T: Storable>(&mut self, col: usize, text: &[T], style: Style) {
        let end = col + text.len();
        self.bits |= T::bits(text);
        if col == self.cells.len() {
            self.cells.extend(text.iter().map(|item| item.cell()));
        } else {
            for (cell, item) in self.claim(col..end).iter_mut().zip(text) {
                *cell = item.cell();
            }
        }
        self.paint(col..end, style);
    }

    /// Sets every column of `cols` to one narrow cell.
    pub fn fill(&mut self, cols: Range<usize>, cell: Cell, style: Style) {
        self.bits |= cell.0;
        self.claim(cols.clone()).fill(cell);
        self.paint(cols, style);
    }

    #[inline]
    pub fn erase(&mut self, cols: Range<usize>, blank: Style) {
        if blank == Style::PLAIN && cols.end >= self.cells.len() {
            self.truncate(cols.start);
        } else {
            self.fill(cols, Cell::ERASED, blank);
        }
    }

    /// Erases everything from `col` on.
    #[inline]
    pub fn truncate(&mut self, col: usize) {
        self.mend(col);
        self.cells.truncate(col);
        self.styles.truncate(col);
    }

    /// Erases the characters that lack the attribute `spared`. Without a `blank` their style stays.
    pub fn erase_except(&mut self, cols: Range<usize>, blank: Option<Style>, spared: Attributes) {
        let mut col = cols.start;
        while col < cols.end {
            let (style, end) = (self.style(col), self.style_end(col, cols.end));
            if !style.has(spared) {
                self.erase(col..end, blank.unwrap_or(style));
            }
            col = end;
        }
    }

    /// Changes the style of the written cells in `cols`, and with `blanks` makes the erased ones
    /// spaces and changes them too.
    pub fn restyle(&mut self, cols: Range<usize>, blanks: bool, change: impl Fn(Style) -> Style) {
        let cols = self.whole_characters(cols);
        self.grow_styles(cols.end);
        self.bits |= u32::from(' ');
        // Neighbours mostly share a style, so `change` runs once for each stretch.
        let mut known = (Style::PLAIN, change(Style::PLAIN));
        for (cell, style) in self.cells[cols.clone()].iter_mut().zip(&mut self.styles[cols]) {
            if *cell == Cell::ERASED {
                if !blanks {
                    continue;
                }
                *cell = ' '.into();
            }
            if *style != known.0 {
                known = (*style, change(*style));
            }
            *style = known.1;
        }
    }

    /// Moves the cells of `cols` right by `count`, losing those that leave it.
    pub fn shift_right(&mut self, cols: Range<usize>, count: usize, blank: Style) {
        let count = count.min(cols.len());
        self.shift(cols.start..cols.end - count, cols.start + count);
        self.erase(cols.start..cols.start + count, blank);
    }

    /// Moves the cells of `cols` left by `count`, losing those that leave it.
    pub fn shift_left(&mut self, cols: Range<usize>, count: usize, blank: Style) {
        let count = count.min(cols.len());
        self.shift(cols.start + count..cols.end, cols.start);
        self.erase(cols.end - count..cols.end, blank);
    }

    fn shift(&mut self, from: Range<usize>, to: usize) {
        let end = to + from.len();
        for edge in [from.start.min(to), from.start, from.end, from.end.max(end)] {
            self.mend(edge);
        }
        self.grow(from.end.max(end));
        self.cells.copy_within(from.clone(), to);
        if !self.styles.is_empty() {
            self.grow_styles(from.end.max(end));
            self.styles.copy_within(from.clone(), to);
        }
        // What stays behind may be half a character, and the caller erases it.
        let vacated = if to < from.start { end..from.end } else { from.start..to };
        self.cells[vacated].fill(Cell::ERASED);
    }

    /// Copies the columns `from` of `source` to `col`. A wide character that is cut is erased.
    pub fn copy_from(&mut self, col: usize, source: &Self, from: Range<usize>) {
        let stored = from.start.min(source.cells.len())..from.end.min(source.cells.len());
        self.erase(col..col + from.len(), Style::PLAIN);
        if stored.is_empty() {
            return;
        }
        let end = col + stored.len();
        self.bits |= source.bits;
        let cells = self.claim(col..end);
        cells.copy_from_slice(&source.cells[stored.clone()]);
        if source.cell(stored.start).is_tail() {
            cells[0] = Cell::ERASED;
        }
        if source.cell(stored.end).is_tail() {
            cells[stored.len() - 1] = Cell::ERASED;
        }
        if let Some(styles) = source.styles.get(stored.start..stored.end.min(source.styles.len())) {
            self.grow_styles(col + styles.len());
            self.styles[col..col + styles.len()].copy_from_slice(styles);
        }
        if !source.clusters.is_empty() {
            self.adopt_clusters(col..end, &source.clusters);
        }
    }

    /// Gives the character at `col` the text of a cluster.
    pub fn set_cluster(&mut self, col: usize, text: &str) {
        let start = self.clusters.len();
        self.clusters.push_str(text);
        self.end_cluster(col, start);
    }

    /// Adds `next` to the text of the character at `col`.
    #[inline]
    pub fn extend_cluster(&mut self, col: usize, next: char) {
        let (cell, mut start) = (self.cell(col), self.clusters.len());
        match cell.cluster() {
            // A cluster that grows is mostly the last one written, and can grow in place.
            Some(bytes) if bytes.end == start => start = bytes.start,
            Some(bytes) => self.clusters.extend_from_within(bytes),
            None => self.clusters.push(cell.char().unwrap_or(' ')),
        }
        self.clusters.push(next);
        self.end_cluster(col, start);
    }

    /// Makes the cell at `col` refer to the cluster text from `start` on.
    #[inline]
    fn end_cluster(&mut self, col: usize, start: usize) {
        self.grow(col + 1);
        self.cells[col] = Cell::for_cluster(start..self.clusters.len());
        self.bits |= self.cells[col].0;
        self.collect_garbage();
    }

    /// Adds a mark, in place of an earlier one of its kind in its column.
    pub fn add_mark(&mut self, mark: Mark) {
        self.marks.retain(|other| *other != mark);
        if self.marks.len() < limits::ROW_MARKS {
            self.marks.push(mark);
        }
    }

    /// Makes the references in `cols`, which point into `text`, point into this row's own text.
    fn adopt_clusters(&mut self, cols: Range<usize>, text: &str) {
        let limit = self.clusters.len() + limits::ROW_CLUSTER_BYTES;
        for cell in &mut self.cells[cols] {
            let Some(cluster) = cell.cluster().map(|bytes| &text[bytes]) else { continue };
            let bytes = self.clusters.len()..self.clusters.len() + cluster.len();
            if bytes.end <= limit {
                self.clusters.push_str(cluster);
                *cell = Cell::for_cluster(bytes);
            } else {
                *cell = cluster.chars().next().map_or(Cell::ERASED, Cell::from);
                self.bits |= cell.0;
            }
        }
        self.collect_garbage();
    }

    fn collect_garbage(&mut self) {
        if self.clusters.len() > limits::ROW_CLUSTER_BYTES * 3 / 2 {
            let text = mem::take(&mut self.clusters);
            self.adopt_clusters(0..self.cells.len(), &text);
        }
    }

    /// Erases the wide character, if there is one, that a cut before `col` would split.
    #[inline]
    fn mend(&mut self, col: usize) {
        if self.cell(col).is_tail() {
            self.cells[col - 1..=col].fill(Cell::ERASED);
        }
    }

    /// The cells of `cols`, ready to be overwritten.
    #[inline(always)]
    fn claim(&mut self, cols: Range<usize>) -> &mut [Cell] {
        self.mend(cols.start);
        self.mend(cols.end);
        self.grow(cols.end);
        &mut self.cells[cols]
    }

    #[inline(always)]
    fn paint(&mut self, cols: Range<usize>, style: Style) {
        if cols.start >= self.styles.len() {
            if style != Style::PLAIN {
                self.styles.resize(cols.start, Style::PLAIN);
                self.styles.resize(cols.end, style);
            }
        } else {
            self.grow_styles(cols.end);
            self.styles[cols].fill(style);
        }
    }

    #[inline]
    pub(super) fn grow(&mut self, len: usize) {
        if self.cells.len() < len {
            self.cells.resize(len, Cell::ERASED);
        }
    }

    #[inline]
    fn grow_styles(&mut self, len: usize) {
        if self.styles.len() < len {
            self.grow(len);
            self.styles.resize(len, Style::PLAIN);
        }
    }

    /// The first broken invariant of a row of `cols` columns.
    pub fn fault(&self, cols: usize) -> Option<&'static str> {
        let orphan = |col: usize| col == 0 || self.cells[col - 1].0 <= Cell::TAIL.0;
        let valid = |cell: &Cell| match cell.cluster() {
            Some(bytes) => self
                .clusters
                .get(bytes)
                .is_some_and(|text| (2..=limits::CELL_CHARS).contains(&text.chars().count())),
            None => cell.0 <= Cell::TAIL.0 || cell.char().is_some_and(|one| !one.is_control()),
        };
        let checks = [
            (self.cells.len() <= self.size.cols(cols), "a row is wider than its screen"),
            (self.styles.len() <= self.cells.len(), "a row has more styles than cells"),
            (Cell::bits(&self.cells) & !self.bits == 0, "a row's hint misses a cell"),
            (self.cells.iter().all(valid), "a cell holds no text"),
            (
                !(0..self.cells.len()).any(|col| self.cells[col].is_tail() && orphan(col)),
                "half of a wide character stands alone",
            ),
        ];
        checks.into_iter().find(|(holds, _)| !holds).map(|(_, fault)| fault)
    }
}
