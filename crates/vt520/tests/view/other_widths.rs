//! DECSCPP changes the width without a reflow, so the history keeps rows of the old one.

use vt520::{Extent, Point, Scroll, Terminal};

use crate::fed;

/// Terminals of three rows, each with one line of another width in its history, and that line.
fn both_ways() -> [(Terminal, String); 2] {
    [(132, 80, 100), (80, 132, 80)].map(|(old, new, len)| {
        let line = "a".repeat(len) + "TAIL";
        (fed(80, 3, &format!("\x1b[{old}$|{line}\r\n1\r\n2\r\n3\x1b[{new}$|")), line)
    })
}

fn first_line(term: &Terminal) -> String {
    term.logical_line(term.lines().start).unwrap().text().into()
}

#[test]
fn their_text_is_whole_after_a_change_of_height_alone() {
    for (mut term, line) in both_ways() {
        term.resize(term.size().cols, 6).unwrap();
        assert_eq!(first_line(&term), line);
        term.resize(200, 6).unwrap();
        assert_eq!(term.export_text(Extent::WithHistory).trim_end(), line + "\n1\n2\n3");
    }
}

#[test]
fn the_exports_have_their_whole_text() {
    for (term, line) in both_ways() {
        assert!(term.export_html(Extent::WithHistory).contains("TAIL"));
        let mut copy = fed(term.size().cols, 3, "");
        copy.feed(&term.export_ansi(Extent::WithHistory));
        assert_eq!(first_line(&copy), line);
        assert_eq!(copy.export_text(Extent::Screen), "1\n2\n3\n");
    }
}

#[test]
fn a_selected_wide_character_across_the_edge_stays_within_the_row() {
    let mut term = fed(80, 1, "\x1b[132$|\x1b[80G漢\r\n\x1b[80$|");
    term.scroll(Scroll::Top);
    term.select_range(Point { line: 0, col: 0 }..Point { line: 0, col: 80 });
    assert_eq!(term.viewport().row(0).unwrap().runs().last().unwrap().cols().end, 80);
}
