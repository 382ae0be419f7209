//! The lane for UTF-8 beyond ASCII. It picks the quickest way to decode what lies ahead.

use super::decode::{self, Batch, Marks};
use crate::emulator::Emulator;
use crate::grid::Cell;
use crate::mode::Mode;
use crate::parts::page::Shortcut;
use crate::syntax::scan::repeats;
use crate::unicode::Class;

/// Scratch space, kept so that it need not be cleared for each use.
#[derive(Clone, Debug)]
pub(super) struct UnicodeLane {
    cells: Batch,
    marks: Marks,
}

impl Default for UnicodeLane {
    fn default() -> Self {
        Self { cells: [Cell::ERASED; _], marks: [(0, 0); _] }
    }
}

impl UnicodeLane {
    /// Prints a run that starts with a byte beyond ASCII, and gives what follows it. It leaves a
    /// control to the parser, and a character that the end of `bytes` cuts.
    #[inline(never)]
    pub fn read<'a>(&mut self, emulator: &mut Emulator, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let clustering = emulator.setup.is(Mode::GraphemeClusters);
        let (character, len) = decode::character(bytes)?;
        let (class, after) = (Class::of(character), &bytes[len..]);
        if class.has(Class::joining(clustering))
            || !emulator.page.allows(Shortcut::STANDALONE, &emulator.setup)
        {
            if !clustering
                && class.is_mark()
                && len < 4
                && emulator.page.allows(Shortcut::STANDALONE, &emulator.setup)
            {
                return self.marked_run(emulator, bytes);
            }
            emulator.page.print(
                Some(character).filter(|character| !character.is_control())?,
                &emulator.setup,
                &emulator.charsets,
            );
            // Where marks are part of the spelling, more of them follow. Among emoji few do.
            if clustering && matches!(after, [0xc2..0xf0, ..] | [b' ', 0xc2..0xf0, ..]) {
                return self.cluster_run(emulator, after);
            }
        } else if matches!(after, [] | [0..b' ', ..]) {
            // It stands alone, as it often does between two sequences.
            match class.width() {
                1 => emulator.page.put(&[Cell::from(character)], 1, &emulator.setup),
                _ => emulator.page.put_all(&[character.into(), Cell::TAIL], &emulator.setup),
            }
        } else {
            return self.run(emulator, bytes, (character, len));
        }
        Some(after)
    }

    /// Prints characters that stand alone. The first is known, with its length.
    #[inline(never)]
    fn run<'a>(
        &mut self,
        emulator: &mut Emulator,
        bytes: &'a [u8],
        (first, len): (char, usize),
    ) -> Option<&'a [u8]> {
        let joining = Class::joining(emulator.setup.is(Mode::GraphemeClusters));
        let is_intact = first != char::REPLACEMENT_CHARACTER;
        let is_repeated = bytes.first_chunk::<8>() == bytes[len..].first_chunk();
        let (read, count) = if is_intact && is_repeated {
            // Rules and bars are one character many times over.
            let count = repeats(bytes, len);
            emulator.page.put_repeated(
                first.into(),
                Class::of(first).width(),
                count,
                &emulator.setup,
            );
            return bytes.get(count * len..);
        } else if is_intact && len < 4 && decode::is_dense(bytes, len) {
            decode::dense(bytes, joining, &mut self.cells)
        } else {
            decode::sparse(bytes, joining, &mut self.cells)
        };
        emulator.page.put_cells(&self.cells, count, &emulator.setup);
        bytes.get(read..)
    }

    /// Under mode 2027: prints the clusters that `bytes` start with, if any.
    #[inline(never)]
    fn cluster_run<'a>(&mut self, emulator: &mut Emulator, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let first = decode::outside_ascii_run(bytes);
        let Some(room) =
            first.and_then(|(first, _)| emulator.page.room_for_clusters(first, &emulator.setup))
        else {
            return Some(bytes);
        };
        let (read, count, marks) = decode::clusters(bytes, room, &mut self.cells, &mut self.marks);
        emulator.page.put_marked(&self.cells, count, &self.marks[..marks], &emulator.setup);
        bytes.get(read..)
    }

    /// Without mode 2027: prints a mark, and the characters and marks after it.
    #[inline(never)]
    fn marked_run<'a>(&mut self, emulator: &mut Emulator, bytes: &'a [u8]) -> Option<&'a [u8]> {
        let (read, count, marks) = decode::marked(bytes, &mut self.cells, &mut self.marks);
        emulator.page.put_marked(&self.cells, count, &self.marks[..marks], &emulator.setup);
        bytes.get(read..).filter(|_| read > 0)
    }
}
