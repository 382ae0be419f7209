//! Under mode 2027 a prefix takes in even the ASCII after it, whenever and however it was written.

use vt520::{Config, Terminal};

use crate::script::Script;

/// The Arabic number sign.
const SIGN: &str = "\u{600}";

fn config() -> Config {
    Config::new(8, 2)
}

fn clustering() -> Script {
    let mut term = Script::of(config());
    term.host(r"\E[?2027h");
    term
}

/// Writes many more runs of ASCII than the page has cells, all at the start of the second row.
fn keep_busy(term: &mut Script) -> &mut Script {
    term.host(&r"\E[2Hx".repeat(100))
}

/// Writes two digits after the first cell, which must then hold `prefix` and the first of them.
#[track_caller]
fn assert_takes_a_digit(term: &mut Script, prefix: &str) {
    let row = term.host(r"\E[1;2H12").0.viewport().row(0).unwrap();
    let cells: Vec<_> = row.cells().take(2).map(|cell| cell.to_string()).collect();
    assert_eq!(cells, [format!("{prefix}1"), "2".into()]);
}

#[test]
fn a_prefix_from_decfra_takes_a_digit() {
    assert_takes_a_digit(clustering().host(r"\E[1536;1;1;1;1$x"), SIGN);
}

#[test]
fn a_prefix_takes_a_digit_long_after_it_was_written() {
    assert_takes_a_digit(keep_busy(clustering().host(SIGN)), SIGN);
}

#[test]
fn so_does_a_prefix_that_has_joined_another() {
    let mut term = clustering();
    keep_busy(term.host(SIGN).host("\u{6dd}")).host(r"\E[1;3H1");
    let row = term.0.viewport().row(0).unwrap();
    assert_eq!(row.cell(0).unwrap().to_string(), "\u{600}\u{6dd}1");
}

#[test]
fn a_prefix_takes_a_digit_after_a_long_time_behind_the_alternate_screen() {
    let mut term = clustering();
    keep_busy(term.host(SIGN).host(r"\E[?1049h")).host(r"\E[?1049l");
    assert_takes_a_digit(&mut term, SIGN);
}

#[test]
fn a_prefix_that_a_resize_brings_back_from_the_history_takes_a_digit() {
    let mut term = clustering();
    keep_busy(term.host(SIGN).host(r"\n\n")).0.resize(8, 3).unwrap();
    assert_takes_a_digit(&mut term, SIGN);
}

#[test]
fn a_prefix_from_a_snapshot_takes_a_digit() {
    let snapshot = clustering().host(SIGN).0.snapshot();
    assert_takes_a_digit(&mut Script(Terminal::restore(&snapshot, &config()).unwrap()), SIGN);
}

/// The embedder's own output comes between the character and REP, and erases the character.
#[test]
fn a_prefix_from_rep_takes_a_digit() {
    let mut term = clustering();
    term.host(SIGN).0.feed_local(format!("\x1b[2J{}\x1b[H", "\x1b[2Hx".repeat(100)).as_bytes());
    assert_takes_a_digit(term.host(r"\E[b"), SIGN);
}

/// The prefix is on a double-width row from the history. There the margins leave one column.
/// More bytes follow the text, so that it is read in one go.
#[test]
fn a_prefix_takes_the_character_after_a_wide_one_that_was_dropped() {
    let mut term = Script::of(Config::new(4, 1));
    term.host(&format!(r"\E[?2027h\n\E#6{SIGN}\r\n\E[?69h")).0.resize(4, 3).unwrap();
    let row = term.host(r"\E[2;3s\E[1;2Hюю世я\E[m\E[H").0.viewport().row(1).unwrap();
    assert_eq!(row.cell(0).unwrap().to_string(), format!("{SIGN}я"));
}
