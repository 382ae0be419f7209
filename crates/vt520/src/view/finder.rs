//! Finding the matches of a search in one piece of text after another.
//!
//! A *piece* is a logical line, or a part of one: a line can be as long as the history, so it is
//! cut at *seams*, before each row whose number is a multiple of a step. A match belongs to the
//! piece that it starts in, and may cross the next seam. The pieces on both sides learn in the same
//! way how far, so matches never overlap, and depend on neither the range nor the direction.

use alloc::vec::Vec;
use core::ops::Range;

use super::matcher::Matcher;
use super::passage::Passage;
use super::sieve::Sieve;
use crate::geometry::Point;
use crate::grid::Screen;
use crate::limits;

pub(super) struct Finder<'a> {
    matcher: Matcher,
    sieve: Sieve,
    passage: Passage<'a>,
    /// The lines that a match must touch.
    wanted: Range<u64>,
    /// The rows from one seam to the next.
    step: u64,
    /// The rows before a seam that decide which match crosses it.
    behind: u64,
    /// The rows after a seam that a match can reach. They are no more than a step.
    ahead: u64,
    /// The lines between the two seams at hand.
    between: Range<u64>,
    /// The last seam that was asked about, and its [overhang](Self::overhang).
    known: Option<(u64, usize)>,
}

impl<'a> Finder<'a> {
    pub fn new(screen: &'a Screen, matcher: Matcher, wanted: Range<u64>) -> Self {
        let rows = |cells: usize| cells.div_ceil(screen.size().cols) as u64;
        let len = matcher.needle().map(<[u8]>::len);
        // A row of double width has half the cells.
        let behind = rows(limits::SEARCH_REACH.max(len.unwrap_or(0).saturating_mul(2)));
        // Whatever its width, a row has at least a byte.
        let ahead = len.map_or(behind, |len| behind.min(len as u64));
        let step = ahead.max((limits::SEARCH_PIECE / screen.size().cols) as u64);
        let (sieve, passage) = (matcher.sieve(), Passage::new(screen, &matcher));
        Self { matcher, sieve, passage, wanted, step, behind, ahead, between: 0..0, known: None }
    }

    /// The lines where a piece with a wanted match can start.
    pub fn lines(&mut self) -> Range<u64> {
        let mut start = self.piece_start(self.wanted.start);
        if self.goes_on(start) && self.wanted.start - start < self.ahead && self.overhang(start) > 0
        {
            start = self.piece_start(start - 1);
        }
        start..self.wanted.end
    }

    /// The wanted matches of the piece that starts at `first`, if one starts there and has any.
    #[inline]
    pub fn matches_from(&mut self, first: u64) -> Option<Vec<Range<Point>>> {
        if !self.between.contains(&first) {
            let seam = first - first % self.step;
            self.between = seam..seam + self.step;
        }
        let lines = first..self.between.end;
        if self.goes_on(first) {
            return (first == self.between.start).then(|| self.in_cut_line(lines));
        }
        if self.sieve.rules_out(&mut self.passage.reader, lines.clone()) {
            return None;
        }
        if self.passage.read(lines.clone()) {
            return Some(self.in_cut_line(lines));
        }
        let mut next = Some(self.matcher.find(self.passage.text(), 0)?);
        let mut matches = Vec::new();
        while let Some(bytes) = next {
            // The next match starts after the whole cell, or `s` would find one `ß` twice.
            let (cells, end) = self.passage.cells(bytes);
            self.keep(cells, &mut matches);
            next = self.matcher.find(self.passage.text(), end);
        }
        Some(matches)
    }

    /// The wanted matches of a piece that has a seam at one end or both.
    #[cold]
    fn in_cut_line(&mut self, lines: Range<u64>) -> Vec<Range<Point>> {
        let goes_on = self.goes_on(lines.start);
        let taken = if goes_on { self.overhang(lines.start) } else { 0 };
        // The row before is for `^` and `\b`.
        self.passage.read(lines.start - u64::from(goes_on)..lines.end + self.ahead);
        let mut from = self.passage.start_of(lines.start) + taken;
        let seam = self.passage.start_of(lines.end);
        let stop = seam.min(self.passage.start_of(self.wanted.end));
        let mut matches = Vec::new();
        while let Some(mut bytes) = self.find(from, stop) {
            if self.passage.is_at_cut(bytes.end) {
                bytes.end = seam;
            }
            let (cells, end) = self.passage.cells(bytes);
            if end > seam {
                // It gives way if the next piece has taken another match for the one that crosses.
                if end - seam <= self.overhang(lines.end) {
                    self.keep(cells, &mut matches);
                }
                break;
            }
            self.keep(cells, &mut matches);
            from = end;
        }
        matches
    }

    /// How many bytes after `seam` belong to a match that starts before it. This replaces the
    /// passage.
    fn overhang(&mut self, seam: u64) -> usize {
        if let Some((_, bytes)) = self.known.filter(|known| known.0 == seam) {
            return bytes;
        }
        let bytes = self.may_be_crossed(seam).then(|| self.crossing(seam)).flatten().unwrap_or(0);
        self.known = Some((seam, bytes));
        bytes
    }

    /// Literal text seldom lies across a seam, and the nearest rows tell.
    fn may_be_crossed(&mut self, seam: u64) -> bool {
        let Some(len) = self.matcher.needle().map(<[u8]>::len) else { return true };
        let first = self.line_start(seam, self.ahead);
        self.passage.read(first..seam + self.ahead);
        let at = self.passage.start_of(seam);
        self.find(at.saturating_sub(len - 1), at).is_some()
    }

    /// Each match decides where the next can start, so this follows them from some way back.
    fn crossing(&mut self, seam: u64) -> Option<usize> {
        let first = self.line_start(seam, self.behind);
        let before = u64::from(self.goes_on(first));
        self.passage.read(first - before..seam + self.ahead);
        let (mut from, at) = (self.passage.start_of(first), self.passage.start_of(seam));
        while from <= at {
            let bytes = self.find(from, at).filter(|bytes| !self.passage.is_at_cut(bytes.end))?;
            from = self.passage.cells(bytes).1;
        }
        Some(from - at)
    }

    /// The first match in the passage that starts at `from` or later, if that is before `stop`.
    fn find(&self, from: usize, stop: usize) -> Option<Range<usize>> {
        self.matcher.find(self.passage.text(), from).filter(|bytes| bytes.start < stop)
    }

    #[inline(always)]
    fn keep(&self, cells: Range<Point>, matches: &mut Vec<Range<Point>>) {
        if cells.end.line >= self.wanted.start && cells.start.line < self.wanted.end {
            matches.push(cells);
        }
    }

    fn piece_start(&mut self, line: u64) -> u64 {
        self.line_start(line, line % self.step)
    }

    /// The first row of the logical line that has `line`, but at most `most` rows before it.
    fn line_start(&mut self, line: u64, most: u64) -> u64 {
        line - (0..most).take_while(|back| self.goes_on(line - back)).count() as u64
    }

    /// Whether the row above wraps into `line`.
    #[inline(always)]
    fn goes_on(&mut self, line: u64) -> bool {
        line.checked_sub(1).is_some_and(|above| self.passage.reader.is_wrapped(above))
    }
}
