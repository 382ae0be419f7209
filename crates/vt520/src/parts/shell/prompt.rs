//! Following a shell from prompt to prompt: its marks, and without those what its editor does.

use super::{Prompt, Redraws, Shell};
use crate::event::Events;
use crate::geometry::Point;
use crate::grid::{Mark, MarkKind, Row, Screen};
use crate::mode::Mode;
use crate::parts::page::{Erased, Page};
use crate::parts::setup::Setup;
use crate::text::{fields, given_number, split};

impl Shell {
    /// OSC 133. A continuation prompt or a right-hand prompt begins no new command, so it gets no
    /// mark.
    pub fn add_mark(&mut self, data: &[u8], setup: &Setup, page: &mut Page, events: &mut Events) {
        let (letter, arguments) = split(data, b';');
        let has = |option: &str| fields(arguments, b';').any(|own| own == option.as_bytes());
        let kind = match letter {
            b"A" | b"P" if has("k=s") || has("k=c") || has("k=r") => return,
            b"A" | b"P" => MarkKind::Prompt,
            b"B" => MarkKind::Command,
            b"C" => MarkKind::Output,
            _ => {
                let status = given_number(split(arguments, b';').0);
                MarkKind::Finished(status.and_then(|status| status.try_into().ok()))
            }
        };
        self.follow_commands(kind, arguments, setup, page, events);
        let caret = page.cursor().caret;
        let mark = Mark { col: caret.text_end() as u16, kind };
        page.active_mut().row_mut(caret.at().row).add_mark(mark);

        let Some(Point { line, .. }) = page.main_page_point() else { return };
        match kind {
            MarkKind::Prompt => {
                // bash and fish have set bracketed paste mode by now, and zsh has not.
                let redraws = if has("redraw=0") {
                    Redraws::Nothing
                } else if has("redraw=last") || setup.is(Mode::BracketedPaste) {
                    Redraws::LastLine
                } else {
                    Redraws::Whole
                };
                self.prompt = Some(Prompt::new(line, redraws));
            }
            MarkKind::Command => self.note_command_start(page),
            // fish and bash may report the last command after their editor has started.
            MarkKind::Finished(_) if setup.is(Mode::BracketedPaste) => {}
            _ => (self.prompt, self.erased_from, self.paused) = (None, None, None),
        }
    }

    /// An editor sets bracketed paste mode while it waits, and resets it to run the command.
    pub fn bracketed_paste_changed(&mut self, on: bool, page: &Page) {
        let (cursor, paused) = (page.main_page_point(), self.paused.take());
        if !on {
            (self.paused, self.erased_from) = (self.prompt.take().zip(cursor), None);
        } else if let (Some(cursor), None) = (cursor, self.prompt) {
            // If the cursor has not moved, the editor only stepped aside to run a key's binding.
            let resumed = paused.filter(|&(_, at)| at == cursor).map(|(prompt, _)| prompt);
            self.prompt = resumed.or(Some(self.unmarked_prompt(cursor, page)));
        }
    }

    /// bash and fish set bracketed paste mode just before their prompt. zsh erases the screen from
    /// where its prompt will start, draws that, erases the rest of the row, and sets the mode last.
    fn unmarked_prompt(&self, cursor: Point, page: &Page) -> Prompt {
        let has_drawn =
            cursor.col > 0 && page.screens().active.row(page.at().row).was_erased_in_place;
        let first = self.erased_from.filter(|&first| has_drawn && first <= cursor.line);
        Prompt::new(first.unwrap_or(cursor.line), Redraws::LastLine)
    }

    pub fn note_erased(&mut self, erased: Erased, page: &Page) {
        match erased {
            Erased::Below => self.note_erased_below(page),
            Erased::Screen => self.note_cleared_screen(page),
        }
    }

    /// The screen was erased from the start of the cursor's row down.
    fn note_erased_below(&mut self, page: &Page) {
        let Some(Point { line, .. }) = page.main_page_point() else { return };
        self.erased_from = Some(line);
        // An editor that erases its own prompt is about to draw it again here.
        if let Some(prompt) = self.prompt.as_mut().filter(|prompt| line <= prompt.first) {
            *prompt = Prompt::new(line, prompt.redraws);
        }
    }

    /// After Control-L an editor draws its prompt again, at the top.
    fn note_cleared_screen(&mut self, page: &Page) {
        if let (Some(_), Some(prompt)) = (page.main_page_point(), &mut self.prompt) {
            *prompt = Prompt::new(page.screens().active.top_line(), prompt.redraws);
        }
    }

    /// The line from which a waiting editor will draw again after the resize that is about to
    /// happen.
    pub fn prepare_prompt_for_resize(&mut self, setup: &Setup, page: &Page) -> Option<u64> {
        self.paused = None;
        let cursor = page.main_page_point()?.line;
        let mut prompt = self.prompt.filter(|prompt| prompt.first <= cursor)?;
        let screen = &page.screens().active;
        if prompt.redraws == Redraws::LastLine && owns_first_line(screen, prompt) {
            prompt.redraws = Redraws::Whole;
        }
        let start = match prompt.redraws {
            _ if !setup.is(Mode::BracketedPaste) && has_run(screen, prompt, cursor) => return None,
            Redraws::Nothing => return None,
            Redraws::Whole => prompt.first,
            Redraws::LastLine => last_line(screen, prompt, cursor),
        };
        self.prompt = Some(Prompt { was_resized: true, ..prompt });
        screen.page_row(start).map(|_| start)
    }
}

/// Whether the editor erased in the first line of its prompt as it drew that, which shows that it
/// will draw that line again. Erasing in the line of the command shows nothing, since every editor
/// does it.
fn owns_first_line(screen: &Screen, prompt: Prompt) -> bool {
    let mut lines = prompt.first..screen.logical_line(prompt.first).end;
    prompt.command.is_none_or(|command| command.line >= lines.end)
        && lines.any(|line| {
            screen.page_row(line).is_some_and(|row| screen.row(row).was_erased_in_place)
        })
}

/// Whether the cursor has left the command. A shell that marks only its prompt gives no other sign
/// that the command is running.
fn has_run(screen: &Screen, prompt: Prompt, cursor: u64) -> bool {
    let Some(command) = prompt.command else { return false };
    let mut below = screen.logical_line(command.line.max(screen.top_line())).end..=cursor;
    below.any(|line| !prompt.was_resized || screen.line(line).text_len() > 0)
}

/// Where the last line of the prompt starts. Mostly that is the line that the cursor is in. But a
/// command can have several lines, and bash prints its prompt anew below a list of completions. So
/// it is the nearest line that begins as the command's first line does.
fn last_line(screen: &Screen, prompt: Prompt, cursor: u64) -> u64 {
    let oldest = prompt.first.max(screen.top_line());
    let start_of = |line: u64| screen.logical_line(line).start.max(prompt.first);
    let first_line =
        prompt.command.map(|command| (screen.line(start_of(command.line)), command.col));
    let looks_like_prompt = |row: &Row| match &first_line {
        Some((first, cols @ 1..)) => (0..*cols).all(|col| row.cell(col) == first.cell(col)),
        _ => !prompt.was_resized || row.text_len() > 0,
    };
    let mut starts = (oldest..=cursor)
        .rev()
        .filter(|&line| line == prompt.first || !screen.is_wrapped(line - 1));
    starts.find(|&line| looks_like_prompt(&screen.line(line))).unwrap_or_else(|| start_of(cursor))
}
