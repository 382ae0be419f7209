//! The configuration that an input chooses with its first bytes.

use arbitrary::{Arbitrary, Unstructured};
use vt520::{Checksum, Config, Encoding, HistoryLimit, Mode, Permission, Profile, Terminal};

use crate::Script;
use crate::control::{Control, pick};

/// Six bytes. A seed can start with letters: `@HD@@@` is the `xterm` profile on 8x4, and `AHD@@@`
/// the `dec` profile. With `` ` `` and `a` in their place, pictures are on.
#[derive(Arbitrary, Clone, Copy, Debug)]
pub struct Setup {
    switches: u8,
    cols: u8,
    rows: u8,
    limits: u8,
    /// A mode that is changed at power-on, and how.
    mode: [u8; 2],
}

const DEC: u8 = 1;
const OTHER_ENCODING: u8 = 2;
const ALLOW_ALL: u8 = 4;
const PLAIN_CHECKSUM: u8 = 8;
const LATIN_1: u8 = 16;
const PICTURES: u8 = 32;
const NEWER_STRINGS: u8 = 64;
const STRUCTURED: u8 = 128;

impl Setup {
    /// The set-up, and the raw bytes after it.
    pub fn split(data: &[u8]) -> Option<(Self, &[u8])> {
        let (&[switches, cols, rows, limits, mode, how], rest) = data.split_first_chunk()?;
        Some((Self { switches, cols, rows, limits, mode: [mode, how] }, rest))
    }

    /// The host's output: `data` itself, or if the set-up says so the controls that it describes.
    pub fn output(self, data: &[u8]) -> Vec<u8> {
        if !self.has(STRUCTURED) {
            return data.into();
        }
        let script = Script::<Control>::arbitrary(&mut Unstructured::new(data));
        script.iter().flat_map(|script| &script.0).flat_map(Control::bytes).collect()
    }

    pub fn with_pictures(self) -> Self {
        Self { switches: self.switches | PICTURES, ..self }
    }

    pub fn allows_all(self) -> bool {
        self.has(ALLOW_ALL)
    }

    /// Whether the host has a permission that exists to send its own text back.
    pub fn can_echo(self) -> bool {
        self.has(ALLOW_ALL | DEC)
    }

    pub fn config(self) -> Config {
        let is_eight_bit = self.has(DEC) != self.has(OTHER_ENCODING);
        let config = Config::new(small(self.cols), small(self.rows))
            .profile(if self.has(DEC) { Profile::Dec } else { Profile::Xterm })
            .encoding(if is_eight_bit { Encoding::EightBit } else { Encoding::Utf8 })
            .checksum(if self.has(PLAIN_CHECKSUM) { Checksum::Plain } else { Checksum::Dec })
            .prefer_latin1(self.has(LATIN_1))
            .ambiguous_is_wide(self.cols & 128 != 0)
            .clear_saves_screen(self.rows & 128 != 0)
            .copy_tabs(self.rows & 32 != 0)
            .follow_redraws(self.cols & 32 == 0)
            .iterm2_pictures(self.has(NEWER_STRINGS))
            .kitty_notifications(self.has(NEWER_STRINGS))
            .keep_evicted_rows(self.limits & 128 != 0)
            .history(history_limit(self.limits));
        let config = if self.limits & 8 != 0 { config.string_limit(12) } else { config };
        // The smallest quota holds only a few tiny pictures.
        let quota = pick(&[256 << 10, 32 << 10, 8 << 10, 1500], self.limits >> 4);
        let config = config.pictures(if self.has(PICTURES) { quota } else { 0 });
        let config = Permission::all().filter(|_| self.allows_all()).fold(config, Config::allow);
        match self.mode {
            [index, how] if how & 2 != 0 => config.lock_mode(mode(index), how & 1 != 0),
            [index, how] if how & 4 != 0 => config.mode(mode(index), how & 1 != 0),
            _ => config,
        }
    }

    pub fn terminal(self) -> Terminal {
        start(self.config())
    }

    fn has(self, switch: u8) -> bool {
        self.switches & switch != 0
    }
}

pub fn start(config: Config) -> Terminal {
    Terminal::new(config).expect("the fuzzer makes only valid configurations")
}

/// From 1 to 16: small screens are fast, and most of their cells are at an edge.
pub fn small(byte: u8) -> usize {
    usize::from(byte.wrapping_sub(1) % 16) + 1
}

pub fn mode(index: u8) -> Mode {
    Mode::all().cycle().nth(index.into()).expect("there are modes")
}

pub fn history_limit(choice: u8) -> HistoryLimit {
    match choice % 8 {
        0..4 => HistoryLimit::lines(40),
        4 => HistoryLimit::lines(0),
        5 => HistoryLimit::lines(1),
        6 => HistoryLimit::lines(5),
        _ => HistoryLimit::lines(40).bytes(200),
    }
}
