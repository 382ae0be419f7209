//! Sixel strings: where their pictures go, and what that does to the text and the cursor.

use alloc::boxed::Box;

use super::strips::Spot;
use super::{Easel, Graphics, largest_sixel};
use crate::geometry::{Point, Position, Size};
use crate::limits;
use crate::mode::Mode;
use crate::picture::sixel::{Decoder, Drawing, Room};
use crate::style::Rgb;
use crate::syntax::Sequence;

impl Graphics {
    pub fn feed_sixel(&mut self, data: &[u8]) {
        self.arriving.sixel.iter_mut().for_each(|decoder| decoder.feed(data));
    }
}

impl Easel<'_> {
    pub fn start_sixel(&mut self, head: &Sequence) {
        self.graphics.arriving.sixel = None;
        if !self.spend_on_pictures(0) {
            return;
        }
        let (corner, page) = (self.sixel_corner(), self.page.screens().size);
        let scrolls = !self.setup.is(Mode::SixelDisplay);
        // The margins clip the sixels on the right, and the background below too (STD 070).
        let edge = |start: usize, margin: usize, page: usize| {
            if scrolls && start < margin { margin - start } else { page - start }
        };
        let cols = edge(corner.col, self.page.margins().right, page.cols);
        let rows = edge(corner.row, self.page.margins().bottom, page.rows);
        let room = Room {
            cell: self.window.state().cell,
            page: self.window.pixels(Size::new(cols, rows)),
            scrolls,
            pixels: largest_sixel(self.window.state().cell, self.setup),
        };
        let shared = self.graphics.shared_registers.as_ref().filter(|_| self.shares_registers());
        let registers = shared.cloned().unwrap_or_default();
        let decoder = Decoder::new(head, room, registers, self.graphics.register_count);
        self.graphics.arriving.sixel = Some(Box::new(decoder));
    }

    /// A VT340 has one set of registers, and xterm starts each picture with its own.
    fn shares_registers(&self) -> bool {
        !self.setup.is_xterm() || !self.setup.is(Mode::PrivateSixelColors)
    }

    /// The cell at which a picture starts.
    fn sixel_corner(&self) -> Position {
        if self.setup.is(Mode::SixelDisplay) { Position::default() } else { self.page.at() }
    }

    pub fn finish_sixel(&mut self, background: Rgb) {
        let Some(decoder) = self.graphics.arriving.sixel.take() else { return };
        let (drawing, registers) = decoder.finish(background);
        if self.shares_registers() {
            self.graphics.shared_registers = Some(registers);
        }
        self.page.forget_lost_pictures(self.setup);
        let pixels = (drawing.work / limits::BUDGET_PIXELS as u64) as usize;
        self.spend_on_pictures(
            limits::SIXEL_WORK + pixels + self.page.scrolling_cost(drawing.rows),
        );
        if self.setup.is(Mode::SixelDisplay) {
            self.draw_sixel(drawing, 0);
        } else if self.page.at().row < self.page.margins().bottom {
            // A VT340 draws nothing below the bottom margin.
            self.draw_sixel_at_cursor(drawing);
        }
    }

    /// The text scrolls until the last band is in view, and the cursor ends at the top of that.
    fn draw_sixel_at_cursor(&mut self, drawing: Drawing) {
        let (at, cursor_row, cols) = (self.page.at(), drawing.cursor_row, drawing.cols);
        let scrolled = self.page.rows_past_margin(drawing.rows - 1);
        self.draw_sixel(drawing, scrolled);
        let row = (at.row + cursor_row).saturating_sub(scrolled);
        let row = row.clamp(at.row.min(self.page.margins().top), self.page.margins().bottom - 1);
        if !self.setup.is(Mode::SixelCursorRight) {
            self.page.place(row, at.col);
        } else if at.col + cols < self.page.margins().right {
            self.page.place(row, at.col + cols);
        } else {
            self.page.place(row, self.page.margins().left);
            self.page.index(self.setup);
        }
    }

    /// Draws a picture from its corner down. At the bottom margin it scrolls by `scrolled` rows.
    fn draw_sixel(&mut self, drawing: Drawing, scrolled: usize) {
        let (Drawing { mut bitmap, cell, .. }, corner) = (drawing, self.sixel_corner());
        let rows = (bitmap.size.height / cell.height) as usize;
        let size = Size::new((bitmap.size.width / cell.width) as usize, rows);
        let cells = rows * size.cols;
        let bottom = if self.setup.is(Mode::SixelDisplay) {
            self.page.screens().size.rows
        } else {
            self.page.margins().bottom
        };
        let unscrolled = rows.min(bottom - corner.row);

        let screen = &self.page.screens().active;
        let at = Point { line: screen.top_line() + corner.row as u64, col: corner.col };
        screen.pictures.show_through(at, &mut bitmap, unscrolled, cell);
        match (cells > 0).then(|| self.store_picture(bitmap, (cells, None), None)).flatten() {
            Some(picture) => {
                let spot = Spot { corner, bottom, scrolled, size, cell, erases_text: false };
                self.draw_strips(picture, &spot);
            }
            None => self.page.scroll_for_picture(scrolled, self.setup),
        }
    }
}
