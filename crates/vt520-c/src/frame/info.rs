//! What a frame has besides rows and pictures: its size, its place in the text, and the cursor.

use vt520::{Position, ZeroSymbol};

use super::vt520_frame;
use crate::boundary::{
    Growable, Out, Slot, codes, guard, guard_or_nothing, required, vt520_status,
};
use crate::point::vt520_point;
use crate::preferences::CURSOR_SHAPES;

codes!(ZERO_SYMBOLS: Option<ZeroSymbol>, "zero symbol" {
    VT520_ZERO_AS_IN_FONT = 0 => None,
    VT520_ZERO_OVAL = 1 => Some(ZeroSymbol::Oval),
    VT520_ZERO_SLASHED = 2 => Some(ZeroSymbol::Slashed),
    VT520_ZERO_DOTTED = 3 => Some(ZeroSymbol::Dotted),
});

#[repr(C)]
pub struct vt520_frame_info {
    size: usize,
    cols: usize,
    rows: usize,
    scroll_offset: usize,
    first_line: u64,
    end_line: u64,
    top_line: u64,
    foreground: u32,
    background: u32,
    has_status_line: u32,
    zero_symbol: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_frame_info {}

#[repr(C)]
pub struct vt520_cursor {
    size: usize,
    row: usize,
    col: usize,
    width: usize,
    shape: u32,
    blinks: u32,
    color: u32,
    text_color: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_cursor {}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_get_info(
    frame: Option<&vt520_frame>,
    info: *mut vt520_frame_info,
) -> vt520_status {
    guard(|| {
        let frame = &required(frame, "frame")?.core;
        let (viewport, colors) = (frame.viewport(), frame.viewport().colors());
        // SAFETY: The header asks for a structure of its `size`.
        unsafe { Slot::new(info, "info") }?.fill(vt520_frame_info {
            cols: viewport.size().cols,
            rows: viewport.size().rows,
            scroll_offset: viewport.offset(),
            first_line: frame.lines().start,
            end_line: frame.lines().end,
            top_line: viewport.lines().start,
            foreground: colors.foreground.to_hex(),
            background: colors.background.to_hex(),
            has_status_line: viewport.status_line().is_some().into(),
            zero_symbol: ZERO_SYMBOLS.encode(viewport.zero_symbol()),
            ..Growable::zeroed()
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_frame_get_cursor(
    frame: Option<&vt520_frame>,
    cursor: *mut vt520_cursor,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let slot = unsafe { Slot::new(cursor, "cursor") }?;
        let Some(cursor) = required(frame, "frame")?.core.viewport().cursor() else {
            return Ok(false);
        };
        slot.fill(vt520_cursor {
            row: cursor.position.row,
            col: cursor.position.col,
            width: cursor.width,
            shape: CURSOR_SHAPES.encode(cursor.shape),
            blinks: cursor.blinks.into(),
            color: cursor.color.to_hex(),
            text_color: cursor.text_color.to_hex(),
            ..Growable::zeroed()
        });
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_point(
    frame: Option<&vt520_frame>,
    row: usize,
    col: usize,
    point: Out<vt520_point>,
) -> vt520_status {
    guard(|| {
        let viewport = required(frame, "frame")?.core.viewport();
        required(point, "point")?.write(viewport.point(Position { row, col }).into());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_frame_position(
    frame: Option<&vt520_frame>,
    point: vt520_point,
    row: Out<usize>,
    col: Out<usize>,
) -> vt520_status {
    guard_or_nothing(|| {
        let viewport = required(frame, "frame")?.core.viewport();
        let (row, col) = (required(row, "row")?, required(col, "col")?);
        let Some(position) = viewport.position(point.into()) else { return Ok(false) };
        row.write(position.row);
        col.write(position.col);
        Ok(true)
    })
}
