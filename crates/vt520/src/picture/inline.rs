//! The keys of one of iTerm2's inline pictures, and the size that they give it.

use crate::geometry::PixelSize;
use crate::limits;
use crate::saving::saved;
use crate::text::{fields, given_number, split};

#[derive(Clone, Copy, Debug, Default)]
enum Length {
    #[default]
    Auto,
    Cells(u16),
    Pixels(u16),
    /// Of the page.
    Percent(u16),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct InlineKeys {
    width: Length,
    height: Length,
    /// `preserveAspectRatio=0`.
    stretches: bool,
    /// `doNotMoveCursor=1`, which WezTerm added.
    pub keeps_cursor: bool,
}

impl Length {
    /// What makes no sense counts as `auto`.
    fn parse(text: &[u8]) -> Self {
        let (digits, unit): (_, fn(u16) -> Self) = match text {
            [digits @ .., b'p', b'x'] => (digits, Self::Pixels),
            [digits @ .., b'%'] => (digits, Self::Percent),
            digits => (digits, Self::Cells),
        };
        given_number(digits).filter(|&count| count > 0).map_or(Self::Auto, unit)
    }

    fn pixels(self, cell: u32, page: u32) -> Option<u64> {
        let pixels = match self {
            Self::Auto => return None,
            Self::Cells(count) => u64::from(count) * u64::from(cell),
            Self::Pixels(count) => count.into(),
            Self::Percent(share) => u64::from(page) * u64::from(share.min(100)) / 100,
        };
        Some(pixels.clamp(1, u32::MAX.into()))
    }
}

impl InlineKeys {
    pub fn parse(text: &[u8]) -> Self {
        let mut keys = Self::default();
        for (key, value) in fields(text, b';').map(|pair| split(pair, b'=')) {
            match key {
                b"width" => keys.width = Length::parse(value),
                b"height" => keys.height = Length::parse(value),
                b"preserveAspectRatio" => keys.stretches = value == b"0",
                b"doNotMoveCursor" => keys.keeps_cursor = value == b"1",
                _ => {}
            }
        }
        keys
    }

    /// The size at which to show a picture of its `own` size. If that would be wider than the
    /// `room` to the right of the cursor, it shrinks.
    pub fn extent(&self, own: PixelSize, cell: PixelSize, page: PixelSize, room: u32) -> PixelSize {
        let own = (u64::from(own.width), u64::from(own.height));
        let asked = (
            self.width.pixels(cell.width, page.width),
            self.height.pixels(cell.height, page.height),
        );
        let any = u64::from(u32::MAX);
        let size = match asked {
            (None, None) => own,
            (Some(width), Some(height)) if self.stretches => (width, height),
            (width, height) => fitted(own, (width.unwrap_or(any), height.unwrap_or(any))),
        };
        let side = u64::from(limits::PICTURE_SIDE);
        let most = (size.0.min(room.into()).min(side), size.1.min(side));
        let (width, height) = fitted(size, most);
        PixelSize::new(width as u32, height as u32)
    }
}

/// The largest size of this `shape` that fits into `room`. All sides are from 1 to `u32::MAX`.
fn fitted(shape: (u64, u64), room: (u64, u64)) -> (u64, u64) {
    let scaled = |side: u64, to: u64, from: u64| ((side * to + from / 2) / from).max(1);
    if room.0 * shape.1 <= room.1 * shape.0 {
        (room.0, scaled(shape.1, room.0, shape.0))
    } else {
        (scaled(shape.0, room.1, shape.1), room.1)
    }
}

saved!(Length: 0 => Auto, 1 => Cells(count), 2 => Pixels(count), 3 => Percent(share));
saved!(InlineKeys { width, height, stretches, keeps_cursor });
