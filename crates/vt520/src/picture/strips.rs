//! Which cells show sixel pixels.
//!
//! A sixel picture is cut into strips, one for each row, which then go their own ways: they move
//! with their rows, and text replaces them cell by cell. A cell shows at most one strip, because a
//! new picture takes over the pixels that show through it.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::ops::Range;

use super::store::Store;
use super::{Area, Bitmap, PictureId};
use crate::geometry::{PixelSize, Point, Position};
use crate::saving::{Reader, Saved, saved};

/// Neighbouring cells of one line that show neighbouring cells of one picture.
#[derive(Clone, Debug)]
pub(crate) struct Strip {
    pub picture: PictureId,
    pub cols: Range<usize>,
    /// The cell of the picture that the first of `cols` shows.
    pub from: Position,
    /// The size of the picture's cells. The font may have changed since it was drawn.
    pub cell: PixelSize,
}

impl Strip {
    /// The part in `cols`, unless there is none.
    fn within(&self, cols: Range<usize>) -> Option<Self> {
        let cols = self.cols.start.max(cols.start)..self.cols.end.min(cols.end);
        if cols.is_empty() {
            return None;
        }
        let from = Position { col: self.from.col + (cols.start - self.cols.start), ..self.from };
        Some(Self { cols, from, ..*self })
    }

    /// Whether all its cells are those of a picture of this size.
    pub(super) fn fits(&self, size: PixelSize) -> bool {
        let (cols, rows) = (size.width / self.cell.width, size.height / self.cell.height);
        self.from.col + self.cols.len() <= cols as usize && self.from.row < rows as usize
    }

    /// The strip `by` columns further right, without what that puts left of the first column.
    pub(super) fn moved(&self, by: isize) -> Option<Self> {
        let kept = self.within(by.min(0).unsigned_abs()..usize::MAX)?;
        let start = kept.cols.start.wrapping_add_signed(by);
        Some(Self { cols: start..start + kept.cols.len(), ..kept })
    }
}

/// The strips of each line that has any, from left to right.
#[derive(Clone, Debug, Default)]
pub(crate) struct Strips(BTreeMap<u64, Vec<Strip>>);

impl Strips {
    pub fn on(&self, line: u64) -> &[Strip] {
        self.0.get(&line).map_or(&[], Vec::as_slice)
    }

    pub fn iter(&self) -> impl Iterator<Item = (u64, &Strip)> {
        self.0.iter().flat_map(|(&line, strips)| strips.iter().map(move |strip| (line, strip)))
    }

    /// The line after the last that has a strip.
    pub fn end(&self) -> u64 {
        self.0.last_key_value().map_or(0, |(line, _)| line + 1)
    }

    /// Shows a strip, in place of what its cells showed.
    pub(super) fn draw(&mut self, line: u64, strip: Strip, store: &mut Store) {
        store.add_uses(strip.picture, strip.cols.len());
        release(self.take(line, strip.cols.clone()), store);
        self.put(line, [strip].into());
    }

    pub(super) fn erase(&mut self, area: Area, store: &mut Store) {
        let mut lines = area.lines;
        while let Some((&line, _)) = self.0.range(lines.clone()).next() {
            release(self.take(line, area.cols.clone()), store);
            lines.start = line + 1;
        }
    }

    /// Moves the strips in `area` down `by` lines, and drops those that leave it.
    pub(super) fn scroll(&mut self, area: Area, by: i64, store: &mut Store) {
        let lines: Vec<u64> = self.0.range(area.lines.clone()).map(|(&line, _)| line).collect();
        let taken: Vec<_> =
            lines.into_iter().map(|line| (line, self.take(line, area.cols.clone()))).collect();
        for (line, strips) in taken {
            match line.checked_add_signed(by).filter(|line| area.lines.contains(line)) {
                Some(line) => self.put(line, strips),
                None => release(strips, store),
            }
        }
    }

    /// Erases all that shows one picture.
    pub(super) fn erase_picture(&mut self, id: PictureId, store: &mut Store) {
        let mut next = 0;
        // The picture is mostly the oldest, so the search mostly ends within the first lines.
        while store.get(id).is_some_and(|stored| stored.uses > 0)
            && let Some((&line, strips)) = self.0.range_mut(next..).next()
        {
            release(strips.extract_if(.., |strip| strip.picture == id), store);
            if strips.is_empty() {
                self.0.remove(&line);
            }
            next = line + 1;
        }
    }

    /// Fills the transparent pixels in one `row` of cells of `bitmap` with those that show now in
    /// the cells from `at` on, where that row is about to be drawn.
    pub(super) fn show_through(
        &self,
        at: Point,
        (bitmap, row, cell): (&mut Bitmap, usize, PixelSize),
        store: &Store,
    ) {
        let (width, height) = (cell.width as usize, cell.height as usize);
        let cols = at.col..at.col + bitmap.size.width as usize / width;
        for strip in self.on(at.line).iter().filter_map(|strip| strip.within(cols.clone())) {
            let Some(old) = store.get(strip.picture).map(|old| old.picture.bitmap()) else {
                continue;
            };
            let (old_width, old_height) = (strip.cell.width as usize, strip.cell.height as usize);
            let old_xs: Vec<usize> = (0..strip.cols.len() * width)
                .map(|x| strip.from.col * old_width + x * old_width / width)
                .collect();
            for y in 0..height {
                let below = old.line(strip.from.row * old_height + y * old_height / height);
                let line = bitmap.line_mut(row * height + y);
                let pixels = line[(strip.cols.start - at.col) * width..].iter_mut().zip(&old_xs);
                pixels.filter(|([.., alpha], _)| *alpha == 0).for_each(|(pixel, &x)| {
                    *pixel = below[x];
                });
            }
        }
    }

    /// Takes out what `cols` of a line show.
    fn take(&mut self, line: u64, cols: Range<usize>) -> Vec<Strip> {
        let Some(strips) = self.0.get_mut(&line) else { return Vec::new() };
        let first = strips.partition_point(|strip| strip.cols.end <= cols.start);
        let end = strips.partition_point(|strip| strip.cols.start < cols.end);
        if first >= end {
            return Vec::new();
        }
        let rest =
            [strips[first].within(0..cols.start), strips[end - 1].within(cols.end..usize::MAX)];
        if end - first == strips.len() && matches!(rest, [None, None]) {
            return self.0.remove(&line).unwrap_or_default();
        }
        let cut = strips.splice(first..end, rest.into_iter().flatten());
        cut.filter_map(|strip| strip.within(cols.clone())).collect()
    }

    /// Puts neighbouring strips into a line, where there are none.
    fn put(&mut self, line: u64, new: Vec<Strip>) {
        let Some(start) = new.first().map(|strip| strip.cols.start) else { return };
        if let Some(strips) = self.0.get_mut(&line) {
            let index = strips.partition_point(|strip| strip.cols.start < start);
            strips.splice(index..index, new);
        } else {
            self.0.insert(line, new);
        }
    }

    pub(super) fn are_in_order(&self) -> bool {
        self.0.values().all(|strips| {
            !strips.is_empty() && strips.is_sorted_by(|one, next| one.cols.end <= next.cols.start)
        })
    }
}

fn release(strips: impl IntoIterator<Item = Strip>, store: &mut Store) {
    strips.into_iter().for_each(|strip| store.end_uses(strip.picture, strip.cols.len()));
}

saved!(Strip { picture, cols, from, cell } check |it| !it.cols.is_empty() && it.cell.area() > 0);

impl Saved for Strips {
    fn save(&self, out: &mut Vec<u8>) {
        let Self(lines) = self;
        lines.save(out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        input.read().map(Self)
    }
}
