//! The status line: a screen of one row, with a cursor of its own (STD 070, chapter 14).

use core::mem;

use crate::event::Event;
use crate::grid::ScreenId;
use crate::mode::Mode;
use crate::state::{Cursor, Emulator, MainDisplay, NO_STATUS_LINE};

impl Emulator {
    /// DECSASD: 0 is the main display, and 1 the status line.
    pub fn select_active_display(&mut self, display: u16) {
        match display {
            0 => self.leave_status_line(),
            1 if self.has_writable_status_line() => self.enter_status_line(),
            _ => {}
        }
    }

    /// DECSSDT has changed the type. A status line that becomes writable starts empty.
    pub fn status_line_changed(&mut self, before: u16) {
        self.leave_status_line();
        self.screens.discard(|id| id == ScreenId::StatusLine);
        self.display.status_cursor = None;
        if self.has_status_line() != (before != NO_STATUS_LINE) {
            self.events.push(Event::StatusLine(self.has_status_line()));
        }
    }

    fn enter_status_line(&mut self) {
        if self.main_display.is_none() {
            let own = self.display.status_cursor.unwrap_or(Cursor::new(self.initial_shifts()));
            let cursor = mem::replace(&mut self.cursor, own);
            let origin = self.is(Mode::Origin);
            self.main_display = Some(MainDisplay { cursor, margins: self.margins, origin });
            self.modes.set(Mode::Origin, false);
            self.screens.activate(ScreenId::StatusLine);
            self.reset_margins();
            self.keep_cursor_on_page();
        }
    }

    pub fn leave_status_line(&mut self) {
        if let Some(main) = self.main_display.take() {
            self.display.status_cursor = Some(mem::replace(&mut self.cursor, main.cursor));
            self.margins = main.margins;
            self.modes.set(Mode::Origin, main.origin);
            self.screens.activate(self.display.written());
        }
    }

    /// Does something that concerns the main display, wherever the cursor is.
    pub fn on_main_display(&mut self, action: impl FnOnce(&mut Self)) {
        let was_on_status_line = self.main_display.is_some();
        self.leave_status_line();
        action(self);
        if was_on_status_line {
            self.enter_status_line();
        }
    }
}
