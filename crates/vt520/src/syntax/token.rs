//! What the parser finds.

use super::Sequence;
use crate::saving::saved;

/// A run of text, or one whole control.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Token<'a> {
    /// One or more characters. In the 8-bit encoding each is just the code of its byte. DEL counts
    /// as text, because a set of 96 characters has one there.
    Text(&'a [char]),
    /// A C0 control.
    Control(u8),
    /// The intermediates and the final of an escape sequence. A C1 control comes as its 7-bit form.
    Escape(&'a [u8]),
    /// A control sequence.
    Csi(&'a Sequence),
    /// A device control string. `whole` is all after the introducer, and its data begin at `start`.
    Dcs { head: &'a Sequence, whole: &'a [u8], start: usize },
    /// An operating system command.
    Osc { body: &'a [u8], end: Terminator },
    /// An application program command.
    Apc(&'a [u8]),
    /// Part of a sixel string, if the dialect streams those.
    Sixel(SixelPart<'a>),
    /// Part of one of iTerm2's inline pictures, if the dialect streams those.
    InlinePicture(InlinePart<'a>),
    /// The letter of a VT52 sequence.
    Vt52(u8),
    /// The VT52's `ESC Y`, with a position that counts from 0.
    Vt52Move { row: usize, col: usize },
}

/// A sixel string comes as its head, then any number of pieces of data, and then its end.
#[derive(Clone, Copy, Debug)]
pub(crate) enum SixelPart<'a> {
    Head(&'a Sequence),
    /// Printable ASCII.
    Data(&'a [u8]),
    /// The string was ended or cancelled. A VT340 keeps the picture either way.
    End,
}

/// An inline picture comes likewise, but one that is cancelled has no end.
#[derive(Clone, Copy, Debug)]
pub(crate) enum InlinePart<'a> {
    /// The keys.
    Head(&'a [u8]),
    Data(&'a [u8]),
    End,
}

/// What ends a control string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Terminator {
    St,
    /// BEL ends an OSC too, as in xterm.
    Bell,
}

saved!(Terminator: 0 => St, 1 => Bell);
