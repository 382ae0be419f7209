//! What happens over time: the clock, the screen saver, smooth scrolling and idle work.

use std::time::Duration;

use crate::boundary::{Growable, Out, Slot, guard, guard_or_nothing, required, vt520_status};
use crate::terminal::{core, core_mut, vt520_terminal};

#[repr(C)]
pub struct vt520_smooth_scroll {
    size: usize,
    row: usize,
    rows: usize,
    col: usize,
    cols: usize,
    is_up: u32,
    lines_per_second: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_smooth_scroll {}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_pass_time(
    term: Option<&mut vt520_terminal>,
    milliseconds: u64,
) -> vt520_status {
    guard(|| core_mut(term).map(|term| term.pass_time(Duration::from_millis(milliseconds))))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_time_to_next_change(
    term: Option<&vt520_terminal>,
    milliseconds: Out<u64>,
) -> vt520_status {
    guard_or_nothing(|| {
        let milliseconds = required(milliseconds, "milliseconds")?;
        let Some(time) = core(term)?.time_to_next_change() else { return Ok(false) };
        // Rounded down, a caller would wake just before the change, and then spin.
        milliseconds.write(time.as_nanos().div_ceil(1_000_000).try_into().unwrap_or(u64::MAX));
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_take_smooth_scroll(
    term: Option<&mut vt520_terminal>,
    scroll: *mut vt520_smooth_scroll,
) -> vt520_status {
    guard_or_nothing(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let slot = unsafe { Slot::new(scroll, "scroll") }?;
        let Some(scroll) = core_mut(term)?.take_smooth_scroll() else { return Ok(false) };
        slot.fill(vt520_smooth_scroll {
            row: scroll.rows.start,
            rows: scroll.rows.len(),
            col: scroll.cols.start,
            cols: scroll.cols.len(),
            is_up: scroll.is_up.into(),
            lines_per_second: scroll.lines_per_second.into(),
            ..Growable::zeroed()
        });
        Ok(true)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_compact(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard_or_nothing(|| Ok(core_mut(term)?.compact()))
}
