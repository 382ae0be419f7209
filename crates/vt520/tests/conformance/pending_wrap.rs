//! The last column flag, in the cases of wraptest and with its results for a real VT420.

use crate::script::{Script, dec, xterm};

/// The cursor is on the `c` at the end of the second row, and a wrap is pending.
fn pending() -> Script {
    xterm(3, 4).send("\nabc")
}

#[test]
fn the_wrap_is_deferred_and_reports_show_the_last_column() {
    pending().at(2, 3).ask("␛[6n", "␛[2;3R").send("x").screen("|abc|x");
}

#[test]
fn these_leave_it_pending() {
    for control in ["\t", "\0", "\x07", "␛[m", "␛[h", "␛[6n", "␛7"] {
        pending().send(control).send("x").screen("|abc|x");
    }
}

#[test]
fn these_cancel_it() {
    let cases = [
        ("\r", "|xbc"),
        ("\x08", "|axc"),
        ("\n", "|abc|  x"),
        ("␛M", "  x|abc"),
        ("␛[2;3H", "|abx"),
        ("␛[C", "|abx"),
    ];
    for (control, screen) in cases {
        pending().send(control).send("x").screen(screen);
    }
}

#[test]
fn these_cancel_it_and_empty_the_last_column() {
    for control in ["␛[K", "␛[J", "␛[P", "␛[@", "␛[X"] {
        pending().send(control).screen("|ab").send("x").screen("|abx");
    }
}

#[test]
fn decrc_restores_it_but_not_decawm() {
    pending().send("␛7␛[Hq␛8x").screen("q|abc|x");
    xterm(3, 2).send("␛7␛[?7l␛8abcd").screen("abd");
    xterm(3, 2).send("␛[?7l␛7␛[?7h␛8abcd").screen("abc|d");
}

/// STD 070 lists the line sizes and the reset of DECAWM, and xterm 379 wraps after DECSTR.
#[test]
fn a_line_size_cancels_it_and_so_does_decstr_if_that_ends_autowrap() {
    pending().send("␛#5x").screen("|abx");
    pending().send("␛[!px").screen("|abc|x");
    dec(3, 4).send("\nabc␛[!p␛[?7hx").screen("|abx");
}

/// xterm 410 restores the flag in `cursor.c`, and its `dotext` then wraps from any column.
#[test]
fn decrc_restores_it_even_if_the_margin_has_gone() {
    xterm(8, 2).send("␛[?69h␛[1;3sabc␛7␛[?69l␛8x").screen("abc|x");
}
