//! Searching a logical line that is much longer than the range, or than the matches that are taken.

use std::ops::Range;

use allocation_counter::measure;
use vt520::{Config, HistoryLimit, Point, Search, Terminal};

use crate::{at, fed_with};

fn one_line(cols: usize, text: &str) -> Terminal {
    fed_with(Config::new(cols, 24).history(HistoryLimit::lines(1_000_000)), text)
}

/// The cells of some characters of a line that has only narrow ones.
fn cells(cols: usize, chars: Range<usize>) -> Range<Point> {
    let cell = |index: usize| at((index / cols) as u64, index % cols);
    let last = cell(chars.end - 1);
    cell(chars.start)..at(last.line, last.col + 1)
}

/// Checks that neither the direction nor the range changes a match.
fn consistent_matches(term: &Terminal, search: &Search) -> Vec<Range<Point>> {
    let all: Vec<_> = term.search(search.clone()).collect();
    assert!(all.is_sorted_by(|one, next| one.end <= next.start), "{search:?}");
    assert!(term.search(search.clone()).rev().eq(all.iter().rev().cloned()), "{search:?}");
    for line in term.lines().step_by(1 + term.lines().end as usize / 60) {
        let touching = all.iter().filter(|one| (one.start.line..=one.end.line).contains(&line));
        let found = term.search(search.clone().within(line..=line));
        assert!(found.eq(touching.cloned()), "{search:?} in {line}");
    }
    all
}

#[test]
fn the_viewport_or_one_match_of_a_huge_line_takes_little_memory() {
    for letter in ["e", "é"] {
        let term = one_line(80, &letter.repeat(1_000_000));
        let searches = [
            (Search::new(letter), 256 << 10),
            (Search::new(&letter.to_uppercase()).ignore_case(true), 256 << 10),
            #[cfg(feature = "regex")]
            (Search::regex(letter).unwrap(), 4 << 20),
        ];
        for (search, most) in searches {
            let find = |lines: Range<u64>| term.search(search.clone().within(lines));
            let used = measure(|| {
                assert_eq!(find(term.viewport().lines()).count(), 80 * 24);
                assert_eq!(find(6000..6024).rev().count(), 80 * 24);
                assert_eq!(find(term.lines()).next(), Some(cells(80, 0..1)));
                assert_eq!(find(term.lines()).next_back(), Some(cells(80, 999_999..1_000_000)));
            });
            assert!(used.bytes_max <= most, "{search:?} took {}", used.bytes_max);
        }
    }
}

#[test]
fn a_long_line_has_the_matches_of_its_whole_text() {
    let mut seed = 1_u64;
    let words = (0..50_000).map(|_| {
        seed = seed * 48_271 % 0x7fff_ffff;
        ["ab", "a", " ", "é", "aaa", "ba"][seed as usize % 6]
    });
    let text: String = words.collect();
    let starts: Vec<_> = text.char_indices().map(|(start, _)| start).collect();
    let index = |byte: usize| starts.partition_point(|&start| start < byte);
    for cols in [3, 77] {
        let term = one_line(cols, &text);
        for needle in ["aa", "aba", "é a", &text[starts[100]..starts[40_100]]] {
            let found = text.match_indices(needle);
            let expected: Vec<_> =
                found.map(|(at, _)| cells(cols, index(at)..index(at + needle.len()))).collect();
            let searches = [
                Search::new(needle),
                Search::new(&needle.to_uppercase()).ignore_case(true),
                #[cfg(feature = "regex")]
                Search::regex(needle).unwrap(),
            ];
            // Only literal text may be longer than the reach.
            for search in searches.iter().take(if needle.len() < 9 { 3 } else { 2 }) {
                assert!(consistent_matches(&term, search) == expected, "{}", needle.len());
            }
        }
    }
}

#[test]
fn matches_in_an_endless_run_never_overlap_and_leave_few_out() {
    let term = one_line(80, &"e".repeat(100_000));
    let found = consistent_matches(&term, &Search::new("eee"));
    assert!(found.iter().all(|one| term.text_in(one.clone()) == "eee"));
    // A piece has about 4,096 cells, and can lose one match.
    assert!(found.len() >= 100_000 / 3 - 100_000 / 4096);
    assert!(found.into_iter().take(10_000).eq((0..10_000).map(|n| cells(80, 3 * n..3 * n + 3))));
}

#[cfg(feature = "regex")]
#[test]
fn a_pattern_sees_no_end_of_a_line_or_a_word_inside_a_long_line() {
    let term = one_line(100, &format!("{}x  ", "e".repeat(150_000)));
    let find = |pattern: &str| consistent_matches(&term, &Search::regex(pattern).unwrap());
    assert_eq!(find("^.|.$"), [cells(100, 0..1), cells(100, 150_000..150_001)]);
    assert_eq!(find(r"\be|e\b"), [cells(100, 0..1)]);
    assert_eq!(find("e+$"), []);
    let parts = find("e+").into_iter().map(|part| term.text_in(part).len());
    assert_eq!(parts.sum::<usize>(), 150_000);
}

#[cfg(feature = "regex")]
#[test]
fn a_match_as_long_as_the_reach_is_whole_wherever_it_lies() {
    for start in [0, 20_000, 32_799, 50_000] {
        let (before, inside, after) = (" ".repeat(start), "e".repeat(32_766), "y".repeat(70_000));
        let term = one_line(100, &format!("{before}<{inside}>{after}"));
        let found = consistent_matches(&term, &Search::regex("<.*>").unwrap());
        assert_eq!(found, [cells(100, start..start + 32_768)]);
    }
}
