//! The core's timeout of synchronized output, on the system's clock.

use std::time::{Duration, Instant};

use vt520::{Terminal, frontend};

/// Says when the screen may be shown, and ends a [synchronized](vt520::Mode::SynchronizedOutput)
/// frame that the program leaves open for too long.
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
/// assert_eq!(timer.deadline(), Some(now + Duration::from_millis(250)));
/// assert!(timer.may_show(&mut terminal, now + Duration::from_secs(1)));
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct FrameTimer {
    timer: frontend::FrameTimer,
    /// The first time that it was told, from which the core's timer counts.
    start: Option<Instant>,
}

impl FrameTimer {
    /// A timer that allows each frame this long. The default is 250 ms.
    pub fn new(timeout: Duration) -> Self {
        Self { timer: frontend::FrameTimer::new(timeout), start: None }
    }

    /// Whether the screen may be shown at the time `now`. It may unless a frame is open.
    ///
    /// A frame whose time has run out is ended here, by resetting the terminal's mode.
    pub fn may_show(&mut self, terminal: &mut Terminal, now: Instant) -> bool {
        self.timer.may_show(terminal, now.duration_since(*self.start.get_or_insert(now)))
    }

    /// When the time of the open frame runs out, or `None` if there is nothing to wait for.
    pub fn deadline(&self) -> Option<Instant> {
        self.start?.checked_add(self.timer.deadline()?)
    }
}
