//! How the command fails: one line on standard error, and an exit code.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::Duration;

use signal_hook::low_level::signal_name;

/// Why the command gives up. The codes are those of the shell and of `timeout`.
#[derive(Debug)]
pub struct Failure {
    code: u8,
    message: String,
    /// Lines to print below the message, such as a diff.
    details: String,
}

impl Failure {
    pub fn new(message: impl Display) -> Self {
        Self { code: 1, message: message.to_string(), details: String::new() }
    }

    /// The command line or the script is wrong.
    pub fn usage(message: impl Display) -> Self {
        Self { code: 2, ..Self::new(message) }
    }

    pub fn timeout(after: Duration) -> Self {
        Self { code: 124, ..Self::new(format_args!("timed out after {} s", after.as_secs_f64())) }
    }

    /// The command itself got a signal to stop.
    pub fn signal(signal: i32) -> Self {
        let message = format!("stopped by {}", signal_name(signal).unwrap_or("a signal"));
        Self { code: u8::try_from(128 + signal).unwrap_or(u8::MAX), ..Self::new(message) }
    }

    /// `action` is what could not be done, such as "read notes.txt".
    pub fn io(action: impl Display, error: &io::Error) -> Self {
        let cause = error.to_string();
        let cause = cause.split(" (os error ").next().unwrap_or_default();
        Self::new(format_args!("cannot {action}: {cause}"))
    }

    pub fn unwritable(path: &Path, error: &io::Error) -> Self {
        Self::io(format_args!("write {}", path.display()), error)
    }

    pub fn cannot_start(program: impl Display, error: &io::Error) -> Self {
        let code = if error.kind() == ErrorKind::NotFound { 127 } else { 126 };
        Self { code, ..Self::io(format_args!("start {program}"), error) }
    }

    /// Adds where it happened.
    pub fn at(self, place: &str) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Adds what may explain it.
    pub fn with_remark(self, remark: impl Display) -> Self {
        Self { message: format!("{}; {remark}", self.message), ..self }
    }

    pub fn with_details(self, details: String) -> Self {
        Self { details, ..self }
    }

    /// Adds another failure, which this one has cut short before it was final.
    pub fn while_facing(self, pending: Self) -> Self {
        self.with_remark(pending.message).with_details(pending.details)
    }

    /// Says what went wrong, and gives the exit code.
    pub fn report(self) -> u8 {
        tell(&self.message);
        self.details.lines().for_each(write_line);
        self.code
    }
}

impl From<clap::Error> for Failure {
    /// Keeps the complaint and any tip on spelling, and leaves out the usage that follows them.
    fn from(error: clap::Error) -> Self {
        let text = error.to_string();
        let paragraphs = text.trim_start_matches("error: ").split("\n\n");
        let kept = paragraphs
            .take_while(|text| !text.starts_with("Usage:") && !text.starts_with("For more"))
            .filter(|text| !text.contains("tip: to pass"))
            .map(|text| text.lines().map(str::trim).collect::<Vec<_>>().join(" "));
        Self::usage(kept.collect::<Vec<_>>().join("; "))
    }
}

/// Writes one line to standard error, after the command's name.
pub fn tell(message: &str) {
    write_line(&format!("vt520: {message}"));
}

/// Controls are escaped, since names and recordings can hold any.
fn write_line(message: &str) {
    let mut line = String::new();
    for character in message.chars() {
        if character.is_control() {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    // If standard error is closed, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "{line}");
}
