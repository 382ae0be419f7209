//! A little of each hostile input, in both profiles and on the smallest screens.

mod list;

use vt520::{Config, HistoryLimit, Profile};

use crate::{Script, allow_all, start};
use list::{Flood, RECOVERY};

/// The most repetitions of a part.
const REPEATS: usize = 40;

fn a_little_of(flood: &Flood) -> Vec<u8> {
    // One call of a macro is a flood already.
    let count = if flood.name.starts_with("macro-") { 1 } else { REPEATS };
    [flood.opening(REPEATS), flood.body.repeat(count)].concat()
}

fn each_leaves_a_working_terminal(cols: usize, rows: usize) {
    for flood in Flood::all() {
        let (name, bytes) = (flood.name, a_little_of(&flood));
        for profile in [Profile::Xterm, Profile::Dec] {
            let config = Config::new(cols, rows).profile(profile).history(HistoryLimit::lines(50));
            let mut term = start(allow_all(config));
            term.feed(&bytes);
            assert_eq!(term.check_invariants(), Ok(()), "{name} in {profile}");
            term.ask(RECOVERY);
            assert_eq!(term.ask("k\x1b[5n"), "\x1b[0n", "{name} in {profile}");
            assert_eq!(term.row_text(0), "k", "{name} in {profile}");
        }
    }
}

#[test]
fn on_a_usual_screen() {
    each_leaves_a_working_terminal(80, 24);
}

#[test]
fn on_one_cell() {
    each_leaves_a_working_terminal(1, 1);
}

#[test]
fn on_one_column() {
    each_leaves_a_working_terminal(1, 5);
}

#[test]
fn on_one_row() {
    each_leaves_a_working_terminal(5, 1);
}
