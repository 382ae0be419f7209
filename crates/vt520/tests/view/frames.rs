//! The owned frame. That a refreshed one equals a fresh one is a property test.

use std::sync::mpsc;
use std::thread;

use allocation_counter::measure;
use vt520::{Frame, Mode, Position, Rgb, Scroll, SelectionKind};

use crate::{at, fed};

fn text(frame: &Frame) -> Vec<String> {
    frame.viewport().rows().map(|row| row.text()).collect()
}

#[test]
fn a_frame_keeps_its_text_colours_links_fonts_and_cursor_whatever_comes_after() {
    let font = "\x1bP1;1;1{ @~\x1b\\\x1b( @!\x1b(B";
    let mut term =
        fed(9, 2, &format!("\x1b]4;1;#102030\x07\x1b]8;;file:///x\x07\x1b[31ma{font}\x1b[2$~"));
    let frame = term.frame();
    term.feed(b"\x1bc");
    drop(term);
    let viewport = frame.viewport();
    let row = viewport.row(0).unwrap();
    let [letter, soft] = [0, 1].map(|col| row.cell(col).unwrap());
    assert_eq!((letter.character(), letter.colors().foreground), ('a', Rgb::from_hex(0x102030)));
    assert_eq!(letter.link().unwrap().uri(), "file:///x");
    assert!(soft.soft_glyph().unwrap().pixel(0, 5));
    assert_eq!(viewport.cursor().unwrap().position.col, 2);
    assert!(viewport.status_line().is_some());
}

#[test]
fn a_renderer_draws_on_another_thread_while_feeding_goes_on() {
    let (frames, received) = mpsc::sync_channel::<Frame>(0);
    let renderer = thread::spawn(move || {
        received.iter().map(|frame| text(&frame).concat()).collect::<Vec<_>>()
    });
    let mut term = fed(9, 1, "");
    let mut frame = term.frame();
    for letter in ["a", "b", "c"] {
        term.feed(letter.as_bytes());
        term.refresh_frame(&mut frame);
        frames.send(frame.clone()).unwrap();
    }
    drop(frames);
    assert_eq!(renderer.join().unwrap(), ["a", "ab", "abc"]);
}

#[test]
fn a_frame_holds_no_history() {
    let size = |lines: usize| {
        let mut term = fed(20, 4, &"\x1b]8;;file:///x\x07some text\r\n".repeat(lines));
        let mut frame = None;
        let bytes = measure(|| frame = Some(term.frame())).bytes_current;
        assert_eq!(frame.unwrap().lines(), 0..lines as u64 + 1);
        bytes
    };
    assert_eq!(size(5000), size(10));
}

#[test]
fn damage_since_an_older_frame_covers_the_frames_that_were_skipped() {
    let mut term = fed(9, 5, "\x1b[?25la\r\nb\r\nc\r\nd\r\ne");
    let drawn = term.frame();
    let mut frame = drawn.clone();
    for line in ["\r\nf", "\r\ng"] {
        term.feed(line.as_bytes());
        assert_eq!(term.refresh_frame(&mut frame).rows(), [4]);
    }
    let damage = frame.damage_since(&drawn);
    let scroll = damage.scroll().unwrap();
    assert_eq!((scroll.from, scroll.to, scroll.count, damage.rows()), (2, 0, 3, &[3, 4][..]));
    assert!(frame.damage_since(&frame).is_empty());
}

#[test]
fn a_frame_can_move_to_another_terminal_even_a_clone() {
    let mut one = fed(9, 1, "a");
    let mut frame = one.frame();
    let mut other = one.clone();
    one.feed(b"b");
    other.feed(b"c");
    one.refresh_frame(&mut frame);
    assert!(other.refresh_frame(&mut frame).is_full());
    assert_eq!(text(&frame), ["ac"]);
}

#[test]
fn frames_are_equal_if_the_same_can_be_read_from_them() {
    let start = "old\r\n\x1b]8;;file:///x\x07e\u{301}";
    let frame = fed(9, 1, start).frame();
    // This one has another number for the link, and has written the cell twice.
    assert_eq!(
        fed(9, 1, "old\r\n\x1b]8;;file:///y\x07a\u{302}\r\x1b]8;;file:///x\x07e\u{301}").frame(),
        frame
    );
    for change in [
        "\u{302}",
        "\x1b[C",
        "\x1b[?5h",
        "\x1b[3 q",
        "\x1b#6",
        "\x1b[1$~",
        "\x1b[3J",
        "\r\x1b[1me\u{301}",
        "\r\x1b]8;;\x07e\u{301}",
    ] {
        assert_ne!(fed(9, 1, &format!("{start}{change}")).frame(), frame, "{change:?}");
    }
    let mut term = fed(9, 1, start);
    term.select(SelectionKind::Character, at(1, 0));
    assert_ne!(term.frame(), frame);
    term.scroll(Scroll::Top);
    assert_eq!(text(&term.frame()), ["old"]);
}

#[test]
fn a_frame_keeps_the_modes_and_the_place_of_a_hidden_cursor() {
    let mut term = fed(9, 2, "old\r\n\n");
    let mut frame = term.frame();
    term.feed(b"\x1b[?1049;1000h\x1b[?25l\x1b[2;4H");
    assert!(!frame.mode(Mode::AlternateScreen) && !frame.wants_mouse());
    term.refresh_frame(&mut frame);
    term.feed(b"\x1b[?1049;1000l");
    assert!(frame.mode(Mode::AlternateScreen) && frame.wants_mouse());
    let viewport = frame.viewport();
    assert_eq!(viewport.cursor(), None);
    assert_eq!(viewport.cursor_position(), Some(Position { row: 1, col: 3 }));

    assert_eq!(term.viewport().cursor_position(), Some(Position { row: 1, col: 0 }));
    term.scroll(Scroll::Top);
    assert_eq!(term.frame().viewport().cursor_position(), None);
}
