//! Opening a link's target with the platform's opener.

use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};
use std::thread;

const OPENER: &str = if cfg!(target_os = "macos") { "open" } else { "xdg-open" };

/// Whatever writes to the terminal can choose a link's target. Other schemes start arbitrary
/// handlers, and opening a `file:` may run it.
const SAFE_PREFIXES: [&str; 4] = ["http://", "https://", "ftp://", "mailto:"];

/// Whether an address may be opened. One that may starts with a letter, so it is never an option.
pub fn is_safe(address: &str) -> bool {
    let has = |prefix: &str| {
        address.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    };
    SAFE_PREFIXES.into_iter().any(has) && !address.contains(char::is_control)
}

/// Opens an address if it is safe. A failure is a line on standard error.
pub fn open(address: &str) {
    if !is_safe(address) {
        return;
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_web_and_mail_are_safe() {
        for address in ["http://a.test", "HTTPS://a.test/é", "ftp://a.test", "mailto:b@a.test"] {
            assert!(is_safe(address), "{address}");
        }
        let others = ["", "-https://a.test", " http://a.test", "http:x", "httpé//", "/bin/sh"];
        let harmful = ["file:///bin/sh", "javascript:x", "ssh://a.test", "http://a.test/\n"];
        for address in others.into_iter().chain(harmful) {
            assert!(!is_safe(address), "{address}");
        }
    }
}
