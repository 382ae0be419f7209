//! Until the embedder gives a quota, a terminal knows nothing of pictures.

use vt520::{Config, Event, Extent, StringKind};

use crate::support::*;

fn configs() -> [Config; 2] {
    [Config::new(8, 4), Config::new(8, 4).pictures(0)]
}

#[test]
fn the_strings_are_events_and_do_nothing() {
    for mut term in configs().map(start) {
        assert_eq!(term.ask("\x1bP0;1q~-~-~\x1b\\\x1b_Ga=T,i=1,f=24,s=1,v=1;AAAA\x1b\\"), "");
        for expected in
            [(StringKind::Dcs, "0;1q~-~-~"), (StringKind::Apc, "Ga=T,i=1,f=24,s=1,v=1;AAAA")]
        {
            let Some(Event::UnknownString { kind, body, .. }) = term.poll_event() else { panic!() };
            assert_eq!((kind, &body[..]), (expected.0, expected.1.as_bytes()));
        }
        assert_eq!((term.at(), term.picture_bytes(), term.cells()), ((1, 1), 0, "".into()));
        assert!(!term.export_html(Extent::Screen).contains("<style>"));
    }
}

#[test]
fn no_report_mentions_them() {
    for mut term in configs().map(start) {
        assert!(!term.ask("\x1b[c").contains(";4;"));
        assert_eq!(term.ask("\x1b[?1;1S"), "");
        for mode in [80, 1070, 8452] {
            assert_eq!(term.ask(&format!("\x1b[?{mode}$p")), format!("\x1b[?{mode};0$y"));
        }
    }
}

#[test]
fn with_pictures_on_only_other_strings_are_events() {
    let mut term = after(8, 4, &(both_kinds("r").concat() + "\x1b_other\x1b\\"));
    let Some(Event::UnknownString { body, .. }) = term.poll_event() else { panic!() };
    assert_eq!(&body[..], b"other");
    assert_eq!(term.poll_event(), None);
}
