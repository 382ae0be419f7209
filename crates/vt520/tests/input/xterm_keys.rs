//! Keys in the `xterm` profile.

use vt520::{KeyAction, Mode};

use crate::script::{Script, config, dec, key, xterm};

/// What xterm 379 sent for keys that xdotool pressed, with mode 1036 set. A paragraph has the
/// host's controls, and then a line for each key with a column for each of `MODIFIERS`. `skip`
/// marks where the X server took the key, or where modifyOtherKeys 1 loses a modifier in xterm.
const RECORDED: &str = include_str!("xterm-keys.txt");
const MODIFIERS: [&str; 8] =
    ["", "shift+", "alt+", "alt+shift+", "ctrl+", "ctrl+shift+", "ctrl+alt+", "ctrl+alt+shift+"];

#[test]
fn keys_with_modifiers_send_what_xterm_sends() {
    for paragraph in RECORDED.split("\n\n") {
        let (controls, lines) = paragraph.split_once('\n').unwrap();
        let mut term = xterm();
        term.host(controls);
        for line in lines.lines() {
            let (name, columns) = line.split_once(' ').unwrap();
            let columns = MODIFIERS.into_iter().zip(columns.split_whitespace());
            for (modifiers, expected) in columns.filter(|&(_, expected)| expected != "skip") {
                term.0.send_key(&key(&format!("{modifiers}{name}")));
                term.sent_for(&format!("{modifiers}{name} after {controls}"), expected);
            }
        }
    }
}

#[test]
fn modify_other_keys_1_keeps_alt_in_the_parameter() {
    xterm().host(r"\E[>4;1m").keys(r"ctrl+alt+1 \E[27;7;49~  alt+shift+Enter \E[27;4;13~");
}

#[test]
fn modify_other_keys_is_reported_and_reset() {
    let mut term = xterm();
    term.ask(r"\E[?0m\E[?1m\E[?2m\E[?3m\E[?4m", r"\E[>0;0m\E[>1;2m\E[>2;2m\E[>3;0m\E[>4;0m");
    for reset in [r"\E[>4m", r"\E[>m", r"\E[>4n", r"\E[!p", r"\Ec"] {
        term.ask(r"\E[>4;2m\E[?4m", r"\E[>4;2m").host(reset).key("ctrl+a", r"\x01");
    }
    term.host(r"\E[>1;2m").key("ctrl+a", r"\x01");
    dec().host(r"\E[>4;2m").key("ctrl+a", r"\x01");
}

#[test]
fn cursor_keys_home_and_end_follow_decckm() {
    xterm()
        .keys(r"Up \E[A  Down \E[B  Right \E[C  Left \E[D  Home \E[H  End \E[F")
        .host(r"\E[?1h")
        .keys(r"Up \EOA  Home \EOH  End \EOF  ctrl+Up \E[1;5A");
}

#[test]
fn the_other_function_keys_have_the_numbers_of_xterm() {
    xterm().keys(
        r"Find \E[1~  Select \E[4~  F13 \E[25~  F20 \E[34~  F21 \E[42~  F35 \E[56~
        meta+Up \E[1;9A  meta+ctrl+alt+shift+F5 \E[15;16~  Pause none  NumLock none",
    );
}

#[test]
fn the_locks_are_not_modifiers() {
    xterm().keys(r"capslock+numlock+Up \E[A  capslock+a A  capslock+1 1  capslock+ctrl+a \x01");
}

#[test]
fn num_lock_overrides_the_application_keypad() {
    xterm().host(r"\E=").keys(r"KP5 \EOu  KP= \EOX  numlock+KP5 5  numlock+KPEnter \r");
}

#[test]
fn level_1_keeps_the_editing_and_function_keys() {
    xterm().host(r#"\E[61"p"#).keys(r"Delete \E[3~  F11 \E[23~");
}

#[test]
fn the_text_of_the_layout_is_sent() {
    xterm()
        .event(key("shift+2").text("\""), "\"")
        .event(key("alt+e").text("€"), r"\E€")
        .event(key("KP.").text(","), ",")
        .event(key("^").text(""), "")
        .event(key("ctrl+c").text("\u{3}"), r"\x03");
}

#[test]
fn control_works_by_place_in_a_layout_of_other_letters() {
    xterm().event(key("ctrl+с").base_layout('c'), r"\x03").event(key("с").base_layout('c'), "с");
    xterm().event(key("ctrl+a").base_layout('q'), r"\x01");
}

#[test]
fn the_embedder_can_have_alt_set_the_eighth_bit() {
    let config = config().lock_mode(Mode::MetaSendsEscape, false);
    Script::of(config.clone()).key("alt+a", "a");
    Script::of(config.lock_mode(Mode::MetaSetsHighBit, true)).key("alt+a", "á");
}

#[test]
fn send_key_says_whether_it_sent_anything() {
    let mut term = xterm().0;
    assert!(term.send_key(&key("a")));
    assert!(term.send_key(&key("Enter").action(KeyAction::Repeat)));
    assert!(!term.send_key(&key("a").action(KeyAction::Release)));
    assert!(!term.send_key(&key("CapsLock")));
}

#[test]
fn keys_and_replies_keep_their_order() {
    let mut term = xterm();
    term.host(r"\E[5n").0.send_key(&key("a"));
    term.host(r"\E[6n").sent(r"\E[0na\E[1;1R");
}
