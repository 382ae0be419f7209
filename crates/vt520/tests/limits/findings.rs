//! Inputs with which fuzzing or a flood once passed a limit.

use vt520::Terminal;

use crate::{KIB, Script, terminal};

#[test]
fn copied_clusters_are_covered_by_their_rows_hint() {
    let mut term = terminal(80, 24);
    term.send("e\u{301}\x1b[1;1;1;1;1;1;2$v");
    assert_eq!((term.row_text(0), term.check_invariants()), ("e\u{301}".repeat(2), Ok(())));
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
