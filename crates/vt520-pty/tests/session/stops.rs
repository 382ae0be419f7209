//! Pumping that stops where the terminal's feed does.

use std::time::Duration;

use vt520::{Config, Event, Profile, Stop, Terminal};
use vt520_pty::{Pumped, Session};

use crate::support::{PATIENCE, finish, screen, shell, start};

/// Pumps to the end, and calls `at_stop` at each stop. Gives all the bytes that were reported.
fn finish_with_stops(
    session: &mut Session,
    mut at_stop: impl FnMut(&mut Session, Stop),
) -> Vec<u8> {
    let mut output = Vec::new();
    loop {
        match session.pump_until_stop(PATIENCE).unwrap() {
            Pumped::Output(bytes) => output.extend(bytes),
            Pumped::Stopped(bytes, stop) => {
                output.extend(bytes);
                at_stop(session, stop);
            }
            Pumped::Ended(_) => return output,
            other => panic!("{other:?}: {session:?}"),
        }
    }
}

#[test]
fn an_answer_to_an_unknown_query_arrives_before_the_reply_to_a_later_da1() {
    let script = r"stty raw -echo; printf '\033_ping\033\\\033[c'
        dd bs=1 count=7 2>/dev/null | tr '\033' E";
    let mut session = start(shell(script));
    finish_with_stops(&mut session, |session, _| {
        if let Some(Event::UnknownString { .. }) = session.terminal_mut().poll_event() {
            session.terminal_mut().send_reply(b"pong");
        }
    });
    assert_eq!(screen(&session), "pongE[?");
}

#[test]
fn every_finished_frame_can_be_read_and_every_byte_is_reported_once() {
    let output =
        ["one", "two", "six"].map(|text| format!("\x1b[?2026h\r{text}\x1b[?2026l")).concat();
    let mut session = start(shell(&format!("printf '{output}!'")));
    let mut frames = Vec::new();
    let reported = finish_with_stops(&mut session, |session, stop| {
        if stop == Stop::FrameEnd {
            frames.push(screen(session));
        }
    });
    assert_eq!(frames, ["one", "two", "six"]);
    assert_eq!(reported, format!("{output}!").into_bytes());
}

#[test]
fn the_rest_of_a_batch_goes_to_the_next_pump_without_a_wait() {
    let mut session = start(shell(r"printf 'a\007b\007c\007d'; read _"));
    let stopped = |bytes: &[u8]| Pumped::Stopped(bytes.into(), Stop::Event);
    assert_eq!(session.pump_until_stop(PATIENCE).unwrap(), stopped(b"a\x07"));
    assert_eq!(screen(&session), "a");
    assert_eq!(session.pump_until_stop(Duration::ZERO).unwrap(), stopped(b"b\x07"));
    assert_eq!(session.pump(Duration::ZERO).unwrap(), Pumped::Output(b"c\x07d".into()));
    assert_eq!(session.pump_until_stop(Duration::ZERO).unwrap(), Pumped::Idle);
    session.send(b"\r").unwrap();
    assert!(finish(&mut session).0.success());
}

#[test]
fn a_macro_at_the_very_end_of_the_output_is_played_in_full() {
    // DECDMAC defines "a BEL b BEL c" in hexadecimal, and DECINVM plays it.
    let output = "\x1bP1;0;1!z6107620763\x1b\\\x1b[1*z";
    let terminal = Terminal::new(Config::new(40, 5).profile(Profile::Dec)).unwrap();
    let mut session = Session::spawn(terminal, shell(&format!("printf %s '{output}'"))).unwrap();
    let mut screens = Vec::new();
    let reported = finish_with_stops(&mut session, |session, stop| {
        if stop == Stop::Event {
            screens.push(screen(session));
        }
    });
    assert_eq!(screens, ["a", "ab"]);
    assert_eq!((screen(&session).as_str(), &reported[..]), ("abc", output.as_bytes()));
}
