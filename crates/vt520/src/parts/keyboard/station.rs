//! The places of the keyboard, by the two names that DEC gives them.
//!
//! DECPFK, DECPAK and DECCKD use station numbers, which are from the scan code tables of the VT510
//! manual. DECEKBD uses ISO positions, which are from STD 070. The legends are those of the US.

use alloc::vec::Vec;

use crate::key::Keypad::{self, Digit, Pf};
use crate::key::{Key, ModifierKey};
use crate::parts::setup::Setup;
use crate::saving::{Reader, Saved};

/// The two keyboards of DECKBD.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    Vt,
    Pc,
}

/// The ISO name of a place: its row from the bottom and its column.
pub(super) type IsoPosition = (char, u8);

#[derive(Clone, Copy)]
pub(super) struct Station {
    pub number: u16,
    pub key: Key,
    /// Where the key is on DEC's keyboard, if that is known.
    pub position: Option<IsoPosition>,
}

const fn placed(number: u16, key: Key, row: char, column: u8) -> Station {
    Station { number, key, position: Some((row, column)) }
}

const fn unplaced(number: u16, key: Key) -> Station {
    Station { number, key, position: None }
}

/// The rows of character keys: the first station, its position, and the characters.
const ROWS: [(u16, IsoPosition, &str); 5] = [
    (1, ('E', 0), "`1234567890-="),
    (17, ('D', 1), "qwertyuiop[]"),
    (31, ('C', 1), "asdfghjkl;'"),
    (45, ('B', 0), "<zxcvbnm,./"),
    (61, ('A', 2), " "),
];

const ON_BOTH: &[Station] = &[
    placed(15, Key::Backspace, 'E', 13),
    placed(16, Key::Tab, 'D', 0),
    placed(30, Key::CapsLock, 'C', 0),
    placed(43, Key::Enter, 'C', 13),
    placed(44, Key::Modifier(ModifierKey::LeftShift), 'B', 99),
    placed(57, Key::Modifier(ModifierKey::RightShift), 'B', 11),
    placed(58, Key::Modifier(ModifierKey::LeftControl), 'C', 99),
    unplaced(60, Key::Modifier(ModifierKey::LeftAlt)),
    unplaced(62, Key::Modifier(ModifierKey::RightAlt)),
    placed(75, Key::Insert, 'E', 17),
    placed(76, Key::Delete, 'E', 18),
    placed(79, Key::Left, 'B', 16),
    placed(80, Key::Home, 'E', 16),
    placed(81, Key::End, 'D', 16),
    placed(83, Key::Up, 'C', 17),
    placed(84, Key::Down, 'B', 17),
    placed(85, Key::PageUp, 'D', 17),
    placed(86, Key::PageDown, 'D', 18),
    placed(89, Key::Right, 'B', 18),
    placed(91, Key::Keypad(Digit(7)), 'D', 20),
    placed(92, Key::Keypad(Digit(4)), 'C', 20),
    placed(93, Key::Keypad(Digit(1)), 'B', 20),
    placed(96, Key::Keypad(Digit(8)), 'D', 21),
    placed(97, Key::Keypad(Digit(5)), 'C', 21),
    placed(98, Key::Keypad(Digit(2)), 'B', 21),
    placed(99, Key::Keypad(Digit(0)), 'A', 20),
    placed(101, Key::Keypad(Digit(9)), 'D', 22),
    placed(102, Key::Keypad(Digit(6)), 'C', 22),
    placed(103, Key::Keypad(Digit(3)), 'B', 22),
    placed(104, Key::Keypad(Keypad::Decimal), 'A', 22),
    placed(108, Key::Keypad(Keypad::Enter), 'A', 23),
    unplaced(110, Key::Escape),
    placed(112, Key::F(1), 'G', 99),
    placed(113, Key::F(2), 'G', 0),
    placed(114, Key::F(3), 'G', 1),
    placed(115, Key::F(4), 'G', 2),
    placed(116, Key::F(5), 'G', 3),
    placed(117, Key::F(6), 'G', 5),
    placed(118, Key::F(7), 'G', 6),
    placed(119, Key::F(8), 'G', 7),
    placed(120, Key::F(9), 'G', 8),
    placed(121, Key::F(10), 'G', 9),
    placed(122, Key::F(11), 'G', 11),
    placed(123, Key::F(12), 'G', 12),
];

const ON_VT: &[Station] = &[
    placed(42, Key::Char('\\'), 'C', 12),
    placed(90, Key::Keypad(Pf(1)), 'E', 20),
    placed(95, Key::Keypad(Pf(2)), 'E', 21),
    placed(100, Key::Keypad(Pf(3)), 'E', 22),
    placed(105, Key::Keypad(Pf(4)), 'E', 23),
    placed(106, Key::Keypad(Keypad::Separator), 'C', 23),
    placed(107, Key::Keypad(Keypad::Subtract), 'D', 23),
    placed(124, Key::F(13), 'G', 13),
    placed(125, Key::F(14), 'G', 14),
    placed(126, Key::F(15), 'G', 15),
    placed(127, Key::F(16), 'G', 16),
    placed(130, Key::F(17), 'G', 20),
    placed(131, Key::F(18), 'G', 21),
    placed(132, Key::F(19), 'G', 22),
    placed(133, Key::F(20), 'G', 23),
];

const ON_PC: &[Station] = &[
    placed(29, Key::Char('\\'), 'C', 12),
    placed(64, Key::Modifier(ModifierKey::RightControl), 'C', 99),
    placed(90, Key::NumLock, 'E', 20),
    placed(95, Key::Keypad(Keypad::Divide), 'E', 21),
    placed(100, Key::Keypad(Keypad::Multiply), 'E', 22),
    placed(105, Key::Keypad(Keypad::Subtract), 'E', 23),
    placed(106, Key::Keypad(Keypad::Add), 'C', 23),
    placed(124, Key::PrintScreen, 'G', 13),
    placed(125, Key::ScrollLock, 'G', 14),
    placed(126, Key::Pause, 'G', 15),
];

impl Layout {
    /// The one that DECKBD has chosen.
    pub fn of(setup: &Setup) -> Self {
        if setup.has_pc_keyboard() { Self::Pc } else { Self::Vt }
    }

    fn stations(self) -> impl Iterator<Item = Station> {
        let characters = ROWS.into_iter().flat_map(|(first, (row, column), characters)| {
            characters.chars().zip(0..).map(move |(character, offset): (char, u8)| {
                placed(first + u16::from(offset), Key::Char(character), row, column + offset)
            })
        });
        let own = if self == Self::Vt { ON_VT } else { ON_PC };
        characters.chain(ON_BOTH.iter().chain(own).copied())
    }

    pub fn key_at(self, number: u16) -> Option<Key> {
        self.stations().find(|station| station.number == number).map(|station| station.key)
    }

    /// A key that this layout lacks has the station that it has on the other.
    pub fn station_of(self, key: Key) -> Option<Station> {
        let key = match key {
            Key::Find => Key::Home,
            Key::Select => Key::End,
            Key::Menu => Key::F(16),
            Key::Keypad(key) => Key::Keypad(key.with_num_lock()),
            _ => key,
        };
        let others = ON_VT.iter().chain(ON_PC).copied();
        self.stations().chain(others).find(|station| station.key == key)
    }
}

/// The only keys in the state are those that DECCKD has copied, so each has a station to name it
/// by.
impl Saved for Key {
    fn save(&self, out: &mut Vec<u8>) {
        let place = |(is_pc, layout): (bool, Layout)| {
            Some((is_pc, layout.stations().find(|station| station.key == *self)?.number))
        };
        let layouts = [(false, Layout::Vt), (true, Layout::Pc)];
        layouts.into_iter().find_map(place).unwrap_or_default().save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (is_pc, number) = input.read()?;
        if is_pc { Layout::Pc } else { Layout::Vt }.key_at(number)
    }
}
