//! What writing, erasing and changing screens do to pictures.

use vt520::Scroll;

use crate::support::*;

/// What is left of a sixel and of a kitty picture after `input`, which starts in their middle.
fn left_after(input: &str) -> [String; 2] {
    both_kinds("rgb/ymc/bgr")
        .map(|picture| after(4, 4, &format!("{picture}\x1b[2;2H{input}")).cells())
}

const WHOLE: &str = "rgb/ymc/bgr";

#[test]
fn text_and_erasing_replace_sixel_pixels_and_spare_a_kitty_picture() {
    for (input, sixel) in [
        ("x", "rgb/y.c/bgr"),
        (" ", "rgb/y.c/bgr"),
        ("é", "rgb/y.c/bgr"),
        ("漢", "rgb/y/bgr"),
        ("x\x1b[3b", "rgb/y/.gr"),
        ("\x1b[X", "rgb/y.c/bgr"),
        ("\x1b[K", "rgb/y/bgr"),
        ("\x1b[1K", "rgb/..c/bgr"),
        ("\x1b[2K", "rgb//bgr"),
        ("\x1b[J", "rgb/y"),
        ("\x1b[1J", "/..c/bgr"),
        ("\x1b[1;2;2;2$z", "r.b/y.c/bgr"),
        ("\x1b[88;1;2;2;2$x", "r.b/y.c/bgr"),
        ("\x1b#6", "rgb//bgr"),
        ("\x1b#8", ""),
    ] {
        assert_eq!(left_after(input), [sixel, WHOLE], "{input:?}");
    }
}

#[test]
fn moving_the_cursor_and_changing_renditions_spare_both() {
    for input in ["\t\r\n\x08", "\x1b[41m", "\x1b[1;1;3;3;7$r", "\x1b[!p", "\x1b[3J"] {
        assert_eq!(left_after(input), [WHOLE; 2], "{input:?}");
    }
}

#[test]
fn clearing_the_screen_and_resetting_remove_both() {
    for input in ["\x1b[2J", "\x1bc"] {
        for picture in both_kinds(WHOLE) {
            let term = after(4, 4, &(picture + input));
            assert_eq!((term.cells(), term.picture_bytes()), ("".into(), 0), "{input:?}");
        }
    }
}

#[test]
fn a_reset_forgets_named_pictures_and_whatever_has_begun() {
    for begun in ["\x1bP9;1q~~".into(), apc("a=T,f=24,s=1,v=1,m=1;AAAA")] {
        let mut term = after(4, 2, &(kitty_cells("i=1", "r") + &begun));
        term.reset();
        term.ask(&format!("\x1b\\{}", apc("m=0")));
        assert_eq!(term.picture_bytes(), 0);
    }
}

#[test]
fn clearing_the_screen_spares_the_history() {
    for picture in both_kinds("r") {
        let mut term = after(4, 2, &format!("{picture}\n\n\x1b[2J"));
        term.scroll(Scroll::Top);
        assert_eq!(term.cells(), "r");
        term.ask("\x1b[3J");
        assert_eq!(term.picture_bytes(), 0);
    }
}

#[test]
fn a_sixel_is_freed_with_its_last_cell() {
    let mut term = after(4, 2, &(sixel_cells("rg") + "x"));
    assert_ne!(term.picture_bytes(), 0);
    term.ask("x");
    assert_eq!(term.picture_bytes(), 0);
}

#[test]
fn sixels_drawn_in_one_place_take_the_memory_of_one() {
    let once = after(4, 2, &sixel_cells("r.g")).picture_bytes();
    assert_eq!(after(4, 2, &sixel_cells("r.g").repeat(50)).picture_bytes(), once);
}

#[test]
fn the_alternate_screen_has_its_own_pictures_and_starts_without_any() {
    for (red, green) in both_kinds("r").into_iter().zip(both_kinds(".g")) {
        let mut term = after(4, 2, &format!("{red}\x1b[?1049h"));
        assert_eq!(term.cells(), "");
        term.ask(&green);
        assert_eq!(term.cells(), ".g");
        term.ask("\x1b[?1049l");
        assert_eq!(term.cells(), "r");
        term.ask("\x1b[?1049h");
        assert_eq!(term.cells(), "");
    }
}

#[test]
fn each_page_has_its_own_pictures() {
    for (red, green) in both_kinds("r").into_iter().zip(both_kinds(".g")) {
        let mut term = after(4, 2, &format!("{red}\x1b[U{green}"));
        assert_eq!(term.cells(), ".g");
        term.ask("\x1b[V");
        assert_eq!(term.cells(), "r");
    }
}

#[test]
fn a_picture_sent_to_the_status_line_goes_to_the_main_display() {
    for picture in [sixel_cells("r"), kitty_cells("a=T", "r")] {
        assert_eq!(after(4, 2, &format!("\x1b[2;2H\x1b[2$~\x1b[1$}}{picture}")).cells(), "/.r");
    }
}

#[test]
fn local_output_in_the_middle_of_a_picture_leaves_it_whole() {
    let chunked = kitty("a=T,s=2,v=1,m=1", &color('r')) + &kitty("m=0", &color('g'));
    for picture in [sixel(&format!("{}@{}@", ink('r'), ink('g'))), chunked] {
        for cut in 0..picture.len() {
            let mut term = after(4, 2, &picture[..cut]);
            term.feed_local(format!("\x1b[2Hok{}\x1b[H", both_kinds("b").concat()).as_bytes());
            term.ask(&picture[cut..]);
            assert!(term.pixels().starts_with("rg/"), "cut at {cut}");
            assert_eq!((term.text(), term.pixel(4, 6)), ("/ok".into(), color('b')));
        }
    }
}

#[test]
fn a_row_that_side_margins_make_single_loses_its_sixels() {
    let input = format!("\x1b#6{}", sixel_cells("r/g"));
    assert_eq!(after(4, 3, &input).cells(), "r/g");
    assert_eq!(after(4, 3, &(input + "\x1b[?69h")).cells(), "/g");
}
