//! Unpacking gzip and zstd while they stream in, and naming the packings that cannot be read.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::rc::Rc;

use flate2::bufread::GzDecoder;

use super::zstd::{self, Zstd};
use super::{HEAD_BYTES, READ_BYTES, stamped};
use crate::input::{Input, Peeked};

const GZIP_MAGIC: &[u8] = b"\x1f\x8b\x08";

/// A download is sometimes compressed a second time. This has an entry for each layer that is
/// unpacked: the largest window that zstd may have there. The first is the `zstd` command's own
/// limit.
const ZSTD_WINDOWS: [u64; 2] = [128 << 20, 8 << 20];

/// Where each signature is, the signature, and what to tell the user.
const UNREADABLE: [(usize, &[u8], &str); 8] = [
    (4, b"1AY&SY", "it is compressed with bzip2; pipe it through bzcat"),
    (0, b"\xfd7zXZ\0", "it is compressed with xz; pipe it through xzcat"),
    (0, b"\x04\x22\x4d\x18", "it is compressed with lz4; pipe it through lz4cat"),
    (0, b"\x1f\x9d\x90", "it is compressed with compress; pipe it through zcat"),
    (0, b"PK\x03\x04", "it is a zip archive; take the recording out of it"),
    (0, b"7z\xbc\xaf\x27\x1c", "it is a 7z archive; take the recording out of it"),
    (257, b"ustar\0", "it is a tar archive; take the recording out of it"),
    (257, b"ustar  \0", "it is a tar archive; take the recording out of it"),
];

/// How the compressed data ended. The variants hold the name of its format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ending {
    #[default]
    Clean,
    CutShort(&'static str),
    FollowedByJunk(&'static str),
}

/// A decoder lies deep in a chain of readers, and tells of its ending through this.
pub type SharedEnding = Rc<Cell<Ending>>;

impl Ending {
    pub fn note(self) -> Option<String> {
        match self {
            Self::Clean => None,
            Self::CutShort(name) => Some(format!("the {name} data is cut short")),
            Self::FollowedByJunk(name) => Some(format!("what follows the {name} data was ignored")),
        }
    }
}

/// What the input holds, which is the input itself if it is not compressed. Its head has
/// [`HEAD_BYTES`].
pub fn unpack(mut input: Input, ending: &SharedEnding) -> io::Result<Peeked> {
    let mut windows = ZSTD_WINDOWS.into_iter();
    loop {
        let peeked = Peeked::new(input, HEAD_BYTES)?;
        let head = peeked.head();
        let (is_gzip, is_zstd) = (is_gzip(head), zstd::detect(head));
        if !is_gzip && !is_zstd {
            return unreadable(head).map_or(Ok(peeked), |why| Err(io::Error::other(why)));
        }
        let window = windows.next();
        let window = window.ok_or_else(|| io::Error::other("it is compressed more than twice"))?;
        let (source, ending) =
            (BufReader::with_capacity(READ_BYTES, peeked.into_input()), Rc::clone(ending));
        input = if is_gzip {
            Box::new(Gzip { member: Some(GzDecoder::new(source)), ending })
        } else {
            Box::new(Zstd::new(source, window, ending))
        };
    }
}

/// The time that starts a ttyrec can begin with the same three bytes. Its fourth then has bits
/// that gzip reserves.
fn is_gzip(head: &[u8]) -> bool {
    let has_reserved_bits = head.get(3).is_some_and(|&flags| flags >= 0x20);
    head.starts_with(GZIP_MAGIC) && !(has_reserved_bits && stamped::detect(head, None).is_some())
}

fn unreadable(head: &[u8]) -> Option<&'static str> {
    let has = |at: usize, signature| head.get(at..).is_some_and(|rest| rest.starts_with(signature));
    let found = UNREADABLE.into_iter().find(|&(at, signature, _)| has(at, signature));
    // bzip2's signature is text, so its first part must be there as well.
    let found = found.filter(|&(at, ..)| at != 4 || head.starts_with(b"BZh"));
    found.filter(|_| stamped::detect(head, None).is_none()).map(|(.., why)| why)
}

pub fn damaged(name: &str, cause: impl Display) -> io::Error {
    io::Error::other(format!("the {name} data is damaged ({cause})"))
}

/// Skips the zeros that pad a file to a whole block, and gives the byte after them.
pub fn peek_past_padding(source: &mut impl BufRead) -> io::Result<Option<u8>> {
    loop {
        let buffer = source.fill_buf()?;
        match buffer.iter().take_while(|&&byte| byte == 0).count() {
            0 => return Ok(buffer.first().copied()),
            zeros => source.consume(zeros),
        }
    }
}

/// Reads one member after another, as appending to a file makes them. flate2's own reader of
/// several members fails on padding, which `gzip` accepts.
struct Gzip {
    member: Option<GzDecoder<BufReader<Input>>>,
    ending: SharedEnding,
}

impl Gzip {
    fn start_next_member(&mut self) -> io::Result<()> {
        let Some(mut source) = self.member.take().map(GzDecoder::into_inner) else { return Ok(()) };
        match peek_past_padding(&mut source)? {
            Some(0x1f) => self.member = Some(GzDecoder::new(source)),
            Some(_) => self.ending.set(Ending::FollowedByJunk("gzip")),
            None => {}
        }
        Ok(())
    }
}

impl Read for Gzip {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = self.member.as_mut().filter(|_| !buffer.is_empty()) {
            match member.read(buffer) {
                Ok(0) => self.start_next_member()?,
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => {
                    self.ending.set(Ending::CutShort("gzip"));
                    self.member = None;
                }
                Err(error) if error.kind() == ErrorKind::InvalidInput => {
                    return Err(damaged("gzip", error));
                }
                outcome => return outcome,
            }
        }
        Ok(0)
    }
}
