//! DEC's locator: the mouse, as STD 070 chapter 13 reports it.

use super::{Coordinates, Filter, Locator, Pointer};
use crate::geometry::Position;
use crate::input::{MouseAction, MouseButton};
use crate::mode::Mode;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::parts::setup::Setup;
use crate::parts::window::Window;
use crate::syntax::Sequence;

/// The events of DECLRP. Between the last two come the buttons' presses and releases.
const UNAVAILABLE: usize = 0;
const REQUEST: usize = 1;
const LEFT_DOWN: usize = 2;
const OUTSIDE_FILTER: usize = 10;

/// The buttons in the order of their events, each with its bit in a report.
const BUTTONS: [(MouseButton, u8); 4] = [
    (MouseButton::Left, 4),
    (MouseButton::Middle, 2),
    (MouseButton::Right, 1),
    (MouseButton::Back, 8),
];

impl Pointer {
    /// DECELR: 0 off, 1 on, 2 for one report. Units of 1 are pixels, and 0 or 2 cells. The locator
    /// takes the place of xterm's tracking.
    pub fn enable_locator(&mut self, state: u16, units: u16, setup: &mut Setup) {
        if state <= 2 && units <= 2 {
            let (enabled, once, in_pixels) = (state != 0, state == 2, units == 1);
            let locator = &mut self.locator;
            *locator = Locator { enabled, once, in_pixels, filter: None, ..*locator };
            Mode::MOUSE_TRACKING
                .into_iter()
                .filter(|_| enabled)
                .for_each(|mode| setup.note_mode(mode, false));
        }
    }

    /// DECSLE.
    pub fn select_locator_events(&mut self, choices: &[u16]) {
        let locator = &mut self.locator;
        for &choice in choices {
            match choice {
                0 => (locator.presses, locator.releases, locator.filter) = (false, false, None),
                1 | 2 => locator.presses = choice == 1,
                3 | 4 => locator.releases = choice == 3,
                _ => {}
            }
        }
    }

    /// DECEFR. An omitted edge is where the pointer is.
    pub fn enable_locator_filter(
        &mut self,
        s: &Sequence,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &mut Host,
    ) {
        if !self.locator.enabled {
            return self.report_locator(UNAVAILABLE, setup, page, window, host);
        }
        let (x, y) = self.locator_position(setup, page, window).unzip();
        let edge = |index: usize, here: Option<u32>| {
            Some(s.get(index).into()).filter(|&edge| edge != 0).or(here)
        };
        self.locator.filter = Some(match [edge(0, y), edge(1, x), edge(2, y), edge(3, x)] {
            [Some(top), Some(left), Some(bottom), Some(right)] => {
                Filter::Leaving(left..=right, top..=bottom)
            }
            _ => Filter::Entering,
        });
        self.locator_event(MouseAction::Move, setup, page, window, host);
    }

    /// DECRQLP.
    pub fn request_locator_position(
        &mut self,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &mut Host,
    ) {
        self.report_locator(
            if self.locator.enabled { REQUEST } else { UNAVAILABLE },
            setup,
            page,
            window,
            host,
        );
    }

    pub(super) fn locator_event(
        &mut self,
        action: MouseAction,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &mut Host,
    ) {
        let locator = &self.locator;
        let down = |button: MouseButton| {
            BUTTONS.iter().position(|&(own, _)| own == button).map(|index| LEFT_DOWN + 2 * index)
        };
        let transition = match action {
            MouseAction::Press(button) if locator.presses => down(button),
            MouseAction::Release(button) if locator.releases => down(button).map(|down| down + 1),
            _ => None,
        };
        if let Some(event) = transition {
            self.report_locator(event, setup, page, window, host);
        }
        let place = self.locator_position(setup, page, window);
        if self.locator.filter.take_if(|filter| filter.is_triggered_at(place)).is_some() {
            self.report_locator(OUTSIDE_FILTER, setup, page, window, host);
        }
    }

    /// Where the pointer is. A cell is counted as the cursor's is: on the page, and under DECOM
    /// from the margins, outside which there is no position.
    fn locator_position(&self, setup: &Setup, page: &Page, window: &Window) -> Option<Coordinates> {
        let (x, y) = self.pointer_coordinates(self.locator.in_pixels, page, window)?;
        if self.locator.in_pixels {
            return Some((x, y));
        }
        let (col, row) = (x as usize - 1, y as usize - 1 + page.display().top);
        let (left, top) = match page.margins() {
            _ if !setup.is(Mode::Origin) => (0, 0),
            margins if margins.contains(Position { row, col }) => (margins.left, margins.top),
            _ => return None,
        };
        Some(((col - left) as u32 + 1, (row - top) as u32 + 1))
    }

    /// DECLRP. It uses up a locator that was enabled for one report.
    fn report_locator(
        &mut self,
        event: usize,
        setup: &Setup,
        page: &Page,
        window: &Window,
        host: &mut Host,
    ) {
        let held = BUTTONS.into_iter().filter(|&(button, _)| self.holds(button));
        let held: u8 = held.map(|(_, bit)| bit).sum();
        let shown = if page.display().alternate { 1 } else { page.display().shown_page + 1 };
        match self.locator_position(setup, page, window) {
            _ if event == UNAVAILABLE => host.csi("0&w"),
            None => host.csi(format_args!("{event};{held}&w")),
            Some((x, y)) if shown == 1 => host.csi(format_args!("{event};{held};{y};{x}&w")),
            Some((x, y)) => host.csi(format_args!("{event};{held};{y};{x};{shown}&w")),
        }
        let locator = &mut self.locator;
        if locator.once {
            (locator.enabled, locator.filter) = (false, None);
        }
    }
}
