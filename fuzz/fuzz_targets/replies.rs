//! Replies are whole, well-formed sequences. Without a permission they hold no text that the
//! host chose.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use vt520::{Event, Permission, Terminal};
use vt520_fuzz::reply::{is_harmless, sequences};
use vt520_fuzz::setup::{Setup, start};
use vt520_fuzz::{image, keep_if_small};

/// Asks for all that a host might have planted, so that an input need only plant it.
const QUERIES: &[u8] = b"\x18\x11\x1b[1$w\x1b[1$u\x1b[&u\x1b[=c\x1b[20t\x1b[21t\x1b]52;c;?\x07\
    \x1b[112;1,w\x1b[31,w\x1bP$qm\x1b\\\x1bP+q6b31\x1b\\\x1b]4;1;?\x07";

/// The answerback and MC 2 are bare text by definition.
const BARE_QUERIES: &[u8] = b"\x05\x1b[2i";

fuzz_target!(|data: &[u8]| -> Corpus {
    let Some((setup, data)) = Setup::split(data) else { return Corpus::Reject };
    let output = [&setup.output(data), QUERIES].concat();
    let term =
        if setup.allows_all() { well_formed(setup, &output) } else { harmless(setup, &output) };
    keep_if_small(&term)
});

fn harmless(setup: Setup, output: &[u8]) -> Terminal {
    // The `dec` profile grants these, and they exist to send the host's text back.
    let mut term = match setup.terminal() {
        term if term.profile() == vt520::Profile::Xterm => term,
        _ => start(setup.config().deny(Permission::ProgramKeys).deny(Permission::ScreenRead)),
    };
    for piece in output.chunks(64).chain([BARE_QUERIES]) {
        term.feed(piece);
        for reply in take_replies(&mut term) {
            assert!(is_harmless(&reply), "a reply may hold the host's text: {reply:?}");
        }
    }
    term
}

fn well_formed(setup: Setup, output: &[u8]) -> Terminal {
    let mut term = setup.terminal();
    let mut may_be_bare = false;
    for &byte in output {
        term.feed(&[byte]);
        // These end ENQ, MC and a macro's call. After XOFF their reply comes later.
        may_be_bare |= matches!(byte & 0x7f, 0x05 | b'i' | b'z');
        if may_be_bare {
            may_be_bare = term.take_replies().is_empty();
        } else {
            take_replies(&mut term);
        }
    }
    term
}

/// Plays an embedder that answers every request for the clipboard.
fn take_replies(term: &mut Terminal) -> Vec<String> {
    for event in image::events(term) {
        if let Event::ReadClipboard(request) = event {
            term.answer_clipboard(request, "secret\x1b\\\r");
        }
    }
    sequences(&term.take_replies(), term.encoding())
}
