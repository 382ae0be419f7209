//! Looking for text as someone who watches the screen would.

use vt520::{Frame, Row, Terminal};

/// The last whole screen, which is what a window would show while the program is in the middle of
/// its next frame.
pub struct Shown {
    frame: Frame,
    /// The history from this line on has scrolled away in a frame that is not finished.
    history_end: u64,
}

impl Shown {
    pub fn new(terminal: &mut Terminal) -> Self {
        Self { frame: terminal.frame(), history_end: history_end(terminal) }
    }

    pub fn refresh(&mut self, terminal: &mut Terminal) {
        terminal.refresh_frame(&mut self.frame);
        self.history_end = history_end(terminal);
    }

    /// Whether `text` is on the screen or in the status line.
    pub fn has(&self, text: &str) -> bool {
        holds(self.rows(), text)
    }

    fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        let viewport = self.frame.viewport();
        viewport.rows().chain(viewport.status_line())
    }
}

/// How far the history has been looked at. Output comes in batches, so text can cross the whole
/// screen between two looks, and a wait must not depend on where a batch happens to end.
#[derive(Clone, Copy, Debug)]
pub struct Sight {
    first_unseen: u64,
}

impl Sight {
    /// Ignores all that is in the history already.
    pub fn from_now(terminal: &Terminal) -> Self {
        Self { first_unseen: history_end(terminal) }
    }

    /// Whether `text` is on the screen, or has scrolled off it since the last look.
    pub fn has_seen(&mut self, shown: &Shown, terminal: &Terminal, text: &str) -> bool {
        let history = terminal.history().rev().skip_while(|row| row.line() >= shown.history_end);
        let unseen = history.take_while(|row| row.line() >= self.first_unseen);
        let mut scrolled: Vec<_> = unseen.collect();
        scrolled.reverse();
        // The text may begin in the last of these rows and be finished later.
        let longest = text.lines().count() + 2 * text.len() / terminal.size().cols;
        if let Some(row) = scrolled.iter().nth_back(longest) {
            self.first_unseen = row.line();
        }
        holds(scrolled.into_iter().chain(shown.rows()), text)
    }
}

fn history_end(terminal: &Terminal) -> u64 {
    terminal.history().next_back().map_or(0, |row| row.line() + 1)
}

/// A wrapped line is unbroken. The blanks that end a row match spaces, as in the prompt `$ `, but
/// need not be given before a `\n`.
fn holds<'a>(rows: impl Iterator<Item = Row<'a>>, text: &str) -> bool {
    let (mut padded, mut trimmed) = (String::new(), String::new());
    for row in rows {
        let mut line: String = row.runs().map(|run| run.to_string()).collect();
        if row.is_wrapped() {
            // A wide character that did not fit has left a gap.
            if row.cell(row.width() - 1).is_some_and(|cell| cell.is_erased()) {
                line.pop();
            }
            padded += &line;
            trimmed += &line;
        } else {
            padded.extend([&line, "\n"]);
            trimmed.extend([line.trim_end_matches(' '), "\n"]);
        }
    }
    padded.contains(text) || trimmed.contains(text)
}
