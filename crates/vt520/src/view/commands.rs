//! A shell's commands, as its marks divide the text into them.

use core::ops::Range;

use crate::geometry::Point;
use crate::grid::{MarkKind, Screen};

/// A prompt, the command that was typed at it, and that command's output.
///
/// Each range ends just past its last cell, and [`Terminal::text_in`](crate::Terminal::text_in)
/// reads it. A part that is still being written reaches to the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShellCommand {
    /// The prompt. If the shell does not mark where that ends, the command is in it too.
    pub prompt: Range<Point>,
    /// What was typed, if the shell marks where that starts.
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
        let marks = screen.marks(start.line..u64::MAX);
        let (mut typed, mut output, mut ending) = (None, None, None);
        for (at, kind) in marks.skip_while(|&mark| mark != (start, MarkKind::Prompt)).skip(1) {
            match kind {
                MarkKind::Command if output.is_none() => typed = Some(at),
                MarkKind::Command => {}
                MarkKind::Output => _ = output.get_or_insert(at),
                // An editor that draws its prompt again puts that mark after the last command's
                // end.
                MarkKind::Finished(_) if at == start && output.is_none() => {}
                MarkKind::Finished(_) | MarkKind::Prompt => {
                    ending = Some((at, kind));
                    break;
                }
            }
        }
        let end = ending.map_or(cursor, |(at, _)| at).max(output.or(typed).unwrap_or(start));
        let status = ending.and_then(|(_, kind)| match kind {
            MarkKind::Finished(status) => Some(status),
            _ => None,
        });
        // Where only the end of the output is marked, it starts below the line that was typed.
        let below = |typed: Point| Point { line: screen.logical_line(typed.line).end, col: 0 };
        let has_text = |&typed: &Point| !screen.text(typed..below(typed)).trim().is_empty();
        let implied = || Some(below(typed.filter(|_| status.is_some()).filter(has_text)?).min(end));
        let output = output.or_else(implied);
        Self {
            prompt: start..typed.or(output).unwrap_or(end),
            command: typed.map(|typed| typed..output.unwrap_or(end)),
            output: output.map(|output| output..end),
            is_finished: ending.is_some(),
            exit_status: status.flatten().filter(|_| output.is_some()),
        }
    }
}
