//! The words with which vttest says that a test failed.

const FAILURES: [&str; 23] = [
    "fail",
    "Unknown",
    "unknown response",
    "unknown code",
    "unknown event",
    "unknown keyboard",
    "-> unknown",
    "Not expected",
    "Ignores origin mode",
    "Bad format",
    "Bad choice",
    "BAD VALUE",
    "Invalid:",
    "invalid request",
    " ERR",
    "(expect '",
    "Expect: ",
    "expected ",
    "characters read",
    "not been able",
    "malfunction",
    "Communication errors",
    "Sorry",
];

/// The lines of vttest's output that hold a failure verdict. They are read as they were written,
/// because some tests wipe theirs off the screen at once.
pub fn failures(output: &[u8]) -> Vec<String> {
    let output = String::from_utf8_lossy(output);
    let pieces = output.split(['\n', '\r', '\x1b']);
    pieces.filter(|text| FAILURES.iter().any(|it| text.contains(it))).map(String::from).collect()
}
