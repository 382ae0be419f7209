//! The resets, and changes of level.

use vt520::{Extent, Key, LineSize, Mode, Modifiers, Style, Terminal};

use crate::script::{Script, dec, dec_config, framed, start, xterm};

/// A terminal with text, history, keys, a macro, a font, and much else changed.
fn used() -> Script {
    dec(20, 4)
        .send("␛P0;0|17/21␛\\␛P1!zm␛\\␛P1;1;1{ @~␛\\␛[Utwo␛[V1\r\n2\r\n3\r\n4\r\n5")
        .send("␛[3g␛[4 q␛[4;20h␛[?1;5;69h␛[?25l␛[2;3r␛[2;9s␛[?6h␛[1m␛[1\"q␛P1!uA␛\\␛(0␛[2;2H␛7")
}

#[track_caller]
fn resets_everything(control: &str) -> Script {
    let state = |term: &mut Terminal| term.export_ansi(Extent::WithHistory);
    let after = used().send(control).screen("").history("").has(state, dec(20, 4).read(state));
    after.clone().send("␛8␛[1*z␛( @!").screen("!").send("␛[U").screen("");
    after
}

rows! {
    acts ris {
        resets_everything("␛c").ask("␛[?25n␛[+x", "␛[?20n␛[804;804+y");
        dec(80, 24).send("␛[?3h␛[72t␛[62\"p␛c").sizes("80x24", "80x24").setting("\"p", "65;1\"p");
        xterm(20, 4).ask("␛[5n␛c", "␛[0n");
    }
    acts decsr {
        resets_everything("␛[+p").sent("");
        resets_everything("␛[16383+p").sent("␛[16383*q");
        dec(9, 2).ask("␛[0+p", "␛[0*q");
    }
    acts decstr {
        used().send("␛[!p").screen("2|3|4|5").history("1").at(3, 3)
            .setting("r", "1;4r").setting("s", "1;20s").setting("m", "0m").setting("\"q", "0\"q")
            .setting(" q", "4 q").ask("␛[2$w", "␛P2$u␛\\").ask("␛[&u", "␛P0!u%5␛\\")
            .press_with(Modifiers::SHIFT, Key::F(6), "!").send("␛8q␛[1*z").screen("qm|3|4|5");
    }
    acts decscl {
        resets_everything("␛[65;1\"p");
        dec(9, 2).ask("␛[62\"p␛[5n", "\u{9b}0n").ask("␛[63;2\"p␛[5n", "\u{9b}0n")
            .ask("␛[61;2\"p␛[5n", "␛[0n").send("␛[64;1\"p").setting("\"p", "64;1\"p")
            .send("kept␛[60\"p␛[66\"p␛[\"p").screen("kept").setting("\"p", "64;1\"p");
        dec(9, 2).send("gone␛[63;3\"p").screen("").setting("\"p", "63;1\"p");
        dec(9, 2).send("␛[61\"p\u{e1}").screen("a");
    }
    acts dectst {
        resets_everything("␛[4;1y");
        resets_everything("␛[4;2;0y");
        dec(9, 2).send("kept␛[4;2y␛[1;1y").screen("kept");
    }
    acts decaln {
        framed().send("␛[?6h␛[1m␛#8").screen(&["EEEEE"; 5].join("|")).at(1, 1)
            .styled(Style::is_bold, "").setting("r", "1;5r").setting("s", "1;5s")
            .mode("?6", 2).mode("?69", 2).setting("m", "0;1m");
        xterm(4, 1).send("␛#6␛#8")
            .has(|term| term.viewport().row(0).unwrap().line_size(), LineSize::Single);
    }
    acts dectme {
        dec(9, 2).send("kept␛[1m␛[1 ~").setting("m", "0m").screen("kept");
        dec(9, 2).send("␛ G␛[2 ~").has(|term| term.level(), 1).ask("␛[5n", "␛[0n");
        dec(9, 2).ask("␛[3 ~␛Z", "␛/Z");
        dec(9, 2).send("␛[1m␛[5 ~").setting("m", "0;1m").setting(" ~", "1 ~");
    }
}

#[test]
fn a_hard_reset_returns_to_the_embedders_modes() {
    let config = dec_config(9, 2).mode(Mode::Autowrap, false).mode(Mode::NewLine, true);
    start(config).send("␛[?7h␛[20l␛c").mode("?7", 2).mode("20", 1);
}
