//! Reading recordings: working out their kind, and giving their output and resizes to a [`Sink`].
//!
//! The `recordings` fuzz target compiles this folder and `input.rs` into itself, so they use
//! nothing else of the command.

pub mod asciicast;
mod clock;
mod compression;
mod stamped;
mod typescript;
mod zstd;

use std::io::{self, BufRead, BufReader};
use std::time::Duration;

use vt520::{Encoding, Size};

use crate::input::{self, Input, Peeked};
use clock::Clock;
use compression::{Ending, SharedEnding};

const READ_BYTES: usize = 64 << 10;
/// How much of the input is looked at to tell its kind.
const HEAD_BYTES: usize = 256 << 10;

/// What a recording is played to.
pub trait Sink {
    fn write(&mut self, output: &[u8]);
    fn resize(&mut self, size: Size);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Raw,
    Typescript,
    Asciicast,
    Ttyrec,
}

/// What the user has said about the recording.
#[derive(Clone, Copy, Debug, Default)]
pub struct Given {
    pub kind: Option<Kind>,
    pub has_size: bool,
    /// In an 8-bit encoding the bytes of a byte-order mark are letters.
    pub is_eight_bit: bool,
}

pub struct Recording {
    pub size: Option<Size>,
    pub encoding: Option<Encoding>,
    format: Format,
    /// The whole recording, unpacked and without a byte-order mark.
    input: Input,
    ending: SharedEnding,
}

enum Format {
    Raw,
    Typescript(typescript::Header),
    Asciicast(asciicast::Header),
    Stamped(stamped::Layout),
}

impl Recording {
    pub fn open(input: Input, given: Given) -> io::Result<Self> {
        let ending = SharedEnding::default();
        if given.kind == Some(Kind::Raw) {
            return Ok(Self { size: None, encoding: None, format: Format::Raw, input, ending });
        }
        let input = compression::unpack(input, &ending)?;
        let head = input.head();
        // These start with a time, whose bytes can be those of a byte-order mark or of a brace.
        if let Some(layout) = stamped::detect(head, given.kind) {
            let (size, format) = (layout.size(head), Format::Stamped(layout));
            return Ok(Self { size, encoding: None, format, input: input.into_input(), ending });
        }
        let may_be_header = matches!(head.first(), None | Some(b'{'));
        let is_marked = !given.is_eight_bit && input::byte_order_mark(head).is_some();
        let (format, input) = if is_marked {
            identify_text(input::decode(input.into_input())?.0, given)?
        } else if asciicast::may_start(head, given) {
            identify_text(input.into_input(), given)?
        } else {
            // Most input comes this way, and is spared a second copy of its head.
            (typescript_or_raw(head, given)?, input.into_input())
        };
        if let (Format::Raw, Ending::CutShort(name)) = (&format, ending.get())
            && may_be_header
        {
            return Err(io::Error::other(format!("the {name} data stops before any output")));
        }
        let marked = is_marked.then_some(Encoding::Utf8);
        let (size, encoding) = match &format {
            Format::Asciicast(header) => (header.size, Some(header.encoding)),
            Format::Typescript(header) => (header.size, marked),
            _ => (None, marked),
        };
        Ok(Self { size, encoding, format, input, ending })
    }

    pub fn is_timed(&self) -> bool {
        matches!(self.format, Format::Asciicast(_) | Format::Stamped(_))
    }

    /// Plays it without its delays, up to and including the time `until`. If it was cut short, it
    /// plays as far as it goes and gives a note for the user.
    pub fn play(self, until: Option<Duration>, sink: &mut impl Sink) -> io::Result<Option<String>> {
        let mut clock = Clock::new(until);
        let input = BufReader::with_capacity(READ_BYTES, self.input);
        let note = match self.format {
            Format::Raw => copy(input, sink).map(|_| None),
            Format::Typescript(header) => typescript::play(input, header, sink).map(|()| None),
            Format::Asciicast(header) => asciicast::play(input, header, &mut clock, sink),
            Format::Stamped(layout) => stamped::play(input, layout, &mut clock, sink),
        }?;
        // What was read ahead of `until` is of no concern.
        Ok(self.ending.get().note().filter(|_| !clock.is_over()).or(note))
    }
}

/// Tells apart the kinds that are text, and gives the input back from its start.
fn identify_text(mut input: Input, given: Given) -> io::Result<(Format, Input)> {
    if given.kind != Some(Kind::Typescript) {
        let header;
        (header, input) = asciicast::detect(input, given)?;
        if let Some(header) = header {
            return Ok((Format::Asciicast(header), input));
        }
    }
    let input = Peeked::new(input, HEAD_BYTES)?;
    Ok((typescript_or_raw(input.head(), given)?, input.into_input()))
}

fn typescript_or_raw(head: &[u8], given: Given) -> io::Result<Format> {
    let header = match given.kind {
        Some(Kind::Typescript) => Some(typescript::first_line(head)),
        _ => typescript::detect(head),
    };
    match header {
        Some(header) => Ok(Format::Typescript(header)),
        None => asciicast::refuse_remains(head).map(|()| Format::Raw),
    }
}

/// Gives all of `input` to the sink, and says how many bytes that was.
fn copy(mut input: impl BufRead, sink: &mut impl Sink) -> io::Result<u64> {
    let mut total = 0;
    loop {
        let count = match input.fill_buf() {
            Ok([]) => return Ok(total),
            Ok(output) => {
                sink.write(output);
                output.len()
            }
            Err(error) if error.kind() == io::ErrorKind::Interrupted => 0,
            Err(error) => return Err(error),
        };
        input.consume(count);
        total += count as u64;
    }
}

/// A recorded size. Recorders write 0 or -1 when they had no terminal to ask.
fn known_size(cols: i64, rows: i64) -> Option<Size> {
    let length = |length: i64| usize::try_from(length).ok().filter(|&length| length > 0);
    Some(Size::new(length(cols)?, length(rows)?))
}
