//! A sample of each format, and the tests that keep a format from changing under its version.
//!
//! `docs/snapshots.md` has the command that writes the newest sample.

use std::fs;
use std::path::PathBuf;

use vt520::Config;
use xxhash_rust::xxh64::xxh64;

use crate::{allowing_all, fed, layout};

/// The XXH64 of the sample of each format that has been released, from format 1 on. These samples
/// must never change.
const FROZEN: &[u64] = &[0x6c1b_f207_abb1_76c5];

const ADVICE: &str = "the format has changed: see \"Changing the format\" in docs/snapshots.md";

/// The format that is written.
pub fn newest() -> u32 {
    u32::from_le_bytes(fed(&Config::new(1, 1), b"").snapshot()[8..12].try_into().unwrap())
}

fn file(version: u32, kind: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR"))
        .join(format!("tests/snapshots/format-{version}.{kind}"))
}

/// The sample of every format, the oldest first.
pub fn all() -> Vec<Vec<u8>> {
    (1..=newest()).map(|version| fs::read(file(version, "snapshot")).expect(ADVICE)).collect()
}

pub fn config() -> Config {
    let config = allowing_all(Config::new(12, 4)).version("sample", "1").keep_evicted_rows(true);
    #[cfg(feature = "pictures")]
    let config = config.pictures(1 << 20);
    config
}

/// A terminal with something in most parts of its state.
#[cfg(feature = "pictures")]
fn sample() -> vt520::Terminal {
    let history = "gone\r\n\n\n\n\x1b[3J\x1b[H\x1b]133;A\x07$ \x1b]133;B\x07ls\r\n\x1b]133;C\x07\
        \x1b[1;38;2;1;2;3;4:3mbold\x1b[m e\u{301}漢 wraps here\r\n\
        \x1b]8;id=x;http://a\x07link\x1b]8;;\x07\r\n\x1b#6big\r\n\x1b]133;D;3\x07";
    let pictures =
        "\x1bP9;1q#1;2;100;0;0~\x1b\\\x1b[3G\x1b_Ga=T,i=7,s=1,v=1,f=24,q=2,C=1;AQID\x1b\\\r\n";
    let stored = "\x1b]2;old\x07\x1b[22t\x1b]2;new\x07\x1b]7;file:///d\x07\x1b]4;1;#123456\x07\x1b]22;wait\x07\
        \x1b[?7l\x1b[?7s\x1b[?7h\x1b[>5u\x1b[4 q\x1b[3g\x1b[4G\x1bH\x1b[7m\x1b[#{\x1b[m\x1b)0\
        \x1bP5;0;1!z4d\x1b\\\x1bP1;1|17/4b\x1b\\\x1bP\"z31/118\x1b\\\x1bP1;1;1{ @~\x1b\\";
    let last = "\rfull to here\x1b[?1049h\x1b[Halt\x1b[2;3r\x1b]52;p;?\x07\x1b[5n\x1b_Gi=8,s=2,v=1,f=24,m=1;AQID\x1b\\";
    let mut term = fed(&config(), [history, pictures].concat().as_bytes());
    term.anchor(vt520::Point { line: 3, col: 2 });
    term.select(vt520::SelectionKind::Word, vt520::Point { line: 2, col: 1 });
    term.feed([stored, last, "\x1b[3"].concat().as_bytes());
    term
}

#[test]
fn each_sample_has_its_version_and_only_the_newest_may_be_unfrozen() {
    let samples = all();
    for (version, sample) in (1_u32..).zip(&samples) {
        assert_eq!(sample[8..12], version.to_le_bytes());
    }
    let hashes: Vec<u64> = samples.iter().map(|sample| xxh64(sample, 0)).collect();
    assert!(hashes.starts_with(FROZEN) && hashes.len() <= FROZEN.len() + 1, "{hashes:#x?}");
}

#[cfg(feature = "pictures")]
#[test]
fn the_bytes_are_those_of_the_newest_sample() {
    assert!(sample().snapshot() == all().pop().unwrap(), "{ADVICE}");
}

#[cfg(feature = "pictures")]
#[test]
fn each_sample_is_the_terminal_that_it_was_made_of() {
    for bytes in all() {
        assert!(
            vt520::Terminal::restore(&bytes, &config()).unwrap().snapshot() == sample().snapshot()
        );
    }
}

/// No sample can hold every variant of every type, so their definitions are compared too.
#[test]
fn the_layout_is_that_of_the_newest_format() {
    let (stored, now) =
        (fs::read_to_string(file(newest(), "layout")).expect(ADVICE), layout::describe());
    for (stored, now) in stored.lines().chain([""]).zip(now.lines().chain([""])) {
        assert_eq!(stored, now, "{ADVICE}");
    }
}

#[cfg(feature = "pictures")]
#[test]
#[ignore = "it writes into the source tree"]
fn write_the_newest_sample() {
    let (version, bytes) = (newest(), sample().snapshot());
    assert!(version as usize > FROZEN.len(), "format {version} is frozen: raise the version");
    fs::write(file(version, "snapshot"), &bytes).unwrap();
    fs::write(file(version, "layout"), layout::describe()).unwrap();
    println!("To freeze format {version}, add {:#x} to FROZEN.", xxh64(&bytes, 0));
}
