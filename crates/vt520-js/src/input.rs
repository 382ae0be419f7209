//! The user's side: keys, text, the mouse and the focus.

use alloc::format;
use alloc::string::String;

use vt520::{Key, KeyAction, KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent, Terminal};

use crate::names::{self, Named};
use crate::{Answer, take};

/// The modifiers in the order in which their flags come, with the names that the core parses.
const MODIFIERS: [(Modifiers, &str); 8] = [
    (Modifiers::SHIFT, "shift+"),
    (Modifiers::ALT, "alt+"),
    (Modifiers::CONTROL, "ctrl+"),
    (Modifiers::SUPER, "super+"),
    (Modifiers::HYPER, "hyper+"),
    (Modifiers::META, "meta+"),
    (Modifiers::CAPS_LOCK, "capslock+"),
    (Modifiers::NUM_LOCK, "numlock+"),
];

fn take_modifiers() -> Modifiers {
    MODIFIERS
        .iter()
        .fold(Modifiers::NONE, |all, &(one, _)| if take::flag() { all | one } else { all })
}

fn only_character(text: &str) -> Option<char> {
    text.chars().next().filter(|first| first.len_utf8() == text.len())
}

fn take_character() -> Answer<char> {
    let text = take::text();
    Ok(only_character(&text).ok_or_else(|| format!("'{text}' is not one character"))?)
}

fn press(name: &str, modifiers: Modifiers) -> Answer<KeyEvent> {
    if let Some(key) = only_character(name).map(Key::Char).or_else(|| Key::named(name).ok()) {
        return Ok(KeyEvent::new(key, modifiers));
    }
    // The core parses the name of a key only together with those of its modifiers.
    let held = MODIFIERS.iter().filter(|&&(one, _)| modifiers.contains(one));
    let whole: String = held.map(|&(_, prefix)| prefix).chain([name]).collect();
    whole.parse().map_err(|_| names::unknown("key", name))
}

pub fn send_named_key(term: &mut Terminal) -> Answer<bool> {
    Ok(term.send_key(&press(&take::text(), Modifiers::NONE)?))
}

pub fn send_key(term: &mut Terminal) -> Answer<bool> {
    let mut event = press(&take::text(), take_modifiers())?.action(KeyAction::take()?);
    if take::is_present() {
        event = event.text(&take::text());
    }
    if take::is_present() {
        event = event.shifted(take_character()?);
    }
    if take::is_present() {
        event = event.base_layout(take_character()?);
    }
    Ok(term.send_key(&event))
}

pub fn send_text(term: &mut Terminal) -> bool {
    term.send_text(&take::text())
}

pub fn paste(term: &mut Terminal) -> bool {
    term.paste(&take::text())
}

pub fn send_mouse(term: &mut Terminal) -> Answer<bool> {
    let modifiers = take_modifiers();
    let action = match take::text().as_str() {
        "press" => MouseAction::Press(MouseButton::take()?),
        "release" => MouseAction::Release(MouseButton::take()?),
        "move" => MouseAction::Move,
        other => return Err(names::unknown("mouse action", other)),
    };
    let is_in_pixels = take::flag();
    Ok(term.send_mouse(if is_in_pixels {
        MouseEvent::at_pixel(action, take::number() as u32, take::number() as u32, modifiers)
    } else {
        MouseEvent::at_cell(action, take::position(), modifiers)
    }))
}

pub fn send_focus(term: &mut Terminal) {
    term.send_focus(take::flag());
}

pub fn wants_mouse(term: &mut Terminal) -> bool {
    term.wants_mouse()
}

pub fn click_at_prompt(term: &mut Terminal) -> bool {
    term.click_at_prompt(take::point())
}
