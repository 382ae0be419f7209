//! Setting and resetting modes, and what happens when one changes.

use super::size::WIDE_COLS;
use crate::geometry::Size;
use crate::level::VT100;
use crate::mode::Mode;
use crate::setting::Setting;
use crate::state::Emulator;
use crate::syntax::Sequence;

impl Emulator {
    /// SM, RM, DECSET and DECRST.
    pub fn set_modes(&mut self, s: &Sequence, on: bool) {
        self.for_modes(s, |this, mode| this.set_mode(mode, on));
    }

    /// XTSAVE.
    pub fn save_modes(&mut self, s: &Sequence) {
        self.for_modes(s, |this, mode| match mode {
            Mode::SaveCursor => this.save_cursor(),
            _ => this.modes.save(mode),
        });
    }

    /// XTRESTORE.
    pub fn restore_modes(&mut self, s: &Sequence) {
        self.for_modes(s, |this, mode| match mode {
            Mode::SaveCursor => this.restore_cursor(),
            // This homes the cursor even if the mode stays as it is, as in xterm.
            Mode::Origin => this.set_mode(mode, this.modes.saved(mode)),
            _ if this.is(mode) != this.modes.saved(mode) => this.set_mode(mode, !this.is(mode)),
            _ => {}
        });
    }

    fn for_modes(&mut self, s: &Sequence, action: impl Fn(&mut Self, Mode)) {
        for &number in s.all() {
            if let Some(mode) = self.find_mode(s.prefix == b'?', number) {
                action(self, mode);
            }
        }
    }

    pub fn set_mode(&mut self, mode: Mode, on: bool) {
        let refused = match mode {
            Mode::Columns132 => self.is_xterm() && !self.is(Mode::AllowColumnChange),
            Mode::Ansi => self.main_display.is_some(),
            Mode::ConcealAnswerback => !on && !self.keyboard.answerback.is_empty(),
            _ => false,
        };
        if refused || self.modes.is_locked(mode) {
            return;
        }
        let changed = self.is(mode) != on;
        // Resetting any of the tracking modes ends tracking, as in xterm.
        if Mode::MOUSE_TRACKING.contains(&mode) {
            Mode::MOUSE_TRACKING.into_iter().for_each(|other| self.modes.set(other, false));
            self.pointer.restart();
        } else if on && Mode::MOUSE_ENCODINGS.contains(&mode) {
            Mode::MOUSE_ENCODINGS.into_iter().for_each(|other| self.modes.set(other, false));
        }
        self.modes.set(mode, on);
        self.follow_mode(mode, on, changed);
    }

    /// The side effects of setting or resetting a mode.
    #[inline(never)]
    fn follow_mode(&mut self, mode: Mode, on: bool, changed: bool) {
        match mode {
            Mode::Origin => self.move_to(0, 0),
            Mode::Autowrap | Mode::RightToLeft if changed => self.cursor.caret.cancel_wrap(),
            Mode::Columns132 => self.on_main_display(|this| this.change_columns(on)),
            Mode::LeftRightMargins => self.on_main_display(|this| this.allow_side_margins(on)),
            Mode::Ansi if changed => self.change_to_or_from_vt52(),
            Mode::NationalCharsets if changed => self.reset_charsets(),
            Mode::VerticalCoupling | Mode::PageCoupling if on => self.follow_cursor(),
            // On the Hebrew keyboard this mode is another way to DECNRCM, with the opposite sense.
            Mode::HebrewEncoding if self.has_hebrew_keyboard() => {
                self.set_mode(Mode::NationalCharsets, !on)
            }
            Mode::NumLock | Mode::CapsLock | Mode::HostLeds => self.show_leds(),
            // The memory that holds the previous lines is that of the further pages.
            Mode::ReviewPreviousLines if on => self.on_main_display(Self::trim_pages),
            Mode::HostWakeUp if on => self.clock.wake(),
            Mode::SmoothScroll => self.set_smooth_scroll(on),
            // This mode and DECSCUSR are two views of one state.
            Mode::CursorBlink if changed => self.settings.set_cursor_blink(on),
            Mode::SaveCursor if on => self.save_cursor(),
            Mode::SaveCursor => self.restore_cursor(),
            Mode::AlternateScreen
            | Mode::AlternateScreenClear
            | Mode::AlternateScreenSaveCursor => {
                self.on_main_display(|this| this.switch_screen(mode, on));
            }
            Mode::BracketedPaste if changed => self.bracketed_paste_changed(on),
            Mode::SynchronizedOutput => self.is_frame_overdue = false,
            Mode::ResizeReports if on => self.report_resize(),
            _ => {}
        }
    }

    /// Gives effect to the modes that the embedder set at power-on.
    pub fn apply_initial_modes(&mut self) {
        if self.is(Mode::Columns132) {
            self.crop_pages(Size::new(WIDE_COLS, self.screens.size.rows));
        }
        if Mode::ALTERNATE_SCREEN.into_iter().any(|mode| self.is(mode)) {
            self.show_alternate_screen(true);
        }
        if self.is(Mode::SmoothScroll) {
            self.set_smooth_scroll(true);
        }
        self.setting_changed(Setting::ScrollSpeed, 0);
        self.load_color_table();
        self.keyboard.shown_leds = self.leds();
        if self.is(Mode::AutoAnswerback) {
            self.send_answerback();
        }
    }

    /// DECANM. `ESC <` leads to VT100 mode, whatever the level was before, so the modes that
    /// a VT100 could not undo end here.
    fn change_to_or_from_vt52(&mut self) {
        for mode in [Mode::LeftRightMargins, Mode::RightToLeft, Mode::KeyPosition] {
            self.set_mode(mode, false);
        }
        self.set_mode(Mode::CursorVisible, true);
        self.set_level(VT100);
        self.output.wire.eight_bit = false;
        self.reset_charsets();
    }
}
