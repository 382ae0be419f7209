//! The bodies of control strings.
//!
//! vte cuts an OSC short, delivers one that was cancelled, and drops APC and the bytes above ASCII
//! in a DCS. So the bodies are collected here, up to a limit. Pictures can be of any length, so
//! sixel and iTerm2's are passed on in parts instead.

use alloc::vec::Vec;
use core::mem;

use super::inline::{may_become_inline_picture, split_inline_picture};
use super::scan::printable_len;
use super::{
    BEL, C1_LEAD, CAN, Dialect, ESC, Encoding, InlinePart, SUB, Sequence, SixelPart, Terminator,
    Token, XOFF, XON,
};
use crate::saving::{Reader, Saved, write_bytes};

const ST: u8 = 0x9c;
/// A buffer larger than this is not kept for the next string.
const KEPT_BYTES: usize = 16 << 10;

/// The most data in one part of a picture. They are read twice, so they should fit the cache.
const PART_BYTES: usize = 16 << 10;

/// How far ahead the end of an inline picture's head is looked for at a time.
const HEAD_STEP_BYTES: usize = 256;

/// What began a string.
#[derive(Clone, Debug, Default)]
pub(super) enum Head {
    Osc,
    Apc,
    Dcs(Sequence),
    /// SOS, PM or a malformed DCS.
    #[default]
    Ignored,
}

/// How far [`ControlString::advance`] got.
pub(super) enum Outcome {
    GoesOn,
    /// XON or XOFF, after which the string goes on.
    FlowControl(u8),
    Ended(Terminator),
    /// This control came before the terminator. It is still to be read, and the string is dropped.
    Interrupted(u8),
}

#[derive(Clone, Debug, Default)]
pub(super) struct ControlString {
    is_open: bool,
    head: Head,
    /// The text of the head, and then the data from `start` on.
    body: Vec<u8>,
    start: usize,
    /// The string is read to its end, but not kept: it is of no known kind, has grown too long, or
    /// is a picture whose head has been passed on.
    is_dropped: bool,
    is_inline_picture: bool,
    /// ESC or `C1_LEAD`, whose meaning the next byte decides.
    held: Option<u8>,
}

impl ControlString {
    /// What has been kept of the string that has begun and not ended.
    #[inline]
    pub fn unfinished(&self) -> Option<&[u8]> {
        self.is_open.then_some(&self.body)
    }

    pub fn open(&mut self, head: Head, text: &[u8]) {
        self.body.clear();
        self.body.extend_from_slice(text);
        (self.is_dropped, self.is_inline_picture) = (matches!(head, Head::Ignored), false);
        (self.is_open, self.head, self.start, self.held) = (true, head, text.len(), None);
    }

    /// Whether the string is one for [`Self::next_of_sixel`].
    pub fn is_streamed(&self, dialect: Dialect) -> bool {
        dialect.streams_sixel
            && matches!(
                self.head,
                Head::Dcs(Sequence { prefix: 0, intermediate: 0, last: b'q', .. })
            )
    }

    /// Reads the next part of a sixel string from `bytes`, which must not be empty.
    pub fn next_of_sixel<'a, 'b: 'a>(
        &'a mut self,
        bytes: &mut &'b [u8],
        dialect: Dialect,
    ) -> Option<Token<'a>> {
        if !mem::replace(&mut self.is_dropped, true) {
            let Head::Dcs(head) = &self.head else { return None };
            return Some(Token::Sixel(SixelPart::Head(head)));
        }
        let len = printable_len(&bytes[..bytes.len().min(PART_BYTES)]);
        if len > 0 {
            return Some(Token::Sixel(SixelPart::Data(bytes.split_off(..len)?)));
        }
        let (byte, is_utf8) = (dialect.mask(bytes[0]), dialect.encoding == Encoding::Utf8);
        let is_c1 =
            if is_utf8 { byte == C1_LEAD && dialect.c1_controls } else { byte & 0xe0 == 0x80 };
        if is_c1 || matches!(byte, ESC | CAN | SUB) {
            // The byte stays unread, and then ends the string as it would end any other.
            self.open(Head::Ignored, &[]);
            return Some(Token::Sixel(SixelPart::End));
        }
        *bytes = &bytes[1..];
        match byte {
            XON | XOFF if dialect.flow_control => Some(Token::Control(byte)),
            // The right half of the 8-bit code stands for the left (STD 070).
            0xa0..=0xfe if !is_utf8 => {
                self.body.truncate(self.start);
                self.body.push(byte & 0x7f);
                Some(Token::Sixel(SixelPart::Data(&self.body[self.start..])))
            }
            _ => None,
        }
    }

    /// Takes the data that `bytes` start with, if the string is an inline picture.
    pub fn inline_data<'a>(&self, bytes: &mut &'a [u8]) -> Option<Token<'a>> {
        let is_wanted = self.is_inline_picture && self.held.is_none();
        let len = if is_wanted { printable_len(&bytes[..bytes.len().min(PART_BYTES)]) } else { 0 };
        let data = bytes.split_off(..len).filter(|data| !data.is_empty())?;
        Some(Token::InlinePicture(InlinePart::Data(data)))
    }

    /// How many of `bytes` [`Self::advance`] may get, so that it reads no data of an inline
    /// picture. It is `None` if the string cannot be one.
    pub fn room_before_inline_data(&self, bytes: &[u8], dialect: Dialect) -> Option<usize> {
        if self.is_inline_picture {
            return Some(1);
        }
        let is_kept = matches!(self.head, Head::Osc) && !self.is_dropped;
        (is_kept && may_become_inline_picture(&self.body)).then(|| {
            let window = &bytes[..bytes.len().min(HEAD_STEP_BYTES)];
            let colon = window.iter().position(|&byte| dialect.mask(byte) == b':');
            colon.map_or(window.len(), |colon| colon + 1)
        })
    }

    /// Passes on the head of an inline picture, if the last byte has completed one.
    pub fn inline_head(&mut self) -> Option<Token<'_>> {
        let (keys, _) = split_inline_picture(if self.is_dropped { &[] } else { &self.body })?;
        (self.is_dropped, self.is_inline_picture) = (true, true);
        Some(Token::InlinePicture(InlinePart::Head(keys)))
    }

    /// Reads from the start of `bytes`, until they end or something other than data comes.
    pub fn advance(&mut self, bytes: &mut &[u8], dialect: Dialect) -> Outcome {
        loop {
            if self.held.is_none() {
                let (printable, rest) = bytes.split_at(printable_len(bytes));
                self.append(printable, dialect);
                *bytes = rest;
            }
            let Some(byte) = bytes.first().map(|&byte| dialect.mask(byte)) else {
                return Outcome::GoesOn;
            };
            let is_flow_control = matches!(byte, XON | XOFF) && dialect.flow_control;
            if self.held == Some(ESC) && byte != b'\\' && !is_flow_control {
                // The byte belongs to the sequence that the ESC began, so it stays unread.
                return Outcome::Interrupted(ESC);
            }
            *bytes = &bytes[1..];
            // Flow control lies below the syntax, or an open string would keep the keyboard silent.
            if is_flow_control {
                return Outcome::FlowControl(byte);
            } else if let Some(outcome) = self.push(byte, dialect) {
                return outcome;
            }
        }
    }

    /// Takes one byte, and says so if that ends the string.
    fn push(&mut self, byte: u8, dialect: Dialect) -> Option<Outcome> {
        let (held, is_utf8) = (self.held.take(), dialect.encoding == Encoding::Utf8);
        let is_c1 = (0x80..0xa0).contains(&byte) && (!is_utf8 || held == Some(C1_LEAD));
        let is_osc = matches!(self.head, Head::Osc);
        if held == Some(C1_LEAD) && !is_c1 {
            self.append(&[C1_LEAD], dialect);
        }
        match byte {
            b'\\' if held == Some(ESC) => return Some(Outcome::Ended(Terminator::St)),
            ST if is_c1 => return Some(Outcome::Ended(Terminator::St)),
            BEL if is_osc => return Some(Outcome::Ended(Terminator::Bell)),
            _ if is_c1 || matches!(byte, CAN | SUB) => return Some(Outcome::Interrupted(byte)),
            ESC => self.held = Some(byte),
            C1_LEAD if is_utf8 && dialect.c1_controls => self.held = Some(byte),
            _ if is_osc && byte.is_ascii_control() => {}
            _ => self.append(&[byte], dialect),
        }
        None
    }

    fn append(&mut self, data: &[u8], dialect: Dialect) {
        self.is_dropped |= self.body.len() - self.start + data.len() > dialect.string_limit;
        if !self.is_dropped {
            self.body.extend_from_slice(data);
        }
    }

    /// Closes the string, and gives it unless it is dropped.
    pub fn finish(&mut self, end: Terminator) -> Option<Token<'_>> {
        self.is_open = false;
        match &self.head {
            _ if self.is_inline_picture => Some(Token::InlinePicture(InlinePart::End)),
            _ if self.is_dropped => None,
            Head::Osc => Some(Token::Osc { body: &self.body, end }),
            Head::Apc => Some(Token::Apc(&self.body)),
            Head::Dcs(head) => Some(Token::Dcs { head, whole: &self.body, start: self.start }),
            Head::Ignored => None,
        }
    }

    /// Drops the string if it is longer than `limit`.
    pub fn limit(&mut self, limit: usize) {
        if self.is_open && self.body.len() - self.start > limit {
            self.body.truncate(self.start);
            self.is_dropped = true;
        }
    }

    /// The bytes that opened it.
    fn opening(&self) -> Vec<u8> {
        match self.head {
            Head::Osc => [ESC, b']'].into(),
            Head::Apc => [ESC, b'_'].into(),
            Head::Dcs(_) => [&[ESC, b'P'], &self.body[..self.start]].concat(),
            Head::Ignored => [ESC, b'X'].into(),
        }
    }

    /// Appends the string so far, if one is open. One that was not kept becomes one that means
    /// nothing.
    pub fn write_pending(&self, out: &mut Vec<u8>) {
        match (self.is_open, self.is_dropped) {
            (false, _) => return,
            // Only an OSC ends at BEL.
            (true, true) if matches!(self.head, Head::Osc) => out.extend(b"\x1b];"),
            (true, true) => out.extend([ESC, b'X']),
            (true, false) => out.extend(self.opening().iter().chain(&self.body[self.start..])),
        }
        out.extend(self.held);
    }

    /// Saves the string that is open: the bytes that opened it, and what has come since.
    pub fn save(&self, out: &mut Vec<u8>) {
        let Self { is_open, head: _, body, start, is_dropped, is_inline_picture, held } = self;
        if !is_open {
            return write_bytes(&[], out);
        }
        write_bytes(&self.opening(), out);
        write_bytes(if *is_dropped { &[] } else { &body[*start..] }, out);
        (*is_dropped, *held, *is_inline_picture).save(out);
    }

    /// Reads what [`Self::save`] wrote after the opening bytes, which have opened this string.
    pub fn load_rest(&mut self, input: &mut Reader<'_>) -> Option<()> {
        self.body.extend_from_slice(input.bytes()?);
        (self.is_dropped, self.held) = input.read()?;
        self.is_inline_picture = input.has_format::<2>() && input.read()?;
        let is_dropped_osc = self.is_dropped && matches!(self.head, Head::Osc);
        let is_possible = matches!(self.held, None | Some(ESC | C1_LEAD))
            && (is_dropped_osc || !self.is_inline_picture);
        (self.is_open && is_possible).then_some(())
    }

    pub fn abandon(&mut self) {
        self.is_open = false;
    }

    #[inline]
    pub fn shrink(&mut self) {
        if !self.is_open && self.body.capacity() > KEPT_BYTES {
            self.body = Vec::new();
        }
    }
}
