//! Running a program without a script.

use std::fs;

use serde_json::json;

use crate::support::{run, vt520, with_input};

/// Shell that sends `query`, and prints the `length` bytes of its reply with `E` for ESC.
fn ask(query: &str, length: usize) -> String {
    format!(
        r"stty raw -echo; printf '{query}'; dd bs=1 count={length} 2>/dev/null | tr '\033\007' EG"
    )
}

#[test]
fn the_program_has_a_terminal_of_the_size_and_profile() {
    run("", "stty size; echo $TERM").shows("24 80\nxterm-256color");
    run("--size 100x30 --profile dec", "stty size </dev/tty; echo $TERM").shows("30 100\nvt520");
}

#[test]
fn options_after_the_program_are_its_own() {
    with_input(&mut vt520("run printf %s --size"), b"").shows("--size");
}

#[test]
fn the_exit_code_is_the_programs() {
    let done = run("", "echo bye; exit 7");
    assert_eq!((done.screen(), done.code, done.err.as_str()), ("bye", 7, ""));
    assert_eq!(run("", "kill -TERM $$").code, 128 + 15);
}

#[test]
fn queries_are_answered_and_listed() {
    let json = run("--format json --size 20x1", &ask(r"ab\033[6n", 6)).json();
    assert_eq!((&json["lines"], &json["replies"]), (&json!(["abE[1;3R"]), &json!("\x1b[1;3R")));
}

#[test]
fn any_number_of_clipboard_requests_in_one_write_are_answered_in_order() {
    let requests = r"\033]52;c;aGk=\007\033]52;c;?\007\033[5n".repeat(40);
    let done = run("--allow clipboard-read --size 640x2", &ask(&requests, 640));
    done.shows(&"E]52;c;aGk=GE[0n".repeat(40));
}

#[test]
fn the_clipboard_gives_back_what_was_set() {
    let shell = ask(r"\033]52;c;aGk=\007\033]52;c;?\007", 12);
    run("--allow clipboard-read", &shell).shows("E]52;c;aGk=G");
}

#[test]
fn the_window_moves_and_the_pty_follows_its_size() {
    let shell = ask(r"\033[3;5;6t\033[8;10;40t\033[13t", 8) + "; stty size";
    run("--allow window-ops", &shell).shows("E[3;5;6t10 40");
    run("--profile dec", &(ask(r"\033[?3h\033[5n", 4) + "; stty size")).shows("E[0n24 132");
}

#[test]
fn a_timeout_still_prints_the_screen() {
    let done = run("--timeout 0.25 --size 9x2", "trap '' HUP; sleep 600");
    assert_eq!(done.says(124, "timed out after 0.25 s").out, "\n\n");
}

#[test]
fn a_timeout_ends_a_program_that_never_pauses() {
    run("--timeout 0.5", "yes").says(124, "timed out");
}

#[test]
fn a_flood_of_queries_that_nobody_reads_ends() {
    let shell = r#"stty raw -echo; yes "$(printf '\033[c')" | head -n 200000; echo end"#;
    run("--size 9x2", shell).shows("end");
}

#[test]
fn no_last_output_is_lost() {
    let expected: Vec<_> = (1..=9000).map(|number| number.to_string()).collect();
    run("--history", "seq 9000").shows(&expected.join("\n"));
}

#[test]
fn the_output_can_be_recorded() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut command = vt520("run --record");
    with_input(command.arg(file.path()).args(["printf", r"\033[1ma\n"]), b"").shows("a");
    assert_eq!(fs::read(file.path()).unwrap(), b"\x1b[1ma\r\n");
}

#[test]
fn output_in_the_other_encoding_gets_a_hint() {
    let (utf8, latin1) = (r"printf 'caf\303\251'", r"printf 'caf\351.'");
    let done = run("--profile dec", utf8);
    assert_eq!(done.says(0, "looks like UTF-8; if it is, use --encoding utf8").screen(), "cafÃ©");
    run("", latin1).says(0, "--encoding 8bit");
    run("--profile dec --encoding utf8", utf8).shows("café");
    run("--profile dec --encoding 8bit", utf8).shows("cafÃ©");
    run("--profile dec", latin1).shows("café.");
}

#[test]
fn the_environment_and_the_directory_can_be_set() {
    let options = "--env A=1 --env B=x=y --env A=2 --env EMPTY= --env TERM=dumb";
    run(options, "echo $A $B ${EMPTY-unset} $TERM").shows("2 x=y dumb");
    run("--cwd tests/recordings", "ls vim.vt").shows("vim.vt");
    with_input(&mut vt520("run --cwd / -- printenv PWD"), b"").shows("/");
}
