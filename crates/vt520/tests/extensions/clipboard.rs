//! OSC 52.

use vt520::Clipboard::{self, Primary, Standard};
use vt520::{ClipboardRequest, Event, Permission};

use crate::script::{Script, allowed, xterm};

fn set(clipboard: Clipboard, text: &str) -> Event {
    Event::SetClipboard(clipboard, text.into())
}

fn request(term: &mut Script) -> ClipboardRequest {
    match term.0.poll_event() {
        Some(Event::ReadClipboard(request)) => request,
        other => panic!("{other:?} is no request"),
    }
}

#[test]
fn the_letters_pick_the_clipboards() {
    xterm()
        .host(r"\E]52;c;aMOp\a\E]52;;aMOp\a\E]52;p;aMOp\a\E]52;q0;aMOp\a")
        .events(&[set(Standard, "hé"), set(Standard, "hé"), set(Primary, "hé")])
        .host(r"\E]52;pcsp;aGk=\a")
        .events(&[set(Standard, "hi"), set(Primary, "hi")]);
}

#[test]
fn padding_and_line_breaks_do_not_matter() {
    for content in ["YQpiYw==", "YQpiYw", "YQpiYw==?", r"YQpi\r\nYw== "] {
        xterm().host(&format!(r"\E]52;c;{content}\a")).events(&[set(Standard, "a\nbc")]);
    }
}

#[test]
fn what_is_not_base64_clears_the_clipboard() {
    xterm().host(r"\E]52;c;\a\E]52;c;!\a").events(&[set(Standard, ""), set(Standard, "")]);
}

#[test]
fn a_string_without_content_or_a_cancelled_one_does_nothing() {
    xterm().host(r"\E]52\a\E]52;c\a\E]52;c;aGk=\x18").events(&[]);
}

#[test]
fn bytes_that_are_not_utf8_are_replaced() {
    xterm().host(r"\E]52;c;Yf8=\a").events(&[set(Standard, "a\u{fffd}")]);
}

#[test]
fn the_embedder_answers_a_query_once() {
    let cases = [
        (r"\E]52;c;?\a", Standard, r"\E]52;c;aMOp\a"),
        (r"\E]52;xpc;?\E\\", Primary, r"\E]52;p;aMOp\E\\"),
        (r"\E]52;;?\a", Standard, r"\E]52;s0;aMOp\a"),
    ];
    for (query, clipboard, reply) in cases {
        let mut term = allowed(Permission::ClipboardRead);
        let request = request(term.ask(query, ""));
        assert_eq!(request.clipboard(), clipboard);
        term.0.answer_clipboard(request, "hé");
        term.0.answer_clipboard(request, "again");
        term.sent(reply);
    }
}

#[test]
fn answers_take_their_places_among_the_replies() {
    let mut term = allowed(Permission::ClipboardRead);
    term.host(r"\E[5n\E]52;c;?\a\E]52;p;?\a\E[6n");
    let (first, second) = (request(&mut term), request(&mut term));
    term.0.answer_clipboard(second, "b");
    term.0.answer_clipboard(first, "a");
    term.sent(r"\E[0n\E]52;c;YQ==\a\E]52;p;Yg==\a\E[1;1R");
}

#[test]
fn a_refused_query_holds_nothing_up() {
    allowed(Permission::ClipboardRead).ask(r"\E]52;c;?\a\E[5n", r"\E[0n");
}
