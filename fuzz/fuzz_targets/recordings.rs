//! The command's readers of recordings never panic, and do not care how their input is cut.

#![no_main]

// The readers are private to the command, so they are compiled into this target.
#[path = "../../crates/vt520-cli/src/input.rs"]
#[allow(dead_code)]
mod input;
#[path = "../../crates/vt520-cli/src/recording/mod.rs"]
#[allow(dead_code)]
mod recording;

use std::io::{self, Cursor, Read, Write};
use std::time::Duration;

use flate2::Compression;
use flate2::write::GzEncoder;
use libfuzzer_sys::fuzz_target;
use recording::{Given, Kind, Recording, Sink};
use vt520::Size;

/// The output is kept up to this length, since a few bytes of zstd can stand for megabytes.
const KEPT_BYTES: usize = 64 << 10;

/// The starts that the fuzzer would be slow to find.
const STARTS: [&[u8]; 8] = [
    b"",
    br#"{"version":1,"width":8,"height":2,"stdout":[[0,"a"],"#,
    br#"{"stdout":[[0.5,"a"]],"term":{"cols":8,"rows":2},"version":"#,
    br#"{"version":2,"width":8,"height":2,"vt520_encoding":"8bit"}[1,"r","4x4"][2,"o",""#,
    b"\x00\xf1Se\x90\xd0\x03\x00\x01\0\0\0a",
    b"\0\0\0\0\0\0\0\0\x00\xf1Se\0\0\0\0\0\0\0\0s\0\0\0",
    b"Script started on 09:30:00 [COLUMNS=\"8\" LINES=\"2\"]\na\nScript done on \nScript started on ",
    b"\x28\xb5\x2f\xfd",
];

#[derive(Debug, Default, PartialEq)]
struct Played {
    output: Vec<u8>,
    /// Each with the length of the output before it.
    sizes: Vec<(usize, Size)>,
    note: Option<String>,
}

impl Sink for Played {
    fn write(&mut self, output: &[u8]) {
        self.output.extend(&output[..output.len().min(KEPT_BYTES - self.output.len())]);
    }

    fn resize(&mut self, size: Size) {
        assert!(size.cols > 0 && size.rows > 0);
        self.sizes.push((self.output.len(), size));
    }
}

/// Gives one byte for each read.
struct Trickle(Cursor<Vec<u8>>);

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&mut self.0).take(1).read(buffer)
    }
}

fn play(input: impl Read + 'static, given: Given, until: Option<Duration>) -> Option<Played> {
    let (recording, mut played) =
        (Recording::open(Box::new(input), given).ok()?, Played::default());
    recording.size.inspect(|&size| played.resize(size));
    played.note = recording.play(until, &mut played).ok()?;
    Some(played)
}

fuzz_target!(|data: &[u8]| {
    let [start, options, rest @ ..] = data else { return };
    let file = [STARTS[usize::from(start % 8)], rest].concat();
    let kinds = [Kind::Typescript, Kind::Asciicast, Kind::Ttyrec];
    let kind = kinds.get(usize::from(options % 8)).copied();
    let given = Given { kind, has_size: options & 8 != 0, is_eight_bit: options & 16 != 0 };
    let until = (options & 32 != 0).then_some(Duration::from_secs(1));

    let whole = play(Cursor::new(file.clone()), given, until);
    assert_eq!(whole, play(Trickle(Cursor::new(file.clone())), given, until));

    // Only two layers are unpacked, so a file that has some already may play differently.
    if !matches!(file.first(), Some(0x1f | 0x28 | 0x50..=0x5f)) {
        let mut packed = GzEncoder::new(Vec::new(), Compression::none());
        packed.write_all(&file).unwrap();
        assert_eq!(whole, play(Cursor::new(packed.finish().unwrap()), given, until));
    }
    // A terminal's output that starts with a sequence, and has no padding, is no recording.
    if kind.is_none() && file.starts_with(b"\x1b") && !file.contains(&0) && !file.contains(&b'"') {
        assert_eq!(whole, Some(Played { output: file, ..Played::default() }));
    }
});
