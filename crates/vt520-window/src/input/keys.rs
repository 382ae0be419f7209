//! The keyboard: a key is one of the window's shortcuts, or the search bar's, or the terminal's.

use std::collections::HashSet;

use vt520::{Key, KeyAction, KeyEvent, Keypad, ModifierKey, Modifiers, Scroll, Terminal};
use winit::event::ElementState;
use winit::keyboard::{self, KeyCode, KeyLocation, ModifiersState, PhysicalKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use super::key_names;
use super::shortcuts::{self, Shortcut};
use crate::search::Edit;

/// What winit says of a key. Its own event cannot be made in a test.
#[derive(Clone)]
pub struct Stroke {
    place: PhysicalKey,
    location: KeyLocation,
    /// The key in the user's layout, under Shift, AltGr and the locks.
    logical: keyboard::Key,
    /// The same under none of them.
    bare: keyboard::Key,
    /// What it types, after any dead key.
    text: Option<String>,
    action: KeyAction,
    /// The locks that are on, if the window system tells.
    locks: Option<Modifiers>,
}

impl Stroke {
    pub fn new(event: winit::event::KeyEvent, locks: Option<Modifiers>) -> Self {
        Self {
            place: event.physical_key,
            location: event.location,
            bare: event.key_without_modifiers(),
            text: event.text.as_deref().map(String::from),
            logical: event.logical_key,
            action: match event.state {
                ElementState::Released => KeyAction::Release,
                ElementState::Pressed if event.repeat => KeyAction::Repeat,
                ElementState::Pressed => KeyAction::Press,
            },
            locks,
        }
    }

    fn key(&self) -> Option<Key> {
        let keypad =
            key_names::keypad(&self.logical).filter(|_| self.location == KeyLocation::Numpad);
        match (keypad, &self.logical, &self.bare) {
            (Some(key), ..) => Some(Key::Keypad(key)),
            // A dead key types nothing until the next one comes.
            (_, keyboard::Key::Dead(_), _) => None,
            _ if self.place == KeyCode::Numpad5 => Some(Key::Keypad(Keypad::Begin)),
            // Some layouts, such as Neo, have cursor keys on a higher level of the letters.
            (_, _, &keyboard::Key::Named(name)) | (_, &keyboard::Key::Named(name), _) => {
                key_names::named(name, self.location)
            }
            (_, logical, bare) => {
                key_names::character(bare).or(key_names::character(logical)).map(Key::Char)
            }
        }
    }

    /// The key as a shortcut names it. One of another script counts as the US key in its place.
    fn latin_key(&self) -> Option<Key> {
        match self.key()? {
            Key::Char(own) if !own.is_ascii() => self.us_character().map(Key::Char),
            key => Some(key),
        }
    }

    fn us_character(&self) -> Option<char> {
        let PhysicalKey::Code(code) = self.place else { return None };
        key_names::us_character(code)
    }

    /// The locks that show in what a key types, for a window system that does not tell them.
    fn guess_locks(&self, key: Key, shift: bool) -> Modifiers {
        match (key, key_names::character(&self.logical)) {
            (Key::Keypad(Keypad::Digit(_) | Keypad::Decimal), _) if !shift => Modifiers::NUM_LOCK,
            (Key::Char(own), Some(typed)) if own.is_lowercase() => {
                let is_locked = if shift {
                    typed == own
                } else {
                    typed != own && typed.to_lowercase().eq([own])
                };
                if is_locked { Modifiers::CAPS_LOCK } else { Modifiers::NONE }
            }
            _ => Modifiers::NONE,
        }
    }
}

#[derive(Default)]
pub struct Keyboard {
    pub held: ModifiersState,
    /// The keys whose press the terminal got. It gets no other key's release.
    down: HashSet<PhysicalKey>,
    /// The user is moving the end of a selection, which is empty as that end passes the other.
    is_extending: bool,
}

impl Keyboard {
    pub fn modifiers(&self) -> Modifiers {
        modifiers(self.held)
    }

    /// Sends a key to the terminal, unless it is a shortcut.
    pub fn strike(&mut self, stroke: &Stroke, terminal: &mut Terminal) -> Option<Shortcut> {
        let is_release = stroke.action == KeyAction::Release;
        if is_release && !self.down.remove(&stroke.place) {
            return None;
        }
        let Some(key) = stroke.key() else {
            if let Some(text) = stroke.text.as_deref().filter(|_| !is_release) {
                Self::type_text(text, terminal);
            }
            return None;
        };
        if !is_release {
            if let Some(shortcut) = self.shortcut(stroke, terminal) {
                self.is_extending |= matches!(shortcut, Shortcut::Extend(_));
                return Some(shortcut);
            }
            self.down.insert(stroke.place);
        }
        let is_typing = !is_release && !matches!(key, Key::Modifier(_));
        self.is_extending &= !is_typing;
        if terminal.send_key(&self.event(key, stroke)) && is_typing {
            follow_typing(terminal);
        }
        None
    }

    /// Says what a key does while the search bar is open. The terminal gets only the releases of
    /// keys that were down before, which its program would otherwise take to be stuck.
    pub fn strike_bar(&mut self, stroke: &Stroke, terminal: &mut Terminal) -> Option<Shortcut> {
        if stroke.action == KeyAction::Release {
            return self.strike(stroke, terminal);
        }
        let shortcut = stroke.latin_key().and_then(|key| {
            shortcuts::general(key, self.held, terminal).or(shortcuts::in_search(key, self.held))
        });
        let is_plain = (self.held - ModifiersState::SHIFT).is_empty();
        let text = stroke.text.clone().filter(|text| is_plain && !text.contains(char::is_control));
        shortcut.or(text.map(|text| Shortcut::EditSearch(Edit::Type(text))))
    }

    /// The mouse has taken the selection over.
    pub fn note_click(&mut self) {
        self.is_extending = false;
    }

    /// Sends the text of an input method.
    pub fn type_text(text: &str, terminal: &mut Terminal) {
        if terminal.send_text(text) {
            follow_typing(terminal);
        }
    }

    fn event(&self, key: Key, stroke: &Stroke) -> KeyEvent {
        // winit reports a modifier key before its effect, and the kitty protocol wants it after.
        let mut held = self.held;
        held.set(state_of(key), stroke.action != KeyAction::Release);
        let locks = stroke.locks.unwrap_or_else(|| stroke.guess_locks(key, held.shift_key()));
        let mut event = KeyEvent::new(key, modifiers(held) | locks).action(stroke.action);
        // A release has no text, but should name the same shifted key as its press did.
        let typed = key_names::character(&stroke.logical);
        if let Some(text) = stroke.text.clone().or(typed.map(String::from)) {
            event = event.text(&text);
        }
        // Under Caps Lock the terminal cannot trust the text to be the shifted key, and would fall
        // back on the US layout. But the lock changes only letters.
        if held.shift_key()
            && locks.contains(Modifiers::CAPS_LOCK)
            && let Some(symbol) = typed.filter(|typed| !typed.is_alphabetic())
        {
            event = event.shifted(symbol);
        }
        match stroke.us_character() {
            Some(character) => event.base_layout(character),
            None => event,
        }
    }

    fn shortcut(&self, stroke: &Stroke, terminal: &Terminal) -> Option<Shortcut> {
        let key = stroke.latin_key()?;
        let has_selection = self.is_extending || terminal.selection().is_some();
        let extension = shortcuts::in_selection(key, self.held, terminal).filter(|_| has_selection);
        extension.or(shortcuts::general(key, self.held, terminal))
    }
}

fn follow_typing(terminal: &mut Terminal) {
    terminal.scroll(Scroll::Bottom);
    terminal.clear_selection();
}

fn modifiers(held: ModifiersState) -> Modifiers {
    let all = [
        (held.shift_key(), Modifiers::SHIFT),
        (held.alt_key(), Modifiers::ALT),
        (held.control_key(), Modifiers::CONTROL),
        (held.super_key(), Modifiers::SUPER),
    ];
    all.into_iter().filter(|&(is_held, _)| is_held).fold(Modifiers::NONE, |all, (_, one)| all | one)
}

/// The modifier that a key itself is.
fn state_of(key: Key) -> ModifiersState {
    use ModifierKey::*;
    match key {
        Key::Modifier(LeftShift | RightShift) => ModifiersState::SHIFT,
        Key::Modifier(LeftControl | RightControl) => ModifiersState::CONTROL,
        Key::Modifier(LeftAlt | RightAlt) => ModifiersState::ALT,
        Key::Modifier(LeftSuper | RightSuper) => ModifiersState::SUPER,
        _ => ModifiersState::empty(),
    }
}

#[cfg(test)]
mod tests {
    use vt520::{Config, Motion, Point, SelectionKind};
    use winit::keyboard::NamedKey;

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
            locks: None,
        }
    }

    fn named(place: KeyCode, name: NamedKey) -> Stroke {
        Stroke { logical: name.into(), bare: name.into(), text: None, ..typing(place, "", "") }
    }

    /// Presses and releases a key after the host's `output`. Gives the shortcut and what was sent.
    fn tap(output: &str, held: ModifiersState, press: Stroke) -> (Option<Shortcut>, String) {
        let mut terminal = Terminal::new(Config::new(10, 3)).unwrap();
        terminal.feed(output.as_bytes());
        let mut keyboard = Keyboard { held, ..Keyboard::default() };
        let shortcut = keyboard.strike(&press, &mut terminal);
        keyboard.strike(&Stroke { action: KeyAction::Release, text: None, ..press }, &mut terminal);
        (shortcut, String::from_utf8(terminal.take_replies()).unwrap())
    }

    #[test]
    fn a_letter_may_be_a_cursor_key_on_a_higher_level() {
        let left = Stroke {
            logical: NamedKey::ArrowLeft.into(),
            text: None,
            ..typing(KeyCode::KeyS, "i", "")
        };
        assert_eq!(tap("", NONE, left).1, "\x1b[D");
    }

    #[test]
    fn keys_type_what_the_layout_says() {
        assert_eq!(tap("", SHIFT, typing(KeyCode::Digit7, "7", "/")).1, "/");
        assert_eq!(tap("", NONE, typing(KeyCode::KeyQ, "q", "@")).1, "@");
        assert_eq!(tap("", CONTROL, typing(KeyCode::KeyC, "с", "с")).1, "\x03");
        assert_eq!(tap("", SHIFT, named(KeyCode::F5, NamedKey::F5)).1, "\x1b[15;2~");
    }

    #[test]
    fn a_dead_key_waits_for_its_letter() {
        let accent = keyboard::Key::Dead(Some('^'));
        let dead = Stroke { logical: accent, text: None, ..typing(KeyCode::Backquote, "^", "") };
        assert_eq!(tap("", NONE, dead).1, "");
        let letter = Stroke { text: Some("ê".into()), ..typing(KeyCode::KeyE, "e", "e") };
        assert_eq!(tap("", NONE, letter).1, "ê");
    }

    #[test]
    fn the_keypad_is_told_from_the_main_keys() {
        let enter = named(KeyCode::NumpadEnter, NamedKey::Enter);
        assert_eq!(tap("\x1b=", NONE, enter.clone()).1, "\r");
        assert_eq!(
            tap("\x1b=", NONE, Stroke { location: KeyLocation::Numpad, ..enter }).1,
            "\x1bOM"
        );
    }

    #[test]
    fn kitty_gets_releases_alternates_and_locks() {
        let russian = typing(KeyCode::KeyC, "с", "С");
        assert_eq!(
            tap("\x1b[>15u", SHIFT, russian).1,
            "\x1b[1089:1057:99;2u\x1b[1089:1057:99;2:3u"
        );
        assert_eq!(tap("\x1b[>8u", NONE, typing(KeyCode::KeyA, "a", "A")).1, "\x1b[97;65u");
        let shift = named(KeyCode::ShiftLeft, NamedKey::Shift);
        assert_eq!(tap("\x1b[>10u", NONE, shift).1, "\x1b[57441;2u\x1b[57441;1:3u");
    }

    #[test]
    fn kitty_gets_the_locks_with_every_key_that_it_reports() {
        let locks = Some(Modifiers::CAPS_LOCK | Modifiers::NUM_LOCK);
        let up = Stroke { locks, ..named(KeyCode::ArrowUp, NamedKey::ArrowUp) };
        assert_eq!(tap("", NONE, up.clone()).1, "\x1b[A");
        assert_eq!(tap("\x1b[>1u", NONE, up).1, "\x1b[1;193A");
        let slash = Stroke { locks, ..typing(KeyCode::Digit7, "7", "/") };
        assert_eq!(tap("\x1b[>1u", SHIFT, slash.clone()).1, "/");
        assert_eq!(tap("\x1b[>12u", SHIFT, slash).1, "\x1b[55:47;194u");
    }

    #[test]
    fn a_shortcut_sends_neither_press_nor_release() {
        for copy in [typing(KeyCode::KeyC, "c", "C"), typing(KeyCode::KeyC, "с", "С")] {
            assert_eq!(tap("\x1b[>15u", CONTROL | SHIFT, copy), (Some(Shortcut::Copy), "".into()));
        }
    }

    #[test]
    fn shift_and_an_arrow_are_the_programs_unless_there_is_a_selection_on_the_main_screen() {
        let left = named(KeyCode::ArrowLeft, NamedKey::ArrowLeft);
        assert_eq!(tap("a", SHIFT, left.clone()), (None, "\x1b[1;2D".into()));
        let extend = Some(Shortcut::Extend(Motion::Left));
        for (output, expected) in [("a", extend), ("\x1b[?1049ha", None)] {
            let mut terminal = Terminal::new(Config::new(10, 3)).unwrap();
            terminal.feed(output.as_bytes());
            terminal.select(SelectionKind::Character, Point::default());
            let mut keyboard = Keyboard { held: SHIFT, ..Keyboard::default() };
            assert_eq!(keyboard.strike(&left, &mut terminal), expected);
            terminal.move_selection(Motion::Left);
            assert_eq!(keyboard.strike(&left, &mut terminal), expected);
            keyboard.note_click();
            terminal.clear_selection();
            assert_eq!(keyboard.strike(&left, &mut terminal), None);
        }
    }

    #[test]
    fn the_search_bar_lets_only_the_release_of_an_earlier_key_through() {
        let mut terminal = Terminal::new(Config::new(10, 3)).unwrap();
        terminal.feed(b"\x1b[>10u");
        let (mut keyboard, earlier) = (Keyboard::default(), typing(KeyCode::KeyA, "a", "a"));
        keyboard.strike(&earlier, &mut terminal);
        let presses = [typing(KeyCode::KeyB, "b", "b"), named(KeyCode::F5, NamedKey::F5)];
        let shortcuts = presses.each_ref().map(|press| keyboard.strike_bar(press, &mut terminal));
        assert_eq!(shortcuts, [Some(Shortcut::EditSearch(Edit::Type("b".into()))), None]);
        for press in presses.into_iter().chain([earlier]) {
            keyboard.strike_bar(&Stroke { action: KeyAction::Release, ..press }, &mut terminal);
        }
        assert_eq!(terminal.take_replies(), b"\x1b[97u\x1b[97;1:3u");
    }

    #[test]
    fn scrolling_keys_are_the_programs_when_there_is_no_history() {
        let key = || named(KeyCode::PageUp, NamedKey::PageUp);
        assert_eq!(tap("\n\n\n", SHIFT, key()), (Some(Shortcut::Scroll(Scroll::Up(2))), "".into()));
        assert_eq!(tap("\n\n\n\x1b[?1049h", SHIFT, key()), (None, "\x1b[5;2~".into()));
    }
}
