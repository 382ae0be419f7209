//! The printer port. What would be printed reaches the embedder as events.

use alloc::string::String;
use core::ops::Range;

use crate::config::Permission;
use crate::event::Events;
use crate::grid::{Screen, ScreenId};
use crate::mode::Mode;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::Setup;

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
            row.write_trimmed(&mut text);
        }
        text.push_str("\r\n");
    }
    text
}

/// MC.
pub(crate) fn media_copy(
    action: u16,
    setup: &mut Setup,
    page: &Page,
    host: &mut Host,
    events: &mut Events,
) {
    let written = page.display().written();
    match action {
        SCREEN_TO_HOST if setup.may(Permission::ScreenRead) && !host.refuses() => {
            let text = text_of(Some(page.shown_screen()), shown_rows(page));
            host.text_reply(&text);
        }
        _ if !setup.may(Permission::Printer) => {}
        PRINT_PAGE if setup.is(Mode::PrintWholePage) => print_page(written, setup, page, events),
        PRINT_PAGE => print_rows(written, page.main_margins().rows(), true, setup, page, events),
        CONTROLLER_ON => {
            setup.change_printer(|modes| (modes.controller, modes.autoprint) = (true, false))
        }
        PRINTER_TO_HOST_OFF => setup.change_printer(|modes| modes.talks_to_host = false),
        PRINTER_TO_HOST_ON => setup.change_printer(|modes| modes.talks_to_host = true),
        _ => {}
    }
}

/// DECMC. There is one session, so assigning the printer to it (18 and 19) changes nothing.
pub(crate) fn dec_media_copy(action: u16, setup: &mut Setup, page: &Page, events: &mut Events) {
    let row = page.main_cursor().caret.at().row;
    match action {
        _ if !setup.may(Permission::Printer) => {}
        PRINT_LINE => {
            print_rows(page.display().written(), row..row + 1, false, setup, page, events)
        }
        AUTOPRINT_OFF => setup.change_printer(|modes| modes.autoprint = false),
        AUTOPRINT_ON => setup.change_printer(|modes| modes.autoprint = true),
        PRINTER_TO_SESSION_OFF => setup.change_printer(|modes| modes.talks_to_host = false),
        PRINTER_TO_SESSION_ON => setup.change_printer(|modes| modes.talks_to_host = true),
        PRINT_DISPLAY => {
            let writable = setup.has_writable_status_line();
            print_rows(page.display().shown(), shown_rows(page), !writable, setup, page, events);
            if writable {
                print_rows(ScreenId::StatusLine, 0..1, true, setup, page, events);
            }
        }
        PRINT_ALL_PAGES => (0..page.page_count(setup))
            .for_each(|number| print_page(ScreenId::Page(number), setup, page, events)),
        _ => {}
    }
}

fn shown_rows(page: &Page) -> Range<usize> {
    page.display().top..page.screens().size.rows.min(page.display().top + page.display().rows)
}

fn print_page(id: ScreenId, setup: &Setup, page: &Page, events: &mut Events) {
    print_rows(id, 0..page.screens().size.rows, true, setup, page, events);
}

fn print_rows(
    id: ScreenId,
    rows: Range<usize>,
    ends_page: bool,
    setup: &Setup,
    page: &Page,
    events: &mut Events,
) {
    events.print(text_of(page.screens().get(id), rows).as_bytes());
    if ends_page && setup.is(Mode::PrintFormFeed) {
        events.print(b"\x0c");
    }
}
