//! Strings that the terminal leaves to the embedder.

use vt520::Event;

use crate::script::{Script, config, xterm};

/// The kind, the body, and the cursor's row and column of each.
fn strings(term: &mut Script) -> Vec<String> {
    let shown = |event| match event {
        Event::UnknownString { kind, body, cursor, .. } => {
            format!("{kind:?} {} {},{}", body.escape_ascii(), cursor.row, cursor.col)
        }
        other => panic!("{other:?} is no string"),
    };
    term.take_events().into_iter().map(shown).collect()
}

#[test]
fn unknown_strings_come_whole_with_the_cursor() {
    let mut term = xterm();
    term.host(r"a\E]1337;File=:QQ==\a\nb\EP0;1q#0~\r\n-\E\\c\E_Ga=T;é\E\\").screen(&["a", " bc"]);
    let expected = ["Osc 1337;File=:QQ== 0,1", r"Dcs 0;1q#0~\r\n- 1,2", r"Apc Ga=T;\xc3\xa9 1,3"];
    assert_eq!(strings(&mut term), expected);
}

#[test]
fn cancelled_strings_privacy_messages_and_sos_are_dropped() {
    xterm().host(r"\E_a\x18\E]1337;a\E[m\E^a\E\\\EXa\E\\z").events(&[]).screen(&["z"]);
}

#[test]
fn a_string_past_the_limit_is_dropped_whole() {
    let mut term = Script::of(config().string_limit(4));
    assert_eq!(strings(term.host(r"\E_12345\E\\\E_1234\E\\")), ["Apc 1234 0,0"]);
}
