//! The address under a point: a hyperlink's, or one that stands in the text.

use alloc::string::String;
use core::ops::Range;

use super::url_text::written_address;
use super::{LogicalLine, url_rows};
use crate::geometry::Point;
use crate::grid::{Links, Screen};
use crate::limits;

/// An address, and the cells that show it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Url {
    /// The address, as the host gave it. Check its scheme before you open it.
    pub address: String,
    /// From its first cell to just past its last. It can take in the end of a line, where a
    /// program broke the address at the right edge.
    pub range: Range<Point>,
}

impl Url {
    pub(crate) fn at(screen: &Screen, links: &Links, point: Point) -> Option<Self> {
        // A logical line can be as long as the history, and this is asked at each move of the
        // mouse.
        let lines =
            url_rows::lines_near(screen, point.line, limits::URL_REACH / screen.size().cols);
        let is_cut = url_rows::goes_on(screen, lines.end - 1);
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
