//! The mouse's gestures. The reports are as xterm's manual of control sequences gives them.

use std::time::Duration;

use vt520::MouseButton::{self, Left, Middle, Right, WheelUp};
use vt520::frontend::{Gesture, Mouse, is_safe_link};
use vt520::{Modifiers, Terminal};

use crate::{fed, ms};

struct Desk {
    mouse: Mouse,
    term: Terminal,
    held: Modifiers,
    now: Duration,
    /// Places across are columns, and not pixels.
    by_cells: bool,
}

impl Desk {
    /// A screen of three rows below one row of history. A cell is 10 by 16 pixels.
    fn new(output: &str, held: Modifiers) -> Self {
        let term = fed(20, 3, &format!("old\r\none two\r\nthree four\r\nfive{output}"));
        Self { mouse: Mouse::default(), term, held, now: ms(0), by_cells: false }
    }

    fn plain() -> Self {
        Self::new("", Modifiers::NONE)
    }

    fn by_cells(output: &str) -> Self {
        Self { by_cells: true, ..Self::new(output, Modifiers::NONE) }
    }

    /// Goes to a row, and so far from the left.
    fn go(&mut self, (row, x): (i32, i32)) {
        match self.by_cells {
            true => self.mouse.move_to_cell(&mut self.term, x, row, self.held),
            false => self.mouse.move_to(&mut self.term, x.into(), (row * 16 + 8).into(), self.held),
        }
    }

    fn press(&mut self, button: MouseButton) -> Option<Gesture> {
        self.mouse.press(&mut self.term, button, self.held, self.now)
    }

    fn release(&mut self, button: MouseButton) -> Option<Gesture> {
        self.mouse.release(&mut self.term, button, self.held)
    }

    fn drag(&mut self, from: (i32, i32), to: (i32, i32)) -> Option<Gesture> {
        self.go(from);
        self.press(Left);
        self.go(to);
        self.mouse.tick(&mut self.term, self.now);
        self.release(Left)
    }
}

fn selected(text: &str) -> Option<Gesture> {
    Some(Gesture::Selected(text.into()))
}

#[test]
fn another_button_does_not_end_a_drag() {
    let mut desk = Desk::plain();
    desk.go((0, 0));
    desk.press(Left);
    desk.go((0, 30));
    desk.press(Middle);
    assert_eq!(desk.release(Middle), None);
    desk.go((0, 70));
    assert_eq!(desk.release(Left), selected("one two"));
}

#[test]
fn quick_clicks_select_nothing_then_a_word_then_a_line() {
    for (mut desk, at) in [(Desk::plain(), (0, 55)), (Desk::by_cells(""), (0, 5))] {
        let gestures = [(); 3].map(|()| desk.drag(at, at));
        assert_eq!(gestures, [None, selected("two"), selected("one two")]);
        for _ in 0..2 {
            desk.now += ms(401);
            assert_eq!((desk.drag(at, at), desk.term.selection()), (None, None));
        }
    }
}

#[test]
fn a_drag_selects_characters_or_with_alt_a_block() {
    assert_eq!(Desk::plain().drag((0, 12), (1, 28)), selected("ne two\nthr"));
    assert_eq!(Desk::new("", Modifiers::ALT).drag((0, 12), (1, 28)), selected("ne\nhr"));
}

#[test]
fn a_drag_starts_and_ends_at_the_nearer_edge() {
    let drag = |from, to| Desk::plain().drag((0, from), (0, to));
    assert_eq!([drag(4, 25), drag(5, 24), drag(25, 4)], ["one", "n", "one"].map(selected));
    assert_eq!([drag(1, 4), drag(6, 14), drag(4, 5)], [None, None, selected("o")]);
}

#[test]
fn a_drag_by_cells_takes_in_both_its_ends() {
    let drag = |from, to| Desk::by_cells(" 世界").drag(from, to);
    assert_eq!([drag((0, 0), (0, 2)), drag((0, 2), (0, 0))], ["one", "one"].map(selected));
    assert_eq!([drag((2, 6), (2, 7)), drag((2, 8), (2, 6))], ["世界", "世界"].map(selected));
    assert_eq!(drag((0, 0), (-1, 0)), selected("old\no"));
}

#[test]
fn a_double_size_cell_has_double_size_halves() {
    assert_eq!(Desk::new("\x1b#6", Modifiers::NONE).drag((2, 9), (2, 49)), selected("fi"));
}

#[test]
fn the_right_button_extends_a_selection() {
    let mut desk = Desk::plain();
    desk.drag((0, 0), (0, 28));
    desk.go((1, 48));
    desk.press(Right);
    assert_eq!(desk.release(Right), selected("one two\nthree"));
}

#[test]
fn a_drag_past_the_edge_scrolls_a_row_at_each_tick_that_is_due() {
    assert_eq!(Desk::plain().drag((0, 28), (-1, -5)), selected("old\none"));
    let mut desk = Desk::new("\n\n\n", Modifiers::NONE);
    desk.press(Left);
    let mut tick = |row, now| {
        desk.go((row, 0));
        (desk.mouse.tick(&mut desk.term, ms(now)), desk.term.viewport().offset())
    };
    assert_eq!(tick(-1, 0), (Some(ms(40)), 1));
    assert_eq!(tick(-1, 30), (Some(ms(10)), 1));
    assert_eq!(tick(-1, 40), (Some(ms(40)), 2));
    assert_eq!(tick(2, 50), (None, 2));
    assert_eq!(tick(3, 60), (Some(ms(40)), 1));
}

#[test]
fn a_tracking_host_gets_the_mouse_unless_shift_is_held() {
    let mut desk = Desk::new("\x1b[?1002;1006h", Modifiers::NONE);
    assert_eq!(desk.drag((0, 2), (0, 28)), None);
    assert_eq!(desk.term.take_replies(), b"\x1b[<0;1;1M\x1b[<32;3;1M\x1b[<0;3;1m");
    desk.held = Modifiers::SHIFT;
    assert_eq!(desk.drag((0, 2), (0, 28)), selected("one"));
    assert_eq!(desk.press(Middle), Some(Gesture::Paste));
    assert_eq!(desk.term.take_replies(), b"");
}

#[test]
fn the_host_gets_the_release_of_its_press_even_with_shift() {
    let mut desk = Desk::new("\x1b[?1000;1006h", Modifiers::NONE);
    desk.press(Left);
    desk.held = Modifiers::SHIFT;
    desk.release(Left);
    assert_eq!(desk.term.take_replies(), b"\x1b[<0;1;1M\x1b[<4;1;1m");
}

#[test]
fn a_lost_release_does_not_spoil_the_next_drag() {
    let mut desk = Desk::plain();
    desk.press(Left);
    desk.term.feed(b"\x1b[?1002;1006h");
    assert_eq!(desk.drag((1, 2), (1, 28)), None);
    assert_eq!(desk.term.take_replies(), b"\x1b[<0;1;2M\x1b[<32;3;2M\x1b[<0;3;2m");
    desk.press(Left);
    desk.term.feed(b"\x1b[?1002l");
    assert_eq!(desk.drag((0, 2), (0, 28)), selected("one"));
}

#[test]
fn by_cells_only_a_drag_is_reported_from_outside() {
    let mut desk = Desk::by_cells("\x1b[?1003;1006h");
    desk.go((1, 25));
    assert_eq!(desk.term.take_replies(), b"");
    desk.drag((0, 0), (1, 25));
    assert_eq!(desk.term.take_replies(), b"\x1b[<35;1;1M\x1b[<0;1;1M\x1b[<32;20;2M\x1b[<0;20;2m");
}

#[test]
fn a_click_with_control_follows_a_link_and_the_host_hears_nothing_of_it() {
    let mut desk = Desk::new(" http://a.test\x1b[?1002;1006h", Modifiers::CONTROL);
    assert_eq!(desk.drag((2, 60), (2, 90)), Some(Gesture::OpenLink("http://a.test".into())));
    assert_eq!(desk.drag((2, 60), (2, 10)), None);
    assert_eq!(desk.term.take_replies(), b"");
    assert_eq!(desk.drag((2, 10), (2, 10)), None);
    assert_eq!(desk.term.take_replies(), b"\x1b[<16;2;3M\x1b[<16;2;3m");

    let mut desk = Desk::new(" file:///bin/sh", Modifiers::CONTROL);
    assert_eq!(desk.drag((2, 60), (2, 60)), Some(Gesture::UnsafeLink("file:///bin/sh".into())));
    assert_eq!(desk.mouse.pointer_shape(&desk.term, desk.held).name(), "not-allowed");
}

#[test]
fn a_link_needs_its_modifier_and_the_pointer_right_on_it() {
    let mut desk = Desk::new(" http://a.test", Modifiers::NONE);
    let has_link = |desk: &Desk, held| desk.mouse.link(&desk.term, held).is_some();
    desk.go((3, 60));
    assert!(!has_link(&desk, Modifiers::CONTROL));
    desk.go((2, 60));
    assert!(has_link(&desk, Modifiers::CONTROL) && !has_link(&desk, Modifiers::NONE));
    desk.mouse.set_link_modifier(Modifiers::SUPER);
    assert!(has_link(&desk, Modifiers::SUPER) && !has_link(&desk, Modifiers::CONTROL));
    assert_eq!(desk.mouse.pointer_shape(&desk.term, Modifiers::SUPER).name(), "pointer");
    desk.mouse.leave();
    assert!(!has_link(&desk, Modifiers::SUPER));
}

#[test]
fn only_the_web_and_mail_are_safe() {
    for address in ["http://a.test", "HTTPS://a.test/é", "ftp://a.test", "mailto:b@a.test"] {
        assert!(is_safe_link(address), "{address}");
    }
    let others = ["", "-https://a.test", " http://a.test", "http:x", "httpé//", "/bin/sh"];
    let harmful = ["file:///bin/sh", "javascript:x", "ssh://a.test", "http://a.test/\n"];
    for address in others.into_iter().chain(harmful) {
        assert!(!is_safe_link(address), "{address}");
    }
}

#[test]
fn the_host_chooses_the_pointer_unless_shift_takes_the_mouse_from_it() {
    let shapes = |output| {
        let Desk { mouse, term, .. } = Desk::new(output, Modifiers::NONE);
        [Modifiers::NONE, Modifiers::SHIFT].map(|held| mouse.pointer_shape(&term, held).name())
    };
    assert_eq!(shapes(""), ["text"; 2]);
    assert_eq!(shapes("\x1b]22;watch\x07"), ["wait"; 2]);
    assert_eq!(shapes("\x1b[?1000h"), ["default", "text"]);
    assert_eq!(shapes("\x1b[?1000h\x1b]22;grab\x07"), ["grab", "text"]);
}

#[test]
fn parts_of_a_notch_add_up_and_a_notch_is_three_rows_by_default() {
    let Desk { mut mouse, mut term, held, .. } = Desk::new(&"\n".repeat(20), Modifiers::NONE);
    let offsets = [0.5, f64::NAN, 0.5, f64::INFINITY, -2.0].map(|up| {
        mouse.turn_wheel(&mut term, 0.0, up, held);
        term.viewport().offset()
    });
    assert_eq!(offsets, [0, 0, 3, 21, 15]);
    let offsets = [-24.0; 2].map(|up| {
        mouse.scroll_pixels(&mut term, 0.0, up, held);
        term.viewport().offset()
    });
    assert_eq!(offsets, [15, 12]);
    mouse.set_rows_per_notch(1);
    mouse.scroll_pixels(&mut term, 0.0, 32.0, held);
    assert_eq!(term.viewport().offset(), 14);
}

#[test]
fn the_wheel_is_reported_or_stands_in_for_the_cursor_keys() {
    let mut desk = Desk::new("\x1b[?1049;1007h", Modifiers::NONE);
    desk.press(WheelUp);
    desk.term.feed(b"\x1b[?1000;1006h");
    desk.mouse.turn_wheel(&mut desk.term, 1.0, -1.0, desk.held);
    assert_eq!(desk.term.take_replies(), b"\x1b[A\x1b[<66;1;1M\x1b[<65;1;1M");
}

#[test]
fn only_a_plain_click_moves_the_cursor_of_a_shell_that_asks() {
    let clicks = |held: Modifiers, places: &[[(i32, i32); 2]]| {
        let mut desk = Desk::new("\r\n\x1b]133;A;click_events=1\x07$ typed", held);
        for &[down, up] in places {
            desk.go(down);
            desk.press(Left);
            desk.go(up);
            desk.release(Left);
        }
        String::from_utf8(desk.term.take_replies()).unwrap()
    };
    let click = [(2, 32), (2, 33)];
    assert_eq!(clicks(Modifiers::CAPS_LOCK, &[click]), "\x1b[<0;4;3M");
    assert_eq!(clicks(Modifiers::NONE, &[click, click]), "\x1b[<0;4;3M");
    assert_eq!(clicks(Modifiers::SHIFT, &[click]), "");
    assert_eq!(clicks(Modifiers::NONE, &[[(2, 32), (2, 60)], [(2, 120), (2, 160)]]), "");
}
