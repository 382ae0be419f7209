//! Opening a recording or a script, in whichever Unicode encoding it was saved.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

const BYTE_ORDER_MARKS: [&[u8]; 3] = [b"\xef\xbb\xbf", b"\xff\xfe", b"\xfe\xff"];

pub type Input = Box<dyn Read>;

/// A file, or standard input for `-`.
pub fn open(path: &Path) -> io::Result<Input> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// What to call the input in a message.
pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

/// Skips a byte-order mark, turns UTF-16 into UTF-8, and says whether there was a mark.
pub fn decode(input: Input) -> io::Result<(Input, bool)> {
    let input = Peeked::new(input, 3)?;
    let Some(mark) = byte_order_mark(input.head()) else { return Ok((input.into_input(), false)) };
    if input.head() == mark && mark.len() == 2 {
        // The decoder would take a mark with nothing after it for text.
        return Ok((Box::new(io::empty()), true));
    }
    let mut decoder = DecodeReaderBytesBuilder::new();
    Ok((Box::new(decoder.utf8_passthru(true).strip_bom(true).build(input.into_input())), true))
}

pub fn byte_order_mark(head: &[u8]) -> Option<&'static [u8]> {
    BYTE_ORDER_MARKS.into_iter().find(|mark| head.starts_with(mark))
}

/// Appends `count` bytes, or fewer only at the end, so that how a pipe cuts them never shows.
/// It says whether there were that many.
pub fn read_more(input: &mut impl Read, buffer: &mut Vec<u8>, count: usize) -> io::Result<bool> {
    Ok(input.take(count as u64).read_to_end(buffer)? == count)
}

/// An input whose first bytes can be looked at. They are still to be read.
pub struct Peeked {
    head: Vec<u8>,
    rest: Input,
}

impl Peeked {
    pub fn new(mut input: Input, count: usize) -> io::Result<Self> {
        let mut head = Vec::with_capacity(count);
        // A tty would go on reading after its end, and wait for a second Control-D.
        let rest =
            if read_more(&mut input, &mut head, count)? { input } else { Box::new(io::empty()) };
        Ok(Self { head, rest })
    }

    /// The first `count` bytes, or fewer only at the end.
    pub fn head(&self) -> &[u8] {
        &self.head
    }

    /// The input from its start.
    pub fn into_input(self) -> Input {
        Box::new(Cursor::new(self.head).chain(self.rest))
    }
}
