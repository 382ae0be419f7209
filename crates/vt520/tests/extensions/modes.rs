//! Modes 2026, 2031 and 2048, and saving modes.

use vt520::{Mode, Palette, Permission, PixelSize};

use crate::colors::theme;
use crate::script::{Script, allowed, config, xterm};

#[test]
fn synchronized_output_is_a_mode_that_the_embedder_can_end() {
    let mut term = xterm();
    term.ask(r"\E[?2026$p", r"\E[?2026;2$y").ask(r"\E[?2026hx\E[?2026$p", r"\E[?2026;1$y");
    assert!(term.screen(&["x"]).0.mode(Mode::SynchronizedOutput));
    term.0.set_mode(Mode::SynchronizedOutput, false);
    term.ask(r"\E[?2026$p", r"\E[?2026;2$y");
}

#[test]
fn resets_end_synchronized_output() {
    for reset in [r"\E[?2026l", r"\E[!p", r"\Ec"] {
        assert!(!xterm().host(r"\E[?2026h").host(reset).0.mode(Mode::SynchronizedOutput));
    }
}

#[test]
fn the_colour_scheme_is_reported_when_asked() {
    xterm().ask(r"\E[?996n", r"\E[?997;1n");
    Script::of(config().palette(theme())).ask(r"\E[?996n", r"\E[?997;2n");
}

#[test]
fn mode_2031_reports_the_embedders_changes_but_not_the_hosts() {
    let mut term = xterm();
    term.0.set_palette(theme());
    term.ask(r"\E[?2031h\E]11;black\a", "").0.set_palette(Palette::default());
    term.sent(r"\E[?997;1n").0.set_palette(Palette::default());
    term.sent("").0.set_palette(theme());
    term.sent(r"\E[?997;2n");
}

#[test]
fn mode_2048_reports_the_size_when_set_and_when_it_changes() {
    let mut term = allowed(Permission::WindowOps);
    term.ask(r"\E[?2048h", r"\E[48;24;80;384;800t").ask(r"\E[?2048h", r"\E[48;24;80;384;800t");
    term.0.resize(100, 30).unwrap();
    term.0.resize(100, 30).unwrap();
    term.sent(r"\E[48;30;100;480;1000t").ask(r"\E[8;10;20t", r"\E[48;10;20;160;200t");
    let mut window = term.0.window();
    window.cell = PixelSize::new(5, 9);
    term.0.set_window(window);
    term.sent(r"\E[48;10;20;90;100t").ask(r"\E[?2048l\E[8;24;80t", "");
}

#[test]
fn mode_2048_reports_a_change_of_columns() {
    xterm().ask(r"\E[?40;2048h\E[?3h", r"\E[48;24;80;384;800t\E[48;24;132;384;1320t");
}

#[test]
fn the_newest_modes_need_level_5() {
    for mode in [2026, 2027, 2031, 2048] {
        xterm().ask(&format!(r#"\E[64;1"p\E[?{mode}h\E[?{mode}$p"#), &format!(r"\E[?{mode};0$y"));
    }
}

#[test]
fn modes_are_saved_and_restored_one_by_one() {
    xterm()
        .host(r"\E[?1h\E[?1;7;2004s\E[?1;7l\E[?2004h\E[?1;2004r")
        .ask(r"\E[?1$p\E[?7$p\E[?2004$p", r"\E[?1;1$y\E[?7;2$y\E[?2004;2$y")
        .ask(r"\E[?1l\E[?1r\E[?1$p", r"\E[?1;1$y");
}

#[test]
fn restoring_a_mode_has_its_effects() {
    xterm().host(r"main\E[?1049s\E[?1049halt\E[?1049r").screen(&["main"]).cursor(1, 5);
    // xterm 379 homes the cursor, although DECOM stays reset.
    xterm().host(r"\E[?6sabc\E[?6r").cursor(1, 1);
}

#[test]
fn restoring_the_mouse_modes_brings_back_the_one_that_was_set() {
    for mode in [1000, 1002, 1003] {
        xterm()
            .host(&format!(r"\E[?{mode}h\E[?1000;1002;1003s\E[?1002h\E[?1000;1002;1003r"))
            .ask(&format!(r"\E[?{mode}$p"), &format!(r"\E[?{mode};1$y"));
    }
}

#[test]
fn decstr_changes_modes_as_sm_and_rm_do() {
    // Leaving right-to-left mode ends the wrap that was pending at the left edge.
    let mut term = Script::of(vt520::Config::new(3, 2));
    term.host(r"\E[?34h\E[3Gabc\E[!px").screen(&["xba"]);
    // It ends a frame too, even one that the embedder has stopped waiting for.
    term.host(r"\E[?2026h").0.set_mode(vt520::Mode::SynchronizedOutput, false);
    assert_eq!(term.0.feed_until_stop(b"\x1b[!p").stop, Some(vt520::Stop::FrameEnd));
}
