//! Changing the size of the pages and of the screen.

use crate::config::Permission;
use crate::event::Event;
use crate::geometry::{Position, Size};
use crate::grid::{Caret, Followed, ScreenId, Screens};
use crate::limits;
use crate::mode::Mode;
use crate::state::Emulator;
use crate::style::Style;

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
        if size == self.size() {
            return;
        }
        let longer = if self.pan_limit() > 0 { self.screens.size.rows } else { 0 };
        let page = Size::new(size.cols, size.rows.max(longer));
        (self.config.size, self.display.rows) = (size, size.rows);
        self.on_main_display(|this| {
            if reflow {
                this.reflow_main_page(page);
            }
            this.crop_pages(page);
            this.reset_margins_of_all_pages();
        });
        self.forget_lost_pictures();
        self.report_resize();
    }

    /// A window operation. It reflows only while the budget lasts, and otherwise crops.
    pub fn resize_for_host(&mut self, size: Size) {
        let size = size.clamped(limits::HOST_SIZE);
        if size != self.size() {
            let (old, main) = (self.screens.size, self.screens.get_mut(ScreenId::MAIN));
            let history = if main.needs_rewrap(size) { main.history.bytes() } else { 0 };
            let reflow = history <= limits::HOST_REFLOW_BYTES
                && self.budget.spend(history + main.stored_cells() + 16 * old.rows);
            self.resize_window(size, reflow);
            self.events.push(Event::Resized(size));
        }
    }

    fn reflow_main_page(&mut self, size: Size) {
        let redraw_start = self.prepare_prompt_for_resize();
        let saved = self.saved_cursors.pages.as_mut().filter(|saved| saved.page == 0);
        let mut saved = saved.map(|saved| &mut saved.cursor.caret);
        let cursor = match self.screens.active_id() {
            ScreenId::MAIN => Some(&mut self.cursor.caret),
            ScreenId::Alternate if self.display.returns_to_saved_cursor => saved.take(),
            _ => None,
        };
        let followed =
            Followed { cursor, saved, redraw_start, lines: self.shell.lines_mut().collect() };
        self.screens.get_mut(ScreenId::MAIN).reflow(size, followed);
    }

    /// Cuts or pads every screen. The rows above the cursor go first, if it would fall off.
    pub fn crop_pages(&mut self, size: Size) {
        let (old, active) = (self.screens.size, &mut self.screens.active);
        let at = self.cursor.caret.at();
        let excess = (at.row + 1).saturating_sub(size.rows);
        (0..excess).for_each(|_| active.scroll_into_history(old.rows, Style::PLAIN));
        self.cursor.caret.slide_to(Position { row: at.row - excess, ..at });
        self.cursor.caret.cancel_wrap_unless(active.size().cols == size.cols);

        self.screens.size = size;
        self.screens.iter_mut().for_each(|(id, screen)| screen.crop(Screens::size_of(id, size)));
        self.fit_margins(old);
        self.trim_pages();
        self.pan_to(self.display.top);
        self.follow_cursor();
    }

    /// One of DEC's changes of size. They keep every line as it is.
    fn reshape(&mut self, page: Size, screen_rows: usize) {
        if (page, screen_rows) != (self.screens.size, self.display.rows) {
            self.display.rows = screen_rows;
            self.on_main_display(|this| this.crop_pages(page));
            self.events.push(Event::Resized(self.size()));
            self.report_resize();
        }
    }

    /// DECCOLM: also erases all pages and the status line, unless DECNCSM is set. It resets the
    /// margins and DECLRMM, and homes both cursors.
    pub fn change_columns(&mut self, wide: bool) {
        self.reshape(
            Size::new(if wide { WIDE_COLS } else { NARROW_COLS }, self.screens.size.rows),
            self.display.rows,
        );
        if !self.is(Mode::NoClearOnColumnChange) {
            let (blank, alternate) = (self.blank(), self.display.alternate);
            for (id, screen) in self.screens.iter_mut() {
                // The pages behind the alternate screen wait unharmed, as in xterm.
                if !(alternate && matches!(id, ScreenId::Page(_))) {
                    screen.clear(0..screen.size().rows, blank);
                    screen.clear_placements();
                }
            }
        }
        self.modes.set(Mode::LeftRightMargins, false);
        self.reset_margins_of_all_pages();
        self.place(0, 0);
        self.display.status_cursor.iter_mut().for_each(|cursor| cursor.caret = Caret::default());
    }

    /// DECSCPP: 80, 132 or the window's own width. Unlike DECCOLM it keeps the text, the cursor and
    /// the margins.
    pub fn set_columns_per_page(&mut self, cols: usize) {
        let cols = match cols {
            _ if cols == self.config.size.cols => cols,
            ..=NARROW_COLS => NARROW_COLS,
            _ => WIDE_COLS,
        };
        if !self.modes.is_locked(Mode::Columns132) {
            self.modes.set(Mode::Columns132, cols == WIDE_COLS);
            self.reshape(Size::new(cols, self.screens.size.rows), self.display.rows);
        }
    }

    /// DECSLPP. A VT520 takes its next longer length, and xterm takes any. The screen follows the
    /// page under DECARSM, and in the `xterm` profile, if the window may be resized.
    pub fn set_lines_per_page(&mut self, rows: usize) {
        let rows = match PAGE_LENGTHS.into_iter().find(|&length| length >= rows) {
            _ if rows == self.screens.size.rows || rows == self.config.size.rows => rows,
            _ if self.is_xterm() => rows.min(limits::HOST_SIZE.rows),
            length => length.unwrap_or(PAGE_LENGTHS[PAGE_LENGTHS.len() - 1]),
        };
        let follows = (self.is_xterm() || self.is(Mode::AutoResize)) && self.may_resize_screen();
        let screen_rows = match follows {
            true if self.is_xterm() => rows,
            true => rows.min(MOST_SCREEN_LINES),
            false => self.display.rows,
        };
        if !self.is_xterm() {
            // The page loses its last rows, where a window would lose its first (STD 070).
            self.on_main_display(|this| {
                if this.at().row >= rows {
                    this.place(rows - 1, this.at().col);
                }
            });
        }
        self.reshape(Size::new(self.screens.size.cols, rows), screen_rows);
    }

    /// DECSNLS. In the `xterm` profile the page follows the screen.
    pub fn set_lines_per_screen(&mut self, rows: usize) {
        if rows > 0 && rows != self.display.rows && self.may_resize_screen() {
            let rows = rows.min(limits::HOST_SIZE.rows);
            let page_rows = if self.is_xterm() { rows } else { self.screens.size.rows };
            self.reshape(Size::new(self.screens.size.cols, page_rows), rows);
        }
    }

    fn may_resize_screen(&self) -> bool {
        !self.is_xterm() || self.may(Permission::WindowOps)
    }

    /// Mode 2048: tells the host the size, in cells and in pixels.
    pub fn report_resize(&mut self) {
        if self.is(Mode::ResizeReports) {
            let (Size { cols, rows }, pixels) = (self.size(), self.pixels(self.size()));
            self.output.csi(format_args!("48;{rows};{cols};{};{}t", pixels.height, pixels.width));
        }
    }
}
