//! The keyboard's cursor. The stops in `TEXT` are those of vim 9.0, as a line and a column from 0.

use std::iter;

use vt520::frontend::ViCursor;
use vt520::frontend::ViMotion::{self, *};
use vt520::{Point, Scroll, SelectionKind, Side, Terminal};

use crate::fed;

const TEXT: &str = "fn main(a_b, [1]) {\r\n  x.y += \"é\"; // (no\r\n\r\n\r\nend {a}}  z";
const START: (u64, usize) = (0, 0);
const END: (u64, usize) = (4, 10);

struct Desk {
    cursor: ViCursor,
    term: Terminal,
}

impl Desk {
    fn new(mut term: Terminal, (line, col): (u64, usize)) -> Self {
        let mut cursor = ViCursor::open(&mut term);
        cursor.go_to(&mut term, Point { line, col });
        Self { cursor, term }
    }

    fn at(&self) -> (u64, usize) {
        let point = self.cursor.point(&self.term);
        (point.line, point.col)
    }

    fn go(&mut self, motion: ViMotion) -> (u64, usize) {
        self.cursor.go(&mut self.term, motion);
        self.at()
    }

    /// Repeats a motion until it leads nowhere.
    fn stops(mut self, motion: ViMotion) -> String {
        let stops =
            iter::successors(Some(self.at()), |&at| Some(self.go(motion)).filter(|&to| to != at));
        stops.skip(1).map(|(line, col)| format!("{line}:{col}")).collect::<Vec<_>>().join(" ")
    }
}

#[test]
fn words_and_paragraphs_have_the_stops_that_they_have_in_vim() {
    for (motion, from, stops) in [
        (
            NextWord,
            START,
            "0:3 0:7 0:8 0:11 0:13 0:14 0:15 0:18 1:2 1:3 1:4 1:6 1:9 1:10 \
             1:11 1:14 1:17 1:18 2:0 3:0 4:0 4:4 4:5 4:6 4:10",
        ),
        (
            PreviousWord,
            END,
            "4:6 4:5 4:4 4:0 3:0 2:0 1:18 1:17 1:14 1:11 1:10 1:9 1:6 1:4 \
             1:3 1:2 0:18 0:15 0:14 0:13 0:11 0:8 0:7 0:3 0:0",
        ),
        (
            NextWordEnd,
            START,
            "0:1 0:6 0:7 0:10 0:11 0:13 0:14 0:16 0:18 1:2 1:3 1:4 1:7 1:9 \
             1:10 1:12 1:15 1:17 1:19 4:2 4:4 4:5 4:7 4:10",
        ),
        (
            PreviousWordEnd,
            END,
            "4:7 4:5 4:4 4:2 3:0 2:0 1:19 1:17 1:15 1:12 1:10 1:9 1:7 1:4 \
             1:3 1:2 0:18 0:16 0:14 0:13 0:11 0:10 0:7 0:6 0:1 0:0",
        ),
        (NextBigWord, START, "0:3 0:13 0:18 1:2 1:6 1:9 1:14 1:17 2:0 3:0 4:0 4:4 4:10"),
        (PreviousBigWord, END, "4:4 4:0 3:0 2:0 1:17 1:14 1:9 1:6 1:2 0:18 0:13 0:3 0:0"),
        (NextBigWordEnd, START, "0:1 0:11 0:16 0:18 1:4 1:7 1:12 1:15 1:19 4:2 4:7 4:10"),
        (PreviousBigWordEnd, END, "4:7 4:2 3:0 2:0 1:19 1:15 1:12 1:7 1:4 0:18 0:16 0:11 0:1 0:0"),
        (NextParagraph, START, "2:0 4:10"),
        (PreviousParagraph, END, "3:0 0:0"),
    ] {
        assert_eq!(Desk::new(fed(30, 2, TEXT), from).stops(motion), stops, "{motion:?}");
    }
}

#[test]
fn a_bracket_leads_to_its_partner_as_in_vim() {
    for (from, to) in [
        ((0, 0), (0, 16)),
        ((0, 11), (0, 15)),
        ((0, 16), (0, 7)),
        ((0, 18), (4, 7)),
        ((1, 0), (1, 0)),
        ((4, 0), (4, 6)),
        ((4, 7), (0, 18)),
        ((4, 8), (4, 8)),
    ] {
        assert_eq!(Desk::new(fed(30, 2, TEXT), from).go(Bracket), to, "{from:?}");
    }
}

#[test]
fn a_wrap_parts_neither_a_word_nor_a_line() {
    // The rows are " abc", "de ", "世界" and "f".
    let desk = |from| Desk::new(fed(4, 2, " abcde 世界\r\nf"), from);
    assert_eq!(desk((0, 0)).stops(NextWordEnd), "1:1 2:2 3:0");
    assert_eq!(desk((0, 2)).stops(Right), "0:3 1:0 1:1 1:2 2:0 2:2");
    assert_eq!(desk((2, 3)).stops(Left), "2:0 1:2 1:1 1:0 0:3 0:2 0:1 0:0");
    assert_eq!(desk((3, 1)).stops(Left), "3:0");
    let ends = [LineStart, FirstNonBlank, LineEnd].map(|motion| desk((1, 0)).go(motion));
    assert_eq!(ends, [(0, 0), (0, 1), (2, 2)]);
}

#[test]
fn going_up_and_down_keeps_the_column() {
    let desk = |from| Desk::new(fed(8, 2, "abcd\r\n世界\r\n\r\n\x1b#6ab\r\nabcd"), from);
    assert_eq!(desk((0, 3)).stops(Down), "1:2 2:3 3:3 4:3");
    assert_eq!(desk((4, 7)).stops(Up), "3:3 2:7 1:7 0:7");
}

#[test]
fn the_viewport_follows_the_cursor_and_pages_go_with_it() {
    let text: String = (0..20).map(|number| format!(" {number}\r\n")).collect();
    let mut desk = Desk::new(fed(8, 5, &text), (20, 0));
    for (motion, at, top) in [
        (ScreenTop, (16, 1), 16),
        (Up, (15, 1), 15),
        (ScreenMiddle, (17, 1), 15),
        (PageUp, (12, 1), 10),
        (HalfPageUp, (10, 1), 8),
        (ScreenBottom, (12, 1), 8),
        (HalfPageDown, (14, 1), 10),
        (Top, (0, 1), 0),
        (PageUp, (0, 1), 0),
        (PageDown, (5, 1), 5),
        (Bottom, (19, 1), 15),
        (PageDown, (20, 1), 16),
    ] {
        assert_eq!((desk.go(motion), desk.term.viewport().lines().start), (at, top), "{motion:?}");
    }
}

#[test]
fn it_follows_its_text_and_stays_in_view() {
    let mut desk = Desk::new(fed(12, 3, "one two"), (0, 4));
    desk.term.resize(4, 3).unwrap();
    assert_eq!(desk.at(), (1, 0));
    desk.term.feed(b"\n\n\n\n");
    assert_eq!(desk.at(), (3, 0));
    desk.term.scroll(Scroll::Top);
    assert_eq!(desk.at(), (1, 0));
    desk.term.feed(b"\x1b[?1049h\x1b[3;3H");
    assert_eq!(desk.at(), (2, 2));
}

#[test]
fn it_selects_only_once_a_selection_has_been_started() {
    let mut desk = Desk::new(fed(30, 2, TEXT), START);
    desk.term.select_at(SelectionKind::Character, Point::default(), Side::Left);
    desk.go(NextWord);
    assert_eq!(desk.term.selection(), None);
    desk.term.select(SelectionKind::Block, desk.cursor.point(&desk.term));
    desk.go(Down);
    desk.go(NextWordEnd);
    desk.cursor.close(&mut desk.term);
    assert_eq!(desk.term.selected_text().unwrap(), "ma\n.y");
}

#[test]
fn it_starts_at_the_hosts_cursor_or_goes_on_with_a_drag() {
    for (to, side, col) in [(4, Side::Left, 7), (1, Side::Left, 1), (5, Side::Right, 5)] {
        let mut term = fed(12, 2, "one two");
        term.select_at(SelectionKind::Character, Point { line: 0, col: 4 }, Side::Left);
        term.extend_selection_to(Point { line: 0, col: to }, side);
        assert_eq!(ViCursor::open(&mut term).point(&term), Point { line: 0, col });
    }
}
