//! From crossterm's events to calls on the terminal, which does all the encoding.

use std::time::Duration;

use crossterm::event::{self, Event, MouseEventKind};
use ratatui_core::layout::Rect;
use vt520::frontend::{Gesture, Mouse, paste, type_key};
use vt520::{MouseAction, MouseButton, MouseEvent, Position, Terminal};

use crate::keys::{key_event, modifiers};

/// Tells a terminal that is drawn in `area` what the user did, at the time `now` as
/// [`vt520::frontend`] counts it. What that sends to the program is then among the replies.
///
/// Outside `area` the mouse only goes on with a drag that began inside. So give its events to every
/// pane, and all others to the pane that has the focus. For a drag past the edge to scroll, also
/// call [`Mouse::tick`].
pub fn send_event(
    terminal: &mut Terminal,
    mouse: &mut Mouse,
    event: &Event,
    area: Rect,
    now: Duration,
) -> Option<Gesture> {
    match event {
        Event::Key(key) => _ = type_key(terminal, &key_event(key)?),
        Event::Paste(text) => _ = paste(terminal, text),
        Event::FocusGained => terminal.send_focus(true),
        Event::FocusLost => terminal.send_focus(false),
        Event::Mouse(event) => return send_mouse(terminal, mouse, event, area, now),
        Event::Resize(..) => {}
    }
    None
}

fn send_mouse(
    terminal: &mut Terminal,
    mouse: &mut Mouse,
    event: &event::MouseEvent,
    area: Rect,
    now: Duration,
) -> Option<Gesture> {
    let (held, from) =
        (modifiers(event.modifiers), |at: u16, edge: u16| i32::from(at) - i32::from(edge));
    mouse.move_to_cell(terminal, from(event.column, area.x), from(event.row, area.y), held);
    match action(event.kind) {
        MouseAction::Release(button) => mouse.release(terminal, button, held),
        MouseAction::Press(button) if area.contains((event.column, event.row).into()) => {
            mouse.press(terminal, button, held, now)
        }
        _ => None,
    }
}

/// A mouse event of crossterm for [`Terminal::send_mouse`], for a program that has gestures of its
/// own. A place outside `area` counts as the nearest inside.
pub fn mouse_event(event: &event::MouseEvent, area: Rect) -> MouseEvent {
    let (col, row) = (event.column.saturating_sub(area.x), event.row.saturating_sub(area.y));
    let cell = Position { row: row.into(), col: col.into() };
    MouseEvent::at_cell(action(event.kind), cell, modifiers(event.modifiers))
}

fn action(kind: MouseEventKind) -> MouseAction {
    MouseAction::Press(match kind {
        MouseEventKind::Drag(_) | MouseEventKind::Moved => return MouseAction::Move,
        MouseEventKind::Up(which) => return MouseAction::Release(button(which)),
        MouseEventKind::Down(which) => button(which),
        MouseEventKind::ScrollUp => MouseButton::WheelUp,
        MouseEventKind::ScrollDown => MouseButton::WheelDown,
        MouseEventKind::ScrollLeft => MouseButton::WheelLeft,
        MouseEventKind::ScrollRight => MouseButton::WheelRight,
    })
}

fn button(button: event::MouseButton) -> MouseButton {
    match button {
        event::MouseButton::Left => MouseButton::Left,
        event::MouseButton::Middle => MouseButton::Middle,
        event::MouseButton::Right => MouseButton::Right,
    }
}
