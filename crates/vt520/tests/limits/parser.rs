//! What vte gets wrong or lacks, and the limits of a sequence.

use vt520::{Config, Encoding, Event, Size, StringKind, Terminal};

use crate::{MIB, Script, allow_all, start};

/// Runs `test` with the fast lanes, and with vte alone.
fn both_ways(encoding: Encoding, test: impl Fn(&mut Terminal)) {
    for fast_lanes in [true, false] {
        test(&mut start(allow_all(Config::new(80, 24).encoding(encoding).fast_lanes(fast_lanes))));
    }
}

fn in_utf8(test: impl Fn(&mut Terminal)) {
    both_ways(Encoding::Utf8, test);
}

fn unknown_strings(term: &mut Terminal) -> Vec<(StringKind, Vec<u8>)> {
    let string = |event: Event| match event {
        Event::UnknownString { kind, body, .. } => (kind, body),
        other => panic!("unexpected {other:?}"),
    };
    term.events().into_iter().map(string).collect()
}

#[test]
fn no_byte_is_lost_after_a_split_character() {
    in_utf8(|term| assert_eq!(term.send(b"\xc3").send(b"\xa9a\xc3\xa9").row_text(0), "éaé"));
}

#[test]
fn each_byte_of_a_mebibyte_of_invalid_utf8_is_one_replacement() {
    in_utf8(|term| {
        term.feed(&vec![0xff; MIB]);
        assert_eq!(term.lines().end, MIB.div_ceil(80) as u64);
        assert_eq!(term.row_text(23), "\u{fffd}".repeat(MIB % 80));
    });
}

#[test]
fn eight_bit_controls_start_sequences_and_the_right_half_is_text() {
    both_ways(Encoding::EightBit, |term| {
        assert_eq!(term.ask(b"\x9b2;5r\x90$qr\x9c"), "\x1bP1$r2;5r\x1b\\");
        assert_eq!(term.send(b"\x9d2;name\x9c").title(), "name");
        assert_eq!(term.send(b"\xe9").row_text(0), "é");
    });
}

#[test]
fn a_raw_c1_byte_is_invalid_utf8_and_del_is_ignored() {
    in_utf8(|term| {
        assert_eq!(term.send(b"a\x85b\x9b2J\x7fc").row_text(0), "a\u{fffd}b\u{fffd}2Jc")
    });
}

#[test]
fn an_osc_keeps_more_than_16_fields() {
    let title = "x;".repeat(40);
    in_utf8(|term| assert_eq!(term.send(format!("\x1b]2;{title}\x07")).title(), title));
}

#[test]
fn a_cancelled_string_is_dropped() {
    in_utf8(|term| {
        for cancel in ['\x18', '\x1a'] {
            for string in ["\x1b]2;title", "\x1bP$qm", "\x1b_data"] {
                assert_eq!(term.ask(format!("{string}{cancel}\x1b\\")), "");
                assert_eq!(term.events(), []);
            }
        }
    });
}

#[test]
fn apc_and_the_high_bytes_of_a_dcs_are_delivered() {
    in_utf8(|term| {
        term.send("\x1b_Gé\x1b\\\x1bP1qÜ\x1b\\");
        let expected = [(StringKind::Apc, "Gé".into()), (StringKind::Dcs, "1qÜ".into())];
        assert_eq!(unknown_strings(term), expected);
    });
}

#[test]
fn an_omitted_parameter_is_not_zero() {
    in_utf8(|term| {
        assert_eq!(term.send("\x1b[8;;40t").size(), Size::new(40, 24));
        // 0 is the display's height: 1,080 pixels in cells of 16.
        assert_eq!(term.send("\x1b[8;0;40t").size(), Size::new(40, 67));
    });
}

#[test]
fn the_first_32_parameters_are_used() {
    for (zeros, expected) in [(31, "0;1m"), (32, "0m"), (10_000, "0m")] {
        in_utf8(|term| {
            term.send(format!("\x1b[7m\x1b[{}1m", "0;".repeat(zeros)));
            assert_eq!(term.ask("\x1bP$qm\x1b\\"), format!("\x1bP1$r{expected}\x1b\\"));
        });
    }
}

#[test]
fn a_parameter_saturates_at_65535() {
    in_utf8(|term| {
        assert_eq!(term.ask("\x1b[?65534$p"), "\x1b[?65534;0$y");
        for number in ["65535", "65536", &"9".repeat(1000)] {
            assert_eq!(term.ask(format!("\x1b[?{number}$p")), "\x1b[?65535;0$y");
        }
        assert_eq!(term.ask(format!("\x1b[?{}7$p", "0".repeat(1000))), "\x1b[?7;1$y");
    });
}

#[test]
fn a_sequence_of_endless_intermediates_is_dropped_whole() {
    let blanks = " ".repeat(1000);
    in_utf8(|term| {
        term.send(format!("a\x1b{blanks}cb\x1b[2{blanks}Jc"));
        assert_eq!(term.row_text(0), "abc");
    });
}

#[test]
fn vt52_cursor_addressing_takes_its_two_bytes() {
    in_utf8(|term| assert_eq!(term.send("\x1b[?2l\x1bY\"").send("#x").row_text(2), "   x"));
}

#[test]
fn a_clone_goes_on_from_the_middle_of_anything() {
    let input = "\x1b[2;3H\x1b(0q\x1b]2;é\x1b\\\x1bP$qr\x1b\\漢".as_bytes();
    for cut in 0..input.len() {
        in_utf8(|term| {
            let mut clone = term.send(&input[..cut]).clone();
            term.send("\x18\x1bc");
            assert_eq!(clone.ask(&input[cut..]), "\x1bP1$r1;24r\x1b\\");
            assert_eq!((clone.row_text(1).as_str(), clone.title()), ("  ─漢", "é"));
        });
    }
}
