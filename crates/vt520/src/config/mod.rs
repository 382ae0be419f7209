//! What the embedder decides: the terminal's Set-Up, to which RIS returns.

mod permission;
mod preferences;
mod profile;

pub use permission::Permission;
pub(crate) use preferences::Preferences;
pub use profile::Profile;

use alloc::vec::Vec;

use crate::color::Palette;
use crate::error::Error;
use crate::geometry::Size;
use crate::grid::HistoryLimit;
use crate::limits;
use crate::mode::{Mode, Modes};
use crate::saving::saved;
use crate::setting::{Setting, Settings};
use crate::syntax::Encoding;

/// How DECRQCRA sums the screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Checksum {
    /// The hardware's sum: negated, with the attributes, and with an erased cell as 0.
    #[default]
    Dec,
    /// The positive sum of the characters alone, with an erased cell as a space.
    Plain,
}

/// How a [`Terminal`](crate::Terminal) starts, and what a hard reset returns it to.
///
/// The profile fills in whatever is not set. [`Terminal::new`](crate::Terminal::new) reports a bad
/// value.
///
/// ```
/// use vt520::{Config, Mode, Permission, Profile, Terminal};
///
/// let config = Config::new(132, 24)
///     .profile(Profile::Dec)
///     .lock_mode(Mode::Autowrap, true)
///     .baud_rate(19200)
///     .deny(Permission::Printer);
/// let mut term = Terminal::new(config)?;
/// term.feed(b"\x1b[x");
/// assert_eq!(term.take_replies(), b"\x1b[2;1;1;120;120;1;0x");
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Config {
    pub(crate) size: Size,
    pub(crate) profile: Profile,
    encoding: Option<Encoding>,
    pub(crate) checksum: Checksum,
    pub(crate) history: HistoryLimit,
    pub(crate) keeps_evicted_rows: bool,
    pub(crate) string_limit: usize,
    /// 0 while pictures are off.
    pub(crate) picture_quota: usize,
    pub(crate) has_iterm2_pictures: bool,
    pub(crate) has_kitty_notifications: bool,
    pub(crate) palette: Palette,
    /// The embedder has supplied the palette, so the profile does not.
    has_own_palette: bool,
    pub(crate) answerback: Vec<u8>,
    prefers_latin1: Option<bool>,
    pub(crate) fast_lanes: bool,
    pub(crate) modes: Modes,
    pub(crate) settings: Settings,
    pub(crate) preferences: Preferences,
    allowed: u16,
    denied: u16,
    error: Option<Error>,
}

impl Config {
    /// The `xterm` profile, on a screen of `cols` by `rows`.
    pub fn new(cols: usize, rows: usize) -> Self {
        Self {
            size: Size::new(cols, rows),
            profile: Profile::default(),
            encoding: None,
            checksum: Checksum::default(),
            history: HistoryLimit::default(),
            keeps_evicted_rows: false,
            string_limit: limits::DEFAULT_STRING_BYTES,
            picture_quota: 0,
            has_iterm2_pictures: false,
            has_kitty_notifications: false,
            palette: Palette::default(),
            has_own_palette: false,
            answerback: Vec::new(),
            prefers_latin1: None,
            fast_lanes: true,
            modes: Modes::new(),
            settings: Settings::default(),
            preferences: Preferences::default(),
            allowed: 0,
            denied: 0,
            error: None,
        }
    }

    /// Chooses the profile, and with it the default encoding and permissions.
    pub fn profile(self, profile: Profile) -> Self {
        Self { profile, ..self }
    }

    /// Overrides the profile's encoding.
    pub fn encoding(self, encoding: Encoding) -> Self {
        Self { encoding: Some(encoding), ..self }
    }

    /// Chooses the sum that DECRQCRA reports.
    pub fn checksum(self, checksum: Checksum) -> Self {
        Self { checksum, ..self }
    }

    /// Limits the history.
    pub fn history(self, history: HistoryLimit) -> Self {
        Self { history, ..self }
    }

    /// Keeps the rows that leave the history until you
    /// [take them](crate::Terminal::take_evicted_rows). It is off unless set.
    pub fn keep_evicted_rows(self, keeps_evicted_rows: bool) -> Self {
        Self { keeps_evicted_rows, ..self }
    }

    /// Limits the body of a control string, which is 8 MiB unless set. A longer one is dropped.
    pub fn string_limit(self, bytes: usize) -> Self {
        Self { string_limit: bytes, ..self }
    }

    /// Turns on sixel and kitty pictures, and lets them take `quota` bytes of memory. Past that
    /// the oldest are dropped. One picture may take half of it, at four bytes a pixel, so 64 MiB
    /// are enough for a 4K screen. A quota of 0 leaves them off.
    ///
    /// Draw them from [`Viewport::tiles`](crate::Viewport::tiles), and tell the terminal the size
    /// of your cells with [`Terminal::set_window`](crate::Terminal::set_window).
    ///
    /// This needs the Cargo feature `pictures`.
    #[cfg(feature = "pictures")]
    pub fn pictures(self, quota: usize) -> Self {
        Self { picture_quota: quota, ..self }
    }

    /// Shows iTerm2's inline pictures (OSC 1337) too, while [pictures](Self::pictures) are on. It
    /// is off unless set, and they then arrive as [unknown strings](crate::Event::UnknownString).
    /// For a format other than PNG the terminal [asks you](crate::Terminal::picture_request).
    #[cfg(feature = "pictures")]
    pub fn iterm2_pictures(self, on: bool) -> Self {
        Self { has_iterm2_pictures: on, ..self }
    }

    /// Makes an [`Event::Notification`](crate::Event::Notification) of kitty's notifications (OSC
    /// 99), and tells the programs that ask that it does. It is off unless set.
    pub fn kitty_notifications(self, on: bool) -> Self {
        Self { has_kitty_notifications: on, ..self }
    }

    /// Supplies the colours. A host can change them, and reset them to these. Unless set, they are
    /// xterm's in the `xterm` profile and a VT525's in the `dec` profile.
    pub fn palette(self, palette: Palette) -> Self {
        Self { palette, has_own_palette: true, ..self }
    }

    /// Sets the reply to ENQ, of at most 30 bytes. There is none unless set.
    pub fn answerback(self, message: &[u8]) -> Self {
        Self { answerback: message.into(), ..self }
    }

    /// Makes ISO Latin-1 the user-preferred supplemental set, in place of DEC Supplemental.
    /// Unless set, only the `xterm` profile does so, in the 8-bit encoding.
    pub fn prefer_latin1(self, prefers_latin1: bool) -> Self {
        Self { prefers_latin1: Some(prefers_latin1), ..self }
    }

    /// Switches the bulk paths for text and CSI, which are on unless set. They change nothing
    /// but the speed, so this is for tests and benchmarks.
    pub fn fast_lanes(self, fast_lanes: bool) -> Self {
        Self { fast_lanes, ..self }
    }

    /// Sets a mode's state at power-on. A permanent mode changes only by [`Self::lock_mode`].
    pub fn mode(mut self, mode: Mode, on: bool) -> Self {
        self.modes.set(mode, on);
        self.modes.save(mode);
        self
    }

    /// Fixes a mode on or off. It then survives SM, RM and every reset, and DECRQM reports it as
    /// permanent.
    pub fn lock_mode(mut self, mode: Mode, on: bool) -> Self {
        self.modes.lock(mode, on);
        self
    }

    /// Sets a setting's value at power-on, given as the parameters of its control. The common
    /// ones have methods of their own, such as [`Self::cursor`].
    pub fn setting(mut self, setting: Setting, value: &[u16]) -> Self {
        if !self.settings.set(setting, value) {
            self.error.get_or_insert(Error::Setting(setting));
        }
        self
    }

    /// Grants a permission.
    pub fn allow(mut self, permission: Permission) -> Self {
        self.set_permission(permission, true);
        self
    }

    /// Withholds a permission, even one that the profile grants.
    pub fn deny(mut self, permission: Permission) -> Self {
        self.set_permission(permission, false);
        self
    }

    pub(crate) fn set_permission(&mut self, permission: Permission, allowed: bool) {
        if allowed {
            self.allowed |= permission.bit();
            self.denied &= !permission.bit();
        } else {
            self.denied |= permission.bit();
        }
    }

    pub(crate) fn chosen_encoding(&self) -> Encoding {
        self.encoding.unwrap_or(match self.profile {
            Profile::Xterm => Encoding::Utf8,
            Profile::Dec => Encoding::EightBit,
        })
    }

    pub(crate) fn prefers_latin1(&self) -> bool {
        let is_8bit_xterm =
            self.profile == Profile::Xterm && self.encoding == Some(Encoding::EightBit);
        self.prefers_latin1.unwrap_or(is_8bit_xterm)
    }

    pub(crate) fn allows(&self, permission: Permission) -> bool {
        (self.profile.permissions() | self.allowed) & !self.denied & permission.bit() != 0
    }

    /// Takes from `own` all that a snapshot must not decide.
    pub(crate) fn take_limits_from(&mut self, own: &Self) {
        (self.history, self.keeps_evicted_rows) = (own.history, own.keeps_evicted_rows);
        (self.string_limit, self.picture_quota) = (own.string_limit, own.picture_quota);
        self.has_iterm2_pictures = own.has_iterm2_pictures;
        self.has_kitty_notifications = own.has_kitty_notifications;
        (self.answerback, self.fast_lanes) = (own.answerback.clone(), own.fast_lanes);
        self.answerback.truncate(limits::MESSAGE_BYTES);
        Permission::all().for_each(|one| self.set_permission(one, own.allows(one)));
    }

    /// Checks the values, and fills in those that follow from others.
    pub(crate) fn finish(mut self) -> Result<Self, Error> {
        Error::check_size(self.size)?;
        if self.answerback.len() > limits::MESSAGE_BYTES {
            return Err(Error::Answerback);
        }
        if self.profile == Profile::Dec && !self.settings.is_changed(Setting::StatusLine) {
            self.settings.set(Setting::StatusLine, &[1]);
        }
        if self.profile == Profile::Dec && !self.has_own_palette {
            self.palette = Palette::of_vt525();
        }
        // The cursor is steady if either its style or its mode says so.
        if !self.settings.cursor_blinks() {
            self.modes.set(Mode::CursorBlink, false);
        } else if !self.modes.get(Mode::CursorBlink) {
            self.settings.set_cursor_blink(false);
        }
        self.error.map_or(Ok(self), Err)
    }
}

saved!(Checksum: 0 => Dec, 1 => Plain);

saved! {
    Config {
        size, profile, encoding, checksum, palette, answerback, prefers_latin1, modes, settings,
        preferences,
    }
    // `take_limits_from` fills in all but the last two, which are settled by now.
    without {
        history: HistoryLimit::default(), keeps_evicted_rows: false, string_limit: 0,
        picture_quota: 0, has_iterm2_pictures: false, has_kitty_notifications: false,
        fast_lanes: true, allowed: 0, denied: 0, has_own_palette: true, error: None,
    }
}
