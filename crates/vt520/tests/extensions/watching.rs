//! Sequences that the embedder watches.

use vt520::{Config, Encoding, Error, Event, SequenceName, Terminal};

use crate::script::{bytes, config};

fn watching(config: Config, names: &[&str]) -> Terminal {
    let mut term = Terminal::new(config).unwrap();
    names.iter().for_each(|name| term.watch(name.parse().unwrap(), true));
    term
}

fn text(term: &Terminal) -> String {
    term.viewport().row(0).unwrap().text()
}

/// Each event with the text that was on the screen at its stop, and then the last text. All ways to
/// feed must agree.
fn seen(config: Config, names: &[&str], input: &str, drops: bool) -> Vec<String> {
    let ways =
        [(true, usize::MAX), (true, 1), (true, 3), (false, usize::MAX)].map(|(lanes, chunk)| {
            let (mut term, mut log) =
                (watching(config.clone().fast_lanes(lanes), names), Vec::new());
            for mut rest in bytes(input).chunks(chunk) {
                while !rest.is_empty() {
                    rest = &rest[term.feed_until_stop(rest).taken..];
                    if let Some(Event::Sequence { name, parameters, data, .. }) = term.poll_event()
                    {
                        log.push(format!(
                            "{name} {parameters:?} {}@{}",
                            data.escape_ascii(),
                            text(&term)
                        ));
                        assert!(!drops || term.drop_sequence());
                    }
                }
            }
            assert!(!term.drop_sequence());
            log.push(text(&term));
            log
        });
    assert!(ways.iter().all(|way| *way == ways[0]), "{ways:#?}");
    ways[0].clone()
}

#[test]
fn the_stop_comes_before_the_sequence_acts() {
    let input = r"ab\E[2Gc\E[1m\E[K\E[G\E[K";
    assert_eq!(
        seen(config(), &["CSI K"], input, false),
        ["CSI K [[0]] @ac", "CSI K [[0]] @ac", ""]
    );
    assert_eq!(seen(config(), &["CSI K", "CSI G"], input, true).last().unwrap(), "abc");
}

#[test]
fn every_kind_is_seen_whether_it_is_known_or_not() {
    let names = ["CSI ? SP y", "CSI m", "ESC ( 0", "OSC 0", "OSC 1234567", "DCS $ q", "APC G"];
    let input = r"\E[?1;;3 y\E[1 y\E[4:3;38:2::1:2:3m\E(0\E)0\E]00;a;b\a\E]1234567\a\E]2;c\a\EP7$qm\E\\\E_Ga=q\E\\q";
    let expected = [
        "CSI ? SP y [[1], [0], [3]] @",
        "CSI m [[4, 3], [38, 2, 0, 1, 2, 3]] @",
        "ESC ( 0 [] @",
        "OSC 0 [] a;b@",
        "OSC 1234567 [] @",
        "DCS $ q [[7]] m@",
        "APC G [] a=q@",
        "q",
    ];
    assert_eq!(seen(config(), &names, input, true), expected);
}

#[test]
fn a_whole_kind_can_be_watched() {
    let expected = ["CSI = z [[5]] @", "OSC [] L;x@", "OSC 2 [] t@", ""];
    assert_eq!(seen(config(), &["CSI", "OSC"], r"\E[=5z\E7\E]L;x\a\E]2;t\a", true), expected);
}

#[test]
fn those_in_a_macro_and_in_eight_bits_are_seen() {
    let input = r"\EP1;0;1!z611B5B4762\E\\\E[1*z";
    assert_eq!(seen(config(), &["CSI G"], input, false), ["CSI G [[0]] @a", "b"]);
    let eight_bit = config().encoding(Encoding::EightBit);
    assert_eq!(seen(eight_bit, &["CSI G"], r"a\x9bGb    ", true), ["CSI G [[0]] @a", "ab"]);
}

#[test]
fn a_feed_without_stops_tells_of_it_and_goes_on() {
    let mut term = watching(config(), &["CSI G", "CSI G"]);
    term.feed(b"ab\x1b[Gc\x1b[3G");
    assert_eq!((text(&term), term.cursor_position().col), ("cb".into(), 2));
    assert_eq!(std::iter::from_fn(|| term.poll_event()).count(), 2);
    term.feed_local(b"\x1b[G");
    term.watch("CSI G".parse().unwrap(), false);
    term.feed(b"\x1b[G");
    assert_eq!(term.poll_event(), None);
}

#[test]
fn a_watch_outlasts_a_reset_and_a_waiting_sequence_outlasts_a_snapshot() {
    let mut term = watching(config(), &["OSC 2"]);
    term.reset();
    let input = b"\x1b]2;title\x07";
    let rest = &input[term.feed_until_stop(input).taken..];
    let mut copy = Terminal::restore(&term.snapshot(), &config()).unwrap();
    assert_eq!(copy.poll_event(), term.poll_event());
    assert_eq!(copy.title(), "");
    copy.feed(rest);
    assert_eq!(copy.poll_event(), Some(Event::Title("title".into())));
}

#[test]
fn names_parse_with_or_without_their_spaces() {
    let parsed = |text: &str| text.parse::<SequenceName>().map(|name| name.to_string());
    for (text, name) in
        [("CSI ?$p", "CSI ? $ p"), ("ESC SP F", "ESC SP F"), ("OSC 007", "OSC 7"), ("DCS", "DCS")]
    {
        assert_eq!(parsed(text), Ok(name.into()));
    }
    for bad in [
        "",
        "csi m",
        "CSI ?",
        "CSI 1 m",
        "CSI $ $ p",
        "OSC x",
        "OSC 12345678901",
        "ESC (",
        "APC GG",
        "CSI é",
    ] {
        assert_eq!(parsed(bad), Err(Error::MalformedSequenceName), "{bad}");
    }
}
