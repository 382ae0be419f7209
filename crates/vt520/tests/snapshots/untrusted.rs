//! A snapshot that is cut, damaged, forged, oversized or newer.

use vt520::{Config, Extent, Restorer, SnapshotError, Terminal};

use crate::format::{joined, sections};
use crate::samples::{self, config};

fn error(bytes: &[u8]) -> SnapshotError {
    Terminal::restore(bytes, &config()).expect_err("it is refused")
}

#[test]
fn other_bytes_are_no_snapshot() {
    for bytes in [&b"hello, world"[..], b"\x89PNG\r\n\x1a\n", b"x", b"\x89vt520\n\x01\0\0\0"] {
        assert_eq!(error(bytes), SnapshotError::NotASnapshot);
    }
}

#[test]
fn a_snapshot_that_ends_anywhere_else_is_truncated() {
    for sample in samples::all() {
        for len in (0..sample.len()).step_by(7).chain(sample.len() - 20..sample.len()) {
            assert_eq!(error(&sample[..len]), SnapshotError::Truncated, "{len}");
        }
    }
}

#[test]
fn any_changed_byte_is_noticed() {
    for sample in samples::all() {
        let mut bytes = sample.clone();
        for index in 0..bytes.len() {
            bytes[index] ^= 1 << (index % 8);
            assert!(Terminal::restore(&bytes, &config()).is_err(), "{index}");
            bytes[index] = sample[index];
        }
    }
}

#[test]
fn a_newer_format_is_named() {
    let mut bytes = samples::all().pop().unwrap();
    bytes[8] += 1;
    assert_eq!(error(&bytes), SnapshotError::Newer(samples::newest() + 1));
}

#[test]
fn an_oversized_section_is_refused_before_it_has_arrived() {
    let mut restorer = Restorer::new(&Config::new(1, 1));
    let sample = &samples::all()[0];
    let start = [&sample[..12], b"S\0\0\0\x40"].concat();
    assert_eq!(restorer.feed(&start), Err(SnapshotError::TooLarge));
    assert_eq!(restorer.feed(sample), Err(SnapshotError::TooLarge));
}

#[test]
fn no_section_can_be_left_out_or_repeated() {
    for sample in samples::all() {
        let all = sections(&sample);
        for index in 0..all.len() - 1 {
            let (mut fewer, mut more) = (all.clone(), all.clone());
            more.insert(index, fewer.remove(index));
            // Without pictures, their pixels are passed over.
            if all[index].0 != b'P' || cfg!(feature = "pictures") {
                assert_eq!(
                    [error(&joined(&sample, &fewer)), error(&joined(&sample, &more))],
                    [SnapshotError::Damaged; 2]
                );
            }
        }
    }
}

/// A terminal that was resized at a prompt, which no sample can be as well.
fn awaiting_a_redraw() -> Vec<u8> {
    let mut term = crate::fed(&config(), b"out\r\n\x1b]133;A\x07$ a long command of three rows");
    term.resize(5, 3).unwrap();
    term.snapshot()
}

/// With the checksums mended, each change is either refused or gives a terminal that works.
#[test]
fn a_forged_snapshot_breaks_no_invariant() {
    for sample in samples::all().into_iter().chain([awaiting_a_redraw()]) {
        let all = sections(&sample);
        let (mut refused, mut taken) = (0, 0);
        for (section, (_, body)) in all.iter().enumerate().filter(|(_, (kind, _))| *kind != b'P') {
            for index in 0..body.len() {
                let mut forged = all.clone();
                forged[section].1[index] =
                    [0, 1, 0x7f, 0xff, body[index].wrapping_add(1)][index % 5];
                let Ok(mut term) = Terminal::restore(&joined(&sample, &forged), &config()) else {
                    refused += 1;
                    continue;
                };
                let mut redrawn = term.clone();
                redrawn.feed(b"\x1b[K\r\x1b[2A\x1b[1K\x1b[B\x1b[J$ again");
                assert_eq!(redrawn.check_invariants(), Ok(()), "byte {index} of section {section}");
                term.feed(b"1mtext\x1b8\x1b[2b\r\n\x1b[?1049l\x1b[1$u\x1b[23t\x1b[5*z");
                term.resize(7, 3).unwrap();
                drop((term.frame(), term.selected_text(), term.export_ansi(Extent::WithHistory)));
                assert_eq!(term.check_invariants(), Ok(()), "byte {index} of section {section}");
                taken += 1;
            }
        }
        assert!(refused > 100 && taken > 100, "{refused} and {taken}");
    }
}
