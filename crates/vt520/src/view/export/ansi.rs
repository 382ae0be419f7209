//! Escape sequences that rebuild a terminal's screens, cursor and modes in a fresh one of the same
//! configuration and size.

use alloc::vec::Vec;

use super::Extent;
use super::ansi_rows::Writer;
use crate::charset::Shifts;
use crate::emulator::Emulator;
use crate::geometry::{Position, Rect};
use crate::grid::ScreenId;
use crate::level::VT520;
use crate::mode::Mode;
use crate::parts::page::{Cursor, SavedCursor, Tabs};
use crate::report;
use crate::style::Style;

/// The modes that the general pass leaves out. Changing one of them moves the cursor, clears the
/// screen or changes how the rest is read, so each is written at its own step. A synchronized frame
/// is not carried over at all.
const SPECIAL: [Mode; 11] = [
    Mode::HebrewEncoding,
    Mode::NationalCharsets,
    Mode::Ansi,
    Mode::ShowControls,
    Mode::Columns132,
    Mode::Origin,
    Mode::SaveCursor,
    Mode::AlternateScreen,
    Mode::AlternateScreenClear,
    Mode::AlternateScreenSaveCursor,
    Mode::SynchronizedOutput,
];

/// The modes that would change how rows are drawn, each with the state that it must have meanwhile.
const FOR_DRAWING: [(Mode, bool); 9] = [
    (Mode::HebrewKeyboard, false),
    (Mode::ReviewPreviousLines, false),
    (Mode::Autowrap, true),
    (Mode::Insert, false),
    (Mode::RightToLeft, false),
    (Mode::GraphemeClusters, false),
    (Mode::EraseToScreenColor, false),
    (Mode::NationalCharsets, false),
    (Mode::LeftRightMargins, false),
];

const DECSC: &str = "\x1b7";

pub(crate) fn ansi(emulator: &Emulator, extent: Extent) -> Vec<u8> {
    let mut writer = Writer::new(emulator);
    writer.saved_modes();
    let mut modes = emulator.setup.config().modes;
    for (mode, on) in
        FOR_DRAWING.into_iter().filter(|&(mode, on)| emulator.setup.config().modes.get(mode) != on)
    {
        writer.mode(mode, on);
        modes.set(mode, on);
    }
    // With the Hebrew keyboard this changes DECNRCM too, which has to be undone for drawing.
    if emulator.setup.is(Mode::HebrewEncoding) != modes.get(Mode::HebrewEncoding) {
        writer.mode(Mode::HebrewEncoding, emulator.setup.is(Mode::HebrewEncoding));
        writer.mode(Mode::NationalCharsets, false);
    }
    writer.set_up();
    writer.screens(extent);
    writer.fonts_as_named();
    // Now the modes get their true states. The resets go first, because resetting one kind of mouse
    // tracking would also end a kind that was just set.
    for on in [false, true] {
        let differs = |mode: &Mode| emulator.setup.is(*mode) == on && modes.get(*mode) != on;
        Mode::all()
            .filter(differs)
            .filter(|mode| !SPECIAL.contains(mode))
            .for_each(|mode| writer.mode(mode, on));
    }
    // Which sets this mode designates depends on DECKBUM, so it comes after that.
    if emulator.setup.is(Mode::NationalCharsets) {
        writer.mode(Mode::NationalCharsets, true);
    }
    writer.state();
    writer.last_character();
    writer.out
}

impl Writer<'_> {
    pub fn mode(&mut self, mode: Mode, on: bool) {
        self.csi(format_args!("{mode}{}", if on { 'h' } else { 'l' }));
    }

    /// Writes what comes before the rows: the page's size, the settings, the character sets, the
    /// tab stops, the palette, the titles, and what else the host has stored.
    fn set_up(&mut self) {
        let emulator = self.emulator;
        let page = emulator.page.screens().size;
        if emulator.setup.is(Mode::Columns132) && page.cols == 132 {
            self.csi("132$|");
        }
        if page.rows != emulator.page.display().rows {
            self.csi(format_args!("{}t", page.rows.max(24)));
        }
        // The colours come first, since they can undo DECAC and DECSTGLT.
        self.palette();
        emulator.setup.settings().controls().for_each(|control| self.csi(control));
        let (preferred, charsets) = (emulator.charsets.preferred(), &emulator.charsets);
        if preferred != emulator.setup.initial_preferred_set() {
            self.dcs(format_args!(
                "{}!u{}",
                u8::from(charsets.is_large(preferred)),
                charsets.name(preferred)
            ));
        }
        self.fonts_for_drawing();
        if *emulator.page.tabs() != Tabs::default() {
            self.csi("3g");
            emulator
                .page
                .tabs()
                .stops(page.cols)
                .for_each(|col| self.csi(format_args!("{}G\x1bH", col + 1)));
        }
        self.titles();
        self.stored_things();
    }

    fn screens(&mut self, extent: Extent) {
        let emulator = self.emulator;
        let (display, saved) = (emulator.page.display(), emulator.page.saved_cursors());
        for page in (0..emulator.page.page_count(&emulator.setup)).rev() {
            self.screen(ScreenId::Page(page), extent);
        }
        self.stacks_of_screen(false);
        if let Some(saved) = saved.pages {
            self.save(saved, DECSC);
        }
        self.margins_of_other_pages();
        self.go_to_page(display.shown_page);
        if display.cursor_page != display.shown_page {
            self.mode(Mode::PageCoupling, false);
            self.go_to_page(display.cursor_page);
        }
        self.end_guarding();
        self.alternate_screen();
        if emulator.setup.has_writable_status_line() {
            self.csi("1$}");
            self.screen(ScreenId::StatusLine, Extent::Screen);
            saved.status_line.into_iter().for_each(|saved| self.save(saved, DECSC));
            if let Some(cursor) =
                display.status_cursor.filter(|_| emulator.page.main_display().is_none())
            {
                self.cursor(
                    cursor,
                    false,
                    Position::default(),
                    emulator.setup.multinational_shifts(),
                );
                self.pending_state(cursor, false);
            }
            self.csi("0$}");
            self.forget_pen();
        }
    }

    /// Guarded cells are drawn with SPA, which starts guarding. If that has ended here, erasing the
    /// alternate screen while it is still blank ends it in the other terminal too.
    fn end_guarding(&mut self) {
        let modes = self.emulator.setup.config().modes;
        let is_free = |mode: Mode| !modes.is_locked(mode) && !modes.get(mode);
        if self.is_guarding
            && !self.emulator.page.is_guarding()
            && Mode::ALTERNATE_SCREEN.into_iter().all(is_free)
        {
            self.write("\x1b[?47h\x1b[2J\x1b[?47l");
        }
    }

    /// The alternate screen, even if it is hidden, unless there is nothing on it.
    fn alternate_screen(&mut self) {
        let emulator = self.emulator;
        let (display, saved) = (emulator.page.display(), emulator.page.saved_cursors());
        let is_used = emulator
            .page
            .screens()
            .get(ScreenId::Alternate)
            .is_some_and(|own| own.stored_cells() > 0)
            || saved.alternate.is_some()
            || self.has_alternate_stacks();
        if !display.alternate && !is_used {
            return;
        }
        // Mode 1049 saves the cursor, so the saved one must be in place just then.
        let returns = display.alternate && display.returns_to_saved_cursor;
        match saved.pages.filter(|saved| returns && saved.page == display.cursor_page) {
            Some(saved) => self.save(saved, "\x1b[?1049h"),
            None => self.mode(Mode::AlternateScreen, true),
        }
        if returns {
            // That has erased the screen in the saved cursor's colour.
            self.csi("2J");
        }
        self.screen(ScreenId::Alternate, Extent::Screen);
        saved.alternate.into_iter().for_each(|saved| self.save(saved, DECSC));
        self.stacks_of_screen(true);
        if !display.alternate {
            self.mode(Mode::AlternateScreen, false);
        }
    }

    /// Side margins need DECLRMM, which would get in the way of double-size rows. But there are no
    /// such rows on any screen while a page has side margins.
    fn margins_of_other_pages(&mut self) {
        let emulator = self.emulator;
        if emulator
            .page
            .margins_of_other_pages()
            .any(|(_, own)| own.cols().len() < emulator.page.size().cols)
        {
            self.mode(Mode::LeftRightMargins, true);
        }
        report::controls_for_other_pages(&emulator.page)
            .into_iter()
            .for_each(|control| self.csi(control));
    }

    fn screen(&mut self, id: ScreenId, extent: Extent) {
        let Some(screen) = self.emulator.page.screens().get(id) else { return };
        if let ScreenId::Page(page) = id {
            self.go_to_page(page);
        }
        self.csi("H");
        match extent {
            Extent::Screen => self.draw(screen, screen.top_line()..screen.lines().end),
            Extent::WithHistory => {
                let screen = screen.with_fitting_history();
                self.draw(&screen, screen.lines());
            }
        }
    }

    fn go_to_page(&mut self, page: usize) {
        self.page = page;
        if self.emulator.page.screens().iter().any(|(id, _)| matches!(id, ScreenId::Page(1..))) {
            self.csi(format_args!("{} P", page + 1));
        }
    }

    /// Recreates a saved cursor: sets the cursor up as `saved` says, sends the `control` that saves
    /// it, and makes the cursor plain again for the drawing that follows.
    fn save(&mut self, saved: SavedCursor, control: &str) {
        let plain = self.emulator.setup.multinational_shifts();
        self.go_to_page(saved.page);
        self.cursor(saved.cursor, saved.origin, Position::default(), plain);
        self.pending_state(saved.cursor, saved.origin);
        self.write(control);
        if saved.cursor.shifts.single.is_some() {
            let shifts = Shifts { single: None, ..saved.cursor.shifts };
            self.restore_presentation(Cursor { shifts, ..saved.cursor }, saved.origin);
        }
        self.cursor(Cursor::new(plain), false, Position::default(), saved.cursor.shifts);
        if saved.origin {
            self.mode(Mode::Origin, false);
        }
    }

    /// Gives the other terminal this cursor's position, pen and character sets. The position counts
    /// from `corner`, and only the sets that differ from `before` are written.
    fn cursor(&mut self, cursor: Cursor, origin: bool, corner: Position, before: Shifts) {
        if origin {
            self.mode(Mode::Origin, true);
        }
        let Cursor { caret, pen, shifts } = cursor;
        let (row, col) =
            (caret.at().row.saturating_sub(corner.row), caret.at().col.saturating_sub(corner.col));
        self.csi(format_args!("{};{}H", row + 1, col + 1));
        self.set_pen(pen);
        for slot in (0..4).filter(|&slot| shifts.sets[slot] != before.sets[slot]) {
            self.designate(slot as u8, shifts.sets[slot]);
        }
        if shifts.left != before.left {
            self.write(["\x0f", "\x0e", "\x1bn", "\x1bo"][usize::from(shifts.left)]);
        }
        if shifts.right != before.right {
            self.write(["", "\x1b~", "\x1b}", "\x1b|"][usize::from(shifts.right)]);
        }
    }

    /// No ordinary control sets a pending wrap or a single shift, so if `cursor` has either, this
    /// writes it as a report.
    fn pending_state(&mut self, cursor: Cursor, origin: bool) {
        if cursor.caret.is_wrap_pending() || cursor.shifts.single.is_some() {
            self.restore_presentation(cursor, origin);
        }
    }

    /// DECRSPS, for a cursor on the page that the other terminal is on.
    fn restore_presentation(&mut self, cursor: Cursor, origin: bool) {
        let report = report::describe_cursor_on(
            self.page,
            cursor,
            origin,
            &self.emulator.setup,
            &self.emulator.charsets,
        );
        self.dcs(format_args!("1$t{report}"));
    }

    /// Writes what comes after the rows: the margins, the keyboard's protocols and the cursor. A
    /// lower level, VT52 mode and CRM come last, because each would keep later sequences from
    /// working.
    fn state(&mut self) {
        let emulator = self.emulator;
        let (margins, page) =
            (emulator.page.main_margins(), Rect::of(emulator.page.screens().size));
        if margins.rows() != page.rows() {
            self.csi(format_args!("{};{}r", margins.top + 1, margins.bottom));
        }
        if margins.cols() != page.cols() {
            self.csi(format_args!("{};{}s", margins.left + 1, margins.right));
        }
        if emulator.keyboard.modify_other_keys() != 0 {
            self.csi(format_args!(">4;{}m", emulator.keyboard.modify_other_keys()));
        }
        let origin = emulator
            .page
            .main_display()
            .map_or(emulator.setup.is(Mode::Origin), |main| main.origin);
        let corner = if origin {
            Position { row: margins.top, col: margins.left }
        } else {
            Position::default()
        };
        self.cursor(*emulator.page.main_cursor(), origin, corner, emulator.setup.initial_shifts());
        if let Some(main) = emulator.page.main_display() {
            self.pending_state(main.cursor, origin);
            self.set_pen(Style::PLAIN);
            self.csi("1$}");
            // The status line got its character sets when it was drawn, before DECNRCM was set.
            self.cursor(
                *emulator.page.cursor(),
                emulator.setup.is(Mode::Origin),
                Position::default(),
                emulator.setup.multinational_shifts(),
            );
        }
        // With this keyboard, designating ASCII as G1 is DDD2, which has reset the direction.
        if emulator.setup.has_hebrew_keyboard() && emulator.setup.is(Mode::RightToLeft) {
            self.mode(Mode::RightToLeft, true);
        }
        if !emulator.setup.is_xterm() && emulator.page.pan_limit() > 0 {
            self.csi(format_args!("{}T", emulator.page.pan_limit()));
            if emulator.page.display().top > 0 {
                self.csi(format_args!("{}S", emulator.page.display().top));
            }
        }
        self.pending_state(*emulator.page.cursor(), emulator.setup.is(Mode::Origin));
        // DECSCL would reset the terminal. So the level goes in a report, which DECRSTS takes back.
        if emulator.setup.is_vt52() {
            self.mode(Mode::Ansi, false);
        } else if emulator.setup.chosen_level() < VT520 || emulator.host.wire().eight_bit {
            self.dcs(format_args!(
                "1$p{}",
                report::terminal_state(
                    &emulator.setup,
                    &emulator.charsets,
                    &emulator.page,
                    &emulator.host
                )
            ));
        }
        if emulator.setup.is(Mode::ShowControls) {
            self.mode(Mode::ShowControls, true);
        }
    }
}
