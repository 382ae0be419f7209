//! The pictures of a web page. Each is written once, as the background of a CSS class, and each
//! tile is a box that shows its part of that.
//!
//! All lengths are in `ch`, the width of a cell, so that pictures keep their cells in any font.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display, Formatter, Write};
use core::ops::Range;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::geometry::PixelSize;
use crate::grid::LineSize;
use crate::limits;
use crate::order::map_of;
use crate::picture::{Picture, PictureId, codec};
use crate::view::{Colors, Layer, Row, Tile};

pub(super) struct PagePictures {
    /// The tiles of each row of the page. Rows at the end may be missing.
    rows: Vec<Vec<Tile>>,
    cell: PixelSize,
}

impl PagePictures {
    /// Writes the style sheet for the tiles of `rows` to `page`. Tiles whose picture is past the
    /// limit of an export are left out, beginning with the oldest.
    pub fn new(mut rows: Vec<Vec<Tile>>, cell: PixelSize, page: &mut String) -> Self {
        let pictures: BTreeMap<PictureId, &Picture> =
            map_of(rows.iter().flatten().map(|tile| (tile.picture().id(), tile.picture())));
        let (mut written, mut room) = (BTreeSet::new(), limits::EXPORT_PICTURE_BYTES);
        if !pictures.is_empty() {
            let line_height = f64::from(cell.height) / f64::from(cell.width);
            // Writing to a string never fails.
            _ = writeln!(page, "<style>\npre{{line-height:{line_height:.4}ch}}");
            page.push_str("pre i{position:absolute;pointer-events:none;background:no-repeat}\n");
            page.push_str("pre .raised span{background:none!important}\n");
            for (&id, picture) in pictures.iter().rev() {
                let Some(file) = codec::write_png(picture.bitmap(), room) else { break };
                room -= file.len();
                _ = write!(page, "pre .p{id}{{background-image:url(data:image/png;base64,");
                STANDARD.encode_string(file, page);
                page.push_str(")}\n");
                written.insert(id);
            }
            page.push_str("</style>\n");
        }
        rows.iter_mut().for_each(|row| row.retain(|tile| written.contains(&tile.picture().id())));
        Self { rows, cell }
    }

    /// Writes the boxes of one row, which take no room in it, and then its `text`.
    pub fn write_row(
        &self,
        f: &mut Formatter<'_>,
        (index, row, plain): (usize, &Row<'_>, Colors),
        text: impl Display,
    ) -> fmt::Result {
        let tiles = self.rows.get(index).map_or(&[][..], Vec::as_slice);
        let (lowest, rest) =
            tiles.split_at(tiles.partition_point(|tile| tile.layer() == Layer::UnderBackground));
        lowest.iter().try_for_each(|tile| self.write_tile(f, tile))?;
        // Nothing can come between a span's text and its background. So if a picture must, the
        // backgrounds become boxes too.
        let is_raised = rest.first().is_some_and(|tile| tile.layer() == Layer::UnderText);
        if is_raised {
            self.write_backgrounds(f, row, plain)?;
        }
        rest.iter().try_for_each(|tile| self.write_tile(f, tile))?;
        if is_raised { write!(f, "<span class=\"raised\">{text}</span>") } else { text.fmt(f) }
    }

    fn write_backgrounds(
        &self,
        f: &mut Formatter<'_>,
        row: &Row<'_>,
        plain: Colors,
    ) -> fmt::Result {
        let scale = if row.line_size() == LineSize::Single { 1 } else { 2 };
        let height = f64::from(self.cell.height) / f64::from(self.cell.width);
        row.runs().filter(|run| run.colors().background != plain.background).try_for_each(|run| {
            let (left, width) = (run.cols().start * scale, run.cols().len() * scale);
            write!(
                f,
                "<i style=\"margin:0 {left}ch;width:{width}ch;height:{height:.3}ch;background:{};\
                 z-index:-1\"></i>",
                run.colors().background,
            )
        })
    }

    fn write_tile(&self, f: &mut Formatter<'_>, tile: &Tile) -> fmt::Result {
        let (source, target, size) = (tile.source(), tile.target(self.cell), tile.picture().size());
        let (width, height) = (f64::from(self.cell.width), f64::from(self.cell.height));
        let cols = tile.cols().start as f64 * width..tile.cols().end as f64 * width;
        let across =
            Span::new(cols, (source.x, source.width), (target.x, target.width), size.width);
        let down = Span::new(
            0.0..height,
            (source.y, source.height),
            (target.y, target.height),
            size.height,
        );
        if across.length <= 0.0 || down.length <= 0.0 {
            return Ok(());
        }
        let [left, top, box_width, box_height, x, y, picture_width, picture_height] = [
            across.start,
            down.start,
            across.length,
            down.length,
            across.picture_start,
            down.picture_start,
            across.picture_length,
            down.picture_length,
        ]
        .map(|pixels| pixels / width);
        write!(
            f,
            "<i class=\"p{}\" style=\"margin:{top:.3}ch {left:.3}ch;width:{box_width:.3}ch;\
             height:{box_height:.3}ch;background-position:{x:.3}ch {y:.3}ch;\
             background-size:{picture_width:.3}ch {picture_height:.3}ch;z-index:{}\"></i>",
            tile.picture().id(),
            if tile.layer() == Layer::OverText { 1 } else { -1 },
        )
    }
}

/// A tile's box along one direction, in pixels, and the whole picture as measured from the box.
struct Span {
    start: f64,
    length: f64,
    picture_start: f64,
    picture_length: f64,
}

impl Span {
    /// `source` and `target` are each a start and a length, and `whole` is the picture's length.
    fn new(cells: Range<f64>, source: (i32, u32), target: (i32, u32), whole: u32) -> Self {
        let (target_start, target_length) = (f64::from(target.0), f64::from(target.1));
        let (start, scale) = (cells.start.max(target_start), target_length / f64::from(source.1));
        Self {
            start,
            length: cells.end.min(target_start + target_length) - start,
            picture_start: target_start - f64::from(source.0) * scale - start,
            picture_length: f64::from(whole) * scale,
        }
    }
}
