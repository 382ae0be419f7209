//! Sizes, pages, cells, rows and the history.

use vt520::{Config, Error, HistoryLimit, Position, Size, Terminal};

use crate::{KIB, MIB, Script, start, terminal, trusting};

fn history(term: &Terminal) -> Vec<String> {
    term.history().map(|row| row.text()).collect()
}

/// A letter with marks of four bytes each, `chars` in all.
fn cluster(chars: usize) -> String {
    format!("e{}", "\u{e0100}".repeat(chars - 1))
}

#[test]
fn the_embedder_chooses_from_1x1_to_2000x1000() {
    let mut term = terminal(2000, 1000);
    assert_eq!(term.ask("\x1b[9999;9999Hx\x1b[6n"), "\x1b[1000;2000R");
    assert_eq!((term.resize(1, 1), term.resize(2000, 1000)), (Ok(()), Ok(())));
    for (cols, rows) in [(0, 1), (1, 0), (2001, 1), (1, 1001), (usize::MAX, usize::MAX)] {
        let error = Some(Error::Size(Size::new(cols, rows)));
        assert_eq!(Terminal::new(Config::new(cols, rows)).err(), error);
        assert_eq!(term.resize(cols, rows).err(), error);
        assert_eq!(term.size(), Size::new(2000, 1000));
    }
}

#[test]
fn a_hosts_request_is_clamped_to_1000x500() {
    for (request, cols, rows) in [
        ("8;499;999t", 999, 499),
        ("8;500;1000t", 1000, 500),
        ("8;501;1001t", 1000, 500),
        ("4;65535;65535t", 1000, 500),
        ("4;1;1t", 1, 1),
        ("501t", 80, 500),
        ("501*|", 80, 500),
    ] {
        let size = trusting().send(format!("\x1b[{request}")).page_size();
        assert_eq!(size, Size::new(cols, rows), "{request}");
    }
}

#[test]
fn there_are_six_pages_and_at_most_eight() {
    for (allocation, last) in [("", 6), ("\x1b[8,x", 8), ("\x1b[9,x", 6)] {
        let reply = terminal(80, 24).send(allocation).ask("\x1b[99 P\x1b[?6n");
        assert_eq!(reply, format!("\x1b[?1;1;{last}R"));
    }
}

#[test]
fn one_cell_wraps_each_character_into_history() {
    let mut term = terminal(1, 1);
    assert_eq!(term.ask("ab\tc\x08\x1b[9;9H\x1b[6n"), "\x1b[1;1R");
    assert_eq!((history(&term), term.row_text(0)), (vec!["a".into(), "b".into()], "c".into()));
    term.resize(3, 1).unwrap();
    assert_eq!(term.row_text(0), "abc");
}

#[test]
fn one_column_drops_a_wide_character() {
    let mut term = terminal(1, 3);
    term.send("a漢b\x1b#6");
    assert_eq!([0, 1, 2].map(|row| term.row_text(row)), ["a", "b", ""]);
    assert_eq!(term.cursor_position(), Position { row: 1, col: 0 });
}

#[test]
fn one_row_scrolls_and_refuses_margins() {
    let mut term = terminal(4, 1);
    assert_eq!(term.ask("\x1b[1;2r\x1bP$qr\x1b\\"), "\x1bP1$r1;1r\x1b\\");
    assert_eq!(term.send("abc漢\r\nd").row_text(0), "d");
    assert_eq!(history(&term), ["abc", "漢"]);
    assert_eq!(term.send("\x1bM").row_text(0), "");
}

#[test]
fn a_cell_holds_32_code_points() {
    for mode in ["", "\x1b[?2027h"] {
        for sent in [32, 33, 1000] {
            let text = terminal(80, 24).send(mode).send(cluster(sent)).send("x").row_text(0);
            assert_eq!(text, cluster(32) + "x");
        }
    }
}

#[test]
fn a_full_cell_that_ends_in_a_joiner_does_not_swallow_what_follows() {
    let marks = "\u{301}".repeat(30);
    for (full, rest) in [
        ("\u{600}".repeat(32), "hello"),
        (format!("👩{marks}\u{200d}"), "😀😁"),
        (format!("क{marks}\u{94d}"), "कख"),
    ] {
        let text = terminal(80, 24).send("\x1b[?2027h").send(&full).send(rest).row_text(0);
        assert_eq!(text, full + rest);
    }
}

#[test]
fn an_emoji_that_widens_at_the_rows_limit_is_not_lost() {
    for marks in 0..8 {
        let full = cluster(32).repeat(196) + &cluster(17) + "c" + &"\u{301}".repeat(marks);
        let mut term = terminal(400, 2);
        format!("\x1b[?2027h{full}❤\u{fe0f}Z").bytes().for_each(|byte| term.feed(&[byte]));
        assert!(term.row_text(0).contains('❤'), "{marks} marks");
    }
}

#[test]
fn a_row_keeps_16_kibibytes_of_clusters_and_never_more_than_24() {
    let (long, mut term) = (cluster(32), terminal(1000, 1));
    let fitting = long.repeat(16 * KIB / long.len());
    assert_eq!(term.send(&fitting).send("\r").send(&fitting).row_text(0), fitting);

    let text = term.send("\r").send(long.repeat(1000)).row_text(0);
    assert!(text.starts_with(&fitting) && text.len() <= 24 * KIB + 1000);
    assert_eq!(text.matches('e').count(), 1000);
}

#[test]
fn text_that_was_overwritten_does_not_count_against_a_rows_clusters() {
    let (row, mut term) = (cluster(32).repeat(196), terminal(200, 1));
    for _ in 0..3 {
        assert_eq!(term.send("\r").send(&row).row_text(0), row);
    }
}

#[test]
fn scrolling_and_copying_keep_a_row_within_its_limit_of_clusters() {
    let half = cluster(32).repeat(150);
    for moved in
        ["\x1b[?69h\x1b[151s\x1b[S", "\x1b[2;151;2;300;1;1;151$v", "\x1b[1;1;1;150;1;1;151$v"]
    {
        let mut term = terminal(300, 2);
        let text = term.send(format!("{half}\x1b[2;151H{half}{moved}")).row_text(0);
        assert!(text.starts_with(&cluster(32).repeat(131)) && text.len() <= 24 * KIB + 300);
        assert_eq!((text.matches('e').count(), term.check_invariants()), (300, Ok(())));
    }
}

#[test]
fn a_row_holds_8_marks() {
    for sent in [8, 9] {
        let mut term = terminal(80, 24);
        term.send("\x1b]133;A\x07x".repeat(sent));
        assert!(term.marks(term.lines()).map(|(point, _)| point.col).eq(0..8));
    }
}

#[test]
fn the_history_keeps_10000_lines() {
    let mut term = terminal(8, 1);
    for line in 0..10_000 {
        term.send(format!("{line}\r\n"));
    }
    assert_eq!((term.history().len(), history(&term)[0].as_str()), (10_000, "0"));
    term.send("\n");
    assert_eq!((term.history().len(), history(&term)[0].as_str()), (10_000, "1"));
}

#[test]
fn the_history_keeps_64_mebibytes() {
    let (row, mut term) = (cluster(32).repeat(128), terminal(128, 2));
    term.send(&row).send("\x1b[1;1;1;;1;2$v\x1b[S".repeat(5000));
    let text_bytes = term.history().len() * row.len();
    assert!((60 * MIB..=64 * MIB).contains(&text_bytes), "{text_bytes}");
}

#[test]
fn both_limits_of_the_history_change_at_run_time() {
    let mut term = start(Config::new(100, 1).history(HistoryLimit::lines(3)));
    assert_eq!(history(term.send("a\r\nb\r\nc\r\nd\r\n")), ["b", "c", "d"]);
    term.set_history_limit(HistoryLimit::lines(2));
    assert_eq!(history(&term), ["c", "d"]);

    term.set_history_limit(HistoryLimit::lines(99).bytes(1000));
    assert!((8..=10).contains(&term.send("x".repeat(5000)).history().len()));
    term.set_history_limit(HistoryLimit::lines(99).bytes(0));
    assert_eq!(term.send("\r\ny\r\n").history().len(), 0);
}
