//! The kitty placements of a screen. A relative one lives only as long as its parent.

use alloc::vec::Vec;
use core::iter;

use super::store::Store;
use super::{PictureId, Placement, Site};
use crate::limits;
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
            Site::Relative { parent, .. } => self.get(parent),
            _ => None,
        })
    }

    /// Where a placement is. For a virtual one, that is what `find_virtual` says.
    pub fn corner(
        &self,
        placement: &Placement,
        find_virtual: impl Fn(Serial) -> Option<Corner>,
    ) -> Option<Corner> {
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

    /// Adds a placement, or replaces the one that has its serial number and its picture.
    pub(super) fn insert(&mut self, placement: Placement, store: &mut Store) {
        let is_new_child = placement.is_relative();
        match self.index_of(placement.serial) {
            Ok(index) => self.all[index] = placement,
            Err(index) => {
                store.add_uses(placement.picture, 1);
                self.made = self.made.max(placement.serial);
                self.all.insert(index, placement);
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

    /// Removes the placements that `keep` turns down, and then their children.
    pub(super) fn retain(
        &mut self,
        store: &mut Store,
        mut keep: impl FnMut(&mut Placement) -> bool,
    ) {
        let mut removed: Vec<Placement> = self.all.extract_if(.., |one| !keep(one)).collect();
        removed.iter().for_each(|placement| store.end_uses(placement.picture, 1));
        while !removed.is_empty() {
            let is_orphan = |child: &mut Placement| {
                let Site::Relative { parent, .. } = child.site else { return false };
                removed.binary_search_by_key(&parent, |one| one.serial).is_ok()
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
    check |Self { all, made }| {
        all.len() <= limits::PLACEMENTS
            && all.iter().filter(|one| one.is_relative()).count() <= limits::RELATIVE_PLACEMENTS
            && all.is_sorted_by(|one, next| one.serial < next.serial)
            && all.last().is_none_or(|last| last.serial <= *made)
    }
}
