//! The three colour tables of a VT525, among which DECSTGLT chooses.
//!
//! The colours are a real terminal's. Windows Terminal's tests record the table for SGR, and Kermit
//! 95 records the other two.

use super::{ColorSlot, Palette};
use crate::saving::saved;
use crate::style::Rgb;

/// The entries that a table has. They are the first of the palette.
pub(crate) type Entries = [Rgb; 16];

const SGR: [u32; 16] = [
    0x000000, 0xcc2424, 0x33cc33, 0xcccc33, 0x3333cc, 0xcc33cc, 0x33cccc, 0x787878, 0x454545,
    0xff0000, 0x00ff00, 0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];

/// This one is in the order of a VT340: black, blue, red, green, magenta, cyan, yellow and grey.
const ALTERNATE: [u32; 16] = [
    0x000000, 0x3333cc, 0xcc2424, 0x33cc33, 0xcc33cc, 0x33cccc, 0xcccc33, 0x787878, 0x454545,
    0x575799, 0x994545, 0x579957, 0x995799, 0x579999, 0x999957, 0xcccccc,
];

const GREYS: [u8; 16] = [0, 69, 138, 204, 36, 102, 171, 120, 18, 87, 153, 222, 51, 120, 189, 204];

/// A choice of DECSTGLT.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Table {
    Monochrome,
    /// The attributes of the text choose its colours, as DECATC says.
    Alternate,
    /// Text has the colours that SGR gave it.
    Sgr,
}

impl Table {
    pub const ALL: [Self; 3] = [Self::Monochrome, Self::Alternate, Self::Sgr];

    /// The table that this parameter of DECSTGLT chooses.
    pub fn numbered(number: u16) -> Self {
        match number {
            0 => Self::Monochrome,
            1 | 2 => Self::Alternate,
            _ => Self::Sgr,
        }
    }

    /// The parameter of DECSTGLT that chooses it.
    pub fn number(self) -> u16 {
        [0, 1, 3][self as usize]
    }

    /// Its entries at power-on. The embedder's palette, `configured`, is the table for SGR.
    pub fn initial(self, configured: &Palette) -> Entries {
        match self {
            Self::Monochrome => GREYS.map(|grey| Rgb::new(grey, grey, grey)),
            Self::Alternate => ALTERNATE.map(Rgb::from_hex),
            Self::Sgr => configured.entries(),
        }
    }
}

/// The tables that are not in use. The one in use is in the palette, where the host can change it.
#[derive(Clone, Debug)]
pub(crate) struct Tables {
    in_use: Table,
    /// Each table as it was when another was chosen.
    set_aside: [Entries; 3],
}

impl Tables {
    pub fn new(configured: &Palette) -> Self {
        Self { in_use: Table::Sgr, set_aside: Table::ALL.map(|table| table.initial(configured)) }
    }

    /// The entries of any table, given the `palette` that holds the one in use.
    pub fn entries(&self, table: Table, palette: &Palette) -> Entries {
        if table == self.in_use { palette.entries() } else { self.set_aside[table as usize] }
    }

    /// Takes the table in use out of `palette`, and puts `table` there.
    pub fn choose(&mut self, table: Table, palette: &mut Palette) {
        self.set_aside[self.in_use as usize] = palette.entries();
        self.in_use = table;
        palette.set_entries(self.set_aside[table as usize]);
    }
}

impl Palette {
    /// The colours of a VT525 as it left the factory. Plain text has entries 7 and 0.
    pub(crate) fn of_vt525() -> Self {
        let (mut palette, entries) = (Self::default(), SGR.map(Rgb::from_hex));
        palette.set_entries(entries);
        palette.set(ColorSlot::Foreground, entries[7]);
        palette.set(ColorSlot::Background, entries[0]);
        palette
    }

    fn entries(&self) -> Entries {
        core::array::from_fn(|index| self.get(ColorSlot::Indexed(index as u8)))
    }

    fn set_entries(&mut self, entries: Entries) {
        (0..).zip(entries).for_each(|(index, color)| self.set(ColorSlot::Indexed(index), color));
    }
}

saved!(Table: 0 => Monochrome, 1 => Alternate, 2 => Sgr);
saved!(Tables { in_use, set_aside });
