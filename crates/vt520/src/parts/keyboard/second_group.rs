//! The second group of the Hebrew, Greek and Russian keyboards.
//!
//! The layouts are the usual ones of those countries. A key is known by its place, so the group
//! works on whatever layout the user's own keyboard has.

use alloc::string::ToString;
use core::mem;

use super::{Accents, Keyboard};
use crate::input::{KeyAction, KeyEvent, Modifiers, capital};
use crate::key::Key;
use crate::parts::setup::{GREEK, HEBREW, RUSSIAN, Setup};

/// The keys that a second group can change, as a US keyboard names them.
const PLACES: &str = "qwertyuiop[]asdfghjkl;'zxcvbnm,./`";

/// What each of those keys types without Shift.
const HEBREW_KEYS: &str = "/'\u{5e7}\u{5e8}\u{5d0}\u{5d8}\u{5d5}\u{5df}\u{5dd}\u{5e4}[]\
    \u{5e9}\u{5d3}\u{5d2}\u{5db}\u{5e2}\u{5d9}\u{5d7}\u{5dc}\u{5da}\u{5e3},\
    \u{5d6}\u{5e1}\u{5d1}\u{5d4}\u{5e0}\u{5de}\u{5e6}\u{5ea}\u{5e5}.;";
const GREEK_KEYS: &str = ";ςερτυθιοπ[]ασδφγηξκλ΄'ζχψωβνμ,./`";
const RUSSIAN_KEYS: &str = "йцукенгшщзхъфывапролджэячсмитьбю.ё";

/// The dead key of the Greek layout. With Shift it gives the dialytika.
const TONOS: char = '΄';

/// The Greek vowels, each followed by its forms with the tonos, the dialytika and both. A form that
/// does not exist is the nearest that does.
const VOWELS: [&str; 14] = [
    "αάαά", "εέεέ", "ηήηή", "ιίϊΐ", "οόοό", "υύϋΰ", "ωώωώ", "ΑΆΑΆ", "ΕΈΕΈ", "ΗΉΗΉ", "ΙΊΪΪ", "ΟΌΟΌ",
    "ΥΎΫΫ", "ΩΏΩΏ",
];

impl Keyboard {
    /// Makes `event` that of the key in the second group, if that group is in use and has the key.
    pub fn apply_second_group(&mut self, event: &mut KeyEvent, setup: &Setup) {
        if matches!(event.key, Key::Modifier(_)) {
            return;
        }
        let is_typed = event.action != KeyAction::Release;
        let accents = if is_typed { mem::take(&mut self.accents) } else { Accents::default() };
        let Some((place, own)) = key_of_second_group(event, setup) else { return };
        let shift = event.has(Modifiers::SHIFT);
        let letter = capital(own).filter(|&upper| upper != own);
        let text = match (own, letter) {
            (TONOS, _) => {
                if is_typed {
                    let (tonos, dialytika) = (accents.tonos || !shift, accents.dialytika || shift);
                    self.accents = Accents { tonos, dialytika };
                }
                None
            }
            (_, Some(upper)) => {
                let is_capital = shift || event.has(Modifiers::CAPS_LOCK);
                Some(accented(if is_capital { upper } else { own }, accents))
            }
            // Hebrew has no capitals, so with Shift its keys type those of the first group.
            _ if setup.has_hebrew_keyboard() && (shift || event.has(Modifiers::CAPS_LOCK)) => {
                return;
            }
            (';', _) if shift => Some(':'),
            ('.', _) if shift && place == '/' => Some(','),
            _ if shift => return,
            _ => Some(own),
        };
        let text = text.map(|character| character.to_string()).unwrap_or_default();
        *event = event.moved_to(Key::Char(own)).base_layout(place).text(&text);
    }
}

/// The place of the key, and what it types there. Shortcuts stay those of the first group.
fn key_of_second_group(event: &KeyEvent, setup: &Setup) -> Option<(char, char)> {
    let Key::Char(place) = event.physical_key() else { return None };
    if !setup.is_in_second_group()
        || event.modifiers.held().without(Modifiers::SHIFT) != Modifiers::NONE
    {
        return None;
    }
    let keys = match setup.keyboard_language() {
        HEBREW => HEBREW_KEYS,
        GREEK => GREEK_KEYS,
        RUSSIAN => RUSSIAN_KEYS,
        _ => return None,
    };
    PLACES.chars().zip(keys.chars()).find(|&(own_place, _)| own_place == place)
}

fn accented(letter: char, accents: Accents) -> char {
    let form = usize::from(accents.tonos) + 2 * usize::from(accents.dialytika);
    let forms = VOWELS.iter().find(|forms| forms.starts_with(letter));
    forms.and_then(|forms| forms.chars().nth(form)).unwrap_or(letter)
}
