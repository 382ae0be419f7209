//! Recognising an asciicast whose header cannot be found, so that it is not shown as raw output.

use std::io;

use memchr::memmem;

use super::RAW_ADVICE;
use super::detect::event_code;
use super::json::Scanner;

/// How many lines may stand before the first event.
const LINES_BEFORE: usize = 3;
/// How far into a file in UTF-16 its version is looked for.
const UTF16_BYTES: usize = 1 << 10;

/// Fails if input that starts with `head`, and has no header that can be read, is an asciicast.
pub fn refuse_remains(head: &[u8]) -> io::Result<()> {
    let flaw = if has_events(head) {
        "does not start with a header that can be read"
    } else if is_unmarked_utf16(head) {
        "is in UTF-16 without a byte-order mark"
    } else {
        return Ok(());
    };
    Err(io::Error::other(format!("the asciicast {flaw}; {RAW_ADVICE}")))
}

/// Whether one of the first lines is an event, and so is the next line if there is one.
fn has_events(head: &[u8]) -> bool {
    let lines: Vec<&[u8]> =
        head.split_inclusive(|&byte| byte == b'\n').take(LINES_BEFORE + 2).collect();
    let first = lines.iter().take(LINES_BEFORE + 1).position(|line| is_event(line));
    first.is_some_and(|first| lines.get(first + 1).is_none_or(|line| is_event(line)))
}

/// A line that a program printed has a carriage return at its end, and does not count.
fn is_event(line: &[u8]) -> bool {
    let mut scanner = Scanner::new(line);
    line.starts_with(b"[")
        && line.ends_with(b"\"]\n")
        && matches!(event_code(&mut scanner), Ok(Some(b'a'..=b'z')))
        && scanner.expect(b'"').is_ok()
}

fn is_unmarked_utf16(head: &[u8]) -> bool {
    if !matches!(head, [b'{', 0, _, 0, ..] | [0, b'{', 0, ..]) {
        return false;
    }
    let text: Vec<u8> = head.iter().take(UTF16_BYTES).copied().filter(|&byte| byte != 0).collect();
    memmem::find(&text, b"\"version\"").is_some()
}
