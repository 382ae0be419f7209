//! When a feed stops.

use super::Step;
use crate::emulator::Emulator;
use crate::geometry::Rect;
use crate::limits;
use crate::mode::Mode;
use crate::parts::budget::Budget;

/// How far [`Terminal::feed_until_stop`](crate::Terminal::feed_until_stop) got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use = "the bytes that were not taken must be fed again"]
pub struct Fed {
    /// How many of the bytes it took. Feed the rest next. It can be 0, as while a macro is played.
    pub taken: usize,
    /// Why it stopped, or `None` if it only ran out of bytes.
    pub stop: Option<Stop>,
}

/// Why a feed stopped. If there are several reasons, it is the first of `Picture`, `FrameEnd`,
/// `Event`, `Scroll` and `Work`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stop {
    /// The host has just ended a frame of
    /// [synchronized output](crate::Mode::SynchronizedOutput), so the screen is whole. It is given
    /// for a frame that you had stopped waiting for, too.
    FrameEnd,
    /// The last control raised an [`Event`](crate::Event), and nothing after it has been read.
    Event,
    /// A few milliseconds of work may have been done. It is a chance to look at the clock and to
    /// attend to the user.
    Work,
    /// The text has just scrolled by a line under [`Mode::SmoothScroll`], and
    /// [`Terminal::take_smooth_scroll`](crate::Terminal::take_smooth_scroll) says how. A frontend
    /// that slides the text should feed no more until it has done so.
    Scroll,
    /// The terminal [asks for a picture](crate::Terminal::picture_request).
    Picture,
}

/// Follows the steps of one feed, to say when it should stop.
///
/// The terminal has no clock, so work is estimated from the size of the page, in the units of the
/// [`Budget`]. The estimate is for the worst that a step can do, since stopping early costs little.
pub(super) struct Watch {
    work_left: usize,
    /// What each byte of the current step may cost.
    byte_cost: usize,
    /// The work that pictures had caused before it.
    picture_work: usize,
    was_in_frame: bool,
    events: (usize, bool),
    scrolls: u32,
}

impl Watch {
    pub fn new(emulator: &Emulator) -> Self {
        let work_left = limits::WORK_BETWEEN_STOPS;
        Self {
            work_left,
            byte_cost: 1,
            picture_work: 0,
            was_in_frame: false,
            events: events(emulator),
            scrolls: emulator.page.display().smooth_scrolls,
        }
    }

    /// How many bytes the next step may read.
    pub fn before_step(&mut self, emulator: &Emulator, is_in_string: bool) -> usize {
        let page = emulator.page.screens().size;
        self.was_in_frame = emulator.setup.is_in_frame();
        self.byte_cost = 1 + if is_in_string {
            0
        } else if emulator.page.margins().cols().len() < page.cols {
            // Between side margins a line feed copies every row.
            Budget::page_cost(page)
        } else {
            Budget::line_cost(page)
        };
        if emulator.setup.has_pictures() {
            self.picture_work = emulator.graphics.work();
            // A line feed between margins looks at every placement.
            let is_scrolled = !is_in_string && emulator.page.margins() != Rect::of(page);
            self.byte_cost += if is_scrolled { emulator.page.placements_cost() } else { 0 };
        }
        // Any character may scroll or ring, and the feed must then stop before the next.
        let is_watchful =
            emulator.setup.is(Mode::SmoothScroll) || emulator.keyboard.is_margin_bell_armed();
        if is_watchful && !is_in_string { 1 } else { self.work_left.div_ceil(self.byte_cost) }
    }

    pub fn after_step(&mut self, emulator: &Emulator, step: Step) -> Option<Stop> {
        let pass_cost = limits::CONTROL_WORK
            + Budget::page_cost(emulator.page.screens().size)
            + emulator.page.placements_cost();
        let work = step.len * self.byte_cost + step.passes * pass_cost;
        let work = work + emulator.graphics.work().wrapping_sub(self.picture_work);
        self.work_left = self.work_left.saturating_sub(work);
        if emulator.graphics.request().is_some() {
            Some(Stop::Picture)
        } else if self.was_in_frame && !emulator.setup.is_in_frame() {
            Some(Stop::FrameEnd)
        } else if events(emulator) != self.events {
            Some(Stop::Event)
        } else if emulator.page.display().smooth_scrolls != self.scrolls {
            Some(Stop::Scroll)
        } else {
            (self.work_left == 0).then_some(Stop::Work)
        }
    }
}

/// A value that changes whenever there is a new event to poll.
fn events(emulator: &Emulator) -> (usize, bool) {
    (emulator.events.raised(), emulator.host.has_dropped())
}
