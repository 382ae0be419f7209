//! Moving pictures through a reflow.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::mem;

use super::strips::Strip;
use super::{Area, IS_BUILT, PictureId, Pictures, Placement, Site};
use crate::geometry::{Point, Position};
use crate::order::sort_by_key;

/// The first cell of each picture. In a reflow these follow their text, and each picture then moves
/// in one piece to where its first cell went.
#[derive(Default)]
pub(crate) struct Corners {
    /// The first cell of each block of strips before the reflow, and after it.
    blocks: BTreeMap<Block, [Point; 2]>,
    placements: Vec<Point>,
}

/// What the strips of one picture have in common until scrolling parts them: the picture, and the
/// line and the column of its top left cell.
type Block = (PictureId, u64, usize);

fn block_of(line: u64, strip: &Strip) -> Block {
    let Position { row, col } = strip.from;
    (strip.picture, line.wrapping_sub(row as u64), strip.cols.start.wrapping_sub(col))
}

impl Corners {
    pub fn of(pictures: &Pictures) -> Self {
        let mut corners = Self::default();
        if !IS_BUILT {
            return corners;
        }
        for (line, strip) in pictures.strips.iter() {
            let first = Point { line, col: strip.cols.start };
            corners.blocks.entry(block_of(line, strip)).or_insert([first; 2]);
        }
        let areas = pictures.placements.all().iter().filter_map(Placement::area);
        corners.placements =
            areas.map(|area| Point { line: area.lines.start, col: area.cols.start }).collect();
        corners
    }

    pub fn points_mut(&mut self) -> impl Iterator<Item = &mut Point> {
        self.blocks.values_mut().map(|[_, after]| after).chain(&mut self.placements)
    }

    /// Moves the `pictures` to where their corners are now.
    pub fn apply(self, pictures: &mut Pictures) {
        if !IS_BUILT {
            return;
        }
        let Pictures { store, strips, placements, .. } = pictures;
        let mut old = mem::take(strips);
        let mut moved: Vec<(u64, Strip)> = (old.iter())
            .filter_map(|(line, strip)| {
                let [before, after] = self.blocks.get(&block_of(line, strip))?;
                let strip = strip.moved(after.col as isize - before.col as isize)?;
                Some((after.line + (line - before.line), strip))
            })
            .collect();
        // Where two pictures now meet, the newer one shows.
        sort_by_key(&mut moved, |(_, strip)| strip.picture);
        moved.into_iter().for_each(|(line, strip)| strips.draw(line, strip, store));
        old.erase(Area::of_lines(0..u64::MAX), store);

        let mut points = self.placements.into_iter();
        placements.retain(store, |placement| {
            if let Site::Text(at) = &mut placement.site {
                *at = points.next().unwrap_or(*at);
            }
            true
        });
        pictures.find_end();
    }
}
