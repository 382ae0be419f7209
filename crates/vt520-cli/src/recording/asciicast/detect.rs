//! Telling an asciicast from other input that starts with a brace.

use std::io::{self, BufRead, BufReader};

use vt520::{Encoding, Size};

use super::fields::Fields;
use super::json::{Scanner, is_syntax_error};
use super::tape::Tape;
use super::{RAW_ADVICE, frame};
use crate::input::Input;
use crate::recording::{Given, Kind};

/// The keys of version 1 come in any order, so the size may follow all the output. This is how far
/// to look for it.
const LONGEST_SEARCH: u64 = 1 << 30;

type Reader = Scanner<BufReader<Tape>>;

#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub version: u8,
    pub size: Option<Size>,
    pub encoding: Encoding,
}

/// What the first object is followed by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sequel {
    /// An event, whole as far as its code.
    Event,
    /// The end of the input, or something that starts as an event or a comment does.
    Plausible,
    /// A line of something else, which no program printed: either no tty has put a carriage return
    /// before it, or an event follows it.
    BadLine,
    Other,
}

/// What has been learnt from the first object.
#[derive(Default)]
struct Findings {
    fields: Fields,
    has_stdout: bool,
    /// `stdout` starts with a frame of version 1.
    has_frame: bool,
}

/// Whether [`detect`] could find a header in input that starts with `head`, or fault it for having
/// none.
pub fn may_start(head: &[u8], given: Given) -> bool {
    given.kind == Some(Kind::Asciicast) || matches!(head.trim_ascii_start(), [] | [b'{', ..])
}

/// The header, if the input is an asciicast, and the input from its start.
pub fn detect(input: Input, given: Given) -> io::Result<(Option<Header>, Input)> {
    let mut scanner = Scanner::new(BufReader::new(Tape::new(input)));
    let mut findings = Findings::default();
    let sequel = match findings.read(&mut scanner, given) {
        Err(error) if !is_syntax_error(&error) => return Err(error),
        sequel => sequel,
    };
    let (line, tape) = (scanner.line(), scanner.into_inner().into_inner());
    let sequel = sequel.map_err(|error| match error.kind() {
        io::ErrorKind::InvalidData => format!("is not JSON in line {line} ({error})"),
        _ if tape.is_full() => "is longer than 4 MiB".into(),
        _ => "is cut short".into(),
    });
    let header = findings.judge(sequel, given).map_err(io::Error::other)?;
    Ok((header, tape.rewind()?))
}

impl Findings {
    fn read(&mut self, scanner: &mut Reader, given: Given) -> io::Result<Sequel> {
        let is_whole = scanner.object(|scanner, key| match key {
            b"stdout" => self.read_stdout(scanner, given),
            _ => self.fields.read(scanner, key).map(|()| true),
        })?;
        if is_whole { read_sequel(scanner) } else { Ok(Sequel::Plausible) }
    }

    /// Says whether there is more to learn after it.
    fn read_stdout(&mut self, scanner: &mut Reader, given: Given) -> io::Result<bool> {
        self.has_stdout = true;
        let version = self.fields.known_version();
        if version == Some(1) && self.fields.is_regular() {
            return Ok(false);
        }
        if version > Some(1) || scanner.peek_past_space()? != Some(b'[') {
            return scanner.skip_value().map(|()| true);
        }
        scanner.array(|scanner| {
            frame(scanner, |_| true, |_| ())?;
            self.has_frame = true;
            if !given.has_size {
                scanner.get_mut().get_mut().limit = LONGEST_SEARCH;
            }
            Ok(true)
        })
    }

    /// `sequel` is an error if the object itself is broken, and then says how.
    fn judge(
        &self,
        sequel: Result<Sequel, String>,
        given: Given,
    ) -> Result<Option<Header>, String> {
        let (fields, is_forced) = (&self.fields, given.kind == Some(Kind::Asciicast));
        let version = match (fields.known_version(), sequel) {
            (Some(1), _) if self.has_frame || (self.has_stdout && fields.is_regular()) => 1,
            // It is broken before the version has come. Playing it will say where.
            (None, Err(_)) if self.has_frame && fields.version.is_none() => 1,
            (Some(version @ 2..), Ok(Sequel::Event)) => version,
            (Some(version @ 2..), Ok(_)) if is_forced => version,
            (Some(version @ 2..), Ok(Sequel::Plausible | Sequel::BadLine))
                if fields.is_regular() =>
            {
                version
            }
            (Some(_), Err(flaw)) if fields.mentions_size() || is_forced => {
                return Err(format!("the asciicast's header {flaw}; {RAW_ADVICE}"));
            }
            (_, Ok(sequel))
                if fields.mentions_size() && (sequel == Sequel::Event || self.has_frame) =>
            {
                return Err(self.wrong_version());
            }
            _ if is_forced => {
                return Err("it does not start with the header of an asciicast".into());
            }
            _ => return Ok(None),
        };
        let size = fields.size().or(given.has_size.then_some(None));
        let size = size.ok_or("the asciicast does not give its size; use --size COLSxROWS")?;
        Ok(Some(Header { version, size, encoding: fields.encoding() }))
    }

    fn wrong_version(&self) -> String {
        let flaw = match self.fields.version.and_then(|version| version.number()) {
            Some(1.0) => "is of version 1, but has no stdout".into(),
            Some(2.0 | 3.0) => "has the stdout of version 1, but claims a later one".into(),
            Some(other) => format!("is of version {other}, and only 1, 2 and 3 are known"),
            None => "does not give its version".into(),
        };
        format!("the asciicast {flaw}; {RAW_ADVICE}")
    }
}

fn read_sequel(scanner: &mut Reader) -> io::Result<Sequel> {
    let line_end = scanner.peek()?;
    Ok(match (line_end, scanner.peek_past_space()?) {
        (_, None) => Sequel::Plausible,
        (_, Some(b'[' | b'#')) if finds(has_event(scanner))? => Sequel::Event,
        (_, Some(b'[' | b'#')) => Sequel::Plausible,
        (Some(b'\n'), _) => Sequel::BadLine,
        (Some(b'\r'), _) if finds(scanner.skip_line().and_then(|()| has_event(scanner)))? => {
            Sequel::BadLine
        }
        _ => Sequel::Other,
    })
}

/// Takes input that is not JSON for a "no", and passes on other errors.
fn finds(answer: io::Result<bool>) -> io::Result<bool> {
    answer.or_else(|error| if is_syntax_error(&error) { Ok(false) } else { Err(error) })
}

fn has_event(scanner: &mut Reader) -> io::Result<bool> {
    while scanner.peek_past_space()? == Some(b'#') {
        scanner.skip_line()?;
    }
    Ok(event_code(scanner)?.is_some())
}

/// Reads an event up to its data, and gives its code if that is one character.
pub(super) fn event_code(scanner: &mut Scanner<impl BufRead>) -> io::Result<Option<u8>> {
    super::open_event(scanner)?;
    Ok(match scanner.short_string()?[..] {
        [code] if scanner.take(b',')? => Some(code),
        _ => None,
    })
}
