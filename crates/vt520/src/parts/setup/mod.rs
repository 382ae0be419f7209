//! How the terminal is set up: the embedder's configuration, the level, the modes and the settings.
//!
//! Nearly every function reads this, and few change it.

mod charsets;
mod keyboard;
mod settings;

pub(crate) use charsets::{GREEK, HEBREW, RUSSIAN};
pub(crate) use settings::NO_STATUS_LINE;

use alloc::borrow::Cow;

use crate::config::{Config, Permission, Profile};
use crate::level::{Level, VT420, VT520};
use crate::mode::{Mode, Modes};
use crate::saving::saved;
use crate::setting::Settings;
use crate::syntax::Encoding;
use crate::{picture, unicode};

/// The two resets. Each part has a method `reset`, which names all its fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reset {
    /// DECSTR resets what a program may have left set, and keeps the text.
    Soft,
    /// After RIS all is as the embedder configured it, apart from what lies outside the terminal.
    Hard,
}

#[derive(Clone, Debug)]
pub(crate) struct Setup {
    config: Config,
    encoding: Encoding,
    /// The level whose functions work.
    level: Level,
    /// The level that the host asked for, which is the one that reports give.
    chosen_level: Level,
    modes: Modes,
    settings: Settings,
    printer: PrinterModes,
    /// The embedder has reset synchronized output, and the host has yet to end that frame.
    is_frame_overdue: bool,
}

/// The modes that MC and DECMC switch. They have no numbers for SM and RM.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PrinterModes {
    /// The host's bytes go to the printer, not to the screen.
    pub controller: bool,
    /// Each line is printed as the cursor leaves it.
    pub autoprint: bool,
    /// What the printer sends goes to the host.
    pub talks_to_host: bool,
}

impl Setup {
    /// `config` must have been checked.
    pub fn new(config: Config) -> Self {
        Self {
            encoding: config.chosen_encoding(),
            level: VT520,
            chosen_level: VT520,
            modes: config.modes,
            settings: config.settings.clone(),
            printer: PrinterModes::default(),
            is_frame_overdue: false,
            config,
        }
    }

    /// DECSTR changes modes too, but one by one, since other parts follow them.
    pub fn reset(&mut self, reset: Reset) {
        let Self {
            config,
            encoding: _,
            level,
            chosen_level,
            modes,
            settings,
            printer,
            is_frame_overdue,
        } = self;
        if reset == Reset::Hard {
            // In xterm mode 40 is a preference, which no reset touches.
            let allows_column_change = modes.get(Mode::AllowColumnChange);
            *modes = config.modes;
            modes.set(Mode::AllowColumnChange, allows_column_change);
            settings.clone_from(&config.settings);
            (*level, *chosen_level) = (VT520, VT520);
            (*printer, *is_frame_overdue) = Default::default();
        } else if self.is_xterm() {
            // A VT520 keeps the cursor's style, and xterm does not.
            self.reset_cursor_style();
        }
    }

    #[inline]
    pub fn config(&self) -> &Config {
        &self.config
    }

    /// For the choices that the embedder can change later. The profile and the encoding are not
    /// among them.
    pub fn config_mut(&mut self) -> &mut Config {
        &mut self.config
    }

    #[inline]
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    #[inline]
    pub fn level(&self) -> Level {
        self.level
    }

    pub fn chosen_level(&self) -> Level {
        self.chosen_level
    }

    #[inline]
    pub fn modes(&self) -> &Modes {
        &self.modes
    }

    #[inline]
    pub fn printer(&self) -> PrinterModes {
        self.printer
    }

    pub fn change_printer(&mut self, change: impl FnOnce(&mut PrinterModes)) {
        change(&mut self.printer);
    }

    /// Notes a mode's state, unless it is locked. The other parts do not hear of it, so this is for
    /// `Emulator::change_mode`, and for a part whose own state the mode only shows.
    #[inline]
    pub fn note_mode(&mut self, mode: Mode, on: bool) {
        self.modes.set(mode, on);
    }

    /// XTSAVE.
    pub fn save_mode(&mut self, mode: Mode) {
        self.modes.save(mode);
    }

    /// Says whether the host is in a frame that the embedder has stopped waiting for.
    pub fn set_frame_overdue(&mut self, is_overdue: bool) {
        self.is_frame_overdue = is_overdue;
    }

    /// Whether text wraps at the margin.
    pub fn wraps(&self) -> bool {
        self.is(Mode::Autowrap) || self.is(Mode::ShowControls)
    }

    /// The text in a control string, without any controls.
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        self.encoding.decode(bytes)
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

    #[inline]
    pub fn is_vt52(&self) -> bool {
        !self.is(Mode::Ansi)
    }

    pub fn may(&self, permission: Permission) -> bool {
        self.config.allows(permission)
    }

    /// On a VT510 or VT520, level 4 has every function, and terminfo's `vt520` relies on that when
    /// it selects level 4. In xterm that level is a VT420.
    pub fn set_level(&mut self, level: Level) {
        self.chosen_level = level;
        self.level = if level == VT420 && !self.is_xterm() { VT520 } else { level };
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

    /// Whether the embedder has turned pictures on.
    #[inline(always)]
    pub fn has_pictures(&self) -> bool {
        picture::IS_BUILT && self.config.picture_quota > 0
    }

    #[inline]
    pub fn has_iterm2_pictures(&self) -> bool {
        self.has_pictures() && self.config.has_iterm2_pictures && self.is_xterm()
    }
}

saved!(PrinterModes { controller, autoprint, talks_to_host });

saved! {
    Setup { config, chosen_level, modes, settings, printer since 2, is_frame_overdue since 2 }
    // These follow from the others.
    without { encoding: Encoding::Utf8, level: VT520 }
    check |setup| {
        setup.encoding = setup.config.chosen_encoding();
        setup.set_level(setup.chosen_level);
        true
    }
}
