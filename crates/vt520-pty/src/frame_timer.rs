//! The clock for synchronized output, which the core leaves to a frontend.

use std::time::{Duration, Instant};

use vt520::{Mode, Terminal};

/// Says when the screen may be shown, and ends a [synchronized](Mode::SynchronizedOutput) frame
/// that the program leaves open for too long.
///
/// Call [`may_show`](Self::may_show) after each
/// [`pump_until_stop`](crate::Session::pump_until_stop), and wait no longer than the
/// [`deadline`](Self::deadline). Each frame then gets the whole timeout, however many follow one
/// another.
///
/// ```
/// use std::time::{Duration, Instant};
/// use vt520::{Config, Terminal};
/// use vt520_pty::FrameTimer;
///
/// let mut terminal = Terminal::new(Config::new(80, 24))?;
/// let (mut timer, now) = (FrameTimer::default(), Instant::now());
/// terminal.feed(b"\x1b[?2026h half of a frame");
/// assert!(!timer.may_show(&mut terminal, now));
/// assert!(timer.may_show(&mut terminal, now + Duration::from_secs(1)));
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FrameTimer {
    timeout: Duration,
    /// When the open frame was first seen.
    opened: Option<Instant>,
}

impl FrameTimer {
    /// A timer that allows each frame this long.
    pub fn new(timeout: Duration) -> Self {
        Self { timeout, opened: None }
    }

    /// Whether the screen may be shown at the time `now`. It may unless a frame is open.
    ///
    /// A frame whose time has run out is ended here, by resetting the terminal's mode.
    pub fn may_show(&mut self, terminal: &mut Terminal, now: Instant) -> bool {
        if terminal.mode(Mode::SynchronizedOutput) {
            if now.duration_since(*self.opened.get_or_insert(now)) < self.timeout {
                return false;
            }
            terminal.set_mode(Mode::SynchronizedOutput, false);
        }
        self.opened = None;
        true
    }

    /// When the time of the open frame runs out, or `None` if there is nothing to wait for.
    pub fn deadline(&self) -> Option<Instant> {
        self.opened?.checked_add(self.timeout)
    }
}

/// Allows each frame 250 ms.
impl Default for FrameTimer {
    fn default() -> Self {
        Self::new(Duration::from_millis(250))
    }
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::*;

    #[test]
    fn each_frame_has_the_whole_timeout_and_no_more() {
        let mut terminal = Terminal::new(Config::new(80, 24)).unwrap();
        let (mut timer, start) = (FrameTimer::new(Duration::from_secs(10)), Instant::now());
        let at = |seconds| start + Duration::from_secs(seconds);
        let mut after = |bytes: &[u8], seconds| {
            terminal.feed(bytes);
            (timer.may_show(&mut terminal, at(seconds)), timer.deadline())
        };
        assert_eq!(after(b"\x1b[?2026h", 0), (false, Some(at(10))));
        assert_eq!(after(b"\x1b[?2026l", 9), (true, None));
        assert_eq!(after(b"\x1b[?2026h", 9), (false, Some(at(19))));
        // Setting the mode again does not buy more time.
        assert_eq!(after(b"\x1b[?2026h", 18), (false, Some(at(19))));
        assert_eq!(after(b"", 19), (true, None));
        assert_eq!(after(b"", 20), (true, None));
    }
}
