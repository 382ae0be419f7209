//! Feeding with stops, and what an embedder does at one.

use vt520::{Config, Event, Mode, Permission, Position, Profile, Stop, Terminal};

use crate::{fed, fed_with, screen};

/// Feeds all of `input`, and calls `at_stop` with each stop and the bytes taken so far.
fn with_stops(
    term: &mut Terminal,
    input: &str,
    mut at_stop: impl FnMut(&mut Terminal, Stop, usize),
) {
    let mut taken = 0;
    while taken < input.len() {
        let fed = term.feed_until_stop(&input.as_bytes()[taken..]);
        taken += fed.taken;
        match fed.stop {
            Some(stop) => at_stop(term, stop, taken),
            None => assert_eq!(taken, input.len()),
        }
    }
}

fn stops(config: Config, input: &str) -> Vec<(Stop, usize)> {
    let mut found = Vec::new();
    with_stops(&mut fed_with(config, ""), input, |_, stop, taken| found.push((stop, taken)));
    found
}

fn both_ways() -> [Config; 2] {
    [true, false].map(|lanes| Config::new(20, 2).fast_lanes(lanes).allow(Permission::Printer))
}

#[test]
fn a_feed_stops_just_after_each_control_that_raises_an_event() {
    for config in both_ways() {
        for control in [
            "\x07",
            "\x1b]2;t\x07",
            "\x1b_x\x1b\\",
            "\x1b[1q",
            "\x1b[2$~",
            "\x1b[?5i\n",
            "\x1b[?40;3h",
        ] {
            let input = format!("ab\x1b[1m{control}");
            assert_eq!(
                stops(config.clone(), &format!("{input}cd")),
                [(Stop::Event, input.len())],
                "{control:?}"
            );
        }
        assert_eq!(stops(config, "ab\r\n\x1b[6n\x1b]8;;x\x07\x1b[?2026l"), []);
    }
}

#[test]
fn a_finished_frame_can_be_read_although_the_next_has_begun() {
    for config in both_ways() {
        for end in ["\x1b[?2026l", "\x1b[?25;2026l", "\x1b[!p"] {
            let (mut term, mut seen) = (fed_with(config.clone(), ""), Vec::new());
            with_stops(
                &mut term,
                &format!("\x1b[?2026hone{end}\x1b[?2026h\x1b[2Jt"),
                |term, stop, _| {
                    seen.push((stop, screen(term).concat(), term.mode(Mode::SynchronizedOutput)));
                },
            );
            assert_eq!(seen, [(Stop::FrameEnd, "one".into(), false)]);
        }
    }
}

#[test]
fn a_frame_that_timed_out_still_stops_at_its_end() {
    let mut term = fed_with(Config::new(20, 2), "\x1b[?2026hsl");
    term.set_mode(Mode::SynchronizedOutput, false);
    let mut seen = Vec::new();
    with_stops(&mut term, "ow\x1b[?2026l\x1b[?2026h\x1b[2J", |term, stop, _| {
        seen.push((stop, term.viewport().row(0).unwrap().text()));
    });
    assert_eq!(seen, [(Stop::FrameEnd, "slow".to_owned())]);
}

#[test]
fn an_unknown_query_is_answered_in_order_and_sees_the_cursor_of_its_moment() {
    let mut term = fed(9, 2, "");
    with_stops(&mut term, "\x1b[5nab\x1b_q\x1b\\\r\n\n\n\x1b[6n", |term, _, _| {
        let Some(Event::UnknownString { cursor, .. }) = term.poll_event() else { panic!() };
        assert_eq!(cursor, Position { row: 0, col: 2 });
        assert_eq!((term.cursor_position(), screen(term).concat()), (cursor, "ab".into()));
        term.send_reply(b"<answer>");
    });
    assert_eq!(term.take_replies(), b"\x1b[0n<answer>\x1b[2;1R");
}

#[test]
fn a_feed_stops_inside_a_macro_and_takes_its_call_only_at_the_end() {
    // The macro is `a`, BEL, `b`, BEL, `c`.
    let mut term = fed(9, 1, "\x1bP1;0;1!z6107620763\x1b\\");
    let mut seen = Vec::new();
    with_stops(&mut term, "\x1b[1*z", |term, _, taken| seen.push((screen(term).concat(), taken)));
    assert_eq!(seen, [("a".into(), 4), ("ab".into(), 4)]);
    term.feed(b"z");
    assert_eq!(screen(&term), ["abcz"]);
}

/// The most controls that one call performs of a `flood` of them.
fn most_at_once(config: Config, set_up: &str, flood: &str) -> usize {
    let mut term = fed_with(config, set_up);
    let fed = term.feed_until_stop(flood.repeat(100_000).as_bytes());
    assert_eq!(fed.stop, Some(Stop::Work), "{flood:?}");
    fed.taken / flood.len()
}

#[test]
fn the_work_between_stops_is_bounded_however_large_the_screen_is() {
    for lanes in [true, false] {
        let large = || Config::new(1000, 500).fast_lanes(lanes);
        // Each of these writes all 500,000 cells.
        assert!(most_at_once(large(), "", "\x1b#8") <= 10);
        assert!(most_at_once(large(), "\x1b[41m", "\x1b[2J") <= 10);
        assert!(most_at_once(large(), "\x1b[?69h\x1b[2s\x1b[500;2H", "\n") <= 10);
        assert!(most_at_once(large(), "", &format!("\x1b[?{}h", "1049;".repeat(10))) <= 1);
        assert!(
            most_at_once(Config::new(80, 24).fast_lanes(lanes), "", "a line of text\r\n") >= 100
        );
    }
}

#[test]
fn the_embedders_own_output_leaves_the_hosts_unfinished_input_alone() {
    let host = "a\x1b[2b\x1b]2;a title\x07\x1b[1;31m世\x1b*0\x1bNq\x1bP$qm\x1b\\".as_bytes();
    for config in both_ways() {
        for cut in 0..host.len() {
            let mut term = fed_with(config.clone(), "");
            term.feed(&host[..cut]);
            let Position { row, col } = term.cursor_position();
            term.feed_local(
                format!("\x1b[2Hnote\x1b[{};{}H\x1b]2;unfinished", row + 1, col + 1).as_bytes(),
            );
            term.feed(&host[cut..]);
            assert_eq!(screen(&term), ["aaa世─", "note"], "cut at {cut}");
            assert_eq!(term.title(), "a title");
            assert_eq!(term.take_replies(), b"\x1bP1$r0;1;31m\x1b\\");
        }
    }
}

#[test]
fn the_embedders_own_output_reaches_the_screen_in_every_mode() {
    for mode in ["\x1b[?2l", "\x1b[3h", "\x1b[5i"] {
        let mut term = fed_with(Config::new(9, 2).profile(Profile::Dec), mode);
        term.feed_local(b"\x1b[2;2Hnote");
        assert_eq!((screen(&term), term.poll_event()), (vec!["".into(), " note".into()], None));
    }
}
