//! Recordings in gzip and zstd. `.ci/programs` tries the files of the real compressors.

use std::io::Write;

use flate2::{Compression, GzBuilder};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::support::{finish, replay, vt520, with_marks};
use crate::ttyrec::two_frames;

const CAST: &str =
    "{\"version\":2,\"width\":8,\"height\":2}\n[0,\"o\",\"one\\r\\n\"]\n[1,\"o\",\"two\"]\n";

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let builder = GzBuilder::new().filename("demo.cast").comment("a comment").extra(*b"AB\0\0");
    let mut encoder = builder.write(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zstd(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec(bytes, CompressionLevel::Fastest)
}

/// A zstd block as RFC 8878 gives it. Of kind 0 it holds its bytes, and of kind 1 it repeats one.
pub fn block(is_last: bool, kind: u32, len: usize, bytes: &[u8]) -> Vec<u8> {
    [&(u32::from(is_last) | kind << 1 | (len as u32) << 3).to_le_bytes()[..3], bytes].concat()
}

/// The header of a zstd frame whose window is 2 to this power.
pub fn frame_header(window_log: u8) -> Vec<u8> {
    vec![0x28, 0xb5, 0x2f, 0xfd, 0, (window_log - 10) << 3]
}

type Pack = fn(&[u8]) -> Vec<u8>;
const PACKS: [(&str, Pack); 2] = [("gzip", gzip), ("zstd", zstd)];

#[test]
fn every_kind_plays_in_either() {
    let old = r#"{"version":1,"width":8,"height":2,"stdout":[[0,"one\r\ntwo"]]}"#;
    let typescript = "Script started on 09:30:00\none\r\ntwo\nScript done on 09:31:00\n";
    let texts = ["one\r\ntwo", CAST, old, typescript].map(Vec::from);
    for file in texts.into_iter().chain(with_marks(CAST)).chain([two_frames(1_700_000_000)]) {
        PACKS.iter().for_each(|(_, pack)| replay("", pack(&file)).shows("one\ntwo"));
    }
}

#[test]
fn options_apply_to_what_is_inside() {
    for (_, pack) in PACKS {
        replay("--input asciicast --until 0.5", pack(CAST.as_bytes())).shows("one");
        replay("--encoding 8bit --crlf", pack(b"caf\xe9\nnoir")).shows("café\nnoir");
        replay("", pack(b"")).shows("");
        assert!(!replay("--input raw", pack(&b"one\r\n".repeat(99))).out.starts_with("one\none"));
    }
}

#[test]
fn members_and_frames_follow_one_another() {
    for (name, pack) in PACKS {
        let (start, end) = CAST.as_bytes().split_at(9);
        let joined = [pack(start), pack(b""), pack(end)].concat();
        replay("", [&joined[..], &[0; 600]].concat()).shows("one\ntwo");
        let done = replay("", [&joined[..], b"junk after it"].concat());
        assert_eq!(done.says(0, &format!("follows the {name} data")).screen(), "one\ntwo");
        let trickled = finish(&mut vt520("replay"), |mut pipe| {
            joined.iter().for_each(|&byte| pipe.write_all(&[byte]).unwrap())
        });
        trickled.shows("one\ntwo");
    }
    let skippable = b"\x50\x2a\x4d\x18\x04\0\0\0abcd";
    replay("", [skippable, &zstd(b"one")[..], skippable].concat()).shows("one");
}

#[test]
fn two_layers_are_unpacked_but_not_three() {
    replay("", gzip(&zstd(CAST.as_bytes()))).shows("one\ntwo");
    replay("", zstd(&gzip(CAST.as_bytes()))).shows("one\ntwo");
    replay("", gzip(&gzip(&gzip(b"one")))).says(1, "compressed more than twice");
}

#[test]
fn data_that_was_cut_short_plays_as_far_as_it_goes() {
    for (name, pack) in PACKS {
        let (first, second) = (pack(CAST.as_bytes()), pack(br#"[2,"o","!"]"#));
        for end in 1..second.len() {
            let done = replay("", [&first, &second[..end]].concat());
            let note = format!("the {name} data is cut short");
            assert!(done.says(0, &note).out.starts_with("one\ntwo"), "{done:?}");
        }
        replay("", &first[..6]).says(1, &format!("the {name} data stops before any output"));
    }
    // A recorder that flushes and is then killed leaves whole blocks, but no last one.
    let unfinished = [frame_header(20), block(false, 0, 3, b"one"), block(false, 0, 9, b"tw")];
    assert_eq!(replay("", unfinished.concat()).says(0, "cut short").screen(), "one");
}

#[test]
fn damaged_data_is_an_error() {
    // Each ends with a checksum, which in gzip is followed by the length.
    for ((name, pack), from_end) in PACKS.into_iter().zip([5, 1]) {
        let mut file = pack(CAST.as_bytes());
        *file.iter_mut().nth_back(from_end - 1).unwrap() ^= 1;
        assert_eq!(replay("", file).says(1, &format!("the {name} data is damaged")).out, "");
    }
    replay("", b"\x1f\x8b\x08\0\0\0\0\0\0\x03\xff\xff\xff\xff").says(1, "gzip data is damaged");
    replay("", b"\x1f\x8b\x08garbage and more").says(1, "gzip data is damaged");
    replay("", [frame_header(20), block(true, 3, 1, b"x")].concat())
        .says(1, "zstd data is damaged");
}

#[test]
fn what_cannot_be_unpacked_is_named() {
    let tar = [&b"demo.cast"[..], &[0; 248], b"ustar  \0"].concat();
    for (file, words) in [
        (&b"BZh91AY&SY\x01\x02"[..], "bzcat"),
        (b"\xfd7zXZ\0\0\x04", "xzcat"),
        (b"PK\x03\x04\x14\0", "zip archive"),
        (&gzip(&tar), "tar archive"),
        (&frame_header(28), "a window of 256 MiB"),
        (b"\x28\xb5\x2f\xfd\x01\x00\x07", "needs a dictionary"),
    ] {
        assert_eq!(replay("", file).says(1, words).out, "");
    }
    for text in ["BZh9", "PK", "P*M", "1234 1AY&SY", "(µ/ý"] {
        replay("", text).shows(text);
    }
}
