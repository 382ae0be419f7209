//! One showing of a kitty picture: which part of it, how large, and where.

use core::ops::Range;

use super::{Area, PictureId, Serial};
use crate::geometry::{PixelRect, PixelSize, Point};

#[derive(Clone, Debug)]
pub(crate) struct Placement {
    pub serial: Serial,
    pub picture: PictureId,
    /// What the host calls this placement, or 0.
    pub host_id: u32,
    pub z: i32,
    pub layout: Layout,
    pub site: Site,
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
        Some(Area { lines: line..line + rows.len() as u64, cols: col..col + cols })
    }

    /// Moves it down `by` lines and crops it to `lines`. Says whether any of it is left.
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
