//! What the terminal says of itself brings its state back.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use vt520::{Cell, Config, Extent, Permission, Terminal};

use crate::input::{joined, setup, tame_pieces, text};
use crate::observed::{assert_same, visible};

#[rustfmt::skip]
const SELECTORS: &[&str] = &[
    "m", "r", "s", "\"p", "\"q", " q", "*x", ",|", ",}", "){", ",z", "$|", "t", "*|", "$}", "$~",
    " v", "-p", "$s", ")p", "*p", "*u", "*r", "*s", "+w", "$q", "\"u", "p", " p", "-q", "-r", ",{",
    ",x", " r", " t", " u", "+q", "*}", "+r",
];

/// The control in the reply to DECRQSS, if there is a valid one.
fn query(term: &mut Terminal, selector: &str) -> Option<String> {
    drop(term.take_replies());
    term.feed(format!("\x1bP$q{selector}\x1b\\").as_bytes());
    let reply: String = term.take_replies().into_iter().map(char::from).collect();
    let reply = reply.replace('\u{90}', "\x1bP").replace('\u{9c}', "\x1b\\");
    Some(reply.strip_prefix("\x1bP1$r")?.strip_suffix("\x1b\\")?.into())
}

fn parameters() -> impl Strategy<Value = String> {
    let number = prop_oneof![6 => 0..10_u16, 1 => select(&[21, 25, 38, 48, 53, 58, 63, 65, 91, 132, 850][..])];
    vec((number, select(&[";", ";", ";", ":"][..])), 0..6).prop_map(|list| {
        let text: String =
            list.into_iter().map(|(number, separator)| format!("{number}{separator}")).collect();
        text.trim_end_matches([';', ':']).into()
    })
}

/// The modes that an export leaves out or replaces with their like.
fn is_transient(line: &str) -> bool {
    ["?47 ", "?1047 ", "?1048 ", "?1049 "].iter().any(|mode| line.starts_with(mode))
}

/// The export's one limit, which `docs/reading.md` states.
fn has_a_row_of_narrowed_emoji(term: &Terminal) -> bool {
    let is_narrowed = |cell: Cell<'_>| cell.cluster().is_some_and(|text| text.contains('\u{fe0e}'));
    term.history().chain(term.viewport().rows()).any(|row| row.cells().all(is_narrowed))
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn a_decrqss_reply_sent_back_restores_its_setting(changes in vec((select(SELECTORS), parameters(), parameters()), 1..20)) {
        for (selector, first, second) in changes {
            let mut term = Terminal::new(Config::new(80, 24).allow(Permission::WindowOps)).unwrap();
            term.feed(format!("\x1b[?69h\x1b[2$~\x1b[{first}{selector}").as_bytes());
            // Level 1 cannot ask, and xterm's window operations can leave too few lines for
            // DECSLPP.
            let Some(control) = query(&mut term, selector).filter(|_| selector != "t" || term.size().rows >= 24) else {
                prop_assert!(matches!(selector, "\"p" | "t"));
                continue;
            };
            term.feed(format!("\x1b[{second}{selector}\x1b[{control}").as_bytes());
            prop_assert_eq!(query(&mut term, selector), Some(control));
        }
    }

    #[test]
    fn a_reported_rendition_selects_the_same_style(renditions in vec(parameters(), 1..8)) {
        let mut term = Terminal::new(Config::new(2, 1)).unwrap();
        renditions.iter().for_each(|list| term.feed(format!("\x1b[{list}m").as_bytes()));
        let control = query(&mut term, "m").unwrap();
        term.feed(format!("a\x1b[0;1;3;4;5;7;9;33;44;58:5:1m\x1b[{control}b").as_bytes());
        let row = term.viewport().row(0).unwrap();
        prop_assert_eq!(row.cell(0).unwrap().style(), row.cell(1).unwrap().style());
    }

    #[test]
    fn the_escape_sequence_export_restores_the_terminal(setup in setup(), pieces in tame_pieces(), more in vec(text(), 0..9)) {
        let (mut original, mut copy) = (setup.terminal(), setup.terminal());
        original.feed(&joined(&pieces));
        prop_assume!(!has_a_row_of_narrowed_emoji(&original));
        copy.feed(&original.export_ansi(Extent::WithHistory));
        let state = |term: &Terminal| {
            let wraps = term.lines().rev().skip(1).map(|line| term.line(line).unwrap().is_wrapped().to_string());
            visible(term).into_iter().filter(|line| !is_transient(line)).chain(wraps).collect::<Vec<_>>()
        };
        assert_same(&state(&original), &state(&copy));
        // The pen, the margins, the character sets and a pending wrap show in how the two go on.
        for term in [&mut original, &mut copy] {
            term.feed(format!("x{}", more.concat()).as_bytes());
        }
        assert_same(&state(&original), &state(&copy));
    }
}
