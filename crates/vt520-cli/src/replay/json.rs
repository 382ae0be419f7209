//! Just enough JSON for an asciicast's events. serde_json holds a whole string in memory, and one
//! event can be of any length, so this hands strings on in pieces.

use std::io::{self, BufRead, ErrorKind};

use memchr::memchr3;

const SHORT_STRING_BYTES: usize = 64;

/// Its errors are `InvalidData`, `UnexpectedEof` and those of the input.
pub struct Scanner<R> {
    input: R,
    line: u64,
}

impl<R: BufRead> Scanner<R> {
    pub fn new(input: R) -> Self {
        Self { input, line: 1 }
    }

    pub fn line(&self) -> u64 {
        self.line
    }

    pub fn peek_past_space(&mut self) -> io::Result<Option<u8>> {
        while let Some(space) = self.next_if(u8::is_ascii_whitespace)? {
            self.line += u64::from(space == b'\n');
        }
        self.peek()
    }

    pub fn skip_line(&mut self) -> io::Result<()> {
        self.line += 1;
        self.input.skip_until(b'\n').map(drop)
    }

    pub fn expect(&mut self, wanted: u8) -> io::Result<()> {
        self.peek_past_space()?;
        if self.next()? == wanted {
            return Ok(());
        }
        Err(invalid(&format!("expected {}", char::from(wanted))))
    }

    pub fn skip_number(&mut self) -> io::Result<()> {
        let in_number = |byte: &u8| b"0123456789+-.eE".contains(byte);
        self.peek_past_space()?;
        if !in_number(&self.next()?) {
            return Err(invalid("expected a time"));
        }
        while self.next_if(in_number)?.is_some() {}
        Ok(())
    }

    /// The start of a string that is only of use if it is short.
    pub fn short_string(&mut self) -> io::Result<Vec<u8>> {
        let mut start = Vec::new();
        self.string(|piece| start.extend(piece.iter().take(SHORT_STRING_BYTES - start.len())))?;
        Ok(start)
    }

    /// Gives a string's UTF-8 to `take`, in pieces.
    pub fn string(&mut self, mut take: impl FnMut(&[u8])) -> io::Result<()> {
        self.expect(b'"')?;
        loop {
            let buffer = self.input.fill_buf()?;
            let plain = memchr3(b'"', b'\\', b'\n', buffer).unwrap_or(buffer.len());
            if plain > 0 {
                take(&buffer[..plain]);
                self.input.consume(plain);
                continue;
            }
            match self.next()? {
                b'"' => return Ok(()),
                b'\\' => self.escapes(&mut take)?,
                _ if self.peek()?.is_none() => return Err(ErrorKind::UnexpectedEof.into()),
                _ => return Err(invalid("the string does not end")),
            }
        }
    }

    /// Decodes the escape after a backslash, and the next one too if it may complete a surrogate
    /// pair. Half a pair is U+FFFD.
    fn escapes(&mut self, take: &mut impl FnMut(&[u8])) -> io::Result<()> {
        let mut give = |units: &[u16]| {
            for decoded in char::decode_utf16(units.iter().copied()) {
                let character = decoded.unwrap_or(char::REPLACEMENT_CHARACTER);
                take(character.encode_utf8(&mut [0; 4]).as_bytes());
            }
        };
        let mut unit = self.escaped_unit()?;
        while (0xd800..0xdc00).contains(&unit) && self.next_if(|&byte| byte == b'\\')?.is_some() {
            let next = self.escaped_unit()?;
            if (0xdc00..0xe000).contains(&next) {
                give(&[unit, next]);
                return Ok(());
            }
            give(&[unit]);
            unit = next;
        }
        give(&[unit]);
        Ok(())
    }

    fn escaped_unit(&mut self) -> io::Result<u16> {
        Ok(match self.next()? {
            own @ (b'"' | b'\\' | b'/') => own.into(),
            b'b' => 0x08,
            b't' => 0x09,
            b'n' => 0x0a,
            b'f' => 0x0c,
            b'r' => 0x0d,
            b'u' => {
                (0..4).try_fold(0, |unit, _| self.hex_digit().map(|digit| unit << 4 | digit))?
            }
            _ => return Err(invalid("JSON has no such escape")),
        })
    }

    fn hex_digit(&mut self) -> io::Result<u16> {
        let digit = char::from(self.next()?).to_digit(16);
        digit.map(|digit| digit as u16).ok_or_else(|| invalid("expected four hexadecimal digits"))
    }

    fn peek(&mut self) -> io::Result<Option<u8>> {
        Ok(self.input.fill_buf()?.first().copied())
    }

    fn next_if(&mut self, wanted: impl Fn(&u8) -> bool) -> io::Result<Option<u8>> {
        Ok(self.peek()?.filter(wanted).inspect(|_| self.input.consume(1)))
    }

    fn next(&mut self) -> io::Result<u8> {
        self.next_if(|_| true)?.ok_or_else(|| ErrorKind::UnexpectedEof.into())
    }
}

fn invalid(reason: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, reason)
}
