//! The rows that an address can run over.
//!
//! A full-screen program breaks long lines itself, so no wrap tells that an address goes on. All
//! that shows is that it touches the right edge, and that the next row looks like its rest.

use alloc::string::String;
use core::ops::Range;

use super::url_text::{can_be_in_address, is_in_scheme, last_scheme, starts_address};
use crate::grid::{Row, Screen};

/// Only these are recognised when the edge falls inside them. Any other could as well be the last
/// word of one row and the scheme that starts the next.
const COMMON_SCHEMES: [&str; 18] = [
    "file",
    "ftp",
    "ftps",
    "gemini",
    "git",
    "git+https",
    "git+ssh",
    "gopher",
    "http",
    "https",
    "irc",
    "ircs",
    "rsync",
    "sftp",
    "ssh",
    "svn+ssh",
    "ws",
    "wss",
];

/// The lines that are joined to `line`, but at most `most` each way.
pub(super) fn lines_near(screen: &Screen, line: u64, most: usize) -> Range<u64> {
    let goes_on = |&line: &u64| goes_on(screen, line);
    let before = (screen.lines().start..line).rev().take(most).take_while(goes_on);
    let after = (line..).take(most).take_while(goes_on);
    line - before.count() as u64..line + 1 + after.count() as u64
}

/// Whether an address at the end of `line` would go on in the next.
pub(super) fn goes_on(screen: &Screen, line: u64) -> bool {
    screen.is_wrapped(line)
        || (line + 1 < screen.lines().end
            && is_broken(&screen.line(line), &screen.line(line + 1), screen.size().cols))
}

fn is_broken(above: &Row, below: &Row, cols: usize) -> bool {
    let len = above.text_len();
    // A wide character does not fit into a last single column.
    let room = above.size.cols(cols).checked_sub(len);
    if len == 0 || room.is_none_or(|room| room >= below.span(0).len()) {
        return false;
    }
    // A prompt or a status line mostly has its own colours.
    let is_marked = below.marks().iter().any(|mark| mark.col() == 0);
    if is_marked || above.style(above.span(len - 1).start) != below.style(0) {
        return false;
    }
    let [above, below] = [above, below].map(|row| {
        let mut text = String::new();
        row.write_text(0..row.text_len(), &mut text);
        text
    });
    above.ends_with(can_be_in_address)
        && below.starts_with(can_be_in_address)
        && !starts_anew(&above, &below)
        && !is_furniture(&below, cols)
}

/// Whether `below` starts with an address of its own.
fn starts_anew(above: &str, below: &str) -> bool {
    let (scheme, rest) = below.split_at(below.find(|one| !is_in_scheme(one)).unwrap_or(0));
    if !rest.strip_prefix(':').is_some_and(|rest| starts_address(scheme, rest)) {
        return false;
    }
    let joined = [last_scheme(above), scheme].concat();
    let is_split_scheme = joined.len() > scheme.len()
        && COMMON_SCHEMES.iter().any(|common| joined.eq_ignore_ascii_case(common));
    // An address can be a value in the query of another.
    !is_split_scheme && !above.ends_with('=')
}

/// Whether `row` starts as a prompt, a list's item, a tag or an editor's empty row does.
fn is_furniture(row: &str, cols: usize) -> bool {
    let word = row.split(' ').next().unwrap_or_default();
    // A word that fills its row may stop anywhere in an address.
    let is_whole = word.len() < row.len() || word.chars().count() < cols;
    let is_tag = word.starts_with('[') && (word.ends_with(']') || !word.contains(']'));
    let is_sign = matches!(word, "~" | "-" | "+" | "@" | "@@@" | "(END)");
    is_whole && (is_tag || is_sign || word.ends_with(['$', '#', '%']))
}
