//! DEC's locator: the mouse, as STD 070 chapter 13 reports it.

use super::{MouseAction, MouseButton};
use crate::geometry::Position;
use crate::mode::Mode;
use crate::state::{Coordinates, Emulator, Filter, Locator};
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

impl Emulator {
    /// DECELR: 0 off, 1 on, 2 for one report. Units of 1 are pixels, and 0 or 2 cells. The locator
    /// takes the place of xterm's tracking.
    pub fn enable_locator(&mut self, state: u16, units: u16) {
        if state <= 2 && units <= 2 {
            let (enabled, once, in_pixels) = (state != 0, state == 2, units == 1);
            let locator = &mut self.pointer.locator;
            *locator = Locator { enabled, once, in_pixels, filter: None, ..*locator };
            Mode::MOUSE_TRACKING
                .into_iter()
                .filter(|_| enabled)
                .for_each(|mode| self.modes.set(mode, false));
        }
    }

    /// DECSLE.
    pub fn select_locator_events(&mut self, choices: &[u16]) {
        let locator = &mut self.pointer.locator;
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
    pub fn enable_locator_filter(&mut self, s: &Sequence) {
        if !self.pointer.locator.enabled {
            return self.report_locator(UNAVAILABLE);
        }
        let (x, y) = self.locator_position().unzip();
        let edge = |index: usize, here: Option<u32>| {
            Some(s.get(index).into()).filter(|&edge| edge != 0).or(here)
        };
        self.pointer.locator.filter =
            Some(match [edge(0, y), edge(1, x), edge(2, y), edge(3, x)] {
                [Some(top), Some(left), Some(bottom), Some(right)] => {
                    Filter::Leaving(left..=right, top..=bottom)
                }
                _ => Filter::Entering,
            });
        self.locator_event(MouseAction::Move);
    }

    /// DECRQLP.
    pub fn request_locator_position(&mut self) {
        self.report_locator(if self.pointer.locator.enabled { REQUEST } else { UNAVAILABLE });
    }

    pub(super) fn locator_event(&mut self, action: MouseAction) {
        let locator = &self.pointer.locator;
        let down = |button: MouseButton| {
            BUTTONS.iter().position(|&(own, _)| own == button).map(|index| LEFT_DOWN + 2 * index)
        };
        let transition = match action {
            MouseAction::Press(button) if locator.presses => down(button),
            MouseAction::Release(button) if locator.releases => down(button).map(|down| down + 1),
            _ => None,
        };
        if let Some(event) = transition {
            self.report_locator(event);
        }
        let place = self.locator_position();
        if self.pointer.locator.filter.take_if(|filter| filter.is_triggered_at(place)).is_some() {
            self.report_locator(OUTSIDE_FILTER);
        }
    }

    /// Where the pointer is. A cell is counted as the cursor's is: on the page, and under DECOM
    /// from the margins, outside which there is no position.
    fn locator_position(&self) -> Option<Coordinates> {
        let (x, y) = self.pointer_coordinates(self.pointer.locator.in_pixels)?;
        if self.pointer.locator.in_pixels {
            return Some((x, y));
        }
        let (col, row) = (x as usize - 1, y as usize - 1 + self.display.top);
        let (left, top) = match self.margins {
            _ if !self.is(Mode::Origin) => (0, 0),
            margins if margins.contains(Position { row, col }) => (margins.left, margins.top),
            _ => return None,
        };
        Some(((col - left) as u32 + 1, (row - top) as u32 + 1))
    }

    /// DECLRP. It uses up a locator that was enabled for one report.
    fn report_locator(&mut self, event: usize) {
        let held = BUTTONS.into_iter().filter(|&(button, _)| self.pointer.holds(button));
        let held: u8 = held.map(|(_, bit)| bit).sum();
        let page = if self.display.alternate { 1 } else { self.display.shown_page + 1 };
        match self.locator_position() {
            _ if event == UNAVAILABLE => self.output.csi("0&w"),
            None => self.output.csi(format_args!("{event};{held}&w")),
            Some((x, y)) if page == 1 => self.output.csi(format_args!("{event};{held};{y};{x}&w")),
            Some((x, y)) => self.output.csi(format_args!("{event};{held};{y};{x};{page}&w")),
        }
        let locator = &mut self.pointer.locator;
        if locator.once {
            (locator.enabled, locator.filter) = (false, None);
        }
    }
}
