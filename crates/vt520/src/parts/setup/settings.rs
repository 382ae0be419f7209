//! Changing the settings, and what their values mean.

use core::mem;

use super::Setup;
use crate::color::{ColorSlot, Table};
use crate::mode::Mode;
use crate::setting::{CursorShape, Setting, Settings};
use crate::syntax::Sequence;

/// Two speeds of DECSSCLS.
const SLOW_SCROLL: u16 = 0;
const JUMP_SCROLL: u16 = 9;

/// Two of the types that DECSSDT selects. The third is the indicator.
pub(crate) const NO_STATUS_LINE: u16 = 0;
const HOST_WRITABLE: u16 = 2;

/// The item of DECAC that is the text, and not the window's frame.
const NORMAL_TEXT: u16 = 1;

/// The entries that a VT525 gives plain text, until DECAC chooses others.
const FACTORY_PAIR: [u8; 2] = [7, 0];

impl Setup {
    #[inline]
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Notes a setting's value, and says whether that is valid. `Emulator::follow_setting` tells
    /// the other parts.
    pub fn note_setting(&mut self, setting: Setting, parameters: &[u16]) -> bool {
        self.settings.set(setting, parameters)
    }

    /// Makes all settings as in the table, and gives what they were.
    pub fn take_settings(&mut self) -> Settings {
        mem::take(&mut self.settings)
    }

    /// Makes the mode that is another view of `setting` agree with it.
    pub fn show_setting_in_mode(&mut self, setting: Setting) {
        let (mode, on) = match setting {
            Setting::CursorStyle => (Mode::CursorBlink, self.settings.cursor_blinks()),
            Setting::ScrollSpeed => {
                (Mode::SmoothScroll, self.settings.value(setting) != JUMP_SCROLL)
            }
            _ => return,
        };
        self.modes.set(mode, on);
    }

    /// The reverse. Mode 12 is a view of DECSCUSR, and DECSCLM is one of DECSSCLS.
    pub fn show_mode_in_setting(&mut self, mode: Mode) {
        let (on, settings) = (self.modes.get(mode), &mut self.settings);
        match mode {
            Mode::CursorBlink => settings.set_cursor_blink(on),
            Mode::SmoothScroll if on == (settings.value(Setting::ScrollSpeed) == JUMP_SCROLL) => {
                settings.set(Setting::ScrollSpeed, &[if on { SLOW_SCROLL } else { JUMP_SCROLL }]);
            }
            _ => {}
        }
    }

    /// Plain text stops following the entries that DECAC assigned.
    pub fn forget_assigned_pair(&mut self) {
        self.settings.forget(Setting::AssignedColors, NORMAL_TEXT);
    }

    /// The row of the settings table whose control `s` is.
    pub fn setting_of(&self, s: &Sequence) -> Option<Setting> {
        Setting::find(&[s.intermediate, s.last][usize::from(s.intermediate == 0)..], self.level)
    }

    /// Returns to the cursor that the embedder chose, as programs expect when they end.
    pub fn reset_cursor_style(&mut self) {
        self.settings.restore(Setting::CursorStyle, &self.config.settings);
        self.show_setting_in_mode(Setting::CursorStyle);
    }

    /// The embedder has chosen another default cursor. A program's own cursor stays.
    pub fn set_default_cursor(&mut self, shape: CursorShape, blinks: bool) {
        let style = |settings: &Settings| settings.value(Setting::CursorStyle);
        let is_default = style(&self.settings) == style(&self.config.settings);
        self.config.settings.set_cursor(shape, blinks);
        self.config.modes.set(Mode::CursorBlink, blinks);
        if is_default {
            self.reset_cursor_style();
        }
    }

    /// Whether DECSFC lets the host stop what the terminal sends. Under the `xterm` profile a
    /// stray XOFF in a file would silence the keyboard, so there it never does.
    pub fn obeys_xoff(&self) -> bool {
        const HOST_PORT: u16 = 1;
        const XON_XOFF: u16 = 1;
        const XON_XOFF_AND_DTR: u16 = 3;
        let control = || self.settings.entry(Setting::FlowControl, HOST_PORT);
        !self.is_xterm() && matches!(control(), Some(&[_, _, XON_XOFF | XON_XOFF_AND_DTR, _]))
    }

    pub fn has_status_line(&self) -> bool {
        self.settings.value(Setting::StatusLine) != NO_STATUS_LINE
    }

    pub fn has_writable_status_line(&self) -> bool {
        self.settings.value(Setting::StatusLine) == HOST_WRITABLE
    }

    /// Whether the status line is the one that the terminal writes itself.
    pub fn has_indicator_line(&self) -> bool {
        self.has_status_line() && !self.has_writable_status_line()
    }

    /// Whether one of the three volumes is on. 1 is off for all, and 0 is each one's default.
    pub fn is_audible(&self, volume: Setting) -> bool {
        match self.settings.value(volume) {
            0 => volume != Setting::MarginBellVolume,
            value => value > 1,
        }
    }

    /// The entries of the colour table that are the foreground and the background of plain text.
    /// Without any, it has the palette's own foreground and background.
    ///
    /// DECAC assigns them. A VT525 always has a pair, and so has the `dec` profile, unless the
    /// embedder has given plain text other colours than that pair's.
    pub fn assigned_pair(&self) -> Option<[u8; 2]> {
        if let Some(&[_, text, behind]) =
            self.settings.changed_entry(Setting::AssignedColors, NORMAL_TEXT)
        {
            return Some([text as u8, behind as u8]);
        }
        let configured = |slot: ColorSlot| self.config.palette.get(slot);
        let own = [ColorSlot::Foreground, ColorSlot::Background].map(configured);
        let follows =
            !self.is_xterm() && own == FACTORY_PAIR.map(ColorSlot::Indexed).map(configured);
        follows.then_some(FACTORY_PAIR)
    }

    /// DECSTGLT.
    pub fn color_table(&self) -> Table {
        Table::numbered(self.settings.value(Setting::ColorTable))
    }
}
