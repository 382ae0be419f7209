//! Key stations: the numbers by which DECPFK, DECPAK and DECCKD name the places of the keyboard.
//!
//! They are those of the enhanced PC keyboard, with a US layout. F13 to F20 follow F12.

use crate::{Key, Keypad};

/// The first station of each row of character keys, and its characters.
const ROWS: [(u16, &str); 5] = [
    (1, "`1234567890-="),
    (17, "qwertyuiop[]\\"),
    (31, "asdfghjkl;'"),
    (46, "zxcvbnm,./"),
    (61, " "),
];

const F1: u16 = 112;

pub(super) fn key_at(station: u16) -> Option<Key> {
    let digit = |digit: u8| Key::Keypad(Keypad::Digit(digit));
    Some(match station {
        15 => Key::Backspace,
        16 => Key::Tab,
        43 => Key::Enter,
        75 => Key::Insert,
        76 => Key::Delete,
        79 => Key::Left,
        80 => Key::Home,
        81 => Key::End,
        83 => Key::Up,
        84 => Key::Down,
        85 => Key::PageUp,
        86 => Key::PageDown,
        89 => Key::Right,
        90 => Key::Keypad(Keypad::Pf(1)),
        91..=93 => digit(7 - 3 * (station - 91) as u8),
        95 => Key::Keypad(Keypad::Divide),
        96..=98 => digit(8 - 3 * (station - 96) as u8),
        99 => digit(0),
        100 => Key::Keypad(Keypad::Multiply),
        101..=103 => digit(9 - 3 * (station - 101) as u8),
        104 => Key::Keypad(Keypad::Decimal),
        105 => Key::Keypad(Keypad::Subtract),
        106 => Key::Keypad(Keypad::Add),
        108 => Key::Keypad(Keypad::Enter),
        110 => Key::Escape,
        F1..=131 => Key::F((station - F1) as u8 + 1),
        _ => Key::Char(
            ROWS.iter()
                .find_map(|(first, row)| row.chars().nth(station.checked_sub(*first)?.into()))?,
        ),
    })
}

pub(super) fn station_of(key: Key) -> Option<u16> {
    let key = match key {
        Key::Find => Key::Home,
        Key::Select => Key::End,
        _ => key,
    };
    (1..=131).find(|&station| key_at(station) == Some(key))
}
