//! The state that control functions act on.

use alloc::string::String;

use super::clock::Clock;
use super::cursor::SavedCursors;
use super::display::Display;
use super::graphics::Graphics;
use super::keyboard::Keyboard;
use super::macros::Macros;
use super::output::Output;
use super::printer::Printer;
use super::sgr_stack::SgrStack;
use super::titles::Titles;
use super::window::Window;
use super::{Budget, Cursor, MainDisplay, Pointer, Session, Shell, Tabs};
use crate::charset::{Charset, Repertoire, Shifts, SoftFonts};
use crate::color::{Palette, Tables};
use crate::config::{Config, Permission, Profile};
use crate::event::Events;
use crate::geometry::{Rect, Size};
use crate::grid::{Cell, Links, Screen, Screens};
use crate::level::{Level, VT420, VT520};
use crate::mode::{Mode, Modes};
use crate::setting::Settings;
use crate::syntax::Encoding;
use crate::unicode;

#[derive(Clone, Debug)]
pub(crate) struct Emulator {
    pub config: Config,
    pub encoding: Encoding,
    /// The level whose functions work. Only [`Self::set_level`] changes it.
    pub level: Level,
    /// The level that the host asked for, which is the one that reports give.
    pub chosen_level: Level,
    pub modes: Modes,
    pub settings: Settings,

    pub screens: Screens,
    pub cursor: Cursor,
    pub saved_cursors: SavedCursors,
    /// The margins of the page that the cursor is on.
    pub margins: Rect,
    pub tabs: Tabs,
    pub display: Display,
    /// What the main display had, while the cursor is on the status line.
    pub main_display: Option<MainDisplay>,
    /// The character that REP repeats, without its marks. Every control forgets it, as in xterm.
    pub last_printed: Cell,
    /// SPA was used, so erasing must look out for guarded cells.
    pub has_guarded_cells: bool,
    /// A prefix was written, such as an Arabic number sign, so even ASCII may join a cluster.
    pub has_prefixes: bool,
    /// The embedder has reset synchronized output, and the host has yet to end that frame.
    pub is_frame_overdue: bool,
    pub sgr_stack: SgrStack,
    pub shell: Shell,
    pub session: Session,

    pub repertoire: Repertoire,
    pub palette: Palette,
    pub color_tables: Tables,
    pub links: Links,
    pub graphics: Graphics,
    pub macros: Macros,
    pub printer: Printer,
    pub keyboard: Keyboard,
    pub pointer: Pointer,
    pub unit_id: [u8; 4],
    /// DSR 75 has been answered since power-on or RIS.
    pub has_reported_integrity: bool,
    pub banner: String,
    pub clock: Clock,
    /// Whether the line to the host is up, as far as the embedder has said.
    pub is_connected: bool,

    pub titles: Titles,
    pub window: Window,
    pub output: Output,
    pub events: Events,
    pub budget: Budget,
}

impl Emulator {
    /// The state that a checked `config` describes. The modes in it have had no effect yet, so a
    /// terminal starts from `power_on`, which sees to that.
    pub fn new(config: Config) -> Self {
        let encoding = config.chosen_encoding();
        let mut emulator = Self {
            encoding,
            level: VT520,
            chosen_level: VT520,
            modes: config.modes,
            settings: config.settings.clone(),
            screens: Screens::new(config.size, config.history),
            cursor: Cursor::new(Shifts::new(Charset::ASCII, Charset::ASCII)),
            saved_cursors: SavedCursors::default(),
            margins: Rect::of(config.size),
            tabs: Tabs::default(),
            display: Display::new(config.size.rows),
            main_display: None,
            last_printed: Cell::ERASED,
            has_guarded_cells: false,
            has_prefixes: false,
            is_frame_overdue: false,
            sgr_stack: SgrStack::default(),
            shell: Shell::default(),
            session: Session::default(),
            repertoire: Repertoire {
                preferred: Charset::SUPPLEMENTAL,
                fonts: SoftFonts::default(),
            },
            palette: config.palette.clone(),
            color_tables: Tables::new(&config.palette),
            links: Links::default(),
            graphics: Graphics::default(),
            macros: Macros::default(),
            printer: Printer::default(),
            keyboard: Keyboard::new(&config.answerback),
            pointer: Pointer::default(),
            unit_id: [0; 4],
            has_reported_integrity: false,
            banner: String::new(),
            clock: Clock::default(),
            is_connected: true,
            titles: Titles::default(),
            window: Window::default(),
            output: Output::new(encoding),
            events: Events::default(),
            budget: Budget::default(),
            config,
        };
        emulator.screens.active.history.keep_evicted(emulator.config.keeps_evicted_rows);
        emulator.repertoire.preferred = emulator.initial_preferred_set();
        emulator.cursor.shifts = emulator.initial_shifts();
        emulator
    }

    #[inline]
    pub fn is(&self, mode: Mode) -> bool {
        self.modes.get(mode)
    }

    /// Whether the extensions of xterm and later terminals are on.
    #[inline]
    pub fn is_xterm(&self) -> bool {
        self.config.profile == Profile::Xterm
    }

    /// On a VT510 or VT520, level 4 has every function, and terminfo's `vt520` relies on that when
    /// it selects level 4. In xterm that level is a VT420.
    pub fn set_level(&mut self, level: Level) {
        self.chosen_level = level;
        self.level = if level == VT420 && !self.is_xterm() { VT520 } else { level };
    }

    pub fn may(&self, permission: Permission) -> bool {
        self.config.allows(permission)
    }

    /// The first broken invariant.
    pub fn fault(&self) -> Option<&'static str> {
        let (screen, at, margins) = (&self.screens.active, self.cursor.caret.at(), self.margins);
        let (page, Size { cols, rows }) = (Rect::of(screen.size()), self.screens.size);
        let fits =
            |(id, screen): (_, &Screen)| screen.size() == Screens::size_of(id, self.screens.size);
        if !page.contains(at) || at.col >= screen.row_cols(at.row) {
            Some("the cursor is off the page")
        } else if margins.rows().is_empty() || margins.cols().is_empty() {
            Some("the margins enclose nothing")
        } else if margins.bottom > page.bottom || margins.right > page.right {
            Some("the margins are off the page")
        } else if self
            .margins_of_other_pages()
            .any(|(_, own)| own.bottom > rows || own.right > cols)
        {
            Some("the margins of another page are off that page")
        } else if self.display.top > self.pan_limit() {
            Some("the window is off the page")
        } else if !self.screens.iter().all(fits) {
            Some("a screen has the wrong size")
        } else if !self.are_screens_in_order() {
            Some("the screens are not those of the display")
        } else if !self.are_pictures_within_limits() {
            Some("the pictures are over their quota")
        } else {
            self.screens.iter().find_map(|(_, screen)| screen.fault())
        }
    }

    #[inline]
    pub fn is_vt52(&self) -> bool {
        !self.is(Mode::Ansi)
    }

    /// Whether each character must be looked at by itself, so that text cannot be written in bulk.
    /// That is so while the window may have to pan after the cursor, while the margin bell is
    /// armed, and while ASCII is replaced.
    #[inline]
    pub fn prints_one_by_one(&self) -> bool {
        self.pan_limit() > 0 || self.keyboard.margin_bell_is_armed || self.replaces_ascii()
    }

    /// Whether a character that would be narrow is wide, because its width is ambiguous and the
    /// embedder has chosen so. That holds only for what the host sends as UTF-8.
    #[inline]
    pub fn widens(&self, character: char) -> bool {
        self.config.preferences.ambiguous_is_wide
            && self.encoding == Encoding::Utf8
            && unicode::is_ambiguous(character)
    }

    /// Whether the host has begun a frame of synchronized output and not ended it.
    pub fn is_in_frame(&self) -> bool {
        self.is(Mode::SynchronizedOutput) || self.is_frame_overdue
    }

    /// The mode of this number, if the level and the profile have it.
    pub fn find_mode(&self, private: bool, number: u16) -> Option<Mode> {
        Mode::find(private, number).filter(|mode| {
            self.level >= mode.level() && mode.exists(self.is_xterm(), self.has_pictures())
        })
    }
}
