//! The pictures that the screens hold, taken together.

use core::time::Duration;

use super::Page;
use crate::limits;
use crate::parts::setup::Setup;
use crate::picture::PictureId;

impl Page {
    pub fn picture_bytes(&self) -> usize {
        self.screens
            .iter()
            .map(|(_, screen)| screen.pictures.store.bytes())
            .fold(0, usize::saturating_add)
    }

    pub fn picture_count(&self) -> usize {
        self.screens.iter().map(|(_, screen)| screen.pictures.store.len()).sum()
    }

    /// Frees the pictures whose last row has left the history.
    #[inline]
    pub fn forget_lost_pictures(&mut self, setup: &Setup) {
        if setup.has_pictures() {
            self.screens.iter_mut().for_each(|(_, screen)| screen.forget_lost_pictures());
        }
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

    /// Removes the oldest picture that nothing shows, or else the oldest of all, but not the
    /// `spared` one.
    pub fn evict_picture(&mut self, spared: Option<PictureId>) {
        let candidates = self.screens.iter().filter_map(|(id, screen)| {
            let stored = screen.pictures.store.first_to_go(spared)?;
            Some(((stored.uses > 0, stored.id), id))
        });
        if let Some(((_, picture), screen)) = candidates.min_by_key(|&(rank, _)| rank) {
            self.screens.get_mut(screen).pictures.remove(picture);
        }
    }

    /// Moves on the animations that are placed on any screen.
    pub fn animate(&mut self, elapsed: Duration) {
        self.screens.iter_mut().for_each(|(_, screen)| screen.pictures.store.pass_time(elapsed));
    }

    /// The id of the frame that each of those shows, and how much longer it does.
    pub fn running_animations(&self) -> impl Iterator<Item = (PictureId, Duration)> {
        let all = self.screens.iter().flat_map(|(_, screen)| screen.pictures.store.animations());
        all.filter_map(|frames| Some((frames.shown().id(), frames.time_to_next_frame()?)))
    }

    /// Puts the cursor after a picture that ends at the column `end`, as text would.
    pub fn pass_picture(&mut self, row: usize, end: usize, setup: &Setup) {
        let edge = self.screens.active.row_cols(row);
        self.place(row, end);
        self.cursor.caret.pass_text(end.min(edge), edge);
        self.cursor.caret.cancel_wrap_unless(setup.wraps());
    }

    pub fn are_pictures_within_limits(&self, setup: &Setup) -> bool {
        self.picture_bytes() <= setup.config().picture_quota
            && self.picture_count() <= limits::PICTURES
    }
}
