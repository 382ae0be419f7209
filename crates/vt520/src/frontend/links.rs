//! Which links may be opened.

/// Whatever writes to the terminal can choose a link's target. Other schemes start arbitrary
/// handlers, and opening a `file:` may run it.
const SAFE_PREFIXES: [&str; 4] = ["http://", "https://", "ftp://", "mailto:"];

/// Whether an address may be given to the system's opener: its scheme is `http`, `https`, `ftp` or
/// `mailto`, and it has no control. It starts with a letter, so it is never taken for an option.
pub fn is_safe_link(address: &str) -> bool {
    let has = |prefix: &str| {
        address.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
    };
    SAFE_PREFIXES.into_iter().any(has) && !address.contains(char::is_control)
}
