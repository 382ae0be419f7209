//! Changing a setting or the theme, and what follows from that.

use super::Emulator;
use crate::color::Palette;
use crate::mode::Mode;
use crate::parts::colors::Colors;
use crate::report;
use crate::setting::Setting;
use crate::syntax::Sequence;

impl Emulator {
    /// The control of any row of the settings table.
    pub fn set_setting(&mut self, s: &Sequence) {
        let Some(setting) = self.setup.setting_of(s) else { return };
        let before = self.setup.settings().value(setting);
        let parameters = match setting {
            Setting::CursorStyle if s.get(0) == 0 => return self.setup.reset_cursor_style(),
            // Unlike an hour of 0, an omitted one is 8 in the morning.
            Setting::TimeOfDay => &[s.given(0).unwrap_or(8), s.get(1)],
            _ => s.all(),
        };
        if self.setup.note_setting(setting, parameters) {
            self.follow_setting(setting, before);
        }
    }

    /// Gives effect to a setting, whose first value was `before`.
    pub fn follow_setting(&mut self, setting: Setting, before: u16) {
        let value = self.setup.settings().value(setting);
        match setting {
            Setting::CursorStyle | Setting::ScrollSpeed => self.setup.show_setting_in_mode(setting),
            Setting::ColorTable => self.colors.load_color_table(&self.setup, &mut self.events),
            Setting::TimeOfDay => self.window.start_clock(),
            Setting::MarginBellVolume if !self.setup.is_audible(setting) => {
                self.keyboard.disarm_margin_bell()
            }
            Setting::FlowControl if !self.setup.obeys_xoff() => self.host.hold(false),
            Setting::StatusLine if value != before => {
                self.page.status_line_changed(before, &mut self.setup, &mut self.events)
            }
            Setting::PageAllocation if value < before => {
                self.on_main_display(|this| this.page.trim_pages(&this.setup))
            }
            Setting::SoftFontBuffers if value < before => self.charsets.drop_second_font(),
            Setting::Keyboard if self.setup.is(Mode::NationalCharsets) => {
                self.page.reset_charsets(&self.setup)
            }
            _ => {}
        }
    }

    /// The embedder has a new theme, which replaces whatever the host chose.
    pub fn replace_palette(&mut self, palette: Palette) {
        let changed = palette != self.setup.config().palette;
        self.setup.config_mut().palette = palette;
        self.colors = Colors::new(&self.setup);
        if changed && self.setup.is(Mode::ColorSchemeReports) {
            report::color_scheme(&self.colors, &mut self.host);
        }
    }

    /// The line to the host has come up. Under DECAAM it is sent the answerback.
    pub fn greet_host(&mut self) {
        if self.setup.is(Mode::AutoAnswerback) {
            self.host.raw_reply(self.keyboard.answerback());
        }
    }
}
