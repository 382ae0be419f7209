//! A frame's rows, as arrays of runs and cells. Each is laid out when C first asks for it, so a
//! frontend that draws only the damaged rows pays only for those.

use vt520::{LineSize, Row};

use super::cell::{self, Extras, vt520_cell, vt520_glyph};
use super::run::vt520_run;
use super::span::vt520_span;
use super::vt520_frame;
use crate::boundary::{Growable, Slot, codes, guard_or_nothing, required, vt520_status};

codes!(LINE_SIZES: LineSize, "size of a line" {
    VT520_LINE_SINGLE = 0 => LineSize::Single,
    VT520_LINE_DOUBLE_WIDTH = 1 => LineSize::DoubleWidth,
    VT520_LINE_DOUBLE_HEIGHT_TOP = 2 => LineSize::DoubleHeightTop,
    VT520_LINE_DOUBLE_HEIGHT_BOTTOM = 3 => LineSize::DoubleHeightBottom,
});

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
    clusters: *const vt520_span,
    glyphs: *const vt520_glyph,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers and raw pointers.
unsafe impl Growable for vt520_row {}

/// The arrays of one row. They keep their memory from frame to frame.
#[derive(Default)]
struct Arrays {
    is_current: bool,
    runs: Vec<vt520_run>,
    cells: Vec<vt520_cell>,
    extras: Extras,
}

impl Arrays {
    #[inline(never)]
    fn lay_out(&mut self, row: &Row<'_>) {
        self.runs.clear();
        row.runs().for_each(|run| self.runs.push(vt520_run::new(run)));
        cell::lay_out(row, &mut self.cells, &mut self.extras);
        self.is_current = true;
    }
}

/// The rows that C has read from a frame since it was last refreshed.
#[derive(Default)]
pub struct Rows {
    arrays: Vec<Arrays>,
}

impl Rows {
    /// Ends C's borrow of every row, because the frame is about to change.
    pub fn forget(&mut self) {
        self.arrays.iter_mut().for_each(|arrays| arrays.is_current = false);
    }

    /// The runs of `row`, which is the frame's at `index`.
    pub fn runs(&mut self, index: usize, row: &Row<'_>) -> &[vt520_run] {
        &self.arrays(index, row).runs
    }

    #[inline]
    fn arrays(&mut self, index: usize, row: &Row<'_>) -> &Arrays {
        if self.arrays.len() <= index {
            self.arrays.resize_with(index + 1, Arrays::default);
        }
        let arrays = &mut self.arrays[index];
        if !arrays.is_current {
            arrays.lay_out(row);
        }
        arrays
    }

    fn lend(&mut self, index: usize, row: &Row<'_>) -> vt520_row {
        let arrays = self.arrays(index, row);
        vt520_row {
            line: row.line(),
            line_size: LINE_SIZES.encode(row.line_size()),
            is_wrapped: row.is_wrapped().into(),
            runs: arrays.runs.as_ptr(),
            run_count: arrays.runs.len(),
            cells: arrays.cells.as_ptr(),
            cell_count: arrays.cells.len(),
            clusters: arrays.extras.clusters.as_ptr(),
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
