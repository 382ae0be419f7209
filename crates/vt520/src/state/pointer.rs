//! The state of the mouse, for xterm's tracking and for DEC's locator.

use core::ops::RangeInclusive;

use arrayvec::ArrayVec;

use super::Emulator;
use crate::event::PointerShape;
use crate::limits;
use crate::saving::saved;

/// A place as the host counts it: the column or x, and the row or y, both from 1.
pub(crate) type Coordinates = (u32, u32);

#[derive(Clone, Debug, Default)]
pub(crate) struct Pointer {
    /// A bit for each button that is down.
    pub held: u16,
    /// The pixel where the mouse last was.
    pub pixel: Option<(u32, u32)>,
    /// The place in the last report.
    pub reported: Option<Coordinates>,
    pub locator: Locator,
    /// The stacks of OSC 22, for the main screen and for the alternate one. `None` is the default.
    pub shapes: [ArrayVec<Option<PointerShape>, { limits::POINTER_STACK }>; 2],
}

impl Pointer {
    /// A change of tracking mode ends the locator's reports.
    pub fn restart(&mut self) {
        (self.reported, self.locator) = (None, Locator::default());
    }

    pub fn after_reset(mut self) -> Self {
        self.restart();
        Self { shapes: Default::default(), ..self }
    }
}

impl Emulator {
    pub fn pointer_shape(&self) -> Option<PointerShape> {
        *self.pointer.shapes[usize::from(self.display.alternate)].last()?
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Locator {
    pub enabled: bool,
    pub once: bool,
    pub in_pixels: bool,
    pub presses: bool,
    pub releases: bool,
    pub filter: Option<Filter>,
}

/// What movement of the pointer is to be reported, once.
#[derive(Clone, Debug)]
pub(crate) enum Filter {
    /// Leaving these columns and rows.
    Leaving(RangeInclusive<u32>, RangeInclusive<u32>),
    /// Getting a position, having none.
    Entering,
}

impl Filter {
    pub fn is_triggered_at(&self, place: Option<Coordinates>) -> bool {
        match self {
            Self::Leaving(cols, rows) => {
                !place.is_some_and(|(x, y)| cols.contains(&x) && rows.contains(&y))
            }
            Self::Entering => place.is_some(),
        }
    }
}

saved!(Pointer { held, pixel, reported, locator, shapes });
saved!(Locator { enabled, once, in_pixels, presses, releases, filter });
saved!(Filter: 0 => Leaving(cols, rows), 1 => Entering);
