//! Saying at the start why the `dec` profile may not show a program as the user expects.

use std::env;
use std::io::{self, Write};
use std::process::Command;

use vt520::{Encoding, Profile, Terminal};

use crate::options::Options;

/// The exit code of `tput` for a terminal that it does not know.
const UNKNOWN_TERMINAL: i32 = 3;

/// Writes the hints that apply to standard error.
pub fn give(options: &Options, terminal: &Terminal) {
    // If standard error is closed, there is nobody to tell.
    let tell = |hint: &str| _ = writeln!(io::stderr(), "vt520-window: hint: {hint}");
    if terminal.profile() == Profile::Dec && terminfo_lacks(Profile::Dec.term()) {
        tell("terminfo has no vt520, which full-screen programs need; install ncurses-term");
    }
    if options.encoding.is_none() && terminal.encoding() == Encoding::EightBit && is_locale_utf8() {
        tell("the locale is UTF-8, but the dec profile reads 8-bit text; use --encoding utf8");
    }
}

/// `tput` is asked, since it searches the same places as the programs do.
fn terminfo_lacks(name: &str) -> bool {
    let answer = Command::new("tput").args(["-T", name, "longname"]).output();
    answer.is_ok_and(|answer| answer.status.code() == Some(UNKNOWN_TERMINAL))
}

/// The first of these variables that is not empty decides, as POSIX says.
fn is_locale_utf8() -> bool {
    let mut values = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().flat_map(env::var);
    let locale = values.find(|value| !value.is_empty()).unwrap_or_default();
    locale.to_ascii_lowercase().replace('-', "").contains("utf8")
}
