//! asciinema's files, versions 2 and 3: a JSON header, and then an event on each line.
//!
//! ```text
//! {"version": 3, "term": {"cols": 80, "rows": 24}}
//! [0.25, "o", "hello\r\n"]
//! [1.5, "r", "100x30"]
//! ```

use std::io::{self, BufRead, ErrorKind};

use serde::Deserialize;
use vt520::Size;

use super::json::Scanner;
use super::{Header, Player, known_size};

#[derive(Deserialize)]
struct Fields {
    version: u8,
    width: Option<i64>,
    height: Option<i64>,
    term: Option<Term>,
}

#[derive(Deserialize)]
struct Term {
    cols: i64,
    rows: i64,
}

/// The header, if `head` starts with one and goes on as an asciicast does.
pub fn detect(head: &[u8]) -> Option<Header> {
    header(head).filter(|header| {
        matches!(head[header.len..].trim_ascii_start().first(), None | Some(b'[' | b'#'))
    })
}

pub fn header(head: &[u8]) -> Option<Header> {
    // serde would also fill the fields from an array.
    head.trim_ascii_start().first().filter(|&&first| first == b'{')?;
    let mut values = serde_json::Deserializer::from_slice(head).into_iter();
    let (cols, rows) = match values.next()?.ok()? {
        Fields { version: 2, width, height, .. } => (width?, height?),
        Fields { version: 3, term: Some(term), .. } => (term.cols, term.rows),
        _ => return None,
    };
    Some(Header { len: values.byte_offset(), size: known_size(cols, rows), ..Header::default() })
}

/// Plays the events that follow the header, without their delays.
pub fn play(input: impl BufRead, player: &mut Player) -> io::Result<()> {
    let mut scanner = Scanner::new(input);
    match play_events(&mut scanner, player) {
        // A recorder that is killed leaves half a line.
        Err(error) if error.kind() == ErrorKind::UnexpectedEof => {
            player.note(&format!("the asciicast stops in the middle of line {}", scanner.line()));
            Ok(())
        }
        Err(error) if error.kind() == ErrorKind::InvalidData => Err(io::Error::other(format!(
            "line {} is not an asciicast event ({error}); --input raw reads the bytes as they are",
            scanner.line()
        ))),
        outcome => outcome,
    }
}

fn play_events(scanner: &mut Scanner<impl BufRead>, player: &mut Player) -> io::Result<()> {
    while let Some(first) = scanner.peek_past_space()? {
        match first {
            b'#' => scanner.skip_line()?,
            _ => play_event(scanner, player)?,
        }
    }
    Ok(())
}

fn play_event(scanner: &mut Scanner<impl BufRead>, player: &mut Player) -> io::Result<()> {
    scanner.expect(b'[')?;
    scanner.skip_number()?;
    scanner.expect(b',')?;
    let code = scanner.short_string()?;
    scanner.expect(b',')?;
    match &code[..] {
        b"o" => scanner.string(|output| player.write(output))?,
        b"r" => {
            if let Some(size) = parse_size(&scanner.short_string()?)? {
                player.resize(size);
            }
        }
        // Input, markers, the exit status and whatever is added later do not reach the screen.
        _ if scanner.peek_past_space()? == Some(b'"') => scanner.string(|_| ())?,
        _ => return scanner.skip_line(),
    }
    scanner.expect(b']')
}

fn parse_size(text: &[u8]) -> io::Result<Option<Size>> {
    let length = |text: &str| text.parse::<f64>().ok().map(|length| length as i64);
    let (cols, rows) = (String::from_utf8_lossy(text).split_once('x'))
        .and_then(|(cols, rows)| length(cols).zip(length(rows)))
        .ok_or_else(|| io::Error::new(ErrorKind::InvalidData, "expected COLSxROWS"))?;
    Ok(known_size(cols, rows))
}
