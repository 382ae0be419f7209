//! The band that is being painted.
//!
//! It holds the numbers of registers and not colours. As on a VT340, a register that is defined
//! again changes what was painted with it before.

use alloc::vec;
use alloc::vec::Vec;

use wide::u16x8;

/// One sixel, with a lane for each pixel from the top. A lane holds the number of a register plus
/// 1, or 0 if nothing was painted there.
pub(super) type Column = u16x8;

/// How many sixels [`Band::paint_group`] takes.
pub(super) const GROUP: usize = 8;

/// For the six bits of each sixel, all ones in the lanes of the pixels that it sets.
static MASKS: [Column; 64] = {
    let mut masks = [Column::ZERO; 64];
    let mut bits = 0;
    while bits < masks.len() {
        let (mut lanes, mut lane) = ([0; 8], 0);
        while lane < lanes.len() {
            lanes[lane] = if bits >> lane & 1 == 1 { u16::MAX } else { 0 };
            lane += 1;
        }
        masks[bits] = Column::from_array(lanes);
        bits += 1;
    }
    masks
};

#[derive(Clone, Debug)]
pub(super) struct Band {
    /// After the last column come [`GROUP`] spare ones, for what is painted past the right edge.
    columns: Vec<Column>,
    /// No column from this one on was painted.
    reach: usize,
    /// How many columns were handled without a byte of the string for each.
    work: u64,
}

impl Band {
    pub fn new(width: usize) -> Self {
        Self { columns: vec![Column::ZERO; width + GROUP], reach: 0, work: width as u64 }
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.columns.len() - GROUP
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// Paints sixels side by side from the column `x` on. Each is given by its six bits.
    #[inline(always)]
    pub fn paint_group(&mut self, x: usize, sixels: [u8; GROUP], register: u16) {
        let start = x.min(self.width());
        for (column, bits) in self.columns[start..][..GROUP].iter_mut().zip(sixels) {
            paint(column, bits, register);
        }
    }

    /// Paints one sixel `count` times from the column `x` on.
    #[inline(always)]
    pub fn paint_run(&mut self, x: usize, count: usize, bits: u8, register: u16) {
        let [start, end] = [x, x.saturating_add(count)].map(|edge| edge.min(self.width()));
        if bits != 0 {
            self.columns[start..end].iter_mut().for_each(|column| paint(column, bits, register));
            self.work += (end - start) as u64;
        }
    }

    /// Notes that painting got as far as the column `x`. That must be done before [`Self::take`].
    pub fn extend_reach(&mut self, x: usize) {
        self.reach = self.reach.max(x);
    }

    /// Gives the columns up to the last that was painted, and leaves the band empty.
    pub fn take(&mut self) -> Vec<Column> {
        let reach = self.reach.min(self.width());
        (self.reach, self.work) = (0, self.work + reach as u64);
        let last = self.columns[..reach].iter().rposition(|&column| column != Column::ZERO);
        let painted = &mut self.columns[..last.map_or(0, |last| last + 1)];
        let taken = painted.to_vec();
        painted.fill(Column::ZERO);
        taken
    }

    /// Takes the band's width away, so that nothing more is painted.
    pub fn close(&mut self) {
        self.columns.truncate(GROUP);
    }
}

#[inline(always)]
fn paint(column: &mut Column, bits: u8, register: u16) {
    let mask = MASKS[usize::from(bits) % MASKS.len()];
    *column ^= (*column ^ Column::splat(register + 1)) & mask;
}
