//! OSC 52: the clipboard, which the embedder holds.

use alloc::string::String;
use alloc::vec::Vec;

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_PAD_INDIFFERENT};

use crate::config::Permission;
use crate::event::{Clipboard, ClipboardRequest, Event, Events};
use crate::parts::host::Host;
use crate::parts::setup::Setup;
use crate::syntax::Terminator;
use crate::text::split;

/// The clipboards that `letters` pick, in their order, each with its name in a reply. No letters
/// mean `s0`, as in xterm.
fn picked(letters: &[u8]) -> impl Iterator<Item = (&'static str, Clipboard)> {
    let named = letters.iter().filter_map(|letter| match letter {
        b'c' => Some(("c", Clipboard::Standard)),
        b's' => Some(("s", Clipboard::Standard)),
        b'p' => Some(("p", Clipboard::Primary)),
        _ => None,
    });
    named.chain(letters.is_empty().then_some(("s0", Clipboard::Standard)))
}

/// What is not base64 is no text, which clears the clipboard as in xterm. The `base64` command
/// breaks its output into lines, so blanks do not count. The padding ends the data.
fn decode(content: &[u8]) -> String {
    let content = &content[..memchr::memchr(b'=', content).unwrap_or(content.len())];
    let without_blanks = |_| {
        let digits = content.iter().copied().filter(|byte| !byte.is_ascii_whitespace());
        STANDARD_PAD_INDIFFERENT.decode(digits.collect::<Vec<u8>>())
    };
    let bytes = STANDARD_PAD_INDIFFERENT.decode(content).or_else(without_blanks);
    String::from_utf8(bytes.unwrap_or_default())
        .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into())
}

pub(crate) fn access_clipboard(
    data: &[u8],
    end: Terminator,
    setup: &Setup,
    host: &mut Host,
    events: &mut Events,
) {
    match split(data, b';') {
        (letters, b"?") => read_clipboard(letters, end, setup, host, events),
        (letters, content) if letters.len() < data.len() => {
            write_clipboards(letters, content, setup, events)
        }
        _ => {}
    }
}

fn write_clipboards(letters: &[u8], content: &[u8], setup: &Setup, events: &mut Events) {
    for clipboard in [Clipboard::Standard, Clipboard::Primary] {
        if setup.may(Permission::ClipboardWrite) && picked(letters).any(|(_, own)| own == clipboard)
        {
            events.push(Event::SetClipboard(clipboard, decode(content)));
        }
    }
}

fn read_clipboard(
    letters: &[u8],
    end: Terminator,
    setup: &Setup,
    host: &mut Host,
    events: &mut Events,
) {
    let first = picked(letters).next().filter(|_| setup.may(Permission::ClipboardRead));
    if let Some((name, clipboard)) = first {
        let (ticket, ends_with_bell) = (host.reserve(), end == Terminator::Bell);
        let request = ClipboardRequest { clipboard, name, ends_with_bell, ticket };
        events.push(Event::ReadClipboard(request));
    }
}

pub(crate) fn answer_clipboard(
    request: ClipboardRequest,
    text: &str,
    setup: &Setup,
    host: &mut Host,
) {
    if !setup.may(Permission::ClipboardRead) {
        return;
    }
    let end = if request.ends_with_bell { Terminator::Bell } else { Terminator::St };
    let content = base64::display::Base64Display::new(text.as_bytes(), &STANDARD);
    host.late_osc(request.ticket, format_args!("52;{};{content}", request.name), end);
}
