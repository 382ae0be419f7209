//! The time within a recording.

use std::time::Duration;

/// It counts whole nanoseconds, so that delays of 0.1 and 0.2 seconds add up to exactly 0.3.
pub struct Clock {
    now: Duration,
    until: Duration,
}

impl Clock {
    pub fn new(until: Option<Duration>) -> Self {
        Self { now: Duration::ZERO, until: until.unwrap_or(Duration::MAX) }
    }

    pub fn now(&self) -> Duration {
        self.now
    }

    pub fn advance(&mut self, delay: Duration) {
        self.now = self.now.saturating_add(delay);
    }

    /// Whether the time to stop at has been passed.
    pub fn is_over(&self) -> bool {
        self.now > self.until
    }
}
