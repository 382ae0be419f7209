//! What the terminal keeps for the host: stacks, links, soft fonts and keys.

use vt520::{Config, HistoryLimit, KeyEvent, Terminal};

use crate::{KIB, Script, start, terminal, trusting};

fn pressed(term: &mut Terminal, name: &str) -> String {
    term.send_key(&name.parse::<KeyEvent>().unwrap());
    term.ask("")
}

#[test]
fn the_title_stack_keeps_the_newest_10() {
    for (pushes, oldest) in [(10, "1"), (11, "2")] {
        let mut term = terminal(80, 24);
        (1..=pushes).for_each(|number| _ = term.send(format!("\x1b]2;{number}\x07\x1b[22t")));
        assert_eq!(term.send("\x1b[23t".repeat(20)).title(), oldest);
    }
}

#[test]
fn the_rendition_stack_keeps_the_oldest_10() {
    for pushes in [10, 11] {
        let mut term = terminal(80, 24);
        (1..=pushes)
            .for_each(|number| _ = term.send(format!("\x1b[38;5;{}m\x1b[#{{", 100 + number)));
        assert_eq!(term.ask("\x1b[m\x1b[#}\x1bP$qm\x1b\\"), "\x1bP1$r0;38:5:110m\x1b\\");
    }
}

#[test]
fn the_keyboard_stack_keeps_the_newest_16() {
    for (pushes, flags) in [(16, 31), (17, 1)] {
        let mut term = terminal(80, 24);
        term.send("\x1b[=31u");
        (1..=pushes).for_each(|number| _ = term.send(format!("\x1b[>{number}u")));
        assert_eq!(term.ask("\x1b[<16u\x1b[?u"), format!("\x1b[?{flags}u"));
        assert_eq!(term.ask("\x1b[<u\x1b[?u"), "\x1b[?0u");
    }
}

/// The first of `count` links of `length` bytes is kept, and one more link makes it plain text.
fn check_link_table(count: usize, length: usize) {
    let mut term = start(Config::new(2, 1).history(HistoryLimit::lines(0)));
    let link = |number: usize| format!("\x1b]8;;{number:0length$}\x07");
    let has_link = |term: &Terminal| term.line(0).unwrap().cell(0).unwrap().link().is_some();
    term.send(link(0)).send("x");
    (1..count).for_each(|number| _ = term.send(link(number)));
    assert!(has_link(&term));
    assert!(!has_link(term.send(link(count))));
    assert_eq!(term.row_text(0), "x");
}

#[test]
fn the_newest_32768_links_are_kept() {
    check_link_table(32 * KIB, 8);
}

#[test]
fn the_newest_4_mebibytes_of_links_are_kept() {
    check_link_table(512, 8 * KIB);
}

/// The size of the bitmap that `code` has after DECDLD with these parameters and glyphs.
fn soft_glyph(parameters: &str, glyphs: &str, code: char) -> Option<(usize, usize)> {
    let mut term = terminal(80, 24);
    term.send(format!("\x1bP{parameters}{{ @{glyphs}\x1b\\\x1b( @{code}"));
    let row = term.viewport().row(0).unwrap();
    row.cell(0).unwrap().soft_glyph().map(|glyph| (glyph.width(), glyph.height()))
}

#[test]
fn there_are_two_soft_fonts() {
    assert!(soft_glyph("2;1", "~", '!').is_some());
    assert_eq!(soft_glyph("3;1", "~", '!'), None);
}

#[test]
fn a_soft_glyph_has_16_by_16_pixels() {
    let oversize = format!("{}/", "~".repeat(99)).repeat(99);
    assert_eq!(soft_glyph("1;1;0;16;0;2;16", &oversize, '!'), Some((16, 16)));
    assert_eq!(soft_glyph("1;1;0;17;0;2;16", "~", '!'), None);
    assert_eq!(soft_glyph("1;1;0;16;0;2;17", "~", '!'), None);
}

#[test]
fn glyphs_past_the_end_of_a_soft_font_do_not_wrap_round() {
    let glyphs = "~;".repeat(300);
    assert!(soft_glyph("1;94", &glyphs, '~').is_some());
    assert_eq!(soft_glyph("1;94", &glyphs, '!'), None);
}

#[test]
fn programmed_keys_share_804_bytes() {
    let mut term = trusting();
    term.send(format!("\x1bP1;1|17/{};18/62;19/63\x1b\\", "61".repeat(803)));
    assert_eq!(term.ask("\x1b[+x"), "\x1b[804;0+y");
    assert_eq!(pressed(&mut term, "shift+F6"), "a".repeat(803));
    assert_eq!(pressed(&mut term, "shift+F7"), "b");
    assert_eq!(pressed(&mut term, "shift+F8"), "\x1b[19;2~");
}

#[test]
fn a_function_keys_string_has_255_bytes() {
    for (length, expected) in [(255, "a".repeat(255)), (256, "\x1bOP".into())] {
        let mut term = trusting();
        term.send(format!("\x1bP\"x112/1/100/{}/0\x1b\\", "61".repeat(length)));
        assert_eq!(pressed(&mut term, "F1"), expected);
    }
}

#[test]
fn a_link_that_is_printed_again_is_not_the_next_to_be_forgotten() {
    for (count, length) in [(32_768, 10), (1024, 4096)] {
        let link = |number: usize| format!("\x1b]8;;{number:0length$}\x07");
        let links = |numbers: std::ops::Range<usize>| numbers.map(link).collect::<String>();
        let input = format!("{}{}x{}", links(0..count), link(0), links(count..count * 5 / 4));
        let mut term = vt520::Terminal::new(vt520::Config::new(9, 1)).unwrap();
        term.feed(input.as_bytes());
        let row = term.line(0).unwrap();
        assert_eq!(row.cell(0).unwrap().link().map(|link| link.uri().len()), Some(length));
    }
}
