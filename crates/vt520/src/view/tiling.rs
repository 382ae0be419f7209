//! Cutting the pictures of some lines into tiles: sixels, kitty placements, and placeholders.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::Range;

use super::Tile;
use crate::geometry::PixelRect;
use crate::grid::{Row, Screen};
use crate::limits;
use crate::order::{map_of, sort_by_key};
use crate::picture::kitty::placeholder::Placeholder;
use crate::picture::{self, Corner, Placement, Serial, Site};

/// Placeholders lie under the text, as in kitty.
const PLACEHOLDER_Z: i32 = -1;

/// The tiles of each of the `lines`, from back to front. Their own `row` is 0. If the screen has no
/// pictures, the list is empty.
pub(super) fn tiles_by_row(screen: &Screen, lines: Range<u64>) -> Vec<Vec<Tile>> {
    if !picture::IS_BUILT || screen.pictures.store.len() == 0 {
        return Vec::new();
    }
    let lines = lines.start..lines.end.min(screen.lines().end).max(lines.start);
    let count = (lines.end - lines.start) as usize;
    let (rows, painted) = (vec![Vec::new(); count], vec![0; count]);
    let mut tiling = Tiling { screen, lines, rows, painted, room: limits::TILES };
    let corners = tiling.add_placeholders();
    tiling.add_placements(&corners);
    tiling.add_sixels();
    // Tiles were added from front to back, so this keeps their order within one `z`.
    for row in &mut tiling.rows {
        row.reverse();
        sort_by_key(row, |tile| tile.z);
    }
    tiling.rows
}

struct Tiling<'a> {
    screen: &'a Screen,
    lines: Range<u64>,
    rows: Vec<Vec<Tile>>,
    /// How many columns the placements in each row have so far.
    painted: Vec<usize>,
    /// How many more tiles there may be. Lines are cut from the bottom up, so that the newest text
    /// keeps its pictures.
    room: usize,
}

impl<'a> Tiling<'a> {
    fn add_sixels(&mut self) {
        let (pictures, width) = (&self.screen.pictures, self.screen.size().cols);
        for line in self.lines.clone().rev() {
            for strip in pictures.strips().on(line).iter().filter(|strip| strip.cols.start < width)
            {
                let Some(stored) = pictures.store.get(strip.picture) else { continue };
                let (picture, cell) = (stored.frames.shown().clone(), strip.cell);
                let source = PixelRect::of(picture.size());
                let left = strip.cols.start as i64 - strip.from.col as i64;
                let target = PixelRect::of(stored.shown_size()).moved_by_cells(
                    left,
                    -(strip.from.row as i64),
                    cell,
                );
                let cols = strip.cols.start..strip.cols.end.min(width);
                self.push(line, Tile { picture, row: 0, cols, z: 0, source, target, cell });
            }
        }
    }

    /// Adds the placements that stand somewhere. `corners` are those of the virtual ones.
    fn add_placements(&mut self, corners: &BTreeMap<Serial, Corner>) {
        let pictures = &self.screen.pictures;
        let placements = pictures.placements();
        let (top, end) = (self.lines.start as i64, self.lines.end as i64);
        let mut shown: Vec<(&Placement, Corner, Range<i64>)> = (placements.all().iter())
            .filter(|placement| !matches!(placement.site, Site::Virtual))
            .filter_map(|placement| {
                let corner =
                    placements.corner(placement, |serial| corners.get(&serial).copied())?;
                let rows = &placement.layout.rows;
                let lines = (corner.line + rows.start as i64).max(top)
                    ..(corner.line + rows.end as i64).min(end);
                (!lines.is_empty()).then_some((placement, corner, lines))
            })
            .collect();
        sort_by_key(&mut shown, |(placement, ..)| {
            let name = pictures.store.get(placement.picture).and_then(|stored| stored.name);
            Reverse((placement.z, name.map(|name| name.id), placement.serial))
        });
        let most = limits::ROW_LAYERS * self.screen.size().cols;
        for (placement, corner, lines) in shown {
            for line in lines.rev() {
                // What lies deep under many other pictures is left out, to bound the drawing.
                let row = (line - top) as usize;
                if self.room == 0 {
                    return;
                } else if self.painted[row] < most && self.rows[row].len() < limits::ROW_TILES {
                    let cols = corner.col..corner.col + placement.layout.cols as i64;
                    self.painted[row] += self.add(placement, corner, (line, cols), placement.z);
                }
            }
        }
    }

    /// Adds the tiles of placeholders, and gives the top left of each virtual placement's cells.
    fn add_placeholders(&mut self) -> BTreeMap<Serial, Corner> {
        let (screen, mut corners) = (self.screen, BTreeMap::new());
        let virtuals = self.virtual_placements();
        for line in self.lines.clone().rev().filter(|_| !virtuals.is_empty()) {
            for (cols, first) in placeholder_runs(&screen.line(line)) {
                let Some(placement) = virtuals.get(&(first.picture, first.placement)) else {
                    continue;
                };
                let (line, start) = (line as i64, cols.start as i64);
                let corner =
                    Corner { line: line - first.row as i64, col: start - first.col as i64 };
                let end = (cols.end as i64).min(corner.col + placement.layout.cols as i64);
                if placement.layout.rows.contains(&first.row) {
                    self.add(placement, corner, (line, start..end), PLACEHOLDER_Z);
                }
                let least = corners.entry(placement.serial).or_insert(Corner { line, col: start });
                *least = Corner { line, col: least.col.min(start) };
            }
        }
        corners
    }

    /// The virtual placements by the ids of their picture and of themselves. The id 0 means the
    /// newest of a picture.
    fn virtual_placements(&self) -> BTreeMap<(u32, u32), &'a Placement> {
        let pictures = &self.screen.pictures;
        let named = |placement: &'a Placement| {
            let name = pictures.store.get(placement.picture)?.name?;
            Some([placement.host_id, 0].map(|id| ((name.id, id), placement)))
        };
        let all = pictures.placements().all().iter();
        let virtuals = all.filter(|placement| matches!(placement.site, Site::Virtual));
        map_of(virtuals.filter_map(named).flatten())
    }

    /// Adds the tile that some columns of a line show of a placement, and gives its width.
    fn add(
        &mut self,
        placement: &Placement,
        corner: Corner,
        (line, cols): (i64, Range<i64>),
        z: i32,
    ) -> usize {
        let (layout, width) = (&placement.layout, self.screen.size().cols as i64);
        let cols = cols.start.clamp(0, width) as usize..cols.end.clamp(0, width) as usize;
        let (source, cell) = (layout.source, layout.cell);
        if !cols.is_empty()
            && source.width.min(source.height) > 0
            && let Some(stored) = self.screen.pictures.store.get(placement.picture)
        {
            let target = layout.target.moved_by_cells(corner.col, corner.line - line, cell);
            let picture = stored.frames.shown().clone();
            let tile = Tile { picture, row: 0, cols: cols.clone(), z, source, target, cell };
            self.push(line as u64, tile);
        }
        cols.len()
    }

    fn push(&mut self, line: u64, tile: Tile) {
        if let Some(room) = self.room.checked_sub(1) {
            self.room = room;
            self.rows[(line - self.lines.start) as usize].push(tile);
        }
    }
}

/// The stretches of placeholders that show neighbouring cells, each with its first.
fn placeholder_runs(row: &Row) -> Vec<(Range<usize>, Placeholder)> {
    let (mut runs, mut left) = (Vec::<(Range<usize>, Placeholder)>::new(), None);
    for col in 0..row.stored_len() {
        let here = Placeholder::read(row.text(col, &mut [0; 4]), row.style(col), left);
        let goes_on = here == left.map(|left| Placeholder { col: left.col + 1, ..left });
        match (here, runs.last_mut()) {
            (Some(_), Some((cols, _))) if goes_on => cols.end += 1,
            (Some(first), _) => runs.push((col..col + 1, first)),
            (None, _) => {}
        }
        left = here;
    }
    runs
}
