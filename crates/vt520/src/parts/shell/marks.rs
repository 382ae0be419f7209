//! OSC 133, by which a shell marks its prompts, its commands and their output.

use super::Shell;
use super::click::Clicks;
use super::prompt::{Prompt, Redraws};
use crate::event::Events;
use crate::geometry::{Point, Position};
use crate::grid::{Mark, Marked};
use crate::mode::Mode;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::saving::saved;
use crate::text::{fields, given_number, split};

/// A prompt that begins no new command.
#[derive(Clone, Copy, Debug)]
pub(super) enum Secondary {
    /// It stands before a further line of the command.
    Continuation,
    /// It stands to the right of the command, from here on.
    Right(Position),
}

impl Shell {
    /// OSC 133.
    pub fn add_mark(&mut self, data: &[u8], setup: &Setup, page: &mut Page, events: &mut Events) {
        let (letter, arguments) = split(data, b';');
        let has = |option: &str| {
            !arguments.is_empty() && fields(arguments, b';').any(|own| own == option.as_bytes())
        };
        let at = Position { col: page.cursor().caret.text_end(), ..page.at() };
        let kind = match (letter, self.secondary.take()) {
            (b"A" | b"P", _) if has("k=s") || has("k=c") => {
                self.secondary = Some(Secondary::Continuation);
                return;
            }
            (b"A" | b"P", earlier) if has("k=r") => {
                self.secondary = earlier.or(Some(Secondary::Right(at)));
                Marked::RightPrompt
            }
            (b"A" | b"P", _) => Marked::Prompt,
            // This only ends the prompt on the right.
            (b"B", Some(Secondary::Right(start))) if at.row == start.row && at > start => return,
            (b"B", Some(Secondary::Continuation)) => Marked::Continuation,
            (b"B", _) => Marked::Command,
            (b"C", _) => Marked::Output,
            _ => Marked::Finished(exit_status(split(arguments, b';').0)),
        };
        self.follow_commands(kind, arguments, setup, page, events);
        page.active_mut().row_mut(at.row).add_mark(Mark { col: at.col as u16, kind });

        let Some(Point { line, .. }) = page.main_page_point() else { return };
        match kind {
            Marked::Prompt => {
                // `P` marks the prompt that an `A` has announced, and may have no options itself.
                let announced = self.prompt.filter(|_| letter == b"P");
                let redraws = match announced {
                    _ if has("redraw=0") => Redraws::Never,
                    Some(announced) => announced.redraws,
                    None => Redraws::Perhaps,
                };
                // A shell may mark one prompt in two forms, of which only one has the options.
                let same = self.prompt.filter(|prompt| letter == b"P" || prompt.first == line);
                let clicks = Some(arguments)
                    .filter(|it| !it.is_empty())
                    .and_then(Clicks::among)
                    .or(same.and_then(|prompt| prompt.clicks));
                self.prompt = Some(Prompt { first: line, redraws, clicks });
            }
            Marked::Command | Marked::Continuation | Marked::RightPrompt => {}
            // fish and bash may report the last command after their editor has started.
            Marked::Finished(_) if setup.is(Mode::BracketedPaste) => {}
            _ => (self.prompt, self.erased_from, self.paused) = (None, None, None),
        }
    }
}

/// A status that no byte can hold, such as PowerShell's -1, is a failure all the same.
fn exit_status(text: &[u8]) -> Option<u8> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    let status = given_number(digits)?;
    let is_negative = digits.len() < text.len() && status > 0;
    Some(u8::try_from(status).ok().filter(|_| !is_negative).unwrap_or(u8::MAX))
}

saved!(Secondary: 0 => Continuation, 1 => Right(start));
