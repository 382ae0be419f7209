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

/// What is copied after `input`, of `two` in the second of four rows.
fn copied_after(input: &str) -> Option<String> {
    let mut term = fed(12, 4, "top\r\none two 3\r\nlow");
    term.select(Word, at(1, 5));
    term.feed(input.as_bytes());
    assert_eq!(term.selection().is_some(), term.selected_text().is_some());
    term.selected_text()
}

#[test]
fn a_selection_ends_when_its_text_is_erased_overwritten_or_moved() {
    #[rustfmt::skip]
    let changes = [
        "\x1b[2;5HT", "\x1b[2;7HO", "\x1b[2;5Htwo", "\x1b[2;4H世", "\x1b[2Hé23456", "\x1b[2Hx\x1b[9b",
        "\x1b[2J", "\x1b[H\x1b[J", "\x1b[1J", "\x1b[2;7H\x1b[K", "\x1b[2;5H\x1b[1K", "\x1b[2;6H\x1b[X",
        "\x1b[?2J", "\x1b[2H\x1b[P", "\x1b[2H\x1b[@", "\x1b[2H\x1b[4hx", "\x1b[2H\x1b[M", "\x1b[ @",
        "\x1b['}", "\x1b[2;5;2;5$z", "\x1b[88;2;5;2;5$x", "\x1b[1;1;1;3;1;2;5$v", "\x1b#8", "\x1bc",
        "\x1b[2H\x1b#6", "\x1b[?34h\x1b[2;7Hx", "\x1b[?69h\x1b[1;6s\x1b[S", "\x1b[2;5HT\x1b[9H\n\n\n",
    ];
    for change in changes {
        assert_eq!(copied_after(change), None, "{change:?}");
    }
}

#[test]
fn a_selection_outlasts_changes_to_other_text() {
    #[rustfmt::skip]
    let changes = [
        "more", "\x1b[2HONE", "\x1b[2;8Hs", "\x1b[2;8H\x1b[K", "\x1b[2;4H\x1b[1J", "\x1b[2;8H\x1b[P",
        "\x1b[H\x1b[L", "\x1b[H\x1b[M", "\x1b[2;5;2;7;1$r", "\x1b[9H\n\n\x1b[2J", "\x1b[?1049hx\x1b[?1049l",
    ];
    for change in changes {
        assert_eq!(copied_after(change).as_deref(), Some("two"), "{change:?}");
    }
}

#[test]
fn a_selection_ends_when_a_scroll_parts_its_rows() {
    for (scroll, survives) in
        [("\x1b[2H\x1b[L", false), ("\x1b[r\x1b[S", true), ("\x1b[2;3r\x1b[T", false)]
    {
        let mut term = fed(4, 4, "a\r\nb\r\nc");
        term.select_range(at(0, 0)..at(1, 1));
        term.feed(scroll.as_bytes());
        assert_eq!(term.selected_text().as_deref(), survives.then_some("a\nb"), "{scroll:?}");
    }
}

#[test]
fn a_selection_that_a_resize_brings_back_to_the_page_still_ends() {
    let mut term = fed(4, 1, "old\r\n");
    term.select(Word, at(0, 0));
    term.feed(b"new");
    term.resize(4, 2).unwrap();
    term.feed(b"\x1b[Hx");
    assert_eq!(term.selected_text(), None);
}

#[test]
fn a_selection_on_the_alternate_screen_does_not_come_back_with_that_screen() {
    for mode in [47, 1047, 1049] {
        let mut term = fed(8, 2, &format!("\x1b[?{mode}hone"));
        term.select(Word, at(0, 0));
        term.feed(format!("\x1b[?{mode}l\x1b[?{mode}h").as_bytes());
        assert_eq!(term.selection(), None, "{mode}");
    }
}

#[test]
fn a_range_is_clipped_to_the_lines_that_are_left() {
    let config = Config::new(4, 2).history(HistoryLimit::lines(0));
    let mut term = fed_with(config, "gone\r\nabcd\r\nefgh");
    term.select_range(at(0, 1)..at(0, 3));
    assert_eq!(term.selected_text(), None);
    term.select_range(at(0, 2)..at(1, 3));
    assert_eq!(term.selected_text().as_deref(), Some("abc"));
    term.select_range(at(2, 1)..at(9, 0));
    assert_eq!(term.selection(), Some(at(2, 1)..at(2, 4)));
}

#[test]
fn a_selection_ends_when_a_scroll_parts_it_at_the_bottom_margin() {
    for scroll in ["\x1b[1;3r\x1b[S", "\x1b[2;3r\x1b[S"] {
        let mut term = fed(4, 4, "a\r\nb\r\nc\r\nd");
        term.select_range(at(2, 0)..at(3, 1));
        term.feed(scroll.as_bytes());
        assert_eq!(term.selected_text(), None, "{scroll:?}");
    }
}

#[test]
fn a_selection_ends_when_its_text_is_pushed_down_or_to_the_left() {
    for change in ["\x1b[?69h\x1b[1;6s\x1b[T", "\x1b[?34h\x1b[4h\x1b[2;10Hx"] {
        assert_eq!(copied_after(change), None, "{change:?}");
    }
}

#[test]
fn a_selection_that_starts_in_the_history_ends_when_its_part_on_the_page_changes() {
    let mut term = fed(4, 1, "old\r\nnew");
    term.select_range(at(0, 0)..at(1, 3));
    term.feed(b"\rN");
    assert_eq!(term.selected_text(), None);
}

#[test]
fn a_block_that_has_half_of_a_wide_character_ends_when_the_other_half_is_overwritten() {
    let mut term = fed(4, 3, "ab\r\n世\r\ncd");
    term.select(Block, at(0, 0));
    term.extend_selection(at(2, 0));
    term.feed(b"\x1b[2;2Hx");
    assert_eq!(term.selected_text(), None);
}

#[test]
fn the_kind_is_known_while_something_is_selected() {
    let mut term = fed(8, 2, "one two");
    for kind in [Character, Word, Line, Block] {
        term.select(kind, at(0, 1));
        assert_eq!(term.selection_kind(), Some(kind));
    }
    term.select_at(Character, at(0, 1), vt520::Side::Left);
    assert_eq!(term.selection_kind(), None);
}
