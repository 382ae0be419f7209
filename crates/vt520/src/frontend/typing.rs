//! Typing, with what users expect of it besides the bytes.

use crate::input::{KeyAction, KeyEvent};
use crate::key::Key;
use crate::terminal::Terminal;
use crate::view::Scroll;

/// [Sends a key](Terminal::send_key), and says whether that sent anything. If it did, the viewport
/// returns to the live screen and the selection ends, but not for a release or a modifier key.
pub fn type_key(terminal: &mut Terminal, event: &KeyEvent) -> bool {
    let has_sent = terminal.send_key(event);
    if has_sent && event.action != KeyAction::Release && !matches!(event.key, Key::Modifier(_)) {
        follow_typing(terminal);
    }
    has_sent
}

/// Like [`type_key`], for [text that belongs to no key](Terminal::send_text).
pub fn type_text(terminal: &mut Terminal, text: &str) -> bool {
    let has_sent = terminal.send_text(text);
    if has_sent {
        follow_typing(terminal);
    }
    has_sent
}

/// [Pastes](Terminal::paste), and says whether that sent anything. If it did, the viewport returns
/// to the live screen. The selection stays, since it may be what is pasted.
pub fn paste(terminal: &mut Terminal, text: &str) -> bool {
    let has_sent = terminal.paste(text);
    if has_sent {
        terminal.scroll(Scroll::Bottom);
    }
    has_sent
}

fn follow_typing(terminal: &mut Terminal) {
    terminal.scroll(Scroll::Bottom);
    terminal.clear_selection();
}
