//! What the shell has let on: its directory, its prompt and the command that is running.

mod click;
mod cmdline;
mod commands;
mod directory;
mod marks;
mod prompt;
mod redraw;
mod vs_code;

pub(crate) use click::Clicked;

use alloc::string::String;

use marks::Secondary;
use prompt::Prompt;
use redraw::Redraw;

use crate::geometry::Point;
use crate::limits;
use crate::parts::setup::Reset;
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
    /// A URL, or nothing.
    working_directory: String,
    /// The text of the command that is running.
    running: Option<String>,
    /// The text that the shell has given for the command that it is about to run.
    named: Option<String>,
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
            named: _,
        } = self;
        if reset == Reset::Hard {
            (*prompt, *erased_from, *paused, *secondary, *redraw) = Default::default();
        }
    }
}

saved! {
    Shell {
        prompt, erased_from, paused, working_directory, running, secondary since 2, redraw since 2,
        named since 2,
    }
    check |Self { working_directory, running, named, .. }| {
        is_host_text(working_directory, limits::LINK_BYTES)
            && running.iter().chain(&*named).all(|text| is_command(text))
    }
}
