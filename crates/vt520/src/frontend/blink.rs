//! The phases of blinking.

use core::time::Duration;

use crate::view::Viewport;

/// How long blinking things are shown, and how long they are hidden.
const PHASE: Duration = Duration::from_millis(500);

/// Says when a blinking cursor and blinking text are shown: for half of each second.
#[derive(Clone, Copy, Debug, Default)]
pub struct Blink {
    cursor_start: Duration,
}

impl Blink {
    /// Shows the cursor from `now` on. Call it at each key, so that the user never types blind.
    pub fn restart_cursor(&mut self, now: Duration) {
        self.cursor_start = now;
    }

    /// Whether a cursor that [blinks](crate::Cursor::blinks) is shown.
    pub fn shows_cursor(&self, now: Duration) -> bool {
        phase(now.saturating_sub(self.cursor_start)).0
    }

    /// Whether text that [blinks](crate::Style::is_blinking) is shown.
    pub fn shows_text(&self, now: Duration) -> bool {
        phase(now).0
    }

    /// How long it is until `viewport` must be drawn again, if anything in it blinks. Its cursor
    /// counts only while it has the focus.
    pub fn time_to_next_change(
        &self,
        viewport: Viewport<'_>,
        has_focus: bool,
        now: Duration,
    ) -> Option<Duration> {
        let cursor = has_focus && viewport.cursor().is_some_and(|cursor| cursor.blinks);
        let mut rows = viewport.rows().chain(viewport.status_line());
        let text = rows.any(|row| row.runs().any(|run| run.style().is_blinking()));
        let ages = [cursor.then(|| now.saturating_sub(self.cursor_start)), text.then_some(now)];
        ages.into_iter().flatten().map(|age| phase(age).1).min()
    }
}

/// Whether something that has blinked for so long is shown, and for how long it stays as it is.
fn phase(age: Duration) -> (bool, Duration) {
    let (count, into) = (age.as_nanos() / PHASE.as_nanos(), age.as_nanos() % PHASE.as_nanos());
    (count.is_multiple_of(2), PHASE - Duration::from_nanos(into as u64))
}
