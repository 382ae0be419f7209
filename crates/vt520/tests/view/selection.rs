//! Selecting and copying.

use vt520::SelectionKind::{self, Block, Character, Line, Word};
use vt520::{Config, HistoryLimit, Point};

use crate::{at, fed, fed_with};

/// On a screen of 8 by 2, so that the first rows are in the history.
fn copied(input: &str, kind: SelectionKind, from: Point, to: Point) -> String {
    let mut term = fed(8, 2, input);
    term.select(kind, from);
    term.extend_selection(to);
    term.selected_text().unwrap()
}

#[test]
fn a_wrapped_line_is_copied_unbroken() {
    let input = "one two three  \r\nfour\r\n";
    assert_eq!(copied(input, Character, at(0, 4), at(2, 1)), "two three\nfo");
    assert_eq!(copied(input, Character, at(2, 1), at(0, 4)), "two three\nfo");
    assert_eq!(copied(input, Line, at(1, 0), at(1, 0)), "one two three");
    assert_eq!(copied("1234567世x", Line, at(0, 0), at(0, 0)), "1234567世x");
}

#[test]
fn a_word_is_selected_across_a_wrap() {
    assert_eq!(copied("ls (/usr/bin) x", Word, at(1, 1), at(1, 1)), "/usr/bin");
    assert_eq!(copied("ab cd ef\r\ngh", Word, at(0, 4), at(0, 6)), "cd ef");
    assert_eq!(copied("a 世界 b", Word, at(0, 3), at(0, 3)), "世界");
}

#[test]
fn a_block_takes_the_same_columns_of_each_row() {
    assert_eq!(copied("abcdefghijkl\r\nm\r\nnopq", Block, at(3, 1), at(0, 2)), "bc\njk\n\nop");
}

#[test]
fn half_of_a_wide_character_selects_all_of_it() {
    let mut term = fed(8, 1, "世界e\u{301}x");
    term.select(Character, at(0, 1));
    term.extend_selection(at(0, 4));
    assert_eq!(term.selected_text().unwrap(), "世界e\u{301}");
    let row = term.viewport().row(0).unwrap();
    assert_eq!(
        row.runs().map(|run| (run.cols(), run.is_selected())).collect::<Vec<_>>(),
        [(0..5, true), (5..8, false)]
    );
}

#[test]
fn a_selection_follows_its_text_and_shrinks_as_that_is_evicted() {
    let mut term = fed_with(Config::new(8, 2).history(HistoryLimit::lines(2)), "one two\r\nthree");
    term.select_range(at(0, 4)..at(1, 3));
    term.resize(5, 2).unwrap();
    assert_eq!(term.selected_text().unwrap(), "two\nthr");
    term.feed(b"\r\n\n\n");
    assert_eq!(term.selected_text().unwrap(), "thr");
    term.feed(b"\n");
    assert_eq!((term.selection(), term.selected_text()), (None, None));
}
