//! The terminal's state apart from its text: reading it, and changing what the embedder owns.

use super::Terminal;
use crate::color::Palette;
use crate::config::{Checksum, Profile};
use crate::event::{PointerShape, WindowState};
use crate::geometry::{Position, Size};
use crate::grid::{HistoryLimit, ScreenId};
use crate::mode::Mode;
use crate::setting::Setting;
use crate::syntax::Encoding;

impl Terminal {
    /// The size of the screen, without the status line.
    pub fn size(&self) -> Size {
        self.emulator.size()
    }

    /// The size of a page, which is the size to give the PTY. It is that of the screen, unless
    /// the host has changed the length of the page alone.
    pub fn page_size(&self) -> Size {
        self.emulator.screens.size
    }

    /// Where the cursor of the main display is on its page, shown or not.
    pub fn cursor_position(&self) -> Position {
        self.emulator.main_cursor().caret.at()
    }

    /// The window's title.
    pub fn title(&self) -> &str {
        self.emulator.titles.title()
    }

    /// The name of the window's icon.
    pub fn icon_name(&self) -> &str {
        self.emulator.titles.icon_name()
    }

    /// The shell's directory, as it last gave that with OSC 7. It should be a `file:` URL.
    pub fn working_directory(&self) -> Option<&str> {
        Some(self.emulator.session.working_directory.as_str()).filter(|url| !url.is_empty())
    }

    /// The shape that the host wants for the mouse pointer, unless it leaves that to you.
    pub fn pointer_shape(&self) -> Option<PointerShape> {
        self.emulator.pointer_shape()
    }

    /// The power-up message that the host loaded with DECLBAN.
    pub fn banner(&self) -> &str {
        &self.emulator.banner
    }

    /// The keyboard's four lights, of which the lowest bit is the first. DECLL lights them. The
    /// first two also show [`Mode::NumLock`] and [`Mode::CapsLock`], unless [`Mode::HostLeds`] is
    /// set.
    pub fn leds(&self) -> u8 {
        self.emulator.leds()
    }

    /// The profile that the terminal was made with.
    pub fn profile(&self) -> Profile {
        self.emulator.config.profile
    }

    /// The encoding that the terminal was made with.
    pub fn encoding(&self) -> Encoding {
        self.emulator.encoding
    }

    /// The sum that the terminal was made to report.
    pub fn checksum(&self) -> Checksum {
        self.emulator.config.checksum
    }

    /// The conformance level that the host chose, from 1 for a VT100 to 5 for a VT520. In the `dec`
    /// profile, level 4 has all the functions of level 5.
    pub fn level(&self) -> u8 {
        self.emulator.chosen_level.number()
    }

    /// Whether a mode is set.
    pub fn mode(&self, mode: Mode) -> bool {
        self.emulator.is(mode)
    }

    /// Whether a mode is permanent, by nature or by
    /// [`Config::lock_mode`](crate::Config::lock_mode).
    pub fn is_locked(&self, mode: Mode) -> bool {
        self.emulator.modes.is_locked(mode)
    }

    /// Sets or resets a mode as SM and RM do, but at any level. A locked mode stays as it is.
    ///
    /// This is how a frontend ends [`Mode::SynchronizedOutput`] when its patience runs out.
    pub fn set_mode(&mut self, mode: Mode, on: bool) {
        let was_in_frame = self.emulator.is_in_frame();
        self.emulator.set_mode(mode, on);
        self.emulator.is_frame_overdue = was_in_frame && !self.mode(Mode::SynchronizedOutput);
    }

    /// The value of a setting. Of several entries it is the one that was set last.
    pub fn setting(&self, setting: Setting) -> &[u16] {
        self.emulator.settings.get(setting)
    }

    /// The entry of a setting whose first parameter is `key`.
    pub fn setting_entry(&self, setting: Setting, key: u16) -> Option<&[u16]> {
        self.emulator.settings.entry(setting, key).filter(|entry| entry[0] == key)
    }

    /// The colours in use, with the host's changes.
    pub fn palette(&self) -> &Palette {
        &self.emulator.palette
    }

    /// Changes the theme. It replaces the host's changes, and is what they reset to from now on.
    pub fn set_palette(&mut self, palette: Palette) {
        self.emulator.replace_palette(palette);
    }

    /// What the terminal knows about its window.
    pub fn window(&self) -> WindowState {
        self.emulator.window.state
    }

    /// Tells the terminal about its window. A cell is at least one pixel each way.
    pub fn set_window(&mut self, mut window: WindowState) {
        (window.cell.width, window.cell.height) =
            (window.cell.width.max(1), window.cell.height.max(1));
        let old = core::mem::replace(&mut self.emulator.window.state, window);
        if old.cell != window.cell {
            self.emulator.report_resize();
        }
    }

    /// Changes how much history is kept. Rows beyond the new limit go at once.
    pub fn set_history_limit(&mut self, limit: HistoryLimit) {
        self.emulator.config.history = limit;
        let screen = self.emulator.screens.get_mut(ScreenId::MAIN);
        screen.history.set_limit(limit);
        if screen.history.lines().is_empty() {
            screen.clear_history();
        }
        screen.forget_lost_pictures();
    }

    /// Makes the history take less memory. Call it when the host has been quiet for a while, and
    /// again for as long as it returns true and you have nothing else to do.
    ///
    /// A call compresses one block of about 32 KiB, which takes some tens of microseconds. Nothing
    /// else changes: every row reads as before, and counts for as much against the
    /// [limit](HistoryLimit::bytes). New rows, and all rows after a change of width, wait for the
    /// next calls.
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
        self.emulator.screens.get_mut(ScreenId::MAIN).history.compact()
    }

    /// How much of their quota the pictures take now, in bytes.
    pub fn picture_bytes(&self) -> usize {
        self.emulator.picture_bytes()
    }

    /// Forgets the history, as `CSI 3 J` does.
    pub fn clear_history(&mut self) {
        self.emulator.screens.get_mut(ScreenId::MAIN).clear_history();
    }
}
