//! The binary recordings: ttyrec, and `script -r` of the BSDs.

use serde_json::json;

use crate::support::{replay, replay_json};

const DATE: u32 = 1_700_000_000;

pub fn frame(seconds: u32, micros: u32, output: impl AsRef<[u8]>) -> Vec<u8> {
    let stamp = [seconds, micros, output.as_ref().len() as u32].map(u32::to_le_bytes);
    [stamp.as_flattened(), output.as_ref()].concat()
}

pub fn two_frames(start: u32) -> Vec<u8> {
    [frame(start, 250_000, "one\r\n"), frame(start + 1, 250_000, "two")].concat()
}

#[test]
fn a_ttyrec_plays() {
    for options in ["", "--chunk 1", "--input ttyrec", "--profile dec"] {
        assert_eq!(replay(&format!("--size 8x2 {options}"), two_frames(DATE)).out, "one\ntwo\n");
    }
    replay("", frame(DATE, 0, "alone")).shows("alone");
    replay("", [frame(DATE, 0, b"\xe6\x97"), frame(DATE, 0, b"\xa5")].concat()).shows("日");
    replay("--encoding 8bit", frame(DATE, 0, b"caf\xe9")).shows("café");
}

#[test]
fn it_may_start_at_any_time() {
    // After the two that are no dates: byte-order marks, gzip's signature, JSON and plain text.
    let starts: [&[u8; 4]; 9] = [
        b"\0\0\0\0",
        b"\xf0\xff\xff\xfe",
        b"\xff\xfeSe",
        b"\xfe\xffSe",
        b"\xef\xbb\xbfe",
        b"\x1f\x8b\x08e",
        b"{\"ve",
        b"   e",
        b"Scri",
    ];
    for start in starts.map(|bytes| u32::from_le_bytes(*bytes)) {
        replay("", two_frames(start)).shows("one\ntwo");
        replay("", frame(start, 0, "alone")).shows("alone");
    }
}

#[test]
fn frames_may_be_empty_long_or_out_of_order() {
    let long = format!("{}ok", "\r".repeat(600_000));
    replay("", frame(DATE, 7, long)).shows("ok");
    replay("", frame(DATE, 7, "")).shows("");
    replay("", [frame(DATE, 0, ""), two_frames(DATE), vec![0; 100]].concat()).shows("one\ntwo");
    replay("", [two_frames(DATE), two_frames(DATE - 90_000_000)].concat())
        .shows("one\ntwoone\ntwo");
    replay("", (0..40_000).flat_map(|at| frame(0, at, "\rx")).collect::<Vec<_>>()).shows("x");
}

#[test]
fn a_request_to_resize_at_the_start_gives_the_size() {
    // termrec 0.19 writes the first.
    for request in ["\x1b%G\x1b[8;6;40t", "\x1b[8;6;40t"] {
        let file = [frame(DATE, 0, request), two_frames(DATE)].concat();
        assert_eq!(replay_json("", &file)["size"], json!({ "cols": 40, "rows": 6 }));
        assert_eq!(replay("--size 8x2", &file).out, "one\ntwo\n");
    }
}

#[test]
fn one_that_was_cut_short_plays_as_far_as_it_goes() {
    let whole = two_frames(DATE);
    assert_eq!(replay("", &whole[..14]).says(0, "middle of frame 1").screen(), "on");
    let short = [frame(DATE, 0, "$"), frame(DATE, 0, "ls")].concat();
    assert_eq!(replay("", &short[..18]).says(0, "middle of frame 2").screen(), "$");
    for end in 19..whole.len() {
        assert!(replay("", &whole[..end]).says(0, "middle of frame 2").out.starts_with("one\n"));
    }
}

#[test]
fn a_damaged_frame_is_named() {
    let file = [two_frames(DATE), b"this is not a frame".to_vec()].concat();
    assert_eq!(replay("", file).says(1, "frame 3 of the ttyrec").out, "");
    replay("--input ttyrec", "this is not a frame").says(1, "frame 1 of the ttyrec");
}

#[test]
fn output_that_is_padded_with_nuls_is_raw() {
    for start in ["", "a", "abcd", "hello", "\x1b[H\x1b[J", "\x1b[2J", "日a", "ok\r\n", "é\r\n"] {
        for (nuls, rest) in [3, 4, 7, 8, 20, 50].into_iter().zip(["x\0\0\0yz", "text"].repeat(3)) {
            let input = format!("{start}{}{rest}", "\0".repeat(nuls));
            assert_eq!(replay("", &input), replay("--input raw", &input), "{input:?}");
        }
    }
    let utf16: Vec<_> = "\u{feff}日\r\nab".encode_utf16().flat_map(u16::to_le_bytes).collect();
    replay("", utf16).shows("日\nab");
}

#[test]
fn a_binary_file_that_starts_as_a_stamp_does_is_raw() {
    // The header of a gettext catalogue: its signature, its revision, a count and two offsets.
    let header = [0x9504_12de, 0, 1, 28, 36, 0, 0].map(u32::to_le_bytes);
    let file = [header.as_flattened(), b"text"].concat();
    assert_eq!(replay("", &file), replay("--input raw", &file));
}

#[test]
fn until_counts_from_the_first_frame() {
    for (until, screen) in [("0", "one"), ("0.999999", "one"), ("1", "one\ntwo")] {
        replay(&format!("--until {until}"), two_frames(DATE)).shows(screen);
    }
}

#[test]
fn a_timed_typescript_of_the_bsds_plays_its_output() {
    // The layout is `struct stamp` in FreeBSD's script.c.
    let record = |seconds: u32, direction: u8, data: &str| {
        let stamp = [data.len() as u32, 0, DATE + seconds, 0, 5, direction.into()];
        [stamp.map(u32::to_le_bytes).as_flattened(), data.as_bytes()].concat()
    };
    let records = [(0, b's', ""), (1, b'o', "$ "), (2, b'i', "ls"), (3, b'o', "LS"), (4, b'e', "")];
    let file = records.map(|(seconds, direction, data)| record(seconds, direction, data)).concat();
    replay("", &file).shows("$ LS");
    replay("--input typescript --until 2", &file).shows("$");
}

#[test]
fn one_whose_stamps_have_shifted_is_damaged_and_not_cut_short() {
    let file = [two_frames(DATE), frame(DATE / 2, 0, "never a stamp")].concat();
    replay("", &file[..file.len() - 1]).says(1, "frame 3 of the ttyrec");
}
