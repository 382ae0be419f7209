//! Painting one row.

use std::ops::Range;

use vt520::{
    Cell, Colors, Config, Cursor, CursorShape, Layer, LineSize, Rgb, Row, Style, Terminal, Tile,
    Viewport,
};

use crate::canvas::Canvas;
use crate::letters::Letters;
use crate::metrics::CellSize;
use crate::shapes;
use crate::tiles::{self, RowPlace};

/// What a window's picture depends on besides the frame. The default is a window without the
/// focus, in which whatever blinks is hidden.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Look {
    /// Whether the window has the focus. Without it the cursor is an outline.
    pub focused: bool,
    /// Whether blinking text is in its shown phase.
    pub blinking_text: bool,
    /// Whether a blinking cursor is in its shown phase.
    pub blinking_cursor: bool,
    /// The text that an input method is composing, which is drawn in place of the cursor.
    pub preedit: String,
}

/// Paints a row on a strip as wide as the window. Nothing reaches into another row, which is what
/// lets rows be moved and painted singly.
pub struct Brush<'a> {
    pub strip: &'a mut Canvas,
    pub letters: &'a mut Letters,
    pub look: &'a Look,
    pub viewport: Viewport<'a>,
    /// The tiles of the row, from back to front.
    pub tiles: &'a [Tile],
    /// The pixels to the left of the first column.
    pub border: usize,
    /// From the colours of a run to those that its text is written in.
    pub ink: fn(Colors) -> Colors,
    /// 2 for any double-size row. It is painted twice as high too, and then cut or squeezed.
    pub scale: usize,
}

impl Brush<'_> {
    /// Paints `row`, with the cursor if it has it, and gives the lines of the strip to show.
    pub fn paint(&mut self, row: &Row<'_>, cursor: Option<Cursor>, width: usize) -> Range<usize> {
        let (height, plain) = (self.letters.metrics().cell.height, self.viewport.colors());
        self.strip.reset(width, height * self.scale, plain.background);
        let top = if row.line_size() == LineSize::DoubleHeightBottom { height } else { 0 };
        let shown = if row.line_size() == LineSize::DoubleWidth {
            0..2 * height
        } else {
            top..top + height
        };
        let place = RowPlace {
            cell: self.letters.metrics().cell,
            border: self.border,
            lines: shown.clone(),
            most_samples: tiles::most_samples(self.tiles, self.viewport.size().cols),
        };
        self.pictures(Layer::UnderBackground, &place);
        // All backgrounds come first, since a letter may lean into the next cell.
        for run in row.runs().filter(|run| run.colors().background != plain.background) {
            self.fill(run.cols(), 0..height, run.colors().background);
        }
        self.pictures(Layer::UnderText, &place);
        let look = self.look;
        for run in row.runs().filter(|run| look.blinking_text || !run.style().is_blinking()) {
            let Colors { foreground: ink, underline, .. } = (self.ink)(run.colors());
            self.decorate(run.cols(), run.style(), ink, underline);
            run.cells().for_each(|cell| self.write(cell, cell.col(), ink));
        }
        self.pictures(Layer::OverText, &place);
        match cursor {
            Some(cursor) if !look.preedit.is_empty() => {
                self.preedit(cursor.position.col, row.width(), plain)
            }
            Some(cursor) => self.cursor(cursor, row, shown),
            None => {}
        }
        if row.line_size() == LineSize::DoubleWidth {
            self.strip.halve_height();
        }
        top..top + height
    }

    /// Paints the tiles of one layer.
    fn pictures(&mut self, layer: Layer, place: &RowPlace) {
        for tile in self.tiles.iter().filter(|tile| tile.layer() == layer) {
            tiles::draw(self.strip, tile, place);
        }
    }

    fn write(&mut self, cell: Cell<'_>, col: usize, ink: Rgb) {
        let (x, CellSize { width, height }) = (self.x(col), self.letters.metrics().cell);
        if cell.style().is_invisible() || cell.is_placeholder() {
            return;
        }
        if let Some(glyph) = cell.soft_glyph() {
            let area = CellSize { width: width * self.scale, height: height * self.scale };
            self.strip.stamp(&shapes::soft(glyph, area), x, ink);
        } else if cell.character() != ' ' || cell.cluster().is_some() {
            for sprite in self.letters.sprites(cell, self.scale, self.viewport.zero_symbol()) {
                self.strip.stamp(sprite, x, ink);
            }
        }
    }

    fn decorate(&mut self, cols: Range<usize>, style: Style, ink: Rgb, underline: Rgb) {
        let metrics = self.letters.metrics();
        if let Some(shape) = style.underline() {
            let sprite = shapes::underline(shape, metrics).magnified(self.scale);
            for col in cols.clone() {
                self.strip.stamp(&sprite, self.x(col), underline);
            }
        }
        for (is_drawn, top) in
            [(style.is_overline(), 0), (style.is_strikethrough(), metrics.baseline * 2 / 3)]
        {
            if is_drawn {
                self.fill(cols.clone(), top..top + metrics.stroke, ink);
            }
        }
    }

    /// Paints the cursor within the lines `ys` of the strip.
    fn cursor(&mut self, cursor: Cursor, row: &Row<'_>, ys: Range<usize>) {
        let Some(cell) = row.cell(cursor.position.col) else { return };
        let (xs, color) = (self.x(cell.col())..self.x(cell.col() + cursor.width), cursor.color);
        let edges = |thickness: usize| {
            let (left, bottom) = (xs.start + thickness, ys.end.saturating_sub(thickness));
            let (right, top) = (xs.end.saturating_sub(thickness), ys.start + thickness);
            [
                (xs.start..left, ys.clone()),
                (xs.clone(), bottom..ys.end),
                (right..xs.end, ys.clone()),
                (xs.clone(), ys.start..top),
            ]
        };
        let stroke = self.letters.metrics().stroke * self.scale;
        let [left, bottom, ..] = edges(2 * stroke);
        match cursor.shape {
            _ if !self.look.focused => {
                edges(stroke).into_iter().for_each(|(xs, ys)| self.strip.fill(xs, ys, color))
            }
            _ if cursor.blinks && !self.look.blinking_cursor => {}
            CursorShape::Bar => self.strip.fill(left.0, left.1, color),
            CursorShape::Underline => self.strip.fill(bottom.0, bottom.1, color),
            _ => {
                self.strip.fill(xs, ys, color);
                let (cols, ink) = (cell.col()..cell.col() + cursor.width, cursor.text_color);
                if !cell.style().is_invisible() {
                    self.decorate(cols, cell.style(), ink, ink);
                }
                self.write(cell, cell.col(), ink);
            }
        }
    }

    /// Paints an input method's unfinished text in reverse, at the cursor or as near as it fits.
    fn preedit(&mut self, cursor: usize, cols: usize, plain: Colors) {
        // A terminal of one row knows the widths and the clusters.
        let Ok(mut scratch) = Terminal::new(Config::new(cols, 1)) else { return };
        scratch.feed(self.look.preedit.as_bytes());
        let Some(row) = scratch.viewport().row(0) else { return };
        let cells = row.cells().take_while(|cell| !cell.is_erased());
        let width: usize = cells.clone().map(Cell::width).sum();
        let start = cursor.min(cols - width);
        self.fill(start..start + width, 0..self.letters.metrics().cell.height, plain.foreground);
        cells.for_each(|cell| self.write(cell, start + cell.col(), plain.background));
    }

    /// Fills columns between two heights, which are given as for a single-size row.
    fn fill(&mut self, cols: Range<usize>, ys: Range<usize>, color: Rgb) {
        let xs = self.x(cols.start)..self.x(cols.end);
        self.strip.fill(xs, ys.start * self.scale..ys.end * self.scale, color);
    }

    fn x(&self, col: usize) -> usize {
        self.border + col * self.letters.metrics().cell.width * self.scale
    }
}
