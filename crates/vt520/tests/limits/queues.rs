//! Replies and events that nobody collects.

use vt520::{Config, Event, Key, KeyEvent, Modifiers};

use crate::{KIB, MIB, Script, start, terminal, trusting};

const QUERY: &str = "\x1b[5n";
const REPLY: &str = "\x1b[0n";

#[test]
fn a_mebibyte_of_replies_waits() {
    let mut term = terminal(80, 24);
    assert!(term.ask(QUERY.repeat(MIB / 4)) == REPLY.repeat(MIB / 4));
    assert_eq!(term.events(), []);
}

#[test]
fn further_replies_are_dropped_whole_and_an_event_says_so() {
    let mut term = terminal(80, 24);
    // CPR has six bytes and finds room for four. The last reply would fit, but out of turn.
    term.send(QUERY.repeat(MIB / 4 - 1)).send("\x1b[6n");
    assert!(term.ask(QUERY) == REPLY.repeat(MIB / 4 - 1));
    assert_eq!(term.events(), [Event::RepliesDropped]);
    assert_eq!(term.ask(QUERY), REPLY);
}

#[test]
fn the_users_keys_are_never_dropped() {
    let mut term = terminal(80, 24);
    term.send(QUERY.repeat(MIB / 4 + 1));
    term.send_key(&KeyEvent::new(Key::Char('c'), Modifiers::CONTROL));
    assert_eq!(term.take_replies()[MIB..], *b"\x03");
}

#[test]
fn the_newest_4096_events_wait() {
    let mut term = terminal(80, 24);
    let bells = |count: usize| vec![Event::Bell; count];
    let events = term.send("\x1b[1q").send("\x07".repeat(4095)).events();
    assert_eq!(events, [vec![Event::Leds(1)], bells(4095)].concat());
    let events = term.send("\x1b[0q").send("\x07".repeat(4096)).events();
    assert_eq!(events, [vec![Event::EventsDropped], bells(4096)].concat());
}

#[test]
fn waiting_events_hold_16_mebibytes() {
    let mut term = terminal(80, 24);
    let strings = format!("\x1b_{}\x1b\\", "a".repeat(MIB)).repeat(16);
    let events = term.send(&strings).events();
    assert!(events.len() == 16 && !events.contains(&Event::EventsDropped));
    let events = term.send(&strings).send("\x1b_a\x1b\\").events();
    assert!(events.len() == 17 && events[0] == Event::EventsDropped);
}

#[test]
fn the_newest_event_stays_whatever_its_size() {
    let mut term = start(Config::new(80, 24).string_limit(17 * MIB));
    let events = term.send("\x1b_").send(vec![b'a'; 17 * MIB]).send("\x1b\\").events();
    assert!(matches!(&events[..], [Event::UnknownString { body, .. }] if body.len() == 17 * MIB));
}

#[test]
fn printer_data_come_in_events_of_64_kibibytes() {
    let mut term = trusting();
    let job = vec![b'a'; 64 * KIB];
    assert!(term.send("\x1b[5i").send(&job).events() == [Event::Print(job.clone())]);
    assert!(term.send(&job).send("b").events() == [Event::Print(job), Event::Print("b".into())]);
}

#[test]
fn the_newest_16_clipboard_requests_can_be_answered() {
    for requests in [16, 17] {
        let mut term = trusting();
        let events = term.send("\x1b]52;c;?\x07".repeat(requests)).events();
        for (number, event) in events.into_iter().rev().enumerate() {
            let Event::ReadClipboard(request) = event else { panic!("unexpected {event:?}") };
            term.answer_clipboard(request, "hi");
            assert_eq!(term.ask(""), if number < 16 { "\x1b]52;c;aGk=\x07" } else { "" });
        }
    }
}
