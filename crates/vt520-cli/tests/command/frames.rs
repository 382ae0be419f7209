//! Synchronized output: a script and the final screen get only whole frames.

use crate::support::{Done, run, run_script, vt520, with_input};

const BEGIN: &str = r"\033[?2026h\033[H\033[2J";
const END: &str = r"\033[?2026l";

/// Shell that is always in the middle of a frame, since each write ends one and begins the next.
/// A frame says `torn` until its last moment, and then `whole`. `then` runs after each write.
fn animation(then: &str) -> String {
    format!(r"printf '{BEGIN}'; while printf '\rwhole{END}{BEGIN}torn'; do {then}; done")
}

/// A busy machine can hold an [`animation`] up for longer than a frame may take, and half of the
/// frame then rightly shows. So such a run gets a second try.
fn unless_held_up(run: impl Fn() -> Done) -> Done {
    Some(run()).filter(|done| !done.out.contains("torn")).unwrap_or_else(run)
}

fn play(options: &str, shell: &str, script: &str) -> Done {
    run_script(options, shell, format!("timeout 100\n{script}"))
}

#[test]
fn print_gives_whole_frames_in_every_format() {
    // The prints span more time than one frame may take.
    let script = format!("wait 'whole'\n{}stop", "sleep 0.04\nprint\n".repeat(9));
    for format in ["text", "ansi", "html", "json"] {
        for history in ["", "--history"] {
            let options = format!("--format {format} {history}");
            let done = unless_held_up(|| play(&options, &animation("sleep 0.01"), &script));
            let counts = ["whole", "torn"].map(|word| done.out.matches(word).count());
            // JSON has the text in its lines and in its runs.
            let wholes = if format == "json" { 20 } else { 10 };
            assert_eq!((counts, done.code), ([wholes, 0], 0), "{format} {history}");
        }
    }
}

#[test]
fn a_frame_that_was_waited_for_is_printed_though_the_next_has_begun() {
    let shell = format!(r"printf '{BEGIN}old\nwhole{END}{BEGIN}torn\n\n'; sleep 600");
    play("--size 9x1 --history", &shell, "wait 'whole'\nprint\nstop")
        .shows("old\nwhole\nold\nwhole");
}

#[test]
fn waits_see_each_frame_of_one_write() {
    let frames = ["one", "two", "", "six"].map(|text| format!("{BEGIN}{text}{END}")).concat();
    let script = "wait 'one'\nprint\nwait 'two'\nprint\nwait-gone 'two'\nprint\nwait 'six'\nstop";
    play("--size 9x1", &format!("printf '{frames}'; sleep 600"), script).shows("one\ntwo\n\nsix");
}

#[test]
fn waits_never_match_half_a_frame() {
    for wait in ["wait 'torn'", "wait-gone 'whole'"] {
        let script = format!("wait 'whole'\ntimeout 0.6\n{wait}");
        let done = unless_held_up(|| play("", &animation("sleep 0.01"), &script));
        assert_eq!(done.says(124, wait).screen(), "whole");
    }
}

#[test]
fn a_wait_sees_the_last_whole_frame_while_the_next_is_open() {
    // The pause before the focus event takes the terminal into the second frame.
    let shell = format!("printf '{BEGIN}whole{END}{BEGIN}torn'; sleep 600");
    let done = play("", &shell, "wait 'whole'\nfocus in\ntimeout 1\nwait 'whole'\nstop");
    assert_eq!((done.code, done.err.as_str()), (0, ""));
}

#[test]
fn the_screen_is_whole_after_the_timeout_or_a_signal() {
    let mut command = vt520("run --timeout 1 -- sh -c");
    let done = with_input(command.arg(animation(":")), b"");
    assert_eq!(done.says(124, "timed out").screen(), "whole");
    let done = run("", &animation("kill $PPID; sleep 0.01"));
    assert_eq!((done.screen(), done.code), ("whole", 143));
}

#[test]
fn a_frame_that_is_never_ended_shows_after_its_timeout() {
    let open = format!("printf '{BEGIN}open'");
    play("", &format!("{open}; sleep 600"), "wait 'open'\nstop").shows("open");
    play("", &format!(r"{open}; while printf '\033[m'; do :; done"), "wait 'open'\nstop")
        .shows("open");
    play("--lock-mode ?2026=set", "printf open; sleep 600", "wait 'open'\nstop").shows("open");
}

#[test]
fn a_frame_that_is_never_ended_shows_when_the_program_ends() {
    let shell = format!("printf '{BEGIN}open'");
    run("", &shell).shows("open");
    play("", &shell, "wait 'open'").shows("open");
}

#[test]
fn a_bell_does_not_cut_a_write_in_two() {
    play("", r"printf 'one\007 two\007'; sleep 600", "wait 'one'\nstop").shows("one two");
}
