//! The status line: a screen of one row, with a cursor of its own (STD 070, chapter 14).

use core::mem;

use super::{Cursor, Page};
use crate::event::{Event, Events};
use crate::geometry::Rect;
use crate::grid::ScreenId;
use crate::mode::Mode;
use crate::parts::setup::{NO_STATUS_LINE, Setup};
use crate::saving::saved;

/// What is set aside while the cursor is on the status line.
#[derive(Clone, Debug)]
pub(crate) struct MainDisplay {
    pub cursor: Cursor,
    pub margins: Rect,
    pub origin: bool,
}

impl Page {
    /// The cursor of the main display, wherever the cursor is.
    pub fn main_cursor(&self) -> &Cursor {
        self.main_display.as_ref().map_or(&self.cursor, |main| &main.cursor)
    }

    /// The margins of the main display, wherever the cursor is.
    pub fn main_margins(&self) -> Rect {
        self.main_display.as_ref().map_or(self.margins, |main| main.margins)
    }

    /// DECSASD: 0 is the main display, and 1 the status line.
    pub fn select_active_display(&mut self, display: u16, setup: &mut Setup) {
        match display {
            0 => self.leave_status_line(setup),
            1 if setup.has_writable_status_line() => self.enter_status_line(setup),
            _ => {}
        }
    }

    /// DECSSDT has changed the type. A status line that becomes writable starts empty.
    pub fn status_line_changed(&mut self, before: u16, setup: &mut Setup, events: &mut Events) {
        self.leave_status_line(setup);
        self.screens.discard(|id| id == ScreenId::StatusLine);
        self.display.status_cursor = None;
        if setup.has_status_line() != (before != NO_STATUS_LINE) {
            events.push(Event::StatusLine(setup.has_status_line()));
        }
    }

    pub fn enter_status_line(&mut self, setup: &mut Setup) {
        if self.main_display.is_none() {
            let own = self.display.status_cursor.unwrap_or(Cursor::new(setup.initial_shifts()));
            let cursor = mem::replace(&mut self.cursor, own);
            let origin = setup.is(Mode::Origin);
            self.main_display = Some(MainDisplay { cursor, margins: self.margins, origin });
            setup.note_mode(Mode::Origin, false);
            self.screens.activate(ScreenId::StatusLine);
            self.reset_margins();
            self.keep_cursor_on_page();
        }
    }

    pub fn leave_status_line(&mut self, setup: &mut Setup) {
        if let Some(main) = self.main_display.take() {
            self.display.status_cursor = Some(mem::replace(&mut self.cursor, main.cursor));
            self.margins = main.margins;
            setup.note_mode(Mode::Origin, main.origin);
            self.screens.activate(self.display.written());
        }
    }
}

saved!(MainDisplay { cursor, margins, origin });
