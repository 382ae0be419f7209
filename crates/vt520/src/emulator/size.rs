//! Changing the size of the pages and of the screen.

use super::Emulator;
use crate::config::Permission;
use crate::event::Event;
use crate::geometry::Size;
use crate::mode::Mode;
use crate::syntax::Sequence;
use crate::{limits, report};

/// The page lengths of a VT520.
const PAGE_LENGTHS: [usize; 9] = [24, 25, 36, 41, 42, 48, 52, 53, 72];
/// Its two page widths.
pub(super) const NARROW_COLS: usize = 80;
pub(super) const WIDE_COLS: usize = 132;
/// The lines that its smallest font can show.
const MOST_SCREEN_LINES: usize = 53;

impl Emulator {
    /// The window has a new size, to which RIS will also return. A page that was made longer than
    /// the screen stays so.
    pub fn resize_window(&mut self, size: Size, reflow: bool) {
        if size == self.page.size() {
            return;
        }
        let longer = if self.page.pan_limit() > 0 { self.page.screens().size.rows } else { 0 };
        let page = Size::new(size.cols, size.rows.max(longer));
        self.setup.config_mut().size = size;
        self.page.set_screen_rows(size.rows);
        self.on_main_display(|this| {
            if reflow {
                this.shell.reflow(page, &this.setup, &mut this.page);
            } else {
                this.shell.forget_redraw();
            }
            this.page.crop_pages(page, &this.setup);
            this.page.reset_margins_of_all_pages();
        });
        self.page.forget_lost_pictures(&self.setup);
        report::resize(&self.setup, &self.page, &self.window, &mut self.host);
    }

    /// XTWINOPS 1 to 10.
    pub fn change_window(&mut self, s: &Sequence) {
        if self.setup.may(Permission::WindowOps) {
            let (size, request) = self.window.operate(s, self.page.size());
            size.into_iter().for_each(|size| self.resize_for_host(size));
            request.into_iter().for_each(|request| self.events.push(Event::Window(request)));
        }
    }

    /// It reflows only while the budget lasts, and otherwise crops.
    fn resize_for_host(&mut self, size: Size) {
        let size = size.clamped(limits::HOST_SIZE);
        if size != self.page.size() {
            let (old, main) = (self.page.screens().size, self.page.main_screen());
            let history = if main.needs_rewrap(size) { main.history.bytes() } else { 0 };
            let reflow = history <= limits::HOST_REFLOW_BYTES
                && self.budget.spend(history + main.stored_cells() + 16 * old.rows);
            self.resize_window(size, reflow);
            self.events.push(Event::Resized(size));
        }
    }

    /// One of DEC's changes of size. They keep every line as it is.
    fn reshape(&mut self, page: Size, screen_rows: usize) {
        if (page, screen_rows) != (self.page.screens().size, self.page.display().rows) {
            self.page.set_screen_rows(screen_rows);
            self.shell.forget_redraw();
            self.on_main_display(|this| this.page.crop_pages(page, &this.setup));
            self.events.push(Event::Resized(self.page.size()));
            report::resize(&self.setup, &self.page, &self.window, &mut self.host);
        }
    }

    /// DECCOLM: also erases all pages and the status line, unless DECNCSM is set. It resets the
    /// margins and DECLRMM, and homes both cursors.
    pub(super) fn change_columns(&mut self, wide: bool) {
        self.reshape(
            Size::new(if wide { WIDE_COLS } else { NARROW_COLS }, self.page.screens().size.rows),
            self.page.display().rows,
        );
        if !self.setup.is(Mode::NoClearOnColumnChange) {
            self.page.clear_all_screens(&self.setup);
        }
        self.change_mode(Mode::LeftRightMargins, false);
        self.page.reset_margins_of_all_pages();
        self.page.home_cursors();
    }

    /// DECSCPP: 80, 132 or the window's own width. Unlike DECCOLM it keeps the text, the cursor and
    /// the margins.
    pub fn set_columns_per_page(&mut self, cols: usize) {
        let cols = match cols {
            _ if cols == self.setup.config().size.cols => cols,
            ..=NARROW_COLS => NARROW_COLS,
            _ => WIDE_COLS,
        };
        if !self.setup.modes().is_locked(Mode::Columns132) {
            self.setup.note_mode(Mode::Columns132, cols == WIDE_COLS);
            self.reshape(Size::new(cols, self.page.screens().size.rows), self.page.display().rows);
        }
    }

    /// DECSLPP. A VT520 takes its next longer length, and xterm takes any. The screen follows the
    /// page under DECARSM, and in the `xterm` profile, if the window may be resized.
    pub fn set_lines_per_page(&mut self, rows: usize) {
        let rows = match PAGE_LENGTHS.into_iter().find(|&length| length >= rows) {
            _ if rows == self.page.screens().size.rows || rows == self.setup.config().size.rows => {
                rows
            }
            _ if self.setup.is_xterm() => rows.min(limits::HOST_SIZE.rows),
            length => length.unwrap_or(PAGE_LENGTHS[PAGE_LENGTHS.len() - 1]),
        };
        let follows =
            (self.setup.is_xterm() || self.setup.is(Mode::AutoResize)) && self.may_resize_screen();
        let screen_rows = match follows {
            true if self.setup.is_xterm() => rows,
            true => rows.min(MOST_SCREEN_LINES),
            false => self.page.display().rows,
        };
        if !self.setup.is_xterm() {
            // The page loses its last rows, where a window would lose its first (STD 070).
            self.on_main_display(|this| {
                if this.page.at().row >= rows {
                    this.page.place(rows - 1, this.page.at().col);
                }
            });
        }
        self.reshape(Size::new(self.page.screens().size.cols, rows), screen_rows);
    }

    /// DECSNLS. In the `xterm` profile the page follows the screen.
    pub fn set_lines_per_screen(&mut self, rows: usize) {
        if rows > 0 && rows != self.page.display().rows && self.may_resize_screen() {
            let rows = rows.min(limits::HOST_SIZE.rows);
            let page_rows =
                if self.setup.is_xterm() { rows } else { self.page.screens().size.rows };
            self.reshape(Size::new(self.page.screens().size.cols, page_rows), rows);
        }
    }

    fn may_resize_screen(&self) -> bool {
        !self.setup.is_xterm() || self.setup.may(Permission::WindowOps)
    }
}
