//! A row's cells as an array, with the clusters and the bitmaps that a few of them refer to.

use vt520::{Cell, Row, SoftGlyph};

use super::span::vt520_span;

const VT520_CELL_ERASED: u8 = 0x1;
const VT520_CELL_CLUSTER: u8 = 0x2;
const VT520_CELL_SOFT_GLYPH: u8 = 0x4;
const VT520_CELL_PLACEHOLDER: u8 = 0x8;

/// Soft characters and placeholders have private-use codes, and none of those is below this.
const FIRST_PRIVATE_USE: char = '\u{e000}';

#[derive(Clone, Copy)]
#[repr(C)]
pub struct vt520_cell {
    character: u32,
    width: u8,
    flags: u8,
    index: u16,
}

#[repr(C)]
pub struct vt520_glyph {
    rows: [u16; 16],
    width: u16,
    height: u16,
    is_full_cell: u32,
}

impl From<&SoftGlyph> for vt520_glyph {
    fn from(glyph: &SoftGlyph) -> Self {
        let row = |y: usize| (0..16).map(|x| u16::from(glyph.pixel(x, y)) << x).sum();
        Self {
            rows: std::array::from_fn(row),
            width: glyph.width() as u16,
            height: glyph.height() as u16,
            is_full_cell: glyph.is_full_cell().into(),
        }
    }
}

const ERASED: vt520_cell =
    vt520_cell { character: ' ' as u32, width: 1, flags: VT520_CELL_ERASED, index: 0 };
/// The right half of a wide character.
const TAIL: vt520_cell = vt520_cell { character: 0, width: 0, flags: 0, index: 0 };

#[derive(Default)]
pub struct Extras {
    pub clusters: Vec<vt520_span>,
    pub glyphs: Vec<vt520_glyph>,
}

/// Makes `cells` and `extras` those of `row`.
pub fn lay_out(row: &Row<'_>, cells: &mut Vec<vt520_cell>, extras: &mut Extras) {
    extras.clusters.clear();
    extras.glyphs.clear();
    cells.clear();
    cells.resize(row.width(), ERASED);
    write_characters(row, cells, extras);
}

/// Most of the time that reading a frame takes is spent here. As a function of its own, the
/// compiler knows that writing a cell does not change the row.
#[inline(never)]
fn write_characters(row: &Row<'_>, cells: &mut [vt520_cell], extras: &mut Extras) {
    let cells = &mut cells[..row.width()];
    row.cells().filter(|cell| !cell.is_erased()).for_each(|cell| {
        let (col, cluster) = (cell.col(), cell.cluster());
        let character = match cluster {
            Some(text) => text.chars().next().unwrap_or(' '),
            None => cell.character(),
        };
        let plain = vt520_cell { character: character.into(), width: 1, flags: 0, index: 0 };
        if cluster.is_none() && character.is_ascii() {
            cells[col] = plain;
            return;
        }
        if cell.width() == 2 && col + 1 < cells.len() {
            (cells[col], cells[col + 1]) = (vt520_cell { width: 2, ..plain }, TAIL);
        } else {
            cells[col] = plain;
        }
        if let Some(text) = cluster {
            (cells[col].flags, cells[col].index) =
                (VT520_CELL_CLUSTER, extras.clusters.len() as u16);
            extras.clusters.push(vt520_span::of(text));
        }
        if character >= FIRST_PRIVATE_USE {
            mark_private_use(cell, &mut cells[col], &mut extras.glyphs);
        }
    });
}

#[inline]
fn mark_private_use(cell: Cell<'_>, out: &mut vt520_cell, glyphs: &mut Vec<vt520_glyph>) {
    if cell.is_placeholder() {
        out.flags |= VT520_CELL_PLACEHOLDER;
    } else if let Some(glyph) = cell.soft_glyph() {
        (out.flags, out.index) = (VT520_CELL_SOFT_GLYPH, glyphs.len() as u16);
        glyphs.push(glyph.into());
    }
}
