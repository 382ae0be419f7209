//! The choices that a terminal's users mostly make in its preferences.

use alloc::format;
use alloc::string::String;

use super::Config;
use crate::error::Error;
use crate::limits;
use crate::mode::Mode;
use crate::saving::saved;
use crate::setting::{CursorShape, Setting, StatusLine};

/// What no control function can change.
#[derive(Clone, Debug, Default)]
pub(crate) struct Preferences {
    /// Unless it is set, the profile decides.
    pub bold_is_bright: Option<bool>,
    pub ambiguous_is_wide: bool,
    pub clear_saves_screen: bool,
    pub copies_tabs: bool,
    /// Unless they are set, only letters, digits and the signs of paths and URLs make words.
    pub word_separators: Option<String>,
    /// What XTVERSION reports, unless that is this crate.
    pub version: Option<String>,
    pub ignores_redraws: bool,
    pub reports_focus_at_once: bool,
}

/// Whether `text` can be the reply to XTVERSION.
fn is_version(text: &str) -> bool {
    text.len() <= limits::VERSION_BYTES && text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

impl Config {
    /// Sets the default cursor, which is a blinking block unless set. A program can choose another,
    /// and comes back to this one when it ends.
    pub fn cursor(mut self, shape: CursorShape, blinks: bool) -> Self {
        self.settings.set_cursor(shape, blinks);
        self.mode(Mode::CursorBlink, blinks)
    }

    /// Chooses the status line. Unless set, only the `dec` profile has one: the indicator.
    pub fn status_line(mut self, kind: StatusLine) -> Self {
        self.settings.set_status_line(kind);
        self
    }

    /// Sets the speed that the terminal reports for its line to the host, which is 9,600 unless
    /// set. It must be one that a VT520 has, from 300 to 115,200.
    pub fn baud_rate(mut self, baud: u32) -> Self {
        if !self.settings.set_baud_rate(baud) {
            self.error.get_or_insert(Error::Setting(Setting::CommunicationSpeed));
        }
        self
    }

    /// Draws bold text of the first eight colours in their bright twins. Unless set, only the `dec`
    /// profile does so.
    pub fn bold_is_bright(mut self, on: bool) -> Self {
        self.preferences.bold_is_bright = Some(on);
        self
    }

    /// Gives two columns to the characters of ambiguous width, such as `§`, `→` and Greek letters,
    /// as some East Asian systems expect. Lines from DEC's graphics set stay narrow. It is off
    /// unless set.
    pub fn ambiguous_is_wide(mut self, on: bool) -> Self {
        self.preferences.ambiguous_is_wide = on;
        self
    }

    /// Scrolls the text of the screen into the history when a program clears it, so that Control-L
    /// loses nothing. It is off unless set.
    pub fn clear_saves_screen(mut self, on: bool) -> Self {
        self.preferences.clear_saves_screen = on;
        self
    }

    /// Copies the gap that a tab has left in the text as a tab, and not as spaces. It is off unless
    /// set.
    pub fn copy_tabs(mut self, on: bool) -> Self {
        self.preferences.copies_tabs = on;
        self
    }

    /// After a resize at a shell's prompt, counts the moves with which the shell draws that again
    /// in the rows that it remembers. So it erases no output and leaves no stale copy. It is on
    /// unless set. Turn it off if your hosts know how the text was wrapped anew.
    pub fn follow_redraws(mut self, on: bool) -> Self {
        self.preferences.ignores_redraws = !on;
        self
    }

    /// Reports the focus as soon as a program sets [`Mode::FocusReports`], as xterm.js and Ghostty
    /// do. Until you [say otherwise](crate::Terminal::send_focus), the terminal has the focus. It
    /// is off unless set, and the first report then waits for a change, as in xterm.
    pub fn report_focus_at_once(mut self, on: bool) -> Self {
        self.preferences.reports_focus_at_once = on;
        self
    }

    /// Names the characters that end a word in a selection, besides the blank. Unless set, a word
    /// is letters, digits and `_-./~:@%+=?&#`, so that a path or a URL is one.
    pub fn word_separators(mut self, separators: &str) -> Self {
        self.preferences.word_separators = Some(separators.into());
        self
    }

    /// Names your product to programs that ask with XTVERSION, as in `myterm(1.2)`. The two must be
    /// printable ASCII, and at most 126 bytes together.
    pub fn version(mut self, name: &str, version: &str) -> Self {
        let text = format!("{name}({version})");
        if !is_version(&text) {
            self.error.get_or_insert(Error::Version);
        }
        self.preferences.version = Some(text);
        self
    }
}

saved! {
    Preferences {
        bold_is_bright, ambiguous_is_wide, clear_saves_screen, copies_tabs, word_separators,
        version, ignores_redraws since 2, reports_focus_at_once since 2,
    }
    check |preferences| preferences.version.as_deref().is_none_or(is_version)
}
