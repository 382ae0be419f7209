//! Device attributes, status reports, DECRQM and DECRQSS.

use vt520::{Config, Mode, Permission};

use crate::manual;
use crate::script::{dec, dec_config, framed, start, xterm};

/// Each number is an extension that the terminal has: 2 the printer, 8 programmed keys, and so on.
const ATTRIBUTES: &str = "␛[?65;1;2;6;7;8;9;12;15;16;17;18;21;22;23;24;28;29;32;42c";

/// For each selector of DECRQSS, parameters that differ from those at power-on.
const CHANGES: [(&str, &str); 37] = [
    (" q", "4"),
    ("r", "2;3"),
    ("s", "3;70"),
    ("\"q", "1"),
    ("*x", "2"),
    ("m", "0;1;4;31"),
    (",|", "1;2;3"),
    (",}", "0;2;3"),
    ("){", "1"),
    (",z", "1"),
    ("$|", "132"),
    ("t", "36"),
    ("*|", "42"),
    ("$}", "1"),
    ("$~", "0"),
    ("\"p", "64;1"),
    (" v", "2"),
    ("-p", "10"),
    ("$s", "2"),
    (")p", "3"),
    ("*p", "850"),
    ("*u", "2;2"),
    ("*r", "1;7"),
    ("*s", "1;1;2;2"),
    ("+w", "1;2;3;2"),
    ("$q", "1"),
    ("\"u", "1;3"),
    ("p", "3"),
    (" p", "4"),
    (" ~", "1"),
    ("-q", "30"),
    ("-r", "5"),
    (",{", "2"),
    (",x", "4;0;0;0"),
    (" r", "1"),
    (" t", "4"),
    (" u", "8"),
];

/// The control that changes what a selector reports, without its CSI.
pub fn change(selector: &str) -> Option<String> {
    let (_, parameters) = CHANGES.into_iter().find(|&(own, _)| own == selector)?;
    Some(format!("{parameters}{selector}"))
}

rows! {
    acts da1 {
        dec(9, 2).ask("␛[c", ATTRIBUTES).ask("␛[0c", ATTRIBUTES).ask("␛[1c", "");
        start(dec_config(9, 2).deny(Permission::Printer).deny(Permission::ProgramKeys))
            .ask("␛[c", &ATTRIBUTES.replace(";2;6;7;8;", ";6;7;"));
    }
    acts decid { dec(9, 2).ask("␛Z", ATTRIBUTES).ask("\u{9a}", ATTRIBUTES); }
    acts da2 {
        dec(9, 2).ask("␛[>c", "␛[>64;520;0c").ask("␛[>1c", "").ask("␛[2 }␛[>0c", "␛[>64;520;1c");
    }
    acts da3 { dec(9, 2).ask("␛[=c", "␛P!|00000000␛\\").ask("␛[=1c", ""); }
    acts dsr_os { dec(9, 2).ask("␛[5n", "␛[0n").ask("␛[n␛[0n␛[7n", ""); }
    acts dsr_cpr {
        framed().ask("␛[3;4H␛[6n", "␛[3;4R").ask("␛[?6h␛[B␛[2C␛[6n", "␛[2;3R");
    }
    acts dsr_xcpr {
        framed().ask("␛[3;4H␛[?6n", "␛[?3;4;1R").ask("␛[?6h␛[B␛[?6n", "␛[?2;1;1R")
            .ask("␛[3 P␛[?6n", "␛[?3;2;3R");
    }
    acts dsr_pp {
        dec(9, 2).ask("␛[?15n", "␛[?10n");
        xterm(9, 2).ask("␛[?15n", "␛[?13n");
    }
    acts dsr_udk {
        dec(9, 2).ask("␛[?25n", "␛[?20n").ask("␛P|␛\\␛[?25n", "␛[?21n")
            .embedder(|term| term.unlock_programmed_keys()).ask("␛[?25n", "␛[?20n");
    }
    acts dsr_kbd {
        dec(9, 2).ask("␛[?26n", "␛[?27;1;0;4n").ask("␛[62;1\"p␛[?26n", "␛[?27;1n");
    }
    acts dsr_dir {
        dec(9, 2).ask("␛[?75n", "␛[?73n").ask("␛[!p␛[?75n", "␛[?70n").ask("␛c␛[?75n", "␛[?73n");
        xterm(9, 2).ask("␛[?75n", "␛[?70n");
    }
    acts dsr_mss { dec(9, 2).ask("␛[?85n", "␛[?83n"); }
    acts decrqm_ansi {
        xterm(9, 2).mode("6", 0).mode("12", 1).mode("4", 2).mode("1", 4).ask("␛[$p", "␛[0;0$y");
        start(Config::new(9, 2).lock_mode(Mode::Insert, true)).mode("4", 3);
    }
    acts decrqm_dec {
        xterm(9, 2).mode("?999", 0).mode("?25", 1).mode("?6", 2).mode("?1036", 3).mode("?1034", 4);
    }
    acts decrqss {
        for request in ["", "x", "mm", "1m", " ", "1 q", "9*r", "\"p\"p"] {
            dec(9, 2).ask(&format!("␛P$q{request}␛\\"), "␛P0$r␛\\");
        }
        dec(9, 2).ask("␛P0$q q␛\\", "␛P1$r1 q␛\\").ask("␛P3$q*r␛\\", "␛P1$r3;5*r␛\\");
    }
}

#[test]
fn every_selector_reports_its_default_and_a_change_and_its_reply_restores_it() {
    let rows = manual::functions().into_iter().filter(|row| !row.selector.is_empty());
    let rows: Vec<_> = rows.collect();
    assert_eq!(rows.len(), CHANGES.len());
    for row in rows {
        let selector = row.selector.as_str();
        let (default, change) = (format!("{}{selector}", row.default), change(selector).unwrap());
        // These two let DECSLRM and DECSASD work.
        dec(80, 24)
            .setting(selector, &default)
            .send("␛[?69h␛[2$~")
            .send(&format!("␛[{change}"))
            .setting(selector, &change)
            .send(&format!("␛[{default}"))
            .setting(selector, &default);
    }
}

#[test]
fn decreqtparm_answers_at_every_level() {
    for level in 61..=65 {
        xterm(9, 2)
            .send(&format!("␛[{level};1\"p"))
            .ask("␛[x", "␛[2;1;1;112;112;1;0x")
            .ask("␛[1x", "␛[3;1;1;112;112;1;0x")
            .ask("␛[2x", "");
    }
}
