//! asciinema's files.

use serde_json::json;

use crate::support::{replay, replay_json, with_marks};

const V2: &str = r#"{"version": 2, "width": 4, "height": 3, "env": {"TERM": "xterm"}}
[0.1, "o", "abcdef"]
[0.2, "i", "typed"]
[1e0, "m", "marker ] \" "]
[2, "o", "\r\n\u001b[1m\u00e9日"]
"#;

const V3: &str = r#"{"version": 3, "term": {"cols": 4, "rows": 3, "type": "xterm"}}
# A comment, with a " in it.
[0.1, "o", "abcdef"]
[0.1, "z", {"from": "the future"}]
[0.1, "o", "\r\né日"]
[0.0, "x", "0"]
"#;

fn cast(events: &str) -> String {
    format!("{{\"version\":2,\"width\":20,\"height\":2}}\n{events}\n")
}

#[test]
fn both_versions_play_at_their_own_size() {
    for file in [V2, V3] {
        assert_eq!(replay("", file).out, "abcd\nef\né日\n");
        replay("--input asciicast --chunk 1", file).shows("abcd\nef\né日");
        replay("--profile dec", file).shows("abcd\nef\né日");
    }
}

#[test]
fn they_play_however_they_were_saved() {
    for file in [V2, V3] {
        let edited = [file.replace('\n', "\r\n"), file.replace('\n', " \n\n"), file.trim().into()];
        for saved in edited.iter().flat_map(|text| with_marks(text)) {
            replay("", saved).shows("abcd\nef\né日");
        }
    }
}

#[test]
fn a_given_size_wins_at_the_start() {
    assert_eq!(replay("--size 9x2", V2).out, "abcdef\né日\n");
    assert_eq!(replay("--size 9x2", cast(r#"[0, "r", "5x1"]"#)).out, "\n");
}

#[test]
fn a_resize_comes_between_its_neighbours() {
    let events = r#"[0, "o", "\u001b[18t"]
                    [1, "r", "30x5"]
                    [2, "o", "\u001b[18t"]"#;
    let json = replay_json("", cast(events));
    assert_eq!(json["replies"], "\x1b[8;2;20t\x1b[8;5;30t");
    assert_eq!(json["size"], json!({ "cols": 30, "rows": 5 }));
}

#[test]
fn unknown_sizes_are_ignored_and_absurd_ones_cut() {
    let header = |cols, rows| format!(r#"{{"version":2,"width":{cols},"height":{rows}}}"#);
    assert_eq!(replay_json("", header(0, 0))["size"], json!({ "cols": 80, "rows": 24 }));
    assert_eq!(replay("", cast(r#"[0, "r", "0x0"]"#)).out, "\n\n");
    for absurd in [header(99999, 99999), cast(r#"[0, "r", "99999999999999999999x501"]"#)] {
        let size = replay("--format json", absurd).says(0, "1000x500").json()["size"].clone();
        assert_eq!(size, json!({ "cols": 1000, "rows": 500 }));
    }
}

#[test]
fn every_json_escape_is_read() {
    replay("", cast(r#"[0, "o", "\"\\\/x\b\u004A\t.\f\r\ud83d\uDE00"]"#)).shows("\"\\/J    .\n😀");
    let halves = r#"[0, "o", "\ud83d.\ude00\ud83d\ud83d\ude00\ud83d\\\ud83d"]"#;
    replay("", cast(halves)).shows("�.��😀�\\�");
}

#[test]
fn a_sequence_may_span_events() {
    replay("", cast("[0,\"o\",\"a\\u001b[\"]\n[1,\"o\",\"2Cb\"]")).shows("a  b");
}

#[test]
fn a_recording_that_was_cut_short_plays_as_far_as_it_goes() {
    let whole = cast("[0, \"o\", \"a\"]\n[1.5, \"o\", \"b\\u0063\"]");
    for end in whole.rfind('[').unwrap() + 1..whole.len() - 1 {
        assert!(replay("", &whole[..end]).says(0, "middle of line 3").out.starts_with('a'));
    }
}

#[test]
fn a_bad_event_is_named() {
    for bad in
        ["oops", r#"["o", "a"]"#, r#"[0, "o", 5]"#, r#"[0, "o", "\q"]"#, r#"[0, "r", "big"]"#]
    {
        let file = cast(&format!("[0, \"o\", \"a\"]\n# comment\n{bad}\n[1, \"o\", \"b\"]"));
        replay("", file).says(1, "line 4 is not an asciicast event");
    }
}

#[test]
fn other_input_that_starts_with_a_brace_is_raw() {
    for text in [
        "{",
        "{ not json }",
        r#"{"level": "info"}"#,
        r#"{"version": 2}"#,
        r#"{"version": 3, "width": 80, "height": 24}"#,
        r#"{"version": "2", "width": 80, "height": 24}"#,
        r#"{"version": 2, "width": 80, "height": 24} is a header"#,
        "[2, 80, 24, null]",
    ] {
        replay("", text).shows(text);
    }
}

#[test]
fn the_kind_can_be_forced() {
    replay("--input raw --crlf", V3).shows(V3.trim_end());
    replay("--input asciicast", "hello").says(1, "header of an asciicast");
}

#[test]
fn a_header_may_hold_anything_else() {
    let long = format!(r#""title": "{}""#, "x".repeat(1 << 20));
    let deep = format!(r#""deep": {}{}"#, "[".repeat(9999), "]".repeat(9999));
    for fields in [
        r#""version": 3, "term": {"cols": 4, "rows": 2}, "width": "auto""#,
        r#""version": 3, "term": {"theme": {"cols": 1}, "cols": 4.0, "rows": "2"}, "width": 9, "height": 9"#,
        r#""version": 3, "width": 4, "height": 2"#,
        r#""version": 2, "width": 4.0, "height": 2.0"#,
        r#""version": "2", "width": "4", "height": 2, "term": "xterm""#,
        r#""height": 2, "width": 9, "width": 4, "version": 2.0, "duration": NaN, "env": null,"#,
        r#""version": 2, "width": 4, "height": 2, "stdout": [[0, "no"]], "title": "\ud83d}""#,
        &format!(r#"{long}, {deep}, "version": 2, "width": 4, "height": 2"#),
    ] {
        let done = replay("", format!("{{{fields}}}\n[0, \"o\", \"abcde\"]\n"));
        assert_eq!((done.out.as_str(), done.err.as_str()), ("abcd\ne\n", ""), "{fields:.90}");
    }
    replay(
        "",
        b"{\"version\":2,\"width\":null,\"height\":null,\"title\":\"\xe9\"}\n[0,\"o\",\"a\"]",
    )
    .shows("a");
}

#[test]
fn a_header_that_cannot_be_read_is_an_error() {
    for (header, words) in [
        (r#"{"version": 4, "width": 8, "height": 2}"#, "is of version 4"),
        (r#"{"version": 1, "width": 8, "height": 2}"#, "has no stdout"),
        (r#"{"width": 8, "height": 2}"#, "does not give its version"),
        (r#"{"version": 2, "width": "auto", "height": 2}"#, "use --size"),
        (r#"{"version": 3}"#, "use --size"),
        (r#"{"version": 2, "width": 8 "height": 2}"#, "header is not JSON in line 1"),
        ("{\"version\": 2, \"width\": 8, \"height\": 2}\noops", "line 2 is not an asciicast event"),
    ] {
        assert_eq!(replay("", format!("{header}\n[0, \"o\", \"a\"]\n")).says(1, words).out, "");
    }
    replay("", r#"{"version": 2, "width": 8, "hei"#).says(1, "header is cut short");
    replay("--size 8x2", "{\"version\": 3}\n[0, \"o\", \"a\"]\n").shows("a");
}

#[test]
fn json_that_a_program_printed_is_raw() {
    for text in [
        "{\"version\": 2, \"width\": 8, \"height\": 2}\r\n$",
        "{\"version\": 2}\r\n[1, 2, 3]",
        "{\"level\": \"info\"}\r\n[1, \"o\", \"a\"]",
    ] {
        replay("", text).shows(&text.replace('\r', ""));
    }
    let long = format!("{{\"log\": \"{}\rok", "\r".repeat(5 << 20));
    replay("", long).shows(r#"oklog": ""#);
}

#[test]
fn until_follows_each_versions_times() {
    let events =
        "[0.1, \"o\", \"a\"]\n[0.2, \"i\", \"\"]\n[0.3, \"o\", \"b\"]\n[9, \"o\", \"c\"]\noops";
    let third = format!("{{\"version\":3,\"term\":{{\"cols\":9,\"rows\":2}}}}\n{events}");
    for (file, until, screen) in [
        (&cast(events), "0", ""),
        (&cast(events), "0.29", "a"),
        (&cast(events), "0.3", "ab"),
        (&third, "0.59", "a"),
        (&third, "0.6", "ab"),
    ] {
        replay(&format!("--until {until}"), file).shows(screen);
    }
    replay("--until 1", "raw").says(2, "needs a recording with times");
    replay("--until -1", V2).says(2, "from 0 on");
}

#[test]
fn joined_files_follow_one_another() {
    let joined =
        cast("[5, \"o\", \"a\"]") + "{\"version\":2,\"width\":2,\"height\":2}\n[1, \"o\", \"bc\"]";
    replay("", &joined).shows("ab\nc");
    replay("--until 5.5", &joined).shows("a");
}

#[test]
fn events_without_a_header_that_can_be_read_are_an_error() {
    let (header, events) = V2.split_once('\n').unwrap();
    let broken = header.replace("2,", "2,,").replace("version", "vers");
    for before in ["".into(), format!("# a comment\n{header}\n"), broken + "\n"] {
        let file = before + events;
        assert_eq!(replay("", &file).says(1, "does not start with a header").out, "");
        assert_eq!(replay("--input raw --crlf", &file).code, 0);
    }
    for event in [&b"[\"0.1\", \"o\", \"a\"]\n"[..], b"[0.1, \"o\", \"caf\xe9\"]\n"] {
        replay("", event.repeat(2)).says(1, "does not start with a header");
    }
    for file in &with_marks(V2)[1..] {
        replay("", &file[2..]).says(1, "UTF-16 without a byte-order mark");
    }
    let saved_on_windows = format!("{header}\noops\n{events}").replace('\n', "\r\n");
    replay("", saved_on_windows).says(1, "line 2 is not an asciicast event");
    // A program has printed these.
    replay("", events.replace('\n', "\r\n")).shows(events.trim_end());
}
