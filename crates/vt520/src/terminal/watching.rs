//! Seeing sequences before they act.

use super::Terminal;
use crate::syntax::SequenceName;

impl Terminal {
    /// Starts or stops watching a sequence or a string, whether the terminal knows it or not.
    ///
    /// Each then raises an [`Event::Sequence`](crate::Event::Sequence), at which
    /// [`feed_until_stop`](Self::feed_until_stop) stops. It acts when you feed the rest, unless you
    /// [drop](Self::drop_sequence) it. A picture that is decoded as it arrives is not seen.
    ///
    /// ```
    /// use vt520::{Config, Event, Terminal};
    ///
    /// let mut term = Terminal::new(Config::new(80, 24))?;
    /// term.watch("CSI J".parse()?, true);
    /// let mut rest: &[u8] = b"kept\x1b[2J";
    /// while !rest.is_empty() {
    ///     rest = &rest[term.feed_until_stop(rest).taken..];
    ///     if let Some(Event::Sequence { parameters, .. }) = term.poll_event()
    ///         && parameters[0] == [2]
    ///     {
    ///         term.drop_sequence();
    ///     }
    /// }
    /// assert_eq!(term.viewport().row(0).unwrap().text(), "kept");
    /// # Ok::<(), vt520::Error>(())
    /// ```
    pub fn watch(&mut self, name: SequenceName, on: bool) {
        self.intake.watcher.set(name, on);
    }

    /// Keeps the [watched](Self::watch) sequence at which the feed has stopped from acting, and
    /// says whether there is one.
    pub fn drop_sequence(&mut self) -> bool {
        self.intake.watcher.drop_held()
    }
}
