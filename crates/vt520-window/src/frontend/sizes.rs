//! Keeping the sizes of the window, the screen and the font in step.

use std::time::{Duration, Instant};

use vt520::frontend::fit;

use super::Frontend;
use crate::layout::CellSize;
use crate::options::FONT_SIZES;

/// How long the window system has to follow a request for a size.
pub(super) const SETTLE: Duration = Duration::from_millis(500);
/// The time between two resizes of the screen while the window is dragged. A shell redraws its
/// prompt after each, and if the screen has changed again by then, it overwrites the wrong rows.
const DRAG_STEP: Duration = Duration::from_millis(60);

impl Frontend {
    pub(super) fn zoom(&mut self, step: i8) {
        let size = self.font_size.saturating_add_signed(step);
        if FONT_SIZES.contains(&size.into()) {
            self.font_size = size;
            let pixels = f32::from(size) * self.display.scale();
            self.renderer.set_font_size(pixels);
            self.effects.bar_painter.set_font_size(pixels);
            self.describe_window();
            self.fit_window();
        }
    }

    /// Asks for a window of the screen's size.
    pub(super) fn fit_window(&mut self) {
        self.display.request_size(CellSize::of(&self.renderer).window_for(self.session.terminal()));
        self.let_size_settle();
    }

    /// Gives the window system time to follow a request, before the screen follows the window.
    pub(super) fn let_size_settle(&mut self) {
        self.settling = Some(Instant::now() + SETTLE);
    }

    /// Gives the screen the window's size, once that has settled. So the window has the last word.
    pub(super) fn follow_window(&mut self) {
        if self.settling.take_if(|until| Instant::now() >= *until).is_some() {
            self.display.measure();
        }
        self.redrawing.take_if(|until| Instant::now() >= *until);
        let room = CellSize::of(&self.renderer).room_in(self.display.size);
        if self.settling.or(self.redrawing).is_none() && fit(self.session.terminal_mut(), room) {
            self.describe_window();
            self.redrawing = Some(Instant::now() + DRAG_STEP);
        }
    }

    pub(super) fn describe_window(&mut self) {
        self.session.terminal_mut().set_window(self.display.describe(CellSize::of(&self.renderer)));
    }
}
