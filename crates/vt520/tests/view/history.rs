//! Rows that go into the history and come back, under its limits and after it was compacted.

use vt520::{Config, HistoryLimit, Scroll, Terminal};

use crate::{fed, fed_with, screen};

/// One emoji makes every cell of its row take four bytes, so wider rows need more of them.
#[test]
fn a_line_that_fits_the_new_page_is_whole_even_if_it_would_not_fit_the_history() {
    let line = ("🚀".to_owned() + &"a".repeat(998)).repeat(15);
    let limit = HistoryLimit::lines(1000).bytes(25_000);
    let mut term = fed_with(Config::new(80, 2).history(limit), &line);
    assert_eq!(term.lines().start, 0);
    term.resize(1000, 20).unwrap();
    assert_eq!(screen(&term).concat(), line);
}

/// The history is compacted in blocks. The line is cut at each row, and so at the end of one too.
#[test]
fn a_compacted_line_that_was_read_and_then_cut_short_stays_so() {
    let (rows, row) = (200, "a".repeat(200));
    let mut whole = fed(200, 1, &row.repeat(rows));
    whole.compact();
    for kept in 1..rows - 1 {
        let mut term = whole.clone();
        assert_eq!(term.line(0).unwrap().text(), row);
        term.resize(200, rows - kept).unwrap();
        term.feed(format!("\x1b[H\x1b[J{}", "b".repeat(200 * 3 * rows)).as_bytes());
        assert!(term.compact());
        assert_eq!(term.logical_line(0).unwrap().text().len(), 200 * kept, "{kept} rows");
    }
}

#[test]
fn the_cursors_row_stays_on_a_narrower_screen_even_if_the_history_may_have_no_bytes() {
    let config = Config::new(80, 3).history(HistoryLimit::lines(1000).bytes(0));
    let mut term = fed_with(config, &format!("a\r\n{}\x1b[H", "b".repeat(160)));
    term.resize(2, 3).unwrap();
    assert_eq!(screen(&term), ["a", "bb", "bb"]);
}

#[test]
fn the_viewport_follows_the_output_again_once_its_row_has_left_the_history() {
    for leave in [Terminal::clear_history, |term: &mut Terminal| term.resize(4, 2).unwrap()] {
        let mut term = fed(4, 1, "a\r\nb");
        term.scroll(Scroll::Top);
        leave(&mut term);
        term.feed(b"\r\nc\r\nd\r\ne");
        assert_eq!(screen(&term).last().unwrap(), "e");
    }
}

#[test]
fn a_lower_limit_frees_the_memory_at_once() {
    let mut term = fed(80, 1, &format!("{:>70}\r\n", "x").repeat(10_000));
    let lower = allocation_counter::measure(|| term.set_history_limit(HistoryLimit::lines(10)));
    assert!(lower.bytes_current < -500_000);
}

/// The history has a row from before DECLRMM, which allows no double-width rows.
#[test]
fn a_double_width_row_that_came_back_scrolls_between_side_margins() {
    let mut term = fed(8, 1, "\x1b#6ab\r\n\x1b[?69h");
    term.resize(8, 2).unwrap();
    term.feed(b"\x1b[1;6s\x1b[T");
    assert_eq!(screen(&term), ["", "ab"]);
    assert_eq!(term.check_invariants(), Ok(()));
}

#[test]
fn the_main_screen_and_its_history_can_be_read_behind_the_alternate_one() {
    let term = fed(9, 2, "one\r\ntwo\r\n\x1b[1mthree\x1b[?1049h\x1b[Hvi");
    assert_eq!(screen(&term), ["vi", ""]);
    let rows: Vec<_> = term.main_lines().map(|line| term.main_line(line).unwrap()).collect();
    assert_eq!(rows.iter().map(|row| row.text()).collect::<Vec<_>>(), ["one", "two", "three"]);
    assert!(rows[2].cell(0).unwrap().style().is_bold());
    assert!(term.main_line(3).is_none());
}
