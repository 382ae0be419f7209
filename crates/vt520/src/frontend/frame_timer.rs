//! The timeout of synchronized output.

use core::time::Duration;

use crate::mode::Mode;
use crate::terminal::Terminal;

/// Says when the screen may be shown, and ends a [synchronized](Mode::SynchronizedOutput) frame
/// that the host leaves open for too long. A [`Pacer`](super::Pacer) has one.
///
/// Call [`may_show`](Self::may_show) after each [`feed_until_stop`](Terminal::feed_until_stop), and
/// wait no longer than the [`deadline`](Self::deadline). Each frame then gets the whole timeout,
/// however many follow one another.
#[derive(Clone, Debug)]
pub struct FrameTimer {
    timeout: Duration,
    /// When the open frame was first seen.
    opened: Option<Duration>,
}

impl FrameTimer {
    /// A timer that allows each frame this long.
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, opened: None }
    }

    /// Whether the screen may be shown at the time `now`. It may unless a frame is open.
    ///
    /// A frame whose time has run out is ended here, by resetting the terminal's mode.
    pub fn may_show(&mut self, terminal: &mut Terminal, now: Duration) -> bool {
        if terminal.mode(Mode::SynchronizedOutput) {
            if now.saturating_sub(*self.opened.get_or_insert(now)) < self.timeout {
                return false;
            }
            terminal.set_mode(Mode::SynchronizedOutput, false);
        }
        self.opened = None;
        true
    }

    /// When the time of the open frame runs out, or `None` if there is nothing to wait for.
    pub fn deadline(&self) -> Option<Duration> {
        self.opened?.checked_add(self.timeout)
    }
}

/// Allows each frame 250 ms.
impl Default for FrameTimer {
    fn default() -> Self {
        Self::new(Duration::from_millis(250))
    }
}
