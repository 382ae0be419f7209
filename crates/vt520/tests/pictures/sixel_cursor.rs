//! Where a sixel picture leaves the cursor, and how it scrolls the text.

use vt520::{PixelSize, Scroll};

use crate::support::*;

#[test]
fn the_cursor_keeps_its_column_on_the_row_with_the_top_of_the_last_band() {
    // On a VT340's cells, bands start at 0, 6, 12, 18, 24, 30, 36 and 42 pixels.
    for (bands, row) in (1..).zip([3, 3, 3, 3, 4, 4, 4, 5]) {
        let mut term = start(config(20, 10));
        term.set_cell(PixelSize::new(10, 20));
        term.ask(&format!("\x1b[3;5H{}", sixel(&vec!["!30~"; bands].join("-"))));
        assert_eq!(term.at(), (row, 5), "{bands} bands");
    }
}

#[test]
fn a_last_new_line_starts_a_band() {
    assert_eq!(after(4, 5, &sixel("~-~")).at(), (2, 1));
    assert_eq!(after(4, 5, &sixel("~-~-")).at(), (3, 1));
    assert_eq!(after(4, 5, &sixel("---")).at(), (4, 1));
}

#[test]
fn tall_pixels_move_it_further_and_the_declared_height_does_not() {
    assert_eq!(after(4, 9, "\x1bPq~-~\x1b\\").at(), (3, 1));
    assert_eq!(after(4, 9, "\x1bPq\"1;1;4;48~\x1b\\").at(), (1, 1));
}

#[test]
fn the_text_scrolls_until_the_last_band_is_in_view() {
    let mut term = after(4, 3, &format!("a\r\nb\r\nc{}", sixel_cells("r/g")));
    assert_eq!((term.text(), term.cells(), term.at()), ("b/c".into(), "/.r/.g".into(), (3, 2)));
    term.ask(&format!("\r{}", sixel_cells("y/m/c/w/b")));
    assert_eq!(term.cells(), "c/w/b");
    term.scroll(Scroll::Up(3));
    assert_eq!(term.cells(), ".r/yg/m");
}

#[test]
fn it_scrolls_only_between_the_margins() {
    let term = after(4, 5, &format!("a\x1b[5Hz\x1b[2;4r\x1b[3H{}", sixel_cells("r/g/b/y/m/c/w")));
    assert_eq!((term.text(), term.cells(), term.at()), ("a////z".into(), "/m/c/w".into(), (4, 1)));
}

#[test]
fn nothing_is_drawn_below_the_bottom_margin() {
    let term = after(4, 5, &format!("\x1b[1;2r\x1b[4H{}", sixel_cells("r/g")));
    assert_eq!((term.cells(), term.at()), ("".into(), (4, 1)));
    // Outside the side margins nothing scrolls, so the picture is cut off.
    let beside = format!("\x1b[?69h\x1b[1;2r\x1b[1;2s\x1b[4G{}", sixel_cells("r/g/b"));
    assert_eq!(after(4, 5, &beside).cells(), "...r/...g");
}

#[test]
fn display_mode_draws_at_the_top_left_clips_and_leaves_the_cursor() {
    let mut term = after(4, 3, &format!("\x1b[3;3Hx\x1b[?80h{}", sixel_cells("r/g/b/y/m")));
    assert_eq!((term.text(), term.cells(), term.at()), ("//  x".into(), "r/g/b".into(), (3, 4)));
    term.ask(&format!("\x1b[?80l{}", sixel_cells("w")));
    assert_eq!(term.cells(), "r/g/b..w");
}

#[test]
fn mode_8452_leaves_the_cursor_to_the_right() {
    assert_eq!(after(6, 4, &format!("\x1b[?8452h\x1b[2G{}", sixel_cells("rg/by"))).at(), (2, 4));
    assert_eq!(after(6, 4, &format!("\x1b[?8452h\x1b[5G{}", sixel_cells("rg"))).at(), (2, 1));
}
