//! The terminal's handle: making, resetting, resizing and freeing it.

use std::ffi::c_char;

use vt520::Terminal;

use crate::boundary::{Out, Outcome, empty_handle, guard, release, required, vt520_status};
use crate::config::{self, vt520_config};
use crate::event::Polled;

#[derive(Clone)]
pub struct vt520_terminal {
    pub core: Terminal,
    pub polled: Polled,
}

impl vt520_terminal {
    pub fn new(core: Terminal) -> Box<Self> {
        Box::new(Self { core, polled: Polled::default() })
    }
}

/// The terminal behind the parameter `term`.
#[inline]
pub fn core(term: Option<&vt520_terminal>) -> Outcome<&Terminal> {
    Ok(&required(term, "term")?.core)
}

/// The same, to be changed.
#[inline]
pub fn core_mut(term: Option<&mut vt520_terminal>) -> Outcome<&mut Terminal> {
    Ok(&mut required(term, "term")?.core)
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_terminal_new(
    config: *const vt520_config,
    term: Out<Option<Box<vt520_terminal>>>,
) -> vt520_status {
    guard(|| {
        let term = empty_handle(term, "term")?;
        // SAFETY: The header asks for a structure of its `size`, with valid pointers in it.
        *term = Some(vt520_terminal::new(Terminal::new(unsafe { config::read(config) }?)?));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_terminal_clone(
    term: Option<&vt520_terminal>,
    copy: Out<Option<Box<vt520_terminal>>>,
) -> vt520_status {
    guard(|| {
        let copy = empty_handle(copy, "copy")?;
        *copy = Some(Box::new(required(term, "term")?.clone()));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_terminal_free(term: Option<Box<vt520_terminal>>) {
    release(term);
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_reset(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard(|| core_mut(term).map(Terminal::reset))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_reset_modes(term: Option<&mut vt520_terminal>) -> vt520_status {
    guard(|| core_mut(term).map(Terminal::reset_modes))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_resize(
    term: Option<&mut vt520_terminal>,
    cols: usize,
    rows: usize,
) -> vt520_status {
    guard(|| Ok(core_mut(term)?.resize(cols, rows)?))
}
