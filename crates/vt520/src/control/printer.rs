//! The printer port. What would be printed reaches the embedder as events.

use alloc::string::String;
use core::ops::Range;

use crate::config::Permission;
use crate::grid::{Screen, ScreenId};
use crate::mode::Mode;
use crate::state::Emulator;

// The actions of MC.
pub(crate) const PRINT_PAGE: u16 = 0;
const SCREEN_TO_HOST: u16 = 2;
pub(crate) const CONTROLLER_ON: u16 = 5;
const PRINTER_TO_HOST_OFF: u16 = 6;
const PRINTER_TO_HOST_ON: u16 = 7;

// The actions of DECMC.
pub(crate) const PRINT_LINE: u16 = 1;
pub(crate) const AUTOPRINT_OFF: u16 = 4;
pub(crate) const AUTOPRINT_ON: u16 = 5;
const PRINTER_TO_SESSION_OFF: u16 = 8;
const PRINTER_TO_SESSION_ON: u16 = 9;
const PRINT_DISPLAY: u16 = 10;
const PRINT_ALL_PAGES: u16 = 11;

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
            SCREEN_TO_HOST if self.may(Permission::ScreenRead) && !self.output.refuses() => {
                let text = text_of(Some(self.shown_screen()), self.shown_rows());
                self.output.text_reply(&text);
            }
            _ if !self.may(Permission::Printer) => {}
            PRINT_PAGE if self.is(Mode::PrintWholePage) => self.print_page(self.display.written()),
            PRINT_PAGE => self.print_rows(self.display.written(), self.main_margins().rows(), true),
            CONTROLLER_ON => (self.printer.controller, self.printer.autoprint) = (true, false),
            PRINTER_TO_HOST_OFF => self.printer.talks_to_host = false,
            PRINTER_TO_HOST_ON => self.printer.talks_to_host = true,
            _ => {}
        }
    }

    /// DECMC. There is one session, so assigning the printer to it (18 and 19) changes nothing.
    pub fn dec_media_copy(&mut self, action: u16) {
        let row = self.main_cursor().caret.at().row;
        match action {
            _ if !self.may(Permission::Printer) => {}
            PRINT_LINE => self.print_rows(self.display.written(), row..row + 1, false),
            AUTOPRINT_OFF => self.printer.autoprint = false,
            AUTOPRINT_ON => self.printer.autoprint = true,
            PRINTER_TO_SESSION_OFF => self.printer.talks_to_host = false,
            PRINTER_TO_SESSION_ON => self.printer.talks_to_host = true,
            PRINT_DISPLAY => {
                let writable = self.has_writable_status_line();
                self.print_rows(self.display.shown(), self.shown_rows(), !writable);
                if writable {
                    self.print_rows(ScreenId::StatusLine, 0..1, true);
                }
            }
            PRINT_ALL_PAGES => {
                (0..self.page_count()).for_each(|page| self.print_page(ScreenId::Page(page)))
            }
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
