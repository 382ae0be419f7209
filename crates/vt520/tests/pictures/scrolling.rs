//! Pictures scroll with their text.

use vt520::{HistoryLimit, Scroll};

use crate::support::*;

/// A sixel and a kitty picture in the second to fourth rows of six, after `input`.
fn moved(input: &str) -> [String; 2] {
    both_kinds("rr/gg/bb").map(|picture| after(4, 6, &format!("\x1b[2H{picture}{input}")).cells())
}

#[test]
fn without_margins_both_move() {
    for (input, expected) in [
        ("\x1b[6H\n", "rr/gg/bb"),
        ("\x1b[6;4Hxx", "rr/gg/bb"),
        ("\x1b[2S", "gg/bb"),
        ("\x1b[H\x1bM", "//rr/gg/bb"),
        ("\x1b[3T", "////rr/gg"),
        ("\x1b[9T\x1b[9S", ""),
    ] {
        assert_eq!(moved(input), [expected; 2], "{input:?}");
    }
}

#[test]
fn wholly_inside_margins_both_move_and_are_cropped_for_good() {
    assert_eq!(moved("\x1b[2;5r\x1b[S"), ["/gg/bb"; 2]);
    assert_eq!(moved("\x1b[2;5r\x1b[S\x1b[T"), ["//gg/bb"; 2]);
    assert_eq!(moved("\x1b[2;5r\x1b[2T\x1b[2S"), ["/rr/gg"; 2]);
    assert_eq!(moved("\x1b[1;4r\x1b[4H\n\n"), ["gg/bb"; 2]);
}

#[test]
fn across_a_margin_sixel_rows_part_and_a_kitty_picture_stays() {
    assert_eq!(moved("\x1b[3;6r\x1b[T"), ["/rr//gg/bb", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[3;6r\x1b[S"), ["/rr/bb", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[1;3r\x1b[3H\n"), ["rr/gg//bb", "/rr/gg/bb"]);
}

#[test]
fn outside_margins_both_stay() {
    assert_eq!(moved("\x1b[5;6r\x1b[6H\n\n\n"), ["/rr/gg/bb"; 2]);
    for picture in both_kinds("r") {
        assert_eq!(after(4, 4, &format!("\x1b[4H{picture}\x1b[1;3r\n\n\n\n\n")).cells(), "///r");
    }
}

#[test]
fn side_margins_count_too() {
    assert_eq!(moved("\x1b[?69h\x1b[1;2s\x1b[S"), ["rr/gg/bb"; 2]);
    assert_eq!(moved("\x1b[?69h\x1b[2;4s\x1b[S"), [".r/rg/gb/b", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[?69h\x1b[3;4s\x1b[T"), ["/rr/gg/bb"; 2]);
}

#[test]
fn inserting_and_deleting_lines_split_a_sixel_and_leave_a_placement() {
    assert_eq!(moved("\x1b[3H\x1b[L"), ["/rr//gg/bb", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[3H\x1b[M"), ["/rr/bb", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[2H\x1b[L"), ["//rr/gg/bb", "/rr/gg/bb"]);
    assert_eq!(moved("\x1b[H\x1b[M"), ["rr/gg/bb", "/rr/gg/bb"]);
}

#[test]
fn a_picture_goes_into_the_history_and_is_freed_with_its_last_row() {
    for picture in both_kinds("r/g") {
        let mut term = start(config(4, 2).history(HistoryLimit::lines(2)));
        term.ask(&format!("{picture}\n\n\n"));
        assert_eq!(term.cells(), "");
        term.scroll(Scroll::Top);
        assert_eq!(term.cells(), "r/g");
        term.ask("\n");
        term.scroll(Scroll::Top);
        assert_eq!(term.cells(), "g");
        assert_ne!(term.picture_bytes(), 0);
        term.ask("\n");
        assert_eq!(term.picture_bytes(), 0);
    }
}

#[test]
fn it_is_freed_without_a_history_and_when_the_embedder_drops_that() {
    for picture in both_kinds("r") {
        assert_eq!(after(4, 2, &format!("\x1b[?1049h{picture}\n\n")).picture_bytes(), 0);
        let mut term = after(4, 2, &format!("{picture}\n\n\n"));
        let mut other = term.clone();
        term.clear_history();
        other.set_history_limit(HistoryLimit::lines(1));
        assert_eq!((term.picture_bytes(), other.picture_bytes()), (0, 0));
    }
}

#[test]
fn a_picture_with_an_id_outlives_its_rows() {
    assert!(after(4, 2, &(kitty_cells("a=T,i=1", "r") + "\n\n\x1b[3J")).holds(1));
}

#[test]
fn a_placement_that_is_partly_in_the_history_moves_with_the_whole_page() {
    let moved = |input: &str| after(4, 6, &(kitty_cells("a=T,C=1", "r/g/b") + "\x1b[S" + input));
    assert_eq!(moved("").cells(), "g/b");
    for down in ["\x1b[T", "\x1bM"] {
        assert_eq!(moved(down).cells(), "r/g/b", "{down:?}");
    }
    assert_eq!(moved("\x1b[S").cells(), "b");
    assert_eq!(moved("\x1b[2S\x1b[3T").cells(), "");
}

#[test]
fn scrolling_by_several_lines_leaves_the_pictures_below_the_margin() {
    for picture in both_kinds("r") {
        let input = format!("\x1b[3H{picture}\x1b[5H{picture}\x1b[1;4r\x1b[2S");
        assert_eq!(after(4, 6, &input).cells(), "r////r");
    }
}

#[test]
fn pictures_below_the_margin_stay_whatever_comes_between_the_line_feeds() {
    let between = [
        "",
        "\x1b[1;3r\x1b[3H",
        "\x1b[M",
        "\x1b[2;3r\x1b[S\x1b[1;2r\x1b[2H",
        "\x1b_Ga=d,d=y,y=4\x1b\\",
    ];
    for (picture, lines) in both_kinds("r").iter().flat_map(|one| [0, 2, 99].map(|n| (one, n))) {
        for between in between {
            let mut term = start(config(4, 5).history(HistoryLimit::lines(lines)));
            term.ask(&format!("\x1b[5H{picture}\x1b[1;2r\x1b[2H\n\n\n{between}\n\n\n"));
            assert_eq!(term.cells(), "////r", "{between:?} with {lines} lines");
        }
    }
}

#[test]
fn a_region_that_was_scrolled_empty_moves_a_placement_that_comes_into_it() {
    let (picture, scroll) = (kitty_cells("a=T,C=1", "r"), "\x1b[2;4r\x1b[S");
    let below = format!("\x1b[5H{picture}{scroll}");
    assert_eq!(after(4, 6, &format!("{below}\x1b[4H{picture}{scroll}")).cells(), "//r//r");
    assert_eq!(after(4, 6, &format!("{below}\x1b[2;6r\x1b[S{scroll}")).cells(), "//r");
}

#[test]
fn a_sixel_in_many_pieces_scrolls_between_side_margins() {
    let [sixel, _] = both_kinds("rgbrgb/gbrgbr");
    let cut = format!("\x1b[2H{sixel}\x1b[2;3;2;3$z\x1b[3;4;3;4$z\x1b[?69h\x1b[2;5s");
    let moved = |input: &str| after(6, 5, &format!("{cut}{input}")).cells();
    assert_eq!(moved(""), "/rg.rgb/gbr.br");
    assert_eq!(moved("\x1b[S"), ".g.rg/rbr.bb/g....r");
    assert_eq!(moved("\x1b[2T"), "/r....b/g....r/.g.rg/.br.b");
    assert_eq!(moved("\x1b[2S\x1b[2T"), "/r....b/gbr.br");
}
