//! Restoring in pieces, and with other permissions and limits than the terminal had.

use vt520::{
    Anchor, Config, Event, HistoryLimit, Key, KeyEvent, Modifiers, Permission, Point, Profile,
    Restorer, Size, SnapshotError, Terminal,
};

use crate::{allowing_all, fed, reply, screen};

fn log(lines: usize) -> Vec<u8> {
    (0..lines)
        .flat_map(|line| format!("line \x1b[3{}m{line}\x1b[m\r\n", line % 8).into_bytes())
        .collect()
}

#[test]
fn the_screen_arrives_before_any_of_the_history() {
    let config = Config::new(20, 3).history(HistoryLimit::lines(50_000));
    let mut term = fed(&config, &log(50_000));
    let (bytes, without_history) = (term.snapshot(), fed(&config, &log(2)).snapshot());
    let mut restorer = Restorer::new(&config);
    assert!(restorer.frame().is_none());
    let (start, rest) = bytes.split_at(without_history.len() + 100);
    assert_eq!(restorer.feed(start), Ok(start.len()));
    let rows =
        |frame: vt520::Frame| format!("{:?} {:?}", frame.viewport(), frame.viewport().cursor());
    assert_eq!(rows(restorer.frame().unwrap()), rows(term.frame()));
    assert_eq!(restorer.clone().finish().unwrap_err(), SnapshotError::Truncated);
    assert!(!restorer.is_complete());
    restorer.feed(rest).unwrap();
    assert_eq!(restorer.finish().unwrap().frame(), term.frame());
}

#[test]
fn the_bytes_may_be_cut_anywhere_and_output_may_follow() {
    let config = Config::new(20, 3);
    let bytes = fed(&config, &log(30)).snapshot();
    let stream = [&bytes[..], b"more"].concat();
    for piece in [1, 2, 5, 13, 4096, stream.len()] {
        let mut restorer = Restorer::new(&config);
        let taken: usize = stream.chunks(piece).map(|piece| restorer.feed(piece).unwrap()).sum();
        assert_eq!((taken, restorer.is_complete()), (bytes.len(), true));
        assert_eq!(restorer.finish().unwrap().snapshot(), bytes);
    }
    assert_eq!(Terminal::restore(&stream, &config).unwrap_err(), SnapshotError::Damaged);
}

#[test]
fn the_size_and_the_profile_are_those_of_the_snapshot() {
    let bytes = fed(&Config::new(132, 5).profile(Profile::Dec), b"").snapshot();
    let mut term = Terminal::restore(&bytes, &Config::new(1, 1)).unwrap();
    term.feed(b"\x1bc");
    assert_eq!((term.size(), term.profile()), (Size::new(132, 5), Profile::Dec));
}

#[test]
fn an_anchor_is_found_again_by_its_id() {
    let config = Config::new(9, 2);
    let mut term = fed(&config, &log(5));
    let id = term.anchor(Point { line: 1, col: 5 }).id();
    let mut copy = Terminal::restore(&term.snapshot(), &config).unwrap();
    assert_ne!(copy.anchor(Point::default()).id(), id);
    assert_eq!(copy.locate(Anchor::from_id(id)), Ok(Point { line: 1, col: 5 }));
}

#[test]
fn a_sequence_too_long_to_keep_goes_on_as_it_would_have() {
    // The 32nd parameter is the last that counts.
    let start = format!("\x1b[{}1;{}", "0000000000;".repeat(31), "7".repeat(300));
    let config = Config::new(9, 1);
    let mut copy = Terminal::restore(&fed(&config, start.as_bytes()).snapshot(), &config).unwrap();
    copy.feed(b"4mx");
    assert!(copy.viewport().row(0).unwrap().cell(0).unwrap().style().is_bold());
}

#[test]
fn a_snapshot_brings_no_permission() {
    // The `dec` profile has three permissions of its own, and those do not come along either.
    for profile in [Profile::Xterm, Profile::Dec] {
        let config = allowing_all(Config::new(9, 2).profile(profile)).answerback(b"theirs");
        let begun = b"\x1b]52;c;?\x07\x1b[5t\x1bP1;1|17/42\x1b\\\x1bP1v41\x1b\\\x1b[5iprinted";
        let bytes = fed(&config, begun).snapshot();
        let mut term = Terminal::restore(&bytes, &Config::new(9, 2).answerback(b"ours")).unwrap();
        let allowed: Vec<_> = Permission::all().filter(|&one| term.allows(one)).collect();
        assert_eq!(allowed, [Permission::ClipboardWrite]);
        while let Some(event) = term.poll_event() {
            // To the `dec` profile, `CSI 5 t` sets the length of the page.
            assert!(matches!(event, Event::UnknownString { .. } | Event::Resized(_)), "{event:?}");
        }
        term.send_key(&KeyEvent::new(Key::F(6), Modifiers::SHIFT));
        assert!(!term.take_replies().contains(&b'B'));
        assert_eq!(
            (reply(&mut term, "\x05\x1b[1;1*yx"), screen(&term).concat()),
            ("ours".into(), "x".into())
        );
    }
}

#[test]
fn whoever_restores_can_grant_more_and_has_their_own_answerback() {
    let bytes = fed(&Config::new(9, 2).answerback(b"theirs"), b"\x1b]2;t\x07").snapshot();
    let config = allowing_all(Config::new(9, 2)).answerback(b"ours");
    assert_eq!(
        reply(&mut Terminal::restore(&bytes, &config).unwrap(), "\x1b[21t\x05"),
        "\x1b]lt\x1b\\ours"
    );
}

#[test]
fn a_smaller_history_keeps_the_newest_rows_and_their_numbers() {
    let bytes = fed(&Config::new(20, 2), &log(100)).snapshot();
    let config = Config::new(1, 1).history(HistoryLimit::lines(3)).keep_evicted_rows(true);
    let mut term = Terminal::restore(&bytes, &config).unwrap();
    assert_eq!((term.lines(), term.history().next().unwrap().text()), (96..101, "line 96".into()));
    assert!(term.take_evicted_rows().map(|row| row.line()).eq(0..96));
}

#[test]
fn a_string_past_the_new_limit_is_dropped() {
    for start in ["\x1b]2;a long title", "\x1b]2;a long title\x1b"] {
        let bytes = fed(&Config::new(9, 1), start.as_bytes()).snapshot();
        let mut term = Terminal::restore(&bytes, &Config::new(9, 1).string_limit(5)).unwrap();
        term.feed(if start.ends_with('e') { b"\x07x" } else { b"\\x" });
        assert_eq!((term.title(), screen(&term)), ("", vec!["x".into()]));
    }
}

#[cfg(feature = "pictures")]
mod pictures {
    use super::*;

    /// Three sixels of 2,560 bytes each, a row apart, and the start of a fourth.
    fn saved() -> Vec<u8> {
        let sixel = "\x1bP9;1q#1!40~\x1b\\\n";
        let input = format!("{}\x1bP9;1q#2!9~", sixel.repeat(3));
        fed(&Config::new(9, 3).pictures(1 << 20), input.as_bytes()).snapshot()
    }

    fn shown(term: &Terminal) -> Vec<u64> {
        term.viewport().tiles().map(|tile| tile.picture().id()).collect()
    }

    #[test]
    fn a_smaller_quota_drops_the_oldest_pictures() {
        for (quota, expected) in [(1 << 20, &[2, 3][..]), (6000, &[3]), (5000, &[]), (0, &[])] {
            let mut term = Terminal::restore(&saved(), &Config::new(9, 3).pictures(quota)).unwrap();
            assert_eq!(shown(&term), expected, "{quota}");
            term.feed(b"~~\x1b\\\x1b[2Cx");
            assert_eq!((screen(&term).concat(), term.check_invariants()), ("  x".into(), Ok(())));
            assert_eq!(shown(&term).contains(&4), quota > 0);
        }
    }

    #[test]
    fn a_sixel_goes_on_after_a_byte_of_the_right_half() {
        let config = Config::new(9, 3).profile(Profile::Dec).pictures(1 << 20);
        let bytes = fed(&config, b"\x1bP9;1q#2\xfe").snapshot();
        let mut term = Terminal::restore(&bytes, &config.string_limit(0)).unwrap();
        term.feed(b"~\x1b\\");
        let tile = term.viewport().tiles().next().unwrap();
        assert_eq!(
            tile.picture().rgba()[..12].chunks(4).filter(|pixel| pixel[3] == 255).count(),
            2
        );
    }

    #[test]
    fn a_copy_with_pictures_on_several_pages_gives_the_same_bytes() {
        let config = Config::new(1, 1).profile(Profile::Dec).pictures(1 << 20);
        let input = b"\x1b[3 P\x1b[?3h\x1bPq\x1b[ P\x1bPq#1~-~\x1b\\\x1b[U";
        let bytes = fed(&config, input).snapshot();
        assert!(Terminal::restore(&bytes, &config).unwrap().snapshot() == bytes);
    }

    #[test]
    fn a_frame_has_only_whole_pictures() {
        let mut restorer = Restorer::new(&Config::new(9, 3).pictures(1 << 20));
        let mut counts = Vec::new();
        for piece in saved().chunks(500) {
            restorer.feed(piece).unwrap();
            let Some(frame) = restorer.frame() else { continue };
            assert!(frame.viewport().tiles().all(|tile| tile.picture().rgba().len() == 2560));
            counts.push(frame.viewport().tiles().count());
        }
        counts.dedup();
        assert_eq!(counts, [0, 1, 2]);
    }
}
