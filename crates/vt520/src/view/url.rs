//! The address under a point: a hyperlink's, or one that stands in the text.

use alloc::string::String;
use core::ops::Range;

use super::LogicalLine;
use crate::geometry::Point;
use crate::grid::{Links, Screen};
use crate::limits;

/// The schemes that are taken for an address although no `//` follows them.
const BARE_SCHEMES: [&str; 4] = ["mailto", "magnet", "news", "file"];
const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// An address, and the cells that show it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Url {
    /// The address, as the host gave it. Check its scheme before you open it.
    pub address: String,
    /// From its first cell to just past its last.
    pub range: Range<Point>,
}

impl Url {
    pub(crate) fn at(screen: &Screen, links: &Links, point: Point) -> Option<Self> {
        // A logical line can be as long as the history, and this is asked at each move of the
        // mouse.
        let lines = screen.logical_line_near(point.line, limits::URL_REACH / screen.size().cols);
        let is_cut = screen.is_wrapped(lines.end - 1);
        let line = LogicalLine::read(screen, lines);
        let offset = line.offset(point)?;
        let number = screen.line(point.line).style(point.col).link();
        let (address, bytes) = match links.get(number) {
            Some(link) => (link.uri(), linked_bytes(screen, &line, number, offset)),
            None => written_address(line.text(), offset)
                .filter(|bytes| !is_cut || line.text()[bytes.end..].contains(' '))
                .map(|bytes| (&line.text()[bytes.clone()], bytes))?,
        };
        Some(Self { address: address.into(), range: line.range(bytes) })
    }
}

/// The bytes around `offset` whose cells all have the link of this `number`.
fn linked_bytes(screen: &Screen, line: &LogicalLine, number: u32, offset: usize) -> Range<usize> {
    let (mut linked, mut row) = (0..0, (line.lines().start, screen.line(line.lines().start)));
    for bytes in line.cell_bytes() {
        let at = line.point(bytes.start);
        if at.line != row.0 {
            row = (at.line, screen.line(at.line));
        }
        if row.1.style(at.col).link() == number {
            linked.end = bytes.end;
        } else if bytes.start > offset {
            break;
        } else {
            linked = bytes.end..bytes.end;
        }
    }
    linked
}

/// The bytes of the address in `text` that `offset` lies in.
fn written_address(text: &str, offset: usize) -> Option<Range<usize>> {
    let mut from = 0;
    while let Some(colon) = text[from..].find(':').map(|found| from + found) {
        let is_in_scheme = |one: char| one.is_ascii_alphanumeric() || one == '+';
        let word = text[from..colon].trim_end_matches(is_in_scheme).len();
        let scheme =
            text[from + word..colon].trim_start_matches(|one: char| !one.is_ascii_alphabetic());
        let (start, rest) = (colon - scheme.len(), &text[colon + 1..]);
        if start > offset {
            break;
        }
        from = colon + 1;
        let is_bare = BARE_SCHEMES.iter().any(|bare| scheme.eq_ignore_ascii_case(bare));
        if is_bare || (!scheme.is_empty() && rest.starts_with("//")) {
            let rest = address_end(rest);
            from += rest.len();
            if offset < from && !rest.trim_start_matches('/').is_empty() {
                return Some(start..from);
            }
        }
    }
    None
}

/// The start of `text`, as far as it can belong to an address. A bracket that the address did not
/// open ends it, and punctuation at its end belongs to the sentence around it.
fn address_end(text: &str) -> &str {
    let mut depths = [0_usize; BRACKETS.len()];
    let end = text.find(|one: char| {
        for (depth, (open, close)) in depths.iter_mut().zip(BRACKETS) {
            if one == close && *depth == 0 {
                return true;
            }
            *depth = *depth + usize::from(one == open) - usize::from(one == close);
        }
        // Beyond ASCII only letters and digits count, so that a frame or a quotation mark ends it.
        if one.is_ascii() { " \"<>`\\^|".contains(one) } else { !one.is_alphanumeric() }
    });
    text[..end.unwrap_or(text.len())]
        .trim_end_matches(['.', ',', ';', ':', '!', '?', '\'', '(', '[', '*'])
}
