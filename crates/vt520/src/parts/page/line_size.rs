//! Double-width and double-height lines, and the alignment pattern.

use super::Page;
use crate::geometry::Rect;
use crate::grid::LineSize;
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::style::Style;

impl Page {
    /// DECSWL, DECDWL and DECDHL. The right half of a line that becomes double is lost.
    pub fn set_line_size(&mut self, size: LineSize, setup: &Setup) {
        if setup.is(Mode::LeftRightMargins) {
            return;
        }
        let (at, cols) = (self.at(), self.screens.size.cols);
        if self.screens.active.row(at.row).size != size {
            self.screens.active.end_line(at.row);
            // On a VT340 this erases the pictures in the row.
            self.screens.active.erase_sixels_in(Rect::in_row(at.row, 0..cols));
            let row = self.screens.active.overwrite(at.row, size.cols(cols)..cols);
            row.size = size;
            row.truncate(size.cols(cols));
        }
        self.place(at.row, at.col);
    }

    pub fn make_lines_single(&mut self) {
        for (_, screen) in self.screens.iter_mut() {
            for row in 0..screen.size().rows {
                if screen.row(row).size != LineSize::Single {
                    screen.erase_sixels_in(Rect::in_row(row, 0..screen.size().cols));
                    screen.row_mut(row).size = LineSize::Single;
                }
            }
        }
    }

    /// DECALN fills the page with E. As on a VT520 it resets the margins, and leaves the pen alone.
    pub fn fill_for_alignment(&mut self) {
        let page = Rect::of(self.screens.active.size());
        self.screens.active.clear(page.rows(), Style::PLAIN);
        self.screens.active.edit(page, |row, cols| row.fill(cols, 'E'.into(), Style::PLAIN));
        self.reset_margins();
        self.place(0, 0);
    }
}
