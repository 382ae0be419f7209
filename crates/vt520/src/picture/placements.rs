//! The kitty placements of a screen. A relative one lives only as long as its parent.

use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use super::store::Store;
use super::{Area, Hold, PictureId, Placement, Site};
use crate::limits;
use crate::order::sort_by_key;
use crate::saving::saved;

/// Placements are numbered in the order in which they were first made.
pub(crate) type Serial = u64;

/// The top left cell of a placement before any cropping. It may lie outside the text.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    pub line: i64,
    pub col: i64,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Placements {
    /// In the order of their serial numbers.
    all: Vec<Placement>,
    made: Serial,
    /// Scrolls that the lines in `all` do not allow for yet. There are none between feeds.
    hold: Option<Hold>,
}

impl Placements {
    /// All of them, oldest first.
    pub fn all(&self) -> &[Placement] {
        &self.all
    }

    pub fn get(&self, serial: Serial) -> Option<&Placement> {
        Some(&self.all[self.index_of(serial).ok()?])
    }

    fn index_of(&self, serial: Serial) -> Result<usize, usize> {
        self.all.binary_search_by_key(&serial, |placement| placement.serial)
    }

    /// The placements of `picture` that the host's id means. 0 means all of them.
    pub fn of(&self, picture: PictureId, host_id: u32) -> impl Iterator<Item = &Placement> {
        self.all.iter().filter(move |placement| {
            placement.picture == picture && (host_id == 0 || placement.host_id == host_id)
        })
    }

    pub fn next_serial(&self) -> Serial {
        self.made + 1
    }

    /// A placement, its parent, the parent of that, and so on.
    pub fn ancestry<'a>(&'a self, first: &'a Placement) -> impl Iterator<Item = &'a Placement> {
        iter::successors(Some(first), |placement| match placement.site {
            Site::Relative { parent, .. } => {
                self.all.get(placement.parent_index).filter(|found| found.serial == parent)
            }
            _ => None,
        })
    }

    /// Where a placement is. For a virtual one, that is what `find_virtual` says.
    pub fn corner(
        &self,
        placement: &Placement,
        find_virtual: impl Fn(Serial) -> Option<Corner>,
    ) -> Option<Corner> {
        debug_assert!(self.is_settled());
        let (mut down, mut right) = (0, 0);
        for link in self.ancestry(placement).take(limits::PLACEMENT_PARENTS + 1) {
            let Corner { line, col } = match link.site {
                Site::Relative { cols, rows, .. } => {
                    (down, right) = (down + i64::from(rows), right + i64::from(cols));
                    continue;
                }
                Site::Text(at) => Corner {
                    line: at.line as i64 - link.layout.rows.start as i64,
                    col: at.col as i64,
                },
                Site::Virtual => find_virtual(link.serial)?,
            };
            return Some(Corner { line: line + down, col: col + right });
        }
        None
    }

    /// The line below the lowest that stands in the text.
    pub fn bottom(&self) -> u64 {
        let held = |area: &Area| self.hold.filter(|hold| hold.holds(area)).map_or(0, |it| it.count);
        let areas = self.all.iter().filter_map(Placement::area);
        areas.map(|area| area.lines.end + held(&area)).max().unwrap_or(0)
    }

    /// Whether `next` can be added to the scrolls that wait.
    pub fn hold_goes_on_with(&self, next: Hold) -> bool {
        self.hold.is_some_and(|hold| hold.goes_on_with(next))
    }

    /// Notes a scroll, which the placements follow when they [settle](Self::settle).
    pub(super) fn add_hold(&mut self, next: Hold) {
        debug_assert!(self.is_settled() || self.hold_goes_on_with(next));
        self.hold.get_or_insert(Hold { count: 0, ..next }).count += next.count;
    }

    pub(super) fn is_settled(&self) -> bool {
        self.hold.is_none()
    }

    /// Gives the placements that were held their true lines.
    pub(super) fn settle(&mut self) {
        let Some(hold) = self.hold.take() else { return };
        for placement in &mut self.all {
            if placement.area().is_some_and(|area| hold.holds(&area))
                && let Site::Text(at) = &mut placement.site
            {
                at.line += hold.count;
            }
        }
    }

    /// Moves placements in the text down `by` lines, and says whether there were any to move. For
    /// the cells of one that is to move, `bounds` gives the lines to crop it to. It is dropped if
    /// it then starts at `bottom` or below.
    ///
    /// A scroll can move thousands, so one that stays whole costs only a few comparisons.
    #[inline(always)]
    pub(super) fn move_down(
        &mut self,
        (by, bottom): (i64, u64),
        store: &mut Store,
        bounds: impl Fn(&Area) -> Option<Range<u64>>,
    ) -> bool {
        self.settle();
        let (mut has_moved, mut lost) = (false, Vec::new());
        for placement in &mut self.all {
            let Some(own) = placement.area() else { continue };
            let (Some(lines), Site::Text(at)) = (bounds(&own), &mut placement.site) else {
                continue;
            };
            has_moved = true;
            let [start, end] =
                [own.lines.start, own.lines.end].map(|it| it.wrapping_add_signed(by));
            if lines.start <= start && start < bottom && end <= lines.end {
                at.line = start;
            } else if !placement.move_within(lines, by)
                || placement.area().is_some_and(|own| own.lines.start >= bottom)
            {
                lost.push((own.lines.end, placement.serial));
            }
        }
        if !lost.is_empty() {
            self.remove_by_lines(lost, store);
        }
        has_moved
    }

    /// Removes placements in the order of their last lines. The order decides whether an orphan
    /// takes its picture along, so it must not depend on how many lines went at once.
    fn remove_by_lines(&mut self, mut lost: Vec<(u64, Serial)>, store: &mut Store) {
        sort_by_key(&mut lost, |&entry| entry);
        for together in lost.chunk_by(|one, next| one.0 == next.0) {
            let mut serials = together.iter().map(|&(_, serial)| serial).peekable();
            self.retain(store, |placement| serials.next_if_eq(&placement.serial).is_none());
        }
    }

    /// Adds a placement, or replaces the one that has its serial number and its picture.
    pub(super) fn insert(&mut self, placement: Placement, store: &mut Store) {
        self.settle();
        let is_new_child = placement.is_relative();
        match self.index_of(placement.serial) {
            Ok(index) => {
                self.all[index] = placement;
                self.find_parents(index..index + 1);
            }
            Err(index) => {
                store.add_uses(placement.picture, 1);
                self.made = self.made.max(placement.serial);
                // It is mostly the newest, and then no other changes its index.
                let first = if index == self.all.len() { index } else { 0 };
                self.all.insert(index, placement);
                self.find_parents(first..self.all.len());
            }
        }
        let children = || self.all.iter().filter(|one| one.is_relative());
        let surplus = if is_new_child && children().count() > limits::RELATIVE_PLACEMENTS {
            children().next()
        } else {
            self.all.first().filter(|_| self.all.len() > limits::PLACEMENTS)
        };
        if let Some(oldest) = surplus.map(|placement| placement.serial) {
            self.retain(store, |placement| placement.serial != oldest);
        }
    }

    /// Tells the placements at `indices` where their parents are.
    fn find_parents(&mut self, indices: Range<usize>) {
        for index in indices {
            if let Site::Relative { parent, .. } = self.all[index].site {
                self.all[index].parent_index = self.index_of(parent).unwrap_or(0);
            }
        }
    }

    /// Removes the placements that `keep` turns down, and then their children.
    pub(super) fn retain(
        &mut self,
        store: &mut Store,
        mut keep: impl FnMut(&mut Placement) -> bool,
    ) {
        self.settle();
        let mut removed: Vec<Placement> = self.all.extract_if(.., |one| !keep(one)).collect();
        removed.iter().for_each(|placement| store.end_uses(placement.picture, 1));
        while !removed.is_empty() {
            let is_orphan = |child: &mut Placement| {
                let Site::Relative { parent, .. } = child.site else { return false };
                let found = removed.binary_search_by_key(&parent, |one| one.serial);
                // A parent that stays has moved up past the older ones that went.
                child.parent_index -= found.err().unwrap_or(0);
                found.is_ok()
            };
            removed = self.all.extract_if(.., is_orphan).collect();
            for orphan in &removed {
                // The protocol frees the picture of an orphan even if it has a name.
                store.end_uses(orphan.picture, 1);
                store.free_if_unused(orphan.picture);
            }
        }
    }
}

saved! {
    Placements { all, made }
    without { hold: None }
    check |placements| {
        placements.find_parents(0..placements.all.len());
        let Self { all, made, .. } = placements;
        all.len() <= limits::PLACEMENTS
            && all.iter().filter(|one| one.is_relative()).count() <= limits::RELATIVE_PLACEMENTS
            && all.is_sorted_by(|one, next| one.serial < next.serial)
            && all.last().is_none_or(|last| last.serial <= *made)
    }
}
