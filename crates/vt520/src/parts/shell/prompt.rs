//! Whether a line editor waits at a prompt, and where that starts. The shell's marks tell, and
//! without those what the editor does.

use super::Shell;
use super::click::Clicks;
use crate::geometry::Point;
use crate::parts::page::{Erased, Page};
use crate::saving::saved;

#[derive(Clone, Copy, Debug)]
pub(super) struct Prompt {
    /// The line where it starts.
    pub first: u64,
    pub redraws: Redraws,
    pub clicks: Option<Clicks>,
}

/// Whether an editor draws its prompt again after a resize.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Redraws {
    Perhaps,
    /// The shell has said so, with `redraw=0`.
    Never,
}

impl Shell {
    #[inline]
    pub fn is_editing(&self) -> bool {
        self.prompt.is_some()
    }

    /// The first line of the prompt at which an editor waits.
    pub fn prompt_line(&self) -> Option<u64> {
        self.prompt.map(|prompt| prompt.first)
    }

    /// An editor sets bracketed paste mode while it waits, and resets it to run the command.
    #[inline(never)]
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
        Prompt { first: first.unwrap_or(cursor.line), redraws: Redraws::Perhaps, clicks: None }
    }

    pub fn note_erased(&mut self, erased: Erased, page: &Page) {
        let Some(Point { line, .. }) = page.main_page_point() else { return };
        let start = match erased {
            // An editor that erases its own prompt is about to draw it again here.
            Erased::Below => *self.erased_from.insert(line),
            // After Control-L it does so at the top.
            Erased::Screen => page.screens().active.top_line(),
        };
        if let Some(prompt) = &mut self.prompt {
            prompt.first = if erased == Erased::Below { start.min(prompt.first) } else { start };
        }
    }
}

saved!(Prompt { first, (until 1: Option<Point>), redraws, (until 1: bool), clicks since 2 });
saved!(Redraws: 0 | 1 => Perhaps, 2 => Never);
