//! Keys, as a frontend describes them.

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
    /// A function key, from 1 to 35. DEC's Help is 15 and Do is 16. Any other number sends nothing.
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

/// A modifier key. Only the kitty protocol and DEC's key position mode report these.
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

impl Keypad {
    /// What the key types in numeric mode.
    pub(crate) fn symbol(self) -> Option<u8> {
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

    /// The key as it is with Num Lock.
    pub(crate) fn with_num_lock(self) -> Self {
        match self {
            Self::Delete => Self::Decimal,
            Self::Insert => Self::Digit(0),
            Self::End => Self::Digit(1),
            Self::Down => Self::Digit(2),
            Self::PageDown => Self::Digit(3),
            Self::Left => Self::Digit(4),
            Self::Begin => Self::Digit(5),
            Self::Right => Self::Digit(6),
            Self::Home => Self::Digit(7),
            Self::Up => Self::Digit(8),
            Self::PageUp => Self::Digit(9),
            _ => self,
        }
    }

    /// The key elsewhere on the keyboard that does the same.
    pub(crate) fn twin(self) -> Option<Key> {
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
