//! Each way to delete kitty placements.

use vt520::{Scroll, Terminal};

use crate::support::*;

/// Red is picture 1, placed twice. Green is 2, and blue is 3, which has the number 7. Picture 4 has
/// no placement, and the cursor is on green.
fn scene() -> Terminal {
    let input = [
        kitty_cells("a=T,i=1,p=1", "r"),
        kitty_cells("a=T,i=2,z=5", "gg/gg"),
        "\x1b[3H".into(),
        apc("a=p,i=1,p=2,z=5"),
        kitty_cells("a=T,I=7,p=4,z=-1", "b"),
        kitty_cells("i=4", "y"),
        "\x1b[2;3H".into(),
    ];
    after(6, 4, &input.concat())
}

#[test]
fn a_small_letter_keeps_the_pictures_and_a_capital_frees_those_left_unplaced() {
    assert_eq!(scene().cells(), "rgg/.gg/rb");
    let ways: [(char, &str, &str, &[u32]); 18] = [
        ('a', "", "", &[4]),
        ('i', "i=1", ".gg/.gg/.b", &[2, 3, 4]),
        ('i', "i=1,p=2", "rgg/.gg/.b", &[1, 2, 3, 4]),
        ('i', "i=1,p=9", "rgg/.gg/rb", &[1, 2, 3, 4]),
        ('i', "i=4", "rgg/.gg/rb", &[1, 2, 3]),
        ('i', "", "rgg/.gg/rb", &[1, 2, 3, 4]),
        ('n', "I=7", "rgg/.gg/r", &[1, 2, 4]),
        ('n', "I=7,p=4", "rgg/.gg/r", &[1, 2, 4]),
        ('n', "I=7,p=5", "rgg/.gg/rb", &[1, 2, 3, 4]),
        ('c', "", "r//rb", &[1, 3, 4]),
        ('p', "x=2,y=3", "rgg/.gg/r", &[1, 2, 4]),
        ('p', "x=4,y=1", "rgg/.gg/rb", &[1, 2, 3, 4]),
        ('q', "x=3,y=1,z=5", "r//rb", &[1, 3, 4]),
        ('q', "x=3,y=1,z=4", "rgg/.gg/rb", &[1, 2, 3, 4]),
        ('r', "x=2,y=4", "r//r", &[1]),
        ('x', "x=2", "r//r", &[1, 4]),
        ('y', "y=3", "rgg/.gg", &[1, 2, 4]),
        ('z', "z=5", "r//.b", &[1, 3, 4]),
    ];
    for (way, keys, cells, kept) in ways {
        for (way, kept) in [(way, &[1, 2, 3, 4][..]), (way.to_ascii_uppercase(), kept)] {
            let mut term = scene();
            assert_eq!(term.ask(&apc(&format!("a=d,d={way},{keys}"))), "");
            let held: Vec<u32> = (1..=4).filter(|&id| term.holds(id)).collect();
            assert_eq!((term.cells(), &held[..]), (cells.into(), kept), "d={way},{keys}");
        }
    }
}

#[test]
fn the_default_is_all_on_the_screen_and_none_in_the_history() {
    let input = kitty_cells("a=T,i=1", "r") + "\r\n\n" + &apc("a=p,i=1");
    for keys in ["a=d", "a=d,d=A"] {
        let mut term = after(4, 2, &(input.clone() + &apc(keys)));
        assert_eq!(term.cells(), "");
        term.scroll(Scroll::Top);
        assert_eq!(term.cells(), "r");
    }
}

#[test]
fn a_picture_without_an_id_is_freed_with_its_placement() {
    assert_eq!(after(4, 2, &(kitty_cells("a=T", "r") + &apc("a=d"))).picture_bytes(), 0);
    assert_eq!(after(4, 2, &kitty_cells("a=t", "r")).picture_bytes(), 0);
}

#[test]
fn a_number_means_only_the_newest_picture() {
    let input = kitty_cells("a=T,I=7", "r") + &kitty_cells("a=T,I=7", "g") + &apc("a=d,d=N,I=7");
    assert_eq!(after(4, 2, &input).cells(), "r");
}

#[test]
fn an_id_together_with_a_number_is_an_error() {
    let mut term = scene();
    assert_eq!(term.code(&apc("a=d,d=a,i=1,I=7")), "EINVAL");
    assert_eq!(term.cells(), scene().cells());
}

#[test]
fn sixels_are_not_deleted() {
    assert_eq!(after(4, 2, &(sixel_cells("r") + &apc("a=d,d=A"))).cells(), "r");
}

#[test]
fn the_letter_says_whether_an_id_or_a_number_is_meant() {
    for keys in ["d=N,i=1", "d=I,I=7"] {
        let mut term = scene();
        term.ask(&apc(&format!("a=d,{keys}")));
        assert_eq!(term.cells(), scene().cells(), "{keys}");
    }
}

#[test]
fn clearing_again_removes_what_has_come_onto_the_page_since() {
    let mut term = after(4, 2, &(kitty_cells("a=T,i=1", "r") + "\r\n\nx\x1b[2J"));
    term.ask(&(apc("a=p,i=1,C=1") + "\x1b[2J"));
    assert_eq!(term.cells(), "");
    term.ask("x");
    term.resize(4, 3).unwrap();
    assert_eq!(term.cells(), "r");
    term.ask("\x1b[2J");
    assert_eq!(term.cells(), "");
}
