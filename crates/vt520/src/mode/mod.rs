//! Modes: what each is, and which are on.

mod table;

pub use table::Mode;

use alloc::vec::Vec;
use core::fmt;

use crate::level::Level;
use crate::saving::{Reader, Saved};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    Dec,
    /// xterm or a later terminal. The `dec` profile does not know these.
    Xterm,
    /// The VT340 and xterm. A terminal knows these only while pictures are on.
    DecSixel,
    XtermSixel,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Initial {
    Off,
    On,
    /// Permanently reset.
    Never,
    /// Permanently set.
    Always,
}

struct ModeRow {
    mode: Mode,
    private: bool,
    number: u16,
    mnemonic: &'static str,
    source: Source,
    level: Level,
    initial: Initial,
    soft_reset: bool,
}

const _: () = assert!(table::TABLE.len() <= u128::BITS as usize);

impl Mode {
    /// The kinds of mouse tracking. At most one is set.
    pub(crate) const MOUSE_TRACKING: [Self; 4] =
        [Self::MouseX10, Self::MouseButtons, Self::MouseDrag, Self::MouseMotion];
    /// The encodings of mouse reports. At most one is set.
    pub(crate) const MOUSE_ENCODINGS: [Self; 4] =
        [Self::MouseUtf8, Self::MouseSgr, Self::MouseUrxvt, Self::MousePixels];
    /// The three ways to the alternate screen. They are set and reset together.
    pub(crate) const ALTERNATE_SCREEN: [Self; 3] =
        [Self::AlternateScreen, Self::AlternateScreenClear, Self::AlternateScreenSaveCursor];

    /// What XTSAVE and XTRESTORE take without a list: the modes that a full-screen program sets,
    /// and that touch neither the text nor the cursor's place. This is kitty's extension.
    pub(crate) const WITHOUT_SIDE_EFFECTS: [Self; 26] = [
        Self::Insert,
        Self::NewLine,
        Self::ApplicationCursorKeys,
        Self::ReverseVideo,
        Self::Autowrap,
        Self::AutoRepeat,
        Self::CursorVisible,
        Self::ApplicationKeypad,
        Self::BackspaceSendsBs,
        Self::CursorBlink,
        Self::ReverseWrap,
        Self::ReverseWrapAnyLine,
        Self::MouseX10,
        Self::MouseButtons,
        Self::MouseDrag,
        Self::MouseMotion,
        Self::MouseUtf8,
        Self::MouseSgr,
        Self::MouseUrxvt,
        Self::MousePixels,
        Self::AlternateScroll,
        Self::FocusReports,
        Self::BracketedPaste,
        Self::GraphemeClusters,
        Self::ColorSchemeReports,
        Self::ResizeReports,
    ];

    /// Every mode.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        table::TABLE.iter().map(|row| row.mode)
    }

    /// The ANSI mode of this number, as in `CSI 4 h`.
    pub fn ansi(number: u16) -> Option<Self> {
        Self::find(false, number)
    }

    /// The private mode of this number, as in `CSI ? 25 h`.
    pub fn private(number: u16) -> Option<Self> {
        Self::find(true, number)
    }

    /// The name that DEC or xterm gives the mode, such as `DECAWM`.
    pub fn mnemonic(self) -> &'static str {
        self.row().mnemonic
    }

    pub(crate) fn find(private: bool, number: u16) -> Option<Self> {
        table::find(private, number)
    }

    /// The modes that DECSTR resets, each with its state in the table.
    pub(crate) fn of_soft_reset() -> impl Iterator<Item = (Self, bool)> {
        let rows = table::TABLE.iter().filter(|row| row.soft_reset);
        rows.map(|row| (row.mode, row.initial == Initial::On))
    }

    pub(crate) fn is_dec(self) -> bool {
        self.row().source == Source::Dec
    }

    /// Whether a terminal has the mode, given its profile and whether pictures are on.
    pub(crate) fn exists(self, is_xterm: bool, has_pictures: bool) -> bool {
        match self.row().source {
            Source::Dec => true,
            Source::Xterm => is_xterm,
            Source::DecSixel => has_pictures,
            Source::XtermSixel => is_xterm && has_pictures,
        }
    }

    /// The lowest level that has the mode.
    pub(crate) fn level(self) -> Level {
        self.row().level
    }

    fn row(self) -> &'static ModeRow {
        &table::TABLE[self as usize]
    }

    #[inline]
    const fn bit(self) -> u128 {
        1 << self as u32
    }
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.row().private { "?" } else { "" }, self.row().number)
    }
}

/// The state of every mode, a bit for each.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modes {
    on: u128,
    /// Permanent, by the table or by the embedder's wish.
    locked: u128,
    /// What XTSAVE stored.
    saved: u128,
}

impl Modes {
    pub fn new() -> Self {
        let on = Self::mask(|row| matches!(row.initial, Initial::On | Initial::Always));
        let locked = Self::mask(|row| matches!(row.initial, Initial::Never | Initial::Always));
        Self { on, locked, saved: on }
    }

    fn mask(picks: impl Fn(&ModeRow) -> bool) -> u128 {
        table::TABLE.iter().filter(|row| picks(row)).fold(0, |mask, row| mask | row.mode.bit())
    }

    #[inline]
    pub fn get(&self, mode: Mode) -> bool {
        self.on & mode.bit() != 0
    }

    pub fn is_locked(&self, mode: Mode) -> bool {
        self.locked & mode.bit() != 0
    }

    /// Whether the embedder has locked a mode otherwise than the table has it.
    pub fn is_overridden(&self, mode: Mode) -> bool {
        let permanent = if self.get(mode) { Initial::Always } else { Initial::Never };
        self.is_locked(mode) && mode.row().initial != permanent
    }

    /// The one place where a mode is stored, so that none escapes its lock.
    #[inline]
    pub fn set(&mut self, mode: Mode, on: bool) {
        let bit = mode.bit() & !self.locked;
        self.on = if on { self.on | bit } else { self.on & !bit };
    }

    pub fn lock(&mut self, mode: Mode, on: bool) {
        self.locked &= !mode.bit();
        self.set(mode, on);
        self.locked |= mode.bit();
    }

    pub fn save(&mut self, mode: Mode) {
        self.saved = self.saved & !mode.bit() | self.on & mode.bit();
    }

    pub fn saved(&self, mode: Mode) -> bool {
        self.saved & mode.bit() != 0
    }
}

/// Modes are saved by their numbers. One that a snapshot does not know starts as at power-on.
impl Saved for Modes {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { on, locked, saved } = self;
        let entry = |row: &ModeRow| {
            let has = |bits: &u128| u8::from(bits & row.mode.bit() != 0);
            (row.private, row.number, has(on) | has(locked) << 1 | has(saved) << 2)
        };
        table::TABLE.iter().map(entry).collect::<Vec<_>>().save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mut modes = Self::new();
        for (private, number, state) in input.read::<Vec<(bool, u16, u8)>>()? {
            let bit = Mode::find(private, number)?.bit();
            for (place, bits) in
                [&mut modes.on, &mut modes.locked, &mut modes.saved].into_iter().enumerate()
            {
                *bits = *bits & !bit | if state >> place & 1 == 1 { bit } else { 0 };
            }
        }
        Some(modes)
    }
}
