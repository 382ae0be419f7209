//! How bytes reach the terminal makes no difference.

use proptest::collection::vec;
use proptest::prelude::*;
use vt520::{Config, Encoding, HistoryLimit, Mode, Profile, Terminal};

use crate::input::{cut, flood, joined, piece, pieces, setup, text};
use crate::observed::{assert_same, everything};

#[track_caller]
fn assert_lanes_change_nothing(config: Config, input: &[u8]) {
    let [fast, plain] = [true, false].map(|lanes| {
        let mut term = Terminal::new(config.clone().fast_lanes(lanes)).unwrap();
        term.feed(input);
        term.check_invariants().unwrap();
        let wraps = term.history().map(|row| row.is_wrapped().to_string()).collect();
        [wraps, everything(&mut term)].concat()
    });
    assert_same(&fast, &plain);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn cutting_the_input_changes_nothing(setup in setup(), pieces in pieces(), cuts in vec(1..20_usize, 1..9)) {
        let input = joined(&pieces);
        let (mut whole, mut in_pieces) = (setup.terminal(), setup.terminal());
        whole.feed(&input);
        cut(&input, &cuts).into_iter().for_each(|piece| in_pieces.feed(piece));
        assert_same(&everything(&mut whole), &everything(&mut in_pieces));
    }

    #[test]
    fn the_fast_lanes_equal_plain_vte(setup in setup(), pieces in pieces()) {
        assert_lanes_change_nothing(setup.config(), &joined(&pieces));
    }

    #[test]
    fn they_do_so_for_floods_of_lines(setup in setup(), parts in vec((vec(piece(), 0..6), flood()), 1..4)) {
        let input: Vec<u8> = parts.iter().flat_map(|(pieces, flood)| [joined(pieces), flood.0.clone()].concat()).collect();
        assert_lanes_change_nothing(setup.config(), &input);
    }

    #[test]
    fn they_do_so_for_long_runs_of_text(cols in 30..300_usize, clusters: bool, texts in vec(text(), 0..300)) {
        let config = Config::new(cols, 3).mode(Mode::GraphemeClusters, clusters);
        assert_lanes_change_nothing(config, texts.concat().as_bytes());
    }

    #[test]
    fn a_clone_made_anywhere_goes_on_alike(setup in setup(), pieces in pieces(), fast_lanes: bool) {
        let mut original = Terminal::new(setup.config().fast_lanes(fast_lanes)).unwrap();
        let mut clone = original.clone();
        original.feed(&joined(&pieces));
        for byte in joined(&pieces) {
            clone.feed(&[byte]);
            clone = clone.clone();
        }
        assert_same(&everything(&mut original), &everything(&mut clone));
    }
}

/// The lanes read text in blocks. The standard library says what each odd piece should show as.
#[test]
fn odd_utf8_shows_alike_at_every_place_in_a_long_run() {
    #[rustfmt::skip]
    let pieces: [&[u8]; 18] = [
        b"\x80", b"\xbf\xbf", b"\xc0\xaf", b"\xc1\xbf", b"\xc3", b"\xc3\xa9\xa9", b"\xc2\xa1",
        b"\xe0\x9f\xbf", b"\xe0\xa4\x95", b"\xe4\xb8", b"\xe4\xb8\x96\x96", b"\xed\xa0\x80",
        b"\xef\xbc\xa1", b"\xf0\x8f\xbf\xbf", b"\xf0\x9f\x98", b"\xf0\x9f\x98\x80",
        b"\xf4\x90\x80\x80", b"\xf8\x88\x80\x80\x80",
    ];
    let mut term = Terminal::new(Config::new(400, 1)).unwrap();
    for (piece, filler) in pieces.into_iter().flat_map(|one| ["a", "я", "世"].map(|f| (one, f))) {
        for (length, after) in (0..300).flat_map(|length| [(length, "z"), (length, "界и")]) {
            let before = "é".to_owned() + &"a".repeat(length % filler.len());
            let before = before + &filler.repeat(length / filler.len());
            let input = [before.as_bytes(), piece, after.as_bytes()].concat();
            term.feed(b"\r\x1b[K");
            term.feed(&input);
            assert_eq!(term.viewport().row(0).unwrap().text(), String::from_utf8_lossy(&input));
        }
    }
}

#[test]
fn the_lanes_show_each_code_of_each_set_as_the_parser_does() {
    let names = ["B", "0", "%5", ">", "<", "\"?", "\"4", "%0", "&4", "A", "F", "H", "L", "M", "K"];
    let codes: Vec<u8> = (0x20..0x80).chain(0xa0..=0xff).collect();
    for (name, slot) in names.into_iter().flat_map(|name| [(name, ')'), (name, '-')]) {
        for (profile, piece) in [(Profile::Dec, 5), (Profile::Xterm, 5), (Profile::Dec, 200)] {
            let start = format!("\x1b[?42h\x1b{slot}{name}\x0e\x1b~");
            let text = codes.chunks(piece).collect::<Vec<_>>().join(&b"\x1b[m"[..]);
            let config = Config::new(80, 4).profile(profile).encoding(Encoding::EightBit);
            assert_lanes_change_nothing(config, &[start.as_bytes(), &text].concat());
        }
    }
}

#[test]
fn a_limit_in_bytes_keeps_the_same_rows_however_the_input_is_cut() {
    let input = "é2345678901234567890世界 and then some more\r\n".repeat(200);
    let kept = [1, 7, input.len()].map(|chunk| {
        let limit = HistoryLimit::lines(1000).bytes(5000);
        let mut term = Terminal::new(Config::new(20, 2).history(limit)).unwrap();
        input.as_bytes().chunks(chunk).for_each(|piece| term.feed(piece));
        term.lines()
    });
    assert!(kept[0].start > 0);
    assert_eq!([&kept[1], &kept[2]], [&kept[0]; 2]);
}

#[test]
fn a_terminal_can_be_sent_and_shared() {
    let mut term = Terminal::new(Config::new(5, 1)).unwrap();
    std::thread::scope(|scope| scope.spawn(|| term.feed(b"hi")).join().unwrap());
    let text =
        std::thread::scope(|scope| scope.spawn(|| term.viewport().row(0).unwrap().text()).join());
    assert_eq!(text.unwrap(), "hi");
}
