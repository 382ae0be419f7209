//! From crossterm's events to a terminal's keys, pastes and mouse.

use crossterm::event::{self, Event, KeyCode, KeyModifiers, MouseEventKind};
use ratatui::layout::Rect;
use vt520::{
    Key, KeyEvent, Modifiers, MouseAction, MouseButton, MouseEvent, Position, Scroll, Terminal,
};

const ROWS_PER_NOTCH: usize = 3;

/// Tells `term`, which is drawn in `inner`, what the user did. What that sends to the program is
/// then in [`Terminal::take_replies`].
pub fn send_input(term: &mut Terminal, event: &Event, inner: Rect) {
    let typed = match event {
        Event::Key(event) => key(event).is_some_and(|key| term.send_key(&key)),
        Event::Paste(text) => term.paste(text),
        Event::Mouse(event) => return send_mouse(term, event, inner),
        _ => false,
    };
    if typed {
        term.scroll(Scroll::Bottom);
    }
}

fn key(event: &event::KeyEvent) -> Option<KeyEvent> {
    let modifiers = modifiers(event.modifiers);
    let key = match event.code {
        // crossterm names the controls 1C to 1F after the digits that can also type them.
        KeyCode::Char(digit @ '4'..='7') if modifiers.contains(Modifiers::CONTROL) => {
            Key::Char(['\\', ']', '^', '_'][digit as usize - '4' as usize])
        }
        KeyCode::Char(character) => Key::Char(character),
        KeyCode::Enter => Key::Enter,
        // BackTab comes with Shift.
        KeyCode::Tab | KeyCode::BackTab => Key::Tab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Esc => Key::Escape,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::Insert => Key::Insert,
        KeyCode::Delete => Key::Delete,
        KeyCode::F(number) => Key::F(number),
        _ => return None,
    };
    Some(KeyEvent::new(key, modifiers))
}

/// Gives the mouse to the program if that wants it. Otherwise the wheel scrolls the history.
fn send_mouse(term: &mut Terminal, event: &event::MouseEvent, inner: Rect) {
    let action = match event.kind {
        MouseEventKind::Down(which) => MouseAction::Press(button(which)),
        MouseEventKind::Up(which) => MouseAction::Release(button(which)),
        MouseEventKind::Drag(_) | MouseEventKind::Moved => MouseAction::Move,
        MouseEventKind::ScrollUp => MouseAction::Press(MouseButton::WheelUp),
        MouseEventKind::ScrollDown => MouseAction::Press(MouseButton::WheelDown),
        MouseEventKind::ScrollLeft => MouseAction::Press(MouseButton::WheelLeft),
        MouseEventKind::ScrollRight => MouseAction::Press(MouseButton::WheelRight),
    };
    // The border counts as the nearest cell, so that a drag can end on it.
    let cell = Position {
        row: event.row.saturating_sub(inner.y).into(),
        col: event.column.saturating_sub(inner.x).into(),
    };
    if !term.send_mouse(MouseEvent::at_cell(action, cell, modifiers(event.modifiers))) {
        match event.kind {
            MouseEventKind::ScrollUp => term.scroll(Scroll::Up(ROWS_PER_NOTCH)),
            MouseEventKind::ScrollDown => term.scroll(Scroll::Down(ROWS_PER_NOTCH)),
            _ => {}
        }
    }
}

fn button(button: event::MouseButton) -> MouseButton {
    match button {
        event::MouseButton::Left => MouseButton::Left,
        event::MouseButton::Middle => MouseButton::Middle,
        event::MouseButton::Right => MouseButton::Right,
    }
}

fn modifiers(held: KeyModifiers) -> Modifiers {
    let pairs = [
        (KeyModifiers::SHIFT, Modifiers::SHIFT),
        (KeyModifiers::ALT, Modifiers::ALT),
        (KeyModifiers::CONTROL, Modifiers::CONTROL),
    ];
    let held = pairs.into_iter().filter(|&(theirs, _)| held.contains(theirs));
    held.fold(Modifiers::NONE, |all, (_, ours)| all | ours)
}
