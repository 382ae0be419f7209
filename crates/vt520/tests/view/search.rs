//! Searching.

use std::ops::Range;

use vt520::{Search, Terminal};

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

/// The columns of the matches in a row that holds `text`, when case is ignored.
fn folded_matches(text: &str, needle: &str) -> Vec<(usize, usize)> {
    let columns = |found: Range<vt520::Point>| (found.start.col, found.end.col);
    fed(40, 1, text).search(Search::new(needle).ignore_case(true)).map(columns).collect()
}

/// The pairs are from Unicode's CaseFolding.txt.
#[test]
fn ignoring_case_folds_both_the_text_and_the_needle() {
    #[rustfmt::skip]
    let pairs = [
        ("ΟΔΟΣ", "οδος"), ("Straße", "STRASSE"), ("ẞ", "ß"), ("ﬃ", "FFI"), ("ſ", "S"),
        ("\u{212a}", "k"), ("\u{b5}", "\u{39c}"), ("ǅ", "Ǆ"), ("ᾳ", "ΑΙ"), ("և", "ԵՒ"), ("Ꭰ", "ꭰ"),
        ("𐐀", "𐐨"),
    ];
    for (text, needle) in pairs.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]) {
        let end = 1 + text.chars().count();
        assert_eq!(folded_matches(&format!("<{text}>"), needle), [(1, end)], "{needle} in {text}");
        assert_eq!(fed(40, 1, text).search(Search::new(needle)).count(), 0);
    }
}

#[test]
fn folding_keeps_accents_and_the_dotless_i_apart() {
    assert_eq!(folded_matches("É ı", "e"), []);
    assert_eq!(folded_matches("É ı", "I"), []);
}

#[test]
fn columns_are_right_after_characters_that_fold_to_another_length() {
    assert_eq!(folded_matches("ẞ\u{212a}ΐ世İ x ﬃx", "X"), [(7, 8), (10, 11)]);
    let term = fed(4, 2, "Straße!");
    assert_eq!(term.search(Search::new("ASSE").ignore_case(true)).next(), Some(at(0, 3)..at(1, 2)));
}

#[test]
fn a_match_that_begins_or_ends_inside_a_folded_character_takes_all_of_it() {
    assert_eq!(folded_matches("Straße", "stras"), [(0, 5)]);
    assert_eq!(folded_matches("Straße", "se"), [(4, 6)]);
    assert_eq!(folded_matches("oﬃce", "fi"), [(1, 2)]);
}

#[test]
fn no_cell_is_in_two_matches() {
    assert_eq!(folded_matches("ßß", "s"), [(0, 1), (1, 2)]);
    assert_eq!(folded_matches("sßs", "ss"), [(0, 2)]);
    let family = fed(9, 1, "\x1b[?2027h👩\u{200d}👩\u{200d}👧");
    assert_eq!(family.search(Search::new("👩")).collect::<Vec<_>>(), [at(0, 0)..at(0, 2)]);
}

/// The history is searched in its frozen form, which has cells of one, two or four bytes.
#[test]
fn rows_of_every_kind_give_the_same_matches_in_the_history_as_on_the_page() {
    let rows = "a\x1b[Cb cab\r\n\x1b[44mca\x1b[1mb\x1b[K\r\nçab cab\r\n世cab 界\r\ne\u{301}cab😀\r\n1234567cab\r\n";
    let (page, history) = (fed(8, 9, rows), fed(8, 1, rows));
    let spans = |term: &Terminal, search: &Search| -> Vec<_> {
        let found = term.search(search.clone());
        found.map(|found| (found.start.line, found.start.col, found.end.col)).collect()
    };
    let cab = [(0, 4, 7), (1, 0, 3), (2, 4, 7), (3, 2, 5), (4, 1, 4), (5, 7, 2)];
    for (search, expected) in [
        (Search::new("cab"), &cab[..]),
        (Search::new("CAB").ignore_case(true), &cab),
        (Search::new("a b"), &[(0, 0, 3)]),
        (Search::new("b 界"), &[(3, 4, 8)]),
        (Search::new("\u{301}c"), &[(4, 0, 2)]),
        (Search::new("ÇA").ignore_case(true), &[(2, 0, 2)]),
        (Search::new("b  "), &[]),
    ] {
        assert_eq!(spans(&page, &search), expected, "{search:?}");
        assert_eq!(spans(&history, &search), expected, "{search:?}");
    }
}

#[test]
fn with_smart_case_only_a_capital_makes_case_count() {
    let term = fed(20, 1, "cat Cat CAT");
    let count = |search: Search| term.search(search.smart_case()).count();
    assert_eq!(["cat", "Cat", "cAt"].map(|text| count(Search::new(text))), [3, 1, 0]);
    #[cfg(feature = "regex")]
    assert_eq!([r"c\St", r"C\St"].map(|text| count(Search::regex(text).unwrap())), [3, 1]);
}
