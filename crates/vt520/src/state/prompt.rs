//! Where a shell's line editor is at work. A resize needs to know.
//!
//! After a resize the editor moves the cursor up by as many rows as lay between it and the start of
//! the prompt *before* the resize, and draws the prompt again from there. If a reflow has changed
//! that distance, it erases output or leaves a stale copy.

use alloc::string::String;

use super::Emulator;
use crate::geometry::{Point, Position};
use crate::grid::ScreenId;
use crate::limits;
use crate::saving::{is_command, is_host_text, saved};

/// What the shell has let on. All lines are those of the first page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shell {
    /// The prompt, while an editor waits at it.
    pub prompt: Option<Prompt>,
    /// The line from whose start the screen was last erased, since the last prompt ended.
    pub erased_from: Option<u64>,
    /// The prompt at which an editor last stopped waiting, and where the cursor was then.
    pub paused: Option<(Prompt, Point)>,
}

/// What the shell has said that is not about the screen, and so outlasts a reset.
#[derive(Clone, Debug, Default)]
pub(crate) struct Session {
    /// The URL of OSC 7, or nothing.
    pub working_directory: String,
    /// The text of the command that is running.
    pub running: Option<String>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Prompt {
    /// The line where it starts.
    pub first: u64,
    /// Where the user's command starts, once that is known. A reflow moves only its line.
    pub command: Option<Point>,
    pub redraws: Redraws,
    /// A resize may have left the cursor in the blank rows below the command.
    pub was_resized: bool,
}

/// How much of its prompt an editor draws again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Redraws {
    /// All of it, as zsh and fish do.
    Whole,
    /// Only its last line, as bash does, unless the editor is seen to erase the first.
    LastLine,
    /// Nothing. The shell has said so, with `redraw=0`.
    Nothing,
}

impl Shell {
    /// All its line numbers, for a reflow to move.
    pub fn lines_mut(&mut self) -> impl Iterator<Item = &mut u64> {
        let prompt = self.prompt.iter_mut().flat_map(|Prompt { first, command, .. }| {
            [first].into_iter().chain(command.as_mut().map(|point| &mut point.line))
        });
        prompt.chain(&mut self.erased_from)
    }
}

impl Prompt {
    pub fn new(first: u64, redraws: Redraws) -> Self {
        Self { first, command: None, redraws, was_resized: false }
    }
}

impl Emulator {
    /// The cursor's place in the text, if the cursor is on the first page.
    pub fn main_page_point(&self) -> Option<Point> {
        let Position { row, col } = self.at();
        let is_main = self.screens.active_id() == ScreenId::MAIN;
        is_main.then(|| Point { line: self.screens.active.top_line() + row as u64, col })
    }

    /// The command starts at the cursor: the shell has said so, or the user has begun to type.
    pub fn note_command_start(&mut self) {
        if let (Some(cursor), Some(prompt)) = (self.main_page_point(), &mut self.shell.prompt) {
            prompt.command.get_or_insert(cursor);
        }
    }
}

saved!(Shell { prompt, erased_from, paused });
saved!(Prompt { first, command, redraws, was_resized });
saved!(Redraws: 0 => Whole, 1 => LastLine, 2 => Nothing);

saved! {
    Session { working_directory, running }
    check |Self { working_directory, running }| {
        is_host_text(working_directory, limits::LINK_BYTES)
            && running.as_deref().is_none_or(is_command)
    }
}
