//! Raw input: byte-order marks, line ends and encodings.

use std::io::Write;
use std::thread;
use std::time::Duration;

use crate::support::{finish, replay, vt520, with_marks};

#[test]
fn a_byte_order_mark_names_the_encoding() {
    for saved in with_marks("\x1b[1mé日\x1b[m\r\n😀") {
        replay("", &saved).shows("é日\n😀");
        replay("--chunk 1 --profile dec", &saved).shows("é日\n😀");
    }
    for empty in with_marks("") {
        replay("", empty).shows("");
    }
}

#[test]
fn broken_utf_16_is_replaced() {
    replay("", b"\xff\xfea\0\x00\xd8b\0c").shows("a\u{fffd}b\u{fffd}");
}

#[test]
fn options_can_say_that_there_is_no_mark() {
    replay("--encoding 8bit", b"\xff\xfeab").shows("ÿþab");
    replay("--input raw --encoding utf8", b"\xff\xfeab").shows("\u{fffd}\u{fffd}ab");
}

#[test]
fn how_a_pipe_cuts_the_input_changes_nothing() {
    let cast = "{\"version\":2,\"width\":2,\"height\":2}\n[0,\"o\",\"a\\u00e9b\"]\n";
    let typescript =
        "Script started on 09:30:00 [COLUMNS=\"2\" LINES=\"2\"]\naéb\nScript done on 1\n";
    for saved in [cast, typescript].into_iter().flat_map(with_marks) {
        let done = finish(&mut vt520("replay"), |mut pipe| {
            for byte in saved {
                pipe.write_all(&[byte]).unwrap();
                thread::sleep(Duration::from_millis(1));
            }
        });
        done.shows("aé\nb");
    }
}

#[test]
fn bare_line_feeds_get_a_hint() {
    assert_eq!(replay("", "a\nb\n").says(0, "--crlf").screen(), "a\n b");
    replay("--crlf", "a\nb\n").shows("a\nb");
    replay("--crlf --chunk 1", "a\r\n\nb").shows("a\n\nb");
}

#[test]
fn any_carriage_return_silences_the_hint() {
    replay("", "a\nb\r").shows("a\n b");
    replay("", format!("{}\r", "\n".repeat(400_000))).shows("");
    replay("", "\x1b[20ha\nb").shows("a\nb");
}

#[test]
fn text_that_is_not_utf_8_gets_a_hint() {
    for latin1 in [&b"caf\xe9"[..], b"caf\xe9 au lait", b"\x9b1mGr\xfc\xdfe"] {
        replay("", latin1).says(0, "--encoding 8bit");
    }
    replay("", [&[b'.'; 400_000][..], b"caf\xe9."].concat()).says(0, "--encoding 8bit");
    replay("--encoding 8bit", b"caf\xe9").shows("café");
    replay("--encoding utf8", b"caf\xe9.").shows("caf\u{fffd}.");
}

#[test]
fn slightly_damaged_utf_8_gets_none() {
    assert_eq!(replay("", ["日本語".as_bytes(), b"\xff."].concat()).err, "");
    assert_eq!(replay("", b"cut short \xe6\x97").err, "");
    assert_eq!(replay("", "日".repeat(200_000)).err, "");
}

#[test]
fn utf_8_in_the_dec_profile_gets_a_hint() {
    replay("--profile dec", "café").says(0, "--encoding utf8");
}
