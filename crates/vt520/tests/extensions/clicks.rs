//! A click at a prompt, by kitty's "Notes for shell developers" and the proposal for semantic
//! prompts, which has `cl`.

use vt520::{Config, Point};

use crate::script::Script;

/// Ten columns, with a line of output and then a prompt that has these `options`.
fn at_prompt(options: &str, typed: &str) -> Script {
    let mut term = Script::of(Config::new(10, 6));
    term.host(&format!(r"out\r\n\E]133;A;{options}\a$ \E]133;B\a{typed}"));
    term
}

#[track_caller]
fn click(term: &mut Script, line: u64, col: usize, expected: &str) {
    assert_eq!(term.0.click_at_prompt(Point { line, col }), !expected.is_empty());
    term.sent(expected);
}

fn left(count: usize) -> String {
    r"\E[D".repeat(count)
}

fn right(count: usize) -> String {
    r"\E[C".repeat(count)
}

#[test]
fn only_a_shell_that_asks_and_waits_hears_of_it() {
    click(&mut at_prompt("", "abc"), 1, 2, "");
    for options in ["cl=line", "click_events=1"] {
        click(&mut at_prompt(options, "abc"), 0, 2, "");
        for later in [r"\r\n\E]133;C\a", r"\E[?1049h", r"\E[2h"] {
            click(at_prompt(options, "abc").host(later), 1, 2, "");
        }
    }
}

#[test]
fn click_events_are_reports_of_the_mouse() {
    click(&mut at_prompt("cl=line;click_events=1", "abc"), 2, 4, r"\E[<0;5;3M");
    click(&mut at_prompt("click_events=2", "abc"), 2, 99, r"\E[<0;10;2M");
}

#[test]
fn keys_lead_to_the_character_and_stop_at_the_ends_of_the_command() {
    let mut term = at_prompt("cl=line", r"a漢e\xcc\x81fghijk\E[2;7H");
    for (line, col, expected) in [
        (1, 6, left(0)),
        (1, 5, left(1)),
        (1, 4, left(2)),
        (1, 0, left(3)),
        (2, 1, right(5)),
        (2, 9, right(6)),
        (3, 0, right(0)),
    ] {
        click(&mut term, line, col, &expected);
    }
    click(term.host(r"\E[?1h"), 1, 5, r"\EOD");
}

#[test]
fn a_prompt_on_the_right_is_no_part_of_the_command() {
    click(&mut at_prompt("cl=line", r"ab\E[9Gxy\E[3G"), 1, 9, &right(2));
}

#[test]
fn only_some_editors_move_between_lines() {
    let typed = r"ab\r\n\E]133;A;k=s\a> \E]133;B\acd";
    click(&mut at_prompt("cl=line", typed), 1, 3, "");
    click(&mut at_prompt("cl=line", typed), 2, 0, &left(2));
    click(&mut at_prompt("cl=m", typed), 1, 3, &left(4));
    click(at_prompt("cl=v", typed).host(r"\E[2;3H"), 5, 0, &right(5));
}

#[test]
fn the_wish_outlasts_a_second_mark_of_the_same_prompt() {
    click(&mut at_prompt(r"cl=line\a\E]133;P;k=i", "abc"), 1, 3, &left(2));
    click(at_prompt("cl=line", "abc").host(r"\r\n\E]133;A\a$ \E]133;B\aabc"), 2, 3, "");
}
