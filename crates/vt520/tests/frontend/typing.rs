//! What typing does besides sending, and fitting the screen to a window.

use vt520::frontend::{fit, paste, screen_size, type_key, type_text};
use vt520::{
    Key, KeyAction, KeyEvent, ModifierKey, Modifiers, Point, Scroll, SelectionKind, Size, Terminal,
};

use crate::fed;

/// Whether the viewport is still scrolled back, and whether the selection is still there.
fn after(output: &str, act: impl Fn(&mut Terminal) -> bool) -> (bool, bool) {
    let mut term = fed(9, 1, &format!("old\r\n{output}"));
    term.scroll(Scroll::Top);
    term.select(SelectionKind::Word, Point::default());
    assert_eq!(act(&mut term), !term.take_replies().is_empty());
    (term.viewport().offset() > 0, term.selection().is_some())
}

#[test]
fn only_what_types_returns_to_the_live_screen() {
    let letter = KeyEvent::new(Key::Char('a'), Modifiers::NONE);
    assert_eq!(after("", |term| type_key(term, &letter)), (false, false));
    assert_eq!(after("", |term| type_text(term, "é")), (false, false));
    assert_eq!(after("", |term| paste(term, "a")), (false, true));
    // KAM locks the keyboard.
    assert_eq!(after("\x1b[2h", |term| type_key(term, &letter)), (true, true));
    let shift = KeyEvent::new(Key::Modifier(ModifierKey::LeftShift), Modifiers::SHIFT);
    for event in [shift, letter.action(KeyAction::Release)] {
        assert_eq!(after("\x1b[>10u", |term| type_key(term, &event)), (true, true));
    }
}

#[test]
fn the_status_line_takes_a_row_and_any_room_gives_a_size() {
    let mut term = fed(80, 24, "\x1b[2$~");
    assert!(!fit(&mut term, Size::new(80, 25)));
    assert!(fit(&mut term, Size::new(0, 0)));
    assert_eq!(term.size(), Size::new(1, 1));
    assert_eq!(screen_size(&term, Size::new(usize::MAX, usize::MAX)), Size::MAX);
}
