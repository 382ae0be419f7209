//! The four margins. Each page has its own, and the alternate screen uses those of the page behind
//! it.

use super::Page;
use crate::geometry::{Rect, Size};
use crate::mode::Mode;
use crate::parts::setup::Setup;
use crate::syntax::Sequence;

impl Page {
    /// DECSTBM. A region of fewer than two rows is refused.
    pub fn set_top_and_bottom_margins(&mut self, top: usize, bottom: usize, setup: &Setup) {
        let bottom = bottom.min(self.screens.active.size().rows);
        if top + 1 < bottom {
            self.margins = Rect { top, bottom, ..self.margins };
            self.move_to(0, 0, setup);
        }
    }

    /// `CSI s` is DECSLRM while DECLRMM is set, and SCOSC otherwise.
    pub fn set_side_margins_or_save_cursor(&mut self, s: &Sequence, setup: &Setup) {
        if setup.is(Mode::LeftRightMargins) {
            self.set_side_margins(s.index(0), s.end(1), setup);
        } else if s.all() == [0] {
            self.save_cursor(setup);
        }
    }

    /// DECSLRM. A VT520 ignores it on the status line.
    pub fn set_side_margins(&mut self, left: usize, right: usize, setup: &Setup) {
        let right = right.min(self.screens.size.cols);
        if left + 1 < right && self.main_display.is_none() {
            self.margins = Rect { left, right, ..self.margins };
            self.move_to(0, 0, setup);
        }
    }

    pub fn reset_margins(&mut self) {
        self.margins = Rect::of(self.screens.active.size());
    }

    pub fn reset_margins_of_all_pages(&mut self) {
        self.display.page_margins = Default::default();
        self.reset_margins();
    }

    /// Makes `page` the cursor's page, and its margins the ones in force.
    pub fn take_up_page(&mut self, page: usize) {
        let (whole, display) = (Rect::of(self.screens.size), &mut self.display);
        display.page_margins.0[display.cursor_page] =
            Some(self.margins).filter(|&own| own != whole);
        self.margins = display.page_margins.0[page].take().unwrap_or(whole);
        display.cursor_page = page;
    }

    /// The pages have changed their size from `old`. Margins stay if they were set and still fit.
    pub fn fit_margins(&mut self, old: Size) {
        let size = self.screens.size;
        self.change_margins_of_all_pages(|mut margins| {
            if margins.rows().len() == old.rows || margins.bottom > size.rows {
                margins = Rect { top: 0, bottom: size.rows, ..margins };
            }
            if margins.cols().len() == old.cols || margins.left + 1 >= size.cols {
                margins = Rect { left: 0, right: size.cols, ..margins };
            }
            Rect { right: margins.right.min(size.cols), ..margins }
        });
    }

    fn change_margins_of_all_pages(&mut self, change: impl Fn(Rect) -> Rect) {
        let whole = Rect::of(self.screens.size);
        self.margins = change(self.margins);
        for margins in &mut self.display.page_margins.0 {
            *margins = margins.map(&change).filter(|&own| own != whole);
        }
    }

    /// DECLRMM, which all pages share: side margins and double-size lines exclude each other.
    pub fn allow_side_margins(&mut self, allowed: bool) {
        if allowed {
            self.make_lines_single();
        } else {
            let right = self.screens.size.cols;
            self.change_margins_of_all_pages(|margins| Rect { left: 0, right, ..margins });
        }
    }
}
