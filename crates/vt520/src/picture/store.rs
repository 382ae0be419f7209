//! The pictures that a screen holds, and how much memory they take.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
use core::time::Duration;

use super::{Bitmap, Frames, Picture, PictureId};
use crate::geometry::PixelSize;
use crate::limits;
use crate::saving::{Reader, Saved, saved};

/// What the host calls a kitty picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    /// No two pictures of a screen have the same id.
    pub id: u32,
    /// The number that the host gave in place of an id, or 0.
    pub number: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Stored {
    /// The id that its first frame had at first. It stays when frames come and go.
    pub id: PictureId,
    pub frames: Frames,
    /// The size at which an inline picture shows, on the cells of its strips.
    pub extent: Option<PixelSize>,
    /// A picture with a name stays when nothing shows it, since the host may place it again.
    pub name: Option<Name>,
    /// What it counts for against the quota.
    pub bytes: usize,
    /// How many cells show it if it is in strips, and otherwise how many placements it has.
    pub uses: usize,
}

impl Stored {
    /// The size that its strips are cut from.
    pub fn shown_size(&self) -> PixelSize {
        self.extent.unwrap_or(self.frames.size())
    }

    pub fn is_filled(&self) -> bool {
        self.frames.iter().all(Picture::is_filled)
    }
}

/// What a picture of this size, or each further frame of it, counts for against the quota.
pub(crate) fn frame_bytes(size: PixelSize) -> usize {
    const BOOKKEEPING_BYTES: usize = 256;
    size.area() as usize * Bitmap::PIXEL_BYTES + BOOKKEEPING_BYTES
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    all: BTreeMap<PictureId, Stored>,
    by_host_id: BTreeMap<u32, PictureId>,
    unused: BTreeSet<PictureId>,
    /// Those that have more than one frame.
    animated: BTreeSet<PictureId>,
    bytes: usize,
}

impl Store {
    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    pub fn get(&self, id: PictureId) -> Option<&Stored> {
        self.all.get(&id)
    }

    /// All pictures, oldest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Stored> {
        self.all.values()
    }

    pub fn with_host_id(&self, id: u32) -> Option<&Stored> {
        self.get(*self.by_host_id.get(&id)?)
    }

    /// The newest picture that the host gave this number.
    pub fn with_number(&self, number: u32) -> Option<&Stored> {
        self.iter().rfind(|stored| stored.name.is_some_and(|name| name.number == number))
    }

    /// The oldest picture that nothing shows, or else the oldest of all, but not the `spared` one.
    pub fn first_to_go(&self, spared: Option<PictureId>) -> Option<&Stored> {
        self.get(*self.unused.iter().chain(self.all.keys()).find(|&&id| Some(id) != spared)?)
    }

    /// The lowest id that the host is not using.
    pub fn free_host_id(&self) -> u32 {
        1 + self.by_host_id.keys().zip(1..).take_while(|&(&used, id)| used == id).count() as u32
    }

    /// Adds a picture that nothing shows yet. Its name must be free.
    pub fn insert(&mut self, stored: Stored) {
        let id = stored.id;
        self.bytes += stored.bytes;
        self.animated.extend(Some(id).filter(|_| stored.frames.len() > 1));
        self.by_host_id.extend(stored.name.map(|name| (name.id, id)));
        self.unused.insert(id);
        self.all.insert(id, stored);
    }

    pub fn frames_mut(&mut self, id: PictureId) -> Option<&mut Frames> {
        Some(&mut self.all.get_mut(&id)?.frames)
    }

    pub fn add_frame(&mut self, id: PictureId, frame: Picture, gap: u32) {
        let Some(stored) = self.all.get_mut(&id) else { return };
        let bytes = frame_bytes(frame.size());
        (stored.bytes, self.bytes) = (stored.bytes + bytes, self.bytes + bytes);
        stored.frames.push(frame, gap);
        self.animated.insert(id);
    }

    /// Removes a frame, which must not be the only one.
    pub fn remove_frame(&mut self, id: PictureId, index: usize) {
        let Some(stored) = self.all.get_mut(&id) else { return };
        let bytes = frame_bytes(stored.frames.size());
        (stored.bytes, self.bytes) = (stored.bytes - bytes, self.bytes - bytes);
        stored.frames.remove(index);
        if stored.frames.len() == 1 {
            self.animated.remove(&id);
        }
    }

    /// The frames of the animations that are placed somewhere.
    pub fn animations(&self) -> impl Iterator<Item = &Frames> {
        let stored = self.animated.iter().filter_map(|&id| self.get(id));
        stored.filter(|stored| stored.uses > 0).map(|stored| &stored.frames)
    }

    pub fn pass_time(&mut self, elapsed: Duration) {
        for id in &self.animated {
            if let Some(stored) = self.all.get_mut(id).filter(|stored| stored.uses > 0) {
                stored.frames.pass_time(elapsed);
            }
        }
    }

    /// Adds pixels from a snapshot to a frame of a picture, if this store has the picture.
    pub fn fill(&mut self, id: PictureId, frame: usize, pixels: &[u8]) -> Option<()> {
        self.frames_mut(id).map_or(Some(()), |frames| frames.fill(frame, pixels))
    }

    pub fn is_filled(&self) -> bool {
        self.iter().all(Stored::is_filled)
    }

    pub(super) fn add_uses(&mut self, id: PictureId, count: usize) {
        self.all.entry(id).and_modify(|stored| stored.uses += count);
        self.unused.remove(&id);
    }

    /// Ends some uses of a picture. One that has no name is freed with the last.
    pub(super) fn end_uses(&mut self, id: PictureId, count: usize) {
        let Some(stored) = self.all.get_mut(&id) else { return };
        stored.uses -= count;
        if stored.uses == 0 {
            self.unused.insert(id);
            if stored.name.is_none() {
                self.free_if_unused(id);
            }
        }
    }

    pub fn free_if_unused(&mut self, id: PictureId) {
        if self.unused.remove(&id)
            && let Some(stored) = self.all.remove(&id)
        {
            self.bytes -= stored.bytes;
            self.animated.remove(&id);
            stored.name.map(|name| self.by_host_id.remove(&name.id));
        }
    }
}

saved!(Name { id, number } check |name| name.id != 0);

saved! {
    Stored { frames, name, bytes, id since 2, extent since 2 }
    // They are counted again.
    without { uses: 0 }
    check |Self { id, frames, bytes, extent, .. }| {
        // Format 1 has only the picture's.
        *id = if *id == 0 { frames.shown().id() } else { *id };
        let fits = |size: PixelSize| size.area() > 0 && Bitmap::may_have(size, usize::MAX);
        frame_bytes(frames.size()).checked_mul(frames.len()).is_some_and(|least| *bytes >= least)
            && extent.is_none_or(fits)
    }
}

impl Saved for Store {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { all, by_host_id: _, unused: _, animated: _, bytes: _ } = self;
        all.len().save(out);
        all.values().for_each(|stored| stored.save(out));
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mut store = Self::default();
        for stored in input.read::<Vec<Stored>>().filter(|all| all.len() <= limits::PICTURES)? {
            let is_taken = store.get(stored.id).is_some()
                || stored.name.is_some_and(|name| store.with_host_id(name.id).is_some());
            store.bytes.checked_add(stored.bytes).filter(|_| !is_taken)?;
            store.insert(stored);
        }
        Some(store)
    }
}
