//! The part of a picture that one row shows.

use core::ops::Range;

use crate::geometry::{PixelRect, PixelSize};
use crate::picture::Picture;

/// When to draw a [`Tile`], among the other things in its row. Layers sort from back to front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Layer {
    /// Over the default background, but under the backgrounds of cells that have another colour.
    UnderBackground,
    /// Over all backgrounds, and under the text.
    UnderText,
    /// Over the text. Only the cursor goes on top.
    OverText,
}

/// The part of a picture that one row shows.
///
/// To draw it, stretch the [`source`](Self::source) of its [`picture`](Self::picture) over its
/// [`target`](Self::target), and clip that to its [`row`](Self::row) and [`cols`](Self::cols). The
/// tiles of one picture share their source and their target, so they join without a seam.
///
/// ```
/// # #[cfg(feature = "pictures")] {
/// use vt520::{Config, Terminal};
///
/// let mut term = Terminal::new(Config::new(80, 24).pictures(16 << 20))?;
/// term.feed(b"\x1b[3;5H\x1bP9;1q#1;2;100;0;0!20~\x1b\\"); // a red bar of 20 by 6 pixels
///
/// let tile = term.viewport().tiles().next().unwrap();
/// assert_eq!((tile.row(), tile.cols()), (2, 4..6));
/// let target = tile.target(term.window().cell);
/// assert_eq!((target.x, target.y), (40, 32));
/// assert_eq!(tile.picture().rgba()[..4], [255, 0, 0, 255]);
/// # }
/// # Ok::<(), vt520::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile {
    pub(super) picture: Picture,
    pub(super) row: usize,
    pub(super) cols: Range<usize>,
    pub(super) z: i32,
    pub(super) source: PixelRect,
    /// Measured from the left end of the tile's own row, on cells of the size `cell`.
    pub(super) target: PixelRect,
    pub(super) cell: PixelSize,
}

impl Tile {
    /// The pixels.
    pub fn picture(&self) -> &Picture {
        &self.picture
    }

    /// The index of its row in the viewport.
    pub fn row(&self) -> usize {
        self.row
    }

    /// The columns that it may paint. They are those of the screen, also on a row of double-size
    /// characters.
    pub fn cols(&self) -> Range<usize> {
        self.cols.clone()
    }

    /// When to draw it.
    pub fn layer(&self) -> Layer {
        match self.z {
            z if z < i32::MIN / 2 => Layer::UnderBackground,
            ..0 => Layer::UnderText,
            _ => Layer::OverText,
        }
    }

    /// The pixels of the picture to stretch. They lie within it, and there is at least one.
    pub fn source(&self) -> PixelRect {
        self.source
    }

    /// Where the source goes, in pixels from the top left corner of the viewport, if cells have the
    /// size `cell`. It mostly reaches beyond the tile, and may reach beyond the viewport.
    ///
    /// A picture keeps its cells when the font changes, so it grows and shrinks with them.
    pub fn target(&self, cell: PixelSize) -> PixelRect {
        let scale = |start: i32, length: u32, new: u32, old: u32| {
            let edge = |at: i64| at.saturating_mul(new.into()).div_euclid(old.into());
            (edge(start.into()), edge(i64::from(start) + i64::from(length)))
        };
        let PixelRect { x, y, width, height } = self.target;
        let (left, right) = scale(x, width, cell.width, self.cell.width);
        let (top, bottom) = scale(y, height, cell.height, self.cell.height);
        let y = top.saturating_add(self.row as i64 * i64::from(cell.height));
        PixelRect::saturating(left, y, right.saturating_sub(left), bottom.saturating_sub(top))
    }
}
