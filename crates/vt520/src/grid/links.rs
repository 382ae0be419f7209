//! The targets of hyperlinks. A cell's style holds only a number.

use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::{iter, mem};

use xxhash_rust::xxh64::xxh64;

use crate::limits;
use crate::saving::{Reader, Saved, is_host_text, saved, write_bytes};

/// How many links of one bucket are compared with a new one. A host that makes hashes collide gets
/// two numbers for one link, and cannot make the search long.
const MOST_COMPARED: usize = 16;

/// The target of an OSC 8 hyperlink. Cells with equal links belong to one link.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Link {
    uri: Arc<str>,
    id: Option<Arc<str>>,
}

impl Link {
    fn new(id: &str, uri: &str) -> Self {
        Self { uri: uri.into(), id: (!id.is_empty()).then(|| id.into()) }
    }

    /// The address, exactly as the host sent it. Check its scheme before you open it.
    pub fn uri(&self) -> &str {
        &self.uri
    }

    /// The `id` parameter, by which a host tells apart links with one address.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    fn parts(&self) -> (&str, &str) {
        (self.id().unwrap_or_default(), &self.uri)
    }

    fn bytes(&self) -> usize {
        self.uri.len() + self.id().map_or(0, str::len)
    }
}

fn hash((id, uri): (&str, &str)) -> u32 {
    xxh64(uri.as_bytes(), if id.is_empty() { 0 } else { xxh64(id.as_bytes(), 0) }) as u32
}

#[derive(Clone, Debug)]
struct Entry {
    link: Link,
    hash: u32,
    /// The number of the next older link in the same bucket.
    older: u32,
    /// The bytes of all links before it. It may wrap round.
    bytes_before: usize,
}

/// The newest links. Numbers are not reused, so the text of a forgotten link is just text.
///
/// A link that comes again is found by its hash. Each bucket is a chain from the newest link to
/// older ones, which ends by itself at the first that has been forgotten.
#[derive(Clone, Debug, Default)]
pub(crate) struct Links {
    kept: VecDeque<Entry>,
    /// The number of the newest link in each bucket. Their count is a power of two.
    buckets: Vec<u32>,
    forgotten: u32,
    bytes: usize,
}

impl Links {
    pub fn get(&self, number: u32) -> Option<&Link> {
        self.entry(number).map(|entry| &entry.link)
    }

    fn entry(&self, number: u32) -> Option<&Entry> {
        let index = number.checked_sub(self.forgotten)?.checked_sub(1)?;
        self.kept.get(index as usize)
    }

    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    /// The number of a link. It is 0, which is no link, once all numbers are used.
    pub fn number(&mut self, id: &str, uri: &str) -> u32 {
        let hash = hash((id, uri));
        if let Some(number) = self.find(hash, (id, uri)).filter(|&number| self.is_young(number)) {
            return number;
        }
        let Some(number) = self.forgotten.checked_add(self.kept.len() as u32 + 1) else { return 0 };
        self.size_buckets();
        let bucket = self.bucket(hash);
        let older = mem::replace(&mut self.buckets[bucket], number);
        let bytes_before = self.bytes_made();
        self.bytes += id.len() + uri.len();
        while self.kept.len() >= limits::LINKS || self.bytes > limits::LINK_TABLE_BYTES {
            let Some(oldest) = self.kept.pop_front() else { break };
            self.bytes -= oldest.link.bytes();
            self.forgotten += 1;
        }
        self.kept.push_back(Entry { link: Link::new(id, uri), hash, older, bytes_before });
        number
    }

    /// Whether a link is in the newer half of what can be kept. An older one that is printed again
    /// gets a new number, or its new text could lose it at once.
    fn is_young(&self, number: u32) -> bool {
        let later_links = self.forgotten as usize + self.kept.len() - number as usize;
        let later_bytes = |entry: &Entry| self.bytes_made().wrapping_sub(entry.bytes_before);
        later_links < limits::LINKS / 2
            && self
                .entry(number)
                .is_some_and(|entry| later_bytes(entry) < limits::LINK_TABLE_BYTES / 2)
    }

    fn bytes_made(&self) -> usize {
        self.kept.front().map_or(0, |oldest| oldest.bytes_before).wrapping_add(self.bytes)
    }

    /// How many links have been forgotten, to make room for newer ones.
    pub fn forgotten(&self) -> u32 {
        self.forgotten
    }

    fn bucket(&self, hash: u32) -> usize {
        hash as usize & self.buckets.len().wrapping_sub(1)
    }

    fn find(&self, hash: u32, parts: (&str, &str)) -> Option<u32> {
        let numbered = |number: u32| Some((number, self.entry(number)?));
        let newest = numbered(*self.buckets.get(self.bucket(hash))?);
        let mut chain =
            iter::successors(newest, |(_, entry)| numbered(entry.older)).take(MOST_COMPARED);
        Some(chain.find(|(_, entry)| entry.hash == hash && entry.link.parts() == parts)?.0)
    }

    /// Makes sure that there are at least twice as many buckets as links.
    fn size_buckets(&mut self) {
        let made = (self.forgotten as usize).saturating_add(self.kept.len());
        let wanted = 2 * made.clamp(8, limits::LINKS).next_power_of_two();
        if self.buckets.len() < wanted {
            self.buckets = vec![0; wanted];
            for (before, entry) in (self.forgotten..u32::MAX).zip(&mut self.kept) {
                let bucket = &mut self.buckets[entry.hash as usize & (wanted - 1)];
                entry.older = mem::replace(bucket, before + 1);
            }
        }
    }
}

/// An entry is saved as its address and its `id`.
impl Saved for Entry {
    fn save(&self, out: &mut Vec<u8>) {
        let (id, uri) = self.link.parts();
        write_bytes(uri.as_bytes(), out);
        write_bytes(id.as_bytes(), out);
    }

    fn load(input: &mut Reader<'_>) -> Option<Self> {
        let (uri, id): (String, String) = input.read()?;
        let is_valid = [&uri, &id].iter().all(|text| is_host_text(text, limits::LINK_BYTES));
        is_valid.then(|| Self {
            link: Link::new(&id, &uri),
            hash: hash((&id, &uri)),
            older: 0,
            bytes_before: 0,
        })
    }
}

saved! {
    Links { kept, forgotten }
    without { buckets: Vec::new(), bytes: 0 }
    check |links| {
        if !links.is_empty() {
            links.size_buckets();
        }
        for entry in &mut links.kept {
            entry.bytes_before = links.bytes;
            links.bytes += entry.link.bytes();
        }
        links.kept.len() <= limits::LINKS
            && links.bytes <= limits::LINK_TABLE_BYTES
            && links.forgotten.checked_add(links.kept.len() as u32).is_some()
    }
}
