//! Unicode placeholders.

use vt520::{Layer, Scroll, Terminal};

use crate::support::*;

/// The first marks of kitty's `rowcolumn-diacritics.txt`.
const MARKS: [char; 4] = ['\u{305}', '\u{30d}', '\u{30e}', '\u{310}'];

/// Turns each `P` into a placeholder, and each digit into its mark.
fn spell(text: &str) -> String {
    let one = |letter: char| match letter.to_digit(10) {
        Some(number) => MARKS[number as usize],
        None if letter == 'P' => '\u{10eeee}',
        None => letter,
    };
    text.chars().map(one).collect::<String>().replace('/', "\r\n")
}

/// A virtual placement of picture 42, with the pen set to name it.
fn ready() -> Terminal {
    after(6, 3, &(kitty_cells("a=T,U=1,i=42,c=3,r=2", "rgb/ymc") + "\x1b[38;5;42m"))
}

fn shown(text: &str) -> String {
    let mut term = ready();
    term.ask(&spell(text));
    term.cells()
}

#[test]
fn a_virtual_placement_shows_nothing_and_leaves_the_cursor() {
    assert_eq!((ready().cells(), ready().at()), ("".into(), (1, 1)));
}

#[test]
fn the_marks_give_the_row_and_the_column() {
    assert_eq!(shown("P00P01P02/P10P11P12"), "rgb/ymc");
    assert_eq!(shown("P12P00 P11"), "cr.m");
    assert_eq!(shown("P20P03P01"), "..g", "past the placement there is nothing");
}

#[test]
fn missing_marks_follow_from_the_cell_to_the_left() {
    assert_eq!(shown("P0PP/P1PP"), "rgb/ymc");
    assert_eq!(shown("P11P"), "mc");
    assert_eq!(shown("P01P0"), "gb");
    assert_eq!(shown("P01P1"), "gy", "not from another row");
    assert_eq!(shown("P11 P"), "m.r", "not across other text");
}

#[test]
fn the_last_marks_of_the_list_count_too() {
    let mut term = after(
        6,
        3,
        &kitty_cells("a=T,U=1,i=1", &format!("{}g{}b", "r".repeat(100), "r".repeat(195))),
    );
    term.ask("\x1b[38;5;1m\u{10eeee}\u{305}\u{7eb}\u{10eeee}\u{305}\u{1d244}");
    assert_eq!(term.cells(), "gb");
}

#[test]
fn the_foreground_is_the_id_as_the_host_named_it() {
    for (id, color, text) in [
        (1, "31", "PP"),
        (9, "91", "PP"),
        (1, "1;7;38;5;1", "PP"),
        (0x01_02_03, "38;2;1;2;3", "PP"),
        (42 + (2 << 24), "38;5;42", "P002P"),
        (42 + (2 << 24), "38;5;42", "P002P01"),
    ] {
        let picture = kitty_cells(&format!("a=T,U=1,i={id}"), "rg");
        assert_eq!(
            after(4, 2, &format!("{picture}\x1b[{color}m{}", spell(text))).cells(),
            "rg",
            "{color}"
        );
        assert_eq!(after(4, 2, &format!("{picture}\x1b[38;5;7m{}", spell(text))).cells(), "");
    }
}

#[test]
fn the_colour_of_the_underline_chooses_the_placement() {
    let mut term = ready();
    term.ask(&(apc("a=p,U=1,i=42,p=1,x=2,w=2,h=6") + &apc("a=p,U=1,i=42,p=2,x=4,y=6")));
    for id in 1..=3 {
        term.ask(&format!("\x1b[58;5;{id}m{}", spell("P")));
    }
    assert_eq!(term.cells(), "gc");
}

#[test]
fn the_picture_keeps_its_shape_in_the_middle_of_its_cells() {
    let picture = kitty_cells("a=T,U=1,i=1,c=4,r=2", "r");
    assert_eq!(
        after(6, 3, &format!("{picture}\x1b[31m{}", spell("P0PPP/P1PPP"))).cells(),
        ".rr/.rr"
    );
}

#[test]
fn they_are_text_in_every_way() {
    let mut term = ready();
    term.ask(&spell("P00P01P02"));
    assert_eq!(term.at(), (1, 4));
    assert!(term.viewport().row(0).unwrap().cells().take(3).all(|cell| cell.is_placeholder()));
    assert_eq!(term.viewport().tiles().next().unwrap().layer(), Layer::UnderText);
    term.ask("\x1b[2G\x1b[@");
    assert_eq!(term.cells(), "r.gb");
    term.ask("\x1b[3Gx");
    assert_eq!(term.cells(), "r..b");
    term.resize(2, 3).unwrap();
    assert_eq!(term.cells(), "r/.b");
    term.ask("\n\n\n");
    term.scroll(Scroll::Top);
    assert_eq!(term.cells(), "r/.b");
}

#[test]
fn the_picture_may_come_after_its_placeholders() {
    let mut term = after(4, 2, &format!("\x1b[31m{}", spell("PP")));
    term.take_damage();
    term.ask(&kitty_cells("a=T,U=1,i=1", "rg"));
    assert_eq!((term.cells(), term.take_damage().rows()), ("rg".into(), &[0][..]));
}

#[test]
fn only_its_name_deletes_a_virtual_placement() {
    let left = |input: &str| {
        let mut term = ready();
        term.ask(&(input.to_owned() + &spell("P")));
        term.cells()
    };
    for way in "aAcCpPqQxXyYzZ".chars() {
        assert_eq!(left(&apc(&format!("a=d,d={way},x=1,y=1"))), "r", "{way}");
    }
    assert_eq!(left("\x1b[2J"), "r");
    assert_eq!(left(&apc("a=d,d=i,i=42")), "");
    assert_eq!(left(&apc("a=d,d=r,x=1,y=42")), "");
}
