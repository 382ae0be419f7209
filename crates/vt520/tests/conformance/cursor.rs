//! Moving the cursor, tab stops and the margins.

use vt520::{CursorShape, Style, Terminal};

use crate::script::{LETTERS, dec, framed, letters, xterm};

/// A control that moves down a line, and scrolls at the bottom margin.
#[track_caller]
fn feeds_a_line(control: &str) {
    letters()
        .send("␛[4;2H")
        .send(control)
        .at(5, 2)
        .screen(LETTERS)
        .send(control)
        .at(5, 2)
        .screen("fghij|klmno|pqrst|uvwxy")
        .history("abcde");
    framed().send("␛[4;3H").send(control).at(4, 3).screen("abcde|flmnj|kqrso|p   t|uvwxy");
    framed().send("␛[4;5H").send(control).at(4, 5).screen(LETTERS);
    framed().send("␛[5;3H").send(control).at(5, 3).screen(LETTERS);
}

#[track_caller]
fn sets_the_position(last: char) {
    let to = |parameters: &str| format!("␛[{parameters}{last}");
    letters()
        .send(&to("2;3"))
        .at(2, 3)
        .send(&to(";4"))
        .at(1, 4)
        .send(&to("4"))
        .at(4, 1)
        .send(&to("0;0"))
        .at(1, 1)
        .send(&to("9;9"))
        .at(5, 5);
    framed()
        .send(&to("5;5"))
        .at(5, 5)
        .send("␛[?6h")
        .send(&to("2;1"))
        .at(3, 2)
        .send(&to("9;9"))
        .at(4, 4);
}

#[track_caller]
fn sets_the_column(last: char) {
    let to = |col: &str| format!("␛[{col}{last}");
    framed()
        .send("␛[3H")
        .send(&to("9"))
        .at(3, 5)
        .send(&to(""))
        .at(3, 1)
        .send("␛[?6h␛[2H")
        .send(&to("2"))
        .at(3, 3)
        .send(&to("9"))
        .at(3, 4);
}

fn look(term: &mut Terminal) -> (CursorShape, bool) {
    let cursor = term.viewport().cursor().unwrap();
    (cursor.shape, cursor.blinks)
}

rows! {
    acts bs {
        xterm(5, 2).send("ab\x08c").screen("ac").send("\r\n\x08").at(2, 1);
        framed().send("␛[3;3H\x08\x08").at(3, 2);
    }
    acts ht {
        xterm(20, 2).send("\t").at(1, 9).send("\t").at(1, 17).send("\t\t").at(1, 20);
        xterm(20, 2).send("abc\r\tx").screen("abc     x");
        xterm(20, 2).send("␛[?69h␛[1;12s\t\t").at(1, 12);
    }
    acts lf { feeds_a_line("\n"); }
    acts vt { feeds_a_line("\x0b"); }
    acts ff { feeds_a_line("\x0c"); }
    acts cr {
        letters().send("␛[2;4H\r").at(2, 1);
        framed().send("␛[3;5H\r").at(3, 2).send("␛[3;1H\r").at(3, 1);
    }
    acts ind {
        feeds_a_line("␛D");
        dec(5, 3).send("␛[20ha\u{84}").at(2, 2);
    }
    acts nel {
        letters().send("␛[2;3H␛E").at(3, 1).send("␛[5;3H␛E").at(5, 1).history("abcde");
        dec(5, 3).send("a\u{85}").at(2, 1);
        framed().send("␛[4;4H␛E").at(4, 2).screen("abcde|flmnj|kqrso|p   t|uvwxy");
    }
    acts ri {
        letters().send("␛[2;2H␛M").at(1, 2).send("␛M").screen("|abcde|fghij|klmno|pqrst");
        dec(5, 3).send("a\u{8d}").screen("|a");
        framed().send("␛[2;2H␛M").at(2, 2).screen("abcde|f   j|kghio|plmnt|uvwxy");
        framed().send("␛[2;1H␛M").at(2, 1).send("␛[1;2H␛M").at(1, 2).screen(LETTERS);
    }
    acts cuu {
        letters().send("␛[5;2H␛[A").at(4, 2).send("␛[2A").at(2, 2).send("␛[9A").at(1, 2);
        framed().send("␛[5;3H␛[9A").at(2, 3).send("␛[1;3H␛[A").at(1, 3);
    }
    acts cud {
        letters().send("␛[0B").at(2, 1).send("␛[2B").at(4, 1).send("␛[9B").at(5, 1).screen(LETTERS);
        framed().send("␛[9B").at(4, 1).send("␛[5H␛[B").at(5, 1);
    }
    acts cuf {
        letters().send("␛[C").at(1, 2).send("␛[2C").at(1, 4).send("␛[9C").at(1, 5);
        framed().send("␛[9C").at(1, 4).send("␛[1;5H␛[C").at(1, 5);
    }
    acts cub {
        letters().send("␛[2;5H␛[D").at(2, 4).send("␛[2D").at(2, 2).send("␛[9D").at(2, 1);
        framed().send("␛[3;5H␛[9D").at(3, 2);
    }
    acts cnl {
        letters().send("␛[1;3H␛[E").at(2, 1).send("␛[9E").at(5, 1).screen(LETTERS);
        framed().send("␛[2;4H␛[9E").at(4, 2);
    }
    acts cpl {
        letters().send("␛[5;3H␛[F").at(4, 1).send("␛[9F").at(1, 1).screen(LETTERS);
        framed().send("␛[4;4H␛[9F").at(2, 2);
    }
    acts cha { sets_the_column('G'); }
    acts hpa { sets_the_column('`'); }
    acts cup { sets_the_position('H'); }
    acts hvp { sets_the_position('f'); }
    acts hpr {
        framed().send("␛[3;2H␛[a").at(3, 3).send("␛[9a").at(3, 5).send("␛[?6h␛[9a").at(2, 4);
    }
    acts vpa {
        framed().send("␛[1;3H␛[9d").at(5, 3).send("␛[d").at(1, 3).send("␛[?6h␛[2d").at(3, 2);
    }
    acts vpr {
        framed().send("␛[2;3H␛[e").at(3, 3).send("␛[9e").at(5, 3).send("␛[?6h␛[9e").at(4, 2);
    }
    acts decbi {
        framed().send("␛[3;3H␛6").at(3, 2).screen(LETTERS)
            .send("␛6").at(3, 2).screen("abcde|f ghj|k lmo|p qrt|uvwxy");
        framed().send("␛[3;1H␛6").at(3, 1).screen(LETTERS);
    }
    acts decfi {
        framed().send("␛[3;3H␛9").at(3, 4).screen(LETTERS)
            .send("␛9").at(3, 4).screen("abcde|fhi j|kmn o|prs t|uvwxy");
        framed().send("␛[3;5H␛9").at(3, 5).screen(LETTERS);
    }
    acts decsc {
        xterm(9, 5).send("␛[2;4r␛[?6h␛[2;3H␛[1m␛[1\"q␛)0\x0e␛7")
            .send("␛[?6l␛[m␛[0\"q␛)B\x0f␛8q").screen("||  ─").mode("?6", 1)
            .styled(|style| style.is_bold() && style.is_protected(), "||  ─");
        xterm(9, 5).send("␛[2 P␛7␛[4 P␛8").ask("␛[?6n", "␛[?1;1;2R");
    }
    acts decrc {
        xterm(9, 5).send("␛[2;2H␛7␛[H␛8").at(2, 2).send("␛[H␛8").at(2, 2);
        // With nothing saved, all that DECSC would save goes back to its default.
        xterm(9, 5).send("␛[2;4r␛[?6h␛[1m␛(0␛8q").screen("q").styled(Style::is_bold, "")
            .mode("?6", 2);
        xterm(9, 5).send("␛[?6h␛[5;5H␛7␛[1;3r␛8").at(3, 5);
    }
    acts scosc {
        letters().send("␛[2;3H␛[s␛[H␛8").at(2, 3);
        letters().send("␛[2;3H␛[s␛[?69h␛[4;4H␛[s").at(1, 1).send("␛[u").at(2, 3);
    }
    acts scorc {
        letters().send("␛[2;3H␛[u").at(1, 1).send("␛[4;2H␛7␛[H␛[u").at(4, 2);
    }
    acts decscusr {
        use CursorShape::{Bar, Block, Underline};
        xterm(5, 2).has(look, (Block, true))
            .send("␛[2 q").has(look, (Block, false)).send("␛[3 q").has(look, (Underline, true))
            .send("␛[4 q").has(look, (Underline, false)).send("␛[5 q").has(look, (Bar, true))
            .send("␛[6 q␛[7 q").has(look, (Bar, false)).send("␛[ q").has(look, (Block, true));
    }
    acts hts {
        dec(20, 2).send("␛[3G␛H␛[5G\u{88}\r\t").at(1, 3).send("\t").at(1, 5).send("\t").at(1, 9);
    }
    acts cht {
        xterm(30, 2).send("␛[I").at(1, 9).send("␛[2I").at(1, 25).send("␛[9I").at(1, 30);
    }
    acts cbt {
        xterm(30, 2).send("␛[30G␛[Z").at(1, 25).send("␛[2Z").at(1, 9).send("␛[9Z").at(1, 1);
    }
    acts tbc {
        xterm(30, 2).send("\t␛[g\r\t").at(1, 17).send("␛[1g␛[2g\r\t").at(1, 17)
            .send("␛[3g\r\t").at(1, 30);
    }
    acts decst8c {
        xterm(30, 2).send("␛[3g␛[4G␛H␛[?5W").ask("␛[2$w", "␛P2$u9/17/25␛\\");
    }
    acts decstbm {
        letters().send("␛[3;3H␛[2;3r").at(1, 1).send("␛[3H\n").screen("abcde|klmno||pqrst|uvwxy")
            .history("");
        letters().send("␛[;2r␛[2H\n").history("abcde").screen("fghij||klmno|pqrst|uvwxy");
        letters().send("␛[2;99r").setting("r", "2;5r")
            .send("␛[3;3H␛[4;4r␛[4;2r").at(3, 3).setting("r", "2;5r")
            .send("␛[r").setting("r", "1;5r");
    }
    acts decslrm {
        framed().send("␛[2;3H1234").screen("abcde|fg12j|k34no|pqrst|uvwxy");
        framed().send("␛[3;99s").setting("s", "3;5s")
            .send("␛[3;3H␛[4;4s␛[4;2s").at(3, 3).setting("s", "3;5s")
            .send("␛[s").at(1, 1).setting("s", "1;5s");
    }
}
