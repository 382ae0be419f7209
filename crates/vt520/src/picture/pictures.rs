//! All the pictures of one screen, and how they follow its text.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::ops::Range;

use super::placements::Placements;
use super::store::Store;
use super::strips::{Strip, Strips};
use super::{Area, Bitmap, Hold, IS_BUILT, PictureId, Placement, Stored};
use crate::geometry::{PixelSize, Point, Position};
use crate::limits;
use crate::saving::saved;

#[derive(Clone, Debug, Default)]
pub(crate) struct Pictures {
    pub store: Store,
    pub(super) strips: Strips,
    pub(super) placements: Placements,
    /// Unless this is set, no cell of the page shows a sixel, and text need not look for any.
    may_have_sixels_on_page: bool,
    /// No picture stands on this line or below it, so scrolling there need not look for any.
    end: u64,
    /// No picture stands above this line.
    start: u64,
    /// No placement shows on this line or below it, not even by way of its parent. So clearing the
    /// screen again and again need not look for any.
    pub(super) cleared_from: Option<u64>,
    /// No placement lies wholly in this area, so scrolling it again need not look for any.
    vacant: Option<Area>,
}

impl Pictures {
    pub fn strips(&self) -> &Strips {
        &self.strips
    }

    pub fn placements(&self) -> &Placements {
        &self.placements
    }

    #[inline(always)]
    pub fn may_have_sixels_on_page(&self) -> bool {
        IS_BUILT && self.may_have_sixels_on_page
    }

    /// Whether a picture may stand on `line` or below it.
    #[inline(always)]
    pub fn may_reach(&self, line: u64) -> bool {
        IS_BUILT && self.end > line
    }

    /// Keeps a picture from being freed until [`Self::release`], although nothing may show it.
    pub fn hold(&mut self, picture: PictureId) {
        self.store.add_uses(picture, 1);
    }

    pub fn release(&mut self, picture: PictureId) {
        self.store.end_uses(picture, 1);
    }

    /// Shows one `row` of cells of a stored sixel or inline picture, in the cells from `at` on.
    pub fn draw_sixel(&mut self, at: Point, picture: PictureId, row: usize, cell: PixelSize) {
        let Some(stored) = self.store.get(picture) else { return };
        let cols = at.col..at.col + stored.shown_size().width.div_ceil(cell.width) as usize;
        let strip = Strip { picture, cols, from: Position { row, col: 0 }, cell };
        self.strips.draw(at.line, strip, &mut self.store);
        (self.may_have_sixels_on_page, self.end) = (true, self.end.max(at.line + 1));
    }

    /// Gives the first `rows` of a sixel that will stand at `at` the pixels that show through it.
    pub fn show_through(&self, at: Point, bitmap: &mut Bitmap, rows: usize, cell: PixelSize) {
        for row in 0..rows {
            let at = Point { line: at.line + row as u64, ..at };
            self.strips.show_through(at, (bitmap, row, cell), &self.store);
        }
    }

    /// Erases the sixel pixels in `area` of the page, whose first line is `top`.
    pub fn erase_sixels(&mut self, area: Area, top: u64) {
        self.strips.erase(area, &mut self.store);
        self.may_have_sixels_on_page = self.strips.end() > top;
    }

    pub fn place(&mut self, placement: Placement) {
        self.end = self.end.max(placement.area().map_or(0, |area| area.lines.end));
        self.placements_moved();
        self.placements.insert(placement, &mut self.store);
    }

    /// Removes the placements that are `unwanted`.
    pub fn unplace(&mut self, mut unwanted: impl FnMut(&Placement) -> bool) {
        self.placements.retain(&mut self.store, |placement| !unwanted(placement));
    }

    /// Removes a picture, and all that shows it.
    pub fn remove(&mut self, picture: PictureId) {
        if self.store.get(picture).is_some_and(|stored| stored.uses > 0) {
            self.unplace(|placement| placement.picture == picture);
            self.strips.erase_picture(picture, &mut self.store);
        }
        self.store.free_if_unused(picture);
    }

    /// Removes the pictures whose pixels take more than `bytes`.
    pub fn drop_larger_than(&mut self, bytes: usize) {
        self.drop_pictures(|stored| stored.frames.shown().whole_bytes() > bytes);
    }

    /// Removes the pictures whose shown pixels have not all come from a snapshot yet.
    pub fn drop_unfilled(&mut self) {
        self.drop_pictures(|stored| !stored.frames.shown().is_filled());
    }

    fn drop_pictures(&mut self, unwanted: impl Fn(&Stored) -> bool) {
        let pictures = self.store.iter().filter(|stored| unwanted(stored));
        let ids: Vec<PictureId> = pictures.map(|stored| stored.id).collect();
        ids.into_iter().for_each(|id| self.remove(id));
    }

    /// Moves the strips with the text of `area`, down `by` lines.
    pub fn scroll_strips(&mut self, area: Area, by: i64) {
        self.strips.scroll(area, by, &mut self.store);
        self.end = self.end.max(self.strips.end());
    }

    /// The same for the placements. Between margins, one moves only if it lies wholly inside them,
    /// and they crop it. When the whole page scrolls, it moves if any of it is on the page, and may
    /// hang over the bottom.
    pub fn scroll_placements(&mut self, area: Area, is_whole_page: bool, by: i64) {
        let Self { store, placements, vacant, .. } = self;
        let Range { start: top, end: bottom } = area.lines;
        let has_moved = if is_whole_page {
            // Only text that enters the history takes a placement further into it.
            let bounds = |own: &Area| own.lines.start.min(top)..u64::MAX;
            placements
                .move_down((by, bottom), store, |own| (own.lines.end > top).then(|| bounds(own)))
        } else if vacant.as_ref().is_some_and(|vacant| vacant.contains(&area)) {
            false
        } else {
            *vacant = Some(area.clone());
            placements
                .move_down((by, bottom), store, |own| area.contains(own).then_some(top..bottom))
        };
        if has_moved {
            self.end = self.end.saturating_add(by.max(0) as u64);
            self.placements_moved();
        }
    }

    /// The rows above a line are about to scroll into the history. That raises the numbers of the
    /// rows from there on, and their pictures must follow them.
    pub fn hold_below(&mut self, hold: Hold) {
        self.strips.scroll(
            Area::of_lines(hold.below..u64::MAX),
            hold.count as i64,
            &mut self.store,
        );
        self.placements.add_hold(hold);
        self.end += hold.count;
        self.placements_moved();
    }

    /// Drops the hints on where no placement is.
    fn placements_moved(&mut self) {
        (self.cleared_from, self.vacant) = (None, None);
    }

    /// Drops what stands above `line`, since that text is gone. Held placements settle first.
    pub fn forget_above(&mut self, line: u64) {
        self.placements.settle();
        if self.start < line && self.may_reach(self.start) {
            self.strips.erase(Area::of_lines(0..line), &mut self.store);
            let bounds = |own: &Area| (own.lines.start < line).then_some(line..u64::MAX);
            if self.placements.move_down((0, u64::MAX), &mut self.store, bounds) {
                self.placements_moved();
            }
        }
        self.start = line;
        // Scrolling only raises this hint.
        if self.placements.all().is_empty() {
            self.end = self.strips.end();
        }
    }

    /// Drops what stands on `line` or below it, since the page now ends there. A placement that
    /// starts higher up may go on hanging over the edge.
    pub fn forget_from(&mut self, line: u64) {
        if self.may_reach(line) {
            self.strips.erase(Area::of_lines(line..u64::MAX), &mut self.store);
            self.unplace(|placement| placement.area().is_some_and(|area| area.lines.start >= line));
            self.find_end();
        }
    }

    /// A reflow has left the screen with these `lines`, and its page with other ones than before.
    pub fn page_changed(&mut self, lines: Range<u64>) {
        self.forget_above(lines.start);
        self.forget_from(lines.end);
        self.may_have_sixels_on_page = self.strips.end() > 0;
    }

    /// The line below the lowest picture that stands in the text.
    pub fn bottom(&self) -> u64 {
        self.placements.bottom().max(self.strips.end())
    }

    pub(super) fn find_end(&mut self) {
        self.end = self.bottom();
        self.placements_moved();
    }

    /// The first broken invariant, on a page whose first line is `top`.
    pub fn fault(&self, top: u64) -> Option<&'static str> {
        let mut uses = BTreeMap::<PictureId, usize>::new();
        let of_strips = self.strips.iter().map(|(_, strip)| (strip.picture, strip.cols.len()));
        let placements = self.placements.all();
        for (picture, count) in of_strips.chain(placements.iter().map(|one| (one.picture, 1))) {
            *uses.entry(picture).or_default() += count;
        }
        let used = self.store.iter().filter(|stored| stored.uses > 0 || stored.name.is_none());
        let is_rooted = |placement: &Placement| {
            let root =
                self.placements.ancestry(placement).take(limits::PLACEMENT_PARENTS + 1).last();
            root.is_some_and(|root| !root.is_relative())
        };
        let is_above_end = |one: &Placement| one.area().is_none_or(|own| own.lines.end <= self.end);
        let is_in = |area: &Area| {
            placements.iter().filter_map(Placement::area).any(|own| area.contains(&own))
        };
        let checks = [
            (self.placements.is_settled(), "placements have not followed a scroll"),
            (self.strips.are_in_order(), "two sixels share a cell"),
            (used.map(|stored| (stored.id, stored.uses)).eq(uses), "a picture is miscounted"),
            (placements.iter().all(is_rooted), "a placement has lost its parent"),
            (
                (self.may_have_sixels_on_page || self.strips.end() <= top)
                    && self.strips.end() <= self.end
                    && placements.iter().all(is_above_end)
                    && !self.vacant.as_ref().is_some_and(is_in)
                    && self.cleared_from.is_none_or(|line| !self.has_placements_from(line)),
                "a hint misses a picture",
            ),
        ];
        checks.into_iter().find(|(holds, _)| !holds).map(|(_, fault)| fault)
    }
}

saved! {
    Pictures { store, strips, placements }
    without { may_have_sixels_on_page: true, end: 0, start: 0, cleared_from: None, vacant: None }
    check |pictures| {
        let Self { store, strips, placements, .. } = pictures;
        let is_valid = strips.are_in_order()
            && strips.iter().all(|(_, it)| store.get(it.picture).is_some_and(|own| it.fits(own)))
            && (placements.all().iter())
                .all(|it| store.get(it.picture).is_some_and(|own| it.fits(own.frames.size())));
        if is_valid {
            strips.iter().for_each(|(_, strip)| store.add_uses(strip.picture, strip.cols.len()));
            placements.all().iter().for_each(|one| store.add_uses(one.picture, 1));
            pictures.find_end();
        }
        is_valid && pictures.fault(0).is_none()
    }
}
