//! The keys that are the window's own.

use vt520::{Clipboard, Key, Keypad, Mode, Motion, Scroll, Terminal};
use winit::keyboard::ModifiersState;

use crate::search::{Direction, Edit};

const NONE: ModifiersState = ModifiersState::empty();
const SHIFT: ModifiersState = ModifiersState::SHIFT;
const CONTROL: ModifiersState = ModifiersState::CONTROL;
const CONTROL_SHIFT: ModifiersState = CONTROL.union(SHIFT);

/// What a key asks of the window itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shortcut {
    Copy,
    Paste(Clipboard),
    Scroll(Scroll),
    /// Changes the size of the font by this many pixels.
    Zoom(i8),
    /// Moves the end of the selection.
    Extend(Motion),
    OpenSearch,
    EditSearch(Edit),
    CloseSearch,
}

/// The shortcuts that work whether or not the search bar is open.
pub fn general(key: Key, held: ModifiersState, terminal: &Terminal) -> Option<Shortcut> {
    let page = terminal.size().rows.saturating_sub(1).max(1);
    // With nothing to scroll, as in a full-screen program, the key is the program's.
    let has_history = terminal.lines() != terminal.viewport().lines();
    Some(match (held, key) {
        (CONTROL_SHIFT, Key::Char('c')) => Shortcut::Copy,
        (CONTROL_SHIFT, Key::Char('v')) => Shortcut::Paste(Clipboard::Standard),
        (SHIFT, Key::Insert) => Shortcut::Paste(Clipboard::Primary),
        (CONTROL_SHIFT, Key::Char('f')) => Shortcut::OpenSearch,
        (CONTROL_SHIFT, Key::Char('=' | '+') | Key::Keypad(Keypad::Add)) => Shortcut::Zoom(1),
        (CONTROL_SHIFT, Key::Backspace | Key::Keypad(Keypad::Subtract)) => Shortcut::Zoom(-1),
        _ if !has_history => return None,
        (CONTROL_SHIFT, Key::Up) => Shortcut::Scroll(Scroll::PreviousPrompt),
        (CONTROL_SHIFT, Key::Down) => Shortcut::Scroll(Scroll::NextPrompt),
        (SHIFT, Key::PageUp) => Shortcut::Scroll(Scroll::Up(page)),
        (SHIFT, Key::PageDown) => Shortcut::Scroll(Scroll::Down(page)),
        (SHIFT, Key::Home) => Shortcut::Scroll(Scroll::Top),
        (SHIFT, Key::End) => Shortcut::Scroll(Scroll::Bottom),
        _ => return None,
    })
}

/// The shortcuts while there is a selection. A full-screen program keeps these keys, since an
/// editor has its own use for them.
pub fn in_selection(key: Key, held: ModifiersState, terminal: &Terminal) -> Option<Shortcut> {
    Some(Shortcut::Extend(match (held, key) {
        _ if terminal.mode(Mode::AlternateScreen) => return None,
        (SHIFT, Key::Left) => Motion::Left,
        (SHIFT, Key::Right) => Motion::Right,
        (SHIFT, Key::Up) => Motion::Up,
        (SHIFT, Key::Down) => Motion::Down,
        (CONTROL_SHIFT, Key::Left) => Motion::WordLeft,
        (CONTROL_SHIFT, Key::Right) => Motion::WordRight,
        _ => return None,
    }))
}

/// The shortcuts of the search bar.
pub fn in_search(key: Key, held: ModifiersState) -> Option<Shortcut> {
    const ENTER: Key = Key::Keypad(Keypad::Enter);
    Some(Shortcut::EditSearch(match (held, key) {
        (_, Key::Escape) | (CONTROL, Key::Char('c')) => return Some(Shortcut::CloseSearch),
        (NONE, Key::Enter | ENTER | Key::Up) => Edit::Step(Direction::Older),
        (SHIFT, Key::Enter | ENTER) | (NONE, Key::Down) => Edit::Step(Direction::Newer),
        (NONE | SHIFT, Key::Backspace) => Edit::EraseCharacter,
        (CONTROL, Key::Backspace | Key::Char('w')) => Edit::EraseWord,
        (CONTROL, Key::Char('u')) => Edit::EraseAll,
        (CONTROL, Key::Char('r')) => Edit::ToggleRegex,
        _ => return None,
    }))
}
