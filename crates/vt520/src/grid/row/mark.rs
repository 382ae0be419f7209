//! The places in a row that a shell has marked.

use crate::limits;
use crate::saving::saved;

/// A place that the shell marked with OSC 133.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Mark {
    pub col: u16,
    pub kind: Marked,
}

impl Mark {
    /// The column before which the mark stands.
    pub fn col(self) -> usize {
        self.col.into()
    }
}

/// What the shell marked with OSC 133.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MarkKind {
    /// `A`: a prompt starts.
    Prompt,
    /// `B`: the command that the user types starts.
    Command,
    /// `C`: the command's output starts.
    Output,
    /// `D`: the command has ended, with this exit status if the shell gave one.
    Finished(Option<u8>),
}

/// The kinds of [`MarkKind`], and two more that tell a command from the prompts around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Marked {
    Prompt,
    Command,
    Output,
    Finished(Option<u8>),
    /// The command goes on here, after a continuation prompt.
    Continuation,
    /// The rest of the line is a prompt.
    RightPrompt,
}

impl Marked {
    /// The kind that the embedder sees.
    pub fn public(self) -> Option<MarkKind> {
        Some(match self {
            Self::Prompt => MarkKind::Prompt,
            Self::Command | Self::Continuation => MarkKind::Command,
            Self::Output => MarkKind::Output,
            Self::Finished(status) => MarkKind::Finished(status),
            Self::RightPrompt => return None,
        })
    }
}

saved!(Mark { col, kind } check |mark| mark.col() <= limits::SIZE.cols);

saved! { Marked:
    0 => Prompt, 1 => Command, 2 => Output, 3 => Finished(status),
    4 since 2 => Continuation, 5 since 2 => RightPrompt,
}
