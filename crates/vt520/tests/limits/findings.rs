//! Inputs with which fuzzing or a flood once passed a limit.

use vt520::{Config, Profile, Terminal};

use crate::{KIB, Script, terminal, trusting};

/// Loads a soft font of the name `&"x`, makes it G0 and asks for DECCIR.
const NAMED_FONT: &str = "\x1bP1;1{&\"x~\x1b\\\x1b(&\"x\x1b[1$w";

#[test]
fn a_soft_fonts_name_comes_back_only_with_permission() {
    assert!(trusting().ask(NAMED_FONT).contains(";&\"xB"));

    let mut term = terminal(80, 24);
    let report = term.ask(NAMED_FONT);
    assert!(report.contains("; @B"), "{report:?}");
    assert!(!term.ask("\x1b[1$u").contains("&\"x"));

    term.send("\x1b(B").send(report.replace("$u", "$t")).send("!");
    assert!(term.viewport().row(0).unwrap().cell(0).unwrap().soft_glyph().is_some());
}

#[test]
fn copied_clusters_are_covered_by_their_rows_hint() {
    let mut term = terminal(80, 24);
    term.send("e\u{301}\x1b[1;1;1;1;1;1;2$v");
    assert_eq!((term.row_text(0), term.check_invariants()), ("e\u{301}".repeat(2), Ok(())));
}

#[test]
fn long_pages_are_fewer() {
    for (lines, last) in [(72, 8), (73, 7), (288, 2), (289, 1), (500, 1)] {
        let mut term = terminal(80, 24);
        let reply = term.ask(format!("\x1b[8,x\x1b[8 P\x1b[{lines}t\x1b[?6n"));
        assert_eq!(reply, format!("\x1b[?1;1;{last}R"));
        assert_eq!(term.check_invariants(), Ok(()));
    }
}

#[test]
fn a_macros_controls_cost_more_on_a_larger_page() {
    let calls = |mut term: Terminal| {
        term.send("\x1bP1;0;1!z!1000;0d;1b5b356e\x1b\\").ask("\x1b[1*z".repeat(100)).len() / 4
    };
    assert_eq!(calls(terminal(80, 24)), 100);
    assert_eq!(calls(terminal(1000, 500)), 2);
}

#[test]
fn a_flood_of_long_reps_stops_scrolling_but_keeps_the_column() {
    let mut term = terminal(100, 24);
    // From right to left each character is written alone, which costs most.
    term.send("\x1b[?34h\r").send("x\x1b[65499b".repeat(2 * KIB));
    let before = term.lines().end;
    assert_eq!(term.send("\rx\x1b[65509b").cursor_position().col, 89);
    assert_eq!(term.lines().end, before + 1);
}

#[test]
fn a_host_cannot_have_over_16_mebibytes_of_history_reflowed() {
    let row = format!("e{}", "\u{e0100}".repeat(31)).repeat(80);
    for (rows, is_reflowed) in [(1500, true), (1700, false)] {
        let mut term = trusting();
        term.send(&row).send("\x1b[1;1;1;;1;2$v\x1b[S".repeat(rows)).send("\x1b[8;;40t");
        assert_eq!(term.history().len() > rows, is_reflowed);
    }
}

#[test]
fn a_saved_cursor_that_the_page_has_shrunk_away_from_survives_a_reflow() {
    for leave_the_page in ["\x1b[?1049h", "\x1b7\x1b[U"] {
        let mut term = terminal(80, 24);
        term.send("\x1b[30t\x1b[30;9H").send(leave_the_page).send("\x1b[24t");
        assert_eq!((term.resize(40, 24), term.check_invariants()), (Ok(()), Ok(())));
        assert_eq!(term.ask("\x1b[?47l\x1b8\x1b[?6n"), "\x1b[?24;9;1R");
    }
}

#[test]
fn xon_and_xoff_act_wherever_they_come() {
    let streams: [&[u8]; 13] = [
        b"\x9f\xa9\x9c",
        b"\x90\xab\xabx\x9c",
        b"\x1bP1;2$?x\x1b\\",
        b"\x1bP$qm",
        b"\x1bP0;1q#1~~\x1b\\",
        b"\x1b]21;a\x1b\\",
        b"\x1bXa\x1b\\",
        b"\x1b[1;?2H",
        b"\x1b(B",
        b"\x1b[3h\x1bP1$x",
        b"\x1b[5i\x1b[4i",
        b"\x1b[?2l\x1bY!!",
        b"\x1b[61\"p\x1bP1$x",
    ];
    for stream in streams {
        for start in (0..=stream.len()).map(|len| &stream[..len]) {
            let mut term = Terminal::new(Config::new(80, 24).profile(Profile::Dec)).unwrap();
            term.feed(&[start, b"\x13"].concat());
            term.send_text("a");
            assert_eq!(term.take_replies(), b"", "{}", start.escape_ascii());
            term.feed(b"\x11");
            assert_eq!(term.take_replies(), b"a", "{}", start.escape_ascii());
        }
    }
}

#[test]
fn xon_and_xoff_are_no_part_of_a_sequence_or_a_string() {
    let stream = b"\x1b]21;a\x1b\\\x1b[2;9r\x1bP$qr\x1b\\";
    for (start, rest) in (0..=stream.len()).map(|len| stream.split_at(len)) {
        let mut term = Terminal::new(Config::new(80, 24).profile(Profile::Dec)).unwrap();
        term.feed(&[start, b"\x13\x11", rest].concat());
        assert_eq!(term.title(), "a");
        assert_eq!(term.take_replies(), b"\x1bP1$r2;9r\x1b\\");
    }
}
