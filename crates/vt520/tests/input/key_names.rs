//! The names of keys.

use vt520::{Error, Key, KeyEvent, Keypad, Modifiers};

use crate::script::{key, xterm};

#[test]
fn names_parse_in_any_case_and_with_either_joiner() {
    let cases = [
        ("ENTER", Key::Enter, Modifiers::NONE),
        ("page_up", Key::PageUp, Modifiers::NONE),
        ("C-c", Key::Char('c'), Modifiers::CONTROL),
        ("Ctrl+C", Key::Char('c'), Modifiers::CONTROL),
        ("M-X", Key::Char('x'), Modifiers::ALT | Modifiers::SHIFT),
        ("ctrl++", Key::Char('+'), Modifiers::CONTROL),
        ("alt--", Key::Char('-'), Modifiers::ALT),
        ("s", Key::Char('s'), Modifiers::NONE),
        ("shift+f35", Key::F(35), Modifiers::SHIFT),
        ("KP_Add", Key::Keypad(Keypad::Add), Modifiers::NONE),
    ];
    for (name, expected, modifiers) in cases {
        assert_eq!(key(name), KeyEvent::new(expected, modifiers), "{name}");
    }
}

#[test]
fn other_names_are_errors() {
    for name in ["", "ctrl+", "F0", "F36", "F+5", "PF5", "KP", "KP10", "fn+a", "ab"] {
        assert_eq!(name.parse::<KeyEvent>(), Err(Error::UnknownKey), "{name}");
    }
}

#[test]
fn the_character_of_a_key_stands_for_it() {
    for (character, name) in [('\r', "Enter"), ('\t', "Tab"), ('\x1b', "Esc"), ('É', "shift+é")] {
        assert_eq!(KeyEvent::new(Key::Char(character), Modifiers::NONE), key(name));
    }
}

#[test]
fn keys_that_do_not_exist_send_nothing() {
    let keypad = [Keypad::Digit(10), Keypad::Pf(0), Keypad::Pf(255)].map(Key::Keypad);
    for key in [Key::F(0), Key::F(255), Key::Char('\x01')].into_iter().chain(keypad) {
        for controls in ["", r"\E=", r"\E[>31u", r"\E[?81h", r"\E[?2l"] {
            xterm().host(controls).event(KeyEvent::new(key, Modifiers::NONE), "");
        }
    }
}

#[test]
fn a_key_parses_without_modifiers() {
    use vt520::{Error, Key};
    let expected = [Ok(Key::PageUp), Ok(Key::Char('+')), Err(Error::UnknownKey)];
    assert_eq!(["pageup", "+", "ctrl+a"].map(str::parse), expected);
}
