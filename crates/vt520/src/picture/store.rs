//! The pictures that a screen holds, and how much memory they take.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;

use super::{Picture, PictureId};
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
    pub picture: Picture,
    /// A picture with a name stays when nothing shows it, since the host may place it again.
    pub name: Option<Name>,
    /// What it counts for against the quota.
    pub bytes: usize,
    /// How many cells show it if it is a sixel, and otherwise how many placements it has.
    pub uses: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Store {
    all: BTreeMap<PictureId, Stored>,
    by_host_id: BTreeMap<u32, PictureId>,
    unused: BTreeSet<PictureId>,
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

    /// The oldest picture that nothing shows, or else the oldest of all.
    pub fn first_to_go(&self) -> Option<&Stored> {
        self.get(*self.unused.first().or(self.all.keys().next())?)
    }

    /// The lowest id that the host is not using.
    pub fn free_host_id(&self) -> u32 {
        1 + self.by_host_id.keys().zip(1..).take_while(|&(&used, id)| used == id).count() as u32
    }

    /// Adds a picture that nothing shows yet. Its name must be free.
    pub fn insert(&mut self, stored: Stored) {
        let id = stored.picture.id();
        self.bytes += stored.bytes;
        self.by_host_id.extend(stored.name.map(|name| (name.id, id)));
        self.unused.insert(id);
        self.all.insert(id, stored);
    }

    /// Adds pixels from a snapshot to a picture, if this store has it.
    pub fn fill(&mut self, id: PictureId, pixels: &[u8]) -> Option<()> {
        self.all.get_mut(&id).map_or(Some(()), |stored| stored.picture.fill(pixels))
    }

    pub fn is_filled(&self) -> bool {
        self.iter().all(|stored| stored.picture.is_filled())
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
            stored.name.map(|name| self.by_host_id.remove(&name.id));
        }
    }
}

saved!(Name { id, number } check |name| name.id != 0);

saved! {
    Stored { picture, name, bytes }
    // They are counted again.
    without { uses: 0 }
    check |stored| stored.bytes >= stored.picture.whole_bytes()
}

impl Saved for Store {
    fn save(&self, out: &mut Vec<u8>) {
        let Self { all, by_host_id: _, unused: _, bytes: _ } = self;
        all.len().save(out);
        all.values().for_each(|stored| stored.save(out));
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let mut store = Self::default();
        for stored in input.read::<Vec<Stored>>().filter(|all| all.len() <= limits::PICTURES)? {
            let is_taken = store.get(stored.picture.id()).is_some()
                || stored.name.is_some_and(|name| store.with_host_id(name.id).is_some());
            store.bytes.checked_add(stored.bytes).filter(|_| !is_taken)?;
            store.insert(stored);
        }
        Some(store)
    }
}
