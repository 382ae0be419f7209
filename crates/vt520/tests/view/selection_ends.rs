//! The sides of cells, the embedder's word separators, and selecting with the keyboard.

use vt520::Motion::{self, *};
use vt520::SelectionKind::{Block, Character, Line, Word};
use vt520::{Config, Side, Terminal};

use crate::{at, fed, fed_with};

type Grip = (u64, usize, Side);
const L: Side = Side::Left;
const R: Side = Side::Right;

fn dragged(input: &str, kind: vt520::SelectionKind, from: Grip, to: Grip) -> Option<String> {
    let texts = [(from, to), (to, from)].map(|(from, to)| {
        let mut term = fed(6, 3, input);
        term.select_at(kind, at(from.0, from.1), from.2);
        term.extend_selection_to(at(to.0, to.1), to.2);
        term.selected_text()
    });
    assert_eq!(texts[0], texts[1]);
    texts[0].clone()
}

#[test]
fn a_click_selects_nothing() {
    for (from, to) in [
        ((0, 1, L), (0, 1, L)),
        ((0, 1, R), (0, 2, L)),
        ((0, 0, L), (0, 0, L)),
        ((0, 5, R), (1, 0, L)),
    ] {
        assert_eq!(dragged("abcdefgh", Character, from, to), None);
    }
    assert_eq!(dragged("abcdefgh", Block, (0, 1, R), (1, 2, L)), None);
}

#[test]
fn a_cell_is_selected_once_its_middle_is_passed() {
    let text = |from, to| dragged("abcdefgh", Character, from, to).unwrap();
    assert_eq!(text((0, 1, L), (0, 1, R)), "b");
    assert_eq!(text((0, 1, R), (0, 4, L)), "cd");
    assert_eq!(text((0, 5, R), (1, 1, L)), "g");
    assert_eq!(text((0, 4, L), (1, 0, L)), "ef");
    assert_eq!(dragged("abcdefghijkl", Block, (0, 3, R), (1, 1, R)).unwrap(), "cd\nij");
}

#[test]
fn the_columns_of_a_wide_character_are_its_sides() {
    assert_eq!(dragged("a漢b", Character, (0, 1, L), (0, 1, R)), None);
    assert_eq!(dragged("a漢b", Character, (0, 1, R), (0, 2, L)).unwrap(), "漢");
}

#[test]
fn words_and_lines_have_no_sides() {
    assert_eq!(dragged("ab cd", Word, (0, 1, R), (0, 1, R)).unwrap(), "ab");
    assert_eq!(dragged("ab cd", Line, (0, 1, R), (0, 1, R)).unwrap(), "ab cd");
}

#[test]
fn output_between_the_press_and_the_drag_does_not_end_an_empty_selection() {
    let mut term = fed(6, 2, "abc");
    term.select_at(Character, at(0, 1), L);
    term.feed(b"d\r\n\nx");
    term.resize(7, 2).unwrap();
    term.feed(b"y");
    term.extend_selection_to(at(0, 3), R);
    assert_eq!(term.selected_text().unwrap(), "bcd");
}

#[test]
fn the_embedder_says_what_ends_a_word() {
    let word = |term: &mut Terminal| {
        term.select(Word, at(0, 4));
        term.selected_text().unwrap()
    };
    let mut term = fed_with(Config::new(20, 1).word_separators("/"), "a/b(c).d/e f");
    assert_eq!(word(&mut term), "b(c).d");
    term.set_word_separators("");
    assert_eq!(word(&mut term), "a/b(c).d/e");
    assert_eq!(word(&mut fed(20, 1, "a/b(c).d/e f")), "c");
}

fn moved(term: &mut Terminal, motions: &[Motion]) -> String {
    motions.iter().for_each(|&motion| term.move_selection(motion));
    term.selected_text().unwrap_or_default()
}

#[test]
fn the_keyboard_selects_from_the_cursor() {
    let mut term = fed(6, 3, "ab 漢 cd.e;f");
    assert_eq!(moved(&mut term, &[Left]), "f");
    assert_eq!(moved(&mut term, &[Right]), "");
    assert_eq!(moved(&mut term, &[WordLeft, WordLeft, WordLeft]), "cd.e;f");
    assert_eq!(moved(&mut term, &[Left, Left]), "漢 cd.e;f");
    assert_eq!(moved(&mut term, &[LineStart, Left]), "ab 漢 cd.e;f");
    assert_eq!(moved(&mut term, &[WordRight, WordRight]), " cd.e;f");
}

#[test]
fn the_keyboard_moves_the_end_that_the_mouse_left() {
    let mut term = fed(9, 3, "one two\r\nthree\r\nfour");
    term.select(Word, at(0, 1));
    assert_eq!(moved(&mut term, &[WordRight]), "one two");
    assert_eq!(moved(&mut term, &[Right, Right]), "one two\nt");
    assert_eq!(moved(&mut term, &[Down]), "one two\nthree\nf");
    assert_eq!(moved(&mut term, &[Up, LineEnd]), "one two\nthree");
    term.select(Character, at(1, 3));
    term.extend_selection(at(1, 2));
    assert_eq!(moved(&mut term, &[Left]), "hre");
    term.select(Block, at(0, 2));
    term.extend_selection(at(1, 1));
    assert_eq!(moved(&mut term, &[Down, Left]), "one\nthr\nfou");
}

#[test]
fn the_viewport_follows_the_moving_end() {
    let mut term = fed(9, 2, "a\r\nb\r\nc\r\nd\r\ne");
    assert_eq!((moved(&mut term, &[PageUp]), term.viewport().lines()), ("\nd\ne".into(), 2..4));
    assert_eq!((moved(&mut term, &[Top]), term.viewport().lines()), ("a\nb\nc\nd\ne".into(), 0..2));
    term.move_selection(PageDown);
    assert_eq!(term.viewport().lines(), 1..3);
    term.move_selection(Bottom);
    assert_eq!(term.viewport().offset(), 0);
}
