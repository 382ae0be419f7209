//! DEC's locator: the mouse, as STD 070 chapter 13 reports it.

use core::ops::RangeInclusive;

use crate::dispatch::Sequence;
use crate::emulator::Emulator;
use crate::{MouseAction, MouseButton};

/// The events of DECLRP. Between the last two come the buttons' presses and releases.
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

#[derive(Clone, Debug, Default)]
pub(super) struct Locator {
    enabled: bool,
    once: bool,
    in_pixels: bool,
    presses: bool,
    releases: bool,
    /// The columns and rows that the pointer is reported to leave.
    filter: Option<(RangeInclusive<u32>, RangeInclusive<u32>)>,
}

impl Locator {
    pub fn is_enabled(&self) -> bool {
        self.enabled
    }
}

impl Emulator {
    /// DECELR: 0 off, 1 on, 2 for one report. Units of 1 are pixels, and any other cells.
    pub fn enable_locator(&mut self, state: u16, units: u16) {
        if state <= 2 {
            let (enabled, once, in_pixels) = (state != 0, state == 2, units == 1);
            let locator = &mut self.pointer.locator;
            *locator = Locator { enabled, once, in_pixels, filter: None, ..*locator };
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
            return;
        }
        let Some((x, y)) = self.pointer_coordinates(self.pointer.locator.in_pixels) else {
            return self.report_locator(REQUEST);
        };
        let edge = |index: usize, here: u32| {
            Some(s.get(index).into()).filter(|&edge| edge != 0).unwrap_or(here)
        };
        self.pointer.locator.filter = Some((edge(1, x)..=edge(3, x), edge(0, y)..=edge(2, y)));
        self.locator_event(MouseAction::Move);
    }

    /// DECRQLP.
    pub fn request_locator_position(&mut self) {
        self.report_locator(REQUEST);
    }

    pub(super) fn locator_event(&mut self, action: MouseAction) {
        let locator = &self.pointer.locator;
        let down = |button: MouseButton| {
            BUTTONS.iter().position(|&(own, _)| own == button).map(|index| LEFT_DOWN + 2 * index)
        };
        let event = match action {
            MouseAction::Press(button) => down(button).filter(|_| locator.presses),
            MouseAction::Release(button) => {
                down(button).filter(|_| locator.releases).map(|down| down + 1)
            }
            MouseAction::Move => {
                (self.pointer_coordinates(locator.in_pixels).zip(locator.filter.as_ref()))
                    .filter(|((x, y), (cols, rows))| !cols.contains(x) || !rows.contains(y))
                    .map(|_| OUTSIDE_FILTER)
            }
        };
        if let Some(event) = event {
            self.report_locator(event);
        }
    }

    /// DECLRP. It uses up a filter, and a locator that was enabled for one report.
    fn report_locator(&mut self, event: usize) {
        let place = self.pointer_coordinates(self.pointer.locator.in_pixels);
        let held =
            BUTTONS.iter().filter(|&&(button, _)| self.pointer.held >> button as u16 & 1 != 0);
        let held: u8 = held.map(|(_, bit)| bit).sum();
        match place.filter(|_| self.pointer.locator.enabled) {
            Some((x, y)) => self.output.csi(format_args!("{event};{held};{y};{x}&w")),
            None => self.output.csi("0&w"),
        }
        let locator = &mut self.pointer.locator;
        (locator.enabled, locator.filter) = (locator.enabled && !locator.once, None);
    }
}
