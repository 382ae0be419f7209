//! The clock for blinking, which the core leaves to a frontend.

use std::time::{Duration, Instant};

/// How long blinking things are shown, and how long they are hidden.
const BLINK: Duration = Duration::from_millis(500);

/// Something that blinks, and that was first shown at this moment.
#[derive(Clone, Copy)]
pub struct Blink(pub Instant);

impl Blink {
    pub fn is_shown(self, now: Instant) -> bool {
        self.changes_by(now).is_multiple_of(2)
    }

    pub fn next_change(self, now: Instant) -> Instant {
        self.0 + BLINK * (self.changes_by(now) + 1)
    }

    fn changes_by(self, now: Instant) -> u32 {
        (now.duration_since(self.0).as_millis() / BLINK.as_millis()) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blinking_starts_shown() {
        let start = Instant::now();
        let shown = [0, 1, 2].map(|count| Blink(start).is_shown(start + BLINK * count));
        assert_eq!(shown, [true, false, true]);
        assert_eq!(Blink(start).next_change(start + BLINK * 3 / 2), start + BLINK * 2);
    }
}
