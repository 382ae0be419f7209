//! Which rows go on in the next, after scrolls and resizes.

use vt520::Terminal;

use crate::{fed, screen};

fn wraps(term: &Terminal) -> Vec<bool> {
    term.viewport().rows().map(|row| row.is_wrapped()).collect()
}

#[test]
fn text_that_wraps_between_side_margins_does_not_join_the_whole_rows() {
    for (margins, shown) in [("1;3", ["abc", "de"]), ("2;4", ["abcd", " e"])] {
        let mut term = fed(4, 2, &format!("\x1b[?69h\x1b[{margins}sabcde"));
        term.resize(9, 2).unwrap();
        assert_eq!(screen(&term), shown);
    }
}

#[test]
fn a_row_ends_its_line_when_the_rest_scrolls_out_at_the_bottom_margin() {
    let mut term = fed(4, 3, "abcdef\r\nxy\x1b[1;2r\x1b[T");
    term.resize(9, 3).unwrap();
    assert_eq!(screen(&term), ["", "abcd", "xy"]);
}

#[test]
fn a_row_ends_its_line_when_a_shorter_screen_loses_the_rest() {
    let mut term = fed(4, 3, "abcdef\x1b[H");
    term.resize(4, 1).unwrap();
    term.feed(b"\nxy");
    term.resize(9, 2).unwrap();
    assert_eq!(screen(&term), ["abcd", "xy"]);
}

#[test]
fn rows_of_the_alternate_screen_that_were_cut_are_no_longer_joined() {
    let mut term = fed(4, 2, "\x1b[?1049habcdef");
    assert_eq!(wraps(&term), [true, false]);
    term.resize(3, 2).unwrap();
    assert_eq!(wraps(&term), [false, false]);
}

#[test]
fn a_line_whose_last_row_was_emptied_keeps_the_rest_in_a_resize() {
    let mut term = fed(4, 3, "abcde\r\x1b[P\x1b[H");
    term.resize(9, 3).unwrap();
    assert_eq!(screen(&term), ["abcd", "", ""]);
}

#[test]
fn a_character_in_the_gap_that_a_wide_one_left_belongs_to_the_line() {
    let mut term = fed(4, 2, "abc世\x1b[1;4HX");
    term.resize(9, 2).unwrap();
    assert_eq!(screen(&term), ["abcX世", ""]);
}

#[test]
fn rows_of_two_sizes_are_not_poured_into_one() {
    let mut term = fed(4, 3, "\n\x1b#6\x1b[Habcde");
    term.resize(20, 3).unwrap();
    assert_eq!(screen(&term), ["abcd", "e", ""]);
}

#[test]
fn a_reverse_wrap_follows_the_wraps_that_a_resize_has_made() {
    let mut term = fed(8, 2, "abcdef");
    term.resize(4, 2).unwrap();
    term.feed(b"\x1b[?45h\r\x08X");
    assert_eq!(screen(&term), ["abcX", "ef"]);
}

#[test]
fn a_row_ends_its_line_when_a_shorter_page_cuts_off_the_rest() {
    let mut term = fed(4, 24, "\x1b[25t\x1b[24Habcdef\x1b[24H\x1b[24t\nxy");
    term.resize(9, 24).unwrap();
    assert_eq!(screen(&term)[22..], ["abcd", "xy"]);
}

/// Beyond the right margin nothing scrolls, so the text goes on in the same row.
#[test]
fn a_row_that_wraps_onto_itself_at_the_bottom_margin_is_not_joined_to_the_next() {
    let mut term = fed(4, 3, "\n\nlow\x1b[1;2r\x1b[?69h\x1b[1;2s\x1b[2;4Hab");
    assert_eq!(screen(&term), ["", "b  a", "low"]);
    term.resize(9, 3).unwrap();
    assert_eq!(screen(&term), ["", "b  a", "low"]);
}
