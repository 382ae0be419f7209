//! Where STD 070 or a recorded test of a real VT520 corrects the manual or differs from xterm.
//!
//! The tests of hardware are those in Kermit 95's `ctlseqs.xml`, unless another source is named.

use vt520::{Extent, Style, Terminal};

use crate::script::{Script, cell, dec, xterm};

/// Asks for the checksum of the first `cols` cells.
#[track_caller]
fn sums_to(script: Script, cols: usize, sum: u16) -> Script {
    script.ask(&format!("␛[1;1;1;1;1;{cols}*y"), &format!("␛P1!~{:04X}␛\\", sum.wrapping_neg()))
}

/// The first row, with `#` for a soft character, `.` for an empty cell and `_` for a space.
fn kinds(term: &mut Terminal) -> String {
    let row = term.viewport().row(0).unwrap();
    let kind = |cell: vt520::Cell<'_>| match cell.character() {
        _ if cell.soft_glyph().is_some() => '#',
        _ if cell.is_erased() => '.',
        ' ' => '_',
        character => character,
    };
    row.cells().map(kind).collect()
}

/// DECDLD, for a font of 94 or 96 characters that has a glyph for every code.
fn font(name: &str, size: u8) -> String {
    format!("␛P1;0;0;10;0;2;16;{}{{{name}{}␛\\", u8::from(size == 96), "~;".repeat(96))
}

/// A fresh terminal that has been given the export of `script`.
fn rebuilt(mut script: Script, fresh: Script) -> Script {
    let export = script.read(|term| term.export_ansi(Extent::Screen));
    fresh.embedder(|term| term.feed(&export))
}

#[test]
fn selective_erase_turns_characters_into_spaces_and_leaves_empty_cells() {
    for control in ["␛[1;1;1;6${", "␛[?2K", "\r␛[?K", "␛[?2J", "\r␛[?J", "␛[6G␛[?1J"]
    {
        let input = format!("a␛[C␛[1mb␛[m␛[1\"qc{control}");
        let script = dec(6, 2).send(&input).has(kinds, "_._c..").styled(Style::is_bold, "  _");
        sums_to(script, 6, 0x20 + (0x20 + 0x80) + (0x63 + 0x04));
        xterm(6, 2).send(&input).has(kinds, "...c..");
    }
}

/// The source is issue 551 of davidrg/ckwin.
#[test]
fn the_blank_of_the_special_graphics_is_an_empty_cell() {
    let script = dec(5, 2).send("abcd\r␛(0_␛[7m_␛[m␛(B_").has(kinds, ".._d.").at(1, 4);
    let script = sums_to(script, 2, 0).styled(Style::is_reverse, " _");
    rebuilt(script, dec(5, 2)).has(kinds, ".._d.").styled(Style::is_reverse, " _");
    dec(3, 2).send("abc␛(0␛[95;1;1;1;2$x").has(kinds, "..c");
    dec(3, 2).send("␛*0\u{df}\u{df}\u{df}x").has(kinds, "...").screen("|x");
    xterm(3, 2).send("␛(0_").has(kinds, "_..");
}

#[test]
fn a_checksum_of_a_rectangle_that_is_inside_out_is_ignored() {
    dec(9, 3).ask("␛[1;1;3;1;2;5*y␛[1;1;1;5;2;4*y", "");
    // Page 0 means all pages, and then the rectangle does not count.
    dec(9, 3).ask("a␛[1;0;3;1;2;5*y", "␛P1!~FF9F␛\\");
}

#[test]
fn a_secure_reset_with_too_large_a_number_is_ignored() {
    dec(9, 2).ask("a␛[16384+p␛[99999+p", "").screen("a").ask("␛[16383+p", "␛[16383*q").screen("");
}

#[test]
fn decst8c_takes_any_parameter() {
    for (parameter, in_xterm) in [("", 9), ("0", 9), ("5", 9), ("2", 20)] {
        let input = format!("␛[3g␛[?{parameter}W\t");
        dec(20, 1).send(&input).at(1, 9);
        xterm(20, 1).send(&input).at(1, in_xterm);
    }
}

#[test]
fn a_macro_may_have_spare_semicolons() {
    for body in [";41;;42;42;43;", "41;!2;42;;43", "41!2;42;43;"] {
        dec(9, 1).send(&format!("␛P1;0;1!z{body}␛\\␛[1*z")).screen("ABBC");
    }
    dec(9, 1).send("␛P1;0;1!z41!5x;42␛\\␛[1*z").screen("");
}

#[test]
fn a_call_at_the_very_end_of_a_macro_does_not_count_as_nesting() {
    let chain = |ending: &str| {
        let define = |id: usize| {
            let body = format!("x\x1b[{}*z{ending}", id + 1);
            let digits: String = body.bytes().map(|byte| format!("{byte:02X}")).collect();
            format!("␛P{id};0;1!z{digits}␛\\")
        };
        dec(80, 1).send(&(0..64).map(define).collect::<String>()).send("␛[0*z.")
    };
    chain("").screen(&format!("{}.", "x".repeat(64)));
    chain("\0").screen(&format!("{}.", "x".repeat(16)));
}

#[test]
fn a_soft_font_replaces_the_set_of_its_name_until_it_is_renamed() {
    let sets = [
        ("", "B", 94, "q", 'q'),
        ("␛(0", "0", 94, "q", '─'),
        ("␛)>\x0e", ">", 94, "q", 'ψ'),
        ("", "%5", 94, "\u{f1}", 'ñ'),
        ("␛.A", "A", 96, "\u{f1}", 'ñ'),
        ("␛[?42h␛(K", "K", 94, "[", 'Ä'),
    ];
    for (designation, name, size, code, character) in sets {
        let input = [designation, code, &font(name, size), code, code, &font(" @", size), code];
        dec(4, 1).send(&input.concat()).has(kinds, format!("{character}##{character}"));
    }
    // It does not matter whether the set was designated before the font came, or after.
    let replaced = dec(4, 1).send(&font("B", 94));
    replaced.clone().send("␛(Ba").send(&font(" @", 94)).send("a").has(kinds, "#a..");
    replaced.clone().send("␛[!pa␛[97;1;2;1;2$x").has(kinds, "##..");
    // Erasing the font does not bring the set back, and a font of the other size is another set.
    replaced.send("␛P1;1;2{B␛\\a").has(|term| cell(term, 1, 1, |cell| cell.character()), '␦');
    dec(4, 1).send(&font("B", 96)).send("a").has(kinds, "a...");
}

#[test]
fn an_export_keeps_the_text_that_was_written_before_its_set_was_replaced() {
    let script = dec(5, 1).send("ab").send(&font("B", 94)).send("c");
    rebuilt(script, dec(5, 1)).has(kinds, "ab#..").send("d").has(kinds, "ab##.");
}

#[test]
fn a_soft_font_must_fit_the_cells_of_a_vt520() {
    let width = |term: &mut Terminal| cell(term, 1, 1, |cell| Some(cell.soft_glyph()?.width()));
    // Text and full-cell fonts, for 80 columns and for 132.
    for (kind, widest) in [("0;1", 8), ("0;2", 10), ("2;1", 5), ("2;2", 6)] {
        let load = |width: usize| format!("␛P1;1;0;{width};{kind}{{ @~␛\\␛( @!");
        dec(2, 1).send(&load(0)).has(width, Some(widest));
        dec(2, 1).send(&load(widest)).has(width, Some(widest));
        dec(2, 1).send(&load(widest + 1)).screen("!");
        xterm(2, 1).send(&load(widest + 1)).has(width, Some(widest + 1));
    }
}

#[test]
fn data_processing_keys_make_ascii_the_national_set() {
    let german = dec(9, 1).send("␛[1;7 }");
    german.clone().send("␛[?42h[").screen("Ä");
    let script = german.send("␛[?68h␛[?42h[\x0e[␛n[").screen("[[[");
    rebuilt(script.send("␛(K\x0f"), dec(9, 1)).send("[\x0e[").screen("[[[Ä[");
}

/// The source is the table of xterm's `decode_upss`, from tests of a VT520 and a VT525.
#[test]
fn the_graphics_and_the_technical_set_can_be_the_preferred_one() {
    dec(9, 1).send("␛P0!u0␛\\\u{f1}␛P0!u>␛\\\u{f1}").screen("─ψ").ask("␛[&u", "␛P0!u>␛\\");
}

#[test]
fn a_line_feed_and_ich_leave_the_wrap_pending() {
    dec(3, 3).send("abc\nx").screen("abc||x");
    dec(3, 3).send("abc␛[@x").screen("ab|x");
    dec(3, 3).send("abc\r\nx").screen("abc|x");
}
