//! The four margins.

use crate::geometry::Rect;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::syntax::Sequence;

impl Emulator {
    /// DECSTBM. A region of fewer than two rows is refused.
    pub fn set_top_and_bottom_margins(&mut self, top: usize, bottom: usize) {
        let bottom = bottom.min(self.screens.active.size().rows);
        if top + 1 < bottom {
            self.margins = Rect { top, bottom, ..self.margins };
            self.move_to(0, 0);
        }
    }

    /// `CSI s` is DECSLRM while DECLRMM is set, and SCOSC otherwise.
    pub fn set_side_margins_or_save_cursor(&mut self, s: &Sequence) {
        if self.is(Mode::LeftRightMargins) {
            self.set_side_margins(s.index(0), s.end(1));
        } else if s.all() == [0] {
            self.save_cursor();
        }
    }

    /// DECSLRM. A VT520 ignores it on the status line.
    pub fn set_side_margins(&mut self, left: usize, right: usize) {
        let right = right.min(self.screens.size.cols);
        if left + 1 < right && self.main_display.is_none() {
            self.margins = Rect { left, right, ..self.margins };
            self.move_to(0, 0);
        }
    }

    pub fn reset_margins(&mut self) {
        self.margins = Rect::of(self.screens.active.size());
    }

    /// DECLRMM: side margins and double-size lines exclude each other.
    pub fn allow_side_margins(&mut self, allowed: bool) {
        if allowed {
            self.make_lines_single();
        } else {
            self.margins = Rect { left: 0, right: self.screens.size.cols, ..self.margins };
        }
    }
}
