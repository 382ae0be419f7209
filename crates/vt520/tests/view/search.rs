//! Searching.

use vt520::Search;

use crate::{at, fed};

#[test]
fn a_match_crosses_wraps_and_the_edge_of_history_but_no_line_end() {
    let term = fed(4, 2, "a needle\r\nnee\r\ndle needle");
    let found: Vec<_> = term.search(Search::new("needle")).collect();
    assert_eq!(found, [at(0, 2)..at(1, 4), at(4, 0)..at(5, 2)]);
}

#[test]
fn matches_come_from_either_end_and_within_lines() {
    let term = fed(4, 2, "x\r\nabcxyz\r\nx x");
    assert_eq!(term.search(Search::new("x")).next_back(), Some(at(3, 2)..at(3, 3)));
    assert_eq!(term.search(Search::new("xy").within(2..)).next(), Some(at(1, 3)..at(2, 1)));
    assert_eq!(term.search(Search::new("x").within(2..=2)).count(), 0);
    assert_eq!(term.search(Search::new("")).count(), 0);
}

#[test]
fn case_can_be_ignored_and_columns_count_wide_characters() {
    let term = fed(4, 3, "abc世ЖУК");
    assert_eq!(term.search(Search::new("жук")).count(), 0);
    let found: Vec<_> = term.search(Search::new("C世жук").ignore_case(true)).collect();
    assert_eq!(found, [at(0, 2)..at(2, 1)]);
}

#[test]
fn a_gap_that_the_cursor_jumped_reads_as_spaces() {
    let term = fed(9, 1, "a\x1b[Cb");
    assert_eq!(term.search(Search::new("a b")).next(), Some(at(0, 0)..at(0, 3)));
}
