//! Looking for text as someone who watches the screen would.

use vt520::{Row, Terminal};

/// How far the history has been looked at. Output comes in batches, so text can cross the whole
/// screen between two looks, and a wait must not depend on where a batch happens to end.
#[derive(Clone, Copy, Debug)]
pub struct Sight {
    first_unseen: u64,
}

impl Sight {
    /// Ignores all that is in the history already.
    pub fn from_now(terminal: &Terminal) -> Self {
        Self { first_unseen: terminal.history().next_back().map_or(0, |row| row.line() + 1) }
    }

    /// Whether `text` is on the screen, or has scrolled off it since the last look.
    pub fn has_seen(&mut self, terminal: &Terminal, text: &str) -> bool {
        let unseen = terminal.history().rev().take_while(|row| row.line() >= self.first_unseen);
        let mut scrolled: Vec<_> = unseen.collect();
        scrolled.reverse();
        // The text may begin in the last of these rows and be finished later.
        let longest = text.lines().count() + 2 * text.len() / terminal.size().cols;
        if let Some(row) = scrolled.iter().nth_back(longest) {
            self.first_unseen = row.line();
        }
        holds(scrolled.into_iter().chain(screen(terminal)), text)
    }
}

/// Whether `text` is on the screen or in the status line.
pub fn shows(terminal: &Terminal, text: &str) -> bool {
    holds(screen(terminal), text)
}

fn screen(terminal: &Terminal) -> impl Iterator<Item = Row<'_>> {
    terminal.viewport().rows().chain(terminal.viewport().status_line())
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
