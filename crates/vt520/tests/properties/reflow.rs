//! Reflow loses nothing.

use std::ops::Range;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use vt520::{Config, Point, Search, Terminal};

use crate::input::{joined, tame_pieces, text};
use crate::observed;

/// Text with styles and links, that never moves the cursor back.
fn output() -> impl Strategy<Value = String> {
    let controls = &["\x1b[1;31m", "\x1b[m", "\x1b]8;;http://a\x07", "\x1b]8;;\x07"];
    vec(prop_oneof![4 => text(), 1 => select(&controls[..]).prop_map(String::from)], 0..80)
        .prop_map(|parts| parts.concat())
}

fn fed(cols: usize, rows: usize, output: &str) -> Terminal {
    let mut term = Terminal::new(Config::new(cols, rows)).unwrap();
    term.feed(output.as_bytes());
    term
}

/// All rows down to the last with text, wherever the page begins among them.
fn rows(term: &Terminal) -> Vec<String> {
    let has_text = |line: &u64| !term.line(*line).unwrap().cells().all(|cell| cell.is_erased());
    let end = term.lines().rfind(has_text).map_or(0, |line| line + 1);
    let rows = (0..end).map(|line| term.line(line).unwrap());
    rows.flat_map(|row| [observed::row(&row), vec![row.is_wrapped().to_string()]].concat())
        .collect()
}

/// No prompt, and the ways in which shells begin one.
const PROMPTS: &[&str] = &[
    "",
    "\x1b[?2004h",
    "\x1b]133;A\x07",
    "\r\x1b[J$ \x1b[K\x1b[?2004h",
    "\x1b]133;A\x07$\r\n> \x1b]133;B\x07",
];

fn letters(term: &Terminal, lines: Range<u64>) -> String {
    lines.map(|line| term.line(line).unwrap().text().replace(' ', "")).collect()
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn narrowing_then_widening_gives_back_the_same_text(
        output in output(), cols in 2..30_usize, height in 1..8_usize, sizes in vec((2..30_usize, 1..8_usize), 1..4),
    ) {
        let mut term = fed(cols, height, &output);
        let before = rows(&term);
        for (cols, rows) in sizes.into_iter().chain([(cols, height)]) {
            term.resize(cols, rows).unwrap();
        }
        observed::assert_same(&rows(&term), &before);
    }

    #[test]
    fn a_reflowed_terminal_goes_on_as_one_that_always_had_that_width(
        output in output(), from in 2..30_usize, to in 2..30_usize, height in 1..8_usize,
    ) {
        let mut term = fed(from, height, &output);
        term.resize(to, height).unwrap();
        term.feed(b"more");
        observed::assert_same(&rows(&term), &rows(&fed(to, height, &(output + "more"))));
    }

    #[test]
    fn no_resize_loses_text_above_the_cursor(
        pieces in tame_pieces(), prompt in select(PROMPTS), typed in output(),
        sizes in vec((4..30_usize, 1..9_usize), 2..5),
    ) {
        let mut term = fed(sizes[0].0, sizes[0].1, "");
        term.feed(&joined(&pieces));
        // Only the first page has a history.
        term.feed(format!("\x1b[$}}\x1b[?47l\x1b[?64h\x1b[1 P{prompt}{typed}").as_bytes());
        for &(cols, rows) in &sizes[1..] {
            let cursor_line = term.viewport().lines().start + term.cursor_position().row as u64;
            let above = letters(&term, term.lines().start..cursor_line);
            term.resize(cols, rows).unwrap();
            let all = letters(&term, term.lines());
            prop_assert!(all.starts_with(&above), "{above:?} became {all:?}");
        }
    }

    #[test]
    fn anchors_stay_on_their_characters(output in output(), from in 2..30_usize, to in 2..30_usize) {
        let mut term = fed(from, 4, &output);
        let starts = |term: &Terminal| -> Vec<Point> { term.search(Search::new("o")).map(|found| found.start).collect() };
        let anchors: Vec<_> = starts(&term).into_iter().map(|point| term.anchor(point)).collect();
        term.resize(to, 3).unwrap();
        term.feed(b"\r\n\n\n");
        let located: Vec<_> = anchors.into_iter().map(|anchor| term.locate(anchor).unwrap()).collect();
        prop_assert_eq!(located, starts(&term));
    }
}
