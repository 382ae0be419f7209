//! The printer port (STD 070, chapter 7).

use crate::script::{Script, dec};

fn text() -> Script {
    dec(5, 3).send("one\r\ntwo\r\nthree␛[2H")
}

/// Whether what the printer says reaches the host after `control`.
#[track_caller]
fn relays(script: Script, control: &str, expected: &str) -> Script {
    script.send(control).embedder(|term| term.printer_input(b"ok")).sent(expected)
}

rows! {
    acts mc {
        text().send("␛[i").printed("one\r\ntwo\r\nthree\r\n").at(2, 1);
        text().ask("␛[2i", "one\r\ntwo\r\nthree\r\n").printed("");
        dec(9, 1).send("a␛[5i␛[1mb␛c␛[4m␛[4ic\u{9b}5id\u{9b}4i").printed("␛[1mb␛c␛[4md")
            .screen("ac");
        relays(relays(relays(text(), "", ""), "␛[7i", "ok"), "␛[6i", "");
    }
    partly decmc {
        text().send("␛[?1i").printed("two\r\n");
        dec(3, 5).send("␛[?5ia\r\nb\r\x0ccdef␛[?4i\n").printed("a\r\nb\r\x0ccde\r\n");
        dec(3, 5).send("␛[?5i␛[5i␛[4ia\n").printed("");
        text().send("␛[2$~␛[1$}state␛[$}␛[1;2r␛[?10i").printed("one\r\ntwo\r\nthree\r\nstate\r\n");
        dec(5, 1).send("␛[3,xone␛[2Uthree␛[?11i").printed("one\r\n\r\nthree\r\n");
        relays(relays(text(), "␛[?9i", "ok"), "␛[?8i", "");
    }
    acts decpff {
        dec(5, 1).send("␛[2,xa␛[?18h␛[i").printed("a\r\n\x0c").send("␛[?1i").printed("a\r\n")
            .send("␛[?11i").printed("a\r\n\x0c\r\n\x0c");
    }
    acts decpex {
        text().send("␛[2;3r␛[i").printed("two\r\nthree\r\n")
            .send("␛[?19h␛[i").printed("one\r\ntwo\r\nthree\r\n");
    }
    acts decnulm {
        text().send("␛[5ia\0␛[4i").printed("a").send("␛[?102l␛[5ia\0␛[4i").printed("a\0");
    }
}
