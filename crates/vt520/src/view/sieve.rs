//! A quick test that spares a search from turning most lines beyond ASCII into text.

use alloc::vec::Vec;
use core::ops::Range;

use arrayvec::ArrayVec;

use super::folding::fold;
use crate::grid::{Cell, TextReader};

/// Marks an entry of the table as worked out. The bits below it are for the needed characters.
const KNOWN: u8 = 1 << 7;

/// Rules out the lines that lack one of the characters of the text that is looked for.
#[derive(Default)]
pub(super) struct Sieve {
    needed: ArrayVec<char, 7>,
    folds: bool,
    /// For each code of the basic plane, a bit for each of the needed characters that it gives.
    /// Entries are worked out when they are first met.
    table: Vec<u8>,
}

impl Sieve {
    /// For `text`, which with `folds` is folded and is looked for in folded lines.
    pub fn new(text: &str, folds: bool) -> Self {
        let mut needed = ArrayVec::new();
        // A space can also come from an erased cell.
        for character in text.chars().filter(|&one| one != ' ') {
            if !needed.contains(&character) && !needed.is_full() {
                needed.push(character);
            }
        }
        Self { needed, folds, table: Vec::new() }
    }

    /// Whether the logical line that starts `lines` ends within them, and surely has no match.
    #[inline]
    pub fn rules_out(&mut self, reader: &mut TextReader<'_>, lines: Range<u64>) -> bool {
        let mut missing = (1 << self.needed.len()) - 1;
        !self.needed.is_empty()
            && reader.visit_cells(lines, |cell| missing &= !self.bits(cell))
            && missing != 0
    }

    #[inline(always)]
    fn bits(&mut self, cell: Cell) -> u8 {
        match self.table.get(cell.0 as usize) {
            Some(&bits) if bits >= KNOWN => bits,
            _ => self.work_out(cell),
        }
    }

    #[cold]
    fn work_out(&mut self, cell: Cell) -> u8 {
        let Ok(code) = u16::try_from(cell.0) else { return u8::MAX };
        let mut buffer = [0; 4];
        let own = cell.char().map_or("", |one| one.encode_utf8(&mut buffer));
        let folded = self.folds.then(|| fold(own));
        let has = |&one: &char| folded.as_deref().unwrap_or(own).contains(one);
        let bits = self.needed.iter().rev().fold(0, |bits, one| bits << 1 | u8::from(has(one)));
        self.table.resize(self.table.len().max(usize::from(code) + 1), 0);
        self.table[usize::from(code)] = bits | KNOWN;
        bits
    }
}
