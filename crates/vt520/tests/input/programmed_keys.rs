//! DECUDK, DECPFK, DECPAK and DECCKD, and their reports, by the VT510 manual.

use vt520::{KeyAction, Permission, Profile};

use crate::script::{Script, allowed, config, dec, key, xterm};

#[test]
fn decudk_defines_shifted_keys_unless_told_otherwise() {
    dec()
        .host(r"\EP1;1|17/6869;34/0d\E\\")
        .keys(r"shift+F6 hi  shift+F20 \r  F6 \E[17~  shift+F7 \E[18;2~")
        .event(key("shift+F6").action(KeyAction::Release), "")
        .host(r"\EP1;1;1|34/5052494E54\E\\\EP1;1;3|11/61\E\\\EP1;1;4|11/62\E\\")
        .keys("F20 PRINT  alt+F1 a  alt+shift+F1 b");
}

#[test]
fn decudk_clears_the_keys_of_its_modifier_first() {
    dec()
        .host(r"\EP1;1|17/61\E\\\EP1;1;1|17/62\E\\\EP0;1|18/63\E\\")
        .keys(r"shift+F6 \E[17;2~  F6 b  shift+F7 c")
        .host(r"\EP1;1|18/\E\\")
        .key("shift+F7", r"\E[18;2~");
}

#[test]
fn a_bad_definition_ends_the_string_and_an_unknown_key_does_not() {
    dec()
        .host(r"\EP1;1|17/61;99/62;18/63;19/6g;20/65\E\\")
        .keys(r"shift+F6 a  shift+F7 c  shift+F8 \E[19;2~  shift+F9 \E[20;2~");
}

#[test]
fn only_the_embedder_unlocks_the_keys() {
    for lock in [r"\EP1|\E\\", r"\E[1+z"] {
        let mut term = dec();
        term.host(r"\EP1;1|17/61\E\\").ask(r"\E[?25n", r"\E[?20n");
        term.host(lock).ask(r"\E[?25n", r"\E[?21n");
        term.host(r#"\EP1;1|17/62\E\\\EP"x117/2/100/62\E\\\E[2+z"#).key("shift+F6", "a");
        term.0.unlock_programmed_keys();
        term.host(r"\EP1;1|17/62\E\\").key("shift+F6", "b");
    }
}

#[test]
fn a_definition_goes_to_the_host_the_screen_or_both() {
    dec()
        .host(r"\E[12l\EP1;1|17/61/0;18/62/1;19/63/2\E\\")
        .keys("shift+F6 a  shift+F7 none  shift+F8 c")
        .screen(&["ab"]);
}

#[test]
fn the_keys_share_804_bytes() {
    let load = |key: u8, bytes: usize| format!(r"\EP1;1|{key}/{}\E\\", "78".repeat(bytes));
    let mut term = dec();
    term.ask(r"\E[+x", r"\E[804;804+y");
    term.host(&load(17, 412)).host(&load(18, 366)).ask(r"\E[+x", r"\E[804;26+y");
    term.host(&load(19, 27)).key("shift+F8", r"\E[19;2~");
    term.host(&load(19, 26)).key("shift+F8", &"x".repeat(26)).ask(r"\E[+x", r"\E[804;0+y");
    term.host(r#"\EP"y31/62\E\\\EP"z31/32\E\\"#).keys("a a  s s");
    term.host(r"\E[2+z").ask(r"\E[+x", r"\E[804;804+y");
}

#[test]
fn decpfk_programs_the_stations_of_the_vt_keyboard() {
    let stations = "15 Backspace  16 Tab  43 Enter  75 Insert  76 Remove  79 Left  80 Find
        81 Select  83 Up  84 Down  85 Prev  86 Next  89 Right  90 PF1  91 KP7  93 KP1  97 KP5
        97 KPBegin  99 KP0  101 KP9  104 KP.  105 PF4  106 KP,  107 KP-  108 KPEnter  112 F1
        123 F12  124 F13  126 Help  127 Do  130 F17  133 F20";
    for pair in stations.split_whitespace().collect::<Vec<_>>().chunks(2) {
        dec().host(&format!(r#"\EP"x{}/1/100/78\E\\"#, pair[0])).key(pair[1], "x");
    }
}

#[test]
fn the_pc_keyboard_has_some_other_stations() {
    dec()
        .host(r#"\E[2;1 }\EP"x105/1/100/61;124/1/100/62;90/1/100/63\E\\\EP"y29/64\E\\"#)
        .keys(r"KP- a  PrintScreen b  NumLock c  \ d")
        .ask(r"\E[42,u\E[107,u", "");
    dec().host(r#"\EP"y42/64\E\\"#).key(r"\", "d").ask(r"\E[29,u", "");
}

#[test]
fn decpfk_programs_each_combination_of_modifiers() {
    dec()
        .host(r#"\EP"x83/0/100/61;83/6/100/62;83/8/100/63;84/1/0;83/9/100/64;79/1/100/65\E\\"#)
        .keys(r"Up a  ctrl+shift+Up b  ctrl+alt+shift+Up c  shift+Up \E[A  Down none  Left \E[D");
}

#[test]
fn a_key_can_send_the_answerback() {
    Script::of(config().profile(Profile::Dec).answerback(b"here"))
        .host(r#"\EP"x117/5/10\E\\"#)
        .key("ctrl+F6", "here");
}

#[test]
fn a_string_of_decpfk_has_at_most_255_bytes() {
    let define = |bytes: usize| format!(r#"\EP"x117/1/100/{}\E\\"#, "78".repeat(bytes));
    dec().host(&define(256)).key("F6", r"\E[17~").host(&define(255)).key("F6", &"x".repeat(255));
}

#[test]
fn decpak_programs_the_codes_of_a_key_and_its_function_with_alt() {
    dec()
        .host(r#"\EP"y31/7A5A/100/6869/0;32/E9 . . . . . 07\E\\"#)
        .keys(r"a z  shift+a Z  capslock+a Z  ctrl+a \x1a  alt+a hi  s \xe9  shift+s S  ctrl+s \a")
        .event(key("q").base_layout('a'), "z");
}

#[test]
fn decpfk_and_decpak_keep_to_their_own_keys() {
    dec().host(r#"\EP"x31/1/100/78\E\\\EP"y117/78\E\\"#).keys(r"a a  F6 \E[17~");
}

#[test]
fn decckd_copies_a_default_and_restores_one() {
    dec()
        .host(r#"\EP"x110/1/100/78\E\\\EP"z110/1;31/117\E\\"#)
        .keys(r"Escape x  ` \E  F6 a  shift+F6 A")
        .ask(r"\E[1,u\E[117,u", r"\E[1;1,v\E[117;0,v")
        .host(r#"\EP"z1/1;110/110;117/117\E\\"#)
        .keys(r"Escape \E  ` `  F6 \E[17~")
        .ask(r"\E[+x", r"\E[804;804+y");
}

#[test]
fn decrqkd_reports_defaults_and_definitions() {
    dec()
        .ask(r"\E[117,w", r#"\EP"}117/1//1B5B31377E/0\E\\"#)
        .ask(r"\E[31;99,w", r#"\EP"~31/6141....01///\E\\"#)
        .host(r#"\EP"x117/5/100/6869/2\E\\\EP"y31/7A5A/100/21/1\E\\"#)
        .ask(r"\E[117;5,w", r#"\EP"}117/5/100/6869/2\E\\"#)
        .ask(r"\E[31,w", r#"\EP"~31/7A5A...../100/21/1\E\\"#)
        .ask(r"\E[117;9,w\E[200,w", "");
}

#[test]
fn a_report_sent_back_programs_the_same() {
    dec()
        .host(r#"\EP"x118/1//1B5B31377E/0\E\\\EP"y32/6141....01///\E\\"#)
        .keys(r"F7 \E[17~  s a  shift+s A  ctrl+s \x01");
}

#[test]
fn definitions_outlast_decstr_but_not_ris_and_rest_in_vt52_mode() {
    let mut term = dec();
    term.host(r#"\EP"x83/1/100/78\E\\\EP"z31/32\E\\\E[!p"#).keys("Up x  s a");
    term.host(r"\E[?2l").keys(r"Up \EA  s s").host(r"\E<").keys("Up x  s a");
    term.host(r"\Ec").keys(r"Up \E[A  s s");
}

#[test]
fn programming_and_reading_keys_need_the_permission() {
    let program = r#"\EP1;1|17/78\E\\\EP"x43/1/100/78\E\\\EP"y31/78\E\\\EP"z31/32\E\\"#;
    let denied = Script::of(config().profile(Profile::Dec).deny(Permission::ProgramKeys));
    for mut term in [xterm(), denied] {
        term.host(program).keys(r"shift+F6 \E[17;2~  Enter \r  a a  s s").ask(r"\E[31,w", "");
    }
    allowed(Permission::ProgramKeys).host(program).keys("shift+F6 x  Enter x  a x  s a");
}
