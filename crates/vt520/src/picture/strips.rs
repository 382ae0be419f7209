//! Which cells show the pixels of a sixel or of an inline picture.
//!
//! Such a picture is cut into strips, one for each row, which then go their own ways: they move
//! with their rows, and text replaces them cell by cell. A cell shows at most one strip, because a
//! new sixel takes over the pixels that show through it.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::ops::Range;

use super::store::Store;
use super::{Area, Bitmap, PictureId, Stored};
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

    /// Whether all its cells are those of its picture.
    pub(super) fn fits(&self, picture: &Stored) -> bool {
        let PixelSize { width, height } = picture.shown_size();
        let (cols, rows) = (width.div_ceil(self.cell.width), height.div_ceil(self.cell.height));
        self.from.col + self.cols.len() <= cols as usize && self.from.row < rows as usize
    }

    /// The strip `by` columns further right, without what that puts left of the first column.
    pub(super) fn moved(&self, by: isize) -> Option<Self> {
        let kept = self.within(by.min(0).unsigned_abs()..usize::MAX)?;
        let start = kept.cols.start.wrapping_add_signed(by);
        Some(Self { cols: start..start + kept.cols.len(), ..kept })
    }
}

/// The strips of each line that has any, from left to right. The lines are in order, in a list that
/// scrolling can renumber in place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Strips(VecDeque<(u64, Vec<Strip>)>);

impl Strips {
    pub fn on(&self, line: u64) -> &[Strip] {
        let found = self.0.get(self.index_of(line)).filter(|(own, _)| *own == line);
        found.map_or(&[], |(_, strips)| strips)
    }

    pub fn iter(&self) -> impl Iterator<Item = (u64, &Strip)> {
        self.0.iter().flat_map(|(line, strips)| strips.iter().map(move |strip| (*line, strip)))
    }

    /// The line after the last that has a strip.
    pub fn end(&self) -> u64 {
        self.0.back().map_or(0, |(line, _)| line + 1)
    }

    /// Shows a strip, in place of what its cells showed.
    pub(super) fn draw(&mut self, line: u64, strip: Strip, store: &mut Store) {
        store.add_uses(strip.picture, strip.cols.len());
        let index = self.index_of(line);
        if let Some((_, strips)) = self.0.get_mut(index).filter(|(own, _)| *own == line) {
            let covered = cut_out(strips, strip.cols.clone());
            release(strips.splice(covered, [strip]), store);
        } else {
            self.0.insert(index, (line, [strip].into()));
        }
    }

    pub(super) fn erase(&mut self, area: Area, store: &mut Store) {
        let indices = self.indices_of(area.lines);
        for (_, strips) in self.0.range_mut(indices.clone()) {
            let covered = cut_out(strips, area.cols.clone());
            release(strips.drain(covered), store);
        }
        self.drop_empty(indices);
    }

    /// Moves the strips in `area` down `by` lines, and drops those that leave it.
    pub(super) fn scroll(&mut self, area: Area, by: i64, store: &mut Store) {
        let Range { start, end } = area.lines;
        let count = by.unsigned_abs().min(end - start);
        let leaving = if by < 0 { start..start + count } else { end - count..end };
        self.erase(Area { lines: leaving, ..area.clone() }, store);
        let indices = self.indices_of(start..end);
        if area.cols == Area::ALL_COLS {
            self.0.range_mut(indices).for_each(|(line, _)| *line = line.wrapping_add_signed(by));
        } else if self.0.range(indices).any(|(_, strips)| !touched(strips, &area.cols).is_empty()) {
            self.scroll_parts(area, by);
        }
    }

    /// Moves the strips in `area`, which lies between side margins. None may leave it.
    fn scroll_parts(&mut self, area: Area, by: i64) {
        // Meanwhile every line of the area is listed, since any may get strips.
        let (first, height) = (self.index_of(area.lines.start), area.lines.clone().count());
        let mut old = self.0.split_off(first);
        let mut lines = Vec::with_capacity(height);
        for line in area.lines.clone() {
            let is_listed = old.front().is_some_and(|(own, _)| *own == line);
            let listed = if is_listed { old.pop_front() } else { None };
            let mut strips = listed.map_or(Vec::new(), |(_, strips)| strips);
            let inside = cut_out(&mut strips, area.cols.clone());
            lines.push((strips, inside));
        }
        for step in 0..height {
            // Each line is read before it is written.
            let to = if by > 0 { height - 1 - step } else { step };
            match lines.get_disjoint_mut([to, to.wrapping_add_signed(-by as isize)]) {
                Ok([(strips, inside), (source, moved)]) => {
                    overwrite(strips, inside.clone(), &source[moved.clone()]);
                }
                Err(_) => {
                    let (strips, inside) = &mut lines[to];
                    strips.drain(inside.clone());
                }
            }
        }
        let lines = area.lines.zip(lines.into_iter().map(|(strips, _)| strips));
        self.0.extend(lines.filter(|(_, strips)| !strips.is_empty()).chain(old));
    }

    /// Erases all that shows one picture.
    pub(super) fn erase_picture(&mut self, id: PictureId, store: &mut Store) {
        let mut end = 0;
        // The picture is mostly the oldest, so the search mostly ends within the first lines.
        while store.get(id).is_some_and(|stored| stored.uses > 0)
            && let Some((_, strips)) = self.0.get_mut(end)
        {
            release(strips.extract_if(.., |strip| strip.picture == id), store);
            end += 1;
        }
        self.drop_empty(0..end);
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
            let Some(stored) = store.get(strip.picture) else { continue };
            let (old, shown) = (stored.frames.shown().bitmap(), stored.shown_size());
            // From a pixel of the new cells to one of the old picture, which may end inside a cell.
            let old_x = |x: usize| {
                let at = (strip.from.col * width + x) as u64 * u64::from(strip.cell.width);
                scaled(at / width as u64, shown.width, old.size.width)
            };
            let old_xs: Vec<usize> = (0..strip.cols.len() * width).map_while(old_x).collect();
            for y in 0..height {
                let at_y = (strip.from.row * height + y) as u64 * u64::from(strip.cell.height);
                let Some(old_y) = scaled(at_y / height as u64, shown.height, old.size.height)
                else {
                    break;
                };
                let (below, line) = (old.line(old_y), bitmap.line_mut(row * height + y));
                let pixels = line[(strip.cols.start - at.col) * width..].iter_mut().zip(&old_xs);
                pixels.filter(|([.., alpha], _)| *alpha == 0).for_each(|(pixel, &x)| {
                    *pixel = below[x];
                });
            }
        }
    }

    /// Where `line` is in the list, or would be.
    fn index_of(&self, line: u64) -> usize {
        self.0.partition_point(|(own, _)| *own < line)
    }

    fn indices_of(&self, lines: Range<u64>) -> Range<usize> {
        self.index_of(lines.start)..self.index_of(lines.end.max(lines.start))
    }

    /// Drops those of the lines at `indices` that have no strips left.
    fn drop_empty(&mut self, indices: Range<usize>) {
        let mut kept = indices.start;
        for index in indices.clone() {
            if !self.0[index].1.is_empty() {
                self.0.swap(kept, index);
                kept += 1;
            }
        }
        if kept < indices.end {
            self.0.drain(kept..indices.end);
        }
    }

    pub(super) fn are_in_order(&self) -> bool {
        let is_in_order = |(_, strips): &(u64, Vec<Strip>)| {
            !strips.is_empty() && strips.is_sorted_by(|one, next| one.cols.end <= next.cols.start)
        };
        self.0.iter().is_sorted_by(|one, next| one.0 < next.0) && self.0.iter().all(is_in_order)
    }
}

/// Which of a picture's `own` pixels shows `at` a place of the length that it is `shown` at.
fn scaled(at: u64, shown: u32, own: u32) -> Option<usize> {
    (at < shown.into()).then(|| (at * u64::from(own) / u64::from(shown)) as usize)
}

/// Which of a line's `strips` have a cell in `cols`.
fn touched(strips: &[Strip], cols: &Range<usize>) -> Range<usize> {
    let first = strips.partition_point(|strip| strip.cols.end <= cols.start);
    first..strips.partition_point(|strip| strip.cols.start < cols.end).max(first)
}

/// Cuts a line's `strips` at the edges of `cols`, and says which then lie between those.
fn cut_out(strips: &mut Vec<Strip>, cols: Range<usize>) -> Range<usize> {
    let inside = touched(strips, &cols);
    let mut cut = |index: usize, col: usize| {
        let parts = [0..col, col..usize::MAX].map(|cols| strips[index].within(cols));
        let [Some(left), Some(right)] = parts else { return 0 };
        strips[index] = left;
        strips.insert(index + 1, right);
        1
    };
    if inside.is_empty() {
        return inside;
    }
    cut(inside.end - 1, cols.end);
    let added = cut(inside.start, cols.start);
    inside.start + added..inside.end + added
}

/// Puts `new` in place of the `strips` at `indices`. Mostly they are as many.
fn overwrite(strips: &mut Vec<Strip>, indices: Range<usize>, new: &[Strip]) {
    if indices.len() == new.len() {
        strips[indices].clone_from_slice(new);
    } else {
        strips.splice(indices, new.iter().cloned());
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
