//! The panning keys of the `dec` profile, which move the window and send nothing.

use super::{KeyAction, KeyEvent, Modifiers};
use crate::key::Key;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::state::Emulator;

/// The function of DECELF that is panning, and two of its states. 0 is the default.
const PANNING: u16 = 2;
const ENABLED: u16 = 1;
const DISABLED: u16 = 2;

impl Emulator {
    /// Pans if `event` is a panning key, and says whether it is. With Control, Up and Down pan by a
    /// line, and Prev and Next by a screen.
    pub(super) fn pan_by_key(&mut self, event: &KeyEvent) -> bool {
        let rows = self.display.rows as i64;
        let distance = match event.key {
            _ if self.is_xterm() || event.modifiers.held() != Modifiers::CONTROL => return false,
            Key::Up => -1,
            Key::Down => 1,
            Key::PageUp => -rows,
            Key::PageDown => rows,
            _ => return false,
        };
        let is_enabled = match self.settings.entry(Setting::LocalFunctions, PANNING) {
            Some(&[_, ENABLED]) => true,
            Some(&[_, DISABLED]) => false,
            // A host that asks for the positions of keys gets these too, unless it enables panning.
            _ => !self.is(Mode::KeyPosition),
        };
        if is_enabled && event.action != KeyAction::Release {
            self.pan_by(distance);
        }
        is_enabled
    }

    /// Moves the window down the page. Under DECRPL it can go up beyond the page, into the history.
    fn pan_by(&mut self, distance: i64) {
        let (reviews, limit) = (self.is(Mode::ReviewPreviousLines), self.pan_limit() as u64);
        let screen = self.screens.get_mut(self.display.shown());
        let (page_top, live) = (screen.top_line(), screen.top_line() + self.display.top as u64);
        let from = screen.pinned.map_or(live, |line| line.clamp(screen.lines().start, live));
        let oldest = if reviews { screen.lines().start } else { page_top.min(from) };
        let to = from.saturating_add_signed(distance).clamp(oldest, page_top + limit);
        self.display.top = to.saturating_sub(page_top) as usize;
        screen.pinned = (to < page_top).then_some(to);
    }
}
