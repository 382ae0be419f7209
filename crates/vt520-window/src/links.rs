//! Opening a link's target with the platform's opener.

use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::thread;

const OPENER: &str = if cfg!(target_os = "macos") { "open" } else { "xdg-open" };

/// Opens an address that is safe. A failure is a line on standard error.
pub fn open(address: &str) {
    let mut command = Command::new(OPENER);
    // In a group of its own, a browser outlives a Control-C that is meant for the window.
    command.arg(address).stdin(Stdio::null()).stdout(Stdio::null()).process_group(0);
    // The opener may run for as long as the browser does, and must be waited for.
    thread::spawn(move || match command.status() {
        Ok(status) if status.success() => {}
        Ok(status) => eprintln!("vt520-window: {OPENER} failed: {status}"),
        Err(error) => eprintln!("vt520-window: cannot start {OPENER}: {error}"),
    });
}
