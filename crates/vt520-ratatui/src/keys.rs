//! crossterm's names for keys, and the terminal's.

use crossterm::event::{
    self, KeyCode, KeyEventKind, KeyEventState, KeyModifiers, MediaKeyCode, ModifierKeyCode,
};
use vt520::{Key, KeyAction, KeyEvent, Keypad, MediaKey, ModifierKey, Modifiers};

/// A key of crossterm as the terminal names it, for a program that sends keys by itself.
pub fn key_event(event: &event::KeyEvent) -> Option<KeyEvent> {
    let mut held = modifiers(event.modifiers);
    let implied = [
        (event.code == KeyCode::BackTab, Modifiers::SHIFT),
        (event.state.contains(KeyEventState::CAPS_LOCK), Modifiers::CAPS_LOCK),
        (event.state.contains(KeyEventState::NUM_LOCK), Modifiers::NUM_LOCK),
    ];
    implied.into_iter().filter(|&(is_on, _)| is_on).for_each(|(_, one)| held |= one);
    let action = match event.kind {
        KeyEventKind::Press => KeyAction::Press,
        KeyEventKind::Repeat => KeyAction::Repeat,
        KeyEventKind::Release => KeyAction::Release,
    };
    let on_keypad = keypad(event.code).filter(|_| event.state.contains(KeyEventState::KEYPAD));
    let key = on_keypad.map(Key::Keypad).or_else(|| key(event.code, held))?;
    let event = KeyEvent::new(key, held).action(action);
    Some(match key {
        // A sign comes as Shift has made it, and must not be shifted again as on a US keyboard.
        Key::Char(sign) if held.contains(Modifiers::SHIFT) && !sign.is_alphabetic() => {
            event.text(sign.encode_utf8(&mut [0; 4]))
        }
        _ => event,
    })
}

pub fn modifiers(held: KeyModifiers) -> Modifiers {
    let pairs = [
        (KeyModifiers::SHIFT, Modifiers::SHIFT),
        (KeyModifiers::ALT, Modifiers::ALT),
        (KeyModifiers::CONTROL, Modifiers::CONTROL),
        (KeyModifiers::SUPER, Modifiers::SUPER),
        (KeyModifiers::HYPER, Modifiers::HYPER),
        (KeyModifiers::META, Modifiers::META),
    ];
    let held = pairs.into_iter().filter(|&(theirs, _)| held.contains(theirs));
    held.fold(Modifiers::NONE, |all, (_, ours)| all | ours)
}

fn key(code: KeyCode, held: Modifiers) -> Option<Key> {
    Some(match code {
        // crossterm names the controls 1C to 1F after the digits that can also type them.
        KeyCode::Char(digit @ '4'..='7') if held.contains(Modifiers::CONTROL) => {
            Key::Char(['\\', ']', '^', '_'][digit as usize - '4' as usize])
        }
        KeyCode::Char(character) => Key::Char(character),
        KeyCode::Enter => Key::Enter,
        KeyCode::Tab | KeyCode::BackTab => Key::Tab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Esc => Key::Escape,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Insert => Key::Insert,
        KeyCode::Delete => Key::Delete,
        KeyCode::F(number) => Key::F(number),
        KeyCode::CapsLock => Key::CapsLock,
        KeyCode::ScrollLock => Key::ScrollLock,
        KeyCode::NumLock => Key::NumLock,
        KeyCode::PrintScreen => Key::PrintScreen,
        KeyCode::Pause => Key::Pause,
        KeyCode::Menu => Key::Menu,
        KeyCode::KeypadBegin => Key::Keypad(Keypad::Begin),
        KeyCode::Media(key) => Key::Media(media(key)),
        KeyCode::Modifier(key) => Key::Modifier(modifier(key)),
        KeyCode::Null => return None,
    })
}

fn keypad(code: KeyCode) -> Option<Keypad> {
    Some(match code {
        KeyCode::Char('.') => Keypad::Decimal,
        KeyCode::Char(',') => Keypad::Separator,
        KeyCode::Char('/') => Keypad::Divide,
        KeyCode::Char('*') => Keypad::Multiply,
        KeyCode::Char('-') => Keypad::Subtract,
        KeyCode::Char('+') => Keypad::Add,
        KeyCode::Char('=') => Keypad::Equal,
        KeyCode::Char(digit) => Keypad::Digit(digit.to_digit(10)? as u8),
        KeyCode::Enter => Keypad::Enter,
        KeyCode::Up => Keypad::Up,
        KeyCode::Down => Keypad::Down,
        KeyCode::Left => Keypad::Left,
        KeyCode::Right => Keypad::Right,
        KeyCode::Home => Keypad::Home,
        KeyCode::End => Keypad::End,
        KeyCode::PageUp => Keypad::PageUp,
        KeyCode::PageDown => Keypad::PageDown,
        KeyCode::Insert => Keypad::Insert,
        KeyCode::Delete => Keypad::Delete,
        _ => return None,
    })
}

fn media(key: MediaKeyCode) -> MediaKey {
    match key {
        MediaKeyCode::Play => MediaKey::Play,
        MediaKeyCode::Pause => MediaKey::Pause,
        MediaKeyCode::PlayPause => MediaKey::PlayPause,
        MediaKeyCode::Reverse => MediaKey::Reverse,
        MediaKeyCode::Stop => MediaKey::Stop,
        MediaKeyCode::FastForward => MediaKey::FastForward,
        MediaKeyCode::Rewind => MediaKey::Rewind,
        MediaKeyCode::TrackNext => MediaKey::TrackNext,
        MediaKeyCode::TrackPrevious => MediaKey::TrackPrevious,
        MediaKeyCode::Record => MediaKey::Record,
        MediaKeyCode::LowerVolume => MediaKey::LowerVolume,
        MediaKeyCode::RaiseVolume => MediaKey::RaiseVolume,
        MediaKeyCode::MuteVolume => MediaKey::Mute,
    }
}

fn modifier(key: ModifierKeyCode) -> ModifierKey {
    match key {
        ModifierKeyCode::LeftShift => ModifierKey::LeftShift,
        ModifierKeyCode::LeftControl => ModifierKey::LeftControl,
        ModifierKeyCode::LeftAlt => ModifierKey::LeftAlt,
        ModifierKeyCode::LeftSuper => ModifierKey::LeftSuper,
        ModifierKeyCode::LeftHyper => ModifierKey::LeftHyper,
        ModifierKeyCode::LeftMeta => ModifierKey::LeftMeta,
        ModifierKeyCode::RightShift => ModifierKey::RightShift,
        ModifierKeyCode::RightControl => ModifierKey::RightControl,
        ModifierKeyCode::RightAlt => ModifierKey::RightAlt,
        ModifierKeyCode::RightSuper => ModifierKey::RightSuper,
        ModifierKeyCode::RightHyper => ModifierKey::RightHyper,
        ModifierKeyCode::RightMeta => ModifierKey::RightMeta,
        ModifierKeyCode::IsoLevel3Shift => ModifierKey::Level3Shift,
        ModifierKeyCode::IsoLevel5Shift => ModifierKey::Level5Shift,
    }
}
