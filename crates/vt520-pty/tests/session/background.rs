//! A session that a thread pumps.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use rustix::process::test_kill_process;
use vt520::{Event, Frame, Mode, Scroll};
use vt520_pty::Pump;

use crate::support::*;

fn pumped(script: &str) -> (Pump, Receiver<()>) {
    let (wake, woken) = mpsc::channel();
    (Pump::new(start(shell(script)), move || _ = wake.send(())).unwrap(), woken)
}

fn text(frame: &Frame) -> String {
    frame.viewport().rows().map(|row| row.text()).collect::<Vec<_>>().join("|")
}

/// Looks once, and then only when it is woken, as a UI does. So a lost wake fails the test.
fn until(woken: &Receiver<()>, mut holds: impl FnMut() -> bool) {
    while !holds() {
        woken.recv_timeout(PATIENCE).unwrap();
    }
}

#[test]
fn it_takes_input_and_sizes_from_any_thread_and_tells_of_events_and_the_end() {
    let (pump, woken) = pumped(r#"read word; stty size; printf '\033]2;%s\007' "$word"; exit 3"#);
    let (pump, typist) = (Arc::new(pump), |pump: Arc<Pump>| {
        pump.lock().resize(30, 3).unwrap();
        pump.lock().send_text("typed\r");
    });
    let shared = Arc::clone(&pump);
    thread::spawn(move || typist(shared)).join().unwrap();
    until(&woken, || pump.exit_status().unwrap().is_some());
    assert_eq!(pump.exit_status().unwrap().unwrap().code(), Some(3));
    assert_eq!(text(&pump.frame()), "typed|3 30|");
    assert_eq!(pump.lock().poll_event(), Some(Event::Title("typed".into())));
}

#[test]
fn queries_are_answered_while_nobody_looks_and_a_flood_is_one_wake() {
    let folder = tempfile::tempdir().unwrap();
    let done = folder.path().join("done");
    let script =
        format!("stty -icanon; seq 99999; printf '\\033[5n'; head -c 4; touch {done:?}; cat");
    let (pump, woken) = pumped(&script);
    eventually(|| pump.lock().poll_event().is_none() && done.exists());
    assert_eq!((woken.try_iter().count(), pump.exit_status().unwrap()), (1, None));
}

#[test]
fn a_tab_that_is_never_drawn_still_hears_of_each_event() {
    let (pump, woken) = pumped(r"while read title; do printf '\033]2;%s\007' $title; done");
    for title in ["one", "two", "three"] {
        pump.lock().send_text(&format!("{title}\r"));
        until(&woken, || pump.lock().poll_event() == Some(Event::Title(title.into())));
    }
}

#[test]
fn half_a_frame_shows_only_once_its_time_is_up_or_its_program_has_ended() {
    let (pump, woken) =
        pumped(r"printf whole; read line; printf '\033[?2026h\033[Hhalf '; read line");
    until(&woken, || text(&pump.frame()).starts_with("whole"));
    pump.lock().send_text("\r");
    until(&woken, || text(&pump.frame()).starts_with("half"));
    assert!(!pump.frame().mode(Mode::SynchronizedOutput));

    let (pump, woken) = pumped(r"printf '\033[?2026hlast'");
    until(&woken, || pump.exit_status().unwrap().is_some());
    assert!(text(&pump.frame()).starts_with("last"));
}

#[test]
fn in_a_flood_of_frames_each_is_whole_and_the_user_gets_a_turn() {
    let frames =
        r"while :; do for x in a b; do printf '\033[?2026h\033[H'$x'\n'$x'\033[?2026l'; done; done";
    let (pump, woken) = pumped(frames);
    until(&woken, || text(&pump.frame()) != "||||");
    for _ in 0..500 {
        let shown = text(&pump.frame());
        assert!(shown == "a|a|||" || shown == "b|b|||", "{shown}");
    }
    pump.lock().session().signal(libc::SIGKILL).unwrap();
    until(&woken, || pump.exit_status().unwrap().is_some());
}

#[test]
fn a_change_by_one_thread_wakes_the_one_that_draws() {
    let (pump, woken) = pumped("seq 9");
    until(&woken, || pump.exit_status().unwrap().is_some());
    assert!(text(&pump.frame()).starts_with('6'));
    woken.try_iter().for_each(drop);
    pump.lock().scroll(Scroll::Top);
    woken.recv_timeout(PATIENCE).unwrap();
    assert!(text(&pump.frame()).starts_with('1'));
}

#[test]
fn its_end_is_that_of_its_thread_and_of_the_session_unless_that_is_taken_back() {
    for takes_back in [false, true] {
        let mut session = start(shell("echo $$.; read line; echo again"));
        let (process, (wake, woken)) = (shown_process(&mut session), mpsc::channel());
        let pump = Pump::new(session, move || _ = wake.send(())).unwrap();
        if takes_back {
            let mut session = pump.into_session();
            session.send(b"\n").unwrap();
            assert!(last_screen(session).ends_with("again"));
        } else {
            drop(pump);
        }
        eventually(|| test_kill_process(process).is_err());
        // The channel ends when the thread has dropped its sender.
        woken.iter().for_each(drop);
    }
}
