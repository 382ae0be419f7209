//! The keys that are the window's own.

use vt520::{Clipboard, Key, Keypad, Mode, Modifiers, Motion, Scroll, Terminal};

use crate::search::Edit;

const NONE: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CONTROL: Modifiers = Modifiers::CONTROL;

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
pub fn general(key: Key, held: Modifiers, terminal: &Terminal) -> Option<Shortcut> {
    let is_both = held == CONTROL | SHIFT;
    let page = terminal.size().rows.saturating_sub(1).max(1);
    // With nothing to scroll, as in a full-screen program, the key is the program's.
    let has_history = terminal.lines() != terminal.viewport().lines();
    Some(match (held, key) {
        (_, Key::Char('c')) if is_both => Shortcut::Copy,
        (_, Key::Char('v')) if is_both => Shortcut::Paste(Clipboard::Standard),
        (SHIFT, Key::Insert) => Shortcut::Paste(Clipboard::Primary),
        (_, Key::Char('f')) if is_both => Shortcut::OpenSearch,
        (_, Key::Char('=' | '+') | Key::Keypad(Keypad::Add)) if is_both => Shortcut::Zoom(1),
        (_, Key::Backspace | Key::Keypad(Keypad::Subtract)) if is_both => Shortcut::Zoom(-1),
        _ if !has_history => return None,
        (_, Key::Up) if is_both => Shortcut::Scroll(Scroll::PreviousPrompt),
        (_, Key::Down) if is_both => Shortcut::Scroll(Scroll::NextPrompt),
        (SHIFT, Key::PageUp) => Shortcut::Scroll(Scroll::Up(page)),
        (SHIFT, Key::PageDown) => Shortcut::Scroll(Scroll::Down(page)),
        (SHIFT, Key::Home) => Shortcut::Scroll(Scroll::Top),
        (SHIFT, Key::End) => Shortcut::Scroll(Scroll::Bottom),
        _ => return None,
    })
}

/// The shortcuts while there is a selection. A full-screen program keeps these keys, since an
/// editor has its own use for them.
pub fn in_selection(key: Key, held: Modifiers, terminal: &Terminal) -> Option<Shortcut> {
    let is_both = held == CONTROL | SHIFT;
    Some(Shortcut::Extend(match (held, key) {
        _ if terminal.mode(Mode::AlternateScreen) => return None,
        (SHIFT, Key::Left) => Motion::Left,
        (SHIFT, Key::Right) => Motion::Right,
        (SHIFT, Key::Up) => Motion::Up,
        (SHIFT, Key::Down) => Motion::Down,
        (_, Key::Left) if is_both => Motion::WordLeft,
        (_, Key::Right) if is_both => Motion::WordRight,
        _ => return None,
    }))
}

/// The shortcuts of the search bar.
pub fn in_search(key: Key, held: Modifiers) -> Option<Shortcut> {
    const ENTER: Key = Key::Keypad(Keypad::Enter);
    Some(Shortcut::EditSearch(match (held, key) {
        (_, Key::Escape) | (CONTROL, Key::Char('c')) => return Some(Shortcut::CloseSearch),
        (NONE, Key::Enter | ENTER | Key::Up) => Edit::Older,
        (SHIFT, Key::Enter | ENTER) | (NONE, Key::Down) => Edit::Newer,
        (NONE | SHIFT, Key::Backspace) => Edit::EraseCharacter,
        (CONTROL, Key::Backspace | Key::Char('w')) => Edit::EraseWord,
        (CONTROL, Key::Char('u')) => Edit::EraseAll,
        (CONTROL, Key::Char('r')) => Edit::ToggleRegex,
        _ => return None,
    }))
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::*;

    fn after(output: &str) -> Terminal {
        let mut terminal = Terminal::new(Config::new(10, 3)).unwrap();
        terminal.feed(output.as_bytes());
        terminal
    }

    #[test]
    fn a_full_screen_program_keeps_the_keys_that_scroll_and_select() {
        let (shell, editor) = (after("\n\n\n"), after("\n\n\n\x1b[?1049h"));
        assert_eq!(general(Key::PageUp, SHIFT, &shell), Some(Shortcut::Scroll(Scroll::Up(2))));
        assert_eq!(general(Key::PageUp, SHIFT, &editor), None);
        assert_eq!(in_selection(Key::Left, SHIFT, &shell), Some(Shortcut::Extend(Motion::Left)));
        assert_eq!(in_selection(Key::Left, SHIFT, &editor), None);
    }
}
