//! Searching the text as the user types.

use core::mem;
use core::ops::Range;

use crate::geometry::{Point, Size};
use crate::grid::Anchor;
use crate::terminal::Terminal;
use crate::view::{Scroll, Search};

/// How a [`Finder`]'s last search went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FindStatus {
    /// There is nothing to look for.
    Idle,
    /// A match was selected.
    Found,
    /// The same, after it passed one end of the text and went on from the other.
    Wrapped,
    /// Nothing matches yet.
    Missing,
}

#[derive(Clone, Copy)]
enum Direction {
    Older,
    Newer,
}

/// The state of a find bar, apart from its text field.
///
/// The current match is the terminal's [selection](Terminal::selection), so it follows its text
/// through output and resizes. A finder holds an [`Anchor`] until it is [closed](Self::close).
///
/// ```
/// use vt520::frontend::Finder;
/// use vt520::{Config, Search, Terminal};
///
/// let mut term = Terminal::new(Config::new(20, 1))?;
/// term.feed(b"Error 1\r\nerror 2\r\nfine");
/// let mut finder = Finder::open(&mut term);
/// finder.set_search(&mut term, Some(Search::new("error").smart_case()));
/// assert_eq!(term.viewport().row(0).unwrap().text(), "error 2");
/// finder.find_previous(&mut term);
/// assert_eq!(term.selected_text().unwrap(), "Error");
/// finder.close(&mut term);
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Debug)]
pub struct Finder {
    search: Option<Search>,
    /// Each new search looks back from here, or else from the end of the text. Typing does not move
    /// it, so Backspace returns to the earlier match.
    origin: Option<Anchor>,
    status: FindStatus,
    /// While nothing matches, output can change only the lines from this one on.
    unsearched: u64,
    /// The match was in view on the live screen, from which output can push it.
    is_on_live_screen: bool,
    size: Size,
}

impl Finder {
    /// Starts at the bottom of what the user sees.
    pub fn open(terminal: &mut Terminal) -> Self {
        let (viewport, size) = (terminal.viewport(), terminal.size());
        let last = Point { line: viewport.lines().end - 1, col: size.cols - 1 };
        let origin = (viewport.offset() > 0).then(|| terminal.anchor(last));
        let status = FindStatus::Idle;
        Self { search: None, origin, status, unsearched: 0, is_on_live_screen: false, size }
    }

    /// Ends the search. The match stays selected.
    pub fn close(mut self, terminal: &mut Terminal) {
        self.set_origin(terminal, None);
    }

    /// Looks for something else, or for nothing, in all lines. It finds the nearest match that is
    /// not after the place where the finder started or last stepped to.
    pub fn set_search(&mut self, terminal: &mut Terminal, search: Option<Search>) {
        (self.search, self.status) = (search, FindStatus::Idle);
        terminal.clear_selection();
        // A match that starts at the origin itself counts.
        let from = self.origin(terminal).map(|at| Point { col: at.col + 1, ..at });
        self.seek(terminal, Direction::Older, from);
    }

    /// Leaves the current match, and has the next search or step start at `point`.
    pub fn start_from(&mut self, terminal: &mut Terminal, point: Point) {
        terminal.clear_selection();
        self.set_origin(terminal, Some(point));
    }

    /// Steps to the match before the selection, or round to the newest.
    pub fn find_previous(&mut self, terminal: &mut Terminal) {
        self.step(terminal, Direction::Older);
    }

    /// Steps to the match after the selection, or round to the oldest.
    pub fn find_next(&mut self, terminal: &mut Terminal) {
        self.step(terminal, Direction::Newer);
    }

    /// Keeps the match in view through output and resizes, or looks through new output if nothing
    /// has matched so far. Call it in each turn, before [`Pacer::tick`](super::Pacer::tick).
    pub fn follow(&mut self, terminal: &mut Terminal) {
        let is_resized = mem::replace(&mut self.size, terminal.size()) != terminal.size();
        if let (FindStatus::Missing, Some(search)) = (self.status, &self.search) {
            // The other screen has its own numbers, which may be lower.
            let fresh = search.clone().within(self.unsearched.min(live_top(terminal))..);
            let found = terminal.search(fresh).next_back();
            self.show(terminal, found, FindStatus::Found);
        } else if is_resized || (self.is_on_live_screen && terminal.viewport().offset() == 0) {
            self.reveal(terminal);
        } else {
            self.is_on_live_screen = false;
        }
    }

    /// How the last search or step went.
    pub fn status(&self) -> FindStatus {
        self.status
    }

    /// All the matches that are in view, to highlight their [spans](crate::Viewport::spans).
    pub fn matches(&self, terminal: &Terminal) -> impl Iterator<Item = Range<Point>> {
        let shown = self.search.clone().map(|search| search.within(terminal.viewport().lines()));
        shown.into_iter().flat_map(|search| terminal.search(search))
    }

    /// Scrolls the match to the middle of the screen, unless it is in view.
    fn reveal(&mut self, terminal: &mut Terminal) {
        let (Some(found), shown) = (terminal.selection(), terminal.viewport().lines()) else {
            return;
        };
        if !(shown.contains(&found.start.line) && shown.contains(&found.end.line)) {
            let half = terminal.size().rows as u64 / 2;
            terminal.scroll(Scroll::ToLine(found.start.line.saturating_sub(half)));
        }
        self.is_on_live_screen = terminal.viewport().offset() == 0;
    }

    fn step(&mut self, terminal: &mut Terminal, direction: Direction) {
        let current = |terminal: &Terminal| terminal.selection().map(|found| found.start);
        self.seek(terminal, direction, current(terminal).or(self.origin(terminal)));
        if let Some(start) = current(terminal) {
            self.set_origin(terminal, Some(start));
        }
    }

    /// Shows the nearest match on one side of `from`, which by default is the end of the text.
    fn seek(&mut self, terminal: &mut Terminal, direction: Direction, from: Option<Point>) {
        let Some(search) = &self.search else { return };
        let from = from.unwrap_or(Point::line_start(terminal.lines().end));
        let mut older = terminal.search(search.clone().within(..=from.line));
        let mut newer = terminal.search(search.clone().within(from.line..));
        let near = match direction {
            Direction::Older => older.rfind(|found| found.start < from),
            Direction::Newer => newer.find(|found| found.start > from),
        };
        let status = if near.is_some() { FindStatus::Found } else { FindStatus::Wrapped };
        let found = near.or_else(|| match direction {
            Direction::Older => newer.next_back(),
            Direction::Newer => older.next(),
        });
        drop((older, newer));
        self.show(terminal, found, status);
    }

    fn show(&mut self, terminal: &mut Terminal, found: Option<Range<Point>>, status: FindStatus) {
        let Some(found) = found else {
            (self.status, self.unsearched) = (FindStatus::Missing, live_top(terminal));
            return;
        };
        self.status = status;
        terminal.select_range(found);
        self.reveal(terminal);
    }

    fn origin(&self, terminal: &Terminal) -> Option<Point> {
        terminal.locate(self.origin?).ok()
    }

    fn set_origin(&mut self, terminal: &mut Terminal, point: Option<Point>) {
        let anchor = point.map(|point| terminal.anchor(point));
        if let Some(old) = mem::replace(&mut self.origin, anchor) {
            terminal.release_anchor(old);
        }
    }
}

/// The first line that the host can still write on.
fn live_top(terminal: &Terminal) -> u64 {
    terminal.lines().end - terminal.page_size().rows as u64
}
