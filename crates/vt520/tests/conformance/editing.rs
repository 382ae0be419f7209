//! Inserting, deleting and erasing, renditions, and the sizes of lines.

use vt520::{Color, LineSize, Style, Terminal};

use crate::script::{LETTERS, Script, cell, dec, framed, letters, xterm};

/// Three rows, of which the capitals are protected. The cursor is in the middle.
fn guarded() -> Script {
    let row = "a␛[1\"qB␛[0\"qc␛[1\"qD␛[2\"qe";
    xterm(5, 3).send(&row.repeat(3)).send("␛[2;3H")
}

fn line_sizes(term: &mut Terminal) -> Vec<LineSize> {
    term.viewport().rows().map(|row| row.line_size()).collect()
}

#[track_caller]
fn doubles_the_line(control: &str, size: LineSize) {
    xterm(6, 2)
        .send("abcdef")
        .send(control)
        .has(line_sizes, [size, LineSize::Single])
        .screen("abc")
        .at(1, 3)
        .send("\r1234")
        .screen("123|4");
    xterm(6, 2).send("␛[?69h").send(control).has(line_sizes, [LineSize::Single; 2]);
}

rows! {
    acts ich {
        letters().send("␛[1;2H␛[@␛[2;2H␛[2@␛[3;2H␛[9@").screen("a bcd|f  gh|k|pqrst|uvwxy")
            .at(3, 2);
        framed().send("␛[2;2H␛[@␛[3;1H␛[@␛[4;5H␛[@").screen("abcde|f ghj|klmno|pqrst|uvwxy");
    }
    acts dch {
        letters().send("␛[1;2H␛[P␛[2;2H␛[2P␛[3;2H␛[9P").screen("acde|fij|k|pqrst|uvwxy").at(3, 2);
        framed().send("␛[2;2H␛[P␛[3;1H␛[P␛[4;5H␛[P").screen("abcde|fhi j|klmno|pqrst|uvwxy");
    }
    acts il {
        letters().send("␛[2;3H␛[2L").screen("abcde|||fghij|klmno").at(2, 1);
        framed().send("␛[3;3H␛[L").screen("abcde|fghij|k   o|plmnt|uvwxy").at(3, 2);
        framed().send("␛[1;3H␛[L␛[3;5H␛[L").screen(LETTERS).at(3, 5);
    }
    acts dl {
        letters().send("␛[1;3H␛[2M").screen("klmno|pqrst|uvwxy").at(1, 1).history("");
        framed().send("␛[3;3H␛[M").screen("abcde|fghij|kqrso|p   t|uvwxy").at(3, 2);
        framed().send("␛[5;3H␛[M␛[3;1H␛[M").screen(LETTERS);
    }
    acts decic {
        letters().send("␛[3;2H␛[2'}").screen("a  bc|f  gh|k  lm|p  qr|u  vw").at(3, 2);
        framed().send("␛['}").screen(LETTERS).send("␛[3;3H␛['}")
            .screen("abcde|fg hj|kl mo|pq rt|uvwxy");
    }
    acts decdc {
        letters().send("␛[3;2H␛[2'~").screen("ade|fij|kno|pst|uxy").at(3, 2);
        framed().send("␛['~").screen(LETTERS).send("␛[3;3H␛['~")
            .screen("abcde|fgi j|kln o|pqs t|uvwxy");
    }
    acts ech {
        framed().send("␛[1;2H␛[X␛[2;2H␛[2X␛[3;2H␛[9X").screen("a cde|f  ij|k|pqrst|uvwxy").at(3, 2);
        guarded().send("␛[2X").screen("aBcDe|aB  e|aBcDe");
    }
    acts ed {
        framed().send("␛[3;3H␛[J").screen("abcde|fghij|kl").at(3, 3);
        framed().send("␛[3;3H␛[1J").screen("||   no|pqrst|uvwxy");
        guarded().send("␛[2J").screen("").at(2, 3).history("");
        xterm(6, 2).send("␛#6a\n␛#6␛[1;2H␛[J")
            .has(line_sizes, [LineSize::DoubleWidth, LineSize::Single]);
    }
    acts el {
        framed().send("␛[1;3H␛[K␛[2;3H␛[1K␛[3;3H␛[2K␛[4;3H␛[3K").screen("ab|   ij||pqrst|uvwxy");
        xterm(6, 1).send("␛#6␛[2K").has(line_sizes, [LineSize::DoubleWidth]);
        xterm(3, 1).send("␛[7mabc␛[2G␛[K").styled(Style::is_reverse, "a");
    }
    acts decsed {
        guarded().send("␛[?J").screen("aBcDe|aB D| B D").at(2, 3);
        guarded().send("␛[?1J").screen(" B D| B De|aBcDe");
        guarded().send("␛[?2J").screen(" B D| B D| B D");
    }
    acts decsel {
        guarded().send("␛[?K").screen("aBcDe|aB D|aBcDe");
        guarded().send("␛[?1K").screen("aBcDe| B De|aBcDe");
        guarded().send("␛[?2K").screen("aBcDe| B D|aBcDe");
        xterm(3, 1).send("␛[7mab␛[m␛[?2K").styled(Style::is_reverse, "__");
    }
    acts decsca {
        xterm(9, 1).send("a␛[1\"qb␛[mc␛[3\"qd␛[2\"qe␛[1\"q␛[\"qf")
            .styled(Style::is_protected, " bcd");
    }
    partly sgr {
        let underlined = |style: Style| style.underline().is_some();
        dec(9, 1).send("␛[1ma␛[4mb␛[5mc␛[7md␛[8me␛[22;24mf␛[25;27mg␛[28mh␛[1;4;;7mi")
            .styled(Style::is_bold, "abcde").styled(underlined, " bcde")
            .styled(Style::is_blinking, "  cdef").styled(Style::is_reverse, "   def  i")
            .styled(Style::is_invisible, "    efg");
        let colors = |col| move |term: &mut Terminal| {
            cell(term, 1, col, |cell| (cell.style().foreground(), cell.style().background()))
        };
        dec(9, 1).send("␛[31;47ma␛[39mb␛[49;30mc")
            .has(colors(1), (Color::Indexed(1), Color::Indexed(7)))
            .has(colors(2), (Color::Default, Color::Indexed(7)))
            .has(colors(3), (Color::Indexed(0), Color::Default));
    }
    acts decdhlt { doubles_the_line("␛#3", LineSize::DoubleHeightTop); }
    acts decdhlb { doubles_the_line("␛#4", LineSize::DoubleHeightBottom); }
    acts decdwl {
        doubles_the_line("␛#6", LineSize::DoubleWidth);
        xterm(6, 2).send("\n␛#6␛[1;6H␛[B").at(2, 3)
            .send("\n").has(line_sizes, [LineSize::DoubleWidth, LineSize::Single]);
    }
    acts decswl {
        xterm(6, 1).send("abcdef␛#6␛#5␛[6Gx").screen("abc  x").has(line_sizes, [LineSize::Single]);
    }
}

/// xterm 379 shows the same if it gets the characters one by one.
#[test]
fn text_that_crosses_the_left_margin_is_inserted_only_from_there() {
    xterm(9, 1).send("abcde␛[?69h␛[3s␛[4hWXYZ").screen("WXYZcde");
}

/// REP is a control too. xterm 410 forgets `lastchar` after each.
#[test]
fn a_rep_right_after_another_repeats_nothing() {
    xterm(9, 1).send("a␛[2b␛[2b").screen("aaa");
}
