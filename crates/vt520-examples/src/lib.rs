//! What the `pane` and `detach` examples share: a ratatui widget for a [`vt520::Viewport`], the
//! user's input for a [`vt520::Terminal`], and the real terminal that they run in.

mod input;
mod screen;
mod widget;

use std::env;
use std::ffi::OsString;
use std::process::{ExitCode, ExitStatus};
use std::sync::mpsc::Receiver;
use std::time::Instant;

pub use input::send_input;
pub use screen::Screen;
use vt520::{Config, Mode};
use vt520_pty::Command;
pub use widget::Pane;

/// The configuration of a terminal in a pane.
pub fn config() -> Config {
    // With this mode the wheel sends cursor keys to a program such as `less`.
    Config::new(80, 24).mode(Mode::AlternateScroll, true)
}

/// The program and arguments in `words`, or the user's shell if there are none.
pub fn command(mut words: impl Iterator<Item = OsString>) -> Command {
    let program = words.next().or_else(|| env::var_os("SHELL"));
    Command::new(program.unwrap_or_else(|| "/bin/sh".into())).args(words)
}

/// The code with which to pass on a child's exit status. Death by a signal is 1.
pub fn exit_code(status: ExitStatus) -> ExitCode {
    status.code().map_or(ExitCode::FAILURE, |code| ExitCode::from(code as u8))
}

/// Waits for the next item, but not past `deadline` if there is one.
pub fn receive<T>(items: &Receiver<T>, deadline: Option<Instant>) -> Option<T> {
    match deadline {
        Some(at) => items.recv_timeout(at.saturating_duration_since(Instant::now())).ok(),
        None => items.recv().ok(),
    }
}
