//! What the status line shows.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

use crate::config::Permission;
use crate::emulator::Emulator;
use crate::geometry::Position;
use crate::grid::{Row, ScreenId};
use crate::mode::Mode;
use crate::style::{Attributes, Style};

/// The content of the status line, if there is one.
pub(super) fn content(emulator: &Emulator) -> Option<Cow<'_, Row>> {
    Some(match emulator.page.screens().get(ScreenId::StatusLine) {
        _ if !emulator.setup.has_status_line() => return None,
        _ if !emulator.setup.has_writable_status_line() => {
            Cow::Owned(Indicator::of(emulator).row(emulator.page.size().cols))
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
    /// Whether the line is up, if modem control is on.
    modem: Option<bool>,
    time: Option<(u8, u8)>,
}

impl Indicator {
    pub fn of(emulator: &Emulator) -> Self {
        let printer = match emulator.setup.may(Permission::Printer) {
            true if emulator.setup.printer().controller => "Controller",
            true if emulator.setup.printer().autoprint => "Auto Print",
            true => "Ready",
            false => "None",
        };
        Self {
            page: emulator.page.display().cursor_page,
            cursor: emulator.page.at(),
            printer,
            modem: emulator.setup.is(Mode::ModemControl).then_some(emulator.host.is_connected()),
            time: emulator.window.time_of_day(&emulator.setup),
        }
    }

    /// Its text, in reverse video.
    fn row(self, cols: usize) -> Row {
        let (page, row, col) = (self.page + 1, self.cursor.row + 1, self.cursor.col + 1);
        let modem = match self.modem {
            Some(true) => "Modem: DSR",
            Some(false) => "Modem: No DSR",
            None => "",
        };
        let time = self.time.map(clock_face).unwrap_or_default();
        let printer = self.printer;
        let text = format!(" {page} ({row:03},{col:03})   Printer: {printer:10}   {modem:13}");
        // The time stands at the right, and stays where it is in 132 columns (STD 070).
        let room = cols.min(80).saturating_sub(text.len() + 1);
        let text = format!("{text}{time:>room$}{:cols$}", "");
        let (mut content, mut style) = (Row::default(), Style::PLAIN);
        style.switch(Attributes::REVERSE, true);
        content.write(0..cols, text.as_bytes(), style);
        content
    }
}

/// An hour and a minute as the VT510 manual shows them, such as `3:15 PM`.
fn clock_face((hour, minute): (u8, u8)) -> String {
    format!("{}:{minute:02} {}", (hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "PM" })
}
