//! Whether programs can look up the terminal that `TERM` names.

use std::process::Command;

use vt520::Profile;

/// The exit code of `tput` for a terminal that it does not know.
const UNKNOWN_TERMINAL: i32 = 3;

/// Every system knows xterm, but many leave `vt520` to an optional package. `tput` is asked, since
/// it searches the same places as the programs do.
pub fn hint(profile: Profile) -> Option<String> {
    let name = Some(profile.term()).filter(|_| profile == Profile::Dec)?;
    let answer = Command::new("tput").args(["-T", name, "longname"]).output().ok()?;
    (answer.status.code() == Some(UNKNOWN_TERMINAL)).then(|| {
        format!(
            "hint: terminfo has no {name}, which full-screen programs need; install ncurses-term"
        )
    })
}
