//! Where a shell's line editor is at work. A resize needs to know.
//!
//! After a resize the editor moves the cursor up by as many rows as lay between it and the start of
//! the prompt *before* the resize, and draws the prompt again from there. If a reflow has changed
//! that distance, it erases output or leaves a stale copy.

mod commands;
mod prompt;

use alloc::borrow::ToOwned;
use alloc::string::String;

use crate::event::{Event, Events};
use crate::geometry::Point;
use crate::limits;
use crate::parts::page::Page;
use crate::parts::setup::{Reset, Setup};
use crate::saving::{is_command, is_host_text, saved};

/// What the shell has let on. All lines are those of the first page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shell {
    /// The prompt, while an editor waits at it.
    prompt: Option<Prompt>,
    /// The line from whose start the screen was last erased, since the last prompt ended.
    erased_from: Option<u64>,
    /// The prompt at which an editor last stopped waiting, and where the cursor was then.
    paused: Option<(Prompt, Point)>,
    /// The URL of OSC 7, or nothing.
    working_directory: String,
    /// The text of the command that is running.
    running: Option<String>,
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
    /// What is not about the screen outlasts a reset.
    pub fn reset(&mut self, reset: Reset) {
        let Self { prompt, erased_from, paused, working_directory: _, running: _ } = self;
        if reset == Reset::Hard {
            (*prompt, *erased_from, *paused) = (None, None, None);
        }
    }

    pub fn working_directory(&self) -> Option<&str> {
        Some(self.working_directory.as_str()).filter(|url| !url.is_empty())
    }

    /// OSC 7.
    pub fn set_working_directory(&mut self, url: &[u8], setup: &Setup, events: &mut Events) {
        if url.len() <= limits::LINK_BYTES {
            let url = setup.decode(url);
            str::clone_into(&url, &mut self.working_directory);
            events.push(Event::WorkingDirectory(url.into()));
        }
    }

    /// The first line of the prompt at which an editor waits.
    #[inline]
    pub fn prompt_line(&self) -> Option<u64> {
        self.prompt.map(|prompt| prompt.first)
    }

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

impl Shell {
    /// The command starts at the cursor: the shell has said so, or the user has begun to type.
    pub fn note_command_start(&mut self, page: &Page) {
        if let (Some(cursor), Some(prompt)) = (page.main_page_point(), &mut self.prompt) {
            prompt.command.get_or_insert(cursor);
        }
    }
}

saved!(Prompt { first, command, redraws, was_resized });
saved!(Redraws: 0 => Whole, 1 => LastLine, 2 => Nothing);

saved! {
    Shell { prompt, erased_from, paused, working_directory, running }
    check |Self { working_directory, running, .. }| {
        is_host_text(working_directory, limits::LINK_BYTES)
            && running.as_deref().is_none_or(is_command)
    }
}
