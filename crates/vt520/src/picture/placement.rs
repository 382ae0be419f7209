//! One showing of a kitty picture: which part of it, how large, and where.

use core::ops::Range;

use super::{Area, PictureId, Serial};
use crate::geometry::{PixelRect, PixelSize, Point};
use crate::limits;
use crate::saving::saved;

#[derive(Clone, Debug)]
pub(crate) struct Placement {
    pub serial: Serial,
    pub picture: PictureId,
    /// What the host calls this placement, or 0.
    pub host_id: u32,
    pub z: i32,
    pub layout: Layout,
    pub site: Site,
    /// Where its parent is among the [`Placements`](super::placements::Placements), if it has one.
    pub(super) parent_index: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Site {
    /// In the text. This is the first cell of the first row that is not cropped.
    Text(Point),
    /// This far from the top left cell of another placement.
    Relative { parent: Serial, cols: i32, rows: i32 },
    /// Wherever the text has placeholder characters for it.
    Virtual,
}

/// How a picture lies on its cells.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// The part of the picture that is shown.
    pub source: PixelRect,
    /// Where that part goes, measured from the top left corner of the first cell.
    pub target: PixelRect,
    /// The size of the cells that `target` was measured in.
    pub cell: PixelSize,
    pub cols: usize,
    /// The rows that are left, since scrolling past a margin crops them.
    pub rows: Range<usize>,
}

impl Placement {
    pub fn is_relative(&self) -> bool {
        matches!(self.site, Site::Relative { .. })
    }

    /// The cells that it covers, if it stands in the text.
    #[inline]
    pub fn area(&self) -> Option<Area> {
        let Site::Text(Point { line, col }) = self.site else { return None };
        let Layout { cols, ref rows, .. } = self.layout;
        Some(Area { lines: line..line + (rows.end - rows.start) as u64, cols: col..col + cols })
    }

    /// Whether the part that it shows lies in a picture of this size.
    pub(super) fn fits(&self, size: PixelSize) -> bool {
        let PixelRect { x, y, width, height } = self.layout.source;
        let is_within = |start: i32, length: u32, whole: u32| {
            u32::try_from(start).is_ok_and(|start| start <= whole && length <= whole - start)
        };
        is_within(x, width, size.width) && is_within(y, height, size.height)
    }

    /// Moves it down `by` lines and crops it to `lines`. Says whether any of it is left.
    #[inline(never)]
    pub fn move_within(&mut self, lines: Range<u64>, by: i64) -> bool {
        let (Site::Text(at), rows) = (&mut self.site, &mut self.layout.rows) else { return true };
        let top = at.line as i64 + by;
        let kept = top.max(lines.start as i64)
            ..(top + rows.len() as i64).min(lines.end.min(i64::MAX as u64) as i64);
        if !kept.is_empty() {
            at.line = kept.start as u64;
            *rows =
                rows.start + (kept.start - top) as usize..rows.start + (kept.end - top) as usize;
        }
        !kept.is_empty()
    }
}

saved!(Placement { serial, picture, host_id, z, layout, site } without { parent_index: 0 });
saved!(Site: 0 => Text(at), 1 => Relative { parent, cols, rows }, 2 => Virtual);

saved! {
    Layout { source, target, cell, cols, rows }
    check |layout| {
        let is_small = layout.cols.max(layout.rows.end) <= limits::PLACEMENT_CELLS as usize;
        is_small && layout.cell.area() > 0
    }
}
