//! Reading the terminal's state apart from its text.

use vt520::{Saver, Terminal};

use crate::boundary::{Growable, Out, Slot, codes, empty_buffer, guard};
use crate::boundary::{vt520_buffer, vt520_status};
use crate::config::{ENCODINGS, PROFILES};
use crate::preferences::PERMISSIONS;
use crate::terminal::{core, vt520_terminal};

codes!(SAVERS: Option<Saver>, "saver" {
    VT520_SAVER_AWAKE = 0 => None,
    VT520_SAVER_SCREEN = 1 => Some(Saver::Screen),
    VT520_SAVER_ENERGY = 2 => Some(Saver::Energy),
});

codes!(STRINGS: fn(&Terminal) -> &str, "string" {
    VT520_STRING_TITLE = 1 => Terminal::title,
    VT520_STRING_ICON_NAME = 2 => Terminal::icon_name,
    VT520_STRING_WORKING_DIRECTORY = 3 => |term| term.working_directory().unwrap_or(""),
    VT520_STRING_POINTER_SHAPE = 4 => |term| term.pointer_shape().map_or("", |shape| shape.name()),
    VT520_STRING_BANNER = 5 => Terminal::banner,
    VT520_STRING_TERM = 6 => |term| term.profile().term(),
});

#[repr(C)]
pub struct vt520_state {
    size: usize,
    cols: usize,
    rows: usize,
    page_cols: usize,
    page_rows: usize,
    cursor_row: usize,
    cursor_col: usize,
    picture_bytes: usize,
    first_line: u64,
    end_line: u64,
    top_line: u64,
    profile: u32,
    encoding: u32,
    level: u32,
    permissions: u32,
    leds: u32,
    saver: u32,
    wants_mouse: u32,
    reserved: u32,
}

// SAFETY: It is `repr(C)`, starts with its size, and holds only integers.
unsafe impl Growable for vt520_state {}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_get_state(
    term: Option<&vt520_terminal>,
    state: *mut vt520_state,
) -> vt520_status {
    guard(|| {
        let term = core(term)?;
        // SAFETY: The header asks for a structure of its `size`.
        unsafe { Slot::new(state, "state") }?.fill(vt520_state {
            cols: term.size().cols,
            rows: term.size().rows,
            page_cols: term.page_size().cols,
            page_rows: term.page_size().rows,
            cursor_row: term.cursor_position().row,
            cursor_col: term.cursor_position().col,
            picture_bytes: term.picture_bytes(),
            first_line: term.lines().start,
            end_line: term.lines().end,
            top_line: term.viewport().lines().start,
            profile: PROFILES.encode(term.profile()),
            encoding: ENCODINGS.encode(term.encoding()),
            level: term.level().into(),
            permissions: PERMISSIONS.encode_bits(|permission| term.allows(permission)),
            leds: term.leds().into(),
            saver: SAVERS.encode(term.saver()),
            wants_mouse: term.wants_mouse().into(),
            ..Growable::zeroed()
        });
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_get_string(
    term: Option<&vt520_terminal>,
    which: u32,
    text: Out<vt520_buffer>,
) -> vt520_status {
    guard(|| {
        empty_buffer(text, "text")?.fill(STRINGS.decode(which)?(core(term)?));
        Ok(())
    })
}
