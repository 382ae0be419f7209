//! The pixels of a sixel string.

use vt520::{ColorSlot, Encoding, PixelSize, Profile, Terminal};

use crate::support::*;

/// The pixels that `data` paint, which start out red.
#[track_caller]
fn drawn(data: &str) -> String {
    after(8, 4, &sixel(&(ink('r') + data))).pixels()
}

fn first_pixel(data: &str) -> Pixel {
    after(8, 4, &sixel(data)).pixel(0, 0)
}

fn height(term: &Terminal) -> usize {
    term.pixels().split('/').count()
}

#[test]
fn the_lowest_bit_is_the_top_pixel() {
    assert_eq!(drawn("@ACGO_?~"), "r......r/.r.....r/..r....r/...r...r/....r..r/.....r.r");
}

#[test]
fn each_of_the_64_sixels_sets_its_bits() {
    let all: String = ('?'..='~').collect();
    let term = after(40, 2, &sixel(&(ink('r') + &all)));
    for (x, y) in (0..64).flat_map(|x| (0..6).map(move |y| (x, y))) {
        assert_eq!(letter(term.pixel(x, y)), if x >> y & 1 == 1 { 'r' } else { '.' }, "{x} {y}");
    }
}

#[test]
fn a_carriage_return_paints_over_the_band_and_a_new_line_starts_the_next() {
    assert_eq!(drawn(&format!("BB${}@?@", ink('g'))), "grg/rr");
    assert_eq!(drawn("?_-@"), "/////.r/r");
}

#[test]
fn repeats() {
    // Enough follows each for it to be read by the quick path too.
    for rest in ["", "????????????????"] {
        let drawn = |data: &str| drawn(&format!("?{data}{rest}"));
        assert_eq!(drawn("!3@?@"), ".rrr.r");
        assert_eq!(drawn("!0@!@!1@"), ".rrr", "none and 0 mean 1");
        assert_eq!(drawn("!0003@"), ".rrr");
        assert_eq!(drawn("!3?@"), "....r");
        assert_eq!(drawn("!5!2@"), ".rr", "another command cancels a repeat");
        assert_eq!(drawn("!5#114@"), ".r");
        assert_eq!(drawn("!5$@"), "r");
        assert_eq!(drawn("!2;7@"), ".rr");
        assert_eq!(drawn("#114!2@"), ".rr");
    }
}

#[test]
fn rgb_is_in_per_cent() {
    assert_eq!(first_pixel("#1;2;100;20;60~"), [255, 51, 153, 255]);
    assert_eq!(first_pixel("#1;2;;100~"), color('g'), "what is left out is 0");
    assert_eq!(first_pixel("#1;2;999;0;0~"), color('r'));
}

#[test]
fn hue_0_is_blue() {
    for (hue, expected) in [0, 60, 120, 180, 240, 300, 360].into_iter().zip("bmrygcb".chars()) {
        assert_eq!(first_pixel(&format!("#1;1;{hue};50;100~")), color(expected), "{hue}");
    }
    assert_eq!(first_pixel("#1;1;0;100;100~"), color('w'));
    assert_eq!(first_pixel("#1;1;77;20;0~"), [51, 51, 51, 255]);
}

#[test]
fn registers_start_with_the_colours_of_a_vt340() {
    assert_eq!(first_pixel("#0~"), color('k'));
    assert_eq!(first_pixel("#1~"), [51, 51, 204, 255]);
    assert_eq!(first_pixel("#3~"), [51, 204, 51, 255]);
    assert_eq!(first_pixel("#7~"), [117, 117, 117, 255]);
    assert_eq!(first_pixel("#15~"), [204, 204, 204, 255]);
}

#[test]
fn there_are_1024_registers_and_larger_numbers_wrap_round() {
    let define = "#0;2;100;0;0#255;2;0;100;0#256;2;0;0;100#1023;2;100;100;0";
    assert_eq!(drawn(&format!("{define}#0@#255@#256@#1023@#1024@#1279@")), "rgbyrg");
    let few = format!("\x1b[?1;3;16S{}", sixel("#1;2;0;100;0#2@#17@#33!2@????????????????"));
    assert_eq!(after(8, 4, &few).pixels(), "?ggg");
}

#[test]
fn a_register_that_is_defined_again_changes_what_it_has_painted() {
    assert_eq!(drawn("#1;2;100;0;0@#1;2;0;0;100@"), "bb");
    assert_eq!(drawn("#1;2;100;0;0@-#1;2;0;100;0"), "g");
}

#[test]
fn each_picture_has_its_own_registers_unless_mode_1070_is_reset() {
    let two = sixel("#1;2;100;0;0~") + "\x1b[2G" + &sixel("#1~");
    assert_eq!(after(4, 2, &two).pixel(2, 0), [51, 51, 204, 255]);
    assert_eq!(after(4, 2, &format!("\x1b[?1070l{two}")).cells(), "rr");
    let mut dec = start(config(4, 2).profile(Profile::Dec));
    dec.ask(&two);
    assert_eq!(dec.cells(), "rr", "a VT340 has one set");
    dec.ask(&format!("\x1bc{}", sixel("#1~")));
    assert_eq!(dec.pixel(0, 0), [51, 51, 204, 255]);
}

#[test]
fn the_first_parameter_gives_the_shape_of_a_pixel() {
    let shapes = ["", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
    for (parameter, expected) in shapes.into_iter().zip([2, 2, 2, 5, 3, 3, 2, 2, 1, 1, 1]) {
        let term = after(4, 9, &format!("\x1bP{parameter};1q@\x1b\\"));
        assert_eq!(height(&term), expected, "{parameter}");
    }
}

#[test]
fn raster_attributes_override_it_and_round_up() {
    for (ratio, expected) in [("1;1", 1), ("3;1", 3), ("3;2", 2), ("1;4", 1), ("40;10", 4)] {
        let term = after(4, 4, &format!("\x1bP2;1q\"{ratio}@\x1b\\"));
        assert_eq!(height(&term), expected, "{ratio}");
    }
}

#[test]
fn the_declared_size_clips_nothing() {
    assert_eq!(drawn("\"1;1;1;1BBB"), "rrr/rrr");
}

#[test]
fn the_background_fills_the_declared_size_unless_the_second_parameter_is_1() {
    let filled = |select: &str, size: &str| {
        let mut term = start(config(3, 2));
        let mut palette = term.palette().clone();
        palette.set(ColorSlot::Background, vt520::Rgb::new(0, 0, 255));
        term.set_palette(palette);
        term.ask(&format!("\x1bP9;{select}q{size}{}@\x1b\\", ink('r')));
        term.pixels()
    };
    for select in ["", "0", "2"] {
        assert_eq!(filled(select, "\"1;1;3;2"), "rbb/bbb");
    }
    assert_eq!(filled("1", "\"1;1;3;2"), "r");
    assert_eq!(filled("0", ""), format!("rbbbbb{}", "/bbbbbb".repeat(11)), "the rest of the page");
}

#[test]
fn the_background_stops_at_the_bottom_margin() {
    for size in ["", "\"1;1;2;99"] {
        let term = after(1, 4, &format!("\x1b[1;2r\x1bP9q{size}?\x1b\\"));
        assert_eq!(term.viewport().tiles().map(|tile| tile.row()).collect::<Vec<_>>(), [0, 1]);
    }
}

#[test]
fn an_older_picture_shows_through_what_is_not_painted() {
    let over = sixel(&(ink('g') + "?A"));
    assert_eq!(after(4, 2, &(sixel(&(ink('r') + "BBB")) + &over)).pixels(), "rrr/rgr");
}

#[test]
fn what_passes_the_right_edge_or_margin_is_not_drawn() {
    assert_eq!(after(4, 2, &format!("\x1b[3G{}", sixel_cells("rgb/y"))).cells(), "..rg/..y");
    let margins = format!("\x1b[?69h\x1b[2;3s\x1b[2G{}", sixel_cells("rgb"));
    assert_eq!(after(5, 2, &margins).cells(), ".rg");
    assert_eq!(drawn(&format!("{}-@", "@".repeat(99))), format!("{}//////r", "r".repeat(16)));
}

/// gnuplot breaks its lines anywhere.
#[test]
fn controls_and_unknown_characters_are_ignored_even_inside_a_number() {
    for stray in "\r\n \0\x07\x08\x7f%&'()*+,./:<=>".chars() {
        let data = format!("{stray}!{stray}1{stray}2{stray}@#1{stray}14@????????????????");
        assert_eq!(drawn(&data), "r".repeat(13), "{stray:?}");
    }
}

#[test]
fn a_string_that_is_cut_short_keeps_its_picture() {
    for end in ["\x18", "\x1a", "\x1b[m"] {
        let mut term = after(6, 2, &format!("\x1bP9;1q{}!4~{end}", ink('r')));
        term.ask("\x1b[2Hok");
        assert_eq!(term.pixel(2, 0), color('r'), "{end:?}");
        assert!(term.text().ends_with("/ok"));
    }
}

#[test]
fn eight_bit_controls_and_data() {
    let mut term = start(config(4, 2).encoding(Encoding::EightBit));
    term.feed(b"\x909;1q#1;2;100;0;0\xc0\xa1\xb2@\x9c\x1b[2Hok");
    assert_eq!((term.pixels(), term.text()), ("rrr".into(), "/ok".into()));
}

#[test]
fn the_limit_on_strings_does_not_apply() {
    let mut term = start(config(4, 2).string_limit(8));
    term.ask(&sixel_cells("rgby/ybgr"));
    assert_eq!(term.cells(), "rgby/ybgr");
}

#[test]
fn other_strings_that_end_in_q_are_not_pictures() {
    let mut term = after(4, 2, "");
    assert!(term.ask("\x1bP$qm\x1b\\").starts_with("\x1bP1$r"));
    assert!(term.ask("\x1bP+q544e\x1b\\").starts_with("\x1bP1+r"));
    assert_eq!(term.picture_bytes(), 0);
}

#[test]
fn a_picture_keeps_its_cells_when_the_font_changes() {
    for picture in both_kinds("rg/by") {
        let mut term = after(4, 3, &format!("\x1b[2;2H{picture}"));
        term.set_cell(PixelSize::new(1, 2));
        assert_eq!(term.pixels(), "//.rg/.rg/.by/.by");
    }
}
