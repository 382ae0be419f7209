//! The shell's marks on a screen, and the commands between them.

use alloc::string::String;
use core::ops::Range;

use arrayvec::ArrayVec;

use super::Screen;
use crate::geometry::Point;
use crate::grid::{Cell, Mark, MarkKind, Marked, Wrap};
use crate::limits;

/// A prompt on the right ends within this many columns of the edge. zsh leaves one free.
const RIGHT_INDENT: usize = 2;

impl Screen {
    /// The shell's marks on these lines, in order.
    pub fn all_marks(&self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = (Point, Marked)> {
        let all = self.lines();
        let lines = lines.start.max(all.start)..lines.end.min(all.end);
        lines.filter(|&line| self.has_marks(line)).flat_map(|line| {
            let mut marks = ArrayVec::<Mark, { limits::ROW_MARKS }>::new();
            for &mark in self.line(line).marks() {
                // Mostly they were set from left to right.
                if marks.last().is_none_or(|last| last.col <= mark.col) {
                    marks.push(mark);
                } else {
                    marks.insert(marks.partition_point(|earlier| earlier.col <= mark.col), mark);
                }
            }
            marks.into_iter().map(move |mark| (Point { line, col: mark.col() }, mark.kind))
        })
    }

    /// Those that the embedder sees.
    pub fn marks(&self, lines: Range<u64>) -> impl DoubleEndedIterator<Item = (Point, MarkKind)> {
        self.all_marks(lines).filter_map(|(at, kind)| Some((at, kind.public()?)))
    }

    /// Marks the prompts to the right of a `command`, and says whether there were any. Few shells
    /// mark them. But they get there by moving the cursor, where the blanks of a command are
    /// written.
    pub fn mark_right_prompts(&mut self, command: &Range<Point>) -> bool {
        let mut has_found = false;
        for line in command.start.line..=command.end.line {
            let Some(index) = self.page_row(line) else { continue };
            let (row, first) =
                (self.row(index), if line == command.start.line { command.start.col } else { 0 });
            let is_at_edge = |end: usize| end + RIGHT_INDENT >= self.cols;
            if !is_at_edge(row.stored_len()) || !is_at_edge(row.text_len()) || row.wrap != Wrap::No
            {
                continue;
            }
            let is_marked = row.marks().iter().any(|mark| mark.kind == Marked::RightPrompt);
            let gap = (first..row.text_len()).rfind(|&col| row.cell(col) == Cell::ERASED);
            // fish indents the further lines of a command by moving the cursor too.
            let is_indent =
                |&gap: &usize| first == 0 && (0..gap).all(|col| row.cell(col) == Cell::ERASED);
            if let Some(gap) = gap.filter(|gap| !is_marked && !is_indent(gap)) {
                self.row_mut(index)
                    .add_mark(Mark { col: gap as u16 + 1, kind: Marked::RightPrompt });
                has_found = true;
            }
        }
        has_found
    }

    /// The text of a `command`, without the prompts inside it.
    pub fn typed_text(&self, command: Range<Point>) -> String {
        let (mut text, mut from) = (String::new(), command.start);
        let lines = command.start.line..command.end.line.saturating_add(1);
        let is_inside = |(at, _): &(Point, Marked)| command.start < *at && *at <= command.end;
        for (at, kind) in self.all_marks(lines).filter(is_inside) {
            let prompt = match kind {
                Marked::Continuation => Point::line_start(self.logical_line(at.line).start)..at,
                Marked::RightPrompt if at >= from => match self.end_before_right_prompt(at) {
                    Some(end) => {
                        end..Point { line: self.logical_line(at.line).end - 1, col: self.cols }
                    }
                    None => continue,
                },
                _ => continue,
            };
            text.push_str(&self.text(from..prompt.start));
            from = prompt.end;
        }
        text + &self.text(from..command.end)
    }

    /// Where the text ends that stands before the mark of a right prompt. There is no such place if
    /// a long command has since overwritten the prompt.
    pub fn end_before_right_prompt(&self, mark: Point) -> Option<Point> {
        let mut end = mark;
        loop {
            let row = self.line(end.line);
            let has_text =
                |&col: &usize| row.cell(col) != Cell::ERASED && row.cell(col) != ' '.into();
            let last = (0..end.col.min(row.stored_len())).rfind(has_text);
            match (last, end.line.checked_sub(1)) {
                (None, Some(above)) if self.is_wrapped(above) => {
                    end = Point { line: above, col: self.line(above).flow_len(self.cols) }
                }
                _ => {
                    let is_next_to_text =
                        last.is_some_and(|last| (end.line, last + 1) == (mark.line, mark.col));
                    return (!is_next_to_text)
                        .then_some(Point { col: last.map_or(0, |last| last + 1), ..end });
                }
            }
        }
    }
}
