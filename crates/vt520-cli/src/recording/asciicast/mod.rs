//! asciinema's files. Versions 2 and 3 have a JSON header, and then an event on each line. The time
//! of an event counts from the start in version 2, and from the event before it in version 3.
//!
//! ```text
//! {"version": 3, "term": {"cols": 80, "rows": 24}}
//! [0.25, "o", "hello\r\n"]
//! [1.5, "r", "100x30"]
//! ```
//!
//! Version 1 is a single object, with a frame for each piece of output and the delay before it.
//!
//! ```text
//! {"version": 1, "width": 80, "height": 24, "stdout": [[0.25, "hello\r\n"]]}
//! ```

mod detect;
mod fields;
mod json;
mod remains;
mod tape;

use std::io::{self, BufRead, ErrorKind};
use std::time::Duration;

use vt520::{Encoding, Size};

use super::clock::Clock;
use super::{Sink, known_size};
pub use detect::{Header, detect, may_start};
use fields::Fields;
use json::{Scalar, Scanner, invalid};
pub use remains::refuse_remains;

/// A header field of our own. If it is `"8bit"`, each character of the output stands for the byte
/// of that code, since JSON cannot hold an 8-bit terminal's bytes as they are.
pub const ENCODING_FIELD: &str = "vt520_encoding";

const RAW_ADVICE: &str = "--input raw reads the bytes as they are";

/// Plays the whole file, and gives a note if it is cut short.
pub fn play(
    input: impl BufRead,
    header: Header,
    clock: &mut Clock,
    sink: &mut impl Sink,
) -> io::Result<Option<String>> {
    let mut scanner = Scanner::new(input);
    let (played, item) = match header.version {
        1 => (play_frames(&mut scanner, clock, sink), "frame"),
        _ => (play_events(&mut scanner, header, clock, sink), "event"),
    };
    let line = scanner.line();
    match played {
        // A recorder that is killed leaves half a line.
        Err(error) if error.kind() == ErrorKind::UnexpectedEof => {
            Ok(Some(format!("the asciicast stops in the middle of line {line}")))
        }
        Err(error) if error.kind() == ErrorKind::InvalidData => Err(io::Error::other(format!(
            "line {line} is not an asciicast {item} ({error}); {RAW_ADVICE}"
        ))),
        outcome => outcome.map(|()| None),
    }
}

/// Plays version 1.
fn play_frames(
    scanner: &mut Scanner<impl BufRead>,
    clock: &mut Clock,
    sink: &mut impl Sink,
) -> io::Result<()> {
    let mut is_due = |delay| {
        clock.advance(delay);
        !clock.is_over()
    };
    let is_whole = scanner.object(|scanner, key| match key {
        b"stdout" if scanner.peek_past_space()? == Some(b'[') => {
            scanner.array(|scanner| frame(scanner, &mut is_due, |output| sink.write(output)))
        }
        b"stdout" if scanner.scalar()? != Scalar::Null => Err(invalid("expected [")),
        b"stdout" => Ok(true),
        _ => scanner.skip_value().map(|()| true),
    })?;
    if is_whole && scanner.peek_past_space()?.is_some() {
        return Err(invalid("expected the end of the file"));
    }
    Ok(())
}

/// Reads a frame of version 1, unless `is_due` turns down its delay. It says which it did.
fn frame(
    scanner: &mut Scanner<impl BufRead>,
    is_due: impl FnOnce(Duration) -> bool,
    take: impl FnMut(&[u8]),
) -> io::Result<bool> {
    if !is_due(open_event(scanner)?) {
        return Ok(false);
    }
    scanner.string(take)?;
    close_event(scanner).map(|()| true)
}

/// Plays version 2 or 3. Where files were joined, a further header starts a recording that follows.
fn play_events(
    scanner: &mut Scanner<impl BufRead>,
    mut header: Header,
    clock: &mut Clock,
    sink: &mut impl Sink,
) -> io::Result<()> {
    scanner.skip_value()?;
    let mut start = Duration::ZERO;
    while let Some(first) = scanner.peek_past_space()? {
        match first {
            b'#' => scanner.skip_line()?,
            // A crash can leave zeros in a file.
            0 => scanner.expect(0)?,
            b'{' => {
                let next = further_header(scanner)?;
                next.size.filter(|_| next.size != header.size).inspect(|&size| sink.resize(size));
                (header, start) = (next, clock.now());
            }
            _ => {
                let time = open_event(scanner)?;
                let since_start = clock.now() - start;
                clock.advance(if header.version == 2 {
                    time.saturating_sub(since_start)
                } else {
                    time
                });
                if clock.is_over() {
                    break;
                }
                play_event(scanner, header.encoding, sink)?;
            }
        }
    }
    Ok(())
}

fn further_header(scanner: &mut Scanner<impl BufRead>) -> io::Result<Header> {
    let mut fields = Fields::default();
    scanner.object(|scanner, key| fields.read(scanner, key).map(|()| true))?;
    let version = fields.known_version().filter(|&version| version > 1);
    let version = version.ok_or_else(|| invalid("expected ["))?;
    Ok(Header { version, size: fields.size().flatten(), encoding: fields.encoding() })
}

/// Plays what follows an event's time.
fn play_event(
    scanner: &mut Scanner<impl BufRead>,
    encoding: Encoding,
    sink: &mut impl Sink,
) -> io::Result<()> {
    let code = scanner.short_string()?;
    scanner.expect(b',')?;
    match &code[..] {
        b"o" if encoding == Encoding::EightBit => scanner.string(narrow(sink))?,
        b"o" => scanner.string(|output| sink.write(output))?,
        b"r" => {
            if let Some(size) = parse_size(&scanner.short_string()?)? {
                sink.resize(size);
            }
        }
        // Input, markers, the exit status and whatever is added later do not reach the screen.
        _ if scanner.peek_past_space()? == Some(b'"') => scanner.string(|_| ())?,
        _ => return scanner.skip_line(),
    }
    close_event(scanner)
}

/// Reads an event or a frame up to the comma after its time, and gives that. A negative time is 0.
fn open_event(scanner: &mut Scanner<impl BufRead>) -> io::Result<Duration> {
    scanner.expect(b'[')?;
    let seconds = scanner.scalar()?.number().ok_or_else(|| invalid("expected a time"))?;
    scanner.expect(b',')?;
    Ok(Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX))
}

/// Skips any further values, and the closing bracket.
fn close_event(scanner: &mut Scanner<impl BufRead>) -> io::Result<()> {
    while scanner.take(b',')? {
        scanner.skip_value()?;
    }
    scanner.expect(b']')
}

/// Turns the UTF-8 of U+0080 to U+00FF back into single bytes, however it is cut into pieces.
fn narrow(sink: &mut impl Sink) -> impl FnMut(&[u8]) {
    let mut lead = None;
    move |piece| {
        let bytes = piece.iter().filter_map(|&byte| match (lead.take(), byte) {
            (None, 0xc2 | 0xc3) => {
                lead = Some(byte);
                None
            }
            (Some(lead), _) => Some(lead << 6 | byte & 0x3f),
            (None, _) => Some(byte),
        });
        sink.write(&bytes.collect::<Vec<_>>());
    }
}

fn parse_size(text: &[u8]) -> io::Result<Option<Size>> {
    let length = |text: &str| text.parse::<f64>().ok().map(|length| length as i64);
    let (cols, rows) = (String::from_utf8_lossy(text).split_once('x'))
        .and_then(|(cols, rows)| length(cols).zip(length(rows)))
        .ok_or_else(|| invalid("expected COLSxROWS"))?;
    Ok(known_size(cols, rows))
}
