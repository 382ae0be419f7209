//! What the status line shows.

use alloc::borrow::Cow;
use alloc::format;

use crate::config::Permission;
use crate::geometry::Position;
use crate::grid::{Row, ScreenId};
use crate::state::Emulator;
use crate::style::{Attributes, Style};

/// The content of the status line, if there is one.
pub(super) fn content(emulator: &Emulator) -> Option<Cow<'_, Row>> {
    Some(match emulator.screens.get(ScreenId::StatusLine) {
        _ if !emulator.has_status_line() => return None,
        _ if !emulator.has_writable_status_line() => {
            Cow::Owned(Indicator::of(emulator).row(emulator.size().cols))
        }
        Some(screen) => Cow::Borrowed(screen.row(0)),
        None => Cow::Owned(Row::default()),
    })
}

/// The status line that the terminal writes itself (STD 070, chapter 14).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Indicator {
    page: usize,
    cursor: Position,
    printer: &'static str,
}

impl Indicator {
    pub fn of(emulator: &Emulator) -> Self {
        let printer = match emulator.may(Permission::Printer) {
            true if emulator.printer.controller => "Controller",
            true if emulator.printer.autoprint => "Auto Print",
            true => "Ready",
            false => "None",
        };
        Self { page: emulator.display.cursor_page, cursor: emulator.at(), printer }
    }

    /// Its text, in reverse video.
    fn row(self, cols: usize) -> Row {
        let (page, row, col) = (self.page + 1, self.cursor.row + 1, self.cursor.col + 1);
        let text = format!(" {page} ({row:03},{col:03})   Printer: {:cols$}", self.printer);
        let (mut content, mut style) = (Row::default(), Style::PLAIN);
        style.switch(Attributes::REVERSE, true);
        content.write(0..cols, text.as_bytes(), style);
        content
    }
}
