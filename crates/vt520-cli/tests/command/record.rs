//! `run --record`.

use std::fs;

use serde_json::{Value, json};

use crate::script::play;
use crate::support::{replay_json, run, vt520, with_input};

/// Runs a script with a recording, checks that this replays to the same state, and gives its lines.
fn record(options: &str, shell: &str, script: &str) -> Vec<Value> {
    let file = tempfile::NamedTempFile::new().unwrap();
    let recording = format!("--record {} --record-format asciicast", file.path().display());
    let live =
        play(&format!("--size 9x3 --format json {options} {recording}"), shell, script).json();
    let cast = fs::read_to_string(&file).unwrap();
    let replayed = replay_json(options, &cast);
    for field in ["lines", "history", "runs", "cursor", "size", "title"] {
        assert_eq!(replayed[field], live[field], "{field} of {cast}");
    }
    cast.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn data(lines: &[Value], code: &str) -> Vec<String> {
    let events = lines[1..].iter().filter(|event| event[1] == code);
    events.map(|event| event[2].as_str().unwrap().into()).collect()
}

#[test]
fn an_asciicast_has_the_size_the_times_and_the_resizes() {
    let shell = r"stty -echo; printf '\033[1mabcdefgh'; read _; printf ijk";
    let lines = record("", shell, "wait 'h'\nresize 4x5\nsleep 0.2\npress Enter\nwait-exit");
    let header = ["version", "width", "height"].map(|field| &lines[0][field]);
    assert_eq!(json!(header), json!([2, 9, 3]));
    assert_eq!(data(&lines, "o").concat(), "\x1b[1mabcdefghijk");
    assert_eq!(data(&lines, "r"), ["4x5"]);
    let times: Vec<_> = lines[1..].iter().map(|event| event[0].as_f64().unwrap()).collect();
    assert!(times.is_sorted() && times[times.len() - 1] - times[0] >= 0.2, "{times:?}");
}

#[test]
fn the_programs_own_resizes_are_kept_in_their_place() {
    let shell = r"printf 'abcdef\033[8;4;5tghi'";
    let lines = record("--allow window-ops", shell, "wait-exit");
    assert_eq!(data(&lines, "r"), ["5x4"]);
    assert_eq!(lines.last().unwrap()[2], "ghi");
    record("--profile dec", r"printf 'a\033[?3hb\033[36t\033[30Hc'", "wait-exit");
}

#[test]
fn a_character_may_be_cut_or_broken() {
    let shell =
        r"stty -echo; printf 'a\346\227'; read _; printf '\245\377\346b\233\355\240\200c\346'";
    let lines = record("", shell, "wait 'a'\npress Enter\nwait-exit");
    assert!(data(&lines, "o").concat().starts_with("a日\u{fffd}\u{fffd}b"));
}

#[test]
fn an_eight_bit_terminals_bytes_come_back() {
    let lines = record("--profile dec", r"printf 'caf\351\2331m\327\303\251'", "wait-exit");
    assert_eq!(data(&lines, "o").concat(), "café\u{9b}1m×Ã©");
}

#[test]
fn the_header_has_the_term_that_the_program_got() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let options = format!("--record {} --record-format asciicast", file.path().display());
    run(&format!("{options} --env TERM=vt100"), "true").shows("");
    let header: Value = serde_json::from_slice(&fs::read(&file).unwrap()).unwrap();
    assert_eq!(header["env"]["TERM"], "vt100");
}

#[test]
fn an_older_recording_is_replaced_only_once_the_program_has_started() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "precious").unwrap();
    let options = format!("--record {}", file.path().display());
    with_input(&mut vt520(&format!("run {options} -- no-such-program")), b"").says(127, "start");
    assert_eq!(fs::read_to_string(&file).unwrap(), "precious");
    run(&options, "printf new").shows("new");
    assert_eq!(fs::read_to_string(&file).unwrap(), "new");
    run("--record /dev/null", "printf new").shows("new");
}
