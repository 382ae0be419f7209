//! From `vt520_config` to the core's [`Config`].

use std::ffi::c_char;

use vt520::{Checksum, Config, Encoding, Profile, StatusLine};

use crate::boundary::{self, Failure, Growable, Outcome, codes, required};
use crate::mode::{vt520_mode_entry, vt520_setting_entry};
use crate::palette::{self, vt520_palette_entry};
use crate::preferences::{CURSOR_SHAPES, PERMISSIONS, vt520_history_limit};

codes!(pub PROFILES: Profile, "profile" {
    VT520_PROFILE_XTERM = 0 => Profile::Xterm,
    VT520_PROFILE_DEC = 1 => Profile::Dec,
});

codes!(pub ENCODINGS: Encoding, "encoding" {
    VT520_ENCODING_UTF8 = 1 => Encoding::Utf8,
    VT520_ENCODING_8BIT = 2 => Encoding::EightBit,
});

codes!(STATUS_LINES: StatusLine, "status line" {
    VT520_STATUS_LINE_NONE = 1 => StatusLine::None,
    VT520_STATUS_LINE_INDICATOR = 2 => StatusLine::Indicator,
    VT520_STATUS_LINE_HOST_WRITABLE = 3 => StatusLine::HostWritable,
});

const VT520_CONFIG_STEADY_CURSOR: u32 = 0x001;

codes!(FLAGS: fn(Config) -> Config, "flag of a configuration" {
    VT520_CONFIG_BOLD_IS_BRIGHT = 0x002 => |config| config.bold_is_bright(true),
    VT520_CONFIG_BOLD_IS_NOT_BRIGHT = 0x004 => |config| config.bold_is_bright(false),
    VT520_CONFIG_AMBIGUOUS_IS_WIDE = 0x008 => |config| config.ambiguous_is_wide(true),
    VT520_CONFIG_CLEAR_SAVES_SCREEN = 0x010 => |config| config.clear_saves_screen(true),
    VT520_CONFIG_COPY_TABS = 0x020 => |config| config.copy_tabs(true),
    VT520_CONFIG_PLAIN_CHECKSUM = 0x040 => |config| config.checksum(Checksum::Plain),
    VT520_CONFIG_PREFER_LATIN1 = 0x080 => |config| config.prefer_latin1(true),
    VT520_CONFIG_PREFER_DEC_SUPPLEMENTAL = 0x100 => |config| config.prefer_latin1(false),
    VT520_CONFIG_IGNORE_REDRAWS = 0x200 => |config| config.follow_redraws(false),
    VT520_CONFIG_ITERM2_PICTURES = 0x400 => |config| config.iterm2_pictures(true),
    VT520_CONFIG_KITTY_NOTIFICATIONS = 0x800 => |config| config.kitty_notifications(true),
    VT520_CONFIG_REPORT_FOCUS_AT_ONCE = 0x1000 => |config| config.report_focus_at_once(true),
});

/// Pairs of flags that say the opposite of each other.
const OPPOSITES: [u32; 2] = [
    VT520_CONFIG_BOLD_IS_BRIGHT | VT520_CONFIG_BOLD_IS_NOT_BRIGHT,
    VT520_CONFIG_PREFER_LATIN1 | VT520_CONFIG_PREFER_DEC_SUPPLEMENTAL,
];

#[repr(C)]
pub struct vt520_config {
    size: usize,
    cols: usize,
    rows: usize,
    profile: u32,
    encoding: u32,
    allow: u32,
    deny: u32,
    flags: u32,
    cursor_shape: u32,
    status_line: u32,
    baud_rate: u32,
    history: *const vt520_history_limit,
    picture_quota: usize,
    string_limit: usize,
    answerback: *const c_char,
    word_separators: *const c_char,
    product_name: *const c_char,
    product_version: *const c_char,
    palette: *const vt520_palette_entry,
    palette_count: usize,
    modes: *const vt520_mode_entry,
    mode_count: usize,
    settings: *const vt520_setting_entry,
    setting_count: usize,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and raw pointers.
unsafe impl Growable for vt520_config {}

/// Reads the caller's configuration. The core checks the rest when it makes a terminal.
///
/// # Safety
///
/// `config` and the pointers in it must each be null, or point to what the header says.
pub unsafe fn read(config: *const vt520_config) -> Outcome<Config> {
    // SAFETY: The caller vouches for the structure, and for all that it points to.
    unsafe {
        let given = boundary::read(config, "config")?;
        given.add_lists(given.add_texts(given.numbers()?)?)
    }
}

impl vt520_config {
    /// The configuration that the fields without pointers describe.
    fn numbers(&self) -> Outcome<Config> {
        let mut config = Config::new(self.cols, self.rows)
            .profile(PROFILES.decode(self.profile)?)
            .pictures(self.picture_quota);
        config = PERMISSIONS.decode_bits(self.allow)?.fold(config, Config::allow);
        config = PERMISSIONS.decode_bits(self.deny)?.fold(config, Config::deny);

        if let Some(both) = OPPOSITES.into_iter().find(|&both| self.flags & both == both) {
            return Err(Failure::value(format_args!("the flags {both:#x} contradict each other")));
        }
        let flags = FLAGS.decode_bits(self.flags & !VT520_CONFIG_STEADY_CURSOR)?;
        config = flags.fold(config, |config, apply| apply(config));

        let is_steady = self.flags & VT520_CONFIG_STEADY_CURSOR != 0;
        if is_steady || self.cursor_shape != 0 {
            config = config.cursor(CURSOR_SHAPES.decode(self.cursor_shape)?, !is_steady);
        }
        if let Some(encoding) = ENCODINGS.decode_unless_zero(self.encoding)? {
            config = config.encoding(encoding);
        }
        if let Some(status_line) = STATUS_LINES.decode_unless_zero(self.status_line)? {
            config = config.status_line(status_line);
        }
        if self.baud_rate != 0 {
            config = config.baud_rate(self.baud_rate);
        }
        if self.string_limit != 0 {
            config = config.string_limit(self.string_limit);
        }
        Ok(config)
    }

    /// # Safety
    ///
    /// Each text must be null, or end in NUL.
    unsafe fn add_texts(&self, mut config: Config) -> Outcome<Config> {
        // SAFETY: The caller makes the same promise.
        let (answerback, separators, name, version) = unsafe {
            (
                boundary::c_bytes(self.answerback),
                boundary::c_text(self.word_separators, "word_separators")?,
                boundary::c_text(self.product_name, "product_name")?,
                boundary::c_text(self.product_version, "product_version")?,
            )
        };
        if let Some(answerback) = answerback {
            config = config.answerback(answerback);
        }
        if let Some(separators) = separators {
            config = config.word_separators(separators);
        }
        if name.or(version).is_some() {
            let name = required(name, "product_name")?;
            config = config.version(name, required(version, "product_version")?);
        }
        Ok(config)
    }

    /// # Safety
    ///
    /// The history's limit and each array must be null, or be what the header says.
    unsafe fn add_lists(&self, mut config: Config) -> Outcome<Config> {
        // SAFETY: The caller makes the same promise.
        let (history, colors, modes, settings) = unsafe {
            (
                self.history.as_ref(),
                boundary::array(self.palette, self.palette_count, "palette")?,
                boundary::array(self.modes, self.mode_count, "modes")?,
                boundary::array(self.settings, self.setting_count, "settings")?,
            )
        };
        if let Some(history) = history {
            config = config.history(history.into());
        }
        if !colors.is_empty() {
            config = config.palette(palette::theme(colors)?);
        }
        config = modes.iter().try_fold(config, |config, entry| entry.apply(config))?;
        // SAFETY: The pointers in the entries are part of the caller's promise.
        settings.iter().try_fold(config, |config, entry| unsafe { entry.apply(config) })
    }
}
