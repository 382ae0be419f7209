//! Keeps a picture of the newest frame up to date, by painting only what is damaged.

mod canvas;
mod catalog;
mod font;
mod lines;
mod row;
mod shapes;
#[cfg(test)]
mod tests;

use std::ops::Range;

use vt520::{Damage, Frame, LineSize, PixelSize, ScrollDamage, Viewport};

pub use canvas::Canvas;
pub use font::Font;
use row::Brush;

use crate::layout::CellSize;

/// What the picture depends on besides the frame.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Look {
    pub focused: bool,
    /// Whether blinking text is in its shown phase.
    pub blinking_text: bool,
    /// Whether a blinking cursor is in its shown phase.
    pub blinking_cursor: bool,
    /// The text that an input method is composing.
    pub preedit: String,
}

pub struct Painter {
    font: Font,
    canvas: Canvas,
    strip: Canvas,
    /// The look that was last painted.
    look: Look,
    /// Whether each row has blinking text.
    blinks: Vec<bool>,
}

impl Painter {
    pub fn new(font: Font) -> Self {
        let (canvas, strip) = Default::default();
        Self { font, canvas, strip, look: Look::default(), blinks: Vec::new() }
    }

    pub fn canvas(&self) -> &Canvas {
        &self.canvas
    }

    pub fn cell(&self) -> CellSize {
        self.font.metrics().cell
    }

    pub fn has_blinking_text(&self) -> bool {
        self.blinks.contains(&true)
    }

    pub fn resize_font(&mut self, pixels: f32) {
        self.font.resize(pixels);
        self.canvas = Canvas::default();
    }

    /// Brings the canvas up to date, and gives the bands of its lines that changed. `damage` is
    /// how `frame` differs from the one that was last painted.
    pub fn paint(
        &mut self,
        frame: &Frame,
        damage: &Damage,
        window: PixelSize,
        look: Look,
    ) -> Vec<Range<usize>> {
        let (viewport, cell) = (frame.viewport(), self.cell());
        let old = std::mem::replace(&mut self.look, look);
        let size @ (width, height) = (window.width as usize, window.height as usize);
        let count = viewport.size().rows + usize::from(viewport.status_line().is_some());
        // In a window that cuts the screen off, rows would scroll in that were never painted.
        let is_cut = damage.scroll().is_some() && cell.top_of(count) > height;
        if damage.is_full() || is_cut || size != self.canvas.size() {
            self.canvas.reset(width, height, viewport.colors().background);
            self.blinks = vec![false; count];
            (0..count).for_each(|index| self.paint_row(viewport, index));
            return std::iter::once(0..height).collect();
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
        rows.iter().for_each(|&index| self.paint_row(viewport, index));
        let bands =
            rows.into_iter().map(|index| cell.top_of(index)..cell.top_of(index + 1).min(height));
        moved.into_iter().chain(bands).filter(|band| !band.is_empty()).collect()
    }

    fn move_rows(&mut self, ScrollDamage { from, to, count, .. }: ScrollDamage) -> Range<usize> {
        let cell = self.cell();
        self.canvas.move_lines(cell.top_of(from)..cell.top_of(from + count), cell.top_of(to));
        self.blinks.copy_within(from..from + count, to);
        cell.top_of(to)..cell.top_of(to + count)
    }

    fn paint_row(&mut self, viewport: Viewport<'_>, index: usize) {
        let Some(row) = viewport.row(index) else { return };
        let cursor = viewport.cursor().filter(|cursor| cursor.position.row == index);
        let scale = if row.line_size() == LineSize::Single { 1 } else { 2 };
        let Self { strip, font, look, canvas, .. } = self;
        let shown =
            Brush { strip, font, look, viewport, scale }.paint(&row, cursor, canvas.size().0);
        canvas.put_lines(font.metrics().cell.top_of(index), strip.lines(shown));
        self.blinks[index] = row.runs().any(|run| run.style().is_blinking());
    }
}
