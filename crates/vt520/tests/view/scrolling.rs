//! Moving the viewport through the history.

use vt520::{Config, HistoryLimit, MarkKind, Scroll};

use crate::{at, fed, fed_with, history, screen};

#[test]
fn a_viewport_that_is_scrolled_back_stays_on_its_text() {
    let mut term = fed(3, 2, "a\r\nb\r\nc\r\nd");
    term.scroll(Scroll::Up(1));
    term.feed(b"\r\ne");
    assert_eq!((screen(&term), term.viewport().offset()), (vec!["b".into(), "c".into()], 2));
    assert_eq!(term.viewport().cursor(), None);
    term.scroll(Scroll::Up(99));
    assert_eq!(screen(&term), ["a", "b"]);
    term.scroll(Scroll::Down(99));
    term.feed(b"\r\nf");
    assert_eq!(screen(&term), ["e", "f"]);
}

#[test]
fn it_stops_at_the_oldest_row_that_is_kept() {
    let mut term = fed_with(Config::new(3, 1).history(HistoryLimit::lines(2)), "a\r\nb\r\nc");
    term.scroll(Scroll::Top);
    term.feed(b"\r\nd");
    assert_eq!(screen(&term), ["b"]);
    term.feed(b"\x1b[3J\r\ne");
    assert_eq!(screen(&term), ["e"]);
}

#[test]
fn the_alternate_screen_has_no_history() {
    let mut term = fed(3, 1, "a\r\nb\x1b[?1049h\rc\r\nd");
    term.scroll(Scroll::Top);
    assert_eq!(screen(&term), ["d"]);
    assert_eq!(history(&term), ["a"]);
}

#[test]
fn the_history_limit_can_change_at_run_time() {
    let mut term = fed(3, 1, "a\r\nb\r\nc\r\nd");
    term.set_history_limit(HistoryLimit::lines(1));
    assert_eq!(history(&term), ["c"]);
    term.set_history_limit(HistoryLimit::lines(9));
    term.feed(b"\r\n");
    assert_eq!(history(&term), ["c", "d"]);
    term.clear_history();
    assert_eq!(term.history().len(), 0);
}

#[test]
fn the_viewport_jumps_between_prompts() {
    let command = |name| {
        format!("\x1b]133;A\x07$ \x1b]133;B\x07{name}\r\n\x1b]133;C\x071\r\n2\r\n\x1b]133;D;3\x07")
    };
    let mut term = fed(9, 2, &["a", "b"].map(command).concat());
    let marks = [
        (0, 0, MarkKind::Prompt),
        (0, 2, MarkKind::Command),
        (1, 0, MarkKind::Output),
        (3, 0, MarkKind::Finished(Some(3))),
        (3, 0, MarkKind::Prompt),
    ];
    assert_eq!(
        term.marks(0..4).take(5).collect::<Vec<_>>(),
        marks.map(|(line, col, kind)| (at(line, col), kind))
    );
    for (scroll, top) in [
        (Scroll::PreviousPrompt, "$ b"),
        (Scroll::PreviousPrompt, "$ a"),
        (Scroll::PreviousPrompt, "$ a"),
        (Scroll::NextPrompt, "$ b"),
        (Scroll::NextPrompt, "2"),
    ] {
        term.scroll(scroll);
        assert_eq!(screen(&term)[0], top);
    }
}
