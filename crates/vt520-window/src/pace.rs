//! The clocks that the core leaves to a frontend: synchronized output and blinking.

use std::time::{Duration, Instant};

use vt520::{Mode, Terminal};

/// How long a program may hold back a frame with synchronized output.
const PATIENCE: Duration = Duration::from_millis(250);
/// How long blinking things are shown, and how long they are hidden.
const BLINK: Duration = Duration::from_millis(500);

/// Holds frames back while a program is in the middle of one.
#[derive(Default)]
pub struct Hold {
    until: Option<Instant>,
}

impl Hold {
    /// Follows the terminal's mode, and ends it if it has lasted too long.
    pub fn update(&mut self, terminal: &mut Terminal, now: Instant) {
        if self.until.is_some_and(|until| now >= until) {
            terminal.set_mode(Mode::SynchronizedOutput, false);
        }
        let holds = terminal.mode(Mode::SynchronizedOutput);
        self.until = holds.then(|| self.until.unwrap_or(now + PATIENCE));
    }

    /// When the hold ends at the latest, if there is one.
    pub fn until(&self) -> Option<Instant> {
        self.until
    }
}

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
    use vt520::Config;

    use super::*;

    #[test]
    fn a_hold_ends_with_the_frame_or_with_the_patience() {
        let mut terminal = Terminal::new(Config::new(80, 24)).unwrap();
        let (mut hold, start) = (Hold::default(), Instant::now());
        let mut held_after = |bytes: &[u8], elapsed: Duration| {
            terminal.feed(bytes);
            hold.update(&mut terminal, start + elapsed);
            hold.until().is_some()
        };
        assert!(held_after(b"\x1b[?2026h", Duration::ZERO));
        assert!(!held_after(b"\x1b[?2026l", PATIENCE / 2));
        assert!(held_after(b"\x1b[?2026h", PATIENCE / 2));
        assert!(held_after(b"\x1b[?2026h", PATIENCE));
        assert!(!held_after(b"", PATIENCE * 3 / 2));
        assert!(!held_after(b"", PATIENCE * 2));
    }

    #[test]
    fn blinking_starts_shown() {
        let start = Instant::now();
        let shown = [0, 1, 2].map(|count| Blink(start).is_shown(start + BLINK * count));
        assert_eq!(shown, [true, false, true]);
        assert_eq!(Blink(start).next_change(start + BLINK * 3 / 2), start + BLINK * 2);
    }
}
