//! A picture stays with its line, on the same cells.

use vt520::Scroll;

use crate::support::*;

#[test]
fn it_moves_as_the_text_above_it_wraps_and_unwraps() {
    for picture in both_kinds("rg/by") {
        let mut term = after(8, 6, &format!("abcdefg\r\n {picture}\r\n\n$"));
        term.resize(4, 6).unwrap();
        assert_eq!((term.text(), term.cells()), ("abcd/efg///$".into(), "//.rg/.by".into()));
        term.resize(8, 6).unwrap();
        assert_eq!(term.cells(), "/.rg/.by");
    }
}

#[test]
fn it_follows_the_character_that_it_stands_beside() {
    for picture in both_kinds("r") {
        let mut term = after(8, 4, &format!("abcde{picture}\r\n"));
        term.resize(4, 4).unwrap();
        assert_eq!(term.cells(), "/.r");
    }
}

#[test]
fn a_narrow_window_hides_what_a_wide_one_shows_again() {
    for picture in both_kinds("rgby") {
        let mut term = after(8, 3, &format!("\x1b[3G{picture}\r\n"));
        for (cols, expected) in [(4, "..rg"), (1, ""), (8, "..rgby")] {
            term.resize(cols, 3).unwrap();
            assert_eq!(term.cells(), expected);
        }
    }
}

#[test]
fn it_stays_in_one_piece_when_the_text_beside_it_wraps() {
    for picture in both_kinds("r/g") {
        let mut term = after(8, 6, &format!("{picture}\x1b[2Gabcdef\r\n\n"));
        term.resize(4, 6).unwrap();
        assert_eq!(term.cells(), "r/g");
    }
}

#[test]
fn it_goes_into_the_history_and_comes_back() {
    for picture in both_kinds("r/g") {
        let mut term = after(4, 4, &format!("{picture}\n\n\n$"));
        term.resize(6, 2).unwrap();
        assert_eq!(term.cells(), "");
        term.scroll(Scroll::Top);
        assert_eq!(term.cells(), "r/g");
        term.scroll(Scroll::Bottom);
        term.resize(4, 4).unwrap();
        assert_eq!((term.cells(), term.check_invariants()), ("r/g".into(), Ok(())));
    }
}

#[test]
fn below_the_cursor_it_is_kept_as_text_would_be() {
    for picture in both_kinds("r/g") {
        let mut term = after(8, 4, &format!("abcdefg\x1b[3H{picture}\x1b[2H"));
        term.resize(4, 4).unwrap();
        assert_eq!((term.text(), term.cells()), ("efg".into(), "//r/g".into()));
    }
}

#[test]
fn the_alternate_screen_crops_its_pictures() {
    for picture in both_kinds("rg/by/mc") {
        let mut term = after(4, 4, &format!("\x1b[?1049h{picture}"));
        term.resize(1, 2).unwrap();
        assert_eq!((term.cells(), term.check_invariants()), ("r/b".into(), Ok(())));
    }
}

#[test]
fn the_size_may_change_in_the_middle_of_the_string() {
    for picture in [sixel_cells("rg/by"), kitty_cells("a=T", "rg/by")] {
        for cut in 0..picture.len() {
            let mut term = after(8, 6, &format!("abcdefg\r\n {}", &picture[..cut]));
            term.resize(4, 5).unwrap();
            term.ask(&picture[cut..]);
            assert_eq!(term.cells(), "//.rg/.by", "cut at {cut}");
        }
    }
}
