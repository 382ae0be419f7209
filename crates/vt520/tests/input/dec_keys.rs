//! The keys of the VT52 and the VT520, by STD 070 chapter 6 and the VT510 manual.

use vt520::KeyAction::Repeat;
use vt520::Profile;

use crate::script::{Script, config, dec, key, xterm};

#[test]
fn cursor_keys_follow_decckm() {
    dec()
        .keys(r"Up \E[A  Down \E[B  Right \E[C  Left \E[D  shift+Up \E[A")
        .host(r"\E[?1h")
        .keys(r"Up \EOA  Down \EOB  Right \EOC  Left \EOD");
}

#[test]
fn the_keypad_follows_deckpam_and_decnkm() {
    let numeric = r"KP0 0  KP9 9  KP- -  KP, ,  KP. .  KPEnter \r  PF1 \EOP  PF4 \EOS  ctrl+KP2 2";
    let application = r"
        KP0 \EOp  KP1 \EOq  KP2 \EOr  KP3 \EOs  KP4 \EOt  KP5 \EOu  KP6 \EOv  KP7 \EOw  KP8 \EOx
        KP9 \EOy  KP- \EOm  KP, \EOl  KP. \EOn  KPEnter \EOM  PF2 \EOQ  ctrl+shift+KP0 \EOp";
    dec().keys(numeric).host(r"\E=").keys(application).host(r"\E>").keys(numeric);
    dec().host(r"\E[?66h").keys(application).host(r"\E[?66l").keys(numeric);
}

#[test]
fn a_pc_keypad_stands_in_for_decs_in_application_mode() {
    dec().keys(r"NumLock none  KP/ /  KP* *  KP+ +  KPUp \E[A  KPBegin none").host(r"\E=").keys(
        r"NumLock \EOP  KP/ \EOQ  KP* \EOR  KP+ \EOl  KPUp \EOx  KPBegin \EOu  KPDelete \EOn
        numlock+KP7 \EOw",
    );
}

#[test]
fn the_editing_keys_and_the_top_row_send_decfnk() {
    dec().keys(
        r"Find \E[1~  Insert \E[2~  Remove \E[3~  Select \E[4~  Prev \E[5~  Next \E[6~
        Home \E[1~  End \E[4~
        F5 \E[15~  F6 \E[17~  F7 \E[18~  F8 \E[19~  F9 \E[20~  F10 \E[21~  F11 \E[23~  F12 \E[24~
        F13 \E[25~  F14 \E[26~  Help \E[28~  Do \E[29~  F17 \E[31~  F18 \E[32~  F19 \E[33~
        F20 \E[34~  F21 none",
    );
}

#[test]
fn decfnk_codes_the_modifiers_that_the_manual_lists() {
    dec().keys(
        r"shift+F6 \E[17;2~  alt+F6 \E[17;3~  ctrl+F6 \E[17;5~  ctrl+alt+shift+F6 \E[17;8~
        shift+Find \E[1~  ctrl+Find \E[1;5~  alt+Next \E[6;3~  ctrl+Next none
        alt+Left \E[7;3~  alt+Down \E[8;3~  alt+Up \E[9;3~  alt+Right \E[10;3~  ctrl+Up none",
    );
}

#[test]
fn declfkc_decides_what_f1_to_f4_send() {
    dec()
        .keys(r"F1 \EOP  F4 \EOS")
        .host(r"\E[1;2;2;3;3;1*}")
        .keys(r"F1 \E[11~  shift+F1 none  ctrl+F1 none  F2 none  F3 none  F4 \EOS  PF2 \EOQ")
        .host(r"\E[0;0*}")
        .keys(r"F1 \EOP  F2 \EOQ");
}

#[test]
fn control_makes_the_codes_of_std_070() {
    dec().keys(
        r"ctrl+Space \x00  ctrl+2 \x00  ctrl+a \x01  ctrl+z \x1a  ctrl+3 \E  ctrl+[ \E
        ctrl+4 \x1c  ctrl+\ \x1c  ctrl+5 \x1d  ctrl+] \x1d  ctrl+6 \x1e  ctrl+~ \x1e  ctrl+` \x1e
        ctrl+7 \x1f  ctrl+? \x1f  ctrl+8 \x7f  ctrl+Tab \t  ctrl+Enter \r  ctrl+Backspace \x18
        ctrl+shift+a \x01  ctrl+shift+3 \E  ctrl+1 none  ctrl+; none",
    );
}

#[test]
fn only_a_pc_keyboard_has_a_back_tab() {
    dec().key("shift+Tab", r"\t").host(r"\E[2;1 }").key("shift+Tab", r"\E[Z");
}

#[test]
fn control_with_break_sends_the_answerback() {
    let config = config().answerback(b"here");
    Script::of(config.clone().profile(Profile::Dec)).keys("ctrl+F5 here  ctrl+Pause here");
    Script::of(config).keys(r"ctrl+F5 \E[15;5~  ctrl+Pause none");
}

#[test]
fn alt_adds_no_escape() {
    dec().key("alt+a", "a");
}

#[test]
fn eight_bit_controls_apply_to_keys() {
    dec().host(r"\E G\E=").keys(r"Up \x9bA  F6 \x9b17~  PF1 \x8fP  KP1 \x8fq  Escape \E");
    dec().host(r#"\E[62"p"#).key("Up", r"\x9bA").host(r"\E F").key("Up", r"\E[A");
}

#[test]
fn a_vt100_has_fewer_keys() {
    dec().host(r#"\E[61"p"#).keys(
        r"Up \E[A  alt+Up \E[A  PF1 \EOP  Find none  F6 none  F11 \E  F12 \b  F13 \n
        shift+F11 none  F14 none",
    );
}

#[test]
fn a_vt52_has_its_own_sequences() {
    for mut term in [dec(), xterm()] {
        term.host(r"\E[?1h\E[?2l")
            .keys(r"Up \EA  Down \EB  Right \EC  Left \ED  PF1 \EP  PF4 \ES  KP1 1  KPEnter \r")
            .keys(r"F6 none  F12 \b  Insert none  shift+Tab \t")
            .host(r"\E=")
            .keys(r"KP0 \E?p  KP9 \E?y  KP- \E?m  KP, \E?l  KP. \E?n  KPEnter \E?M  PF1 \EP");
    }
}

#[test]
fn decbkm_chooses_the_code_of_backspace() {
    dec().key("Backspace", r"\x7f").host(r"\E[?67h").key("Backspace", r"\b");
}

#[test]
fn lnm_adds_a_line_feed_to_both_enter_keys() {
    dec().host(r"\E[20h").keys(r"Enter \r\n  KPEnter \r\n  ctrl+m \r");
}

#[test]
fn kam_locks_the_keyboard_but_not_the_replies() {
    let mut term = dec();
    term.host(r"\E[2h").keys("a none  Up none").ask(r"\E[5n", r"\E[0n");
    assert!(!term.0.send_text("a") && !term.0.paste("a"));
    term.host(r"\E[2l").key("a", "a").host(r"\E[2h\E[!p").key("a", "a");
}

#[test]
fn srm_echoes_keys_locally() {
    dec()
        .key("a", "a")
        .screen(&[])
        .host(r"\E[12l")
        .keys(r"b b  Down \E[B  c c")
        .screen(&["b", " c"]);
}

#[test]
fn the_echo_does_not_disturb_a_sequence_from_the_host() {
    dec().host(r"\E[12l\E[3").key("a", "a").host("Cb").screen(&["a   b"]);
}

#[test]
fn decarm_and_decarr_stop_repeats() {
    let repeat = || key("a").action(Repeat);
    dec().event(repeat(), "a").host(r"\E[?8l").event(repeat(), "").key("a", "a");
    dec().host(r"\E[0-p").event(repeat(), "").host(r"\E[10-p").event(repeat(), "a");
}

#[test]
fn return_and_escape_do_not_repeat() {
    dec().event(key("Enter").action(Repeat), "").event(key("Escape").action(Repeat), "");
}
