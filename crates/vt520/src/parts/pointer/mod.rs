//! The mouse: xterm's tracking, DEC's locator, and the pointer's shape.

mod locator;
mod mouse;
mod shape;

use core::ops::RangeInclusive;

use arrayvec::ArrayVec;

use crate::event::PointerShape;
use crate::limits;
use crate::parts::setup::Reset;
use crate::saving::saved;

/// A place as the host counts it: the column or x, and the row or y, both from 1.
type Coordinates = (u32, u32);

#[derive(Clone, Debug, Default)]
pub(crate) struct Pointer {
    /// A bit for each button that is down.
    held: u16,
    /// The pixel where the mouse last was.
    pixel: Option<(u32, u32)>,
    /// The place in the last report.
    reported: Option<Coordinates>,
    locator: Locator,
    /// The stacks of OSC 22, for the main screen and for the alternate one. `None` is the default.
    shapes: [ArrayVec<Option<PointerShape>, { limits::POINTER_STACK }>; 2],
}

impl Pointer {
    /// No reset changes where the mouse is, or which buttons are down.
    pub fn reset(&mut self, reset: Reset) {
        let Self { reported, locator, shapes, held: _, pixel: _ } = self;
        if reset == Reset::Hard {
            (*reported, *locator, *shapes) = Default::default();
        }
    }

    /// A change of tracking mode ends the locator's reports.
    pub fn restart(&mut self) {
        (self.reported, self.locator) = (None, Locator::default());
    }
}

#[derive(Clone, Debug, Default)]
struct Locator {
    enabled: bool,
    once: bool,
    in_pixels: bool,
    presses: bool,
    releases: bool,
    filter: Option<Filter>,
}

/// What movement of the pointer is to be reported, once.
#[derive(Clone, Debug)]
enum Filter {
    /// Leaving these columns and rows.
    Leaving(RangeInclusive<u32>, RangeInclusive<u32>),
    /// Getting a position, having none.
    Entering,
}

impl Filter {
    fn is_triggered_at(&self, place: Option<Coordinates>) -> bool {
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
