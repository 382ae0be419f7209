//! Keeps a picture of the newest frame up to date, by painting only what is damaged.

use std::ops::Range;
use std::{fmt, iter, mem};

use vt520::{
    Colors, Damage, Frame, LineSize, PixelSize, ScrollDamage, Tile, Viewport, WindowState,
};

use crate::canvas::Canvas;
use crate::error::MOST_PIXELS;
use crate::letters::Letters;
use crate::metrics::{CellSize, Metrics};
use crate::row::Brush;
use crate::{Error, Font, Look};

/// The most pixels for a side of a cell, the size of the font, or the border.
const LONGEST: u32 = 1000;

/// Draws frames on a picture that it owns.
pub struct Renderer {
    letters: Letters,
    border: usize,
    ink: fn(Colors) -> Colors,
    canvas: Canvas,
    strip: Canvas,
    /// The look that was last painted.
    look: Look,
    /// Whether each row has blinking text. It is empty if the next update must paint everything.
    blinks: Vec<bool>,
}

impl Renderer {
    /// A renderer with no border, and cells of 10 by 16 pixels as a new terminal has.
    pub fn new(font: Font) -> Self {
        let letters = Letters::new(font, limited(WindowState::default().cell));
        let (canvas, strip, look, blinks) = Default::default();
        Self { letters, border: 0, ink: |colors| colors, canvas, strip, look, blinks }
    }

    /// The size of a cell. Give it to [`Terminal::set_window`](vt520::Terminal::set_window), so
    /// that programs are told the truth.
    pub fn cell(&self) -> PixelSize {
        let CellSize { width, height } = self.letters.metrics().cell;
        PixelSize::new(width as u32, height as u32)
    }

    /// Sets the exact size of a cell, and fits the font into it. Each side is kept within 1 to
    /// 1,000 pixels.
    pub fn set_cell(&mut self, cell: PixelSize) {
        self.letters.resize(|face| Metrics::in_cell(face, limited(cell)));
        self.blinks.clear();
    }

    /// Sets the size of the font, and fits the cell around it. It is kept within 1 to 1,000 pixels.
    pub fn set_font_size(&mut self, pixels: f32) {
        let pixels = if pixels >= 1.0 { pixels.min(LONGEST as f32) } else { 1.0 };
        self.letters.resize(|face| Metrics::at_size(face, pixels));
        self.blinks.clear();
    }

    /// Leaves so many pixels of background around the cells, up to 1,000.
    pub fn set_border(&mut self, pixels: u32) {
        self.border = pixels.min(LONGEST) as usize;
        self.blinks.clear();
    }

    /// Lets a theme change the colours of text and underlines, such as to keep them readable on
    /// their background. The background that `adjust` gives is ignored.
    pub fn set_text_colors(&mut self, adjust: fn(Colors) -> Colors) {
        self.ink = adjust;
        self.blinks.clear();
    }

    /// The size of the picture that was last drawn.
    pub fn size(&self) -> PixelSize {
        let (width, height) = self.canvas.size();
        PixelSize::new(width as u32, height as u32)
    }

    /// The picture that was last drawn, line by line from the top. Each pixel is `0x00RRGGBB`.
    pub fn pixels(&self) -> &[u32] {
        self.canvas.lines(0..self.canvas.size().1)
    }

    /// Draws a still picture that just holds the screen's rows and the border. The status line is
    /// not part of the screen. The cursor looks as it does in a window that has the focus, and
    /// whatever blinks is shown.
    ///
    /// A host can ask for a large screen, so a picture of over 2<sup>24</sup> pixels is refused.
    pub fn draw(&mut self, frame: &Frame) -> Result<(), Error> {
        let (viewport, cell) = (frame.viewport(), self.letters.metrics().cell);
        let width = viewport.size().cols * cell.width + 2 * self.border;
        let height = self.top_of(viewport.size().rows) + self.border;
        if width.saturating_mul(height) > MOST_PIXELS {
            return Err(Error::TooLarge);
        }
        self.look =
            Look { focused: true, blinking_text: true, blinking_cursor: true, ..Look::default() };
        self.paint_all(viewport, (width, height), viewport.size().rows);
        self.blinks.clear();
        Ok(())
    }

    /// Brings the picture of a `window` up to date, and gives the bands of its lines that changed.
    /// `damage` is how `frame` differs from the one of the last call. The status line is drawn
    /// below the screen, and whatever does not fit the window is cut off.
    ///
    /// # Panics
    ///
    /// If there is no memory for `window`, at four bytes a pixel. Its size is yours to limit.
    pub fn update(
        &mut self,
        frame: &Frame,
        damage: &Damage,
        window: PixelSize,
        look: Look,
    ) -> Vec<Range<usize>> {
        let viewport = frame.viewport();
        let old = mem::replace(&mut self.look, look);
        let size @ (_, height) = (window.width as usize, window.height as usize);
        let count = viewport.size().rows + usize::from(viewport.status_line().is_some());
        // In a window that cuts the screen off, rows would scroll in that were never painted.
        let is_cut = damage.scroll().is_some() && self.top_of(count) > height;
        if damage.is_full() || is_cut || size != self.canvas.size() || self.blinks.len() != count {
            self.paint_all(viewport, size, count);
            return iter::once(0..height).collect();
        }
        let moved = damage.scroll().map(|scroll| self.move_rows(scroll));
        let mut rows = damage.rows().to_vec();
        if old.blinking_text != self.look.blinking_text {
            rows.extend((0..count).filter(|&index| self.blinks[index]));
        }
        if old != self.look {
            rows.extend(viewport.cursor().map(|cursor| cursor.position.row));
        }
        rows.sort_unstable();
        rows.dedup();
        self.paint_rows(viewport, rows.iter().copied());
        let bands =
            rows.into_iter().map(|index| self.top_of(index)..self.top_of(index + 1).min(height));
        moved.into_iter().chain(bands).filter(|band| !band.is_empty()).collect()
    }

    /// Whether the last [update](Self::update) had text that blinks, so that a window needs a
    /// timer.
    pub fn has_blinking_text(&self) -> bool {
        self.blinks.contains(&true)
    }

    fn paint_all(&mut self, viewport: Viewport<'_>, (width, height): (usize, usize), rows: usize) {
        self.canvas.reset(width, height, viewport.colors().background);
        self.blinks = vec![false; rows];
        self.paint_rows(viewport, 0..rows);
    }

    fn move_rows(&mut self, ScrollDamage { from, to, count, .. }: ScrollDamage) -> Range<usize> {
        self.canvas.move_lines(self.top_of(from)..self.top_of(from + count), self.top_of(to));
        self.blinks.copy_within(from..from + count, to);
        self.top_of(to)..self.top_of(to + count)
    }

    fn paint_rows(&mut self, viewport: Viewport<'_>, rows: impl Iterator<Item = usize>) {
        let tiles: Vec<Tile> = viewport.tiles().collect();
        let first_of = |row: usize| tiles.partition_point(|tile| tile.row() < row);
        rows.for_each(|row| {
            self.paint_row(viewport, row, &tiles[first_of(row)..first_of(row + 1)])
        });
    }

    fn paint_row(&mut self, viewport: Viewport<'_>, index: usize, tiles: &[Tile]) {
        let Some(row) = viewport.row(index) else { return };
        let cursor = viewport.cursor().filter(|cursor| cursor.position.row == index);
        let scale = if row.line_size() == LineSize::Single { 1 } else { 2 };
        let (top, border, ink) = (self.top_of(index), self.border, self.ink);
        let Self { strip, letters, look, canvas, .. } = self;
        let mut brush = Brush { strip, letters, look, viewport, tiles, border, ink, scale };
        let shown = brush.paint(&row, cursor, canvas.size().0);
        canvas.put_lines(top, strip.lines(shown));
        self.blinks[index] = row.runs().any(|run| run.style().is_blinking());
    }

    fn top_of(&self, row: usize) -> usize {
        self.border + row * self.letters.metrics().cell.height
    }
}

impl fmt::Debug for Renderer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer")
            .field("cell", &self.cell())
            .field("size", &self.size())
            .finish_non_exhaustive()
    }
}

fn limited(cell: PixelSize) -> CellSize {
    let [width, height] = [cell.width, cell.height].map(|side| side.clamp(1, LONGEST) as usize);
    CellSize { width, height }
}
