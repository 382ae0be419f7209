//! winit's names for keys, and the terminal's.

use vt520::{Key, Keypad, MediaKey, ModifierKey};
use winit::keyboard::{self, KeyCode, KeyLocation, NamedKey};

#[rustfmt::skip]
const FUNCTION_KEYS: [NamedKey; 35] = {
    use NamedKey::*;
    [
        F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12, F13, F14, F15, F16, F17, F18, F19, F20,
        F21, F22, F23, F24, F25, F26, F27, F28, F29, F30, F31, F32, F33, F34, F35,
    ]
};

/// The keys of a US keyboard, in the order of [`US_CHARACTERS`].
#[rustfmt::skip]
const US_KEYS: [KeyCode; 47] = {
    use KeyCode::*;
    [
        Backquote, Digit1, Digit2, Digit3, Digit4, Digit5, Digit6, Digit7, Digit8, Digit9, Digit0,
        Minus, Equal, KeyQ, KeyW, KeyE, KeyR, KeyT, KeyY, KeyU, KeyI, KeyO, KeyP, BracketLeft,
        BracketRight, Backslash, KeyA, KeyS, KeyD, KeyF, KeyG, KeyH, KeyJ, KeyK, KeyL, Semicolon,
        Quote, KeyZ, KeyX, KeyC, KeyV, KeyB, KeyN, KeyM, Comma, Period, Slash,
    ]
};
const US_CHARACTERS: &[u8; 47] = b"`1234567890-=qwertyuiop[]\\asdfghjkl;'zxcvbnm,./";

/// What the key in this place types on a US keyboard.
pub fn us_character(place: KeyCode) -> Option<char> {
    US_KEYS.iter().position(|&key| key == place).map(|index| US_CHARACTERS[index].into())
}

/// The one character that a key stands for.
pub fn character(key: &keyboard::Key) -> Option<char> {
    match key {
        keyboard::Key::Character(text) => text.parse().ok(),
        keyboard::Key::Dead(accent) => *accent,
        _ => None,
    }
}

pub fn keypad(key: &keyboard::Key) -> Option<Keypad> {
    if let keyboard::Key::Named(name) = key {
        return Some(match name {
            NamedKey::Enter => Keypad::Enter,
            NamedKey::ArrowLeft => Keypad::Left,
            NamedKey::ArrowRight => Keypad::Right,
            NamedKey::ArrowUp => Keypad::Up,
            NamedKey::ArrowDown => Keypad::Down,
            NamedKey::PageUp => Keypad::PageUp,
            NamedKey::PageDown => Keypad::PageDown,
            NamedKey::Home => Keypad::Home,
            NamedKey::End => Keypad::End,
            NamedKey::Insert => Keypad::Insert,
            NamedKey::Delete => Keypad::Delete,
            _ => Keypad::Pf(function_number(*name).filter(|&number| number <= 4)?),
        });
    }
    Some(match character(key)? {
        '.' => Keypad::Decimal,
        ',' => Keypad::Separator,
        '/' => Keypad::Divide,
        '*' => Keypad::Multiply,
        '-' => Keypad::Subtract,
        '+' => Keypad::Add,
        '=' => Keypad::Equal,
        digit => Keypad::Digit(digit.to_digit(10)? as u8),
    })
}

pub fn named(name: NamedKey, location: KeyLocation) -> Option<Key> {
    let side =
        |left, right| Key::Modifier(if location == KeyLocation::Right { right } else { left });
    Some(match name {
        NamedKey::Space => Key::Char(' '),
        NamedKey::Enter => Key::Enter,
        NamedKey::Tab => Key::Tab,
        NamedKey::Backspace => Key::Backspace,
        NamedKey::Escape => Key::Escape,
        NamedKey::ArrowUp => Key::Up,
        NamedKey::ArrowDown => Key::Down,
        NamedKey::ArrowLeft => Key::Left,
        NamedKey::ArrowRight => Key::Right,
        NamedKey::Home => Key::Home,
        NamedKey::End => Key::End,
        NamedKey::PageUp => Key::PageUp,
        NamedKey::PageDown => Key::PageDown,
        NamedKey::Insert => Key::Insert,
        NamedKey::Delete => Key::Delete,
        NamedKey::Find => Key::Find,
        NamedKey::Select => Key::Select,
        NamedKey::Help => Key::F(15),
        NamedKey::Execute => Key::F(16),
        NamedKey::CapsLock => Key::CapsLock,
        NamedKey::ScrollLock => Key::ScrollLock,
        NamedKey::NumLock => Key::NumLock,
        NamedKey::PrintScreen => Key::PrintScreen,
        NamedKey::Pause => Key::Pause,
        NamedKey::ContextMenu => Key::Menu,
        NamedKey::Shift => side(ModifierKey::LeftShift, ModifierKey::RightShift),
        NamedKey::Control => side(ModifierKey::LeftControl, ModifierKey::RightControl),
        NamedKey::Alt => side(ModifierKey::LeftAlt, ModifierKey::RightAlt),
        NamedKey::Super => side(ModifierKey::LeftSuper, ModifierKey::RightSuper),
        NamedKey::Hyper => side(ModifierKey::LeftHyper, ModifierKey::RightHyper),
        NamedKey::Meta => side(ModifierKey::LeftMeta, ModifierKey::RightMeta),
        NamedKey::AltGraph => Key::Modifier(ModifierKey::Level3Shift),
        _ => return function_number(name).map(Key::F).or(media(name).map(Key::Media)),
    })
}

fn function_number(name: NamedKey) -> Option<u8> {
    FUNCTION_KEYS.iter().position(|&key| key == name).map(|index| index as u8 + 1)
}

fn media(name: NamedKey) -> Option<MediaKey> {
    Some(match name {
        NamedKey::MediaPlay => MediaKey::Play,
        NamedKey::MediaPause => MediaKey::Pause,
        NamedKey::MediaPlayPause => MediaKey::PlayPause,
        NamedKey::MediaStop => MediaKey::Stop,
        NamedKey::MediaFastForward => MediaKey::FastForward,
        NamedKey::MediaRewind => MediaKey::Rewind,
        NamedKey::MediaTrackNext => MediaKey::TrackNext,
        NamedKey::MediaTrackPrevious => MediaKey::TrackPrevious,
        NamedKey::MediaRecord => MediaKey::Record,
        NamedKey::AudioVolumeDown => MediaKey::LowerVolume,
        NamedKey::AudioVolumeUp => MediaKey::RaiseVolume,
        NamedKey::AudioVolumeMute => MediaKey::Mute,
        _ => return None,
    })
}
