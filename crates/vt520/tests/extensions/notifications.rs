//! OSC 99, by kitty's page "Desktop notifications".

use vt520::Event;

use crate::script::{Script, config, xterm};

fn notifying() -> Script {
    Script::of(config().kitty_notifications(true))
}

/// The notifications that these strings make, each given without its `OSC 99 ;`.
fn shown(term: &mut Script, strings: &[&str]) -> Vec<String> {
    strings.iter().for_each(|string| _ = term.host(&format!(r"\E]99;{string}\E\\")));
    let (unknown, others): (Vec<Event>, _) =
        term.take_events().into_iter().partition(|it| matches!(it, Event::UnknownString { .. }));
    assert_eq!(unknown.len(), strings.len(), "each string reaches the embedder");
    let text = |event| match event {
        Event::Notification { title, body, .. } => format!("{title}|{body}"),
        other => panic!("{other:?}"),
    };
    others.into_iter().map(text).collect()
}

#[test]
fn nothing_is_shown_or_answered_until_the_embedder_turns_it_on() {
    let mut term = xterm();
    assert!(shown(&mut term, &[";Hello", "i=1:p=?;"]).is_empty());
    term.sent("");
}

#[test]
fn chunks_add_up_by_their_id() {
    let strings = [
        "i=1:d=0;Hel",
        "i=2:d=0;Other",
        "i=1:d=0;lo",
        "i=1:d=0:p=icon:e=1;AAAA",
        "i=1:p=body;a;b",
        "i=2;",
    ];
    assert_eq!(shown(&mut notifying(), &strings), ["Hello|a;b", "Other|"]);
}

#[test]
fn a_body_alone_is_the_title_and_an_empty_one_is_none() {
    assert_eq!(
        shown(&mut notifying(), &["p=body;text", ";", "i=1:p=close;", "p=alive;"]),
        ["text|"]
    );
}

#[test]
fn base64_may_be_cut_before_or_after_encoding_and_brings_no_control() {
    let strings = ["d=0:e=1;w6", "d=0:e=1;k=", "d=0:e=1;YQ==", "e=1:p=body;YQobYg"];
    assert_eq!(shown(&mut notifying(), &strings), ["éa|a b"]);
}

#[test]
fn one_that_is_broken_or_too_long_is_dropped_whole() {
    let long = format!("d=0;{}", "x".repeat(2048));
    let strings = ["d=0:e=1;****", ";rest", &long, &long, ";x", ";next"];
    assert_eq!(shown(&mut notifying(), &strings), ["next|"]);
}

#[test]
fn only_the_newest_eight_wait_for_their_ends() {
    let starts: Vec<String> = (0..9).map(|id| format!("i={id}:d=0;start")).collect();
    let strings: Vec<&str> = starts.iter().map(String::as_str).chain(["i=0;0", "i=1;1"]).collect();
    assert_eq!(shown(&mut notifying(), &strings), ["0|", "start1|"]);
}

#[test]
fn one_for_an_unfocused_window_waits_for_that() {
    let mut term = notifying();
    for (focused, expected) in [(true, &["c|"][..]), (false, &["a|", "b|", "c|"])] {
        term.0.send_focus(focused);
        assert_eq!(shown(&mut term, &["o=unfocused;a", "o=invisible;b", "o=always;c"]), expected);
    }
}

#[test]
fn the_query_is_answered_unless_its_id_is_not_harmless() {
    let keys = "p=?;o=always,unfocused,invisible:p=title,body,?";
    notifying()
        .ask(r"\E]99;i=a-1_+.:p=?;\E\\", &format!(r"\E]99;i=a-1_+.:{keys}\E\\"))
        .ask(r"\E]99;p=?;\a", &format!(r"\E]99;i=0:{keys}\a"))
        .ask(r"\E]99;i=$(ls):p=?;\a", "")
        .ask(&format!(r"\E]99;i={}:p=?;\a", "a".repeat(129)), "");
}
