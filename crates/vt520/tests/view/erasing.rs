//! What erasing does besides emptying cells: to wraps, guarded cells, marks and the history. The
//! rules for guarding are those of `do_erase_display` in xterm's `util.c`.

use vt520::{Config, Extent, Profile};

use crate::{fed, fed_with, history, screen};

const GUARDED: &str = "a\x1bVb\x1bWc";

#[test]
fn selective_erasing_ends_a_wrap_but_decsera_does_not() {
    for profile in [Profile::Xterm, Profile::Dec] {
        for (erase, is_wrapped) in
            [("?K", false), ("?J", false), ("?2J", false), ("?1K", true), ("1;1;1;5${", true)]
        {
            let term = fed_with(
                Config::new(5, 3).profile(profile),
                &format!("aaaaabb\x1b[1;3H\x1b[{erase}"),
            );
            assert_eq!(term.line(0).unwrap().is_wrapped(), is_wrapped, "{profile} {erase}");
        }
    }
}

#[test]
fn a_row_that_selective_erasing_empties_no_longer_goes_on_from_the_one_above() {
    for (second_row, is_wrapped) in [("bb", false), ("b\x1b[1\"qb", true)] {
        let term = fed(5, 3, &format!("aaaaa{second_row}\x1b[?2K"));
        assert_eq!(term.line(0).unwrap().is_wrapped(), is_wrapped);
    }
}

#[test]
fn guarding_ends_at_decstr_and_starts_again_with_spa() {
    assert_eq!(screen(&fed(5, 1, &format!("{GUARDED}\x1b[!p\x1b[2K"))), [""]);
    assert_eq!(screen(&fed(5, 1, &format!("{GUARDED}\x1b[!p\x1bV\x1bW\x1b[2K"))), [" b"]);
}

#[test]
fn guarding_ends_when_erasing_the_whole_screen_meets_no_guarded_cell() {
    // The pen still guards, but the text is written after the erasure.
    let then_erased = |erase: &str| screen(&fed(5, 2, &format!("\x1bV{erase}\x1b[Hb\x1b[2K")));
    for whole in ["\x1b[2J", "\x1b[J", "\x1b[2;5H\x1b[1J", "\x1b[?2J"] {
        assert_eq!(then_erased(whole)[0], "", "{whole:?}");
    }
    for other in ["\x1b[C\x1b[J", "\x1b[1J", "\x1b[2K", "\nx\x1b[2J"] {
        assert_eq!(then_erased(other)[0], "b", "{other:?}");
    }
}

#[test]
fn a_guarded_cell_does_not_keep_a_cleared_screen_from_the_history() {
    for clear in ["\x1b[2J", "\x1b[H\x1b[J"] {
        let config = Config::new(5, 3).clear_saves_screen(true);
        let term = fed_with(config, &format!("one\r\n{GUARDED}{clear}"));
        assert_eq!(
            (history(&term).join("|"), screen(&term).join("|")),
            ("one|abc".into(), "| b|".into())
        );
    }
}

#[test]
fn a_guarded_cell_keeps_no_marks_and_no_other_row_double() {
    let term = fed(8, 3, &format!("\x1b#6\x1b]133;A\x07\n\x1b]133;A\x07{GUARDED}\x1b[2J"));
    assert_eq!((term.marks(term.lines()).count(), term.line(0).unwrap().width()), (0, 8));
    assert_eq!(screen(&term), ["", " b", ""]);
}

#[test]
fn an_export_guards_only_what_is_still_guarded() {
    for (end, expected) in [("", " b"), ("\x1b[!p", "")] {
        let mut copy = fed(5, 1, "");
        copy.feed(&fed(5, 1, &format!("{GUARDED}{end}")).export_ansi(Extent::Screen));
        copy.feed(b"\x1b[2K");
        assert_eq!(screen(&copy), [expected]);
    }
}
