//! The reports of the window, its titles and the size of the screen.

use crate::config::Permission;
use crate::geometry::{PixelSize, Size};
use crate::mode::Mode;
use crate::parts::host::{Host, Introducer};
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::parts::window::{TitleKind, TitleMode, Window};
use crate::syntax::Terminator;
use crate::text::hex;

// The operations of XTWINOPS that ask, by xterm's numbers.
const STATE: u16 = 11;
const POSITION: u16 = 13;
const SCREEN_PIXELS: u16 = 14;
const DISPLAY_PIXELS: u16 = 15;
const CELL_PIXELS: u16 = 16;
const SCREEN_CELLS: u16 = 18;
const DISPLAY_CELLS: u16 = 19;
const ICON_NAME: u16 = 20;
const TITLE: u16 = 21;

/// XTWINOPS 11 to 21.
pub(crate) fn window_state(
    operation: u16,
    setup: &Setup,
    page: &Page,
    window: &Window,
    host: &mut Host,
) {
    let (state, size) = (window.state(), page.size());
    let display = window.cells(state.display);
    let pair = |pixels: PixelSize| (pixels.height as usize, pixels.width as usize);
    // Most reports are a code, a height and a width.
    let (code, (first, second)) = match operation {
        STATE => return host.csi(if state.iconified { "2t" } else { "1t" }),
        // xterm reports a negative position as its 16 bits.
        POSITION => (3, ((state.position.0 as u16).into(), (state.position.1 as u16).into())),
        SCREEN_PIXELS => (4, pair(window.pixels(size))),
        DISPLAY_PIXELS => (5, pair(state.display)),
        CELL_PIXELS => (6, pair(state.cell)),
        SCREEN_CELLS => (8, (size.rows, size.cols)),
        DISPLAY_CELLS => (9, (display.rows, display.cols)),
        ICON_NAME => return title(TitleKind::Icon, setup, window, host),
        TITLE => return title(TitleKind::Window, setup, window, host),
        _ => return,
    };
    host.csi(format_args!("{code};{first};{second}t"));
}

/// XTWINOPS 20 and 21.
fn title(kind: TitleKind, setup: &Setup, window: &Window, host: &mut Host) {
    if !setup.may(Permission::TitleReport) {
        return;
    }
    let letter = if kind == TitleKind::Window { 'l' } else { 'L' };
    let text = window.titles().get(kind);
    if window.titles().has_mode(TitleMode::ReportInHex) {
        host.osc(format_args!("{letter}{}", hex(text.as_bytes())), Terminator::St);
    } else {
        host.osc(format_args!("{letter}{text}"), Terminator::St);
    }
}

/// Mode 2048: tells the host the size, in cells and in pixels.
pub(crate) fn resize(setup: &Setup, page: &Page, window: &Window, host: &mut Host) {
    if setup.is(Mode::ResizeReports) {
        let (Size { cols, rows }, pixels) = (page.size(), window.pixels(page.size()));
        host.csi(format_args!("48;{rows};{cols};{};{}t", pixels.height, pixels.width));
    }
}

/// DECRQDE.
pub(crate) fn displayed_extent(page: &Page, host: &mut Host) {
    let (size, display) = (page.screens().size, page.display());
    let (rows, top, shown) = (display.rows.min(size.rows), display.top + 1, display.shown_page + 1);
    host.csi(format_args!("{rows};{};1;{top};{shown}\"w", size.cols));
}

/// Mode 1004.
pub(crate) fn focus(focused: bool, setup: &Setup, host: &mut Host) {
    if setup.is(Mode::FocusReports) {
        let report = host.wire().key_sequence(Introducer::Csi, if focused { 'I' } else { 'O' });
        host.input(&report);
    }
}
