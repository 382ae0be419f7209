//! The case files: an input, and what xterm or a manual says that it leads to.
//!
//! In `input` and `replies` each character stands for one byte. `args` are options of
//! `vt520 replay`. An input may be an asciicast, which can also resize the terminal.

use serde_json::{Value, json};
use vt520::{Config, Encoding, Size, Terminal};

fn play(term: &mut Terminal, input: &str, chunk: usize) {
    if !input.starts_with(r#"{"version": 2"#) {
        let bytes: Vec<u8> = input.chars().map(|byte| byte as u8).collect();
        return bytes.chunks(chunk).for_each(|piece| term.feed(piece));
    }
    for event in input.lines().skip(1) {
        let (_, kind, data): (f64, String, String) = serde_json::from_str(event).unwrap();
        if kind == "r" {
            let Size { cols, rows } = data.parse().unwrap();
            term.resize(cols, rows).unwrap();
        } else {
            data.as_bytes().chunks(chunk).for_each(|piece| term.feed(piece));
        }
    }
}

fn outcome(case: &Value, fast_lanes: bool, mut chunk: usize) -> Value {
    let (cols, rows) = case["size"].as_str().unwrap().split_once('x').unwrap();
    let mut config =
        Config::new(cols.parse().unwrap(), rows.parse().unwrap()).fast_lanes(fast_lanes);
    for option in case["args"].as_array().map_or(&[][..], Vec::as_slice).chunks(2) {
        match (option[0].as_str().unwrap(), option[1].as_str().unwrap()) {
            ("--chunk", bytes) => chunk = bytes.parse().unwrap(),
            ("--encoding", "8bit") => config = config.encoding(Encoding::EightBit),
            ("--profile", name) => config = config.profile(name.parse().unwrap()),
            ("--allow", name) => config = config.allow(name.parse().unwrap()),
            ("--lock-mode", lock) => {
                let (mode, state) = lock.split_once('=').unwrap();
                config = config.lock_mode(mode.parse().unwrap(), state == "set");
            }
            other => panic!("unknown option {other:?}"),
        }
    }
    let mut term = Terminal::new(config).unwrap();
    play(&mut term, case["input"].as_str().unwrap(), chunk);
    let cursor = term.cursor_position();
    json!({
        "replies": term.take_replies().into_iter().map(char::from).collect::<String>(),
        "lines": term.viewport().rows().map(|row| row.text()).collect::<Vec<_>>(),
        "history": term.history().map(|row| row.text()).collect::<Vec<_>>(),
        "cursor": {"row": cursor.row + 1, "col": cursor.col + 1},
        "title": term.title(),
    })
}

fn check(file: &str, count: usize) {
    assert_eq!(file.lines().count(), count);
    for line in file.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        for (fast_lanes, chunk) in [(true, usize::MAX), (true, 1), (false, usize::MAX)] {
            for (field, got) in outcome(&case, fast_lanes, chunk).as_object().unwrap() {
                if let Some(expected) = case.get(field) {
                    assert_eq!(got, expected, "{field} of {}: {}", case["name"], case["input"]);
                }
            }
        }
    }
}

#[test]
fn the_five_responders() {
    check(include_str!("cases/responder.jsonl"), 38);
}

#[test]
fn faults_reported_against_other_terminals() {
    check(include_str!("cases/bug-reports.jsonl"), 11);
}

#[test]
fn random_editing_agrees_with_xterm() {
    check(include_str!("cases/xterm-editing.jsonl"), 1000);
}

#[test]
fn faults_found_in_live_use() {
    check(include_str!("cases/live-use.jsonl"), 26);
}

#[test]
fn what_real_hardware_does() {
    check(include_str!("cases/hardware.jsonl"), 17);
}

#[test]
fn resizing_and_erasing_lose_no_text() {
    check(include_str!("cases/resize-and-erase.jsonl"), 7);
}

#[test]
fn what_todays_programs_send() {
    check(include_str!("cases/protocols.jsonl"), 4);
}
