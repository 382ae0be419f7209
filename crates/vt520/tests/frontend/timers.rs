//! Whole frames, compaction, blinking, and when to wake.

use std::time::Duration;

use vt520::frontend::{Blink, FrameTimer, Pacer, type_text};
use vt520::{Config, Profile, Scroll, Terminal};

use crate::{fed, ms};

const NEXT_FRAME: &str = "\x1b[?2026l\x1b[?2026h\x1b[H\x1b[2J";

/// A terminal of two rows that has been drawn once, after `output` has come in one batch.
fn after(output: &str) -> (Terminal, Pacer) {
    let mut term = fed(9, 2, "");
    let mut pacer = Pacer::new(&mut term, ms(0));
    assert!(pacer.take_frame().1.is_full());
    pacer.feed(&mut term, output.as_bytes(), ms(0));
    (term, pacer)
}

/// The top row of the newest frame, and the damaged rows.
fn newest(pacer: &mut Pacer) -> (String, Vec<usize>) {
    let seen = pacer.frame().clone();
    let (frame, damage) = pacer.take_frame();
    assert_eq!(*frame, seen);
    (frame.viewport().row(0).unwrap().text(), damage.rows().to_vec())
}

#[test]
fn each_frame_has_the_whole_timeout_and_no_more() {
    let (mut term, mut timer) = (fed(9, 2, ""), FrameTimer::new(ms(10)));
    let mut after = |bytes: &[u8], now| {
        term.feed(bytes);
        (timer.may_show(&mut term, ms(now)), timer.deadline())
    };
    assert_eq!(after(b"\x1b[?2026h", 0), (false, Some(ms(10))));
    assert_eq!(after(b"\x1b[?2026l", 9), (true, None));
    assert_eq!(after(b"\x1b[?2026h", 9), (false, Some(ms(19))));
    // Setting the mode again does not buy more time.
    assert_eq!(after(b"\x1b[?2026h", 18), (false, Some(ms(19))));
    assert_eq!(after(b"", 19), (true, None));
}

#[test]
fn the_damage_covers_the_frames_that_were_never_drawn() {
    let output = "\x1b[?2026h\x1b[2Hlow\x1b[H\x1b[?2026l\x1b[?2026htop";
    let (_, mut pacer) = after(&format!("{output}{NEXT_FRAME}half"));
    assert_eq!(newest(&mut pacer), ("top".into(), vec![0, 1]));
    assert_eq!(newest(&mut pacer), ("top".into(), vec![]));
}

#[test]
fn the_whole_frame_outlasts_a_resize_but_not_the_timeout() {
    let (mut term, mut pacer) = after(&format!("\x1b[?2026hwhole{NEXT_FRAME}half"));
    term.resize(7, 3).unwrap();
    assert_eq!(pacer.tick(&mut term, ms(249)), Some(ms(1)));
    assert_eq!(newest(&mut pacer).0, "whole");
    pacer.tick(&mut term, ms(250));
    assert_eq!(newest(&mut pacer), ("half".into(), vec![0, 1, 2]));
}

#[test]
fn a_frame_may_be_given_for_ever() {
    let (mut term, pacer) = after("whole");
    let mut pacer = pacer.frame_timeout(Duration::MAX);
    pacer.feed(&mut term, b"\x1b[?2026h\x1b[2J", ms(1));
    pacer.tick(&mut term, ms(60_000));
    assert_eq!(newest(&mut pacer).0, "whole");
}

#[test]
fn a_tick_shows_what_the_user_has_done() {
    let (mut term, mut pacer) = after("old\r\n\n");
    term.scroll(Scroll::Top);
    pacer.tick(&mut term, ms(0));
    assert_eq!(newest(&mut pacer).0, "old");
}

#[test]
fn the_history_is_compacted_once_it_is_quiet_and_then_nothing_wakes() {
    let (mut term, mut pacer) = after(&"a long log\r\n".repeat(30_000));
    assert_eq!(pacer.tick(&mut term, ms(0)), Some(ms(1000)));
    pacer.feed(&mut term, b"\n", ms(500));
    assert_eq!(pacer.tick(&mut term, ms(500)), Some(ms(1000)));
    assert_eq!(pacer.tick(&mut term, ms(1000)), Some(ms(500)));
    assert!(term.clone().compact());

    assert_eq!(pacer.tick(&mut term, ms(1500)), Some(ms(0)));
    assert!((0..100).any(|_| pacer.tick(&mut term, ms(1500)).is_none()));
    assert!(!term.compact());
}

#[test]
fn it_wakes_for_the_terminals_own_changes_and_shows_them() {
    let mut term = Terminal::new(Config::new(80, 24).profile(Profile::Dec)).unwrap();
    let mut pacer = Pacer::new(&mut term, ms(0));
    pacer.tick(&mut term, ms(0));
    // DECLTOD sets the clock after a long sleep, which must not count.
    pacer.feed(&mut term, b"\x1b[15;14,p", ms(500_000));
    assert!((0..9).any(|_| pacer.tick(&mut term, ms(510_000)) == Some(ms(50_000))));
    pacer.take_frame();
    pacer.tick(&mut term, ms(560_000));
    let (frame, damage) = pacer.take_frame();
    assert!(frame.viewport().status_line().unwrap().text().ends_with("3:15 PM"));
    assert_eq!(damage.rows(), [24]);
}

#[test]
fn a_key_after_a_long_sleep_ends_the_screen_saver() {
    let (mut term, mut pacer) = after("\x1b[5-q");
    pacer.pass_time(&mut term, ms(400_000));
    assert!(term.saver().is_some());
    type_text(&mut term, "a");
    pacer.tick(&mut term, ms(400_001));
    assert_eq!(term.saver(), None);
}

#[test]
fn blinking_starts_shown_and_a_key_restarts_only_the_cursor() {
    let mut blink = Blink::default();
    assert_eq!([0, 499, 500, 1000].map(|now| blink.shows_text(ms(now))), [true, true, false, true]);
    blink.restart_cursor(ms(700));
    assert_eq!([700, 1199, 1200].map(|now| blink.shows_cursor(ms(now))), [true, true, false]);
    assert!(!blink.shows_text(ms(700)));
}

#[test]
fn only_what_blinks_needs_a_timer() {
    let mut blink = Blink::default();
    blink.restart_cursor(ms(700));
    let wait = |output, has_focus| {
        blink.time_to_next_change(fed(9, 2, output).viewport(), has_focus, ms(800))
    };
    assert_eq!([wait("\x1b[1 q", true), wait("\x1b[1 q", false)], [Some(ms(400)), None]);
    assert_eq!([wait("\x1b[2 q", true), wait("\x1b[1 q\x1b[?25l", true)], [None, None]);
    assert_eq!(wait("\x1b[1 q\n\x1b[5mx", true), Some(ms(200)));
}
