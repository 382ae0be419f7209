//! The oldest blocks of the history, compressed.
//!
//! The codec is LZ4. It unpacks so quickly that searching and scrolling hardly notice it.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;
use core::panic::RefUnwindSafe;

use try_lock::TryLock;

use super::block::Block;
use super::flat::{Label, flatten, unflatten};

#[derive(Clone, Debug, Default)]
pub(super) struct Archive {
    /// Oldest first.
    blocks: VecDeque<(Label, Box<[u8]>)>,
    last_unpacked: Cache,
    /// Room for a block, flat and packed. It is kept from one block to the next.
    scratch: [Vec<u8>; 2],
}

impl Archive {
    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn into_blocks(self) -> impl Iterator<Item = Block> {
        self.blocks.into_iter().map(|packed| unpack(&packed))
    }

    /// Adds a block that is newer than all others.
    pub fn push(&mut self, block: Block) {
        let [flat, packed] = &mut self.scratch;
        let label = flatten(&block, flat);
        let packed = codec::compress(flat, packed);
        // The copy is made last, so that it can take the block's place in the heap.
        drop(block);
        self.blocks.push_back((label, packed.into()));
    }

    /// Takes back the newest block.
    pub fn pop(&mut self) -> Option<Block> {
        self.last_unpacked = Cache::default();
        self.blocks.pop_back().as_ref().map(unpack)
    }

    /// Frees the blocks that end before `line`.
    pub fn release_before(&mut self, line: u64) {
        self.blocks.drain(..self.index_of(line));
    }

    /// Frees all but the packed blocks.
    pub fn shrink(&mut self) {
        (self.last_unpacked, self.scratch) = Default::default();
    }

    /// Whether `line` is here, in a block without any of the shell's marks.
    pub fn lacks_marks(&self, line: u64) -> bool {
        self.blocks.get(self.index_of(line)).is_some_and(|(label, _)| !label.has_marks)
    }

    /// The block that has `line`, unless that is newer than all here.
    pub fn unpack(&self, line: u64) -> Option<Arc<Block>> {
        let packed = self.blocks.get(self.index_of(line))?;
        // A thread that finds the cache in use does without it.
        let (mut cache, mut own) = (self.last_unpacked.0.try_lock(), None);
        let last = cache.as_deref_mut().unwrap_or(&mut own);
        last.take_if(|block| block.lines() != packed.0.lines);
        Some(Arc::clone(last.get_or_insert_with(|| Arc::new(unpack(packed)))))
    }

    fn index_of(&self, line: u64) -> usize {
        self.blocks.partition_point(|(label, _)| label.lines.end <= line)
    }
}

fn unpack((label, packed): &(Label, Box<[u8]>)) -> Block {
    let mut flat = vec![0; label.flat_len];
    codec::decompress(packed, &mut flat);
    unflatten(label, &flat)
}

/// Rows are mostly read one after another, each through a shared reference to the terminal. This
/// saves unpacking their block again for each.
#[derive(Default)]
struct Cache(TryLock<Option<Arc<Block>>>);

/// A panic leaves it empty or whole.
impl RefUnwindSafe for Cache {}

impl Clone for Cache {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl fmt::Debug for Cache {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Cache")
    }
}

#[cfg(feature = "compression")]
mod codec {
    use alloc::vec::Vec;

    pub fn compress<'a>(flat: &[u8], room: &'a mut Vec<u8>) -> &'a [u8] {
        room.resize(lz4_flex::block::get_maximum_output_size(flat.len()), 0);
        let len = lz4_flex::compress_into(flat, room).expect("there is room for the worst case");
        &room[..len]
    }

    pub fn decompress(packed: &[u8], flat: &mut [u8]) {
        let len = lz4_flex::decompress_into(packed, flat);
        debug_assert_eq!(len.ok(), Some(flat.len()));
    }
}

#[cfg(not(feature = "compression"))]
mod codec {
    use alloc::vec::Vec;

    pub fn compress<'a>(flat: &'a [u8], _: &mut Vec<u8>) -> &'a [u8] {
        flat
    }

    pub fn decompress(packed: &[u8], flat: &mut [u8]) {
        flat.copy_from_slice(packed);
    }
}
