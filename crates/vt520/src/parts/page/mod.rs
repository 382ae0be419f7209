//! The page that is written: the screens, the cursors, the margins and the tab stops, with every
//! function that changes only those. There is a file for each subject.

mod charsets;
mod cursor;
mod display;
mod edit;
mod erase;
mod invariants;
mod line_size;
mod margins;
mod pages;
mod pictures;
mod position;
mod print;
mod rectangle;
mod rendition;
mod saved_cursor;
mod scroll;
mod sgr_stack;
mod size;
mod status_line;
mod tab_stops;
mod tabs;
mod text_places;

pub(crate) use erase::{Erase, Erased, FROM_CURSOR};
pub(crate) use position::{Cursor, SavedCursor};
pub(crate) use print::Shortcut;
pub(crate) use tab_stops::Tabs;

use alloc::vec::Vec;
use core::mem;

use display::Display;
use position::SavedCursors;
use sgr_stack::SgrStack;
use status_line::MainDisplay;

use crate::event::SmoothScroll;
use crate::geometry::Rect;
use crate::grid::{Cell, Links, Screen, ScreenId, Screens};
use crate::mode::Mode;
use crate::parts::setup::{Reset, Setup};
use crate::saving::saved;
use crate::style::Style;

#[derive(Clone, Debug)]
pub(crate) struct Page {
    screens: Screens,
    cursor: Cursor,
    saved_cursors: SavedCursors,
    /// The margins of the page that the cursor is on.
    margins: Rect,
    tabs: Tabs,
    display: Display,
    /// What the main display had, while the cursor is on the status line.
    main_display: Option<MainDisplay>,
    /// The character that REP repeats, without its marks. Every control forgets it, as in xterm.
    last_printed: Cell,
    /// Erasing spares guarded cells. SPA starts that, and DECSTR or ED can end it.
    is_guarding: bool,
    /// How many more runs of ASCII are to look out for a prefix. It is 0 only if no screen has one.
    runs_to_watch: usize,
    sgr_stack: SgrStack,
    links: Links,
    /// The lines that the cursor has just left in autoprint mode, on their way to the printer.
    left_lines: Vec<u8>,
}

impl Page {
    pub fn new(setup: &Setup) -> Self {
        let config = setup.config();
        let mut screens = Screens::new(config.size, config.history);
        screens.active.history.keep_evicted(config.keeps_evicted_rows);
        Self {
            screens,
            cursor: Cursor::new(setup.initial_shifts()),
            saved_cursors: SavedCursors::default(),
            margins: Rect::of(config.size),
            tabs: Tabs::default(),
            display: Display::new(config.size.rows),
            main_display: None,
            last_printed: Cell::ERASED,
            is_guarding: false,
            runs_to_watch: 0,
            sgr_stack: SgrStack::default(),
            links: Links::default(),
            left_lines: Vec::new(),
        }
    }

    /// For DECSTR the cursor must have left the status line.
    pub fn reset(&mut self, reset: Reset, setup: &Setup) {
        if reset == Reset::Soft {
            debug_assert!(self.main_display.is_none());
            self.reset_margins_of_all_pages();
            self.cursor =
                Cursor { pen: Style::PLAIN, shifts: setup.initial_shifts(), ..self.cursor };
            self.cursor.caret.cancel_wrap_unless(setup.is(Mode::Autowrap));
            *self.saved_cursor() = None;
            self.is_guarding = false;
            return;
        }
        let Self {
            mut screens,
            display,
            links,
            cursor: _,
            saved_cursors: _,
            margins: _,
            tabs: _,
            main_display: _,
            last_printed: _,
            is_guarding: _,
            runs_to_watch: _,
            sgr_stack: _,
            left_lines: _,
        } = mem::replace(self, Self::new(setup));
        self.screens.succeed(&mut screens);
        self.display.smooth_scrolls = display.smooth_scrolls;
        if setup.config().keeps_evicted_rows {
            // The rows that wait for the embedder know their links only by number.
            self.links = links;
        }
    }

    #[inline]
    pub fn screens(&self) -> &Screens {
        &self.screens
    }

    /// The screen that the cursor is on.
    #[inline]
    pub fn active_mut(&mut self) -> &mut Screen {
        &mut self.screens.active
    }

    /// A screen, for what lies beside its text: the history, anchors, the selection and pictures.
    pub fn screen_mut(&mut self, id: ScreenId) -> &mut Screen {
        self.screens.get_mut(id)
    }

    /// The same for every screen that has been used.
    pub fn screens_mut(&mut self) -> impl Iterator<Item = (ScreenId, &mut Screen)> {
        self.screens.iter_mut()
    }

    #[inline]
    pub fn cursor(&self) -> &Cursor {
        &self.cursor
    }

    pub fn saved_cursors(&self) -> &SavedCursors {
        &self.saved_cursors
    }

    #[inline]
    pub fn margins(&self) -> Rect {
        self.margins
    }

    pub fn tabs(&self) -> &Tabs {
        &self.tabs
    }

    #[inline]
    pub fn display(&self) -> &Display {
        &self.display
    }

    pub fn main_display(&self) -> Option<&MainDisplay> {
        self.main_display.as_ref()
    }

    pub fn sgr_stack(&self) -> &SgrStack {
        &self.sgr_stack
    }

    #[inline]
    pub fn links(&self) -> &Links {
        &self.links
    }

    pub fn take_smooth_scroll(&mut self) -> Option<SmoothScroll> {
        self.display.smooth_scroll.take()
    }

    /// Takes what a snapshot of format 1 has apart from the rest.
    pub fn adopt(&mut self, sgr_stack: SgrStack, links: Links) {
        (self.sgr_stack, self.links) = (sgr_stack, links);
    }
}

saved! {
    Page {
        screens, cursor, saved_cursors, margins, tabs, display, main_display, last_printed,
        is_guarding, (until 1: bool), sgr_stack since 2, links since 2,
    }
    // The first run of ASCII finds out whether there are any prefixes.
    without { runs_to_watch: 1, left_lines: Vec::new() }
}
