//! OSC 4, 5, 10 to 19 and their resets.

use vt520::Event::PaletteChanged;
use vt520::{ColorSlot, Palette, Rgb};

use crate::script::{Script, config, xterm};

pub fn theme() -> Palette {
    let mut palette = Palette::default();
    palette.set(ColorSlot::Indexed(1), Rgb::from_hex(0x112233));
    palette.set(ColorSlot::Foreground, Rgb::from_hex(0x202020));
    palette.set(ColorSlot::Background, Rgb::from_hex(0xfafafa));
    palette.set(ColorSlot::Bold, Rgb::from_hex(0x0000aa));
    palette
}

fn themed() -> Script {
    Script::of(config().palette(theme()))
}

impl Script {
    /// Asks for a colour, which is `rrggbb`.
    #[track_caller]
    fn color(&mut self, name: &str, color: &str) -> &mut Self {
        let [r, g, b] = [0, 2, 4].map(|start| color[start..start + 2].repeat(2));
        self.ask(&format!(r"\E]{name};?\a"), &format!(r"\E]{name};rgb:{r}/{g}/{b}\a"))
    }
}

#[test]
fn the_default_palette_is_xterms() {
    let colors = [(1, "cd0000"), (12, "5c5cff"), (67, "5f87af"), (231, "ffffff"), (255, "eeeeee")];
    for (index, color) in colors {
        xterm().color(&format!("4;{index}"), color);
    }
}

#[test]
fn the_embedders_palette_is_reported() {
    themed()
        .color("4;1", "112233")
        .color("10", "202020")
        .color("11", "fafafa")
        .color("5;0", "0000aa");
}

#[test]
fn a_reply_ends_as_its_query_did() {
    xterm()
        .ask(r"\E]11;?\E\\", r"\E]11;rgb:0000/0000/0000\E\\")
        .ask(r"\E G\E]11;?\E\\", r"\x9d11;rgb:0000/0000/0000\x9c");
}

#[test]
fn colours_are_read_as_x11_reads_them() {
    #[rustfmt::skip]
    let specs = [
        ("#f00", "f00000"), ("#A1b2C3", "a1b2c3"), ("#123456789", "124578"),
        ("#123456789abc", "12569a"), ("rgb:8/80/800", "888080"), ("RGB:1/2/3", "112233"),
        ("rgb:ffff/0/7fff", "ff007f"), ("AliceBlue", "f0f8ff"), ("dark slate grey", "2f4f4f"),
        ("gray50", "7f7f7f"), ("yellowgreen", "9acd32"),
    ];
    for (spec, color) in specs {
        xterm().host(&format!(r"\E]4;9;{spec}\a")).color("4;9", color);
    }
}

#[test]
fn a_bad_colour_changes_nothing() {
    let specs = ["", "#", "#12", "#12g", "#+1+2+3", "#éa", "rgb:1/2", "rgb:1/2/3/4", "rgb://"];
    for spec in specs.into_iter().chain(["rgb:12345/0/0", "aaa", "re", "zzz", "red=ff0000"]) {
        xterm().host(&format!(r"\E]4;1;{spec}\a\E]10;{spec}\a")).events(&[]);
    }
}

#[test]
fn one_string_sets_and_asks_in_order_until_a_bad_pair() {
    xterm()
        .ask(
            r"\E]4;1;?;1;#00f;1;?;300;?;2;?\a",
            r"\E]4;1;rgb:cdcd/0000/0000\a\E]4;1;rgb:0000/0000/f0f0\a",
        )
        .events(&[PaletteChanged])
        .ask(r"\E]4;1;bogus;2;?\a\E]4;;?\a\E]5;5;?\a", "");
}

#[test]
fn osc_4_reaches_the_special_colours_after_its_own() {
    xterm().host(r"\E]4;257;red\a").color("5;1", "ff0000").color("4;257", "ff0000");
}

#[test]
fn dynamic_colours_go_to_the_following_slots() {
    xterm()
        .host(r"\E]10;red;;blue\a\E]19;red;blue\a")
        .color("10", "ff0000")
        .color("11", "000000")
        .color("12", "0000ff")
        .ask(r"\E]10;?;?\a", r"\E]10;rgb:ffff/0000/0000\a\E]11;rgb:0000/0000/0000\a");
}

#[test]
fn each_dynamic_colour_is_set_and_reset() {
    use ColorSlot::*;
    #[rustfmt::skip]
    let slots = [
        Foreground, Background, Cursor, PointerForeground, PointerBackground, TektronixForeground,
        TektronixBackground, SelectionBackground, TektronixCursor, SelectionForeground,
    ];
    for (slot, command) in slots.into_iter().zip(10..) {
        let mut term = themed();
        term.host(&format!(r"\E]{command};#010203\a")).color(&command.to_string(), "010203");
        assert_eq!(term.0.palette().get(slot).to_hex(), 0x010203);
        term.host(&format!(r"\E]1{command}\a")).events(&[PaletteChanged, PaletteChanged]);
        assert_eq!(term.0.palette(), &theme());
    }
}

#[test]
fn a_slot_that_was_never_set_follows_the_text_or_the_background() {
    xterm().host(r"\E]10;red;blue\a").color("12", "ff0000").color("19", "0000ff");
}

#[test]
fn resets_return_to_the_embedders_palette() {
    themed()
        .host(r"\E]4;0;red;1;red;2;red\a\E]5;0;red;1;red\a\E]104;1;\a\E]105;0\a")
        .color("4;0", "ff0000")
        .color("4;1", "112233")
        .color("5;0", "0000aa")
        .color("5;1", "ff0000")
        .host(r"\E]105\a")
        .color("5;1", "202020")
        .color("4;2", "ff0000")
        .host(r"\E]104\a")
        .color("4;2", "00cd00")
        .host(r"\E]4;1;red\a\Ec")
        .color("4;1", "112233");
}

#[test]
fn only_a_change_is_an_event() {
    xterm().host(r"\E]4;1;#cd0000\a\E]104\a\E]110\a").color("10", "e5e5e5").events(&[]);
}

#[test]
fn a_new_theme_replaces_the_hosts_colours_and_their_resets() {
    let mut term = xterm();
    term.host(r"\E]4;1;red\a").0.set_palette(theme());
    term.color("4;1", "112233").host(r"\E]4;1;red\a\E]104\a").color("4;1", "112233");
}

#[test]
fn text_already_on_the_screen_takes_the_new_colour() {
    let mut term = xterm();
    term.host(r"\E[31mx\E]4;1;#010203\a\E]11;#040506\a");
    let colors = term.0.viewport().row(0).unwrap().cell(0).unwrap().colors();
    assert_eq!((colors.foreground, colors.background), (Rgb::new(1, 2, 3), Rgb::new(4, 5, 6)));
}
