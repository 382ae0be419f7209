//! VT52 mode. `ESC Y` takes the row and the column as characters, with a space for the first.

use vt520::{Key, Keypad};

use crate::script::{LETTERS, Script, dec, letters};

/// The letters in VT52 mode, with the cursor in the middle.
fn vt52() -> Script {
    letters().send("␛[3;3H␛[?2l")
}

fn with_printer() -> Script {
    dec(5, 2).send("one\r\ntwo␛[?2l")
}

const FIVE: Key = Key::Keypad(Keypad::Digit(5));

rows! {
    acts decanm {
        vt52().send("␛[A").screen("abcde|fghij|klAno|pqrst|uvwxy").press(Key::Up, "␛A");
        dec(9, 2).send("␛ G␛[?2l\u{e1}").screen("a").ask("␛Z", "␛/Z");
    }
    acts vt52_cuu { vt52().send("␛A").at(2, 3).send("␛A␛A").at(1, 3).screen(LETTERS); }
    acts vt52_cud { vt52().send("␛B").at(4, 3).send("␛B␛B").at(5, 3).screen(LETTERS); }
    acts vt52_cuf { vt52().send("␛C").at(3, 4).send("␛C␛C").at(3, 5); }
    acts vt52_cub { vt52().send("␛D").at(3, 2).send("␛D␛D").at(3, 1); }
    acts vt52_gron { dec(9, 1).send("␛[?2l␛FAfghkt~").screen("A°±→↓₀¶"); }
    acts vt52_groff { dec(9, 1).send("␛[?2l␛Ff␛Gf").screen("°f"); }
    acts vt52_home { vt52().send("␛H").at(1, 1); }
    acts vt52_ri { vt52().send("␛I␛I").at(1, 3).send("␛I").screen("|abcde|fghij|klmno|pqrst"); }
    acts vt52_ed { vt52().send("␛J").screen("abcde|fghij|kl"); }
    acts vt52_el { vt52().send("␛K").screen("abcde|fghij|kl|pqrst|uvwxy"); }
    acts vt52_cup { vt52().send("␛Y!#").at(2, 4).send("␛Y~ ").at(2, 1).send("␛Y ~").at(1, 5); }
    acts vt52_id { vt52().ask("␛Z", "␛/Z"); }
    acts vt52_kpam { vt52().send("␛=").press(FIVE, "␛?u"); }
    acts vt52_kpnm { vt52().send("␛=␛>").press(FIVE, "5"); }
    acts vt52_ansi {
        vt52().send("␛<").ask("␛[6n", "␛[3;3R").has(|term| term.level(), 1).screen(LETTERS);
        // A VT100 has no way to end side margins or to show the cursor again.
        dec(9, 2).send("␛[?69h␛[2;3s␛[?25l␛[?2l␛<abcd").screen("abcd")
            .has(|term| term.viewport().cursor().is_some(), true);
    }
    acts vt52_apon { with_printer().send("␛^\n").printed("two\r\n"); }
    acts vt52_apoff { with_printer().send("␛^\n␛_\n").printed("two\r\n"); }
    acts vt52_pcon { with_printer().send("␛W␛Hx").printed("␛Hx").screen("one|two"); }
    acts vt52_pcoff { with_printer().send("␛Wx␛Xy").printed("x").screen("one|twoy"); }
    acts vt52_pscr { with_printer().send("␛]").printed("one\r\ntwo\r\n"); }
    acts vt52_pline { with_printer().send("␛V").printed("two\r\n"); }
}
