//! The lengths of control strings, and of the texts in them.

use vt520::{Config, Error, Event, Terminal};

use crate::{KIB, MIB, Script, start, terminal, trusting};

fn delivered_lengths(term: &mut Terminal) -> Vec<usize> {
    let length = |event: Event| match event {
        Event::UnknownString { body, .. } => body.len(),
        other => panic!("unexpected {other:?}"),
    };
    term.events().into_iter().map(length).collect()
}

fn check_string_limit(config: Config, limit: usize) {
    // The final byte of a DCS is delivered, but is not part of its data.
    for (opening, head, end) in
        [("\x1b]", 0, "\x07"), ("\x1b_", 0, "\x1b\\"), ("\x1bPq", 1, "\x1b\\")]
    {
        let mut term = start(config.clone());
        for length in [limit, limit + 1, 1] {
            term.send(opening).send(vec![b'a'; length]).send(end).send("x");
        }
        assert_eq!(delivered_lengths(&mut term), [head + limit, head + 1], "{opening:?}");
        assert_eq!(term.row_text(0), "xxx");
    }
}

#[test]
fn a_string_has_8_mebibytes() {
    check_string_limit(Config::new(80, 24), 8 * MIB);
}

#[test]
fn the_embedder_can_set_another_length() {
    check_string_limit(Config::new(80, 24).string_limit(10), 10);
    check_string_limit(Config::new(80, 24).string_limit(10).fast_lanes(false), 10);
}

#[test]
fn a_title_has_4_kibibytes() {
    let (mut term, title) = (terminal(80, 24), "t".repeat(4 * KIB));
    term.send(format!("\x1b]0;{title}\x07\x1b]0;u{title}\x07"));
    assert_eq!((term.title(), term.icon_name()), (&*title, &*title));
}

#[test]
fn decs_session_name_keeps_30_characters_and_its_icon_name_12() {
    let (mut term, name) = (terminal(80, 24), "n".repeat(31));
    term.send(format!("\x1b]21;{name}\x1b\\\x1b]2L;{name}\x1b\\"));
    assert_eq!((term.title(), term.icon_name()), (&name[..30], &name[..12]));
}

#[test]
fn a_link_has_8_kibibytes_with_its_id() {
    let (mut term, uri) = (terminal(80, 24), "u".repeat(8 * KIB));
    term.send(format!("\x1b]8;;{uri}\x07a\x1b]8;;{uri}u\x07b\x1b]8;id=1;{uri}\x07c"));
    let row = term.viewport().row(0).unwrap();
    let links = [0, 1, 2].map(|col| row.cell(col).unwrap().link().map(|link| link.uri()));
    assert_eq!(links, [Some(&*uri), None, None]);
}

#[test]
fn a_directory_has_8_kibibytes_and_a_notification_4() {
    for (command, limit) in [("7", 8 * KIB), ("9", 4 * KIB), ("777;notify;title", 4 * KIB)] {
        let (mut term, text) = (terminal(80, 24), "t".repeat(limit));
        assert_eq!(term.send(format!("\x1b]{command};{text}\x07")).events().len(), 1);
        assert_eq!(term.send(format!("\x1b]{command};{text}t\x07")).events(), []);
    }
}

#[test]
fn a_string_asks_for_1024_items() {
    for items in [1024, 1025] {
        let mut term = terminal(80, 24);
        let colours = term.ask(format!("\x1b]4{}\x07", ";1;?".repeat(items)));
        let names = term.ask(format!("\x1bP+q{}\x1b\\", vec!["436f"; items].join(";")));
        assert_eq!((colours.matches("rgb:").count(), names.matches("1+r").count()), (1024, 1024));
    }
}

#[test]
fn the_answerback_has_30_bytes() {
    let load = |pair: &str, count: usize| format!("\x1bP1v{}\x1b\\", pair.repeat(count));
    assert_eq!(trusting().send(load("61", 30)).send(load("62", 31)).ask("\x05"), "a".repeat(30));

    let config = |count: usize| Config::new(80, 24).answerback(&vec![b'a'; count]);
    assert_eq!(start(config(30)).ask("\x05"), "a".repeat(30));
    assert_eq!(Terminal::new(config(31)).err(), Some(Error::Answerback));
}

#[test]
fn the_banner_has_30_characters() {
    let (mut term, banner) = (terminal(80, 24), "é".repeat(30));
    assert_eq!(term.send(format!("\x1bP2r{banner}\x1b\\\x1bP2rx{banner}\x1b\\")).banner(), banner);
}
