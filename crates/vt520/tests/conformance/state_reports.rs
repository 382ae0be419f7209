//! The reports of whole states, and restoring them.

use vt520::{Extent, Mode, Style, Terminal};

use crate::script::{Script, dec, xterm};

/// Changes something of every kind that DECTSR carries.
const CHANGES: &str = "␛[4 q␛[1;7*r␛[4h␛[?7l␛[?69h␛[132$|␛[36t␛[3g␛[5G␛H␛P1!uA␛\\␛[2 P\
    ␛[2;9r␛[3;70s␛[?6h␛[2;3H␛[1;31m␛)0\x0e";

/// The report after [`CHANGES`], in format 1. Hosts store these, so it must always restore.
const FORMAT_1: &str = "1/5/0/1A/5/1$~/4 q/1;7*r/4h/12h/?8h/?25h/?36h/?61h/?64h/?69h/?97h/?102h/\
    ?111h/132$|/36t/24*|/2;9r/3;70s/0;1;31m//3;5;2;A;@;A;1;2;L;B0<<";

/// Checks that the report of `source` gives a fresh terminal the same state.
#[track_caller]
fn restores(source: Script, fresh: Script) -> Script {
    let mut source = source.send("␛[1$u");
    let report = source.take();
    let modes = |term: &mut Terminal| Mode::all().map(|mode| term.mode(mode)).collect::<Vec<_>>();
    fresh
        .send(&report.replacen("$s", "$p", 1))
        .ask("␛[1$u", &report)
        .has(modes, source.read(modes))
        .has(|term| term.cursor_position(), source.read(|term| term.cursor_position()))
        .has(|term| term.page_size(), source.read(|term| term.page_size()))
}

rows! {
    acts decrqpsr {
        dec(20, 4).ask("␛[1$w", "␛P1$u1;1;1;@;@;@;0;2;@;BB<<␛\\").ask("␛[2$w", "␛P2$u9/17␛\\")
            .ask("␛[$w␛[3$w", "");
        dec(20, 4).send("␛[2 P␛[?6h␛[2;20H␛[1;4m␛[1\"qx␛)0␛.A␛/A␛~␛n␛O")
            .ask("␛[1$w", "␛P1$u2;20;2;C;A;M;2;1;L;B0AA␛\\");
        dec(20, 4).ask("␛(<␛+%5␛[1$w", "␛P1$u1;1;1;@;@;@;0;2;@;<B<%5␛\\");
    }
    acts decrsps {
        dec(4, 4).send("␛P1$t2;4;3;I;A;H;1;2;@;B0%5%5␛\\q").screen("||─").ask("␛[?6n", "␛[?3;2;3R")
            .styled(|style| style.is_bold() && style.is_reverse() && style.is_protected(), "||─");
        dec(20, 4).send("␛P2$t3/12␛\\\t").at(1, 3).send("\t").at(1, 12).send("\t").at(1, 20);
        dec(20, 4).send("␛P1$t2;2␛\\␛P2$t3/x␛\\").at(1, 1).ask("␛[2$w", "␛P2$u9/17␛\\");
        for request in ["␛[1$w", "␛[2$w"] {
            let report = dec(80, 24).send("␛[3G␛H␛[?6h␛[4;80H␛[5;7mx␛(<␛-L␛~␛N").send(request).take();
            dec(80, 24).send(&report.replacen("$u", "$t", 1)).ask(request, &report);
        }
        // G2 follows the user-preferred set afterwards.
        dec(4, 4).send("␛*0␛P1$t1;1;1;@;@;@;0;2;@;BB<<␛\\␛P1!uA␛\\\u{d7}").screen("×");
    }
    acts decrqtsr {
        dec(80, 24).send(CHANGES).ask("␛[1$u", &format!("␛P1$s{FORMAT_1}␛\\")).ask("␛[$u", "");
    }
    acts decrsts {
        dec(80, 24).send(&format!("␛P1$p{FORMAT_1}␛\\")).sizes("132x24", "132x36")
            .setting(" q", "4 q").setting("1*r", "1;7*r").mode("4", 1).mode("?7", 2).mode("?3", 1)
            .setting("r", "2;9r").setting("s", "3;70s").setting("m", "0;1;31m")
            .ask("␛[2$w␛[&u␛[?6n", "␛P2$u5␛\\␛P1!uA␛\\␛[?2;3;2R")
            .send("q").styled(Style::is_bold, "||    ─");
    }
}

#[test]
fn a_report_undoes_changes_and_keeps_the_text() {
    restores(dec(80, 24), dec(80, 24).send("text").send(CHANGES)).screen("text");
    restores(dec(100, 30), dec(100, 30).send(CHANGES));
    restores(dec(20, 5), dec(20, 5).send(CHANGES));
    restores(xterm(20, 5), xterm(20, 5).send(CHANGES));
}

#[test]
fn a_report_carries_the_level_and_the_form_of_controls() {
    restores(dec(80, 24).send("␛[63;2\"p␛[2;9r"), dec(80, 24)).has(|term| term.level(), 3);
}

#[test]
fn a_report_from_the_status_line_carries_both_cursors() {
    let source = dec(80, 24).send("␛[2;9r␛[?6h␛[3;4H␛[32m␛(0␛[2$~␛[1$}␛[7G␛[4m");
    restores(source, dec(80, 24))
        .send("x")
        .status_line(Some("      x"))
        .setting("m", "0;4m")
        .send("␛[$}q")
        .screen("|||   ─")
        .setting("m", "0;32m")
        .mode("?6", 1);
}

#[test]
fn a_damaged_report_changes_nothing() {
    let state = |term: &mut Terminal| term.export_ansi(Extent::Screen);
    let damaged = [
        FORMAT_1.replacen("1/", "2/", 1),
        FORMAT_1.replacen("/5/", "/6/", 1),
        FORMAT_1.replace("//", "/"),
        FORMAT_1.replace("4 q", "4 qq"),
        FORMAT_1.replace(";L;B0<<", ""),
        FORMAT_1.replace("1A/5/", "1A/x/"),
    ];
    for data in damaged {
        dec(80, 24).send(&format!("␛P1$p{data}␛\\")).has(state, dec(80, 24).read(state));
    }
}

#[test]
fn a_soft_font_is_reported_by_its_own_name_only_with_permission() {
    let font = "␛P2;1;1{&x~␛\\";
    let report = |names: &str| format!("␛P1$u1;1;1;@;@;@;0;2;@;{names}␛\\");
    dec(9, 2).send(font).ask("␛(&x␛[1$w", &report("&xB<<"));
    xterm(9, 2)
        .send(font)
        .ask("␛(&x␛[1$w", &report(" ABBB"))
        .send("␛(B")
        .send(&report(" ABBB").replace("$u", "$t"))
        .ask("␛[1$w", &report(" ABBB"));
}

/// The first release wrote this, when DECRPL, the locks and the clock were only stored, and all
/// pages had the same margins.
#[test]
fn a_report_from_the_first_release_restores_whole() {
    let report = "1/5/0/0%5/9;17;25;33;41;49;57;65;73/1$~/1;19 }/1;7;0,|/1){/13;5,p/2 v/12h/?7h/\
        ?8h/?25h/?35h/?36h/?42h/?61h/?64h/?69h/?97h/?102h/?103h/?108h/?109h/?111h/?112h/\
        80$|/24t/24*|/2;9r/3;70s/0m//4;5;2;@;@;@;0;2;@;%=%=%=%=";
    dec(80, 24).send(&format!("␛P1$p{report}␛\\")).ask("␛[1$u", &format!("␛P1$s{report}␛\\"));
}
