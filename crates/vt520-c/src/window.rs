//! What the terminal knows about its window.

use vt520::PixelSize;

use crate::boundary::{self, Growable, Slot, check_flags, guard, vt520_status};
use crate::terminal::{core, core_mut, vt520_terminal};

#[repr(C)]
pub struct vt520_window {
    size: usize,
    cell_width: u32,
    cell_height: u32,
    display_width: u32,
    display_height: u32,
    x: i32,
    y: i32,
    iconified: u32,
    fullscreen: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_window {}

/// A size in which a length of 0 stays as it was.
fn updated(old: PixelSize, width: u32, height: u32) -> PixelSize {
    let or = |new: u32, old: u32| if new == 0 { old } else { new };
    PixelSize::new(or(width, old.width), or(height, old.height))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_get_window(
    term: Option<&vt520_terminal>,
    window: *mut vt520_window,
) -> vt520_status {
    guard(|| {
        let state = core(term)?.window();
        // SAFETY: The header asks for a structure of its `size`.
        unsafe { Slot::new(window, "window") }?.fill(vt520_window {
            cell_width: state.cell.width,
            cell_height: state.cell.height,
            display_width: state.display.width,
            display_height: state.display.height,
            x: state.position.0,
            y: state.position.1,
            iconified: state.iconified.into(),
            fullscreen: state.fullscreen.into(),
            ..Growable::zeroed()
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_set_window(
    term: Option<&mut vt520_terminal>,
    window: *const vt520_window,
) -> vt520_status {
    guard(|| {
        // SAFETY: The header asks for a structure of its `size`.
        let (term, given) = (core_mut(term)?, unsafe { boundary::read(window, "window") }?);
        check_flags(given.iconified | given.fullscreen, 1, "value of `iconified` or `fullscreen`")?;
        let mut state = term.window();
        state.cell = updated(state.cell, given.cell_width, given.cell_height);
        state.display = updated(state.display, given.display_width, given.display_height);
        state.position = (given.x, given.y);
        (state.iconified, state.fullscreen) = (given.iconified == 1, given.fullscreen == 1);
        term.set_window(state);
        Ok(())
    })
}
