//! `vt520 replay`: working out what kind of recording it is, and playing it.

mod asciicast;
mod hints;
mod json;
mod player;
mod typescript;

use std::io::{self, BufReader, ErrorKind, Read};

use vt520::Size;

use crate::args::{Encoding, Kind, ReplayArgs};
use crate::failure::{Failure, tell};
use crate::input::{self, Input};
use crate::output::{self, Reader};
use player::Player;

const READ_BYTES: usize = 64 << 10;
/// The start of the input that decides its kind. A header must end within it.
const HEAD_BYTES: usize = 256 << 10;

pub fn replay(args: &ReplayArgs) -> Result<(), Failure> {
    output::check(&args.output)?;
    let name = input::name(&args.file);
    let unreadable = |error| Failure::io(format_args!("read {name}"), &error);
    let recording = Recording::open(args).map_err(unreadable)?;
    let mut player = Player::new(args, recording.header.size, recording.encoding)?;
    recording.play(&mut player).map_err(unreadable)?;
    let mut played = player.finish();
    if output::print(&mut played.terminal, &played.replies, &args.output)? == Reader::Present {
        played.notes.iter().for_each(|note| tell(note));
    }
    Ok(())
}

/// The first line of a recording that has one.
#[derive(Clone, Copy, Debug, Default)]
struct Header {
    len: usize,
    size: Option<Size>,
    ends_in_crlf: bool,
}

struct Recording {
    kind: Kind,
    header: Header,
    encoding: Option<Encoding>,
    /// All that follows the header.
    body: Input,
}

impl Recording {
    fn open(args: &ReplayArgs) -> io::Result<Self> {
        let input = input::open(&args.file)?;
        // In an 8-bit encoding the bytes of a byte-order mark are letters.
        let as_it_is =
            args.input == Kind::Raw || args.terminal.encoding == Some(Encoding::EightBit);
        let (mut input, marked) = if as_it_is { (input, false) } else { input::decode(input)? };
        let mut head = Vec::new();
        input::read_more(&mut input, &mut head, HEAD_BYTES)?;
        let (kind, header) = identify(&head, args.input)?;
        head.drain(..header.len);
        let encoding = (marked || kind == Kind::Asciicast).then_some(Encoding::Utf8);
        Ok(Self { kind, header, encoding, body: input::rejoin(head, input) })
    }

    fn play(self, player: &mut Player) -> io::Result<()> {
        match self.kind {
            Kind::Asciicast => {
                asciicast::play(BufReader::with_capacity(READ_BYTES, self.body), player)
            }
            Kind::Typescript => typescript::play(self.body, self.header, player),
            Kind::Auto | Kind::Raw => play_raw(self.body, player),
        }
    }
}

fn identify(head: &[u8], asked: Kind) -> io::Result<(Kind, Header)> {
    let header = match asked {
        Kind::Raw => Header::default(),
        Kind::Typescript => typescript::first_line(head),
        Kind::Asciicast => asciicast::header(head).ok_or_else(|| {
            io::Error::other("it does not start with the header of an asciicast v2 or v3")
        })?,
        Kind::Auto => {
            let asciicast = asciicast::detect(head).map(|header| (Kind::Asciicast, header));
            let typescript = || typescript::detect(head).map(|header| (Kind::Typescript, header));
            return Ok(asciicast.or_else(typescript).unwrap_or((Kind::Raw, Header::default())));
        }
    };
    Ok((asked, header))
}

fn play_raw(mut input: Input, player: &mut Player) -> io::Result<()> {
    let mut buffer = vec![0; READ_BYTES];
    loop {
        match input.read(&mut buffer) {
            Ok(0) => return Ok(()),
            Ok(count) => player.write(&buffer[..count]),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
}

/// A recorded size. Recorders write 0 or -1 when they had no terminal to ask.
fn known_size(cols: i64, rows: i64) -> Option<Size> {
    let length = |length: i64| usize::try_from(length).ok().filter(|&length| length > 0);
    Some(Size::new(length(cols)?, length(rows)?))
}
