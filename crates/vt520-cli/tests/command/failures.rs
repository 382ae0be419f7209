//! Mistakes get one line, and a reader that leaves gets none.

use std::io::{self, Write};
use std::process::Stdio;

use crate::support::{vt520, with_input};

#[test]
fn a_mistake_gets_one_line() {
    for (args, code, words) in [
        ("replay missing.vt", 1, "cannot read missing.vt: No such file or directory\n"),
        ("replay src", 1, "cannot read src"),
        ("replay --formt json", 2, "'--format'"),
        ("replay --format xml", 2, "text, ansi, html, json"),
        ("replay --size", 2, "a value is required"),
        ("replay --size 80", 2, "such as 80x24"),
        ("replay --size 0x24", 2, "between 1x1 and 2000x1000"),
        ("replay --size 80x1001", 2, "between 1x1 and 2000x1000"),
        ("replay --chunk 0", 2, "above 0"),
        ("replay --scrollback -1", 2, "--scrollback"),
        ("replay --allow everything", 2, "all, title-report"),
        ("replay --lock-mode ?7", 2, "MODE=set or MODE=reset"),
        ("replay --lock-mode ?9999=set", 2, "no mode has that number"),
        ("replay one two", 2, "'two'"),
        ("play", 2, "'play'"),
        ("run", 2, "<COMMAND>"),
        ("run --timeout 0 -- true", 2, "above 0"),
        ("run --timeout -1 -- true", 2, "above 0"),
        ("run --timeout nan -- true", 2, "above 0"),
        ("run --script missing -- true", 1, "cannot read missing"),
        ("run --record missing/out -- true", 1, "cannot write missing/out"),
        ("run --record-format asciicast -- true", 2, "--record"),
        ("run --update-snapshots -- true", 2, "--script"),
        ("run --env NAME -- true", 2, "NAME=VALUE"),
        ("run --env =value -- true", 2, "NAME=VALUE"),
        ("run --cwd missing -- true", 1, "cannot enter missing: No such file"),
        ("run --cwd Cargo.toml -- true", 1, "cannot enter Cargo.toml: not a directory"),
        ("run -- no-such-program", 127, "cannot start no-such-program"),
        ("run -- ./Cargo.toml", 126, "cannot start ./Cargo.toml: Permission denied"),
    ] {
        assert_eq!(with_input(&mut vt520(args), b"").says(code, words).out, "");
    }
}

#[test]
fn controls_in_a_message_are_escaped() {
    with_input(vt520("replay").arg("two\nlines\x1b[2J"), b"").says(1, r"two\nlines\u{1b}[2J");
}

#[test]
fn help_and_version_succeed() {
    for args in ["--help", "replay --help", "run --help", "--version"] {
        let done = with_input(&mut vt520(args), b"");
        assert!(done.code == 0 && done.out.contains("vt520") && done.err.is_empty(), "{done:?}");
    }
}

fn printing_to(stdout: impl Into<Stdio>, args: &str) -> (Option<i32>, String) {
    let output = vt520(args).stdout(stdout).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    // Cargo.toml would get the hint about line feeds.
    for args in ["replay Cargo.toml", "replay demo.vt --format json", "run -- echo", "--help"] {
        let (_, mut writer) = io::pipe().unwrap();
        // A child that another test is just starting can hold the reading end for a moment.
        while writer.write_all(b"\n").is_ok() {}
        assert_eq!(printing_to(writer, args), (Some(0), String::new()), "{args}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let message = "vt520: cannot print the screen: No space left on device\n";
    let full = std::fs::File::create("/dev/full").unwrap();
    assert_eq!(printing_to(full, "replay demo.vt"), (Some(1), message.into()));
    let mut recording = vt520("run --record /dev/full -- echo");
    with_input(&mut recording, b"").says(1, "cannot write /dev/full");
}
