//! What the shell has let on: its directory, its prompt and the command that is running.

mod cmdline;
mod commands;
mod marks;
mod prompt;
mod redraw;

use alloc::borrow::ToOwned;
use alloc::string::String;

use marks::Secondary;
use prompt::Prompt;
use redraw::Redraw;

use crate::event::{Event, Events};
use crate::geometry::Point;
use crate::limits;
use crate::parts::setup::{Reset, Setup};
use crate::saving::{is_command, is_host_text, saved};

/// All lines are those of the first page.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shell {
    /// The prompt, while a line editor waits at it.
    prompt: Option<Prompt>,
    /// The line from whose start the screen was last erased, since the last prompt ended.
    erased_from: Option<u64>,
    /// The prompt at which an editor last stopped waiting, and where the cursor was then.
    paused: Option<(Prompt, Point)>,
    /// The URL of OSC 7, or nothing.
    working_directory: String,
    /// The text of the command that is running.
    running: Option<String>,
    /// The prompt that has begun since the last mark, if it begins no new command.
    secondary: Option<Secondary>,
    /// From a resize at a prompt until the output has shown whether it is a redraw.
    redraw: Option<Redraw>,
}

impl Shell {
    /// What is not about the screen outlasts a reset.
    pub fn reset(&mut self, reset: Reset) {
        let Self {
            prompt,
            erased_from,
            paused,
            secondary,
            redraw,
            working_directory: _,
            running: _,
        } = self;
        if reset == Reset::Hard {
            (*prompt, *erased_from, *paused, *secondary, *redraw) = Default::default();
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
}

saved! {
    Shell {
        prompt, erased_from, paused, working_directory, running, secondary since 2, redraw since 2,
    }
    check |Self { working_directory, running, .. }| {
        is_host_text(working_directory, limits::LINK_BYTES)
            && running.as_deref().is_none_or(is_command)
    }
}
