//! Set-Up: settings and stored messages.

use core::time::Duration;

use crate::config::Permission;
use crate::limits;
use crate::mode::Mode;
use crate::setting::{CursorShape, Setting, Settings};
use crate::state::Emulator;
use crate::syntax::Sequence;
use crate::text::from_hex;

/// Two speeds of DECSSCLS.
const SLOW_SCROLL: u16 = 0;
const JUMP_SCROLL: u16 = 9;

impl Emulator {
    /// The row of the settings table whose control `s` is.
    pub fn setting_of(&self, s: &Sequence) -> Option<Setting> {
        Setting::find(&[s.intermediate, s.last][usize::from(s.intermediate == 0)..], self.level)
    }

    /// The control of any row of the settings table.
    pub fn set_setting(&mut self, s: &Sequence) {
        let Some(setting) = self.setting_of(s) else { return };
        let before = self.settings.value(setting);
        if setting == Setting::CursorStyle && s.get(0) == 0 {
            self.reset_cursor_style();
        } else if setting == Setting::TimeOfDay {
            self.load_time_of_day(s);
        } else if self.settings.set(setting, s.all()) {
            self.setting_changed(setting, before);
        }
    }

    /// DECLTOD. Unlike an hour of 0, an omitted one is 8 in the morning.
    fn load_time_of_day(&mut self, s: &Sequence) {
        if self.settings.set(Setting::TimeOfDay, &[s.given(0).unwrap_or(8), s.get(1)]) {
            self.setting_changed(Setting::TimeOfDay, 0);
        }
    }

    /// Returns to the cursor that the embedder chose, as programs expect when they end.
    pub fn reset_cursor_style(&mut self) {
        self.settings.restore(Setting::CursorStyle, &self.config.settings);
        self.modes.set(Mode::CursorBlink, self.settings.cursor_blinks());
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

    /// Gives effect to a setting, whose first value was `before`.
    pub fn setting_changed(&mut self, setting: Setting, before: u16) {
        let value = self.settings.value(setting);
        match setting {
            Setting::CursorStyle => {
                self.modes.set(Mode::CursorBlink, self.settings.cursor_blinks())
            }
            Setting::ScrollSpeed => self.modes.set(Mode::SmoothScroll, value != JUMP_SCROLL),
            Setting::ColorTable => self.load_color_table(),
            Setting::TimeOfDay => self.clock.since_loaded = Duration::ZERO,
            Setting::MarginBellVolume if !self.is_audible(setting) => {
                self.keyboard.margin_bell_is_armed = false
            }
            Setting::FlowControl if !self.obeys_xoff() => self.output.hold(false),
            Setting::StatusLine if value != before => self.status_line_changed(before),
            Setting::PageAllocation if value < before => self.on_main_display(Self::trim_pages),
            Setting::SoftFontBuffers if value < before => self.repertoire.fonts.0[1] = None,
            Setting::Keyboard if self.is(Mode::NationalCharsets) => self.reset_charsets(),
            _ => {}
        }
    }

    /// DECSCLM and DECSSCLS are two views of one state.
    pub fn set_smooth_scroll(&mut self, smooth: bool) {
        if smooth == (self.settings.value(Setting::ScrollSpeed) == JUMP_SCROLL) {
            self.settings
                .set(Setting::ScrollSpeed, &[if smooth { SLOW_SCROLL } else { JUMP_SCROLL }]);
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

    /// ENQ.
    pub fn send_answerback(&mut self) {
        self.output.raw_reply(&self.keyboard.answerback);
    }

    /// The line to the host has come up or gone down. Under DECAAM a new connection is greeted with
    /// the answerback.
    pub fn set_connected(&mut self, connected: bool) {
        if connected && !self.is_connected && self.is(Mode::AutoAnswerback) {
            self.send_answerback();
        }
        self.is_connected = connected;
    }

    /// DECLANS. The only encoding is 1, for hex pairs. A new message is not concealed.
    pub fn load_answerback(&mut self, encoding: u16, data: &[u8]) {
        let message = from_hex(data).filter(|message| message.len() <= limits::MESSAGE_BYTES);
        if let Some(message) =
            message.filter(|_| encoding == 1 && self.may(Permission::ProgramKeys))
        {
            self.keyboard.answerback = message;
            self.modes.set(Mode::ConcealAnswerback, false);
        }
    }

    /// DECLBAN: hex pairs with encoding 1, and otherwise text.
    pub fn load_banner(&mut self, encoding: u16, data: &[u8]) {
        let message = match encoding {
            0 | 2 => Some(self.decode(data).into_owned()),
            1 => from_hex(data).map(|message| self.decode(&message).into()),
            _ => None,
        };
        if let Some(message) = message.filter(|text| text.chars().count() <= limits::MESSAGE_BYTES)
        {
            self.banner = message;
        }
    }

    /// DECSTUI: eight hex digits, which DA3 then reports.
    pub fn set_unit_id(&mut self, data: &[u8]) {
        let id = from_hex(data).and_then(|id| id.try_into().ok());
        if let Some(id) = id.filter(|_| self.may(Permission::ProgramKeys)) {
            self.unit_id = id;
        }
    }
}
