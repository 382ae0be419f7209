//! Setting and resetting modes, and what happens when one changes.

use super::Emulator;
use super::size::WIDE_COLS;
use crate::charset::Charset;
use crate::geometry::Size;
use crate::level::VT100;
use crate::mode::Mode;
use crate::report;
use crate::setting::Setting;
use crate::syntax::Sequence;

impl Emulator {
    /// SM, RM, DECSET and DECRST.
    pub fn set_modes(&mut self, s: &Sequence, on: bool) {
        self.for_modes(s, |this, mode| this.set_mode(mode, on));
    }

    /// XTSAVE.
    pub fn save_modes(&mut self, s: &Sequence) {
        if s.is_bare() {
            return Mode::WITHOUT_SIDE_EFFECTS
                .into_iter()
                .for_each(|mode| self.setup.save_mode(mode));
        }
        self.for_modes(s, |this, mode| match mode {
            Mode::SaveCursor => this.page.save_cursor(&this.setup),
            _ => this.setup.save_mode(mode),
        });
    }

    /// XTRESTORE.
    pub fn restore_modes(&mut self, s: &Sequence) {
        if s.is_bare() {
            let modes = *self.setup.modes();
            return self.adopt_modes(&Mode::WITHOUT_SIDE_EFFECTS, |mode| modes.saved(mode));
        }
        self.for_modes(s, |this, mode| match mode {
            Mode::SaveCursor => this.page.restore_cursor(&mut this.setup),
            // This homes the cursor even if the mode stays as it is, as in xterm.
            Mode::Origin => this.set_mode(mode, this.setup.modes().saved(mode)),
            _ if this.setup.is(mode) != this.setup.modes().saved(mode) => {
                this.set_mode(mode, !this.setup.is(mode))
            }
            _ => {}
        });
    }

    /// Gives each of the `modes` the state that is `wanted`. The resets go first, because resetting
    /// one kind of mouse tracking would also end a kind that was just set.
    pub(super) fn adopt_modes(&mut self, modes: &[Mode], wanted: impl Fn(Mode) -> bool) {
        for on in [false, true] {
            for &mode in modes {
                if wanted(mode) == on && self.setup.is(mode) != on {
                    self.set_mode(mode, on);
                }
            }
        }
    }

    fn for_modes(&mut self, s: &Sequence, action: impl Fn(&mut Self, Mode)) {
        for &number in s.all() {
            if let Some(mode) = self.setup.find_mode(s.prefix == b'?', number) {
                action(self, mode);
            }
        }
    }

    /// What SM and RM do with one mode.
    #[inline(never)]
    pub fn set_mode(&mut self, mode: Mode, on: bool) {
        self.change_mode(mode, on);
        if mode == Mode::Origin && !self.setup.modes().is_locked(mode) {
            self.page.move_to(0, 0, &self.setup);
        }
    }

    /// The path of every change of a mode, by whatever control, key or call. It leaves the other
    /// parts as the mode now has them. Only the homing of DECOM is left to [`Self::set_mode`].
    ///
    /// It is inlined, so a caller with a fixed mode gets only that mode's few steps.
    #[inline(always)]
    pub fn change_mode(&mut self, mode: Mode, on: bool) {
        let refused = match mode {
            Mode::Columns132 => self.setup.is_xterm() && !self.setup.is(Mode::AllowColumnChange),
            Mode::Ansi => self.page.main_display().is_some(),
            Mode::ConcealAnswerback => !on && !self.keyboard.answerback().is_empty(),
            _ => false,
        };
        if refused || self.setup.modes().is_locked(mode) {
            return;
        }
        let changed = self.setup.is(mode) != on;
        // Resetting any of the tracking modes ends tracking, as in xterm.
        if Mode::MOUSE_TRACKING.contains(&mode) {
            Mode::MOUSE_TRACKING.into_iter().for_each(|other| self.setup.note_mode(other, false));
            self.pointer.restart();
        } else if on && Mode::MOUSE_ENCODINGS.contains(&mode) {
            Mode::MOUSE_ENCODINGS.into_iter().for_each(|other| self.setup.note_mode(other, false));
        }
        self.setup.note_mode(mode, on);
        self.follow_mode(mode, on, changed);
    }

    /// The side effects of setting or resetting a mode.
    #[inline(always)]
    fn follow_mode(&mut self, mode: Mode, on: bool, changed: bool) {
        match mode {
            Mode::Autowrap | Mode::RightToLeft if changed => self.page.cancel_pending_wrap(),
            Mode::Columns132 => self.on_main_display(|this| this.change_columns(on)),
            Mode::LeftRightMargins => self.on_main_display(|this| this.page.allow_side_margins(on)),
            Mode::Ansi if changed => self.change_to_or_from_vt52(),
            Mode::NationalCharsets if changed => self.page.reset_charsets(&self.setup),
            Mode::VerticalCoupling | Mode::PageCoupling if on => {
                self.page.follow_cursor(&self.setup)
            }
            // On the Hebrew keyboard this mode is another way to DECNRCM, with the opposite sense.
            Mode::HebrewEncoding if self.setup.has_hebrew_keyboard() => {
                self.set_mode(Mode::NationalCharsets, !on)
            }
            Mode::NumLock | Mode::CapsLock | Mode::HostLeds => {
                self.keyboard.show_leds(&self.setup, &mut self.events)
            }
            // The memory that holds the previous lines is that of the further pages.
            Mode::ReviewPreviousLines if on => {
                self.on_main_display(|this| this.page.trim_pages(&this.setup))
            }
            Mode::HostWakeUp if on => self.window.wake(),
            Mode::SmoothScroll => self.setup.show_mode_in_setting(mode),
            Mode::CursorBlink if changed => self.setup.show_mode_in_setting(mode),
            Mode::SaveCursor if on => self.page.save_cursor(&self.setup),
            Mode::SaveCursor => self.page.restore_cursor(&mut self.setup),
            Mode::AlternateScreen
            | Mode::AlternateScreenClear
            | Mode::AlternateScreenSaveCursor => {
                let shape = self.pointer.pointer_shape(&self.page);
                self.on_main_display(|this| this.page.switch_screen(mode, on, &mut this.setup));
                self.pointer.note_pointer_shape(shape, &self.page, &mut self.events);
            }
            Mode::BracketedPaste if changed => self.shell.bracketed_paste_changed(on, &self.page),
            Mode::SynchronizedOutput => self.setup.set_frame_overdue(false),
            Mode::FocusReports if on && self.setup.config().preferences.reports_focus_at_once => {
                report::focus(self.window.focus() != Some(false), &self.setup, &mut self.host)
            }
            Mode::ResizeReports if on => {
                report::resize(&self.setup, &self.page, &self.window, &mut self.host)
            }
            _ => {}
        }
    }

    /// Gives effect to the modes that the embedder set at power-on.
    pub(super) fn apply_initial_modes(&mut self) {
        if self.setup.is(Mode::Columns132) {
            self.page.crop_pages(Size::new(WIDE_COLS, self.page.screens().size.rows), &self.setup);
        }
        if Mode::ALTERNATE_SCREEN.into_iter().any(|mode| self.setup.is(mode)) {
            self.page.show_alternate_screen(true, &mut self.setup);
        }
        if self.setup.is(Mode::SmoothScroll) {
            self.setup.show_mode_in_setting(Mode::SmoothScroll);
        }
        self.setup.show_setting_in_mode(Setting::ScrollSpeed);
    }

    /// DECALN. As on a VT520 it resets DECOM and DECLRMM.
    pub fn alignment_pattern(&mut self) {
        self.change_mode(Mode::Origin, false);
        self.change_mode(Mode::LeftRightMargins, false);
        self.page.fill_for_alignment();
    }

    /// DDD1 and DDD2, with which a Hebrew VT100 changes direction. With another keyboard the same
    /// bytes are a plain SCS.
    pub fn hebrew_direction(&mut self, right_to_left: bool) {
        self.set_mode(Mode::RightToLeft, right_to_left);
        if right_to_left {
            self.set_mode(Mode::HebrewKeyboard, true);
            self.set_mode(Mode::HebrewEncoding, true);
        } else {
            self.page.designate_set(1, Charset::ASCII);
        }
    }

    /// DECANM. `ESC <` leads to VT100 mode, whatever the level was before, so the modes that
    /// a VT100 could not undo end here.
    #[inline(never)]
    fn change_to_or_from_vt52(&mut self) {
        for mode in [Mode::LeftRightMargins, Mode::RightToLeft, Mode::KeyPosition] {
            self.set_mode(mode, false);
        }
        self.set_mode(Mode::CursorVisible, true);
        self.setup.set_level(VT100);
        self.host.use_8_bit_controls(false);
        self.page.reset_charsets(&self.setup);
    }
}
