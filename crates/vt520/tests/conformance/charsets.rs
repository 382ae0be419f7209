//! Character sets. The tables are those of DEC's manuals and of ISO 8859, in Unicode as xterm has
//! them.

use vt520::Key;

use crate::script::{dec, dec_config, start, xterm};

rows! {
    acts so { xterm(9, 1).send("␛)0q\x0eqq").screen("q──"); }
    acts si { xterm(9, 1).send("␛)0\x0eq\x0fqq").screen("─qq"); }
    acts ss2 { dec(9, 1).send("␛*0␛Nqq\u{8e}qq").screen("─q─q"); }
    acts ss3 { dec(9, 1).send("␛+0␛Oqq\u{8f}qq").screen("─q─q"); }
    acts ls2 { dec(9, 1).send("␛*0q␛nqq\x0fq").screen("q──q"); }
    acts ls3 { dec(9, 1).send("␛+0q␛oqq\x0fq").screen("q──q"); }
    acts ls1r { dec(9, 1).send("␛)0\u{f1}␛~\u{f1}q").screen("ñ─q"); }
    acts ls2r { dec(9, 1).send("␛*0␛|\u{f1}␛}\u{f1}q").screen("ñ─q"); }
    acts ls3r { dec(9, 1).send("␛+0\u{f1}␛|\u{f1}q").screen("ñ─q"); }
    acts scs_g0 {
        xterm(9, 1).send("␛(0q␛(~q␛(Bq␛(A#").screen("──q£");
        xterm(9, 1).send("␛(0éq").screen("é─");
    }
    acts scs_g1 { dec(9, 1).send("\x0eq␛)0q␛)>a").screen("q─α"); }
    acts scs_g2 { dec(9, 1).send("\u{d7}␛*>\u{e1}␛*<\u{d7}").screen("ŒαŒ"); }
    acts scs_g3 { dec(9, 1).send("␛OW␛+>␛Oa").screen("Œα"); }
    acts scs96_g1 { dec(9, 1).send("␛-A\x0eW \x7f").screen("×\u{a0}ÿ"); }
    acts scs96_g2 { dec(9, 1).send("␛.B\u{a1}\u{ff}␛.0\u{a1}").screen("Ą˙Ą"); }
    acts scs96_g3 { dec(9, 1).send("␛/L␛O0").screen("А"); }
    acts decaupss {
        dec(9, 1).send("\u{d7}␛P1!uA␛\\\u{d7}␛P0!u\"?␛\\\u{d7}").screen("Œ×Χ");
        dec(9, 1).send("␛P0!uK␛\\␛P0!uB␛\\␛P1!u0␛\\␛P1!u%5␛\\␛P2!uA␛\\").ask("␛[&u", "␛P0!u%5␛\\");
        dec(9, 1).press(Key::Char('œ'), "\u{f7}").send("␛P1!uA␛\\").press(Key::Char('÷'), "\u{f7}");
    }
    acts decrqupss {
        dec(9, 1).ask("␛[&u", "␛P0!u%5␛\\").send("␛P1!uM␛\\").ask("␛[&u", "␛P1!uM␛\\");
        start(dec_config(9, 1).prefer_latin1(true)).ask("␛P1!uM␛\\␛[!p␛[&u", "␛P1!uA␛\\");
    }
    acts ansi1 { dec(9, 1).send("␛(0␛n␛ Lq\u{d7}\x0eW").screen("q××"); }
    acts ansi2 { dec(9, 1).send("␛(0␛n␛ Mq\u{d7}\x0eW").screen("q××"); }
    acts ansi3 { dec(9, 1).send("␛(0␛n␛ Nq\u{d7}").screen("qŒ"); }
    acts ddd1 {
        dec(9, 1).send("␛)1").mode("?34", 2)
            .send("␛[1;19 }␛[?36l␛)1").mode("?34", 1).mode("?35", 1).mode("?36", 1);
    }
    acts ddd2 { dec(9, 1).send("␛[1;19 }␛)0␛)1␛)B\x0eq").mode("?34", 2).screen("q"); }
    acts ddd3 { dec(9, 1).send("␛[1;19 }␛(0␛(1q").screen("q"); }
    acts decnrcm {
        dec(9, 1).send("␛(K[␛[?42h␛(K[␛[?42l[").screen("[Ä[");
        dec(9, 1).send("␛[1;7 }␛[?42h[").screen("Ä").press(Key::Char('ö'), "|")
            .send("␛[?42l").press(Key::Char('ö'), "\u{f6}");
    }
}

#[test]
fn the_national_sets() {
    let sets: [(&[&str], &str); 17] = [
        (&["A"], "£&@[\\]^_`a{|}~"),
        (&["4"], "£&¾ĳ½|^_`a¨ƒ¼´"),
        (&["5", "C"], "#&@ÄÖÅÜ_éaäöåü"),
        (&["R", "f"], "£&à°ç§^_`aéùè¨"),
        (&["9", "Q"], "#&àâçêî_ôaéùèû"),
        (&["K"], "#&§ÄÖÜ^_`aäöüß"),
        (&["\">"], "#&@[\\]^_`Α{|}~"),
        (&["%="], "#&@[\\]^_\u{5d0}\u{5d1}{|}~"),
        (&["Y"], "£&§°çé^_ùaàòèì"),
        (&["`", "E", "6"], "#&ÄÆØÅÜ_äaæøåü"),
        (&["%6"], "#&@ÃÇÕ^_`aãçõ~"),
        (&["&5"], "#&@[\\]^_ЮАШЭЩЧ"),
        (&["%3"], "#&ŽŠĐĆČ_žašđćč"),
        (&["Z"], "£&§¡Ñ¿^_`a°ñç~"),
        (&["7", "H"], "#&ÉÄÖÅÜ_éaäöåü"),
        (&["="], "ù&àéçêîèôaäöüû"),
        (&["%2"], "#ğİŞÖÇÜ_Ğaşöçü"),
    ];
    for (names, shown) in sets {
        for name in names {
            dec(20, 1).send(&format!("␛[?42h␛({name}#&@[\\]^_`a{{|}}~")).screen(shown);
        }
    }
}

#[test]
fn the_graphic_and_supplemental_sets() {
    let sets = [
        (")0", "`abcdefghijklmnopqrstuvwxyz{|}~", "◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"),
        (")>", "!<=>?@ABDFVabp{|}~", "⎷≤≠≥∫∴∝∞ΔΦ√αβπ←↑→↓"),
        (")%5", "!$(W]_w}", "¡␦¤ŒŸßœÿ"),
        (")\"?", "@AQYZ`aqz|", "ϊΑΠΩάϋαπςώ"),
        (")\"4", "(*:`z{", "¨×÷\u{5d0}\u{5ea}␦"),
        (")%0", ".>P^p~", "İıĞŞğş"),
        (")&4", "@A_`a~", "юаъЮАЧ"),
        ("-A", "!$PW^pw\x7f", "¡¤Ð×Þð÷ÿ"),
        ("-B", "!#)9@Px\x7f", "ĄŁŠšŔĐř˙"),
        ("-F", "6AYay~", "ΆΑΩαωώ"),
        ("-H", "*:_`z", "×÷‗\u{5d0}\u{5ea}"),
        ("-L", "!0Oop\x7f", "ЁАЯя№џ"),
        ("-M", "P]^p}~", "ĞİŞğış"),
    ];
    for (designation, codes, shown) in sets {
        let high: String = codes.bytes().map(|code| char::from(code | 0x80)).collect();
        dec(40, 1).send(&format!("␛{designation}\x0e{codes}")).screen(shown);
        xterm(40, 1).send(&format!("␛{designation}\x0e{codes}")).screen(shown);
        dec(40, 1).send(&format!("␛{designation}␛~{high}")).screen(shown);
    }
}

/// As in xterm 379 and 410.
#[test]
fn in_utf8_the_xterm_profile_starts_with_ascii_in_all_four_sets() {
    for reset in ["", "␛*0␛+0␛c", "␛*0␛+0␛[!p", "␛*0␛+0␛8"] {
        xterm(9, 1).send(reset).send("␛Nq␛Oq␛nq␛oq").screen("qqqq");
    }
    dec(9, 1).send("␛Nq").screen("ñ");
}

#[test]
fn a_character_beyond_ascii_uses_up_a_single_shift() {
    xterm(9, 1).send("␛*0␛Nяq").screen("яq");
}

#[test]
fn ascii_after_a_combining_mark_is_still_read_in_the_invoked_set() {
    xterm(9, 1).send("␛(0я\u{301}qя").screen("я\u{301}─я");
}

#[test]
fn the_blank_of_the_special_graphics_is_an_empty_cell_and_so_is_not_protected() {
    dec(3, 1).send("␛[1\"q␛(0q_q").styled(|style| style.is_protected(), "─ ─");
}
