//! Noticing that a shell's command has started and ended, by the marks of OSC 133.

use alloc::string::String;
use alloc::vec::Vec;

use super::Shell;
use crate::event::{Event, Events};
use crate::geometry::Point;
use crate::grid::MarkKind;
use crate::limits;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::text::{fields, from_hex};

impl Shell {
    /// Follows the shell to the mark that it is about to set, which has these `arguments`.
    pub fn follow_commands(
        &mut self,
        kind: MarkKind,
        arguments: &[u8],
        setup: &Setup,
        page: &Page,
        events: &mut Events,
    ) {
        let exit_status = match kind {
            MarkKind::Command => return,
            MarkKind::Output => {
                let named =
                    fields(arguments, b';').find_map(|one| one.strip_prefix(b"cmdline_url="));
                let named = named.filter(|text| text.len() <= limits::COMMAND_BYTES);
                let named = named.map(|text| setup.decode(&percent_decoded(text)).into());
                // Some shells mark each command of a pipeline.
                if self.running.is_none() {
                    let text = self.typed_command(false, page).or(named);
                    self.running = Some(text.unwrap_or_default());
                }
                return;
            }
            MarkKind::Prompt => None,
            MarkKind::Finished(status) => status,
        };
        // A shell that cannot mark the start of the output still reports the end.
        let unmarked = |this: &Self| {
            let typed = (kind != MarkKind::Prompt).then(|| this.typed_command(true, page));
            typed.flatten().filter(|text| !text.is_empty())
        };
        if let Some(command) = self.running.take().or_else(|| unmarked(self)) {
            events.push(Event::CommandFinished { command, exit_status });
        }
    }

    /// What was typed, if the last mark before the cursor is the start of a command. Once the
    /// command `has_run` its output follows, and only the first line is taken.
    fn typed_command(&self, has_run: bool, page: &Page) -> Option<String> {
        let cursor = Point { col: page.cursor().caret.text_end(), ..page.main_page_point()? };
        let screen = &page.screens().active;
        let oldest = screen.lines().start.max(cursor.line.saturating_sub(limits::COMMAND_LINES));
        let last_mark = screen.marks(oldest..cursor.line + 1).rfind(|&(at, _)| at <= cursor);
        let (start, _) = last_mark.filter(|&(_, kind)| kind == MarkKind::Command)?;
        let mut len = 0;
        let is_last = |&line: &u64| {
            len += screen.line(line).flow_len(screen.size().cols);
            len >= start.col + limits::COMMAND_BYTES || (has_run && !screen.is_wrapped(line))
        };
        let last = (start.line..cursor.line).find(is_last).unwrap_or(cursor.line);
        // Mostly the cursor is at the start of the next line, which has nothing to add.
        let last = last.min(cursor.line.saturating_sub((cursor.col == 0).into()));
        let mut text = screen.text(start..cursor.min(Point { line: last, col: usize::MAX }));
        while text.len() > limits::COMMAND_BYTES {
            text.pop();
        }
        let trimmed = text.trim();
        Some(if trimmed.len() == text.len() { text } else { trimmed.into() })
    }
}

/// `text` with a byte for each `%` and two hex digits.
fn percent_decoded(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some(&byte) = text.split_off_first() {
        match text.get(..2).filter(|_| byte == b'%').and_then(from_hex) {
            Some(decoded) => {
                bytes.extend(decoded);
                text = &text[2..];
            }
            None => bytes.push(byte),
        }
    }
    bytes
}
