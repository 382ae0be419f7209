//! Under mode 2027 a run of clusters may be written in one go. The rules of printing still hold.

use vt520::{Config, Point, SelectionKind};

use crate::script::Script;

/// Three clusters of two columns each.
const SYLLABLES: &str = "काकाका";

fn clustering(config: Config) -> Script {
    let mut term = Script::of(config);
    term.host(r"\E[?2027h");
    term
}

fn wide() -> Script {
    clustering(Config::new(20, 2))
}

#[test]
fn a_run_ends_the_selection_that_it_overwrites() {
    let mut term = wide();
    term.host(r"one two\r").0.select(SelectionKind::Word, Point { line: 0, col: 5 });
    term.host(SYLLABLES).screen(&["काकाकाo"]);
    assert_eq!(term.0.selection(), None);
}

#[test]
fn a_run_is_inserted_in_insert_mode() {
    wide().host(r"end\r\E[4h").host(SYLLABLES).screen(&["काकाकाend"]).cursor(1, 7);
}

#[test]
fn a_run_wraps_in_the_middle_of_a_double_width_row() {
    clustering(Config::new(10, 2)).host(r"\E#6").host(SYLLABLES).screen(&["काका", "का"]);
}

#[test]
fn a_run_goes_on_to_the_right_of_the_right_margin() {
    wide().host(r"\E[?69h\E[1;4s\E[6G").host(SYLLABLES).screen(&["     काकाका"]).cursor(1, 12);
}

/// DECRC brings back a pending wrap, at a margin that is no longer there.
#[test]
fn a_run_wraps_first_if_a_wrap_is_pending() {
    let mut term = wide();
    term.host(r"\E[?69h\E[1;4sabcd\E7\E[?69l\E8").host(&format!("\u{301}{SYLLABLES}"));
    term.screen(&["abcd\u{301}", SYLLABLES]).cursor(2, 7);
}

#[test]
fn ascii_in_a_run_is_read_in_the_invoked_character_set() {
    wide().host(r"\E(0काकाqका").screen(&["काका─का"]);
}

#[test]
fn ambiguous_characters_in_a_run_are_wide_when_asked() {
    clustering(Config::new(20, 2).ambiguous_is_wide(true)).host("αβγ").cursor(1, 7);
}

#[test]
fn a_cell_in_a_run_holds_32_code_points() {
    let text = |marks: usize| format!("काя{}я", "\u{301}".repeat(marks));
    wide().host(&text(100)).screen(&[&text(31)]);
}

/// The watch is wide until its selector comes, which may be in a later feed.
#[test]
fn a_cluster_that_shrinks_in_a_run_has_erased_the_cell_after_it() {
    wide().host("abcdef\\rका⌚\u{fe0e}").screen(&["का⌚\u{fe0e} ef"]);
}
