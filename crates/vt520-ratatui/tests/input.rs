//! crossterm's events, against the encodings of xterm and of kitty's keyboard protocol.

use std::time::Duration;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyEventState, KeyModifiers, ModifierKeyCode,
    MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Rect;
use vt520::frontend::{Gesture, Mouse};
use vt520::{Config, Terminal};
use vt520_ratatui::send_event;

const NONE: KeyModifiers = KeyModifiers::NONE;
const DOWN: MouseEventKind = MouseEventKind::Down(MouseButton::Left);
const DRAG: MouseEventKind = MouseEventKind::Drag(MouseButton::Left);
const UP: MouseEventKind = MouseEventKind::Up(MouseButton::Left);

/// Gives the events to a pane of 9 by 2 whose corner is at 5, 5. Returns the gestures, and what the
/// program is sent.
fn play(output: &str, events: &[Event]) -> (Vec<Gesture>, String) {
    let (mut term, mut mouse) = (Terminal::new(Config::new(9, 2)).unwrap(), Mouse::default());
    term.feed(output.as_bytes());
    let send =
        |event| send_event(&mut term, &mut mouse, event, Rect::new(5, 5, 9, 2), Duration::ZERO);
    let gestures = events.iter().filter_map(send).collect();
    (gestures, String::from_utf8(term.take_replies()).unwrap())
}

fn mouse(kind: MouseEventKind, column: u16, row: u16) -> Event {
    Event::Mouse(MouseEvent { kind, column, row, modifiers: NONE })
}

#[test]
fn a_release_types_nothing_and_is_reported_only_on_request() {
    let events = [KeyEventKind::Press, KeyEventKind::Repeat, KeyEventKind::Release]
        .map(|kind| Event::Key(KeyEvent::new_with_kind(KeyCode::Char('a'), NONE, kind)));
    assert_eq!(play("", &events).1, "aa");
    assert_eq!(play("\x1b[>10u", &events).1, "\x1b[97u\x1b[97;1:2u\x1b[97;1:3u");
}

#[test]
fn keys_keep_their_modifiers_locks_and_places() {
    let (plain, shift) = (KeyEventState::NONE, KeyModifiers::SHIFT);
    for (output, code, held, state, sent) in [
        ("", KeyCode::Char('A'), shift, plain, "A"),
        ("", KeyCode::Char('/'), shift, plain, "/"),
        ("", KeyCode::Char('5'), KeyModifiers::CONTROL, plain, "\x1d"),
        ("", KeyCode::BackTab, NONE, plain, "\x1b[Z"),
        ("\x1b=", KeyCode::Enter, NONE, plain, "\r"),
        ("\x1b=", KeyCode::Enter, NONE, KeyEventState::KEYPAD, "\x1bOM"),
        ("\x1b[>1u", KeyCode::Char('a'), KeyModifiers::SUPER, plain, "\x1b[97;9u"),
        ("\x1b[>1u", KeyCode::Up, NONE, KeyEventState::CAPS_LOCK, "\x1b[1;65A"),
        ("\x1b[>8u", KeyCode::Modifier(ModifierKeyCode::LeftShift), shift, plain, "\x1b[57441;2u"),
    ] {
        let key = KeyEvent::new_with_kind_and_state(code, held, KeyEventKind::Press, state);
        assert_eq!(play(output, &[Event::Key(key)]).1, sent, "{key:?}");
    }
}

#[test]
fn the_focus_and_pastes_are_passed_on() {
    let events = [Event::FocusLost, Event::FocusGained, Event::Paste("é\n".into())];
    assert_eq!(play("", &events).1, "é\r");
    assert_eq!(play("\x1b[?1004;2004h", &events).1, "\x1b[O\x1b[I\x1b[200~é\r\x1b[201~");
}

#[test]
fn a_drag_selects_or_is_reported_and_may_end_outside() {
    let events = [mouse(DOWN, 7, 5), mouse(DRAG, 0, 5), mouse(UP, 0, 5)];
    assert_eq!(play("one two", &events), (vec![Gesture::Selected("one".into())], "".into()));
    let reports = "\x1b[<0;3;1M\x1b[<32;1;1M\x1b[<0;1;1m";
    assert_eq!(play("\x1b[?1002;1006h", &events), (vec![], reports.into()));
}

#[test]
fn what_starts_outside_the_pane_is_not_its_own() {
    let wheel = mouse(MouseEventKind::ScrollUp, 14, 5);
    let events = [wheel, mouse(DOWN, 4, 5), mouse(DRAG, 7, 5), mouse(UP, 7, 5)];
    for output in ["one two", "\x1b[?1002;1006h"] {
        assert_eq!(play(output, &events), (vec![], "".into()));
    }
}

#[test]
fn a_mouse_event_can_be_sent_without_any_gesture() {
    let mut term = Terminal::new(Config::new(9, 2)).unwrap();
    term.feed(b"\x1b[?1002;1006h");
    for (kind, column, row) in [(DOWN, 7, 5), (DRAG, 99, 99), (UP, 0, 6)] {
        let event = MouseEvent { kind, column, row, modifiers: NONE };
        term.send_mouse(vt520_ratatui::mouse_event(&event, Rect::new(5, 5, 9, 2)));
    }
    assert_eq!(term.take_replies(), b"\x1b[<0;3;1M\x1b[<32;9;2M\x1b[<0;1;2m");
}
