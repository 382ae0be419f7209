//! What the terminal keeps for pictures besides the pictures themselves, and their quota.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use core::mem;

use super::Emulator;
use crate::geometry::PixelSize;
use crate::limits;
use crate::picture::kitty::Upload;
use crate::picture::sixel::{Decoder, Registers};
use crate::picture::{self, Bitmap, Name, Picture, PictureId, Stored};
use crate::saving::saved;

/// What a picture counts for besides its pixels, and what each cell of a sixel adds to that.
const PICTURE_BYTES: usize = 256;
const CELL_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Graphics {
    pub arriving: Arriving,
    /// The colour registers that sixel pictures share, once one has used them.
    pub shared_registers: Option<Registers>,
    /// How many colour registers there are. XTSMGRAPHICS can lower it.
    pub register_count: u16,
    /// How many pictures there have been. A reset keeps this, so that no id is given twice.
    pub made: PictureId,
    /// All work that pictures have caused, in the units of the budget. It wraps round.
    pub work: usize,
}

/// The pictures that the host has begun to send.
#[derive(Clone, Debug, Default)]
pub(crate) struct Arriving {
    pub sixel: Option<Box<Decoder>>,
    pub upload: Option<Box<Upload>>,
}

impl Default for Graphics {
    fn default() -> Self {
        Self {
            arriving: Arriving::default(),
            shared_registers: None,
            register_count: limits::SIXEL_COLORS,
            made: 0,
            work: 0,
        }
    }
}

impl Emulator {
    /// Whether the embedder has turned pictures on.
    #[inline(always)]
    pub fn has_pictures(&self) -> bool {
        picture::IS_BUILT && self.config.picture_quota > 0
    }

    /// The most bytes that the pixels of one picture may take. Decoding it needs a few times that.
    pub fn largest_picture(&self) -> usize {
        (self.config.picture_quota / 2).min(limits::PICTURE_BYTES)
    }

    /// The most pixels that a sixel may have. Its cells count too, which matters if they are tiny.
    pub fn largest_sixel(&self, cell: PixelSize) -> u64 {
        let (cell, pixel_bytes) = (cell.area(), Bitmap::PIXEL_BYTES as u64);
        let room = self.config.picture_quota.saturating_sub(PICTURE_BYTES) as u64;
        let cells = room / cell.saturating_mul(pixel_bytes).saturating_add(CELL_BYTES as u64);
        (cells * cell).min(self.largest_picture() as u64 / pixel_bytes)
    }

    pub fn picture_bytes(&self) -> usize {
        self.screens
            .iter()
            .map(|(_, screen)| screen.pictures.store.bytes())
            .fold(0, usize::saturating_add)
    }

    fn picture_count(&self) -> usize {
        self.screens.iter().map(|(_, screen)| screen.pictures.store.len()).sum()
    }

    /// Frees the pictures whose last row has left the history.
    #[inline]
    pub fn forget_lost_pictures(&mut self) {
        if self.has_pictures() {
            self.screens.iter_mut().for_each(|(_, screen)| screen.forget_lost_pictures());
        }
    }

    /// Spends `cost` from the budget unless that is in debt, and says whether it did.
    pub fn spend_on_pictures(&mut self, cost: usize) -> bool {
        self.graphics.work = self.graphics.work.wrapping_add(cost);
        self.budget.spend(cost)
    }

    /// The work of going once through the placements of the screen in use.
    pub fn placements_cost(&self) -> usize {
        self.screens.active.pictures.placements().all().len() / limits::BUDGET_PLACEMENTS
    }

    /// The same for the screen that has the most.
    pub fn largest_placements_cost(&self) -> usize {
        let counts =
            self.screens.iter().map(|(_, screen)| screen.pictures.placements().all().len());
        counts.max().unwrap_or(0) / limits::BUDGET_PLACEMENTS
    }

    /// Gives a picture to the screen in use, and evicts others until it fits the quota. `cells` are
    /// those of a sixel.
    pub fn store_picture(
        &mut self,
        bitmap: Bitmap,
        cells: usize,
        name: Option<Name>,
    ) -> Option<PictureId> {
        let bytes = bitmap.bytes.len() + PICTURE_BYTES + cells.saturating_mul(CELL_BYTES);
        let room = self.config.picture_quota.checked_sub(bytes)?;
        while self.picture_bytes() > room || self.picture_count() >= limits::PICTURES {
            self.evict_picture();
        }
        self.graphics.made += 1;
        let picture = Picture::new(self.graphics.made, bitmap);
        self.screens.active.pictures.store.insert(Stored { picture, name, bytes, uses: 0 });
        Some(self.graphics.made)
    }

    /// Drops what a restored terminal has beyond its own quota.
    pub(super) fn fit_pictures_to_quota(&mut self) {
        let (most, mut arriving) = (self.largest_picture(), mem::take(&mut self.graphics.arriving));
        arriving.sixel.iter_mut().for_each(|sixel| sixel.limit(|cell| self.largest_sixel(cell)));
        arriving.upload.iter_mut().for_each(|upload| upload.limit(most));
        if self.has_pictures() {
            self.graphics.arriving = arriving;
        }
        self.screens.iter_mut().for_each(|(_, screen)| screen.pictures.drop_larger_than(most));
        while !self.are_pictures_within_limits() {
            self.evict_picture();
        }
    }

    /// Whether each picture has an id of its own, which no later one will get.
    pub(super) fn are_picture_ids_unique(&self) -> bool {
        let stored = self.screens.iter().flat_map(|(_, screen)| screen.pictures.store.iter());
        let mut ids = BTreeSet::<PictureId>::new();
        ids.extend(stored.map(|stored| stored.picture.id()));
        ids.len() == self.picture_count()
            && ids.last().is_none_or(|&last| last <= self.graphics.made)
    }

    /// Removes the oldest picture that nothing shows, or else the oldest of all.
    fn evict_picture(&mut self) {
        let candidates = self.screens.iter().filter_map(|(id, screen)| {
            let stored = screen.pictures.store.first_to_go()?;
            Some(((stored.uses > 0, stored.picture.id()), id))
        });
        if let Some(((_, picture), screen)) = candidates.min_by_key(|&(rank, _)| rank) {
            self.screens.get_mut(screen).pictures.remove(picture);
        }
    }

    pub(super) fn are_pictures_within_limits(&self) -> bool {
        self.picture_bytes() <= self.config.picture_quota
            && self.picture_count() <= limits::PICTURES
    }
}

saved! {
    Graphics { arriving, shared_registers, register_count, made }
    // Only changes of this count mean anything.
    without { work: 0 }
    check |graphics| (2..=limits::SIXEL_COLORS).contains(&graphics.register_count)
}

saved!(Arriving { sixel, upload });
