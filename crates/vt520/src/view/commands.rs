//! A shell's commands, as its marks divide the text into them.

use core::ops::Range;

use crate::geometry::Point;
use crate::grid::{Marked, Screen};

/// A prompt, the command that was typed at it, and that command's output.
///
/// Each range ends just past its last cell, and [`Terminal::text_in`](crate::Terminal::text_in)
/// reads it. A part that is still being written reaches to the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShellCommand {
    /// The prompt. If the shell does not mark where that ends, the command is in it too.
    pub prompt: Range<Point>,
    /// What was typed, if the shell marks where that starts. A command of several lines has further
    /// prompts in it, which [`Terminal::command_text`](crate::Terminal::command_text) leaves out.
    pub command: Option<Range<Point>>,
    /// The output, unless nothing was run.
    pub output: Option<Range<Point>>,
    /// Whether the shell has moved on from it.
    pub is_finished: bool,
    /// The exit status, if something was run and the shell has given one.
    pub exit_status: Option<u8>,
}

impl ShellCommand {
    /// The command whose prompt starts at `start`. The text so far ends at `cursor`.
    pub(crate) fn at(screen: &Screen, start: Point, cursor: Point) -> Self {
        let marks = screen.all_marks(start.line..u64::MAX);
        let (mut typed, mut output, mut ending) = (None, None, None);
        // The start of the last line that was typed, and the prompt on its right.
        let (mut last_line, mut right) = (start, None);
        for (at, kind) in marks.skip_while(|&mark| mark != (start, Marked::Prompt)).skip(1) {
            match kind {
                Marked::Command | Marked::Continuation if output.is_none() => {
                    typed = typed.filter(|_| kind == Marked::Continuation).or(Some(at));
                    (last_line, right) = (at, None);
                }
                Marked::RightPrompt if output.is_none() => right = Some(at),
                Marked::Command | Marked::Continuation | Marked::RightPrompt => {}
                Marked::Output => _ = output.get_or_insert(at),
                // An editor that draws its prompt again puts that mark after the last command's
                // end.
                Marked::Finished(_) if at == start && output.is_none() => {}
                Marked::Finished(_) | Marked::Prompt => {
                    ending = Some((at, kind));
                    break;
                }
            }
        }
        let end = ending.map_or(cursor, |(at, _)| at).max(output.or(typed).unwrap_or(start));
        let status = ending.and_then(|(_, kind)| match kind {
            Marked::Finished(status) => Some(status),
            _ => None,
        });
        // Where only the end of the output is marked, it starts below the line that was typed.
        let below = |at: Point| Point::line_start(screen.logical_line(at.line).end);
        let has_text = |typed: Point| !screen.typed_text(typed..below(last_line)).trim().is_empty();
        let has_run = || status.is_some() && typed.is_some_and(has_text);
        let output = output.or_else(|| has_run().then(|| below(last_line).min(end)));
        let typed_end = output.unwrap_or(end);
        let right = right.filter(|&at| at > last_line && at < typed_end && below(at) >= typed_end);
        let before_right = right.and_then(|at| screen.end_before_right_prompt(at));
        Self {
            prompt: start..typed.or(output).unwrap_or(end),
            command: typed.map(|typed| typed..before_right.map_or(typed_end, |end| end.max(typed))),
            output: output.map(|output| output..end),
            is_finished: ending.is_some(),
            exit_status: status.flatten().filter(|_| output.is_some()),
        }
    }
}
