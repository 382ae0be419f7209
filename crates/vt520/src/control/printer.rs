//! The printer port. What would be printed reaches the embedder as events.

use alloc::string::String;
use core::ops::Range;

use crate::emulator::Emulator;
use crate::grid::{Screen, ScreenId};
use crate::{Mode, Permission};

#[derive(Clone, Debug, Default)]
pub(crate) struct Printer {
    /// The host's bytes go to the printer, not to the screen.
    pub controller: bool,
    /// Each line is printed as the cursor leaves it.
    pub autoprint: bool,
    /// What the printer sends goes to the host.
    pub talks_to_host: bool,
}

/// The text of `rows`, each ended by CR and LF.
fn text_of(screen: Option<&Screen>, rows: Range<usize>) -> String {
    let mut text = String::new();
    for row in rows {
        if let Some(row) = screen.map(|screen| screen.row(row)) {
            row.write_text(0..row.text_len(), &mut text);
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push_str("\r\n");
    }
    text
}

impl Emulator {
    /// MC.
    pub fn media_copy(&mut self, action: u16) {
        match action {
            2 if self.may(Permission::ScreenRead) && !self.output.refuses() => {
                let text = text_of(Some(self.shown_screen()), self.shown_rows());
                self.output.text_reply(&text);
            }
            _ if !self.may(Permission::Printer) => {}
            0 if self.is(Mode::PrintWholePage) => self.print_page(self.display.written()),
            0 => self.print_rows(self.display.written(), self.main_margins().rows(), true),
            5 => (self.printer.controller, self.printer.autoprint) = (true, false),
            6 | 7 => self.printer.talks_to_host = action == 7,
            _ => {}
        }
    }

    /// DECMC. There is one session, so assigning the printer to it (18 and 19) changes nothing.
    pub fn dec_media_copy(&mut self, action: u16) {
        let row = self.main_cursor().caret.at.row;
        match action {
            _ if !self.may(Permission::Printer) => {}
            1 => self.print_rows(self.display.written(), row..row + 1, false),
            4 | 5 => self.printer.autoprint = action == 5,
            8 | 9 => self.printer.talks_to_host = action == 9,
            10 => {
                let writable = self.has_writable_status_line();
                self.print_rows(self.display.shown(), self.shown_rows(), !writable);
                if writable {
                    self.print_rows(ScreenId::StatusLine, 0..1, true);
                }
            }
            11 => (0..self.page_count()).for_each(|page| self.print_page(ScreenId::Page(page))),
            _ => {}
        }
    }

    /// In autoprint mode, prints the cursor's line and the `control` by which it is left.
    #[inline]
    pub fn autoprint(&mut self, control: u8) {
        if self.printer.autoprint && self.main_display.is_none() {
            self.print_left_line(control);
        }
    }

    #[cold]
    fn print_left_line(&mut self, control: u8) {
        let mut text = text_of(Some(&self.screens.active), self.at().row..self.at().row + 1);
        text.pop();
        text.push(control.into());
        self.events.print(text.as_bytes());
    }

    fn shown_rows(&self) -> Range<usize> {
        self.display.top..self.screens.size.rows.min(self.display.top + self.display.rows)
    }

    fn print_page(&mut self, id: ScreenId) {
        self.print_rows(id, 0..self.screens.size.rows, true);
    }

    fn print_rows(&mut self, id: ScreenId, rows: Range<usize>, ends_page: bool) {
        self.events.print(text_of(self.screens.get(id), rows).as_bytes());
        if ends_page && self.is(Mode::PrintFormFeed) {
            self.events.print(b"\x0c");
        }
    }
}
