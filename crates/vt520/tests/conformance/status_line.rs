//! The status line (STD 070, chapter 14).

use vt520::{Event, Position, Style};

use crate::script::{Script, dec, xterm};

fn on_status_line() -> Script {
    xterm(9, 3).send("main␛[2$~␛[1$}")
}

rows! {
    acts decsasd {
        on_status_line().send("one")
            .has(|term| term.viewport().cursor().unwrap().position, Position { row: 3, col: 3 })
            .send("␛[$}!␛[1$}two").screen("main!").status_line(Some("onetwo"));
        dec(9, 3).send("␛[1$}text").screen("text").setting("$}", "0$}");
    }
    acts decssdt {
        xterm(28, 3).status_line(None).send("␛[1$~␛[2;5H").events(&[Event::StatusLine(true)])
            .status_line(Some(" 1 (002,005)   Printer: None")).send("␛[2$~").status_line(Some(""))
            .send("␛[$~").status_line(None).events(&[Event::StatusLine(false)]);
        on_status_line().send("old␛[2$~").status_line(Some("old"))
            .send("␛[1$~!␛[2$~").screen("main!").status_line(Some(""));
    }
}

#[test]
fn only_columns_count_there() {
    on_status_line()
        .send("␛[3;4Hx␛[A␛[By")
        .status_line(Some("   xy"))
        .ask("␛[6n", "␛[1;6R")
        .send("␛[2J")
        .status_line(Some(""))
        .screen("main");
}

#[test]
fn scrolling_erases_it() {
    on_status_line().send("old\r\nnew").status_line(Some("new")).screen("main").history("");
}

#[test]
fn it_has_its_own_rendition_sets_and_saved_cursor() {
    on_status_line()
        .send("␛[$}␛[1m␛(0␛7␛[1$}q")
        .status_line(Some("q"))
        .setting("m", "0m")
        .send("␛[5G␛7␛[$}␛[H␛8q")
        .screen("main─")
        .styled(Style::is_bold, "    ─");
}

#[test]
fn the_main_display_keeps_its_margins_and_origin() {
    xterm(9, 4)
        .send("␛[2$~␛[?69h␛[2;3r␛[4;6s␛[?6h␛[1$}␛[2;3s␛[Hx␛[$}␛[Hy")
        .status_line(Some("x"))
        .screen("|   y")
        .setting("s", "4;6s");
}

#[test]
fn the_resets_leave_it_and_vt52_mode_cannot_start_there() {
    on_status_line().send("kept␛[!p!").screen("main!").status_line(Some("kept"));
    on_status_line().send("gone␛c!␛[2$~").screen("!").status_line(Some(""));
    on_status_line().send("␛[?2l").mode("?2", 1);
}
