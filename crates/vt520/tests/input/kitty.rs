//! The kitty keyboard protocol, by its specification.

use vt520::KeyAction::{Release, Repeat};
use vt520::{Key, KeyEvent, MediaKey, ModifierKey, Modifiers};

use crate::script::{Script, dec, key, xterm};

fn with_flags(flags: u8) -> Script {
    let mut term = xterm();
    term.host(&format!(r"\E[>{flags}u"));
    term
}

fn plain(key: Key) -> KeyEvent {
    KeyEvent::new(key, Modifiers::NONE)
}

#[test]
fn flags_are_replaced_added_and_removed() {
    xterm()
        .ask(r"\E[?u", r"\E[?0u")
        .ask(r"\E[=5u\E[?u", r"\E[?5u")
        .ask(r"\E[=2;2u\E[?u", r"\E[?7u")
        .ask(r"\E[=4;3u\E[?u", r"\E[?3u")
        .ask(r"\E[=8;4u\E[?u", r"\E[?3u")
        .ask(r"\E[=255;1u\E[?u", r"\E[?31u")
        .ask(r"\Ec\E[?u", r"\E[?0u");
}

#[test]
fn flags_are_pushed_and_popped() {
    xterm()
        .ask(r"\E[>1u\E[>3u\E[>7u\E[>u\E[?u", r"\E[?0u")
        .ask(r"\E[<u\E[?u", r"\E[?7u")
        .ask(r"\E[<2u\E[?u", r"\E[?1u")
        .ask(r"\E[<65535u\E[?u", r"\E[?0u")
        .ask(r"\E[=1u\E[<u\E[?u", r"\E[?0u");
}

#[test]
fn a_full_stack_loses_its_oldest_entry() {
    let pushes: String = (1..=20).map(|flags| format!(r"\E[>{flags}u")).collect();
    xterm().host(&pushes).ask(r"\E[<16u\E[?u", r"\E[?4u").ask(r"\E[<u\E[?u", r"\E[?0u");
}

#[test]
fn each_screen_has_its_own_stack() {
    with_flags(1)
        .ask(r"\E[?1049h\E[?u", r"\E[?0u")
        .ask(r"\E[>8u\E[?1049l\E[?u", r"\E[?1u")
        .ask(r"\E[?1049h\E[?u", r"\E[?8u");
}

#[test]
fn the_protocol_needs_level_5_and_the_xterm_profile() {
    xterm().ask(r#"\E[64;1"p\E[>1u\E[?u"#, "").key("Escape", r"\E");
    dec().ask(r"\E[>1u\E[?u", "").key("Escape", r"\E");
    with_flags(31).host(r"\E[?2l").key("a", "a");
}

#[test]
fn disambiguation_leaves_only_text_and_three_keys_as_they_were() {
    with_flags(1).keys(
        r"a a  A A  é é  shift+3 #  Space \s  capslock+a A  Enter \r  Tab \t  Backspace \x7f
        numlock+Enter \r  numlock+KP1 1
        Escape \E[27u  ctrl+c \E[99;5u  alt+[ \E[91;3u  ctrl+alt+i \E[105;7u  alt+A \E[97;4u
        ctrl+shift+3 \E[51;6u  ctrl+Space \E[32;5u  super+a \E[97;9u  hyper+a \E[97;17u
        meta+a \E[97;33u  shift+Enter \E[13;2u  shift+Tab \E[9;2u  ctrl+Backspace \E[127;5u
        KPEnter \E[57414u  ctrl+KP1 \E[57400;5u  numlock+Up \E[1;129A  CapsLock none",
    );
}

#[test]
fn the_protocol_overrides_xterms_modes() {
    with_flags(1).host(r"\E[?1h\E=\E[>4;2m").keys(r"Up \E[A  KP1 1  A A  ctrl+a \E[97;5u");
}

#[test]
fn a_dead_key_sends_nothing() {
    with_flags(1).event(key("^").text(""), "");
}

#[test]
fn functional_keys_have_the_numbers_of_the_table() {
    with_flags(8).keys(
        r"Escape \E[27u  Enter \E[13u  Tab \E[9u  Backspace \E[127u  Insert \E[2~  Delete \E[3~
        Left \E[D  Right \E[C  Up \E[A  Down \E[B  PageUp \E[5~  PageDown \E[6~  Home \E[H  End \E[F
        CapsLock \E[57358u  ScrollLock \E[57359u  NumLock \E[57360u  PrintScreen \E[57361u
        Pause \E[57362u  Menu \E[57363u  F1 \E[P  F2 \E[Q  F3 \E[13~  F4 \E[S  F5 \E[15~  F6 \E[17~
        F7 \E[18~  F8 \E[19~  F9 \E[20~  F10 \E[21~  F11 \E[23~  F12 \E[24~  F13 \E[57376u
        F24 \E[57387u  F35 \E[57398u  KP0 \E[57399u  KP9 \E[57408u  KP. \E[57409u  KP/ \E[57410u
        KP* \E[57411u  KP- \E[57412u  KP+ \E[57413u  KPEnter \E[57414u  KP= \E[57415u
        KP, \E[57416u  KPLeft \E[57417u  KPRight \E[57418u  KPUp \E[57419u  KPDown \E[57420u
        KPPageUp \E[57421u  KPPageDown \E[57422u  KPHome \E[57423u  KPEnd \E[57424u
        KPInsert \E[57425u  KPDelete \E[57426u  KPBegin \E[E  ctrl+F1 \E[1;5P  shift+F3 \E[13;2~",
    );
}

#[test]
fn media_keys_have_the_numbers_of_the_table() {
    use MediaKey::*;
    #[rustfmt::skip]
    let keys = [
        Play, Pause, PlayPause, Reverse, Stop, FastForward, Rewind, TrackNext, TrackPrevious,
        Record, LowerVolume, RaiseVolume, Mute,
    ];
    for (key, number) in keys.into_iter().zip(57428..) {
        with_flags(1).event(plain(Key::Media(key)), &format!(r"\E[{number}u"));
        xterm().event(plain(Key::Media(key)), "");
    }
}

#[test]
fn modifier_keys_are_reported_with_their_own_effect() {
    use ModifierKey::*;
    #[rustfmt::skip]
    let keys = [
        (LeftShift, ";2"), (LeftControl, ";5"), (LeftAlt, ";3"), (LeftSuper, ";9"),
        (LeftHyper, ";17"), (LeftMeta, ";33"), (RightShift, ";2"), (RightControl, ";5"),
        (RightAlt, ";3"), (RightSuper, ";9"), (RightHyper, ";17"), (RightMeta, ";33"),
        (Level3Shift, ""), (Level5Shift, ""),
    ];
    for ((key, held), number) in keys.into_iter().zip(57441..) {
        let press = plain(Key::Modifier(key));
        with_flags(3).event(press.clone(), "");
        with_flags(10)
            .event(press.clone(), &format!(r"\E[{number}{held}u"))
            .event(press.action(Release), &format!(r"\E[{number};1:3u"));
    }
}

#[test]
fn without_event_types_a_repeat_is_a_press_and_a_release_is_nothing() {
    with_flags(9).event(key("a").action(Repeat), r"\E[97u").event(key("a").action(Release), "");
}

#[test]
fn event_types_follow_the_modifiers() {
    with_flags(3)
        .event(key("Up").action(Repeat), r"\E[1;1:2A")
        .event(key("ctrl+Delete").action(Release), r"\E[3;5:3~")
        .event(key("Escape").action(Release), r"\E[27;1:3u")
        .event(key("a").action(Repeat), "a")
        .event(key("a").action(Release), r"\E[97;1:3u");
}

#[test]
fn enter_tab_and_backspace_have_releases_only_if_all_keys_are_reported() {
    for name in ["Enter", "Tab", "Backspace", "shift+Enter"] {
        with_flags(3).event(key(name).action(Release), "");
    }
    with_flags(10).event(key("Enter").action(Release), r"\E[13;1:3u");
}

#[test]
fn event_types_alone_leave_presses_ambiguous() {
    with_flags(2)
        .keys(r"Escape \E  ctrl+i \t  alt+i \Ei  alt+I \EI  ctrl+alt+i \E\t  KPEnter \r  KPUp \E[A")
        .keys(r"ctrl+shift+i \E[105;6u  super+i \E[105;9u")
        .event(key("ctrl+i").action(Repeat), r"\E[105;5:2u");
}

#[test]
fn alternate_keys_are_the_shifted_one_and_that_of_the_base_layout() {
    with_flags(5)
        .keys(r"A A  ctrl+a \E[97;5u  ctrl+shift+a \E[97:65;6u  ctrl+shift+= \E[61:43;6u")
        .keys(r"ctrl+shift+Space \E[32;6u  shift+Up \E[1;2A")
        .event(key("ctrl+shift+2").shifted('"'), r"\E[50:34;6u")
        .event(key("ctrl+2").shifted('"').base_layout('2'), r"\E[50;5u")
        .event(key("ctrl+с").base_layout('c'), r"\E[1089::99;5u")
        .event(key("ctrl+shift+с").base_layout('c'), r"\E[1089:1057:99;6u");
    with_flags(4).key("ctrl+shift+a", r"\x01");
}

#[test]
fn all_keys_are_reported_with_the_locks() {
    with_flags(8).keys(r"a \E[97u  A \E[97;2u  É \E[233;2u  capslock+a \E[97;65u");
    with_flags(8).key("shift+alt+ctrl+super+hyper+meta+capslock+numlock+a", r"\E[97;256u");
}

#[test]
fn associated_text_comes_as_code_points() {
    with_flags(26)
        .keys(r"a \E[97;;97u  A \E[97;2;65u  KP1 \E[57400;;49u  ctrl+a \E[97;5u  Enter \E[13u")
        .event(key("e").text("e\u{301}"), r"\E[101;;101:769u")
        .event(key("Enter").text("\r"), r"\E[13u")
        .event(key("a").action(Repeat), r"\E[97;1:2;97u")
        .event(key("a").action(Release), r"\E[97;1:3u");
}

#[test]
fn text_without_a_key_has_the_number_0() {
    for (flags, expected) in [(24, r"\E[0;;229u"), (1, "å")] {
        let mut term = with_flags(flags);
        term.0.send_text("å");
        term.sent(expected);
    }
}
