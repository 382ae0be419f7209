//! The resets, and changes of level.

use vt520::{Cell, Config, Key, LineSize, Mode, Modifiers, Permission, Setting, Style, Terminal};

use crate::script::{Script, dec, dec_config, framed, start, xterm};

fn used() -> Script {
    used_from(dec(20, 4))
}

/// Gives a terminal text, history, keys, a macro and a font, and changes much else.
fn used_from(new: Script) -> Script {
    new.send("␛P0;0|17/21␛\\␛P1!zm␛\\␛P1;1;1{ @~␛\\␛[Utwo␛[V1\r\n2\r\n3\r\n4\r\n5")
        .send("␛[3g␛[4 q␛[4;20h␛[?1;5;69h␛[?25l␛[2;3r␛[2;9s␛[?6h␛[1m␛[1\"q␛P1!uA␛\\␛(0␛[2;2H␛7")
}

/// Asks for each part of the state that a host can read, and uses the parts that it cannot: the
/// stacks, the saved modes and cursors, the macros, the font, the other pages and the hidden
/// screen.
#[rustfmt::skip]
const PROBES: &[&str] = &[
    "␛[1$u", "␛[1$w", "␛[2$w", "␛[&u", "␛[2;2$u", "␛[\"v", "␛[=c", "\x05", "␛[?62n", "␛[?25n", "␛[+x",
    "␛[?u", "␛[?4m", "␛]4;1;?\x07", "␛]11;?\x07", "␛['|", "␛[3b", "␛[#}a", "␛[23t", "␛[?1;7r", "␛8b", "␛[1*z",
    "␛( @!␛(B", "\tc␛[K", "␛[U", "␛[V␛[?47h", "␛8d␛[<u␛[?u", "␛[?47l␛[<u␛[?u", "␛[2$~",
];

/// What the embedder reads, apart from the numbers of lines, which a reset does not take back.
fn seen(term: &mut Terminal) -> String {
    let viewport = term.viewport();
    let rows = term.history().chain(viewport.rows()).chain(viewport.status_line());
    let look =
        |cell: Cell<'_>| format!("{cell} {:?} {:?} {:?}", cell.style(), cell.colors(), cell.link());
    let rows: Vec<_> =
        rows.map(|row| (row.line_size(), row.cells().map(look).collect::<Vec<_>>())).collect();
    let modes: Vec<_> = Mode::all().filter(|&mode| term.mode(mode)).collect();
    let settings: Vec<_> = Setting::all().map(|setting| term.setting(setting)).collect();
    let marks = term.marks(term.lines()).count();
    format!(
        "{rows:?} {modes:?} {settings:?} {marks} {:?} {:?} {:?}",
        viewport.cursor(),
        term.title(),
        term.banner()
    )
}

/// Checks that after `control` a used terminal behaves as a new one does, in both profiles. Gives
/// the one of the `dec` profile.
#[track_caller]
fn resets_everything(control: &str) -> Script {
    let trusting = || start(Permission::all().fold(Config::new(20, 4), Config::allow));
    let extensions = "␛]2;old\x07␛[22t␛]2;\x07␛[1;31m␛[#{␛[?1h␛[?7l␛[?1;7s␛[>1u␛[>2u␛[>4;2m␛]4;1;#123456\x07\
        ␛]11;#654321\x07␛]133;A\x07␛]8;;file:///\x07␛Vg␛[1'z␛[?1049h␛[>4u␛[2;2H␛7alt";
    let stores = "␛P1v41␛\\␛P2rhello␛\\␛P!{01020304␛\\␛[2$~␛[1$}status␛[$}␛[3;1,|␛#6x";
    for (used, new) in [(used(), dec(20, 4)), (used_from(trusting()).send(extensions), trusting())]
    {
        let (mut reset, mut new) = (used.send(stores).send(control), new);
        reset.take();
        for probe in [""].iter().chain(PROBES) {
            (reset, new) = (reset.send(probe), new.send(probe));
            assert_eq!(reset.take(), new.take(), "the reply to {probe:?}");
            assert_eq!(reset.read(seen), new.read(seen), "after {probe:?}");
        }
    }
    used().send(control).screen("").history("")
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
    partly dectst {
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
    partly dectme {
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

#[test]
fn decscusr_0_and_decstr_return_to_the_embedders_cursor() {
    let bar = Config::new(9, 2).setting(Setting::CursorStyle, &[6]);
    let steady = Config::new(9, 2).mode(Mode::CursorBlink, false);
    for (config, style, blink) in
        [(bar, "6 q", 2), (steady, "2 q", 2), (Config::new(9, 2), "1 q", 1)]
    {
        for (change, reset) in
            [("␛[3 q", "␛[0 q"), ("␛[4 q", "␛[ q"), ("␛[3 q", "␛[!p"), ("␛[?12h", "␛[!p")]
        {
            start(config.clone()).send(change).send(reset).setting(" q", style).mode("?12", blink);
        }
    }
    start(dec_config(9, 2).setting(Setting::CursorStyle, &[4]))
        .send("␛[1 q␛[ q")
        .setting(" q", "4 q");
}
