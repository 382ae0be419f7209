//! Each level performs the functions and modes up to its own, and ignores those above.

use vt520::{Color, Extent, Key, KeyEvent, Mode, Modifiers, Setting, Terminal};

use crate::manual;
use crate::script::{Script, dec, events, xterm};

/// A use of each function that a VT100 lacked, between what it needs before and after to show.
const USES: &[(&str, &str, &str, &str)] = &[
    ("CNL", "", "␛[E", ""),
    ("CPL", "", "␛[F", ""),
    ("CHA", "", "␛[G", ""),
    ("HPA", "", "␛[`", ""),
    ("HPR", "", "␛[a", ""),
    ("VPA", "", "␛[d", ""),
    ("VPR", "", "␛[e", ""),
    ("CHT", "", "␛[I", ""),
    ("CBT", "", "␛[Z", ""),
    ("SCOSC", "", "␛[s", "␛8"),
    ("SCORC", "", "␛[u", ""),
    ("DECSWT", "", "␛]21;x␛\\", ""),
    ("DECSIN", "", "␛]2L;x␛\\", ""),
    ("DECSR", "", "␛[1+p", ""),
    ("DECBI", "", "␛6", ""),
    ("DECFI", "", "␛9", ""),
    ("DECST8C", "␛[3g", "␛[?5W", "\t"),
    ("DECSLRM", "␛[?69h", "␛[2;5s", ""),
    ("ICH", "", "␛[@", ""),
    ("ECH", "", "␛[X", ""),
    ("DECIC", "", "␛['}", ""),
    ("DECDC", "", "␛['~", ""),
    ("DECSED", "", "␛[?J", ""),
    ("DECSEL", "", "␛[?K", ""),
    ("DECCRA", "", "␛[;;;;;2$v", ""),
    ("DECFRA", "", "␛[42$x", ""),
    ("DECERA", "", "␛[$z", ""),
    ("DECSERA", "", "␛[${", ""),
    ("DECCARA", "", "␛[;;;;1$r", ""),
    ("DECRARA", "", "␛[;;;;1$t", ""),
    ("DECCTR", "", "␛[2;2$u", ""),
    ("DECRSTS-CTR", "", "␛P2$p1;2;9;9;9␛\\", ""),
    ("SCS-G2", "", "␛*0", "␛Nq"),
    ("SCS-G3", "", "␛+0", "␛Oq"),
    ("SCS96-G1", "", "␛-B", "\x0e!"),
    ("SCS96-G2", "", "␛.B", "␛N!"),
    ("SCS96-G3", "", "␛/B", "␛O!"),
    ("LS2", "", "␛n", "q"),
    ("LS3", "", "␛o", "q"),
    ("LS1R", "", "␛~", "\u{f1}"),
    ("LS2R", "␛~", "␛}", "\u{f1}"),
    ("LS3R", "␛~", "␛|", "\u{f1}"),
    ("DECAUPSS", "", "␛P1!uB␛\\", "␛N!"),
    ("DECRQUPSS", "", "␛[&u", ""),
    ("ANSI1", "␛(0", "␛ L", "q"),
    ("ANSI2", "␛(0", "␛ M", "q"),
    ("ANSI3", "␛(0", "␛ N", "q"),
    ("DECDLD", "", "␛P1;1;1{ @~␛\\", "␛( @!"),
    ("NP", "", "␛[U", ""),
    ("PP", "␛[U", "␛[V", ""),
    ("PPA", "", "␛[2 P", ""),
    ("PPR", "", "␛[ Q", ""),
    ("PPB", "␛[U", "␛[ R", ""),
    ("DECRQDE", "", "␛[\"v", ""),
    ("DA3", "", "␛[=c", ""),
    ("DSR-XCPR", "", "␛[?6n", ""),
    ("DSR-UDK", "", "␛[?25n", ""),
    ("DSR-KBD", "", "␛[?26n", ""),
    ("DSR-MSR", "", "␛[?62n", ""),
    ("DSR-DECCKSR", "", "␛[?63n", ""),
    ("DSR-DIR", "", "␛[?75n", ""),
    ("DSR-MSS", "", "␛[?85n", ""),
    ("DECRQM-ANSI", "", "␛[4$p", ""),
    ("DECRQM-DEC", "", "␛[?7$p", ""),
    ("DECRQSS", "", "␛P$qm␛\\", ""),
    ("DECRQPSR", "", "␛[1$w", ""),
    ("DECRSPS", "", "␛P2$t5␛\\", "\t"),
    ("DECRQTSR", "", "␛[1$u", ""),
    ("DECRSTS", "", "␛P1$p1/5/0/0%5/5/0m//1;1;1;@;@;@;0;2;@;BB%5%5␛\\", ""),
    ("DECRQCRA", "", "␛[1;1*y", ""),
    ("DECSTR", "␛[1m", "␛[!p", "x"),
    ("DECELF", "", "␛[1;2+q", ""),
    ("DECLFKC", "", "␛[1;2*}", ""),
    ("DECSMKR", "", "␛[1;2+r", ""),
    ("DECKBD", "", "␛[1;7 }", ""),
    ("DECUDK", "", "␛P1;1|17/21␛\\", ""),
    ("DECPFK", "", "␛P\"x117/2/100/21␛\\", ""),
    ("DECPAK", "", "␛P\"y31/2121␛\\", ""),
    ("DECCKD", "", "␛P\"z32/31␛\\", ""),
    ("DECPKA", "", "␛[1+z", "␛[?25n"),
    ("DECRQKD", "", "␛[31,w", ""),
    ("DECRQKT", "", "␛[31,u", ""),
    ("DECRQPKFM", "", "␛[+x", ""),
    ("DECDMAC", "", "␛P1!zx␛\\", "␛[1*z"),
    ("DECINVM", "␛P1!zx␛\\", "␛[1*z", ""),
    ("S7C1T", "␛ G", "␛ F", "␛[5n"),
    ("S8C1T", "", "␛ G", "␛[5n"),
    ("DECLANS", "", "␛P1v21␛\\", "\x05"),
    ("DECTID", "", "␛[0,q", "␛[c"),
    ("DECES", "", "␛[&x", ""),
    ("DECTME", "", "␛[3 ~", "␛Z"),
    ("DECSTUI", "", "␛P!{00000001␛\\", "␛[=c"),
    ("DECLBAN", "", "␛P2rx␛\\", ""),
    ("DECLTOD", "", "␛[9;9,p", ""),
    ("DECUS", "", "␛[1,y", ""),
    ("DECPS", "", "␛[1;1;1,~", ""),
    ("DECSASD", "␛[2$~", "␛[1$}", "x"),
];

fn at_level(script: Script, level: u8) -> Script {
    script.send(&format!("␛[6{level};1\"p"))
}

/// Whether the `dec` profile, at `level`, has what starts at the level `first`. As on a VT520, its
/// level 4 has everything.
fn has(level: u8, first: u8) -> bool {
    level >= first.min(4)
}

/// All that can be seen of a terminal, including what two keys send.
fn observe(term: &mut Terminal) -> String {
    for key in [Key::F(6), Key::Char('a')] {
        term.send_key(&KeyEvent::new(key, Modifiers::SHIFT));
    }
    let settings: Vec<_> = Setting::all().map(|one| term.setting(one).to_vec()).collect();
    let state = (
        term.export_ansi(Extent::WithHistory),
        settings,
        term.page_size(),
        term.banner().to_owned(),
    );
    format!("{:?}", (state, term.take_replies(), events(term)))
}

/// The levels at which `control` changes anything.
fn levels_with(before: &str, control: &str, after: &str) -> Vec<u8> {
    let outcome = |level: u8, control: &str| {
        let script = at_level(dec(12, 3), level).send("abc\r\ndef\x08\x08");
        script.send(before).send(control).send(after).read(observe)
    };
    (1..=5).filter(|&level| outcome(level, control) != outcome(level, "")).collect()
}

#[test]
fn every_function_starts_at_its_level() {
    for row in manual::functions().iter().filter(|row| row.status != "absent") {
        let listed = USES.iter().find(|(mnemonic, ..)| *mnemonic == row.mnemonic);
        let found = match (listed, crate::reports::change(&row.selector)) {
            (Some((_, before, control, after)), _) => levels_with(before, control, after),
            (None, Some(change)) => levels_with("", &format!("␛[{change}"), ""),
            (None, None) => {
                assert!(matches!(&*row.level, "1" | "VT52"), "{} needs a use", row.mnemonic);
                continue;
            }
        };
        assert_eq!(
            found,
            (1..=5).filter(|&level| has(level, row.level.parse().unwrap())).collect::<Vec<u8>>(),
            "{}",
            row.mnemonic
        );
    }
}

#[test]
fn every_mode_starts_at_its_level() {
    for (row, level) in
        manual::modes().iter().flat_map(|row| (1..=5).map(move |level| (row, level)))
    {
        let (mode, known) = (row.number.parse().unwrap(), has(level, row.level));
        let mut script = at_level(dec(12, 3), level);
        if level >= 3 {
            script = script.mode(&row.number, if known { row.default } else { 0 });
        }
        let was_on = row.default == 1;
        script = script.send(&format!("␛[{}{}", row.number, if was_on { 'l' } else { 'h' }));
        let changed = script.read(|term| term.mode(mode)) != was_on;
        assert_eq!(changed, known && row.default != 4, "{} at level {level}", row.mnemonic);
    }
}

#[test]
fn a_selector_above_the_level_is_invalid() {
    for row in manual::functions().iter().filter(|row| !row.selector.is_empty()) {
        for level in 2..=5 {
            let reply =
                at_level(dec(12, 3), level).send(&format!("␛P$q{}␛\\", row.selector)).take();
            let known = has(level, row.level.parse().unwrap());
            assert_eq!(reply.starts_with("␛P1$r"), known, "{} at level {level}", row.mnemonic);
        }
    }
}

#[test]
fn level_4_has_every_function_in_the_dec_profile_and_is_still_reported() {
    // This is how terminfo's `vt520` initializes the terminal.
    let initialized = dec(9, 2).send("␛[?67h␛[64;1\"p");
    let mut script = initialized.setting("\"p", "64;1\"p").has(|term| term.level(), 4);
    let report = script.clone().send("␛[1$u").take().replace("$s", "$p");
    dec(9, 2).send(&report).setting("\"p", "64;1\"p").send("␛[4 q").setting(" q", "4 q");
    let export = script.read(|term| term.export_ansi(Extent::Screen));
    dec(9, 2).embedder(|term| term.feed(&export)).setting("\"p", "64;1\"p");
}

#[test]
fn level_4_is_a_vt420_in_the_xterm_profile() {
    let script = at_level(xterm(9, 2), 4);
    for row in manual::modes() {
        script.clone().mode(&row.number, if row.level <= 4 { row.default } else { 0 });
    }
    for row in manual::functions().iter().filter(|row| !row.selector.is_empty()) {
        let reply = script.clone().send(&format!("␛P$q{}␛\\", row.selector)).take();
        assert_eq!(reply.starts_with("␛P1$r"), row.level != "5", "{}", row.mnemonic);
    }
}

#[test]
fn what_todays_programs_rely_on_works_at_every_level() {
    for level in 1..=5 {
        let mut script = at_level(xterm(9, 2), level)
            .send("a\r\nb␛[S")
            .screen("b")
            .send("␛[T")
            .screen("|b")
            .send("␛[?1049h␛[38;5;99mx")
            .styled(|style| style.foreground() == Color::Indexed(99), "| x")
            .send("␛[?1049l")
            .screen("|b")
            .ask("␛[18t", "␛[8;2;9t")
            .send("␛]2;title\x07")
            .has(|term| term.title().to_owned(), "title")
            .send("␛[?1000;2004;2026h")
            .has(|term| term.wants_mouse(), true)
            .embedder(|term| _ = term.paste("x"))
            .sent("␛[200~x␛[201~")
            .ask("␛[?u", if level == 5 { "␛[?0u" } else { "" });
        assert_eq!(script.read(|term| term.mode(Mode::SynchronizedOutput)), level == 5);
    }
}
