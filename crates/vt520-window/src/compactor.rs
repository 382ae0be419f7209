//! Compresses the history while the child is quiet.

use std::mem;
use std::time::{Duration, Instant};

use vt520::Terminal;

/// How long the history must have stayed as it is.
const QUIET: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Compactor {
    /// The end of the lines and the width. One of them changes whenever the history gets new rows.
    seen: (u64, usize),
    due: Option<Instant>,
}

impl Compactor {
    /// Does a step of the work if it is due, and says when the next is.
    pub fn follow(&mut self, terminal: &mut Terminal, now: Instant) -> Option<Instant> {
        let seen = (terminal.lines().end, terminal.size().cols);
        if mem::replace(&mut self.seen, seen) != seen {
            self.due = Some(now + QUIET);
        } else if self.due.is_some_and(|due| due <= now) && !terminal.compact() {
            self.due = None;
        }
        self.due
    }
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::*;

    #[test]
    fn it_waits_for_quiet_and_then_works_until_it_is_done() {
        let mut terminal = Terminal::new(Config::new(80, 24)).unwrap();
        let (mut compactor, start) = (Compactor::default(), Instant::now());
        terminal.feed("a line of a long log\r\n".repeat(9000).as_bytes());
        assert_eq!(compactor.follow(&mut terminal, start), Some(start + QUIET));
        assert_eq!(compactor.follow(&mut terminal, start + QUIET / 2), Some(start + QUIET));
        assert!(terminal.clone().compact());

        assert!((0..100).any(|_| compactor.follow(&mut terminal, start + QUIET).is_none()));
        assert!(!terminal.compact());
    }
}
