//! Compresses the history while the host is quiet.

use core::mem;
use core::time::Duration;

use crate::terminal::Terminal;

/// How long the history must have stayed as it is.
const QUIET: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, Default)]
pub(super) struct Compactor {
    /// The end of the lines and the width. One of them changes whenever the history gets new rows.
    seen: (u64, usize),
    due: Option<Duration>,
}

impl Compactor {
    /// Does a step of the work if it is due, and says when the next is.
    pub fn follow(&mut self, terminal: &mut Terminal, now: Duration) -> Option<Duration> {
        let seen = (terminal.main_lines().end, terminal.size().cols);
        if mem::replace(&mut self.seen, seen) != seen {
            self.due = Some(now.saturating_add(QUIET));
        } else if self.due.is_some_and(|due| due <= now) && !terminal.compact() {
            self.due = None;
        }
        self.due
    }
}
