//! The files of `script`: raw output between a header line and a trailer line.
//!
//! ```text
//! Script started on 2025-01-31 09:30:00+00:00 [TERM="xterm" COLUMNS="80" LINES="24"]
//! ...
//! Script done on 2025-01-31 09:31:00+00:00 [COMMAND_EXIT_CODE="0"]
//! ```
//!
//! util-linux translates the words but not the fields. The BSDs and macOS write no fields.

use std::io::{self, Read};

use memchr::{memchr, memmem, memrchr};
use vt520::Size;

use super::{READ_BYTES, Sink, known_size};
use crate::input;

const STARTED: &str = "Script started on ";
/// How much output waits unplayed, in case it is a trailer and the header after that.
const HELD_BYTES: usize = 8 << 10;
/// Some versions of util-linux write the line feeds of a command as they are.
const COMMAND_LINES: usize = 100;

#[derive(Clone, Copy, Debug, Default)]
pub struct Header {
    len: usize,
    pub size: Option<Size>,
    ends_in_crlf: bool,
}

/// The header, if `head` plainly starts with one.
pub fn detect(head: &[u8]) -> Option<Header> {
    let header = first_line(head);
    let text = String::from_utf8_lossy(&head[..header.len]);
    let has_time = text.as_bytes().windows(8).any(is_time);
    let translated = text.contains("\" COLUMNS=\"") && text.trim_end().ends_with("\"]");
    (has_time && (text.starts_with(STARTED) || translated)).then_some(header)
}

/// The first line as a header, with the lines of its command.
pub fn first_line(head: &[u8]) -> Header {
    let line_end = |start| memchr(b'\n', &head[start..]).map(|length| start + length + 1);
    let Some(mut len) = line_end(0) else { return Header::default() };
    let line = &head[..len];
    if memmem::find(line, b" [COMMAND=\"").is_some() {
        let ends = memchr::memchr_iter(b'\n', head).map(|line_feed| line_feed + 1);
        len = ends.take(COMMAND_LINES).find(|&end| has_last_field(&head[..end])).unwrap_or(len);
    } else if !line.contains(&b'[') && head[len..].starts_with(b"Command: ") {
        // FreeBSD and macOS give the command a line of its own.
        len = line_end(len).unwrap_or(len);
    }
    let text = String::from_utf8_lossy(&head[..len]);
    let field = |name| text.rsplit_once(name)?.1.split_once('"')?.0.parse().ok();
    let size = field("COLUMNS=\"").zip(field("LINES=\""));
    let size = size.and_then(|(cols, rows)| known_size(cols, rows));
    Header { len, size, ends_in_crlf: text.ends_with("\r\n") }
}

/// Plays a file that starts with the `first` header.
pub fn play(mut input: impl Read, first: Header, sink: &mut impl Sink) -> io::Result<()> {
    input::read_more(&mut input, &mut Vec::new(), first.len)?;
    let (mut held, mut size) = (Vec::new(), first.size);
    loop {
        let more = input::read_more(&mut input, &mut held, READ_BYTES)?;
        let mut rest = &held[..];
        while let Some((output, header, after)) = split_sessions(rest, first.ends_in_crlf) {
            sink.write(output);
            if let Some(new) = header.size.filter(|&new| size.replace(new) != Some(new)) {
                sink.resize(new);
            }
            rest = after;
        }
        if !more {
            sink.write(without_trailer(rest).unwrap_or(rest));
            return Ok(());
        }
        let (output, kept) = rest.split_at(rest.len().saturating_sub(HELD_BYTES));
        sink.write(output);
        held.drain(..held.len() - kept.len());
    }
}

/// Splits where `script -a` appended a session. A typescript that was merely shown in a session
/// went through the tty, so its lines end in CR LF where those of `script` itself do not.
fn split_sessions(bytes: &[u8], saved_with_crlf: bool) -> Option<(&[u8], Header, &[u8])> {
    memmem::find_iter(bytes, STARTED).find_map(|start| {
        let (before, after) = bytes.split_at(start);
        if !before.ends_with(b"\n") || (before.ends_with(b"\r\n") && !saved_with_crlf) {
            return None;
        }
        let (output, header) = (without_trailer(before)?, detect(after)?);
        Some((output, header, &after[header.len..]))
    })
}

/// The output, if a trailer follows it. The line end before the trailer is `script`'s too.
fn without_trailer(bytes: &[u8]) -> Option<&[u8]> {
    let (mut output, line) = split_last_line(bytes.trim_ascii_end())?;
    let translated =
        memmem::find(line, b" [COMMAND_EXIT_CODE=\"").is_some() && line.ends_with(b"\"]");
    if !line.starts_with(b"Script done on ") && !translated {
        return None;
    }
    if let Some((earlier, line)) = split_last_line(output)
        && line.starts_with(b"Command exit status: ")
    {
        output = earlier;
    }
    let saved_with_crlf = bytes.ends_with(b"\r\n");
    Some(output.strip_suffix(b"\r").filter(|_| saved_with_crlf).unwrap_or(output))
}

fn split_last_line(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    memrchr(b'\n', bytes).map(|line_feed| (&bytes[..line_feed], &bytes[line_feed + 1..]))
}

/// That is `LINES`, or `<not executed on terminal>` in some language.
fn has_last_field(header: &[u8]) -> bool {
    memmem::find(header, b"\" LINES=\"").is_some() || header.trim_ascii_end().ends_with(b">]")
}

fn is_time(text: &[u8]) -> bool {
    matches!(text, [a, b, b':', c, d, b':', e, f] if [a, b, c, d, e, f].into_iter().all(u8::is_ascii_digit))
}
