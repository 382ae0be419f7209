//! Replays the fixtures, which needs no vttest, and shows that each check can fail.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// Whether the harness succeeded, and all that it printed.
fn harness(configure: impl FnOnce(&mut Command) -> &mut Command) -> (bool, String) {
    let output = configure(&mut Command::new(env!("CARGO_BIN_EXE_vt520-vttest"))).output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

/// Replays a copy of the fixtures with one change to `file`, which must fail.
fn failure_after(file: &str, from: &str, to: &str, arguments: &[&str]) -> String {
    let copy = TempDir::new().unwrap();
    for entry in fs::read_dir(Path::new(ROOT).join("vttest-fixtures")).unwrap().flatten() {
        fs::copy(entry.path(), copy.path().join(entry.file_name())).unwrap();
    }
    let text = fs::read_to_string(copy.path().join(file)).unwrap();
    assert!(text.contains(from), "{file} has no {from}");
    fs::write(copy.path().join(file), text.replacen(from, to, 1)).unwrap();
    let (passed, output) =
        harness(|it| it.args(["--replay", "--fixtures"]).arg(copy.path()).args(arguments));
    assert!(!passed && output.lines().last().unwrap().contains(", 1 failed"), "{output}");
    output
}

#[test]
fn every_recorded_screen_is_shown_again_and_every_skip_is_documented() {
    let (passed, output) = harness(|it| it.arg("--replay"));
    assert!(passed && output.lines().last().unwrap().contains(" passed, 0 failed"), "{output}");

    let page = fs::read_to_string(Path::new(ROOT).join("docs/vttest.md")).unwrap();
    for skip in output.lines().filter_map(|line| line.strip_prefix("skip ")) {
        let (path, _) = skip.split_once(' ').unwrap();
        assert!(page.contains(&format!("`{path}`")), "docs/vttest.md does not list {skip}");
    }
}

#[test]
fn a_difference_in_text_look_line_size_or_reply_fails() {
    for (file, from, to) in [
        ("01-cursor.screens", "unbroken", "broken"),
        ("02-screen.screens", "bold underline;", "bold;"),
        ("11.6-colours.screens", "bg=4", "bg=5"),
        ("04-double-size.screens", "T This is a Double", "B This is a Double"),
        ("06-reports.stream", r"\e[5;1R", r"\e[5;2R"),
        ("05-keyboard.stream", r#"sent "\eOA""#, r#"sent "\e[A""#),
    ] {
        let output = failure_after(file, from, to, &[file.rsplit_once('.').unwrap().0]);
        assert!(output.contains("it differs from the fixture"), "{output}");
    }
}

#[test]
fn a_failure_verdict_fails_even_if_it_is_wiped_off_the_screen() {
    let output = failure_after("07-vt52.stream", r"\e[m ok\e<", r"\e[m failed\e<", &["07"]);
    assert!(output.contains("vttest's verdict is a failure"), "{output}");
}

#[test]
fn an_unchecked_screen_fails() {
    let output =
        failure_after("01-cursor.screens", "checked: xterm", "checked: unchecked", &["01"]);
    assert!(output.contains("has not been checked"), "{output}");
}

#[test]
fn a_menu_entry_that_no_walk_mentions_fails() {
    let output = failure_after("11.5-iso6429-cursor.walk", "11.5.1-9", "11.5.1-8", &[]);
    assert!(output.contains("FAIL 11.5.9 "), "{output}");
}

#[test]
fn it_fails_without_vttest() {
    let empty = TempDir::new().unwrap();
    let (passed, output) = harness(|it| it.env("PATH", empty.path()));
    assert!(!passed && output.starts_with("vt520-vttest: cannot run vttest"), "{output}");
}
