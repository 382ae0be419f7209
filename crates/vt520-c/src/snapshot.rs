//! Saving a terminal, and restoring it at once or in pieces.

use std::ffi::c_void;

use vt520::{Restorer, Terminal};

use crate::boundary::{self, Failure, Out, empty_buffer, empty_handle, guard, guard_or_nothing};
use crate::boundary::{release, required, vt520_buffer, vt520_status};
use crate::config::{self, vt520_config};
use crate::frame::vt520_frame;
use crate::terminal::{core, vt520_terminal};

/// It is empty once it has given its terminal.
pub struct vt520_restorer(Option<Restorer>);

fn finished() -> Failure {
    Failure::value("the restorer has already given its terminal")
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_snapshot(
    term: Option<&vt520_terminal>,
    bytes: Out<vt520_buffer>,
) -> vt520_status {
    guard(|| {
        empty_buffer(bytes, "bytes")?.fill(core(term)?.snapshot());
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_restore(
    bytes: *const c_void,
    len: usize,
    config: *const vt520_config,
    term: Out<Option<Box<vt520_terminal>>>,
) -> vt520_status {
    guard(|| {
        let term = empty_handle(term, "term")?;
        // SAFETY: The header asks for `len` bytes, and for a structure of its `size` with valid
        // pointers in it.
        let (bytes, config) = unsafe { (boundary::bytes(bytes, len)?, config::read(config)?) };
        *term = Some(vt520_terminal::new(Terminal::restore(bytes, &config)?));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_restorer_new(
    config: *const vt520_config,
    restorer: Out<Option<Box<vt520_restorer>>>,
) -> vt520_status {
    guard(|| {
        let restorer = empty_handle(restorer, "restorer")?;
        // SAFETY: The header asks for a structure of its `size`, with valid pointers in it.
        let config = unsafe { config::read(config) }?;
        *restorer = Some(Box::new(vt520_restorer(Some(Restorer::new(&config)))));
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_restorer_free(restorer: Option<Box<vt520_restorer>>) {
    release(restorer);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_restorer_feed(
    restorer: Option<&mut vt520_restorer>,
    bytes: *const c_void,
    len: usize,
    taken: Out<usize>,
) -> vt520_status {
    guard(|| {
        let taken = required(taken, "taken")?.write(0);
        let restorer = required(restorer, "restorer")?.0.as_mut().ok_or_else(finished)?;
        // SAFETY: The header asks for `len` bytes.
        *taken = restorer.feed(unsafe { boundary::bytes(bytes, len) }?)?;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_restorer_frame(
    restorer: Option<&vt520_restorer>,
    frame: Out<Option<Box<vt520_frame>>>,
) -> vt520_status {
    guard_or_nothing(|| {
        let frame = empty_handle(frame, "frame")?;
        let restorer = required(restorer, "restorer")?.0.as_ref().ok_or_else(finished)?;
        *frame = restorer.frame().map(vt520_frame::new);
        Ok(frame.is_some())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_restorer_finish(
    restorer: Option<&mut vt520_restorer>,
    term: Out<Option<Box<vt520_terminal>>>,
) -> vt520_status {
    guard_or_nothing(|| {
        let term = empty_handle(term, "term")?;
        let place = &mut required(restorer, "restorer")?.0;
        // Feeding nothing repeats an earlier error, which must not pass for "not yet".
        place.as_mut().ok_or_else(finished)?.feed(&[])?;
        let Some(restorer) = place.take_if(|one| one.is_complete()) else { return Ok(false) };
        *term = Some(vt520_terminal::new(restorer.finish()?));
        Ok(true)
    })
}
