//! The numbers of the keys. Those that are not characters lie beyond Unicode.

use vt520::{Key, Keypad, MediaKey, ModifierKey};

use crate::boundary::{Outcome, codes};

/// The first keys of the three series.
const VT520_KEY_F1: u32 = 0x200101;
const VT520_KEY_KP_0: u32 = 0x200200;
const VT520_KEY_KP_PF1: u32 = 0x200211;

codes!(NAMED_KEYS: Key, "key" {
    VT520_KEY_ENTER = 0x200000 => Key::Enter,
    VT520_KEY_TAB = 0x200001 => Key::Tab,
    VT520_KEY_BACKSPACE = 0x200002 => Key::Backspace,
    VT520_KEY_ESCAPE = 0x200003 => Key::Escape,
    VT520_KEY_UP = 0x200004 => Key::Up,
    VT520_KEY_DOWN = 0x200005 => Key::Down,
    VT520_KEY_LEFT = 0x200006 => Key::Left,
    VT520_KEY_RIGHT = 0x200007 => Key::Right,
    VT520_KEY_HOME = 0x200008 => Key::Home,
    VT520_KEY_END = 0x200009 => Key::End,
    VT520_KEY_PAGE_UP = 0x20000a => Key::PageUp,
    VT520_KEY_PAGE_DOWN = 0x20000b => Key::PageDown,
    VT520_KEY_INSERT = 0x20000c => Key::Insert,
    VT520_KEY_DELETE = 0x20000d => Key::Delete,
    VT520_KEY_FIND = 0x20000e => Key::Find,
    VT520_KEY_SELECT = 0x20000f => Key::Select,
    VT520_KEY_CAPS_LOCK = 0x200010 => Key::CapsLock,
    VT520_KEY_SCROLL_LOCK = 0x200011 => Key::ScrollLock,
    VT520_KEY_NUM_LOCK = 0x200012 => Key::NumLock,
    VT520_KEY_PRINT_SCREEN = 0x200013 => Key::PrintScreen,
    VT520_KEY_PAUSE = 0x200014 => Key::Pause,
    VT520_KEY_MENU = 0x200015 => Key::Menu,
    VT520_KEY_KP_DECIMAL = 0x200220 => Key::Keypad(Keypad::Decimal),
    VT520_KEY_KP_DIVIDE = 0x200221 => Key::Keypad(Keypad::Divide),
    VT520_KEY_KP_MULTIPLY = 0x200222 => Key::Keypad(Keypad::Multiply),
    VT520_KEY_KP_SUBTRACT = 0x200223 => Key::Keypad(Keypad::Subtract),
    VT520_KEY_KP_ADD = 0x200224 => Key::Keypad(Keypad::Add),
    VT520_KEY_KP_ENTER = 0x200225 => Key::Keypad(Keypad::Enter),
    VT520_KEY_KP_EQUAL = 0x200226 => Key::Keypad(Keypad::Equal),
    VT520_KEY_KP_SEPARATOR = 0x200227 => Key::Keypad(Keypad::Separator),
    VT520_KEY_KP_UP = 0x200228 => Key::Keypad(Keypad::Up),
    VT520_KEY_KP_DOWN = 0x200229 => Key::Keypad(Keypad::Down),
    VT520_KEY_KP_LEFT = 0x20022a => Key::Keypad(Keypad::Left),
    VT520_KEY_KP_RIGHT = 0x20022b => Key::Keypad(Keypad::Right),
    VT520_KEY_KP_HOME = 0x20022c => Key::Keypad(Keypad::Home),
    VT520_KEY_KP_END = 0x20022d => Key::Keypad(Keypad::End),
    VT520_KEY_KP_PAGE_UP = 0x20022e => Key::Keypad(Keypad::PageUp),
    VT520_KEY_KP_PAGE_DOWN = 0x20022f => Key::Keypad(Keypad::PageDown),
    VT520_KEY_KP_INSERT = 0x200230 => Key::Keypad(Keypad::Insert),
    VT520_KEY_KP_DELETE = 0x200231 => Key::Keypad(Keypad::Delete),
    VT520_KEY_KP_BEGIN = 0x200232 => Key::Keypad(Keypad::Begin),
    VT520_KEY_LEFT_SHIFT = 0x200300 => Key::Modifier(ModifierKey::LeftShift),
    VT520_KEY_LEFT_CONTROL = 0x200301 => Key::Modifier(ModifierKey::LeftControl),
    VT520_KEY_LEFT_ALT = 0x200302 => Key::Modifier(ModifierKey::LeftAlt),
    VT520_KEY_LEFT_SUPER = 0x200303 => Key::Modifier(ModifierKey::LeftSuper),
    VT520_KEY_LEFT_HYPER = 0x200304 => Key::Modifier(ModifierKey::LeftHyper),
    VT520_KEY_LEFT_META = 0x200305 => Key::Modifier(ModifierKey::LeftMeta),
    VT520_KEY_RIGHT_SHIFT = 0x200306 => Key::Modifier(ModifierKey::RightShift),
    VT520_KEY_RIGHT_CONTROL = 0x200307 => Key::Modifier(ModifierKey::RightControl),
    VT520_KEY_RIGHT_ALT = 0x200308 => Key::Modifier(ModifierKey::RightAlt),
    VT520_KEY_RIGHT_SUPER = 0x200309 => Key::Modifier(ModifierKey::RightSuper),
    VT520_KEY_RIGHT_HYPER = 0x20030a => Key::Modifier(ModifierKey::RightHyper),
    VT520_KEY_RIGHT_META = 0x20030b => Key::Modifier(ModifierKey::RightMeta),
    VT520_KEY_LEVEL3_SHIFT = 0x20030c => Key::Modifier(ModifierKey::Level3Shift),
    VT520_KEY_LEVEL5_SHIFT = 0x20030d => Key::Modifier(ModifierKey::Level5Shift),
    VT520_KEY_MEDIA_PLAY = 0x200400 => Key::Media(MediaKey::Play),
    VT520_KEY_MEDIA_PAUSE = 0x200401 => Key::Media(MediaKey::Pause),
    VT520_KEY_MEDIA_PLAY_PAUSE = 0x200402 => Key::Media(MediaKey::PlayPause),
    VT520_KEY_MEDIA_REVERSE = 0x200403 => Key::Media(MediaKey::Reverse),
    VT520_KEY_MEDIA_STOP = 0x200404 => Key::Media(MediaKey::Stop),
    VT520_KEY_MEDIA_FAST_FORWARD = 0x200405 => Key::Media(MediaKey::FastForward),
    VT520_KEY_MEDIA_REWIND = 0x200406 => Key::Media(MediaKey::Rewind),
    VT520_KEY_MEDIA_TRACK_NEXT = 0x200407 => Key::Media(MediaKey::TrackNext),
    VT520_KEY_MEDIA_TRACK_PREVIOUS = 0x200408 => Key::Media(MediaKey::TrackPrevious),
    VT520_KEY_MEDIA_RECORD = 0x200409 => Key::Media(MediaKey::Record),
    VT520_KEY_MEDIA_LOWER_VOLUME = 0x20040a => Key::Media(MediaKey::LowerVolume),
    VT520_KEY_MEDIA_RAISE_VOLUME = 0x20040b => Key::Media(MediaKey::RaiseVolume),
    VT520_KEY_MEDIA_MUTE = 0x20040c => Key::Media(MediaKey::Mute),
});

/// The key that C has named.
pub fn decode(code: u32) -> Outcome<Key> {
    let place = |first: u32, count: u8| {
        u8::try_from(code.checked_sub(first)?).ok().filter(|&place| place < count)
    };
    // A key of 0 was never set, so it is not the character NUL.
    let character = char::from_u32(code).filter(|_| code != 0).map(Key::Char);
    let found = character
        .or(place(VT520_KEY_F1, 35).map(|place| Key::F(place + 1)))
        .or(place(VT520_KEY_KP_0, 10).map(|digit| Key::Keypad(Keypad::Digit(digit))))
        .or(place(VT520_KEY_KP_PF1, 4).map(|place| Key::Keypad(Keypad::Pf(place + 1))));
    found.map_or_else(|| NAMED_KEYS.decode(code), Ok)
}
