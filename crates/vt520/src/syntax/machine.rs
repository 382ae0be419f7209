//! vte, the state machine for controls, sequences and the heads of control strings.
//!
//! vte does not say where in a slice something ended, or what state it is in. So it gets the input
//! in pieces that each hold at most one token, and the bytes of a sequence that has not ended yet
//! are kept. They also say what vte does not: which parameters were omitted.

use core::fmt;

use vte::{Params, Parser, Perform};

use super::parser::Text;
use super::pending::PendingSequence;
use super::string::{ControlString, Head};
use super::{CAN, DEL, ESC, SUB, Sequence, Token, scan};

#[derive(Default)]
pub(super) struct Machine {
    vte: Parser,
    /// The sequence that vte is in the middle of, or the escape sequence that it has just ended.
    bytes: PendingSequence,
    in_sequence: bool,
    /// The parameters of the latest control sequence.
    sequence: Sequence,
}

impl Machine {
    /// The sequence that has begun and not ended, without any controls that stood inside it.
    #[inline]
    pub fn unfinished(&self) -> Option<&[u8]> {
        self.in_sequence.then(|| self.bytes.as_slice())
    }

    /// Reads `bytes` into `text`. They must be valid UTF-8 with no control, outside any sequence.
    #[inline]
    pub fn read_text(&mut self, bytes: &[u8], text: &mut Text) {
        struct Collector<'a>(&'a mut Text);

        impl Perform for Collector<'_> {
            #[inline]
            fn print(&mut self, character: char) {
                self.0.push(character);
            }
        }

        self.vte.advance(&mut Collector(text), bytes);
    }

    /// Reads the next piece of `bytes`, which start with a C0 control or go on with a sequence.
    /// If that is the head of a control string, it opens `string`.
    #[inline(always)]
    pub fn advance(&mut self, bytes: &mut &[u8], string: &mut ControlString) -> Option<Token<'_>> {
        let piece = next_piece(bytes);
        let mut listener = Listener { heard: None, sequence: &mut self.sequence };
        let taken = self.vte.advance_until_terminated(&mut listener, piece);
        let (heard, piece) = (listener.heard, bytes.split_off(..taken)?);
        match (heard, piece) {
            // Most control sequences come whole, and their bytes need not be kept.
            (Some(Heard::Parameters), [ESC, b'[', text @ ..]) => {
                self.in_sequence = false;
                let is_valid = complete(&mut self.sequence, text);
                return is_valid.then_some(Token::Csi(&self.sequence));
            }
            (_, &[control @ (CAN | SUB)]) => {
                self.in_sequence = false;
                return Some(Token::Control(control));
            }
            (Some(Heard::Control(control)), _) => {
                return Some(Token::Control(control));
            }
            (_, [ESC, ..]) => self.bytes.clear(),
            // vte ignores DEL inside a sequence, and controls inside the head of a DCS.
            (_, [0..b' ' | DEL]) => return None,
            _ => {}
        }
        self.bytes.extend(piece);
        let is_introduced = matches!(self.bytes.as_slice(), [ESC, b'[' | b'P']);
        self.in_sequence =
            heard.is_none() && (is_introduced || !piece.last().is_some_and(is_final));
        if self.in_sequence { None } else { self.finish(heard, string) }
    }

    /// Drops the sequence that has begun.
    pub fn cancel(&mut self) {
        self.in_sequence = false;
        self.vte.advance(&mut Deaf, &[CAN]);
    }

    /// What the sequence that just ended comes to. vte says nothing of a malformed one.
    #[inline(never)]
    fn finish(&mut self, heard: Option<Heard>, string: &mut ControlString) -> Option<Token<'_>> {
        let (introducer, text) = (self.bytes.as_slice()[1], &self.bytes.as_slice()[2..]);
        let head = match (heard, introducer) {
            // vte keeps two intermediates, and the name of a soft font can make three.
            (Some(Heard::Escape), _) => {
                return Some(Token::Escape(&self.bytes.as_slice()[1..]));
            }
            (_, b'[') => {
                let is_valid = heard.is_some() && complete(&mut self.sequence, text);
                return is_valid.then_some(Token::Csi(&self.sequence));
            }
            (Some(_), b'P') if complete(&mut self.sequence, text) => {
                Head::Dcs(self.sequence.clone())
            }
            (_, b']') => Head::Osc,
            (_, b'_') => Head::Apc,
            _ => Head::Ignored,
        };
        string.open(head, text);
        // vte would cut the body of a string short or drop it, so it never sees one.
        self.cancel();
        None
    }
}

/// Adds to vte's parameters what only the `text` after the introducer shows, and says whether
/// any function could have such a sequence. None has more than one intermediate.
#[inline(always)]
fn complete(sequence: &mut Sequence, text: &[u8]) -> bool {
    sequence.prefix = if let [prefix @ b'<'..=b'?', ..] = *text { prefix } else { 0 };
    sequence.intermediate = match *text {
        [.., b' '..b'0', b' '..b'0', _] => return false,
        [.., intermediate @ b' '..b'0', _] => intermediate,
        _ => 0,
    };
    // vte gives an omitted parameter as 0.
    if sequence.all().iter().min() == Some(&0) {
        let parameters = text.split(|byte| matches!(byte, b':' | b';'));
        for (digits, parameter) in sequence.digits.iter_mut().zip(parameters) {
            *digits = parameter.iter().any(u8::is_ascii_digit).into();
        }
    } else {
        sequence.digits.fill(1);
    }
    // A sequence too long to keep has lost its final, and was malformed anyway.
    text.last() == Some(&sequence.last)
}

#[inline]
fn is_final(byte: &u8) -> bool {
    (b'@'..DEL).contains(byte)
}

/// The start of `bytes`, as far as it can hold only one token: a lone control, or a sequence up to
/// the first byte that must end it.
#[inline(always)]
fn next_piece(bytes: &[u8]) -> &[u8] {
    let start = match *bytes {
        [ESC, b'[' | b'P', ..] => 2,
        [ESC, ..] => 1,
        [0..b' ' | DEL, ..] => return &bytes[..1],
        _ => 0,
    };
    let end = start + scan::parameters_len(&bytes[start..]);
    &bytes[..end + usize::from(bytes.get(end).is_some_and(is_final))]
}

/// vte's parser cannot be cloned, so a new one is brought to the same state.
impl Clone for Machine {
    fn clone(&self) -> Self {
        let mut vte = Parser::default();
        vte.advance(&mut Deaf, self.unfinished().unwrap_or_default());
        Self { vte, bytes: self.bytes.clone(), sequence: self.sequence.clone(), ..*self }
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Machine").field(&self.unfinished()).finish()
    }
}

struct Deaf;

impl Perform for Deaf {}

#[derive(Clone, Copy)]
enum Heard {
    Control(u8),
    Escape,
    /// The end of a control sequence, or of the head of a DCS.
    Parameters,
}

/// Notes the first thing that vte reports, and stops it there.
struct Listener<'a> {
    heard: Option<Heard>,
    sequence: &'a mut Sequence,
}

impl Perform for Listener<'_> {
    #[inline]
    fn execute(&mut self, control: u8) {
        self.heard = Some(Heard::Control(control));
    }

    #[inline]
    fn esc_dispatch(&mut self, _: &[u8], _: bool, _: u8) {
        self.heard = Some(Heard::Escape);
    }

    /// Of too many parameters vte keeps the first 32, and those are used.
    #[inline]
    fn csi_dispatch(&mut self, params: &Params, _: &[u8], _: bool, last: char) {
        let (mut len, mut colons) = (0, 0);
        for parameter in params {
            for (place, &value) in parameter.iter().enumerate() {
                colons |= u32::from(place > 0) << len;
                self.sequence.values[len] = value;
                len += 1;
            }
        }
        (self.sequence.len, self.sequence.colons, self.sequence.last) = (len, colons, last as u8);
        self.heard = Some(Heard::Parameters);
    }

    fn hook(&mut self, params: &Params, intermediates: &[u8], overflowed: bool, last: char) {
        self.csi_dispatch(params, intermediates, overflowed, last);
    }

    #[inline]
    fn terminated(&self) -> bool {
        self.heard.is_some()
    }
}
