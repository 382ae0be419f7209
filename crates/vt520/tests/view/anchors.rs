//! Points that follow their text.

use vt520::{Config, HistoryLimit, Lost};

use crate::{at, fed, fed_with};

#[test]
fn an_anchor_follows_its_line_into_history_until_that_is_evicted() {
    let mut term = fed_with(Config::new(4, 1).history(HistoryLimit::lines(2)), "abc");
    let anchor = term.anchor(at(0, 1));
    term.feed(b"\n\n");
    assert_eq!(term.locate(anchor), Ok(at(0, 1)));
    term.feed(b"\n");
    assert_eq!(term.locate(anchor), Err(Lost::Evicted));
    term.resize(2, 3).unwrap();
    assert_eq!(term.locate(anchor), Err(Lost::Evicted));
}

#[test]
fn an_anchor_follows_scrolling_inside_margins() {
    for (input, expected) in [
        ("\x1b[2;4r\x1b[S", Some("c")),
        ("\x1b[2;4r\x1b[2S", None),
        ("\x1b[H\x1b[L", Some("c")),
        ("\x1b[3H\x1b[M", None),
        ("\x1b[1;2r\x1b[S", Some("c")),
        ("\x1b[3J\x1b[2T", None),
    ] {
        let mut term = fed(2, 4, "a\r\nb\r\nc\r\nd");
        let anchor = term.anchor(at(2, 0));
        term.feed(input.as_bytes());
        let text = term.locate(anchor).ok().map(|point| term.line(point.line).unwrap().text());
        assert_eq!(text.as_deref(), expected, "{input:?}");
    }
}

#[test]
fn an_anchor_is_hidden_behind_the_alternate_screen() {
    let mut term = fed(4, 2, "abcdef");
    let anchor = term.anchor(at(1, 1));
    term.feed(b"\x1b[?1049h");
    term.resize(8, 2).unwrap();
    assert_eq!(term.locate(anchor), Err(Lost::Hidden));
    term.feed(b"\x1b[?1049l");
    assert_eq!(term.locate(anchor), Ok(at(0, 5)));
}

#[test]
fn a_reset_or_a_release_evicts_an_anchor() {
    let mut term = fed(4, 2, "a");
    let (released, reset) = (term.anchor(at(0, 0)), term.anchor(at(0, 0)));
    term.release_anchor(released);
    assert_eq!([term.locate(released), term.locate(reset)], [Err(Lost::Evicted), Ok(at(0, 0))]);
    term.feed(b"\x1bc");
    assert_eq!(term.locate(reset), Err(Lost::Evicted));
}

#[test]
fn lines_keep_counting_up_over_a_reset() {
    for reset in ["\x1bc", "\x1b[65\"p", "\x1b[+p"] {
        let mut term = fed(4, 2, "a\r\nb\r\nc\r\nd\r\ne");
        assert_eq!(term.lines(), 0..5);
        term.feed(reset.as_bytes());
        assert_eq!(term.lines(), 3..5);
        term.feed(b"f\r\n\n");
        term.reset();
        assert_eq!(term.lines(), 4..6);
    }
}

#[test]
fn an_anchor_on_a_row_that_a_shorter_screen_loses_does_not_come_back() {
    // With the same height, a narrower screen loses rows too.
    for (screen, cols, rows) in [("", 4, 2), ("", 2, 3), ("\x1b[?1049h", 4, 2)] {
        let mut term = fed(4, 3, &format!("{screen}a\r\nbbbb\r\nc\x1b[H"));
        let anchor = term.anchor(at(2, 0));
        term.resize(cols, rows).unwrap();
        term.resize(4, 9).unwrap();
        assert_eq!(term.locate(anchor), Err(Lost::Evicted), "{screen:?} {cols}x{rows}");
    }
}

#[test]
fn an_anchor_below_the_text_keeps_its_distance_from_it() {
    let mut term = fed(8, 5, "abcdef");
    let anchor = term.anchor(at(2, 0));
    term.resize(4, 5).unwrap();
    assert_eq!(term.locate(anchor), Ok(at(3, 0)));
}
