//! The copies of the screen that the window draws from.

use std::mem;
use std::time::Instant;

use vt520::{Damage, Frame, Terminal};
use vt520_pty::FrameTimer;

/// Keeps the newest whole frame, so that the window can paint at any moment, even while the
/// terminal holds half of the program's next one.
pub struct Frames {
    timer: FrameTimer,
    /// What the window last painted.
    shown: Frame,
    /// The frame that is refreshed between two paints. It changes places with `shown`, so that
    /// neither is ever copied whole.
    spare: Frame,
    is_spare_newer: bool,
}

impl Frames {
    pub fn new(terminal: &mut Terminal) -> Self {
        let (shown, spare) = (terminal.frame(), terminal.frame());
        Self { timer: FrameTimer::default(), shown, spare, is_spare_newer: false }
    }

    /// Copies the screen, unless the program is in the middle of a frame. Call it at each stop.
    pub fn follow(&mut self, terminal: &mut Terminal, now: Instant) {
        if self.timer.may_show(terminal, now) {
            terminal.refresh_frame(&mut self.spare);
            self.is_spare_newer = true;
        }
    }

    /// When to call [`Self::follow`] at the latest, in case the program never ends its frame.
    pub fn deadline(&self) -> Option<Instant> {
        self.timer.deadline()
    }

    /// The newest whole frame, and how it differs from the one that the last call gave.
    pub fn take_newest(&mut self) -> (&Frame, Damage) {
        let previous = if mem::take(&mut self.is_spare_newer) {
            mem::swap(&mut self.shown, &mut self.spare);
            &self.spare
        } else {
            &self.shown
        };
        (&self.shown, self.shown.damage_since(previous))
    }
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::*;

    const NEXT_FRAME: &str = "\x1b[?2026l\x1b[?2026h\x1b[H\x1b[2J";

    /// The frames of a terminal of two rows, after `output` has come in one batch.
    fn after(output: &str) -> (Terminal, Frames) {
        let mut terminal = Terminal::new(Config::new(9, 2)).unwrap();
        let (mut frames, mut rest) = (Frames::new(&mut terminal), output.as_bytes());
        let now = Instant::now();
        while !rest.is_empty() {
            rest = &rest[terminal.feed_until_stop(rest).taken..];
            frames.follow(&mut terminal, now);
        }
        (terminal, frames)
    }

    /// The top row of the newest frame, and the damaged rows.
    fn newest(frames: &mut Frames) -> (String, Vec<usize>) {
        let (frame, damage) = frames.take_newest();
        (frame.viewport().row(0).unwrap().text(), damage.rows().to_vec())
    }

    #[test]
    fn the_damage_covers_the_frames_that_were_never_painted() {
        let output = "\x1b[?2026h\x1b[2Hlow\x1b[H\x1b[?2026l\x1b[?2026htop";
        let (_, mut frames) = after(&format!("{output}{NEXT_FRAME}half"));
        assert_eq!(newest(&mut frames), ("top".into(), vec![0, 1]));
        assert_eq!(newest(&mut frames), ("top".into(), vec![]));
    }

    #[test]
    fn the_whole_frame_outlasts_a_resize_but_not_the_timeout() {
        let (mut terminal, mut frames) = after(&format!("\x1b[?2026hwhole{NEXT_FRAME}half"));
        let deadline = frames.deadline().unwrap();
        terminal.resize(7, 3).unwrap();
        frames.follow(&mut terminal, deadline - std::time::Duration::from_millis(1));
        assert_eq!(newest(&mut frames).0, "whole");
        frames.follow(&mut terminal, deadline);
        assert_eq!(newest(&mut frames), ("half".into(), vec![0, 1, 2]));
    }
}
