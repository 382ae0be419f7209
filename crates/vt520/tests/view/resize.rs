//! Resizing, with reflow.

use vt520::{Color, Config, Error, HistoryLimit, MarkKind, Permission, Scroll, Size, Terminal};

use crate::{at, cursor, fed, fed_with, history, screen};

#[test]
fn lines_wrap_anew_and_the_cursor_follows() {
    let mut term = fed(8, 4, "abcdefghij\r\nxy");
    term.resize(4, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["abcd", "efgh", "ij", "xy"].map(String::from).into(), (3, 2))
    );
    term.resize(12, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["abcdefghij", "xy", "", ""].map(String::from).into(), (1, 2))
    );
}

#[test]
fn history_reflows_together_with_the_screen() {
    let mut term = fed(4, 2, "abcdefghij\r\nk");
    assert_eq!(history(&term), ["abcd", "efgh"]);
    term.resize(6, 2).unwrap();
    assert_eq!([history(&term), screen(&term)], [&["abcdef"][..], &["ghij", "k"]]);
}

#[test]
fn a_line_that_just_fills_a_row_is_not_joined_to_the_next() {
    let mut term = fed(4, 3, "abcd\r\nef");
    term.resize(8, 3).unwrap();
    assert_eq!(screen(&term), ["abcd", "ef", ""]);
}

#[test]
fn a_wide_character_wraps_whole_and_leaves_no_gap_behind() {
    let mut term = fed(6, 3, "a世界b");
    term.resize(4, 3).unwrap();
    assert_eq!(screen(&term), ["a世", "界b", ""]);
    term.resize(9, 3).unwrap();
    assert_eq!(screen(&term), ["a世界b", "", ""]);
    term.resize(1, 3).unwrap();
    assert_eq!(screen(&term), ["a", "b", ""]);
}

#[test]
fn a_pending_wrap_comes_and_goes_with_the_width() {
    let mut term = fed(6, 2, "abcd");
    term.resize(4, 2).unwrap();
    term.feed(b"e");
    assert_eq!(screen(&term), ["abcd", "e"]);
    let mut term = fed(4, 2, "abcd");
    term.resize(6, 2).unwrap();
    term.feed(b"e");
    assert_eq!(screen(&term), ["abcde", ""]);
}

#[test]
fn the_saved_cursor_links_and_marks_follow_their_text() {
    let mut term = fed(9, 3, "abcde\x1b7\x1b]133;C\x07f\x1b]8;;http://x\x07g\x1b]8;;\x07");
    term.resize(4, 3).unwrap();
    term.feed(b"\x1b8F");
    assert_eq!(screen(&term), ["abcd", "eFg", ""]);
    assert_eq!(term.marks(term.lines()).collect::<Vec<_>>(), [(at(1, 1), MarkKind::Output)]);
    assert_eq!(term.line(1).unwrap().cell(2).unwrap().link().unwrap().uri(), "http://x");
}

#[test]
fn the_alternate_screen_is_cut_while_the_main_one_reflows_behind_it() {
    let mut term = fed(8, 3, "abcdef\x1b[?1049h\x1b[H12345678");
    term.resize(4, 3).unwrap();
    assert_eq!(screen(&term), ["1234", "", ""]);
    term.feed(b"\x1b[?1049lg");
    assert_eq!(screen(&term), ["abcd", "efg", ""]);
}

#[test]
fn a_shorter_screen_loses_blank_rows_first_and_a_taller_one_takes_history_back() {
    let mut term = fed(3, 4, "a\r\nb\r\nc");
    term.resize(3, 3).unwrap();
    assert_eq!(screen(&term), ["a", "b", "c"]);
    term.resize(3, 1).unwrap();
    assert_eq!([history(&term), screen(&term)], [&["a", "b"][..], &["c"]]);
    term.resize(3, 4).unwrap();
    assert_eq!(
        (screen(&term), cursor(&term)),
        (["a", "b", "c", ""].map(String::from).into(), (2, 1))
    );
}

#[test]
fn a_cleared_screen_stays_clear() {
    let mut term = fed(4, 3, "a\r\nb\r\nc\r\nd\x1b[H\x1b[2J$");
    term.resize(6, 4).unwrap();
    assert_eq!(screen(&term), ["$", "", "", ""]);
}

#[test]
fn the_viewport_stays_on_its_text() {
    let mut term = fed(8, 1, "abcdefgh\r\nmark\r\nz");
    term.scroll(Scroll::Up(1));
    term.resize(4, 1).unwrap();
    assert_eq!(screen(&term), ["mark"]);
}

#[test]
fn a_resize_resets_the_margins() {
    let mut term = fed(9, 5, "\x1b[2;3r");
    term.resize(9, 6).unwrap();
    term.feed(b"\x1bP$qr\x1b\\");
    assert_eq!(term.take_replies(), b"\x1bP1$r1;6r\x1b\\");
}

#[test]
fn a_resize_that_the_host_asks_for_reflows_too() {
    let term = fed_with(Config::new(4, 2).allow(Permission::WindowOps), "abcdef\x1b[8;;8t");
    assert_eq!(screen(&term), ["abcdef", ""]);
}

#[test]
fn a_bad_size_is_an_error_and_changes_nothing() {
    let mut term = fed(3, 1, "abc");
    assert_eq!(term.resize(0, 1), Err(Error::Size(Size::new(0, 1))));
    assert_eq!(screen(&term), ["abc"]);
    assert_eq!(Terminal::new(Config::new(1, 1001)).unwrap_err(), Error::Size(Size::new(1, 1001)));
    assert_eq!(["9x2".parse(), "9".parse()], [Ok(Size::new(9, 2)), Err(Error::MalformedSize)]);
}

/// As in alacritty, tmux and xterm.js.
#[test]
fn a_shorter_screen_loses_the_rows_below_the_cursor_before_it_scrolls() {
    for (row, above, shown) in
        [(1, "", "1X23"), (3, "", "123X"), (4, "1", "234X"), (5, "12", "345X")]
    {
        for (enter, leave) in [("", ""), ("\x1b[?1049h", "\x1b[?1049l")] {
            let mut term = fed(4, 5, &format!("1\r\n2\r\n3\r\n4\r\n5\x1b[{row};2H{enter}"));
            term.resize(4, 3).unwrap();
            term.feed(format!("{leave}X").as_bytes());
            assert_eq!([history(&term).concat(), screen(&term).concat()], [above, shown]);
        }
    }
}

#[test]
fn the_cursors_row_stays_on_a_narrower_screen_even_without_a_history() {
    let config = Config::new(8, 3).history(HistoryLimit::lines(0));
    let mut term = fed_with(config, "a\r\n12345678\r\n12345678\x1b[1;2H");
    term.resize(2, 3).unwrap();
    term.feed(b"X");
    assert_eq!(screen(&term), ["aX", "12", "34"]);
}

#[test]
fn a_cursor_after_the_end_of_its_line_keeps_its_distance_from_the_text() {
    let mut term = fed(12, 4, "abcd\r\nnext\x1b[1;10H");
    term.resize(4, 4).unwrap();
    term.feed(b"Z");
    assert_eq!(screen(&term), ["abcd", "", " Z", "next"]);
    term.resize(12, 4).unwrap();
    assert_eq!(screen(&term), ["abcd     Z", "next", "", ""]);
}

#[test]
fn a_background_colour_stays_in_all_the_cells_that_had_it() {
    for (from, to) in [(8, 9), (8, 5), (8, 2), (3, 8)] {
        for rows in [3, 4, 6] {
            let mut term = fed(from, 4, "\x1b[44m\x1b[2J\x1b[Habcde");
            term.resize(to, rows).unwrap();
            for row in term.viewport().rows().take(4) {
                let mut cells = row.cells().take(from);
                assert!(
                    cells.all(|cell| cell.style().background() == Color::Indexed(4)),
                    "{from} to {to}x{rows}: {row:?}"
                );
            }
        }
    }
}

#[test]
fn erasing_a_row_parts_it_from_the_row_that_wrapped_into_it() {
    #[rustfmt::skip]
    let erases = ["\r\x1b[K", "\x1b[2K\r", "\r\x1b[J", "\x1b[4G\x1b[1K\r", "\r\x1b[9X", "\r\x1b[M", "\r\x1b[L", "\x1b[$z\r"];
    // On one row, the start of the line is in the history.
    for (rows, erase) in [1, 2].into_iter().flat_map(|rows| erases.map(|erase| (rows, erase))) {
        let erase = erase.replace("[$z", &format!("[{rows}$z"));
        let mut term = fed(4, rows, &format!("abcdef{erase}$ x"));
        term.resize(9, 2).unwrap();
        assert_eq!(
            [history(&term), screen(&term)].concat()[..2],
            ["abcd", "$ x"],
            "{erase:?} on {rows}"
        );
    }
    let mut term = fed(4, 2, "abcdefg\x1b[2G\x1b[K");
    term.resize(9, 2).unwrap();
    assert_eq!(screen(&term), ["abcde", ""]);
}

#[test]
fn a_saved_cursor_gains_a_pending_wrap_only_from_text() {
    for (save, restore) in [("\x1b7\x1b[3H", "\x1b8"), ("\x1b[?1049h", "\x1b[?1049l")] {
        for (row, expected) in
            [("\x1b[6G", ["    x", ""]), ("ab\x1b[6G", ["ab  x", ""]), ("abcde", ["abcde", "x"])]
        {
            let mut term = fed(10, 3, &format!("{row}{save}"));
            term.resize(5, 3).unwrap();
            term.feed(format!("{restore}x").as_bytes());
            assert_eq!(screen(&term)[..2], expected, "{save:?} {row:?}");
        }
    }
}
