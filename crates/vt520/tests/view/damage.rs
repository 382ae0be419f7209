//! Damage is no larger than it must be. That it is large enough is a property test.

use vt520::{Scroll, SelectionKind, Terminal, Viewport};

use crate::{at, fed};

/// A full screen of five rows that has been drawn, with the cursor hidden at the bottom.
fn drawn() -> Terminal {
    let mut term = fed(9, 5, "\x1b[?25lx\r\ny\r\na\r\nb\r\nc\r\nd\r\ne");
    assert!(term.take_damage().is_full());
    term
}

type Moved = Option<(usize, usize, usize)>;

fn damage(term: &mut Terminal) -> (Moved, Vec<usize>) {
    let damage = term.take_damage();
    assert!(!damage.is_full());
    (damage.scroll().map(|scroll| (scroll.from, scroll.to, scroll.count)), damage.rows().into())
}

#[test]
fn scrolls_are_reported_as_scrolls() {
    for (input, moved, rows) in [
        ("", None, &[][..]),
        ("\x1b[2Hz", None, &[1]),
        ("\x1b[1m\x1b[6n\x1b[H", None, &[]),
        ("\n", Some((1, 0, 4)), &[4]),
        ("\n\n", Some((2, 0, 3)), &[3, 4]),
        ("\x1b[H\x1bM", Some((0, 1, 4)), &[0]),
        ("\x1b[2;4r\x1b[4H\n", Some((2, 1, 2)), &[3]),
        ("\x1b[3H\x1b[L", Some((2, 3, 2)), &[2]),
    ] {
        let mut term = drawn();
        term.feed(input.as_bytes());
        assert_eq!(damage(&mut term), (moved, rows.into()), "{input:?}");
    }
}

#[test]
fn scrolling_back_moves_rows_and_then_output_damages_nothing() {
    let mut term = drawn();
    term.scroll(Scroll::Up(2));
    assert_eq!(damage(&mut term), (Some((0, 2, 3)), vec![0, 1]));
    term.feed(b"more");
    assert!(term.take_damage().is_empty());
}

#[test]
fn the_cursor_and_the_selection_damage_their_rows() {
    let mut term = drawn();
    term.feed(b"\x1b[?25h");
    assert_eq!(damage(&mut term), (None, vec![4]));
    term.feed(b"\x1b[2H");
    assert_eq!(damage(&mut term), (None, vec![1, 4]));
    term.select(SelectionKind::Line, at(4, 0));
    assert_eq!(damage(&mut term), (None, vec![2]));
}

#[test]
fn what_changes_every_row_is_full_damage() {
    for input in ["\x1b[?5h", "\x1b[?1049h", "\x1b]11;#111111\x07", "\x1bc", "\x1b[2$~"] {
        let mut term = drawn();
        term.feed(input.as_bytes());
        assert!(term.take_damage().is_full(), "{input:?}");
    }
}

#[test]
fn the_text_of_a_link_is_repainted_when_the_link_is_forgotten() {
    let link = |number: usize| format!("\x1b]8;;{number:08192}\x07");
    let has_link =
        |viewport: Viewport<'_>| viewport.row(0).unwrap().cell(0).unwrap().link().is_some();
    let mut term = fed(9, 2, &(link(0) + "x\r\n"));
    let mut frame = term.frame();
    term.take_damage();
    (1..=512).for_each(|number| term.feed(link(number).as_bytes()));
    assert!(has_link(frame.viewport()) && !has_link(term.viewport()));
    assert!(term.take_damage().rows().contains(&0));
    assert!(term.refresh_frame(&mut frame).rows().contains(&0));
    assert!(!has_link(frame.viewport()));
}

#[test]
fn forgetting_a_link_repaints_only_the_rows_that_had_it() {
    let link = |number: usize| format!("\x1b]8;;{number}\x07");
    let others: String = (2..32_768).map(link).collect();
    let mut term = fed(9, 4, &format!("\x1b[?25l{}a\r\n{}b\r\n{others}", link(0), link(1)));
    let mut frame = term.frame();
    for (number, rows) in [(32_768, &[0][..]), (32_769, &[1]), (32_770, &[])] {
        term.feed(link(number).as_bytes());
        assert_eq!(term.refresh_frame(&mut frame).rows(), rows);
        assert_eq!(frame, term.frame());
    }
}
