//! Reading ranges, logical lines, addresses and the rows that leave the history.

use vt520::{Config, HistoryLimit, Terminal};

use crate::{at, fed, fed_with, history};

#[test]
fn a_range_keeps_wrapped_lines_whole_and_ends_the_others() {
    let term = fed(6, 3, "one two three\r\nfour  \r\n\r\nfive");
    assert_eq!(term.text_in(at(0, 0)..at(5, 4)), "one two three\nfour\n\nfive");
    assert_eq!(term.text_in(at(0, 4)..at(1, 4)), "two th");
    assert_eq!(term.text_in(at(3, 2)..at(4, 0)), "ur\n");
}

#[test]
fn a_range_is_cut_to_the_lines_that_there_are() {
    let term = fed_with(Config::new(4, 2).history(HistoryLimit::lines(1)), "a\r\nb\r\nc\r\nd");
    assert_eq!(term.text_in(at(0, 0)..at(u64::MAX, usize::MAX)), "b\nc\nd");
    assert_eq!(term.text_in(at(0, 0)..at(0, 3)), "");
    assert_eq!(term.text_in(at(3, 0)..at(2, 0)), "");
    assert_eq!(term.text_in(at(9, 0)..at(10, 0)), "");
}

#[test]
fn half_of_a_wide_character_gives_all_of_it() {
    assert_eq!(fed(9, 1, "a漢字b").text_in(at(0, 2)..at(0, 4)), "漢字");
}

#[test]
fn joined_rows_keep_the_space_at_a_wrap() {
    // Once on the screen, and once in the history.
    for more in ["", "\r\n\n\n"] {
        let term = fed(4, 3, &format!("one two{more}"));
        assert_eq!(term.logical_line(1).unwrap().text(), "one two");
        let rows = (0..2).map(|line| term.line(line).unwrap().text_to_join());
        assert_eq!(rows.collect::<String>(), "one two");
    }
}

#[test]
fn the_gap_before_a_wide_character_that_wrapped_is_no_space() {
    for more in ["", "\r\n\n\n"] {
        let term = fed(4, 3, &format!("abc漢d{more}"));
        assert_eq!(term.logical_line(0).unwrap().text(), "abc漢d");
        assert_eq!(term.line(0).unwrap().text_to_join(), "abc");
    }
}

#[test]
fn a_logical_line_maps_offsets_to_points_and_back() {
    let term = fed(4, 3, "x\r\nae\u{301}漢字b");
    let line = term.logical_line(2).unwrap();
    assert_eq!((line.to_string().as_str(), line.lines()), ("ae\u{301}漢字b", 1..3));
    let points = [(0, at(1, 0)), (1, at(1, 1)), (4, at(1, 2)), (7, at(2, 0)), (10, at(2, 2))];
    for (offset, point) in points {
        assert_eq!((line.point(offset), line.offset(point)), (point, Some(offset)));
    }
    assert_eq!((line.point(3), line.point(99)), (at(1, 1), at(2, 3)));
    assert_eq!(
        [at(1, 3), at(2, 3), at(0, 0)].map(|point| line.offset(point)),
        [Some(4), None, None]
    );
    assert_eq!(line.range(2..5), at(1, 1)..at(1, 4));
    assert_eq!(line.range(7..7), at(2, 0)..at(2, 0));
    assert_eq!(term.logical_line(3), None);
}

/// The address at the column where `|` stands in `text`.
fn address(text: &str) -> Option<String> {
    let col = text.chars().position(|one| one == '|').unwrap();
    let term = fed(80, 1, &text.replacen('|', "", 1));
    let url = term.url_at(at(0, col))?;
    assert_eq!(term.text_in(url.range), url.address);
    Some(url.address)
}

#[test]
fn an_address_leaves_out_the_sentence_around_it() {
    for (text, expected) in [
        ("see |https://a.example/x?y=1#z.", "https://a.example/x?y=1#z"),
        ("(http://a.example/|b), c", "http://a.example/b"),
        ("https://a.example/wiki/Rust_(lan|guage).", "https://a.example/wiki/Rust_(language)"),
        ("[text](https://a|.example)", "https://a.example"),
        ("<ftp://a.example/|f>", "ftp://a.example/f"),
        ("url='git+ssh://a.ex|ample/r'", "git+ssh://a.example/r"),
        ("│http://[::1]:|80/é│", "http://[::1]:80/é"),
        ("write to mailto:|ada@a.example!", "mailto:ada@a.example"),
        ("http://a.example and file:///tm|p/x", "file:///tmp/x"),
        ("12:30http://a.e|xample", "http://a.example"),
        ("http://a.example/?to=http://b.e|xample", "http://a.example/?to=http://b.example"),
    ] {
        assert_eq!(address(text).as_deref(), Some(expected), "{text}");
    }
}

#[test]
fn other_text_is_no_address() {
    for text in [
        "see| http://a.example",
        "http://a.example|.",
        "main.rs|:12:3",
        "ht|tp://",
        "std:|:fmt",
        "a |",
    ] {
        assert_eq!(address(text), None, "{text}");
    }
}

#[test]
fn an_address_is_found_across_a_wrap_and_in_the_history() {
    let term = fed(8, 1, "go http://a.example/b now");
    let url = term.url_at(at(1, 3)).unwrap();
    assert_eq!((url.address.as_str(), url.range), ("http://a.example/b", at(0, 3)..at(2, 5)));
    assert_eq!(term.url_at(at(99, 0)), None);
}

#[test]
fn a_hyperlink_comes_before_the_text_that_it_covers() {
    let term = fed(8, 3, "a \x1b]8;;http://b.example\x07x http://c.d\x1b]8;;\x07 e");
    let url = term.url_at(at(1, 1)).unwrap();
    assert_eq!((url.address.as_str(), url.range), ("http://b.example", at(0, 2)..at(1, 6)));
    assert_eq!(term.url_at(at(0, 0)), None);
}

fn logging(cols: usize, lines: usize, input: &str) -> Terminal {
    let config = Config::new(cols, 1).history(HistoryLimit::lines(lines)).keep_evicted_rows(true);
    fed_with(config, input)
}

fn evicted(term: &mut Terminal) -> Vec<(u64, String)> {
    term.take_evicted_rows().map(|row| (row.line(), row.text())).collect()
}

#[test]
fn each_row_that_leaves_the_history_is_given_once() {
    let mut term = logging(9, 2, "a\r\n\x1b[1mb\r\nc\r\nd\r\ne");
    let rows: Vec<_> = (term.take_evicted_rows())
        .map(|row| (row.line(), row.text(), row.cell(0).unwrap().style().is_bold()))
        .collect();
    assert_eq!(rows, [(0, "a".into(), false), (1, "b".into(), true)]);
    assert_eq!((evicted(&mut term), history(&term)), (vec![], vec!["c".into(), "d".into()]));
    term.feed(b"\r\n");
    assert_eq!(evicted(&mut term), [(2, "c".into())]);
}

#[test]
fn rows_leave_when_the_history_is_cleared_shortened_or_reset() {
    let ways: [fn(&mut Terminal); 5] = [
        |term| term.feed(b"\x1b[3J"),
        |term| term.feed(b"\x1bc"),
        Terminal::reset,
        Terminal::clear_history,
        |term| term.set_history_limit(HistoryLimit::lines(0)),
    ];
    for way in ways {
        let mut term = logging(9, 5, "a\r\nb\r\n");
        way(&mut term);
        term.feed(b"c\r\n\x1b[3J");
        assert_eq!(evicted(&mut term), [(0, "a".into()), (1, "b".into()), (2, "c".into())]);
    }
}

#[test]
fn the_evicted_rows_and_the_rest_add_up_to_the_text_through_reflows() {
    let words: Vec<String> = (0..60).map(|number| format!("word {number} of many")).collect();
    let (mut term, mut text) = (logging(20, 4, ""), String::new());
    let joined =
        |row: vt520::Row<'_>| row.text_to_join() + if row.is_wrapped() { "" } else { "\n" };
    for (index, line) in words.iter().enumerate() {
        term.feed(format!("{line}\r\n").as_bytes());
        term.resize([5, 20, 3, 9][index % 4], 1).unwrap();
        if index % 7 == 0 {
            text.extend(term.take_evicted_rows().map(joined));
        }
    }
    text.extend(term.take_evicted_rows().map(joined));
    text.extend(term.history().map(joined));
    assert_eq!(text, words.join("\n") + "\n");
}

#[test]
fn evicted_rows_are_not_kept_unless_asked_for() {
    let mut term = fed_with(Config::new(9, 1).history(HistoryLimit::lines(1)), "a\r\nb\r\nc");
    assert_eq!(evicted(&mut term), []);
}

#[cfg(feature = "regex")]
mod regex {
    use vt520::Search;

    use crate::{at, fed};

    fn found(input: &str, search: Search) -> Vec<String> {
        let term = fed(8, 2, input);
        let matches: Vec<_> = term.search(search.clone()).collect();
        assert!(term.search(search).rev().eq(matches.iter().rev().cloned()));
        matches.into_iter().map(|range| term.text_in(range)).collect()
    }

    #[test]
    fn a_pattern_crosses_wraps_but_not_lines() {
        let search = Search::regex(r"\d+\s*ms").unwrap();
        assert_eq!(found("took 12345 ms\r\n6\r\nms 7ms", search.clone()), ["12345 ms", "7ms"]);
        assert_eq!(fed(8, 2, "took 12345 ms").search(search).next(), Some(at(0, 5)..at(1, 5)));
    }

    #[test]
    fn the_anchors_are_the_ends_of_the_visible_line() {
        assert_eq!(found("ab ab ab ab  \r\nb", Search::regex("^a|b$").unwrap()), ["a", "b", "b"]);
        assert_eq!(found("aaa", Search::regex("^a").unwrap()), ["a"]);
    }

    #[test]
    fn empty_matches_do_not_count() {
        assert_eq!(found("éaé", Search::regex("a*").unwrap()), ["a"]);
        assert_eq!(found("abc", Search::regex("").unwrap()), [""; 0]);
    }

    #[test]
    fn a_pattern_can_ignore_case_and_takes_whole_cells() {
        let search = Search::regex("ж.").unwrap().ignore_case(true);
        assert_eq!(found("Же\u{301}x ж漢", search), ["Же\u{301}", "ж漢"]);
    }

    #[test]
    fn a_bad_pattern_is_an_error() {
        assert_eq!(Search::regex("(a").unwrap_err().to_string(), "unclosed group");
        assert!(Search::regex(r"\w{9999}{9999}").unwrap_err().to_string().contains("size limit"));
    }
}

#[test]
fn an_evicted_row_keeps_its_link_across_a_reset() {
    let config = Config::new(4, 1).keep_evicted_rows(true);
    let mut term = fed_with(config, "\x1b]8;;a:\x07a\x1b]8;;\x07\r\n\x1bc\x1b]8;;b:\x07b");
    let row = term.take_evicted_rows().next().unwrap();
    assert_eq!(row.cell(0).unwrap().link().unwrap().uri(), "a:");
}

#[test]
fn an_address_is_found_in_a_huge_line_unless_it_is_huge_itself() {
    let filler = "x ".repeat(40_000);
    let term = fed(100, 3, &format!("{filler}http://a/b {filler}"));
    assert_eq!(term.url_at(at(800, 2)).unwrap().address, "http://a/b");
    for (len, is_found) in [(30_000, true), (40_000, false)] {
        let term = fed(100, 3, &format!("http://{}", "a".repeat(len)));
        assert_eq!(term.url_at(at(0, 2)).map(|url| url.address.len()), is_found.then_some(len + 7));
    }
}
