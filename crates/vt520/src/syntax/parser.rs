//! The parser: it gives vte what vte reads well, and reads the rest itself.

use alloc::vec::Vec;

use arrayvec::ArrayVec;

use super::machine::Machine;
use super::string::{ControlString, Outcome};
use super::utf8::Decoder;
use super::vt52::Vt52;
use super::{DEL, Dialect, ESC, Encoding, Token, XOFF, XON, scan};
use crate::saving::{Reader, Saved, write_bytes};

/// The most characters in one [`Token::Text`].
pub(super) const TEXT_CHARS: usize = 256;

pub(super) type Text = ArrayVec<char, TEXT_CHARS>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Parser {
    machine: Machine,
    decoder: Decoder,
    string: ControlString,
    vt52: Vt52,
    /// Room for the text of the latest token.
    text: Text,
}

/// What the parser has read that is not yet a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pending<'a> {
    /// The first bytes of a character.
    Character(&'a [u8]),
    /// The start of a sequence, from its ESC on.
    Sequence(&'a [u8]),
    /// The start of a VT52 sequence.
    Vt52,
    /// What has been kept of a control string, after its introducer.
    String(&'a [u8]),
}

impl Parser {
    /// What the next byte would continue, if anything.
    #[inline]
    pub fn pending(&self) -> Option<Pending<'_>> {
        (self.string.unfinished().map(Pending::String))
            .or(self.decoder.unfinished().map(Pending::Character))
            .or(self.machine.unfinished().map(Pending::Sequence))
            .or((self.vt52 != Vt52::Ground).then_some(Pending::Vt52))
    }

    /// Whether the next byte starts something new.
    ///
    /// This is `pending().is_none()`, in a form that compiles to less, since every step asks.
    #[inline]
    pub fn is_at_ground(&self) -> bool {
        let is_in_sequence = self.machine.unfinished().is_some() || self.vt52 != Vt52::Ground;
        !is_in_sequence && self.string.unfinished().is_none() && self.decoder.unfinished().is_none()
    }

    #[inline]
    pub fn is_in_string(&self) -> bool {
        self.string.unfinished().is_some()
    }

    /// Reads from the start of `bytes`, and moves `bytes` past what it read. That is never more
    /// than one token, and may be only part of one. Call it again until `bytes` is empty.
    #[inline(always)]
    pub fn next<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        dialect: Dialect,
    ) -> Option<Token<'a>> {
        let first = *bytes.first()?;
        if self.is_at_ground() {
            if first < b' ' && !dialect.vt52 {
                return self.machine.advance(bytes, &mut self.string);
            } else if self.read_text(bytes, dialect) {
                return Some(Token::Text(&self.text));
            }
        }
        self.go_on(bytes, dialect)
    }

    /// [`Self::next`] for what has begun already, or can only be read a character at a time.
    fn go_on<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        dialect: Dialect,
    ) -> Option<Token<'a>> {
        match self.pending() {
            Some(Pending::String(_)) => return self.next_in_string(bytes, dialect),
            Some(Pending::Sequence(_)) if matches!(bytes[0], b' '..=DEL) && !dialect.vt52 => {
                return self.next_from_vte(bytes);
            }
            _ => {}
        }
        let character = self.next_character(bytes, dialect)?;
        self.push(character, dialect)
    }

    /// Reads one character, control or not, without parsing it. [`Self::push`] does that.
    pub fn next_character(&mut self, bytes: &mut &[u8], dialect: Dialect) -> Option<char> {
        match dialect.encoding {
            Encoding::Utf8 => self.decoder.next(bytes),
            Encoding::EightBit => Some(dialect.mask(*bytes.split_off_first()?).into()),
        }
    }

    /// Parses one character that is outside any string.
    pub fn push(&mut self, character: char, dialect: Dialect) -> Option<Token<'_>> {
        if !dialect.c1_controls && ('\u{80}'..'\u{a0}').contains(&character) {
            return None;
        }
        self.text.clear();
        self.text.push(character);
        if dialect.vt52 {
            return self.vt52.push(&self.text);
        }
        self.vt52 = Vt52::Ground;
        let in_sequence = self.machine.unfinished().is_some();
        match u8::try_from(character) {
            // vte starts nothing on a C1 control, so it gets the 7-bit form.
            Ok(c1 @ 0x80..0xa0) => self.next_from_vte(&mut &[ESC, c1 - 0x40][..]),
            // vte would drop these in the head of a DCS.
            Ok(flow @ (XON | XOFF)) if dialect.flow_control => Some(Token::Control(flow)),
            Ok(control @ ..b' ') => self.next_from_vte(&mut &[control][..]),
            _ if !in_sequence => Some(Token::Text(&self.text)),
            // Inside a sequence the right half of the 8-bit code stands for the left (STD 070).
            Ok(byte) if byte.is_ascii() || dialect.encoding == Encoding::EightBit => {
                self.next_from_vte(&mut &[byte & 0x7f][..])
            }
            // Any other character ends the sequence, and is lost with it.
            _ => {
                self.machine.cancel();
                None
            }
        }
    }

    /// Reads the start of a control sequence, which is not enough for a token.
    pub fn begin_sequence(&mut self, mut start: &[u8]) {
        self.next_from_vte(&mut start);
    }

    /// Forgets a control string that has begun, so that what follows is read as usual.
    pub fn abandon_string(&mut self) {
        self.string.abandon();
    }

    /// Appends bytes that bring a new parser to where this one is.
    pub fn write_pending(&self, out: &mut Vec<u8>) {
        self.string.write_pending(out);
        out.extend(self.machine.unfinished().unwrap_or_default());
        match self.vt52 {
            Vt52::Ground => {}
            Vt52::Escape => out.push(ESC),
            Vt52::Row => out.extend([ESC, b'Y']),
            Vt52::Column(row) => out.extend([ESC, b'Y', (row as u8).wrapping_add(b' ')]),
        }
        out.extend(self.decoder.unfinished().unwrap_or_default());
    }

    /// Drops a control string that has begun, if it is longer than `limit`.
    pub fn limit_string(&mut self, limit: usize) {
        self.string.limit(limit);
    }

    /// Frees the memory of a long control string that has ended.
    #[inline]
    pub fn shrink(&mut self) {
        self.string.shrink();
    }

    /// Reads the run of well-formed text that `bytes` start with, and says whether there is one.
    #[inline(always)]
    fn read_text(&mut self, bytes: &mut &[u8], dialect: Dialect) -> bool {
        let window = &bytes[..bytes.len().min(TEXT_CHARS)];
        self.text.clear();
        let len = if dialect.encoding == Encoding::Utf8 {
            // vte loses a byte after a split character and is slow on invalid ones, so it gets
            // neither.
            let run = &window[..scan::utf8_text_len(window)];
            if let &[lone @ ..0x80] = run {
                // One letter between two controls is common, and has nothing in it to decode.
                self.text.push(lone.into());
                *bytes = &bytes[1..];
                return true;
            }
            let len = if scan::printable_len(window) == run.len() {
                run.len()
            } else {
                str::from_utf8(run).map_or_else(|error| error.valid_up_to(), str::len)
            };
            self.machine.read_text(&run[..len], &mut self.text);
            len
        } else {
            // vte knows only UTF-8.
            let codes = window.iter().map(|&byte| dialect.mask(byte));
            self.text.extend(codes.take_while(|code| code & 0x7f >= b' ').map(char::from));
            self.text.len()
        };
        *bytes = &bytes[len..];
        len > 0
    }

    #[inline(never)]
    fn next_from_vte(&mut self, bytes: &mut &[u8]) -> Option<Token<'_>> {
        self.machine.advance(bytes, &mut self.string)
    }

    fn next_in_string<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        dialect: Dialect,
    ) -> Option<Token<'a>> {
        if self.string.is_streamed(dialect) {
            return self.string.next_of_sixel(bytes, dialect);
        }
        let mut room = None;
        if dialect.streams_inline_pictures {
            if let Some(data) = self.string.inline_data(bytes) {
                return Some(data);
            }
            room = self.string.room_before_inline_data(bytes, dialect);
        }
        let given = room.unwrap_or(bytes.len());
        let mut rest = &bytes[..given];
        let outcome = self.string.advance(&mut rest, dialect);
        *bytes = &bytes[given - rest.len()..];
        match outcome {
            Outcome::GoesOn => room.and_then(|_| self.string.inline_head()),
            Outcome::FlowControl(control) => Some(Token::Control(control)),
            Outcome::Ended(end) => self.string.finish(end),
            Outcome::Interrupted(control) => {
                self.string.abandon();
                self.push(control.into(), dialect)
            }
        }
    }
}

/// What has begun is saved as its bytes. Those are parsed again, which is the only way to bring vte
/// to a state, and shows whether it is one.
impl Saved for Parser {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { machine, decoder, string, vt52, text: _ } = self;
        write_bytes(machine.unfinished().unwrap_or_default(), out);
        string.save(out);
        decoder.save(out);
        vt52.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let replayed = |mut bytes: &[u8]| {
            let (mut machine, mut string) = (Machine::default(), ControlString::default());
            let mut is_valid = bytes.first().is_none_or(|&first| first == ESC) && bytes.is_ascii();
            while is_valid && !bytes.is_empty() {
                is_valid = (machine.unfinished().is_some() || bytes[0] == ESC)
                    && machine.advance(&mut bytes, &mut string).is_none();
            }
            is_valid.then_some((machine, string))
        };
        let (machine, _) = replayed(input.bytes()?)?;
        let opening = input.bytes()?;
        let (_, mut string) = replayed(opening)?;
        if !opening.is_empty() {
            string.load_rest(input)?;
        }
        Some(Self {
            machine,
            string,
            decoder: input.read()?,
            vt52: input.read()?,
            text: Text::new(),
        })
    }
}
