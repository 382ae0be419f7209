//! Whether there is a status line, and what waits while the cursor is on it.

use super::{Cursor, Emulator};
use crate::geometry::Rect;
use crate::saving::saved;
use crate::setting::Setting;

/// Two of the types that DECSSDT selects. The third is the indicator.
pub(crate) const NO_STATUS_LINE: u16 = 0;

const HOST_WRITABLE: u16 = 2;

/// What is set aside while the cursor is on the status line.
#[derive(Clone, Debug)]
pub(crate) struct MainDisplay {
    pub cursor: Cursor,
    pub margins: Rect,
    pub origin: bool,
}

impl Emulator {
    pub fn has_status_line(&self) -> bool {
        self.settings.value(Setting::StatusLine) != NO_STATUS_LINE
    }

    pub fn has_writable_status_line(&self) -> bool {
        self.settings.value(Setting::StatusLine) == HOST_WRITABLE
    }

    /// Whether the status line is the one that the terminal writes itself.
    pub fn has_indicator_line(&self) -> bool {
        self.has_status_line() && !self.has_writable_status_line()
    }

    /// The cursor of the main display, wherever the cursor is.
    pub fn main_cursor(&self) -> &Cursor {
        self.main_display.as_ref().map_or(&self.cursor, |main| &main.cursor)
    }

    /// The margins of the main display, wherever the cursor is.
    pub fn main_margins(&self) -> Rect {
        self.main_display.as_ref().map_or(self.margins, |main| main.margins)
    }
}

saved!(MainDisplay { cursor, margins, origin });
