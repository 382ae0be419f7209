//! Finding the picture that a command names, and making a placement of it.

use super::{Command, Failure};
use crate::geometry::{PixelSize, Point};
use crate::limits;
use crate::picture::{PictureId, Pictures, Placement, Serial, Site, Stored};

impl Pictures {
    /// The picture with the command's id, or else the newest with its number.
    pub fn named_by(&self, command: &Command) -> Option<&Stored> {
        match (command.id, command.number) {
            (0, 0) => None,
            (0, number) => self.store.with_number(number),
            (id, _) => self.store.with_host_id(id),
        }
    }

    /// The placement that `command` asks for while the cursor is `at`. It is yet to be placed.
    pub fn placement_for(
        &self,
        picture: PictureId,
        command: &Command,
        (at, cell): (Point, PixelSize),
    ) -> Result<Placement, Failure> {
        let stored = self.store.get(picture).ok_or(Failure::NoPicture)?;
        // The placement of a picture without a name has no name either.
        let host_id = if stored.name.is_some() { command.placement } else { 0 };
        let replaced = self.placements.of(picture, host_id).next().filter(|_| host_id != 0);
        let serial = replaced.map_or(self.placements.next_serial(), |old| old.serial);
        let site = match (command.is_virtual, command.parent) {
            (false, (0, _)) => Site::Text(at),
            (true, (0, _)) => Site::Virtual,
            (true, _) => return Err(Failure::VirtualChild),
            (false, parent) => {
                let (cols, rows) = command.from_parent;
                Site::Relative { parent: self.parent_for(serial, parent)?, cols, rows }
            }
        };
        let layout = command.layout(stored.frames.size(), cell);
        Ok(Placement { serial, picture, host_id, z: command.z, layout, site, parent_index: 0 })
    }

    /// The placement with these ids, if it can be the parent of `child`.
    fn parent_for(
        &self,
        child: Serial,
        (picture, placement): (u32, u32),
    ) -> Result<Serial, Failure> {
        let picture = self.store.with_host_id(picture).ok_or(Failure::NoParent)?.id;
        let parent = self.placements.of(picture, placement).next().ok_or(Failure::NoParent)?;
        let below = self.generations_below(child);
        for (depth, ancestor) in self.placements.ancestry(parent).enumerate() {
            if ancestor.serial == child {
                return Err(if depth == 0 { Failure::OwnParent } else { Failure::Cycle });
            }
        }
        let parents = self.placements.ancestry(parent).count();
        if parents + below > limits::PLACEMENT_PARENTS {
            Err(Failure::TooDeep)
        } else {
            Ok(parent.serial)
        }
    }

    /// How long the longest chain of children is that hangs on a placement. A new one has none.
    fn generations_below(&self, serial: Serial) -> usize {
        if self.placements.get(serial).is_none() {
            return 0;
        }
        let distance =
            |one: &Placement| self.placements.ancestry(one).position(|link| link.serial == serial);
        self.placements.all().iter().filter_map(distance).max().unwrap_or(0)
    }
}
