//! The keys that are down. The tests are here, since only winit can make its events of keys.

use std::collections::HashSet;

use vt520::frontend::{type_key, type_text};
use vt520::{KeyAction, Terminal};
use winit::keyboard::{ModifiersState, PhysicalKey};

use crate::Stroke;

#[derive(Debug, Default)]
pub struct Keyboard {
    pub held: ModifiersState,
    /// The keys whose press the terminal got. It gets no other key's release.
    down: HashSet<PhysicalKey>,
}

impl Keyboard {
    pub fn send(&mut self, terminal: &mut Terminal, stroke: &Stroke) {
        let is_release = stroke.action == KeyAction::Release;
        if is_release && !self.down.remove(&stroke.place) {
            return;
        }
        if let Some(key) = stroke.own_key() {
            self.down.extend((!is_release).then_some(stroke.place));
            type_key(terminal, &stroke.event(key));
        } else if let Some(text) = stroke.text.as_deref().filter(|_| !is_release) {
            type_text(terminal, text);
        }
    }
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Key, Modifiers};
    use winit::keyboard::{self, KeyCode, KeyLocation, NamedKey};

    use super::*;

    const NONE: ModifiersState = ModifiersState::empty();
    const SHIFT: ModifiersState = ModifiersState::SHIFT;
    const CONTROL: ModifiersState = ModifiersState::CONTROL;

    fn typing(place: KeyCode, bare: &str, typed: &str) -> Stroke {
        Stroke {
            place: place.into(),
            location: KeyLocation::Standard,
            logical: keyboard::Key::Character(typed.into()),
            bare: keyboard::Key::Character(bare.into()),
            text: Some(typed.into()),
            action: KeyAction::Press,
            held: NONE,
            locks: None,
        }
    }

    fn named(place: KeyCode, name: NamedKey) -> Stroke {
        Stroke { logical: name.into(), bare: name.into(), text: None, ..typing(place, "", "") }
    }

    fn release(press: Stroke) -> Stroke {
        Stroke { action: KeyAction::Release, text: None, ..press }
    }

    /// What strokes send after the host's `output`.
    fn sent(output: &str, strokes: &[Stroke]) -> String {
        let mut terminal = Terminal::new(Config::new(10, 3)).unwrap();
        terminal.feed(output.as_bytes());
        let mut keyboard = Keyboard::default();
        strokes.iter().for_each(|stroke| keyboard.send(&mut terminal, stroke));
        String::from_utf8(terminal.take_replies()).unwrap()
    }

    /// The same for a press and its release.
    fn tap(output: &str, held: ModifiersState, press: Stroke) -> String {
        let press = Stroke { held, ..press };
        sent(output, &[press.clone(), release(press)])
    }

    #[test]
    fn a_letter_may_be_a_cursor_key_on_a_higher_level() {
        let left = Stroke {
            logical: NamedKey::ArrowLeft.into(),
            text: None,
            ..typing(KeyCode::KeyS, "i", "")
        };
        assert_eq!(tap("", NONE, left), "\x1b[D");
    }

    #[test]
    fn keys_type_what_the_layout_says() {
        assert_eq!(tap("", SHIFT, typing(KeyCode::Digit7, "7", "/")), "/");
        assert_eq!(tap("", NONE, typing(KeyCode::KeyQ, "q", "@")), "@");
        assert_eq!(tap("", CONTROL, typing(KeyCode::KeyC, "с", "с")), "\x03");
        assert_eq!(tap("", SHIFT, named(KeyCode::F5, NamedKey::F5)), "\x1b[15;2~");
    }

    #[test]
    fn a_dead_key_waits_for_its_letter() {
        let accent = keyboard::Key::Dead(Some('^'));
        let dead = Stroke { logical: accent, text: None, ..typing(KeyCode::Backquote, "^", "") };
        assert_eq!(tap("", NONE, dead), "");
        let letter = Stroke { text: Some("ê".into()), ..typing(KeyCode::KeyE, "e", "e") };
        assert_eq!(tap("", NONE, letter), "ê");
    }

    #[test]
    fn the_keypad_is_told_from_the_main_keys() {
        let enter = named(KeyCode::NumpadEnter, NamedKey::Enter);
        assert_eq!(tap("\x1b=", NONE, enter.clone()), "\r");
        assert_eq!(tap("\x1b=", NONE, Stroke { location: KeyLocation::Numpad, ..enter }), "\x1bOM");
    }

    #[test]
    fn kitty_gets_releases_alternates_and_locks() {
        let russian = typing(KeyCode::KeyC, "с", "С");
        assert_eq!(tap("\x1b[>15u", SHIFT, russian), "\x1b[1089:1057:99;2u\x1b[1089:1057:99;2:3u");
        assert_eq!(tap("\x1b[>8u", NONE, typing(KeyCode::KeyA, "a", "A")), "\x1b[97;65u");
        let shift = named(KeyCode::ShiftLeft, NamedKey::Shift);
        assert_eq!(tap("\x1b[>10u", NONE, shift), "\x1b[57441;2u\x1b[57441;1:3u");
    }

    #[test]
    fn kitty_gets_the_locks_with_every_key_that_it_reports() {
        let locks = Some(Modifiers::CAPS_LOCK | Modifiers::NUM_LOCK);
        let up = Stroke { locks, ..named(KeyCode::ArrowUp, NamedKey::ArrowUp) };
        assert_eq!(tap("", NONE, up.clone()), "\x1b[A");
        assert_eq!(tap("\x1b[>1u", NONE, up), "\x1b[1;193A");
        let slash = Stroke { locks, ..typing(KeyCode::Digit7, "7", "/") };
        assert_eq!(tap("\x1b[>1u", SHIFT, slash.clone()), "/");
        assert_eq!(tap("\x1b[>12u", SHIFT, slash), "\x1b[55:47;194u");
    }

    #[test]
    fn only_a_key_whose_press_was_sent_sends_its_release() {
        let [a, b] = [typing(KeyCode::KeyA, "a", "a"), typing(KeyCode::KeyB, "b", "b")];
        let strokes = [a.clone(), release(b), release(a.clone()), release(a)];
        assert_eq!(sent("\x1b[>10u", &strokes), "\x1b[97u\x1b[97;1:3u");
    }

    #[test]
    fn a_shortcut_has_one_name_in_every_script_and_no_text() {
        for copy in [typing(KeyCode::KeyC, "c", "C"), typing(KeyCode::KeyC, "с", "С")] {
            assert_eq!(Stroke { held: SHIFT, ..copy.clone() }.text(), copy.text.as_deref());
            let copy = Stroke { held: CONTROL | SHIFT, ..copy };
            assert_eq!((copy.key(), copy.text()), (Some(Key::Char('c')), None));
            assert_eq!(copy.modifiers(), Modifiers::CONTROL | Modifiers::SHIFT);
        }
    }
}
