//! What a selection means in terms of text: where words end, and what is copied.

use alloc::string::String;
use alloc::vec::Vec;

use unicode_segmentation::UnicodeSegmentation;

use crate::geometry::Point;
use crate::grid::{Row, Screen, Selected, SelectionKind};

/// Selects from the cell where the user began to the one where they are now.
pub(crate) fn select(screen: &mut Screen, kind: SelectionKind, origin: Point, now: Point) {
    let (first, last) = (origin.min(now), origin.max(now));
    // Words are measured once, so that text which comes later does not join the selection.
    let ends = match kind {
        SelectionKind::Word => [word_edge(screen, first, false), word_edge(screen, last, true)],
        _ => [first, last],
    };
    screen.select(kind, origin, ends);
}

impl Selected {
    /// The text, with a wrapped line unbroken and with no blanks at the end of a line.
    pub fn text(self, screen: &Screen) -> String {
        let mut text = String::new();
        for line in self.start.line..=self.end.line {
            let (row, cols) = (screen.line(line), self.cols(line));
            let flow = screen.flow_len(line, &row);
            row.write_text(row.whole_characters(cols.start..cols.end.min(flow)), &mut text);
            if self.is_block || (cols.end >= flow && !screen.is_wrapped(line)) {
                text.truncate(text.trim_end_matches(' ').len());
                text.extend((line < self.end.line).then_some('\n'));
            }
        }
        text
    }
}

#[derive(PartialEq)]
enum Kind {
    Blank,
    Word,
    Other(char),
}

fn kind_at(row: &Row, col: usize) -> Kind {
    match row.text(row.span(col).start, &mut [0; 4]).chars().next() {
        None | Some(' ') => Kind::Blank,
        Some(one) if one.is_alphanumeric() || "_-./~:@%+=?&#".contains(one) => Kind::Word,
        Some(one) => Kind::Other(one),
    }
}

/// The first or the last cell of the word at `point`, which may have wrapped.
fn word_edge(screen: &Screen, mut point: Point, forward: bool) -> Point {
    let kind = kind_at(&screen.line(point.line), point.col);
    let (mut line, mut from) = (point.line, Some(point.col));
    loop {
        let row = screen.line(line);
        let len =
            if screen.is_wrapped(line) { screen.flow_len(line, &row) } else { screen.size().cols };
        let mut cols = if forward { from.unwrap_or(0)..len } else { 0..from.unwrap_or(len) };
        while let Some(col) = if forward { cols.next() } else { cols.next_back() } {
            if kind_at(&row, col) != kind {
                return point;
            }
            point = Point { line, col };
        }
        (line, from) = match line.checked_sub(1) {
            _ if forward && screen.is_wrapped(line) => (line + 1, None),
            Some(above) if !forward && screen.is_wrapped(above) => (above, None),
            _ => return point,
        };
    }
}

/// DECRLCM: `text` with the characters of each line in the opposite order. A cluster stays whole.
pub(crate) fn read_from_right(text: &str) -> String {
    let lines: Vec<String> =
        text.split('\n').map(|line| line.graphemes(true).rev().collect()).collect();
    lines.join("\n")
}
