//! Keys, as a frontend describes them.

use alloc::string::String;
use core::ops::{BitOr, BitOrAssign};

/// A key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// A key that types a character, named by what it types without Shift.
    Char(char),
    /// Enter, or Return.
    Enter,
    /// Tab.
    Tab,
    /// Backspace.
    Backspace,
    /// Escape.
    Escape,
    /// Cursor up.
    Up,
    /// Cursor down.
    Down,
    /// Cursor left.
    Left,
    /// Cursor right.
    Right,
    /// Home. In the `dec` profile it is Find.
    Home,
    /// End. In the `dec` profile it is Select.
    End,
    /// Page Up, or DEC's Prev.
    PageUp,
    /// Page Down, or DEC's Next.
    PageDown,
    /// Insert, or DEC's Insert Here.
    Insert,
    /// Delete, or DEC's Remove.
    Delete,
    /// DEC's Find.
    Find,
    /// DEC's Select.
    Select,
    /// A function key, from 1 to 35. DEC's Help is 15 and Do is 16.
    F(u8),
    /// A key of the numeric keypad.
    Keypad(Keypad),
    /// Caps Lock.
    CapsLock,
    /// Scroll Lock.
    ScrollLock,
    /// Num Lock.
    NumLock,
    /// Print Screen.
    PrintScreen,
    /// Pause.
    Pause,
    /// The context menu key.
    Menu,
    /// A media key.
    Media(MediaKey),
    /// A modifier key itself.
    Modifier(ModifierKey),
}

/// A key of the numeric keypad.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Keypad {
    /// 0 to 9.
    Digit(u8),
    /// The full stop.
    Decimal,
    /// `/`.
    Divide,
    /// `*`.
    Multiply,
    /// `-`.
    Subtract,
    /// `+`.
    Add,
    /// Enter.
    Enter,
    /// `=`.
    Equal,
    /// The comma.
    Separator,
    /// DEC's PF1 to PF4.
    Pf(u8),
    /// 4 without Num Lock.
    Left,
    /// 6 without Num Lock.
    Right,
    /// 8 without Num Lock.
    Up,
    /// 2 without Num Lock.
    Down,
    /// 9 without Num Lock.
    PageUp,
    /// 3 without Num Lock.
    PageDown,
    /// 7 without Num Lock.
    Home,
    /// 1 without Num Lock.
    End,
    /// 0 without Num Lock.
    Insert,
    /// The full stop without Num Lock.
    Delete,
    /// 5 without Num Lock.
    Begin,
}

/// A media key. Only the kitty protocol reports these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MediaKey {
    /// Play.
    Play,
    /// Pause.
    Pause,
    /// Play or pause.
    PlayPause,
    /// Play backwards.
    Reverse,
    /// Stop.
    Stop,
    /// Fast forward.
    FastForward,
    /// Rewind.
    Rewind,
    /// The next track.
    TrackNext,
    /// The previous track.
    TrackPrevious,
    /// Record.
    Record,
    /// Lower the volume.
    LowerVolume,
    /// Raise the volume.
    RaiseVolume,
    /// Mute.
    Mute,
}

/// A modifier key. Only the kitty protocol reports these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ModifierKey {
    /// The left Shift.
    LeftShift,
    /// The left Control.
    LeftControl,
    /// The left Alt or Option.
    LeftAlt,
    /// The left Windows or Command key.
    LeftSuper,
    /// The left Hyper.
    LeftHyper,
    /// The left Meta.
    LeftMeta,
    /// The right Shift.
    RightShift,
    /// The right Control.
    RightControl,
    /// The right Alt or Option.
    RightAlt,
    /// The right Windows or Command key.
    RightSuper,
    /// The right Hyper.
    RightHyper,
    /// The right Meta.
    RightMeta,
    /// AltGr.
    Level3Shift,
    /// The fifth level's shift.
    Level5Shift,
}

/// The modifiers that are held and the locks that are on. Combine them with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(pub(super) u8);

impl Modifiers {
    /// None.
    pub const NONE: Self = Self(0);
    /// Shift.
    pub const SHIFT: Self = Self(1);
    /// Alt, or Option.
    pub const ALT: Self = Self(1 << 1);
    /// Control.
    pub const CONTROL: Self = Self(1 << 2);
    /// The Windows or Command key.
    pub const SUPER: Self = Self(1 << 3);
    /// Hyper.
    pub const HYPER: Self = Self(1 << 4);
    /// Meta, where it is not Alt.
    pub const META: Self = Self(1 << 5);
    /// Caps Lock.
    pub const CAPS_LOCK: Self = Self(1 << 6);
    /// Num Lock.
    pub const NUM_LOCK: Self = Self(1 << 7);

    /// Whether all of `other` are among these.
    pub const fn contains(self, other: Self) -> bool {
        self.0 & other.0 == other.0
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    /// Without the locks.
    pub(super) fn held(self) -> Self {
        self.without(Self::CAPS_LOCK | Self::NUM_LOCK)
    }

    /// The parameter of DEC and xterm: 1, plus 1 for Shift, 2 for Alt, 4 for Control, 8 for Meta.
    pub(super) fn parameter(self) -> u8 {
        1 + (self.0 & 0x0f | u8::from(self.contains(Self::META)) << 3)
    }
}

impl BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for Modifiers {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// What happened to a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum KeyAction {
    /// It went down.
    #[default]
    Press,
    /// It is held, and repeats.
    Repeat,
    /// It came up.
    Release,
}

/// A key going down, repeating or coming up.
///
/// It also parses from a name, in any case: modifiers and a key joined by `+` or `-`, such as
/// `Enter`, `ctrl+c`, `C-c`, `shift+F5` or `KP7`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct KeyEvent {
    pub(super) key: Key,
    pub(super) modifiers: Modifiers,
    pub(super) action: KeyAction,
    text: Option<String>,
    shifted: Option<char>,
    pub(super) base_layout: Option<char>,
}

/// The keys of a US keyboard that are not letters, and the same with Shift.
const UNSHIFTED: &[u8; 21] = b"`1234567890-=[]\\;',./";
const SHIFTED: &[u8; 21] = b"~!@#$%^&*()_+{}|:\"<>?";

impl KeyEvent {
    /// A press of `key`. A capital ASCII letter stands for its key with Shift.
    pub fn new(key: Key, modifiers: Modifiers) -> Self {
        let (key, modifiers) = match key {
            Key::Char(letter @ 'A'..='Z') => {
                (Key::Char(letter.to_ascii_lowercase()), modifiers | Modifiers::SHIFT)
            }
            _ => (key, modifiers),
        };
        let action = KeyAction::Press;
        Self { key, modifiers, action, text: None, shifted: None, base_layout: None }
    }

    /// Makes it a repeat or a release.
    pub fn action(self, action: KeyAction) -> Self {
        Self { action, ..self }
    }

    /// Gives the text that the user's layout makes of the key, before Control or Alt change it.
    /// Without this, the key types its own character as on a US keyboard.
    pub fn text(self, text: &str) -> Self {
        Self { text: Some(text.into()), ..self }
    }

    /// Gives what the key types with Shift in the user's layout.
    pub fn shifted(self, character: char) -> Self {
        Self { shifted: Some(character), ..self }
    }

    /// Gives the key that has this one's place on a US keyboard, so that shortcuts such as
    /// Control-C work in any layout.
    pub fn base_layout(self, character: char) -> Self {
        Self { base_layout: Some(character), ..self }
    }

    pub(super) fn has(&self, modifiers: Modifiers) -> bool {
        self.modifiers.contains(modifiers)
    }

    /// What a character key types with Shift.
    pub(super) fn shifted_character(&self) -> Option<char> {
        let Key::Char(own) = self.key else { return None };
        let typed = self.text.as_deref().and_then(only_character);
        let typed = typed.filter(|_| self.has(Modifiers::SHIFT) && !self.has(Modifiers::CAPS_LOCK));
        let symbol =
            UNSHIFTED.iter().position(|&key| char::from(key) == own).map(|at| SHIFTED[at].into());
        self.shifted.or(typed).or(symbol).or(capital(own)).filter(|one| !one.is_control())
    }

    /// The text that the key types, whatever Control and Alt do. It holds no controls.
    pub(super) fn typed(&self) -> String {
        let shift = self.has(Modifiers::SHIFT);
        let mut text = match (&self.text, self.key) {
            (Some(text), _) if !text.contains(char::is_control) => text.clone(),
            (_, Key::Char(own)) => {
                let locked = self.has(Modifiers::CAPS_LOCK) && own.is_alphabetic();
                self.shifted_character().filter(|_| shift != locked).unwrap_or(own).into()
            }
            (_, Key::Keypad(key)) => key.symbol().into_iter().map(char::from).collect(),
            _ => String::new(),
        };
        text.retain(|character| !character.is_control());
        text
    }
}

pub(super) fn only_character(text: &str) -> Option<char> {
    text.chars().next().filter(|first| first.len_utf8() == text.len())
}

fn capital(letter: char) -> Option<char> {
    let mut capitals = letter.to_uppercase();
    capitals.next().filter(|_| capitals.len() == 0)
}

impl Keypad {
    /// What the key types in numeric mode.
    pub(super) fn symbol(self) -> Option<u8> {
        Some(match self {
            Self::Digit(digit @ 0..=9) => b'0' + digit,
            Self::Decimal => b'.',
            Self::Divide => b'/',
            Self::Multiply => b'*',
            Self::Subtract => b'-',
            Self::Add => b'+',
            Self::Enter => b'\r',
            Self::Equal => b'=',
            Self::Separator => b',',
            _ => return None,
        })
    }

    /// The key elsewhere on the keyboard that does the same.
    pub(super) fn twin(self) -> Option<Key> {
        Some(match self {
            Self::Enter => Key::Enter,
            Self::Pf(number @ 1..=4) => Key::F(number),
            Self::Left => Key::Left,
            Self::Right => Key::Right,
            Self::Up => Key::Up,
            Self::Down => Key::Down,
            Self::PageUp => Key::PageUp,
            Self::PageDown => Key::PageDown,
            Self::Home => Key::Home,
            Self::End => Key::End,
            Self::Insert => Key::Insert,
            Self::Delete => Key::Delete,
            _ => Key::Char(self.symbol()?.into()),
        })
    }
}
