//! Noticing that a shell's command has started and ended, by the marks of OSC 133.

use alloc::string::String;
use core::ops::Range;

use super::Shell;
use super::cmdline::named_command;
use crate::event::{Event, Events};
use crate::geometry::Point;
use crate::grid::{Marked, Screen};
use crate::limits;
use crate::parts::page::Page;
use crate::parts::setup::Setup;

impl Shell {
    /// Follows the shell to the mark that it is about to set, which has these `arguments`.
    pub(super) fn follow_commands(
        &mut self,
        kind: Marked,
        arguments: &[u8],
        setup: &Setup,
        page: &mut Page,
        events: &mut Events,
    ) {
        let exit_status = match kind {
            // Some shells mark each command of a pipeline.
            Marked::Output if self.running.is_none() => {
                let typed = typed_command(false, page);
                let given = named_command(arguments, setup.encoding());
                let given = given.filter(|text| !text.is_empty()).map(tidied);
                self.running = Some(given.or(self.named.take()).or(typed).unwrap_or_default());
                return;
            }
            Marked::Prompt => None,
            Marked::Finished(status) => status,
            _ => return,
        };
        // A shell that cannot mark the start of the output still reports the end.
        let named = self.named.take();
        let unmarked = || {
            let typed =
                (kind != Marked::Prompt).then(|| named.or_else(|| typed_command(true, page)));
            typed.flatten().filter(|text| !text.is_empty())
        };
        if let Some(command) = self.running.take().or_else(unmarked) {
            events.push(Event::CommandFinished { command, exit_status });
        }
    }

    /// The shell gives the text of a command, just before or after it marks the start of that.
    pub(super) fn name_command(&mut self, text: String) {
        if !text.is_empty() {
            *(if self.running.is_some() { &mut self.running } else { &mut self.named }) =
                Some(text);
        }
    }
}

/// What was typed, if the last marks before the cursor are those of a command. A prompt on its
/// right gets a mark, while it is still known by the right edge.
fn typed_command(has_run: bool, page: &mut Page) -> Option<String> {
    let cursor = Point { col: page.cursor().caret.text_end(), ..page.main_page_point()? };
    let screen = page.active_mut();
    let (range, has_prompts) = typed_range(screen, cursor, has_run)?;
    let has_prompts = screen.mark_right_prompts(&range) || has_prompts;
    Some(tidied(if has_prompts { screen.typed_text(range) } else { screen.text(range) }))
}

/// Where the command is, and whether any prompts are marked inside it. Once it `has_run` its output
/// follows, so it ends with the last line that has a mark.
fn typed_range(screen: &Screen, cursor: Point, has_run: bool) -> Option<(Range<Point>, bool)> {
    let oldest = screen.lines().start.max(cursor.line.saturating_sub(limits::COMMAND_LINES));
    let (mut start, mut last_marked, mut has_prompts) = (None, None, false);
    for (at, kind) in
        screen.all_marks(oldest..cursor.line + 1).rev().filter(|&(at, _)| at <= cursor)
    {
        if matches!(kind, Marked::Command | Marked::Continuation) {
            (start, last_marked) = (Some(at), last_marked.or(Some(at.line)));
        }
        if !matches!(kind, Marked::Continuation | Marked::RightPrompt) {
            break;
        }
        has_prompts = true;
    }
    let (start, last_marked, mut len) = (start?, last_marked?, 0);
    let is_last = |&line: &u64| {
        len += screen.line(line).flow_len(screen.size().cols);
        len >= start.col + limits::COMMAND_BYTES
            || (has_run && line >= last_marked && !screen.is_wrapped(line))
    };
    let last = (start.line..cursor.line).find(is_last).unwrap_or(cursor.line);
    // Mostly the cursor is at the start of the next line, which has nothing to add.
    let last = last.min(cursor.line.saturating_sub((cursor.col == 0).into()));
    Some((start..cursor.min(Point { line: last, col: usize::MAX }), has_prompts))
}

/// `text` within its limit, and without blanks around it.
pub(super) fn tidied(mut text: String) -> String {
    while text.len() > limits::COMMAND_BYTES {
        text.pop();
    }
    let trimmed = text.trim();
    if trimmed.len() == text.len() { text } else { trimmed.into() }
}
