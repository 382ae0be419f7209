//! Just enough JSON for an asciicast. serde_json holds a whole string in memory, and one event can
//! be of any length, so this hands strings on in pieces. It also accepts what careless recorders
//! write: bytes that are not UTF-8, `NaN`, and a comma before a closing bracket.

use std::io::{self, BufRead, ErrorKind};

use memchr::memchr3;

const SHORT_STRING_BYTES: usize = 64;

/// A value, as far as it is of use where a number is expected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Number(f64),
    /// A number in a string.
    Quoted(f64),
    Null,
    Other,
}

impl Scalar {
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) | Self::Quoted(number) => Some(number),
            Self::Null | Self::Other => None,
        }
    }
}

/// Its errors are `InvalidData`, `UnexpectedEof` and those of the input.
pub struct Scanner<R> {
    input: R,
    line: u64,
}

impl<R: BufRead> Scanner<R> {
    pub fn new(input: R) -> Self {
        Self { input, line: 1 }
    }

    pub fn get_mut(&mut self) -> &mut R {
        &mut self.input
    }

    pub fn into_inner(self) -> R {
        self.input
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

    /// Reads `wanted` if it comes next, and says whether it did.
    pub fn take(&mut self, wanted: u8) -> io::Result<bool> {
        self.peek_past_space()?;
        Ok(self.next_if(|&byte| byte == wanted)?.is_some())
    }

    /// Has `item` read each value of an array, for as long as it gives true. It says whether the
    /// end of the array was reached.
    pub fn array(&mut self, item: impl FnMut(&mut Self) -> io::Result<bool>) -> io::Result<bool> {
        self.list(*b"[]", item)
    }

    /// As [`Self::array`], for an object. `member` is given each key.
    pub fn object(
        &mut self,
        mut member: impl FnMut(&mut Self, &[u8]) -> io::Result<bool>,
    ) -> io::Result<bool> {
        self.list(*b"{}", |scanner| {
            let key = scanner.short_string()?;
            scanner.expect(b':')?;
            member(scanner, &key)
        })
    }

    /// Reads any value.
    pub fn scalar(&mut self) -> io::Result<Scalar> {
        let number = |text: &[u8]| {
            let number = str::from_utf8(text).ok()?.parse::<f64>().ok();
            number.filter(|number| !number.is_nan())
        };
        Ok(match self.peek_past_space()? {
            Some(b'"') => number(&self.short_string()?).map_or(Scalar::Other, Scalar::Quoted),
            Some(b'[' | b'{') => self.skip_value().map(|()| Scalar::Other)?,
            _ => match &self.word()?[..] {
                b"null" => Scalar::Null,
                word => number(word).map_or(Scalar::Other, Scalar::Number),
            },
        })
    }

    /// It only counts brackets, so no depth of them takes any memory.
    pub fn skip_value(&mut self) -> io::Result<()> {
        let mut depth = 0_u64;
        loop {
            match self.peek_past_space()? {
                Some(b'"') => self.string(|_| ())?,
                Some(b'[' | b'{') => self.next().map(|_| depth += 1)?,
                Some(b']' | b'}') if depth > 0 => self.next().map(|_| depth -= 1)?,
                Some(b',' | b':') if depth > 0 => _ = self.next()?,
                _ => _ = self.word()?,
            }
            if depth == 0 {
                return Ok(());
            }
        }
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

    fn list(
        &mut self,
        [open, close]: [u8; 2],
        mut item: impl FnMut(&mut Self) -> io::Result<bool>,
    ) -> io::Result<bool> {
        self.expect(open)?;
        while !self.take(close)? {
            if !item(self)? {
                return Ok(false);
            }
            if !self.take(b',')? {
                return self.expect(close).map(|()| true);
            }
        }
        Ok(true)
    }

    /// The start of a number, or of a word such as `true`. It is always within brackets, so the
    /// input must go on after it.
    fn word(&mut self) -> io::Result<Vec<u8>> {
        let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || b"+-.".contains(byte);
        let mut start = Vec::new();
        while let Some(byte) = self.next_if(in_word)? {
            start.extend((start.len() < SHORT_STRING_BYTES).then_some(byte));
        }
        match self.peek()? {
            None => Err(ErrorKind::UnexpectedEof.into()),
            Some(_) if start.is_empty() => Err(invalid("expected a value")),
            Some(_) => Ok(start),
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

    pub fn peek(&mut self) -> io::Result<Option<u8>> {
        Ok(self.input.fill_buf()?.first().copied())
    }

    fn next_if(&mut self, wanted: impl Fn(&u8) -> bool) -> io::Result<Option<u8>> {
        Ok(self.peek()?.filter(wanted).inspect(|_| self.input.consume(1)))
    }

    fn next(&mut self) -> io::Result<u8> {
        self.next_if(|_| true)?.ok_or_else(|| ErrorKind::UnexpectedEof.into())
    }
}

/// Whether the fault is in the JSON, and not in reading it.
pub fn is_syntax_error(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::InvalidData | ErrorKind::UnexpectedEof)
}

pub fn invalid(reason: &str) -> io::Error {
    io::Error::new(ErrorKind::InvalidData, reason)
}
