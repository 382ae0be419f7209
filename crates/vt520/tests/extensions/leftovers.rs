//! Putting back what a program has changed: kitty's and xterm's ways for the program, and the
//! embedder's for one that has died.

use vt520::{Config, Event, Mode, Terminal};

use crate::script::{Script, config, dec, xterm};

fn modes(term: &Terminal) -> Vec<Mode> {
    Mode::all().filter(|&mode| term.mode(mode)).collect()
}

#[test]
fn xtsave_without_a_list_takes_the_modes_that_have_no_side_effects() {
    let mut term = xterm();
    let before = modes(&term.host(r"\E[?1000;1006;2004h\E[?s").0);
    term.host(r"\E[4;20h\E[?1;5;1003;1016;1004;2031h\E[?7;8;25;2004l\E[?r");
    assert_eq!(modes(&term.0), before);
    term.host(r"\E[?s\E[?6;1049h\E[3;3H\E[?r").cursor(3, 3);
    assert!(term.0.mode(Mode::Origin) && term.0.mode(Mode::AlternateScreen));
    assert!(term.host(r"\E[?1h\E[?0r").0.mode(Mode::ApplicationCursorKeys));
}

/// xterm's `xtermPushColors` and its kin say what the numbers and the report are.
#[test]
fn palettes_are_pushed_popped_and_named() {
    let color = |term: &mut Script, expected: &str| {
        term.ask(r"\E]4;1;?\a", &format!(r"\E]4;1;rgb:{expected}/0000/0000\a"));
    };
    let mut term = xterm();
    term.host(r"\E[#P\E]4;1;#110000\a\E[#P\E]4;1;#220000\a")
        .ask(r"\E[#R", r"\E[?2;2#Q")
        .take_events();
    term.host(r"\E[#Q").events(&[Event::PaletteChanged]).ask(r"\E[#R", r"\E[?1;2#Q");
    color(&mut term, "1111");
    color(term.host(r"\E[#Q\E[#Q"), "cdcd");
    color(term.host(r"\E[2#Q"), "1111");
    color(term.host(r"\E[7#P\E]4;1;#330000\a\E[5#Q\E[11#Q"), "3333");
    color(term.host(r"\E[7#Q"), "1111");
    term.host(&r"\E[#P".repeat(20)).ask(r"\E[#R", r"\E[?10;10#Q").ask(r"\Ec\E[#R", r"\E[?0;0#Q");
    dec().ask(r"\E[#R", "");
}

#[test]
fn ed_22_saves_the_screen_once_and_only_the_main_one() {
    for saves in [false, true] {
        let mut term = Script::of(config().clear_saves_screen(saves));
        term.host(r"a\r\nb\E[22J").screen(&[]).cursor(2, 2).host(r"\E[?1049hc\E[22J").screen(&[]);
        let history: Vec<_> = term.host(r"\E[?1049l").0.history().map(|row| row.text()).collect();
        assert_eq!(history, ["a", "b"]);
    }
    dec().host(r"a\E[22J").screen(&["a"]);
}

#[test]
fn decstr_clears_the_kitty_flags_of_both_screens() {
    xterm().ask(r"\E[>1u\E[>3u\E[?1049h\E[>5u\E[!p\E[?u\E[?1049l\E[<u\E[?u", r"\E[?0u\E[?0u");
}

#[test]
fn the_focus_is_reported_at_once_only_as_an_option() {
    xterm().ask(r"\E[?1004h", "");
    let mut term = Script::of(config().report_focus_at_once(true));
    term.ask(r"\E[?1004h", r"\E[I").host(r"\E[?1004l").0.send_focus(false);
    term.ask(r"\E[?1004h", r"\E[O");
}

#[test]
fn reset_modes_undoes_all_that_a_dead_program_left() {
    const QUERIES: &str =
        r"\E[?u\E[?4m\EP$qm\E\\\EP$qr\E\\\EP$q q\E\\\E]11;?\a\E]22;?__current__\a\E[c";
    let start = || Script::of(Config::new(10, 4).mode(Mode::AlternateScroll, true));
    let expected = start().host(QUERIES).0.take_replies();
    for left in [
        r"\E[?1049hedit\E[?1003;1006;1004;2004;2026;2031;2048;1;5;66h\E[?25;7;1007l\E[4;20h\E[12l",
        r"\E[>31u\E[?1049h\E[>1u\E[>4;2m\E[1;31m\E]8;;file:///\a\E[6 q\E[2;3r\E[?6h\E(0\E]22;wait\a",
        r"\E[#P\E]11;red\a\E[#P\E]11;blue\a\E[1'z\E G\E[2h\E]0;unfinished",
        r"\E[?47h\E[H\E[?2l",
        r"\E[3h",
    ] {
        let mut term = start();
        term.host(r"kept\r\n").host(left).0.reset_modes();
        drop(term.0.take_replies());
        assert_eq!(modes(&term.0), modes(&start().0), "{left}");
        assert_eq!(term.host(QUERIES).0.take_replies(), expected, "{left}");
        assert!(!term.0.wants_mouse());
        term.host("q").screen(&["kept", "q"]).keys(r"Up \E[A");
        assert!(term.0.line(1).unwrap().cell(0).unwrap().link().is_none());
    }
}

#[test]
fn clear_to_prompt_keeps_the_prompt_and_what_was_typed() {
    let mut term = Script::of(Config::new(4, 6));
    term.host(r"a\r\nb\r\n\E]133;A\adir\r\n$ \E]133;B\atyped\b");
    assert!(term.0.clear_to_prompt());
    term.screen(&["dir", "$ ty", "ped"]).cursor(3, 3);
    assert_eq!(term.0.history().map(|row| row.text()).collect::<Vec<_>>(), ["a", "b"]);

    let mut term = Script::of(Config::new(4, 6));
    assert!(term.host(r"a\r\nwrapped\E[5Hlow\E[3;2H").0.clear_to_prompt());
    term.screen(&["wrap", "ped"]).cursor(2, 2).host(r"\E[?1049h\nx");
    assert!(!term.0.clear_to_prompt());
}

#[test]
fn the_embedder_reads_the_pen_the_pending_wrap_the_key_modes_and_widths() {
    let mut term = Script::of(Config::new(2, 2));
    let read = |term: &Terminal| {
        (
            term.pen().is_bold(),
            term.is_wrap_pending(),
            term.kitty_keyboard_flags(),
            term.modify_other_keys(),
        )
    };
    assert_eq!(read(&term.host("a").0), (false, false, 0, 0));
    assert_eq!(read(&term.host(r"\E[1mb\E[>5u\E[>4;2m").0), (true, true, 5, 2));
    for (is_wide, ambiguous) in [(false, 1), (true, 2)] {
        let term = Terminal::new(config().ambiguous_is_wide(is_wide)).unwrap();
        assert_eq!(
            ['a', '漢', '\u{301}', '\n', '§'].map(|it| term.char_width(it)),
            [1, 2, 0, 0, ambiguous]
        );
    }
}
