//! The first version of asciinema's files, which is one JSON object.

use crate::support::{replay, with_marks};

const FRAMES: &str = r#""stdout": [[0.1, "one\r\n"], [0.2, "two"]]"#;

fn in_order() -> String {
    format!(r#"{{"version": 1, "width": 8, "height": 2, "duration": 1.0, {FRAMES}}}"#)
}

#[test]
fn it_plays_however_it_was_saved() {
    let pretty = in_order().replace(", ", ",\r\n  ").replace('[', "[\r\n    ") + "\r\n";
    for file in with_marks(&pretty).into_iter().chain([in_order().into()]) {
        assert_eq!(replay("", &file).out, "one\ntwo\n");
        replay("--input asciicast --chunk 1", &file).shows("one\ntwo");
    }
}

#[test]
fn its_keys_come_in_any_order() {
    let title =
        r#""title": "\"stdout\": [[0, \"no\"]]", "env": {"stdout": [[0, "no"]], "width": 1}"#;
    for keys in [
        format!(r#""height": 2, {FRAMES}, {title}, "version": 1, "width": 8"#),
        format!(r#"{FRAMES}, "width": 8.0, "height": 2e0, "version": 1.0"#),
        format!(r#""version": 1, {title}, {FRAMES}, "width": 8, "height": 2"#),
    ] {
        assert_eq!(replay("", format!("{{{keys}}}")).out, "one\ntwo\n", "{keys}");
    }
}

#[test]
fn it_may_have_no_output() {
    for frames in ["[]", "null"] {
        let file = format!(r#"{{"stdout": {frames}, "version": 1, "width": 8, "height": 2}}"#);
        assert_eq!(replay("", file).out, "\n\n");
    }
}

#[test]
fn until_adds_up_the_delays() {
    for (until, screen) in [("0", ""), ("0.1", "one"), ("0.29", "one"), ("0.3", "one\ntwo")] {
        replay(&format!("--until {until}"), in_order()).shows(screen);
    }
}

#[test]
fn one_that_was_cut_short_plays_as_far_as_it_goes() {
    let whole = in_order();
    for end in whole.rfind('[').unwrap()..whole.len() {
        assert!(replay("", &whole[..end]).says(0, "middle of line 1").out.starts_with("one\n"));
    }
    let sorted = format!(r#"{{"height": 2, {FRAMES}, "tit"#);
    replay("", &sorted).says(1, "use --size");
    assert_eq!(replay("--size 8x2", &sorted).says(0, "middle of line 1").out, "one\ntwo\n");
}

#[test]
fn a_bad_frame_is_named() {
    for frames in [r#"[["one"]]"#, r#"[[0, 5]]"#, r#"[[0, "a"] [0, "b"]]"#, r#""one""#] {
        let file =
            format!("{{\"version\": 1, \"width\": 8, \"height\": 2,\n\"stdout\": {frames}}}");
        replay("", file).says(1, "line 2 is not an asciicast frame");
    }
}

#[test]
fn other_json_with_the_same_keys_is_raw() {
    for text in [
        r#"{"version": 1, "width": 8, "height": 2}"#,
        r#"{"version": 1, "stdout": "one"}"#,
        r#"{"version": 1, "stdout": ["one"]}"#,
        r#"{"stdout": [[1, "one"]]}"#,
    ] {
        replay("", text).shows(text);
    }
}
