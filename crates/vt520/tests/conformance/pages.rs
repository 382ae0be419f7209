//! Page memory, its size, and the window that shows part of it.

use vt520::{Config, Event, Permission, Size};

use crate::script::{LETTERS, Script, dec, letters, start, xterm};

/// A screen of three rows on a page of 24, whose rows hold their numbers.
fn numbered() -> Script {
    let rows: Vec<String> = (1..=24).map(|row| row.to_string()).collect();
    dec(9, 3).send("␛[24t").send(&rows.join("\r\n")).send("␛[H")
}

fn wide() -> Script {
    dec(80, 24).send("␛[2$~␛[1$}status␛[$}␛[Utwo␛[Vone␛[?69h␛[2;9r␛[3;70s␛[5;6H")
}

rows! {
    acts np {
        letters().send("␛[3;3H␛[U").screen("").ask("␛[?6n", "␛[?1;1;2R")
            .ask("␛[2U␛[?6n", "␛[?1;1;4R").ask("␛[99U␛[?6n", "␛[?1;1;6R");
        letters().send("␛[1,x␛[3;3H␛[U").at(3, 3).screen(LETTERS);
    }
    acts pp {
        letters().send("␛[4 P␛[3;3H␛[V").ask("␛[?6n", "␛[?1;1;3R").send("␛[9V").screen(LETTERS);
    }
    acts ppa {
        letters().send("␛[2;3H␛[3 Px").screen("|  x").ask("␛[99 P␛[?6n", "␛[?2;4;6R")
            .send("␛[ P").screen(LETTERS).send("␛[3 P").screen("|  x");
    }
    acts ppr { letters().ask("␛[2;3H␛[ Q␛[2 Q␛[?6n", "␛[?2;3;4R").ask("␛[9 Q␛[?6n", "␛[?2;3;6R"); }
    acts ppb {
        letters().ask("␛[2;3H␛[6 P␛[ R␛[2 R␛[?6n", "␛[?2;3;3R").ask("␛[9 R␛[?6n", "␛[?2;3;1R");
    }
    partly decspma {
        letters().send("␛[5 Px␛[3,x").ask("␛[?6n", "␛[?1;2;3R").setting(",x", "3;0;0;0,x")
            .send("␛[8,x␛[5 P").screen("").ask("␛[9 P␛[?6n", "␛[?1;2;8R");
        xterm(9, 2).ask("␛[8,x␛[72t␛[9 P␛[?6n", "␛[?1;1;8R").ask("␛[144t␛[?6n", "␛[?1;1;4R");
    }
    acts su {
        numbered().send("␛[S").screen("2|3|4").send("␛[99S").screen("22|23|24").at(1, 1);
        letters().send("␛[2S").screen("klmno|pqrst|uvwxy").history("abcde|fghij");
    }
    acts sd {
        numbered().send("␛[9S␛[2T").screen("8|9|10").send("␛[99T").screen("1|2|3");
        letters().send("␛[2T").screen("||abcde|fghij|klmno");
    }
    acts decrqde {
        xterm(80, 24).ask("␛[\"v", "␛[24;80;1;1;1\"w");
        numbered().ask("␛[2 P␛[4S␛[\"v", "␛[3;9;1;5;2\"w");
    }
    acts decvccm {
        numbered().send("␛[10H").screen("8|9|10").send("␛[?61l␛[20H").screen("8|9|10")
            .has(|term| term.viewport().cursor(), None).send("␛[?61h").screen("18|19|20");
    }
    acts decpccm {
        letters().send("␛[?64l␛[Uhidden").screen(LETTERS).has(|term| term.viewport().cursor(), None)
            .send("␛[?64h").screen("hidde|n");
    }
    acts decscpp {
        wide().send("␛[132$|").sizes("132x24", "132x24").screen("one").at(5, 6).mode("?3", 1)
            .setting("r", "2;9r").setting("s", "3;70s").status_line(Some("status"));
        dec(80, 24).send("␛[132$|").events(&[Event::Resized(Size::new(132, 24))])
            .send("a␛[100Gb␛[$|").at(1, 80).send("␛[81$|").sizes("132x24", "132x24").screen("a");
        dec(132, 24).send("␛[?69h␛[5;100s␛[80$|").setting("s", "5;80s");
        xterm(100, 24).send("␛[132$|␛[100$|").sizes("100x24", "100x24");
    }
    acts deccolm {
        wide().send("␛[?3h").sizes("132x24", "132x24").screen("").at(1, 1).mode("?69", 2)
            .setting("r", "1;24r").setting("s", "1;132s").send("␛[U").screen("")
            .send("␛[1$}x").status_line(Some("x"));
        dec(80, 24).send("text␛[?3l").screen("").sizes("80x24", "80x24");
    }
    acts decncsm {
        wide().send("␛[?95h␛[?3h").sizes("132x24", "132x24").screen("one").at(1, 1)
            .setting("r", "1;24r");
    }
    acts decslpp {
        dec(80, 24).send("␛[2;9r␛[30t").sizes("80x24", "80x36").setting("r", "2;9r")
            .send("␛[99t").sizes("80x24", "80x72").send("top␛[2;40r␛[50;3H␛[t")
            .sizes("80x24", "80x24").setting("r", "1;24r").at(24, 3).screen("top");
        xterm(80, 24).send("␛[30t").sizes("80x24", "80x30");
        start(Config::new(80, 24).allow(Permission::WindowOps))
            .send("␛[30t").sizes("80x30", "80x30");
    }
    acts decsnls {
        dec(80, 24).send("␛[42*|").sizes("80x42", "80x24")
            .events(&[Event::Resized(Size::new(80, 42))]);
        xterm(80, 24).send("␛[42*|").sizes("80x24", "80x24");
        start(Config::new(80, 24).allow(Permission::WindowOps))
            .send("␛[42*|").sizes("80x42", "80x42");
    }
    acts decarsm {
        dec(80, 24).send("␛[?98h␛[36t").sizes("80x36", "80x36")
            .send("␛[72t").sizes("80x53", "80x72");
    }
}

/// Kermit 95's `ctlseqs.xml` and issue 19625 of microsoft/terminal record this for the hardware.
#[test]
fn each_page_has_its_own_margins() {
    let margins = |script: Script, page: u8, rows: &str, cols: &str| {
        script.send(&format!("␛[{page} P")).setting("r", rows).setting("s", cols)
    };
    let both = |script: Script| margins(margins(script, 1, "1;4r", "1;9s"), 2, "2;3r", "4;5s");
    let mut script = both(dec(9, 5).send("␛[?69h␛[1;4r␛[2 P␛[2;3r␛[4;5s␛[3 P"));
    margins(script.clone(), 3, "1;5r", "1;9s");
    // Under DECOM the cursor goes inside the margins of the page that it comes to.
    script.clone().send("␛[1 P␛[?6h␛[2 P").at(2, 4).send("␛7␛[U").at(1, 1).send("␛8").at(2, 4);

    let report = script.clone().send("␛[1$u").take().replace("$s", "$p");
    margins(
        both(dec(9, 5).send("␛[3 P␛[2;4r").send(&report).setting("r", "2;3r")),
        3,
        "1;5r",
        "1;9s",
    );
    let export = script.read(|term| term.export_ansi(vt520::Extent::Screen));
    both(dec(9, 5).embedder(|term| term.feed(&export)));

    // What resets margins does so on every page.
    let script = script.send("␛[1 P");
    margins(script.clone().send("␛[?69l"), 2, "2;3r", "1;9s");
    margins(script.clone().send("␛[!p"), 2, "1;5r", "1;9s");
    margins(script.clone().send("␛[?3h"), 2, "1;5r", "1;132s");
    margins(script.clone().embedder(|term| term.resize(4, 2).unwrap()), 2, "1;2r", "1;4s");
    margins(script.send("␛[1,x␛[6,x"), 2, "1;5r", "1;9s");
}
