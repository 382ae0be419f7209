//! Putting a picture on its cells, a row at a time, while the text scrolls to make room.

use super::Easel;
use crate::geometry::{PixelSize, Point, Position, Size};
use crate::picture::PictureId;

/// Where a sixel or an inline picture goes.
pub(super) struct Spot {
    pub corner: Position,
    /// The row below the last that it may use. There the text scrolls by so many rows.
    pub bottom: usize,
    pub scrolled: usize,
    /// Its cells, and their size.
    pub size: Size,
    pub cell: PixelSize,
    pub erases_text: bool,
}

impl Easel<'_> {
    pub(super) fn draw_strips(&mut self, picture: PictureId, spot: &Spot) {
        let &Spot { corner, bottom, scrolled, size, cell, erases_text } = spot;
        let draw = |this: &mut Self, from: usize, first_row: usize, count: usize| {
            let (blank, screen) = (this.page.blank(this.setup), this.page.active_mut());
            for (row, from) in (first_row..first_row + count).zip(from..size.rows) {
                let cols = corner.col..(corner.col + size.cols).min(screen.row_cols(row));
                if erases_text && !cols.is_empty() {
                    screen.overwrite(row, cols.clone()).erase(cols, blank);
                }
                let at = Point { line: screen.top_line() + row as u64, col: corner.col };
                screen.pictures.draw_sixel(at, picture, from, cell);
            }
        };
        self.page.active_mut().pictures.hold(picture);
        let (height, first) = (self.page.margins().rows().len(), bottom - corner.row);
        draw(self, 0, corner.row, first);
        // What is drawn scrolls with the text, and the rest follows a region's height at a time.
        for done in (0..scrolled).step_by(height) {
            let count = height.min(scrolled - done);
            self.page.scroll_up(count, self.setup);
            draw(self, first + done, bottom - count, count);
        }
        self.page.active_mut().pictures.release(picture);
    }
}
