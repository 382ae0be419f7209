//! The terminal's options, and the output formats.

use serde_json::json;

use crate::support::{replay, replay_json, vt520, with_input};

#[test]
fn text_is_a_line_for_each_row() {
    assert_eq!(replay("", "").out, "\n".repeat(24));
    assert_eq!(replay("- --size 4x3", "abcdef  ").out, "abcd\nef\n\n");
}

#[test]
fn json_has_every_field() {
    let expected = json!({
        "lines": ["b", "日本"],
        "history": ["a"],
        "status_line": null,
        "cursor": { "row": 2, "col": 5 },
        "size": { "cols": 9, "rows": 2 },
        "title": "\"hi\"",
        "replies": "\x1b[2;5R",
        "runs": null,
        "status_line_runs": null,
        "cursor_visible": true,
        "cursor_shape": "block",
        "exit_code": null,
    });
    let mut json = replay_json("--size 9x2", "\x1b]2;\"hi\"\x07a\r\nb\r\n日本\x1b[6n");
    assert_eq!(json["runs"].take()[1][0]["text"], "日本");
    assert_eq!(json, expected);
}

#[test]
fn json_has_the_status_line_apart() {
    let json = replay_json("--size 9x1", "main\x1b[2$~\x1b[1$}status\x1b[0$}");
    assert_eq!((&json["lines"], &json["status_line"]), (&json!(["main"]), &json!("status")));
}

#[test]
fn json_escapes_the_controls_of_an_eight_bit_reply() {
    let done = replay("--format json --size 9x1", "\x1b G£\x1b[5n");
    assert!(done.out.contains(r#""\u009b0n""#), "{done:?}");
    assert_eq!(done.json()["lines"], json!(["£"]));
}

#[test]
fn history_is_printed_on_request() {
    replay("--size 5x1", "a\r\nb\r\nc").shows("c");
    replay("--size 5x1 --history", "a\r\nb\r\nc").shows("a\nb\nc");
    replay("--size 5x1 --history --scrollback 1", "a\r\nb\r\nc").shows("b\nc");
    replay("--size 5x1 --history --scrollback 0", "a\r\nb\r\nc").shows("c");
}

#[test]
fn html_is_escaped() {
    let page = replay("--format html", "<script>&").out;
    assert!(page.contains("&lt;script&gt;&amp;") && !page.contains("<script"), "{page}");
}

#[test]
fn ansi_rebuilds_the_screen() {
    let input = "one\r\n\x1b[1;31mtwo\r\n\x1b[44m三\x1b[K\x1b[1;2H";
    let rebuilt = replay("--size 9x2 --history --format ansi", input).out;
    for format in ["html", "json"] {
        let options = format!("--size 9x2 --history --format {format}");
        assert_eq!(replay(&options, &rebuilt).out, replay(&options, input).out);
    }
}

#[test]
fn the_chunk_changes_nothing() {
    for chunk in [1, 2, 3, 7, 1 << 20, usize::MAX] {
        replay(&format!("--chunk {chunk}"), "é日\x1b[2Cx\x1b]2;t\x07\r\nend").shows("é日  x\nend");
    }
}

#[test]
fn more_requests_than_can_wait_leave_the_same_screen_whether_or_not_replies_are_printed() {
    let input = "\x1b[c\x07\x1b]52;c;?\x07".repeat(60_000) + "end";
    let options = "--allow clipboard-read --chunk 16000000";
    replay(options, &input).shows("end");
    assert_eq!(replay_json(options, &input)["lines"][0], "end");
}

#[test]
fn modes_can_be_locked() {
    let options = "--lock-mode ?2004=set --lock-mode 4=reset";
    let json = replay_json(options, "\x1b[?2004l\x1b[4h\x1b[?2004$p\x1b[4$p");
    assert_eq!(json["replies"], "\x1b[?2004;3$y\x1b[4;4$y");
}

#[test]
fn the_dec_profile_has_no_extensions() {
    assert_eq!(replay_json("--profile dec", "\x1b[?2004$p")["replies"], "\x1b[?2004;0$y");
    assert_eq!(replay_json("--profile xterm", "\x1b[?2004$p")["replies"], "\x1b[?2004;2$y");
}

#[test]
fn eight_bit_text_is_latin_1_or_dec_by_profile() {
    replay("--encoding 8bit", b"\xe9\x9b2C\xd7").shows("é  ×");
    replay("--profile dec", b"\xe9\x9b2C\xd7").shows("é  Œ");
    replay("--profile dec --encoding utf8", "é×").shows("é×");
}

#[test]
fn the_checksum_can_be_plain() {
    let sum = |options| replay_json(options, "A\x1b[1;1;1;1;1;1*y")["replies"].clone();
    assert_eq!(sum("--allow screen-read"), "\x1bP1!~FFBF\x1b\\");
    assert_eq!(sum("--allow screen-read --checksum plain"), "\x1bP1!~0041\x1b\\");
}

#[test]
fn permissions_are_granted_by_name() {
    let input = "\x1b]2;t\x07\x1b[21t\x1b[8;5;10t\x1b[18t";
    let replies = |options| replay_json(options, input)["replies"].clone();
    assert_eq!(replies(""), "\x1b[8;24;80t");
    assert_eq!(replies("--allow window-ops"), "\x1b[8;5;10t");
    for both in ["--allow all", "--allow window-ops,title-report", "--allow printer --allow all"] {
        assert_eq!(replies(both), "\x1b]lt\x1b\\\x1b[8;5;10t");
    }
}

#[test]
fn any_number_of_clipboard_requests_in_one_chunk_are_answered_in_order() {
    let input = "\x1b]52;c;YQ==\x07\x1b]52;c;?\x07\x1b[5n\x1b]52;c;Yg==\x07\x1b]52;c;?\x07";
    let expected = "\x1b]52;c;YQ==\x07\x1b[0n\x1b]52;c;Yg==\x07";
    let json = replay_json("--allow clipboard-read", input.repeat(50));
    assert_eq!(json["replies"], expected.repeat(50));
}

#[test]
fn each_clipboard_gives_back_what_was_last_set() {
    let input = "\x1b]52;c;?\x07\x1b]52;c;YQ==\x07\x1b]52;p;Yg==\x07\x1b]52;c;?\x07\x1b[5n\
                 \x1b]52;c;Yw==\x07\x1b]52;p;?\x07";
    let expected = "\x1b]52;c;\x07\x1b]52;c;YQ==\x07\x1b[0n\x1b]52;p;Yg==\x07";
    assert_eq!(replay_json("--allow clipboard-read", input)["replies"], expected);
    assert_eq!(replay_json("--allow clipboard-read --chunk 1", input)["replies"], expected);
    assert_eq!(replay_json("", input)["replies"], "\x1b[0n");
}

#[test]
fn the_demo_shows_a_screen_and_five_replies() {
    let done = with_input(&mut vt520("replay demo.vt --format json"), b"");
    let json = done.json();
    assert_eq!(done.err, "");
    assert_eq!(json["lines"][1], format!("│  {:62}│", "vt520"));
    let replies = "\x1b[2;1;1;112;112;1;0x\x1b[?7;1$y\x1bP1$r0;1;32m\x1b\\\
                   \x1b[19;44R\x1b[?19;44;1R\x1bP1$r65;1\"p\x1b\\";
    assert_eq!(json["replies"], replies);
}
