//! The ways in which a few bytes ask for much work: macros, REP and reflow.

use vt520::{Position, Terminal};

use crate::{KIB, MIB, Script, terminal, trusting};

const STATUS: &str = "\x1b[5n";

fn define(term: &mut Terminal, id: usize, body: &str) {
    let hex: String = body.bytes().map(|byte| format!("{byte:02x}")).collect();
    term.send(format!("\x1bP{id};0;1!z{hex}\x1b\\"));
}

fn call(id: usize) -> String {
    format!("\x1b[{id}*z")
}

/// How many times `input` ran [`STATUS`].
fn answers(term: &mut Terminal, input: &str) -> usize {
    term.ask(input).matches("\x1b[0n").count()
}

/// Plain text of `length` bytes that ends in [`STATUS`].
fn padded(length: usize) -> String {
    "a".repeat(length - STATUS.len()) + STATUS
}

/// Sends enough to fill the budget again, and changes nothing.
fn rest(term: &mut Terminal) {
    term.send(vec![0; MIB]);
}

#[test]
fn there_are_64_macros() {
    for (id, expected) in [(63, 1), (64, 0)] {
        let mut term = terminal(80, 24);
        define(&mut term, id, STATUS);
        assert_eq!(answers(&mut term, &call(id)), expected);
    }
}

#[test]
fn macros_share_10_kibibytes() {
    for (second, expected) in [(4 * KIB, 1), (4 * KIB + 1, 0)] {
        let mut term = terminal(80, 24);
        define(&mut term, 1, &padded(6 * KIB));
        define(&mut term, 2, &padded(second));
        assert_eq!([1, 2].map(|id| answers(&mut term, &call(id))), [1, expected]);
    }
}

#[test]
fn a_repeat_count_cannot_pass_the_macro_space() {
    let mut term = terminal(80, 24);
    assert_eq!(term.ask("\x1bP1;0;1!z!10240;41;\x1b\\\x1b[?62n"), "\x1b[0*{");
    assert_eq!(term.ask("\x1bP1;0;1!z!10241;41;\x1b\\\x1b[?62n"), "\x1b[640*{");
}

#[test]
fn macros_nest_16_deep() {
    let mut term = terminal(80, 24);
    define(&mut term, 1, &(call(1) + STATUS));
    assert_eq!(answers(&mut term, &call(1)), 16);
}

#[test]
fn one_call_expands_to_256_kibibytes() {
    for (padding, expected) in [(0, 255), (1, 254)] {
        let mut term = terminal(80, 24);
        // 1,275 bytes of calls, and 255 times 1,023 bytes, are four short of the limit.
        define(&mut term, 1, &padded(1023));
        define(&mut term, 2, &(call(1).repeat(255) + &"a".repeat(4 + padding)));
        assert_eq!(answers(&mut term, &call(2)), expected);
    }
}

#[test]
fn a_macro_cannot_define_one() {
    let mut term = terminal(80, 24);
    define(&mut term, 1, "a\x1bP2;0;0!zb\x1b\\");
    assert_eq!(term.send(call(1)).send(call(2)).row_text(0), "a");
}

#[test]
fn a_flood_of_calls_runs_until_the_budget_is_spent() {
    let mut term = terminal(80, 24);
    define(&mut term, 1, &padded(8 * KIB));
    assert_eq!(answers(&mut term, &call(1).repeat(500)), 500);
    assert!(answers(&mut term, &call(1).repeat(500)) < 20);
    rest(&mut term);
    assert_eq!(answers(&mut term, &call(1).repeat(500)), 500);
}

#[test]
fn rep_prints_two_screens_or_32_lines_and_keeps_its_column() {
    for (rows, lines) in [(3, 32), (24, 48)] {
        let mut exact = terminal(10, rows);
        exact.send(format!("x\x1b[{}b", lines * 10 + 5));
        assert_eq!(exact.lines().end, lines + 1);

        let mut cut = terminal(10, rows);
        cut.send("x\x1b[65535b");
        assert_eq!(cut.lines().end, lines + 2);
        assert_eq!(cut.cursor_position(), Position { row: rows - 1, col: 65536 % 10 });
    }
}

#[test]
fn a_short_rep_that_scrolls_between_side_margins_spends_from_the_budget() {
    let mut term = terminal(80, 24);
    let full_rows = |term: &mut Terminal| {
        term.send("\x1b[2J\x1b[Hx\x1b[40b");
        assert_eq!(term.cursor_position().col, 1);
        (0..24).filter(|&row| term.row_text(row) == "xx").count()
    };
    assert_eq!(full_rows(term.send("\x1b[?69h\x1b[1;2s")), 20);
    assert_eq!(full_rows(term.send("x\x1b[99b".repeat(4000))), 1);
    rest(&mut term);
    assert_eq!(full_rows(&mut term), 20);
}

#[test]
fn a_flood_of_resizes_crops_once_the_budget_is_spent() {
    let mut term = trusting();
    term.send("a".repeat(80 * 5000));
    let narrowed_tail = |term: &mut Terminal| {
        term.send("\r\n").send("b".repeat(60)).send("\x1b[8;;40t");
        term.row_text(23).len()
    };
    assert_eq!(narrowed_tail(&mut term), 20);
    term.send("\x1b[8;;79t\x1b[8;;80t".repeat(20));
    assert_eq!(narrowed_tail(&mut term), 40);
    rest(&mut term);
    assert_eq!(narrowed_tail(term.send("\x1b[8;;80t")), 20);
}
