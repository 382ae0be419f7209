//! A frame's rows, as arrays of runs and cells. Each is laid out when C first asks for it, so a
//! frontend that draws only the damaged rows pays only for those.

use std::ffi::c_char;

use vt520::{Cell, LineSize, Row, SoftGlyph};

use super::run::{Links, vt520_run};
use super::vt520_frame;
use crate::boundary::{Growable, Slot, codes, guard_or_nothing, required, vt520_status};

const VT520_CELL_ERASED: u8 = 0x1;
const VT520_CELL_CLUSTER: u8 = 0x2;
const VT520_CELL_SOFT_GLYPH: u8 = 0x4;
const VT520_CELL_PLACEHOLDER: u8 = 0x8;

/// Soft characters and placeholders have private-use codes, and none of those is below this.
const FIRST_PRIVATE_USE: char = '\u{e000}';

codes!(LINE_SIZES: LineSize, "size of a line" {
    VT520_LINE_SINGLE = 0 => LineSize::Single,
    VT520_LINE_DOUBLE_WIDTH = 1 => LineSize::DoubleWidth,
    VT520_LINE_DOUBLE_HEIGHT_TOP = 2 => LineSize::DoubleHeightTop,
    VT520_LINE_DOUBLE_HEIGHT_BOTTOM = 3 => LineSize::DoubleHeightBottom,
});

#[derive(Clone, Copy, Default)]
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

#[repr(C)]
pub struct vt520_row {
    size: usize,
    line: u64,
    line_size: u32,
    is_wrapped: u32,
    runs: *const vt520_run,
    run_count: usize,
    cells: *const vt520_cell,
    cell_count: usize,
    clusters: *const *const c_char,
    glyphs: *const vt520_glyph,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and raw pointers.
unsafe impl Growable for vt520_row {}

/// What the few cells that are more than a character refer to.
#[derive(Default)]
struct Extras {
    /// The clusters, each with a NUL, and where each starts.
    text: Vec<u8>,
    starts: Vec<usize>,
    glyphs: Vec<vt520_glyph>,
}

impl Extras {
    /// Keeps the cell's cluster or bitmap, and gives its flags and its index.
    #[inline(never)]
    fn add(&mut self, cell: Cell<'_>) -> (u8, u16) {
        let placeholder = if cell.is_placeholder() { VT520_CELL_PLACEHOLDER } else { 0 };
        if let Some(cluster) = cell.cluster() {
            self.starts.push(self.text.len());
            self.text.extend_from_slice(cluster.as_bytes());
            self.text.push(0);
            (placeholder | VT520_CELL_CLUSTER, self.starts.len() as u16 - 1)
        } else if let Some(glyph) = cell.soft_glyph() {
            self.glyphs.push(glyph.into());
            (VT520_CELL_SOFT_GLYPH, self.glyphs.len() as u16 - 1)
        } else {
            (placeholder, 0)
        }
    }
}

/// The arrays of one row. They keep their memory from frame to frame.
#[derive(Default)]
struct Arrays {
    is_current: bool,
    runs: Vec<vt520_run>,
    cells: Vec<vt520_cell>,
    extras: Extras,
    clusters: Vec<*const c_char>,
}

impl Arrays {
    fn lay_out(&mut self, row: &Row<'_>, links: &mut Links) {
        let Self { is_current, runs, cells, extras, clusters } = self;
        runs.clear();
        for run in row.runs() {
            runs.push(vt520_run::new(run, links));
        }

        extras.text.clear();
        extras.starts.clear();
        extras.glyphs.clear();
        // The columns that no cell starts in keep the width 0.
        cells.clear();
        cells.resize(row.width(), vt520_cell::default());
        let cells = cells.as_mut_slice();
        for cell in row.cells() {
            let character = cell.character();
            let (flags, index) = if character < FIRST_PRIVATE_USE && cell.cluster().is_none() {
                (if cell.is_erased() { VT520_CELL_ERASED } else { 0 }, 0)
            } else {
                extras.add(cell)
            };
            let (character, width) = (character.into(), cell.width() as u8);
            cells[cell.col()] = vt520_cell { character, width, flags, index };
        }

        // Only now has the text stopped moving.
        clusters.clear();
        clusters.extend(extras.starts.iter().map(|&at| extras.text[at..].as_ptr().cast()));
        *is_current = true;
    }
}

/// The rows that C has read from a frame since it was last refreshed.
#[derive(Default)]
pub struct Rows {
    arrays: Vec<Arrays>,
    links: Links,
}

impl Rows {
    /// Ends C's borrow of every row, because the frame is about to change.
    pub fn forget(&mut self) {
        self.arrays.iter_mut().for_each(|arrays| arrays.is_current = false);
        self.links.clear();
    }

    fn lend(&mut self, index: usize, row: &Row<'_>) -> vt520_row {
        if self.arrays.len() <= index {
            self.arrays.resize_with(index + 1, Arrays::default);
        }
        let arrays = &mut self.arrays[index];
        if !arrays.is_current {
            arrays.lay_out(row, &mut self.links);
        }
        vt520_row {
            line: row.line(),
            line_size: LINE_SIZES.encode(row.line_size()),
            is_wrapped: row.is_wrapped().into(),
            runs: arrays.runs.as_ptr(),
            run_count: arrays.runs.len(),
            cells: arrays.cells.as_ptr(),
            cell_count: arrays.cells.len(),
            clusters: arrays.clusters.as_ptr(),
            glyphs: arrays.extras.glyphs.as_ptr(),
            ..Growable::zeroed()
        }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_get_row(
    frame: Option<&mut vt520_frame>,
    index: usize,
    row: *mut vt520_row,
) -> vt520_status {
    guard_or_nothing(|| {
        let vt520_frame { core, rows, .. } = required(frame, "frame")?;
        // SAFETY: The header asks for a structure of its `size`.
        let slot = unsafe { Slot::new(row, "row") }?;
        Ok(core.viewport().row(index).map(|row| slot.fill(rows.lend(index, &row))).is_some())
    })
}
