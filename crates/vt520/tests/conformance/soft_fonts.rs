//! DECDLD.

use vt520::{SoftGlyph, Terminal};

use crate::script::{cell, dec, xterm};

/// The glyph in a column of the first row: its size, and then its lit pixels as `x,y`.
fn glyph(col: usize) -> impl Fn(&mut Terminal) -> String {
    let describe = |glyph: &SoftGlyph| {
        let all = (0..glyph.height()).flat_map(|y| (0..glyph.width()).map(move |x| (x, y)));
        let lit = all.filter(|&(x, y)| glyph.pixel(x, y)).map(|(x, y)| format!(" {x},{y}"));
        format!("{}x{}{}", glyph.width(), glyph.height(), lit.collect::<String>())
    };
    move |term| cell(term, 1, col, |cell| cell.soft_glyph().map_or("none".into(), describe))
}

rows! {
    acts decdld {
        dec(9, 1).send("␛P1;1;1;10;0;2;16;0{ @@A/?@;\r\n;_/?/G␛\\␛( @!\"#$")
            .has(glyph(1), "10x16 0,0 1,1 1,6").has(glyph(2), "10x16")
            .has(glyph(3), "10x16 0,5 0,15").has(glyph(4), "none");
        xterm(9, 1).send("␛P1;1;1;8;0;1;12{ @@␛\\␛( @!").has(glyph(1), "8x12 0,0");
    }
    acts decdlda {
        let load = "␛P2;1;1;8;0;0;8{ A@␛\\␛( A!";
        dec(9, 1).send(load).has(glyph(1), "8x8 0,0").send("␛[1,z").has(glyph(1), "none");
        dec(9, 1).send("␛[1,z␛[3,z␛[,z").send(load).screen("!");
    }
}

#[test]
fn a_load_erases_the_font_the_loaded_glyphs_or_both_fonts() {
    let loaded = dec(9, 1).send("␛P1;1;1;8;0;0;8{ @@;@␛\\␛P2;1;1;8;0;0;8{ A@␛\\␛( @!\"␛( A!");
    let reloaded = |erase: u8| loaded.clone().send(&format!("␛P1;1;{erase};8;0;0;8{{ @A␛\\"));
    reloaded(0).has(glyph(1), "8x8 0,1").has(glyph(2), "none").has(glyph(3), "8x8 0,0");
    reloaded(1).has(glyph(1), "8x8 0,1").has(glyph(2), "8x8 0,0").has(glyph(3), "8x8 0,0");
    reloaded(2).has(glyph(1), "8x8 0,1").has(glyph(2), "none").has(glyph(3), "none");
    reloaded(3).has(glyph(1), "8x8 0,0");
}

#[test]
fn only_a_set_of_96_has_the_first_and_last_glyphs() {
    dec(9, 1).send("␛P1;0;1;8;0;0;8;1{ @@␛\\␛- @\x0e ").has(glyph(1), "8x8 0,0");
    dec(9, 1)
        .send("␛P1;0;1;8;0;0;8;0{ @@;A␛\\␛( @ !")
        .has(glyph(1), "none")
        .has(glyph(2), "8x8 0,1");
}

#[test]
fn the_matrices_of_the_vt220_are_ten_high_and_pixels_outside_are_cut() {
    dec(9, 1).send("␛P1;1;1;2{ @?????~/O␛\\␛( @!").has(glyph(1), "5x10");
    dec(9, 1).send("␛P1;1;1;4{ @??????@/G␛\\␛( @!").has(glyph(1), "7x10 6,0 0,9");
}

#[test]
fn a_soft_font_hides_the_built_in_set_of_its_name_until_a_hard_reset() {
    dec(9, 1)
        .send("␛P1;81;1;8;0;0;8{0@␛\\␛[!p␛(0q")
        .has(glyph(1), "8x8 0,0")
        .send("␛c␛(0q")
        .screen("─");
}

#[test]
fn a_soft_font_with_its_name_is_the_user_preferred_set() {
    dec(9, 1).send("␛P1;1;1;8;0;0;8{%5@␛\\\u{a1}").has(glyph(1), "8x8 0,0");
}
