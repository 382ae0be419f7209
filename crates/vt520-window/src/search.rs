//! Searching the text as the user types. The current match is the terminal's selection, so it
//! follows its text through output and resizes.

use std::ops::Range;

use vt520::{Anchor, Point, Scroll, Search, Terminal};

/// The most characters in a query, so that a large paste cannot stall the window.
const LONGEST: usize = 1000;

/// What the user does in the search bar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Type(String),
    EraseCharacter,
    EraseWord,
    EraseAll,
    ToggleRegex,
    Step(Direction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Older,
    Newer,
}

/// How the last search went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Empty,
    Invalid,
    Found,
    /// It passed one end of the text, and went on from the other.
    Wrapped,
    /// Nothing matches yet. Output can change only the lines from this one on.
    Missing(u64),
}

/// A search that is under way.
pub struct Finder {
    query: String,
    is_regex: bool,
    /// What the query asks for, unless it is empty or invalid.
    search: Option<Search>,
    /// Each new query looks back from here, or else from the end of the text. Typing does not move
    /// it, so Backspace returns to the earlier match.
    origin: Option<Anchor>,
    outcome: Outcome,
    /// The match was in view on the live screen, from which output can push it.
    is_on_live_screen: bool,
}

impl Finder {
    /// Starts at the bottom of what the user sees.
    pub fn open(terminal: &mut Terminal) -> Self {
        let viewport = terminal.viewport();
        let last = Point { line: viewport.lines().end - 1, col: viewport.size().cols - 1 };
        let origin = (viewport.offset() > 0).then(|| terminal.anchor(last));
        Self {
            query: String::new(),
            is_regex: false,
            search: None,
            origin,
            outcome: Outcome::Empty,
            is_on_live_screen: false,
        }
    }

    /// Ends the search. The match stays selected.
    pub fn close(mut self, terminal: &mut Terminal) {
        self.set_origin(None, terminal);
    }

    pub fn query(&self) -> &str {
        &self.query
    }

    /// The words before the query.
    pub fn label(&self) -> &'static str {
        if self.is_regex { "Regex: " } else { "Find: " }
    }

    /// What there is to tell the user.
    pub fn note(&self) -> &'static str {
        match self.outcome {
            Outcome::Empty if self.is_regex => "Ctrl+R: plain text",
            Outcome::Empty => "Ctrl+R: regex",
            Outcome::Invalid => "invalid pattern",
            Outcome::Found => "",
            Outcome::Wrapped => "wrapped round",
            Outcome::Missing(_) => "no match",
        }
    }

    pub fn has_failed(&self) -> bool {
        matches!(self.outcome, Outcome::Invalid | Outcome::Missing(_))
    }

    /// The matches that are in view.
    pub fn matches(&self, terminal: &Terminal) -> Vec<Range<Point>> {
        let Some(search) = self.search.clone() else { return Vec::new() };
        terminal.search(search.within(terminal.viewport().lines())).collect()
    }

    pub fn edit(&mut self, edit: Edit, terminal: &mut Terminal) {
        match edit {
            Edit::Type(text) => self.append(&text),
            Edit::EraseCharacter => _ = self.query.pop(),
            Edit::EraseWord => {
                let kept = self.query.trim_end().trim_end_matches(|one| one != ' ');
                self.query.truncate(kept.len());
            }
            Edit::EraseAll => self.query.clear(),
            Edit::ToggleRegex => self.is_regex = !self.is_regex,
            Edit::Step(direction) => return self.step(direction, terminal),
        }
        self.start_over(terminal);
    }

    /// Keeps the match in view as output comes, or looks through that output if nothing has matched
    /// so far. Call it at each turn.
    pub fn follow(&mut self, terminal: &mut Terminal) {
        if let (Outcome::Missing(from), Some(search)) = (self.outcome, self.search.clone()) {
            // The other screen has its own numbers, which may be lower.
            let found = terminal.search(search.within(from.min(live_top(terminal))..)).next_back();
            self.show(found, Outcome::Found, terminal);
        } else if self.is_on_live_screen && terminal.viewport().offset() == 0 {
            self.reveal(terminal);
        } else {
            self.is_on_live_screen = false;
        }
    }

    /// Scrolls the match to the middle of the window, unless it is in view.
    pub fn reveal(&mut self, terminal: &mut Terminal) {
        let (Some(found), shown) = (terminal.selection(), terminal.viewport().lines()) else {
            return;
        };
        if !(shown.contains(&found.start.line) && shown.contains(&found.end.line)) {
            let half = terminal.size().rows as u64 / 2;
            terminal.scroll(Scroll::ToLine(found.start.line.saturating_sub(half)));
        }
        self.is_on_live_screen = terminal.viewport().offset() == 0;
    }

    /// A match never crosses the end of a line, so only the first line of a paste counts.
    fn append(&mut self, text: &str) {
        let line = text.lines().find(|line| !line.is_empty()).unwrap_or_default();
        let room = LONGEST - self.query.chars().count();
        self.query.extend(line.chars().filter(|one| !one.is_control()).take(room));
    }

    /// Searches for a query that has changed.
    fn start_over(&mut self, terminal: &mut Terminal) {
        terminal.clear_selection();
        let search = match self.query.as_str() {
            "" => Err(Outcome::Empty),
            pattern if self.is_regex => Search::regex(pattern).or(Err(Outcome::Invalid)),
            text => Ok(Search::new(text)),
        };
        self.search = None;
        match search {
            Ok(search) => self.search = Some(search.ignore_case(!self.has_capital())),
            Err(outcome) => self.outcome = outcome,
        }
        // A match that starts at the origin itself counts.
        let from = self.origin(terminal).map(|at| Point { col: at.col + 1, ..at });
        self.seek(Direction::Older, from, terminal);
    }

    fn step(&mut self, direction: Direction, terminal: &mut Terminal) {
        let current = |terminal: &Terminal| terminal.selection().map(|found| found.start);
        self.seek(direction, current(terminal).or(self.origin(terminal)), terminal);
        if let Some(start) = current(terminal) {
            self.set_origin(Some(start), terminal);
        }
    }

    /// Shows the nearest match on one side of `from`, which by default is the end of the text.
    fn seek(&mut self, direction: Direction, from: Option<Point>, terminal: &mut Terminal) {
        let Some(search) = &self.search else { return };
        let from = from.unwrap_or(Point { line: terminal.lines().end, col: 0 });
        let mut older = terminal.search(search.clone().within(..=from.line));
        let mut newer = terminal.search(search.clone().within(from.line..));
        let near = match direction {
            Direction::Older => older.rfind(|found| found.start < from),
            Direction::Newer => newer.find(|found| found.start > from),
        };
        let outcome = if near.is_some() { Outcome::Found } else { Outcome::Wrapped };
        let found = near.or_else(|| match direction {
            Direction::Older => newer.next_back(),
            Direction::Newer => older.next(),
        });
        drop((older, newer));
        self.show(found, outcome, terminal);
    }

    fn show(&mut self, found: Option<Range<Point>>, outcome: Outcome, terminal: &mut Terminal) {
        let Some(found) = found else {
            self.outcome = Outcome::Missing(live_top(terminal));
            return;
        };
        self.outcome = outcome;
        terminal.select_range(found);
        self.reveal(terminal);
    }

    /// Whether the user has typed a capital, and so cares about case. `\S` and its like are none.
    fn has_capital(&self) -> bool {
        let mut characters = self.query.chars();
        while let Some(one) = characters.next() {
            if self.is_regex && one == '\\' {
                characters.next();
            } else if one.is_uppercase() {
                return true;
            }
        }
        false
    }

    fn origin(&self, terminal: &Terminal) -> Option<Point> {
        terminal.locate(self.origin?).ok()
    }

    fn set_origin(&mut self, point: Option<Point>, terminal: &mut Terminal) {
        let anchor = point.map(|point| terminal.anchor(point));
        if let Some(old) = std::mem::replace(&mut self.origin, anchor) {
            terminal.release_anchor(old);
        }
    }
}

/// The first line that the host can still write on.
fn live_top(terminal: &Terminal) -> u64 {
    terminal.lines().end - terminal.page_size().rows as u64
}

#[cfg(test)]
mod tests {
    use vt520::Config;

    use super::Direction::{Newer, Older};
    use super::*;

    struct Desk {
        finder: Finder,
        terminal: Terminal,
    }

    impl Desk {
        /// A screen of two rows below three rows of history, after the user has scrolled.
        fn new(scroll: Scroll) -> Self {
            let mut terminal = Terminal::new(Config::new(12, 2)).unwrap();
            terminal.feed(b"Cat a.c\r\ncab cat\r\ndog\r\ncar\r\nend");
            terminal.scroll(scroll);
            Self { finder: Finder::open(&mut terminal), terminal }
        }

        /// The line and the column of the match, if it is in view, and the bar's note.
        fn state(&self) -> (Option<(u64, usize)>, &'static str) {
            let start = self.terminal.selection().map(|found| found.start);
            let shown = start.filter(|&at| self.terminal.viewport().position(at).is_some());
            (shown.map(|at| (at.line, at.col)), self.finder.note())
        }

        fn edit(&mut self, edit: Edit) -> (Option<(u64, usize)>, &'static str) {
            self.finder.edit(edit, &mut self.terminal);
            self.state()
        }

        fn enter(&mut self, text: &str) -> (Option<(u64, usize)>, &'static str) {
            self.edit(Edit::Type(text.into()))
        }

        fn retype(&mut self, text: &str) -> (Option<(u64, usize)>, &'static str) {
            self.edit(Edit::EraseAll);
            self.enter(text)
        }
    }

    #[test]
    fn typing_finds_the_newest_match_and_erasing_goes_back() {
        let mut desk = Desk::new(Scroll::Bottom);
        assert_eq!(desk.enter("ca"), (Some((3, 0)), ""));
        assert_eq!(desk.enter("t"), (Some((1, 4)), ""));
        assert_eq!(desk.enter(" x"), (None, "no match"));
        assert_eq!(desk.edit(Edit::EraseWord), (Some((0, 0)), ""));
        desk.edit(Edit::EraseCharacter);
        assert_eq!(desk.edit(Edit::EraseCharacter), (Some((3, 0)), ""));
        assert_eq!(desk.edit(Edit::EraseAll), (None, "Ctrl+R: regex"));
    }

    #[test]
    fn steps_wrap_round_both_ways() {
        let mut desk = Desk::new(Scroll::Bottom);
        desk.enter("ca");
        let steps = [Older, Older, Older, Older, Newer, Newer].map(|to| desk.edit(Edit::Step(to)));
        let places = [(1, 4), (1, 0), (0, 0), (3, 0), (0, 0), (1, 0)];
        assert_eq!(steps.map(|(at, _)| at), places.map(Some));
        assert_eq!(steps.map(|(_, note)| note), ["", "", "", "wrapped round", "wrapped round", ""]);
        assert_eq!(desk.edit(Edit::EraseCharacter), (Some((1, 0)), ""));
    }

    #[test]
    fn a_single_match_wraps_round_to_itself() {
        let mut desk = Desk::new(Scroll::Bottom);
        desk.enter("dog");
        for direction in [Older, Newer] {
            assert_eq!(desk.edit(Edit::Step(direction)), (Some((2, 0)), "wrapped round"));
        }
    }

    #[test]
    fn a_search_starts_where_the_user_has_scrolled_to() {
        let mut desk = Desk::new(Scroll::Top);
        assert_eq!(desk.enter("ca"), (Some((1, 4)), ""));
        assert_eq!(desk.finder.matches(&desk.terminal).len(), 3);
        assert_eq!(desk.enter("r"), (Some((3, 0)), "wrapped round"));
    }

    #[test]
    fn only_a_capital_makes_case_count() {
        let mut desk = Desk::new(Scroll::Bottom);
        assert_eq!(desk.enter("cat a").0, Some((0, 0)));
        assert_eq!(desk.retype("Cat").0, Some((0, 0)));
        assert_eq!(desk.retype("CAT"), (None, "no match"));
        desk.edit(Edit::ToggleRegex);
        assert_eq!(desk.retype(r"^c\St").0, Some((0, 0)));
    }

    #[test]
    fn a_pattern_is_plain_text_until_the_user_switches() {
        let mut desk = Desk::new(Scroll::Bottom);
        assert_eq!(desk.enter("d.g"), (None, "no match"));
        assert_eq!(desk.edit(Edit::ToggleRegex), (Some((2, 0)), ""));
        assert_eq!(desk.enter("("), (None, "invalid pattern"));
        assert_eq!(desk.edit(Edit::Step(Older)), (None, "invalid pattern"));
    }

    #[test]
    fn a_paste_gives_one_line_of_limited_length() {
        let mut desk = Desk::new(Scroll::Bottom);
        desk.enter("\nd\x1bog\r\ncat");
        assert_eq!(desk.finder.query(), "dog");
        desk.enter(&"é".repeat(2 * LONGEST));
        assert_eq!(desk.finder.query().chars().count(), LONGEST);
    }

    #[test]
    fn a_match_that_comes_later_is_found_even_if_it_has_scrolled_past() {
        let mut desk = Desk::new(Scroll::Bottom);
        assert_eq!(desk.enter("owl"), (None, "no match"));
        desk.terminal.feed(b" owl\r\n\n\n\n");
        desk.finder.follow(&mut desk.terminal);
        assert_eq!(desk.state(), (Some((4, 4)), ""));
    }

    #[test]
    fn output_cannot_push_the_match_out_of_view_but_the_user_can_leave_it() {
        let mut desk = Desk::new(Scroll::Bottom);
        desk.enter("end");
        desk.terminal.feed(b"\n\n\n");
        desk.finder.follow(&mut desk.terminal);
        assert_eq!(desk.state().0, Some((4, 0)));
        desk.terminal.scroll(Scroll::Bottom);
        desk.finder.follow(&mut desk.terminal);
        assert_eq!(desk.state().0, None);
    }

    #[test]
    fn the_match_outlasts_output_and_a_resize() {
        let mut desk = Desk::new(Scroll::Bottom);
        desk.enter("cat");
        desk.terminal.feed(b"\r\nmore\r\nmore");
        desk.terminal.resize(4, 2).unwrap();
        desk.finder.reveal(&mut desk.terminal);
        assert_eq!(desk.state(), (Some((3, 0)), ""));
        assert_eq!(desk.edit(Edit::Step(Older)), (Some((0, 0)), ""));
    }
}
