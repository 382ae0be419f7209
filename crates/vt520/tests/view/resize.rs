//! Resizing, with reflow.

use vt520::{Config, Error, MarkKind, Permission, Scroll, Size, Terminal};

use crate::{at, cursor, fed, fed_with, history, screen};

#[test]
fn lines_wrap_anew_and_the_cursor_follows() {
    let mut term = fed(8, 4, "abcdefghij\r\nxy");
    term.resize(4, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["abcd", "efgh", "ij", "xy"].map(String::from).into(), (3, 2))
    );
    term.resize(12, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["abcdefghij", "xy", "", ""].map(String::from).into(), (1, 2))
    );
}

#[test]
fn history_reflows_together_with_the_screen() {
    let mut term = fed(4, 2, "abcdefghij\r\nk");
    assert_eq!(history(&term), ["abcd", "efgh"]);
    term.resize(6, 2).unwrap();
    assert_eq!([history(&term), screen(&term)], [&["abcdef"][..], &["ghij", "k"]]);
}

#[test]
fn a_line_that_just_fills_a_row_is_not_joined_to_the_next() {
    let mut term = fed(4, 3, "abcd\r\nef");
    term.resize(8, 3).unwrap();
    assert_eq!(screen(&term), ["abcd", "ef", ""]);
}

#[test]
fn a_wide_character_wraps_whole_and_leaves_no_gap_behind() {
    let mut term = fed(6, 3, "a世界b");
    term.resize(4, 3).unwrap();
    assert_eq!(screen(&term), ["a世", "界b", ""]);
    term.resize(9, 3).unwrap();
    assert_eq!(screen(&term), ["a世界b", "", ""]);
    term.resize(1, 3).unwrap();
    assert_eq!(screen(&term), ["a", "b", ""]);
}

#[test]
fn a_pending_wrap_comes_and_goes_with_the_width() {
    let mut term = fed(6, 2, "abcd");
    term.resize(4, 2).unwrap();
    term.feed(b"e");
    assert_eq!(screen(&term), ["abcd", "e"]);
    let mut term = fed(4, 2, "abcd");
    term.resize(6, 2).unwrap();
    term.feed(b"e");
    assert_eq!(screen(&term), ["abcde", ""]);
}

#[test]
fn the_saved_cursor_links_and_marks_follow_their_text() {
    let mut term = fed(9, 3, "abcde\x1b7\x1b]133;C\x07f\x1b]8;;http://x\x07g\x1b]8;;\x07");
    term.resize(4, 3).unwrap();
    term.feed(b"\x1b8F");
    assert_eq!(screen(&term), ["abcd", "eFg", ""]);
    assert_eq!(term.marks(term.lines()).collect::<Vec<_>>(), [(at(1, 1), MarkKind::Output)]);
    assert_eq!(term.line(1).unwrap().cell(2).unwrap().link().unwrap().uri(), "http://x");
}

#[test]
fn the_alternate_screen_is_cut_while_the_main_one_reflows_behind_it() {
    let mut term = fed(8, 3, "abcdef\x1b[?1049h\x1b[H12345678");
    term.resize(4, 3).unwrap();
    assert_eq!(screen(&term), ["1234", "", ""]);
    term.feed(b"\x1b[?1049lg");
    assert_eq!(screen(&term), ["abcd", "efg", ""]);
}

#[test]
fn a_shorter_screen_loses_blank_rows_first_and_a_taller_one_takes_history_back() {
    let mut term = fed(3, 4, "a\r\nb\r\nc");
    term.resize(3, 3).unwrap();
    assert_eq!(screen(&term), ["a", "b", "c"]);
    term.resize(3, 1).unwrap();
    assert_eq!([history(&term), screen(&term)], [&["a", "b"][..], &["c"]]);
    term.resize(3, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["a", "b", "c", ""].map(String::from).into(), (2, 1))
    );
}

#[test]
fn a_cleared_screen_stays_clear() {
    let mut term = fed(4, 3, "a\r\nb\r\nc\r\nd\x1b[H\x1b[2J$");
    term.resize(6, 4).unwrap();
    assert_eq!(screen(&term), ["$", "", "", ""]);
}

#[test]
fn the_viewport_stays_on_its_text() {
    let mut term = fed(8, 1, "abcdefgh\r\nmark\r\nz");
    term.scroll(Scroll::Up(1));
    term.resize(4, 1).unwrap();
    assert_eq!(screen(&term), ["mark"]);
}

#[test]
fn a_resize_resets_the_margins() {
    let mut term = fed(9, 5, "\x1b[2;3r");
    term.resize(9, 6).unwrap();
    term.feed(b"\x1bP$qr\x1b\\");
    assert_eq!(term.take_replies(), b"\x1bP1$r1;6r\x1b\\");
}

#[test]
fn a_resize_that_the_host_asks_for_reflows_too() {
    let term = fed_with(Config::new(4, 2).allow(Permission::WindowOps), "abcdef\x1b[8;;8t");
    assert_eq!(screen(&term), ["abcdef", ""]);
}

#[test]
fn a_bad_size_is_an_error_and_changes_nothing() {
    let mut term = fed(3, 1, "abc");
    assert_eq!(term.resize(0, 1), Err(Error::Size(Size::new(0, 1))));
    assert_eq!(screen(&term), ["abc"]);
    assert_eq!(Terminal::new(Config::new(1, 1001)).unwrap_err(), Error::Size(Size::new(1, 1001)));
    assert_eq!(["9x2".parse(), "9".parse()], [Ok(Size::new(9, 2)), Err(Error::MalformedSize)]);
}
