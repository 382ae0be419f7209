//! The ways to delete, which the key `d` chooses. A capital letter also frees the pictures that are
//! left without a placement.

use alloc::vec::Vec;

use super::Command;
use crate::geometry::Position;
use crate::picture::{PictureId, Pictures, Placement, Serial, Site, Stored};

impl Pictures {
    /// Performs `a=d` on a screen whose page starts at the line `top`.
    pub fn delete(&mut self, command: &Command, top: u64, cursor: Position) {
        let letter = if command.deletion == 0 { b'a' } else { command.deletion };
        if letter.eq_ignore_ascii_case(&b'f') {
            return self.delete_frame(command);
        }
        let is_all = letter.eq_ignore_ascii_case(&b'a');
        if is_all && self.cleared_from.is_some_and(|line| line <= top) {
            return;
        }
        let named: Vec<PictureId> = self.named_for_deletion(letter.to_ascii_lowercase(), command);
        let is_unwanted = |placement: &&Placement| match letter.to_ascii_lowercase() {
            b'i' | b'n' => {
                named.contains(&placement.picture)
                    && (command.placement == 0 || command.placement == placement.host_id)
            }
            b'r' => named.binary_search(&placement.picture).is_ok(),
            // A virtual placement is nowhere, so only its name can delete it.
            _ if matches!(placement.site, Site::Virtual) => false,
            b'z' => placement.z == command.z,
            way => self.is_hit(placement, way, command, (top, cursor)),
        };
        let unwanted = self.placements.all().iter().filter(is_unwanted);
        let (serials, pictures): (Vec<Serial>, Vec<PictureId>) =
            unwanted.map(|placement| (placement.serial, placement.picture)).unzip();
        if !serials.is_empty() {
            self.unplace(|placement| serials.binary_search(&placement.serial).is_ok());
        }
        if is_all {
            self.cleared_from = Some(top);
        }
        if letter.is_ascii_uppercase() {
            let unplaced = named.into_iter().filter(|_| command.placement == 0);
            pictures.into_iter().chain(unplaced).for_each(|id| self.store.free_if_unused(id));
        }
    }

    /// Removes the frame `r`. The last one goes only with `F`, and its picture with it.
    fn delete_frame(&mut self, command: &Command) {
        let Some(stored) = self.named_by(command) else { return };
        let (id, count) = (stored.id, stored.frames.len());
        if count > 1 {
            self.store.remove_frame(id, command.frame().unwrap_or(0).min(count - 1));
        } else if command.deletion == b'F' {
            self.remove(id);
        }
    }

    /// Removes the placements on the page that starts at the line `top`, as a plain `a=d` does.
    pub fn clear_page(&mut self, top: u64) {
        self.delete(&Command::default(), top, Position::default());
    }

    /// Whether [`Self::clear_page`] would find any.
    pub fn has_placements_from(&self, top: u64) -> bool {
        let (command, cursor) = (Command::default(), Position::default());
        let mut real =
            self.placements.all().iter().filter(|one| !matches!(one.site, Site::Virtual));
        real.any(|placement| self.is_hit(placement, b'a', &command, (top, cursor)))
    }

    /// The pictures that a deletion means by their id, number or range of ids, oldest first.
    fn named_for_deletion(&self, way: u8, command: &Command) -> Vec<PictureId> {
        let id = |stored: &Stored| stored.id;
        let is_in_range = |stored: &&Stored| {
            stored.name.is_some_and(|name| (command.x..=command.y).contains(&name.id))
        };
        match way {
            b'i' if command.id != 0 => self.named_by(command).map(id).into_iter().collect(),
            b'n' if command.number != 0 => self.named_by(command).map(id).into_iter().collect(),
            b'r' => self.store.iter().filter(is_in_range).map(id).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether a placement covers the cells that a deletion means.
    fn is_hit(
        &self,
        placement: &Placement,
        way: u8,
        command: &Command,
        (top, cursor): (u64, Position),
    ) -> bool {
        // The child of a virtual placement counts as being on the page, but on none of its cells.
        let Some(corner) = self.placements.corner(placement, |_| None) else { return way == b'a' };
        let (layout, top) = (&placement.layout, corner.line - top as i64);
        let rows = top + layout.rows.start as i64..top + layout.rows.end as i64;
        let cols = corner.col..corner.col + layout.cols as i64;
        let (has_x, has_y) = (
            cols.contains(&(i64::from(command.x) - 1)),
            rows.contains(&(i64::from(command.y) - 1)),
        );
        match way {
            b'a' => rows.end > 0,
            b'c' => rows.contains(&(cursor.row as i64)) && cols.contains(&(cursor.col as i64)),
            b'p' => has_x && has_y,
            b'q' => has_x && has_y && placement.z == command.z,
            b'x' => has_x,
            b'y' => has_y,
            _ => false,
        }
    }
}
