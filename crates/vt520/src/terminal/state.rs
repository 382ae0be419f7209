//! The terminal's state apart from its text: reading it, and changing what the embedder owns.

use super::Terminal;
use crate::color::Palette;
use crate::config::{Checksum, Profile};
use crate::event::{PointerShape, WindowState};
use crate::geometry::{Position, Size};
use crate::grid::{HistoryLimit, ScreenId};
use crate::mode::Mode;
use crate::report;
use crate::setting::Setting;
use crate::style::Style;
use crate::syntax::Encoding;
use crate::unicode::Class;

impl Terminal {
    /// The size of the screen, without the status line.
    pub fn size(&self) -> Size {
        self.emulator.page.size()
    }

    /// The size of a page, which is the size to give the PTY. It is that of the screen, unless
    /// the host has changed the length of the page alone.
    pub fn page_size(&self) -> Size {
        self.emulator.page.screens().size
    }

    /// Where the cursor of the main display is on its page, shown or not.
    pub fn cursor_position(&self) -> Position {
        self.emulator.page.main_cursor().caret.at()
    }

    /// Whether text has filled the cursor's row, so that the next character wraps. The cursor is
    /// on the last column meanwhile.
    pub fn is_wrap_pending(&self) -> bool {
        self.emulator.page.main_cursor().caret.is_wrap_pending()
    }

    /// The style that the next character on the main display gets.
    pub fn pen(&self) -> Style {
        self.emulator.page.main_cursor().pen
    }

    /// The flags of kitty's keyboard protocol that are in force, from 0 to 31.
    pub fn kitty_keyboard_flags(&self) -> u8 {
        self.emulator.keyboard.kitty_flags(&self.emulator.page)
    }

    /// xterm's modifyOtherKeys, from 0 to 2.
    pub fn modify_other_keys(&self) -> u8 {
        self.emulator.keyboard.modify_other_keys()
    }

    /// How many columns this terminal gives a character that stands alone: 1 or 2, or 0 for a
    /// control and for a mark that joins the character before it.
    pub fn char_width(&self, character: char) -> usize {
        match Class::of(character).width() {
            1 if self.emulator.setup.widens(character) => 2,
            width => width,
        }
    }

    /// The window's title.
    pub fn title(&self) -> &str {
        self.emulator.window.titles().title()
    }

    /// The name of the window's icon.
    pub fn icon_name(&self) -> &str {
        self.emulator.window.titles().icon_name()
    }

    /// The shell's directory, as it last gave that. It should be a `file:` URL.
    pub fn working_directory(&self) -> Option<&str> {
        self.emulator.shell.working_directory()
    }

    /// The shape that the host wants for the mouse pointer, unless it leaves that to you.
    pub fn pointer_shape(&self) -> Option<PointerShape> {
        self.emulator.pointer.pointer_shape(&self.emulator.page)
    }

    /// The power-up message that the host loaded with DECLBAN.
    pub fn banner(&self) -> &str {
        self.emulator.window.banner()
    }

    /// The keyboard's four lights, of which the lowest bit is the first. DECLL lights them. The
    /// first two also show [`Mode::NumLock`] and [`Mode::CapsLock`], unless [`Mode::HostLeds`] is
    /// set.
    pub fn leds(&self) -> u8 {
        self.emulator.keyboard.leds(&self.emulator.setup)
    }

    /// The profile that the terminal was made with.
    pub fn profile(&self) -> Profile {
        self.emulator.setup.config().profile
    }

    /// The encoding that the terminal was made with.
    pub fn encoding(&self) -> Encoding {
        self.emulator.setup.encoding()
    }

    /// The sum that the terminal was made to report.
    pub fn checksum(&self) -> Checksum {
        self.emulator.setup.config().checksum
    }

    /// The conformance level that the host chose, from 1 for a VT100 to 5 for a VT520. In the `dec`
    /// profile, level 4 has all the functions of level 5.
    pub fn level(&self) -> u8 {
        self.emulator.setup.chosen_level().number()
    }

    /// Whether a mode is set.
    pub fn mode(&self, mode: Mode) -> bool {
        self.emulator.setup.is(mode)
    }

    /// Whether a mode is permanent, by nature or by
    /// [`Config::lock_mode`](crate::Config::lock_mode).
    pub fn is_locked(&self, mode: Mode) -> bool {
        self.emulator.setup.modes().is_locked(mode)
    }

    /// Sets or resets a mode as SM and RM do, but at any level. A locked mode stays as it is.
    ///
    /// This is how a frontend ends [`Mode::SynchronizedOutput`] when its patience runs out.
    pub fn set_mode(&mut self, mode: Mode, on: bool) {
        let was_in_frame = self.emulator.setup.is_in_frame();
        self.emulator.set_mode(mode, on);
        let is_overdue = was_in_frame && !self.mode(Mode::SynchronizedOutput);
        self.emulator.setup.set_frame_overdue(is_overdue);
    }

    /// The value of a setting. Of several entries it is the one that was set last.
    pub fn setting(&self, setting: Setting) -> &[u16] {
        self.emulator.setup.settings().get(setting)
    }

    /// The entry of a setting whose first parameter is `key`.
    pub fn setting_entry(&self, setting: Setting, key: u16) -> Option<&[u16]> {
        self.emulator.setup.settings().entry(setting, key).filter(|entry| entry[0] == key)
    }

    /// The colours in use, with the host's changes.
    pub fn palette(&self) -> &Palette {
        self.emulator.colors.palette()
    }

    /// Changes the theme. It replaces the host's changes, and is what they reset to from now on.
    pub fn set_palette(&mut self, palette: Palette) {
        self.emulator.replace_palette(palette);
    }

    /// What the terminal knows about its window.
    pub fn window(&self) -> WindowState {
        self.emulator.window.state()
    }

    /// Tells the terminal about its window. A cell is at least one pixel each way.
    pub fn set_window(&mut self, window: WindowState) {
        let old = self.window();
        self.emulator.window.set_state(window);
        if old.cell != self.window().cell {
            report::resize(
                &self.emulator.setup,
                &self.emulator.page,
                &self.emulator.window,
                &mut self.emulator.host,
            );
        }
    }

    /// Changes how much history is kept. Rows beyond the new limit go at once.
    pub fn set_history_limit(&mut self, limit: HistoryLimit) {
        self.emulator.setup.config_mut().history = limit;
        let screen = self.emulator.page.screen_mut(ScreenId::MAIN);
        screen.history.set_limit(limit);
        if screen.history.lines().is_empty() {
            screen.clear_history();
        }
        screen.forget_lost_pictures();
    }

    /// Makes the history take less memory. Call it when the host has been quiet for a while, and
    /// again for as long as it returns true and you have nothing else to do.
    ///
    /// A call compresses one block of rows, mostly in well under a millisecond. Nothing
    /// else changes: every row reads as before, and counts for as much against the
    /// [limit](HistoryLimit::bytes). New rows wait for the next calls. Once any rows are
    /// compressed, a change of width leaves the whole history compressed.
    ///
    /// Without the default Cargo feature `compression` it only frees the room that is not in use.
    ///
    /// ```
    /// use vt520::{Config, Search, Terminal};
    ///
    /// let mut term = Terminal::new(Config::new(80, 24))?;
    /// term.feed("the same line again\r\n".repeat(5000).as_bytes());
    /// while term.compact() {}
    /// assert_eq!(term.search(Search::new("again")).count(), 5000);
    /// # Ok::<(), vt520::Error>(())
    /// ```
    pub fn compact(&mut self) -> bool {
        self.emulator.page.screen_mut(ScreenId::MAIN).history.compact()
    }

    /// How much of their quota the pictures take now, in bytes.
    pub fn picture_bytes(&self) -> usize {
        self.emulator.page.picture_bytes()
    }

    /// Clears the screen but for the prompt, which moves to the top with what has been typed at it.
    /// With no prompt, the cursor's line does. The rows above go into the history, so
    /// [clear that](Self::clear_history) too for what Command-K does on a Mac.
    ///
    /// It says whether it acted. It does not on the alternate screen, whose program would not draw
    /// again.
    pub fn clear_to_prompt(&mut self) -> bool {
        self.emulator.page.clear_to_line(self.emulator.shell.prompt_line())
    }

    /// Forgets the history, as `CSI 3 J` does.
    pub fn clear_history(&mut self) {
        self.emulator.page.screen_mut(ScreenId::MAIN).clear_history();
    }
}
