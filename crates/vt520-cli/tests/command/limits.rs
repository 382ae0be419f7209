//! Long and hostile input, in 256 MiB of address space where the system can enforce that.

use std::io::Write;
use std::process::Command;

use crate::compression::{block, frame_header, gzip};
use crate::support::{Done, VT520, finish, replay};

const HEADER: &str = "{\"version\":2,\"width\":80,\"height\":24}\n";

/// Replays `start`, then `count` times `middle`, and then `end`.
fn flood(options: &str, start: &str, middle: &str, count: usize, end: &str) -> Done {
    flood_bytes(options, start.as_bytes(), middle.as_bytes(), count, end.as_bytes())
}

fn flood_bytes(options: &str, start: &[u8], middle: &[u8], count: usize, end: &[u8]) -> Done {
    let cap = if cfg!(target_os = "linux") { "ulimit -v 262144;" } else { "" };
    let shell = format!("{cap} exec \"$0\" replay --allow all {options}");
    finish(Command::new("sh").args(["-c", &shell, VT520]), |mut pipe| {
        let mut pieces = [start].into_iter().chain(std::iter::repeat_n(middle, count)).chain([end]);
        // If the command died, its exit status says more than the broken pipe.
        _ = pieces.try_for_each(|piece| pipe.write_all(piece));
    })
}

#[test]
fn a_huge_chunk_is_never_held_whole() {
    flood("--chunk 99999999999", "\x1b]2;", &"x".repeat(1 << 20), 280, "\x07ok").shows("ok");
}

#[test]
fn a_huge_event_is_never_held_whole() {
    let start = format!(r#"{HEADER}[0, "o", "\u001b]2;"#);
    flood("", &start, &"x".repeat(1 << 20), 280, r#"\u0007ok"]"#).shows("ok");
}

#[test]
fn a_huge_version_1_is_never_held_whole() {
    let (size, frames) =
        (r#""version": 1, "width": 2, "height": 1"#, r#""stdout": [[0, "\u001b]2;"],"#);
    let (frame, last) = (format!(r#"[0, "{}"],"#, "x".repeat(1 << 20)), r#"[0, "\u0007ok"]]"#);
    let size_first = flood("", &format!("{{{size}, {frames}"), &frame, 280, &format!("{last}}}"));
    let size_last = flood("", &format!("{{{frames}"), &frame, 280, &format!("{last}, {size}}}"));
    assert_eq!([size_first.out, size_last.out], ["ok\n"; 2]);
}

#[test]
fn a_huge_ttyrec_frame_is_never_held_whole() {
    let stamp = [1_700_000_000, 0, (280 << 20) + 7].map(u32::to_le_bytes);
    let start = [stamp.as_flattened(), b"\x1b]2;"].concat();
    flood_bytes("--input ttyrec", &start, &vec![b'x'; 1 << 20], 280, b"\x07ok").shows("ok");
}

#[test]
fn a_decompression_bomb_is_never_held_whole() {
    flood_bytes("", &gzip(b"\x1b]2;"), &gzip(&vec![b'x'; 1 << 20]), 280, &gzip(b"\x07ok"))
        .shows("ok");
    // The window is the largest that is allowed, 128 MiB.
    let start = [frame_header(27), block(false, 0, 4, b"\x1b]2;")].concat();
    let (middle, end) = (block(false, 1, 128 << 10, b"x"), block(true, 0, 3, b"\x07ok"));
    flood_bytes("", &start, &middle, 280 * 8, &end).shows("ok");
}

#[test]
fn only_the_newest_whole_replies_are_kept() {
    let json = flood("--format json", "\x1b[6n", &"\x1b[5n".repeat(1000), 400, "ok\x1b[6n").json();
    let replies = json["replies"].as_str().unwrap();
    assert!((900 << 10..=1 << 20).contains(&replies.len()), "{}", replies.len());
    assert_eq!(replies.trim_start_matches("\x1b[0n"), "\x1b[1;3R");
}

#[test]
fn replies_are_all_kept_up_to_the_limit() {
    let json = flood("--format json", "", &"\x1b[5n".repeat(1 << 10), 256, "").json();
    assert_eq!(json["replies"].as_str().unwrap().len(), 1 << 20);
}

#[test]
fn a_flood_of_clipboard_reads_is_refused_in_the_end() {
    // Each answer is 600,000 bytes of text, so 64 MiB are used up by the 112th.
    let set = format!("\x1b]52;c;{}\x07", "eHh4".repeat(200_000));
    let last_replies = |reads| {
        let done = flood(
            "--format json --chunk 9",
            &set,
            "\x1b]52;c;?\x07",
            reads,
            "\x1b[5n\x1b]52;p;?\x07",
        );
        done.json()["replies"].as_str().unwrap().rsplit("\x1b[0n").next().unwrap().to_owned()
    };
    assert_eq!(last_replies(111), "\x1b]52;p;\x07");
    assert_eq!(last_replies(113), "");
}

#[test]
fn a_flood_of_resizes_is_merged_and_the_last_one_holds() {
    let resizes = "[0,\"r\",\"1000x500\"]\n[0,\"r\",\"999x500\"]\n";
    let done = flood("", HEADER, resizes, 20_000, "[0,\"r\",\"900x2\"]\n[0,\"o\",\"ok\"]");
    assert_eq!(done.says(0, "resizes were merged").out, "ok\n\n");
}

#[test]
fn scrollback_keeps_its_lines_beyond_the_default_bytes() {
    // Each row is 2,000 bytes of text, so these are 68 MiB.
    let (row, rows) = ("x".repeat(2000), 36_000);
    let input = format!("first\r\n{}", row.repeat(rows));
    let done = replay(&format!("--size 2000x1 --history --scrollback {rows}"), input);
    assert_eq!((done.out.lines().next(), done.out.lines().count()), (Some("first"), rows + 1));
}
