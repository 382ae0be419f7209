//! Setting modes, locking them, and the modes that belong to no other subject.

use vt520::{Config, Mode, Terminal};

use crate::script::{dec, dec_config, framed, start, xterm};

/// A mode that the host can change, and that the host and the embedder can read.
#[track_caller]
fn toggles(number: &str) {
    let read = |term: &mut Terminal| term.mode(number.parse().unwrap());
    dec(9, 2)
        .send(&format!("␛[{number}h"))
        .mode(number, 1)
        .has(read, true)
        .send(&format!("␛[{number}l"))
        .mode(number, 2)
        .has(read, false);
}

#[track_caller]
fn stays_reset(number: &str) {
    dec(9, 2).send(&format!("␛[{number}h")).mode(number, 4);
}

rows! {
    acts sm { xterm(9, 2).send("␛[4;99;20h").mode("4", 1).mode("20", 1).mode("?4", 2); }
    acts rm { xterm(9, 2).send("␛[4;20h␛[?4h␛[4;99;20l").mode("4", 2).mode("20", 2).mode("?4", 1); }
    acts decset { xterm(9, 2).send("␛[?1;999;4h").mode("?1", 1).mode("?4", 1).mode("4", 2); }
    acts decrst { xterm(9, 2).send("␛[?7;999;25l").mode("?7", 2).mode("?25", 2); }

    acts crm {
        dec(20, 3).send("␛[3ha\r␛[H\t\n\u{9b}b␛[3l\rc").screen("a␍␛[H␉␊|c[b␛[3l");
        dec(3, 2).send("␛[?7l␛[3habcd").screen("abc|d");
        dec(20, 3).ask("␛[3h␛[5n", "").ask("␛[7+p", "␛[7*q").mode("3", 2);
    }
    acts irm {
        xterm(5, 2).send("abcde\r␛[4hxy").screen("xyabc").send("␛[4lz").screen("xyzbc");
        framed().send("␛[4h␛[2;2H*").screen("abcde|f*ghj|klmno|pqrst|uvwxy");
    }
    acts decom {
        framed().send("␛[5;5H␛[?6h").at(2, 2).send("␛[9;9H").at(4, 4).send("␛[?6l").at(1, 1);
    }
    acts decawm { xterm(3, 3).send("abcd␛[?7lefgh").screen("abc|deh"); }
    acts dectcem {
        let shown = |term: &mut Terminal| term.viewport().cursor().is_some();
        xterm(9, 2).send("␛[?25l").has(shown, false).send("␛[?25h").has(shown, true);
    }
    acts decrlm {
        dec(4, 3).send("␛[?34h\rabcde").screen("dcba|   e").at(2, 3).send("\x08").at(2, 4)
            .send("␛[4hf").screen("dcba|  ef").send("␛[D").at(2, 2).send("␛E").at(3, 4);
    }
    acts declrmm {
        framed().send("␛[?69l").setting("s", "1;5s").send("␛[2;3s").setting("s", "1;5s");
        xterm(6, 1).send("␛#6␛[?69habcdef").screen("abcdef");
    }
    acts decaam {
        let config = dec_config(9, 2).answerback(b"here");
        let reconnect = |term: &mut Terminal| {
            [false, true, true].into_iter().for_each(|up| term.set_connected(up))
        };
        start(config.clone()).embedder(reconnect).sent("").ask("␛[?100h", "").embedder(reconnect)
            .sent("here");
        start(config.mode(Mode::AutoAnswerback, true)).sent("here").ask("␛c", "");
    }

    stored deccansm {
        toggles("?101");
        // Only a new message ends the concealment of one.
        dec(9, 2).send("␛P1v41␛\\␛[?101h␛[?101l").mode("?101", 1).send("␛P1v42␛\\").mode("?101", 2);
    }
    stored decipem { toggles("?58"); }
    stored decxrlm { toggles("?73"); }
    stored decoscnm { toggles("?106"); }
    stored decfwm { toggles("?111"); }

    stored gatm { stays_reset("1"); }
    stored srtm { stays_reset("5"); }
    stored vem { stays_reset("7"); }
    stored hem { stays_reset("10"); }
    stored pum { stays_reset("11"); }
    stored feam { stays_reset("13"); }
    stored fetm { stays_reset("14"); }
    stored matm { stays_reset("15"); }
    stored ttm { stays_reset("16"); }
    stored satm { stays_reset("17"); }
    stored tsm { stays_reset("18"); }
    stored ebm { stays_reset("19"); }
    stored dechccm { stays_reset("?60"); }
}

#[test]
fn a_lock_on_any_mode_survives_every_control_that_could_change_it() {
    let report = dec(80, 24).send("␛[1$u").take().replace("$s", "$p");
    let controls = [
        "␛[!p",
        "␛c",
        "␛[+p",
        "␛[65;1\"p",
        "␛[4;1y",
        "␛[1 ~",
        "␛#8",
        "␛8",
        "␛=",
        "␛>",
        "␛[2 q",
        "␛[1 q",
        "␛[4 p",
        "␛[9 p",
        "␛[132$|",
        "␛[80$|",
        "␛[2$~␛[1$}",
        "␛[$}",
        "␛[?1003h␛[?1006h",
        "␛[?40;3h",
        "␛[?1049h",
        "␛[?1049l",
        &report,
    ];
    for (mode, on) in Mode::all().flat_map(|mode| [(mode, true), (mode, false)]) {
        let mut script = start(Config::new(80, 24).lock_mode(mode, on));
        let own = [format!("␛[{mode}h"), format!("␛[{mode}l"), format!("␛[{mode}r")];
        for control in own.iter().map(String::as_str).chain(controls) {
            script = script.send(control);
            assert_eq!(script.read(|term| term.mode(mode)), on, "{mode} after {control}");
        }
        script = script.embedder(Terminal::reset).has(|term| term.mode(mode), on);
        // Neither a VT52 nor a terminal that shows its controls answers DECRQM.
        if !matches!((mode, on), (Mode::Ansi, false) | (Mode::ShowControls, true)) {
            script.take();
            script.mode(&mode.to_string(), if on { 3 } else { 4 });
        }
    }
}
