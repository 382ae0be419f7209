//! The copies of the screen that a frontend draws from, and the timers of its loop.

use core::mem;
use core::time::Duration;

use super::FrameTimer;
use super::compactor::Compactor;
use crate::terminal::Terminal;
use crate::view::{Damage, Frame};

/// Keeps the newest whole frame, so that you can draw at any moment, even while the terminal holds
/// half of the host's next one. It also tells the terminal the time, compacts the history while the
/// host is quiet, and says how long you may sleep.
///
/// In each turn of your loop:
///
/// 1. [`pass_time`](Self::pass_time), and then send the user's input.
/// 2. [`feed`](Self::feed) the host's output. If something else feeds the terminal, call
///    [`follow`](Self::follow) at each stop.
/// 3. [`tick`](Self::tick), draw the [`frame`](Self::frame), and sleep no longer than it has said.
#[derive(Clone, Debug)]
pub struct Pacer {
    timer: FrameTimer,
    compactor: Compactor,
    /// When the terminal was last told the time.
    told: Duration,
    /// What was last taken.
    taken: Frame,
    /// The frame that is refreshed meanwhile. It changes places with `taken`, so that neither is
    /// ever copied whole.
    spare: Frame,
    is_spare_newer: bool,
    has_been_taken: bool,
}

impl Pacer {
    /// Starts with the screen as it is.
    pub fn new(terminal: &mut Terminal, now: Duration) -> Self {
        let (taken, spare) = (terminal.frame(), terminal.frame());
        let (timer, compactor, is_spare_newer, has_been_taken) = Default::default();
        Self { timer, compactor, told: now, taken, spare, is_spare_newer, has_been_taken }
    }

    /// Allows each synchronized frame this long, in place of 250 ms.
    #[must_use]
    pub fn frame_timeout(self, timeout: Duration) -> Self {
        Self { timer: FrameTimer::new(timeout), ..self }
    }

    /// [Tells the terminal](Terminal::pass_time) the time. The other calls do so too, but by then
    /// your sleep would count as idle time after the input that has ended it.
    pub fn pass_time(&mut self, terminal: &mut Terminal, now: Duration) {
        terminal.pass_time(now.saturating_sub(self.told));
        self.told = self.told.max(now);
    }

    /// [Feeds](Terminal::feed) the terminal, and keeps the last whole frame in `bytes`. It passes
    /// over the stops, so to answer a [request for a picture](Terminal::picture_request), feed the
    /// terminal yourself.
    pub fn feed(&mut self, terminal: &mut Terminal, mut bytes: &[u8], now: Duration) {
        self.pass_time(terminal, now);
        while !bytes.is_empty() {
            bytes = &bytes[terminal.feed_until_stop(bytes).taken..];
            self.follow(terminal, now);
        }
    }

    /// Copies the screen, unless the host is in the middle of a frame and has time left for it.
    pub fn follow(&mut self, terminal: &mut Terminal, now: Duration) {
        self.pass_time(terminal, now);
        if self.timer.may_show(terminal, now) {
            terminal.refresh_frame(&mut self.spare);
            self.is_spare_newer = true;
        }
    }

    /// Does all that is due, and brings the frame up to date with the user's scrolling, selecting
    /// and resizing. It says how long you may sleep before you call it and draw again, or `None` if
    /// you may until the host or the user does something.
    pub fn tick(&mut self, terminal: &mut Terminal, now: Duration) -> Option<Duration> {
        self.follow(terminal, now);
        let times = [self.timer.deadline(), self.compactor.follow(terminal, now)];
        let waits = times.into_iter().flatten().map(|time| time.saturating_sub(now));
        waits.chain(terminal.time_to_next_change()).min()
    }

    /// The newest whole frame.
    pub fn frame(&self) -> &Frame {
        if self.is_spare_newer { &self.spare } else { &self.taken }
    }

    /// The newest whole frame, and how it differs from the one that the last call gave. The first
    /// call reports everything.
    pub fn take_frame(&mut self) -> (&Frame, Damage) {
        let previous = if mem::take(&mut self.is_spare_newer) {
            mem::swap(&mut self.taken, &mut self.spare);
            &self.spare
        } else {
            &self.taken
        };
        let damage = match mem::replace(&mut self.has_been_taken, true) {
            true => self.taken.damage_since(previous),
            false => self.taken.full_damage(),
        };
        (&self.taken, damage)
    }
}
