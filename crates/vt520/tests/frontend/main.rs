//! Gestures, timers, the find bar and the keyboard's cursor, without a display or a clock.

mod finder;
mod mouse;
mod random_use;
mod timers;
mod typing;
mod vi_cursor;

use std::time::Duration;

use vt520::{Config, Terminal};

fn fed(cols: usize, rows: usize, output: &str) -> Terminal {
    let mut term = Terminal::new(Config::new(cols, rows)).unwrap();
    term.feed(output.as_bytes());
    term
}

fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}
