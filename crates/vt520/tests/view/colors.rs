//! The colours to draw with. The numbers are those of xterm's palette.

use vt520::{ColorSlot, Config, Palette, Profile, Rgb, SelectionKind, Terminal};

use crate::{at, fed, fed_with};

const GREY: u32 = 0xe5e5e5;

fn first_cell(term: &Terminal) -> [Rgb; 2] {
    let row = term.viewport().row(0).unwrap();
    let colors = row.cell(0).unwrap().colors();
    [colors.foreground, colors.background]
}

#[test]
fn colours_are_resolved_through_the_palette_and_reverse_video() {
    for (input, expected) in [
        ("", [GREY, 0]),
        ("\x1b[31;102m", [0xcd0000, 0x00ff00]),
        ("\x1b[1;31m", [0xcd0000, 0]),
        ("\x1b[38;5;208;48;5;245m", [0xff8700, 0x8a8a8a]),
        ("\x1b[38;2;1;2;3m", [0x010203, 0]),
        ("\x1b[7;31m", [0, 0xcd0000]),
        ("\x1b[?5h", [0, GREY]),
        ("\x1b[?5h\x1b[7m", [GREY, 0]),
        ("\x1b[?5h\x1b[31m", [0xcd0000, GREY]),
        ("\x1b[8;44m", [0x0000ee, 0x0000ee]),
        ("\x1b[2;97m", [0xaaaaaa, 0]),
        ("\x1b]4;1;#123456\x07\x1b[31m", [0x123456, 0]),
        ("\x1b]10;#010101;#020202\x07", [0x010101, 0x020202]),
    ] {
        assert_eq!(
            first_cell(&fed(2, 1, &format!("{input}x"))),
            expected.map(Rgb::from_hex),
            "{input:?}"
        );
    }
}

#[test]
fn bold_is_bright_on_a_vt525() {
    let term = fed_with(Config::new(2, 1).profile(Profile::Dec), "\x1b[1;31mx");
    assert_eq!(first_cell(&term), [0xff0000, 0].map(Rgb::from_hex));
}

#[test]
fn a_selection_is_reversed_unless_it_has_a_colour() {
    let mut term = fed(2, 1, "\x1b[31mx");
    term.select(SelectionKind::Character, at(0, 0));
    assert_eq!(first_cell(&term), [0, 0xcd0000].map(Rgb::from_hex));
    term.feed(b"\x1b]17;#333333\x07");
    assert_eq!(first_cell(&term), [0xcd0000, 0x333333].map(Rgb::from_hex));
}

#[test]
fn the_cursor_stands_out_from_a_reversed_cell() {
    let cursor = fed(2, 1, "\x1b[7mx\r").viewport().cursor().unwrap();
    assert_eq!([cursor.color, cursor.text_color], [0, GREY].map(Rgb::from_hex));
}

const DIM_RED: u32 = 0x400102;
const DIM: u32 = 0x414243;
const BRIGHT: u32 = 0xfffefd;

fn with_shades(config: Config) -> Config {
    let mut theme = Palette::default();
    theme.set(ColorSlot::Dim(1), Rgb::from_hex(DIM_RED));
    theme.set(ColorSlot::DimForeground, Rgb::from_hex(DIM));
    theme.set(ColorSlot::BrightForeground, Rgb::from_hex(BRIGHT));
    config.palette(theme)
}

#[test]
fn a_themes_shades_apply_while_their_colours_are_the_themes() {
    for (input, expected) in [
        ("\x1b[2m", DIM),
        ("\x1b[2;31m", DIM_RED),
        ("\x1b[1m", BRIGHT),
        ("\x1bc\x1b[2m", DIM),
        // Without a shade, faint text has two thirds of its colour on black.
        ("\x1b[2;32m", 0x008800),
        ("\x1b[2;91m", 0xaa0000),
        ("\x1b[1;31m", 0xff0000),
        ("\x1b[2;7;31m", 0x440000),
        ("\x1b]4;1;#000090\x07\x1b[2;31m", 0x000060),
        ("\x1b]4;1;#000090\x07\x1b]104\x07\x1b[2;31m", DIM_RED),
        ("\x1b]10;#009000\x07\x1b[2m", 0x006000),
        ("\x1b[?5h\x1b[1m", 0),
    ] {
        let term =
            fed_with(with_shades(Config::new(2, 1).bold_is_bright(true)), &format!("{input}x"));
        assert_eq!(first_cell(&term)[0], Rgb::from_hex(expected), "{input:?}");
    }
    let not_bright = fed_with(with_shades(Config::new(2, 1)), "\x1b[1mx");
    assert_eq!(first_cell(&not_bright)[0], Rgb::from_hex(GREY));
}

#[test]
fn shades_outlast_a_snapshot_and_only_eight_colours_have_one() {
    let term = fed_with(with_shades(Config::new(2, 1)), "\x1b[2;31mx");
    let copy = Terminal::restore(&term.snapshot(), &Config::new(2, 1)).unwrap();
    assert_eq!(first_cell(&copy)[0], Rgb::from_hex(DIM_RED));

    let mut palette = Palette::default();
    palette.set(ColorSlot::Dim(8), Rgb::from_hex(DIM));
    assert_eq!(palette, Palette::default());
    assert_eq!(palette.get(ColorSlot::Dim(2)), Rgb::from_hex(0x008800));
}
