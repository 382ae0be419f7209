//! The state of a find bar.

use vt520::frontend::FindStatus::{self, Found, Idle, Missing, Wrapped};
use vt520::frontend::Finder;
use vt520::{Point, Scroll, Search, Terminal};

use crate::fed;

/// The line and the column of the match, if it is in view, and the status.
type State = (Option<(u64, usize)>, FindStatus);

struct Desk {
    finder: Finder,
    term: Terminal,
}

impl Desk {
    /// A screen of two rows below three rows of history, after the user has scrolled.
    fn new(scroll: Scroll) -> Self {
        let mut term = fed(12, 2, "Cat a.c\r\ncab cat\r\ndog\r\ncar\r\nend");
        term.scroll(scroll);
        Self { finder: Finder::open(&mut term), term }
    }

    fn act(&mut self, act: impl FnOnce(&mut Finder, &mut Terminal)) -> State {
        act(&mut self.finder, &mut self.term);
        let start = self.term.selection().map(|found| found.start);
        let shown = start.filter(|&at| self.term.viewport().position(at).is_some());
        (shown.map(|at| (at.line, at.col)), self.finder.status())
    }

    fn find(&mut self, text: &str) -> State {
        self.act(|finder, term| finder.set_search(term, Some(Search::new(text).smart_case())))
    }
}

#[test]
fn typing_finds_the_newest_match_and_erasing_goes_back() {
    let mut desk = Desk::new(Scroll::Bottom);
    assert_eq!(desk.find("ca"), (Some((3, 0)), Found));
    assert_eq!(desk.find("cat"), (Some((1, 4)), Found));
    assert_eq!(desk.find("cat x"), (None, Missing));
    assert_eq!(desk.find("cat "), (Some((0, 0)), Found));
    assert_eq!(desk.find("ca"), (Some((3, 0)), Found));
    assert_eq!(desk.act(|finder, term| finder.set_search(term, None)), (None, Idle));
    assert_eq!(desk.act(Finder::find_next), (None, Idle));
}

#[test]
fn steps_wrap_round_both_ways() {
    let mut desk = Desk::new(Scroll::Bottom);
    desk.find("ca");
    let older = [(); 4].map(|()| desk.act(Finder::find_previous));
    assert_eq!(older.map(|(at, _)| at), [(1, 4), (1, 0), (0, 0), (3, 0)].map(Some));
    assert_eq!(older.map(|(_, status)| status), [Found, Found, Found, Wrapped]);
    let newer = [(); 2].map(|()| desk.act(Finder::find_next));
    assert_eq!(newer, [(Some((0, 0)), Wrapped), (Some((1, 0)), Found)]);
    assert_eq!(desk.find("c"), (Some((1, 0)), Found));
}

#[test]
fn a_single_match_wraps_round_to_itself() {
    let mut desk = Desk::new(Scroll::Bottom);
    desk.find("dog");
    assert_eq!(desk.act(Finder::find_previous), (Some((2, 0)), Wrapped));
    assert_eq!(desk.act(Finder::find_next), (Some((2, 0)), Wrapped));
}

#[test]
fn a_search_starts_where_the_user_has_scrolled_to() {
    let mut desk = Desk::new(Scroll::Top);
    assert_eq!(desk.find("ca"), (Some((1, 4)), Found));
    assert_eq!(desk.finder.matches(&desk.term).count(), 3);
    assert_eq!(desk.find("car"), (Some((3, 0)), Wrapped));
}

#[test]
fn a_step_can_start_from_any_point() {
    let (mut desk, point) = (Desk::new(Scroll::Bottom), Point { line: 1, col: 2 });
    desk.find("ca");
    desk.finder.start_from(&mut desk.term, point);
    assert_eq!(desk.act(Finder::find_next), (Some((1, 4)), Found));
    desk.finder.start_from(&mut desk.term, point);
    assert_eq!(desk.act(Finder::find_previous), (Some((1, 0)), Found));
}

#[test]
fn a_match_that_comes_later_is_found_even_if_it_has_scrolled_past() {
    let mut desk = Desk::new(Scroll::Bottom);
    assert_eq!(desk.find("owl"), (None, Missing));
    desk.term.feed(b" owl\r\n\n\n\n");
    assert_eq!(desk.act(Finder::follow), (Some((4, 4)), Found));
}

#[test]
fn output_cannot_push_the_match_out_of_view_but_the_user_can_leave_it() {
    let mut desk = Desk::new(Scroll::Bottom);
    desk.find("end");
    desk.term.feed(b"\n\n\n");
    assert_eq!(desk.act(Finder::follow).0, Some((4, 0)));
    desk.term.scroll(Scroll::Bottom);
    assert_eq!(desk.act(Finder::follow).0, None);
}

#[test]
fn the_match_outlasts_output_a_resize_and_the_finder() {
    let mut desk = Desk::new(Scroll::Bottom);
    desk.find("cat");
    desk.term.feed(b"\r\nmore\r\nmore");
    desk.term.resize(4, 2).unwrap();
    assert_eq!(desk.act(Finder::follow), (Some((3, 0)), Found));
    assert_eq!(desk.act(Finder::find_previous), (Some((0, 0)), Found));
    desk.finder.close(&mut desk.term);
    assert_eq!(desk.term.selected_text().unwrap(), "Cat");
}
