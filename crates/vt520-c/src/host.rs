//! The host's side: feeding, stops and replies.

use std::ffi::c_void;

use vt520::{Stop, Terminal};

use crate::boundary::{self, Out, codes, empty_buffer, guard, guard_or_nothing, required};
use crate::boundary::{vt520_buffer, vt520_status};
use crate::terminal::{core_mut, vt520_terminal};

codes!(STOPS: Option<Stop>, "stop" {
    VT520_STOP_NONE = 0 => None,
    VT520_STOP_FRAME_END = 1 => Some(Stop::FrameEnd),
    VT520_STOP_EVENT = 2 => Some(Stop::Event),
    VT520_STOP_SCROLL = 3 => Some(Stop::Scroll),
    VT520_STOP_WORK = 4 => Some(Stop::Work),
    VT520_STOP_PICTURE = 5 => Some(Stop::Picture),
});

/// The body of a function that only passes bytes to a `method` of the terminal.
///
/// # Safety
///
/// Unless it is null, `bytes` must point to `len` bytes.
#[inline]
unsafe fn pass_bytes(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
    method: impl FnOnce(&mut Terminal, &[u8]),
) -> vt520_status {
    guard(|| {
        // SAFETY: The caller makes the same promise.
        method(core_mut(term)?, unsafe { boundary::bytes(bytes, len) }?);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_feed(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    unsafe { pass_bytes(term, bytes, len, Terminal::feed) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_feed_until_stop(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
    taken: Out<usize>,
    stop: Out<u32>,
) -> vt520_status {
    guard(|| {
        let taken = required(taken, "taken")?.write(0);
        // SAFETY: The header asks for `len` bytes.
        let fed = core_mut(term)?.feed_until_stop(unsafe { boundary::bytes(bytes, len) }?);
        *taken = fed.taken;
        if let Some(stop) = stop {
            stop.write(STOPS.encode(fed.stop));
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_feed_local(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    unsafe { pass_bytes(term, bytes, len, Terminal::feed_local) }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_take_replies(
    term: Option<&mut vt520_terminal>,
    bytes: Out<vt520_buffer>,
) -> vt520_status {
    guard_or_nothing(|| {
        let bytes = empty_buffer(bytes, "bytes")?;
        let replies = Some(core_mut(term)?.take_replies()).filter(|replies| !replies.is_empty());
        Ok(replies.map(|replies| bytes.fill(replies)).is_some())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_send_reply(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    unsafe { pass_bytes(term, bytes, len, Terminal::send_reply) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn vt520_printer_input(
    term: Option<&mut vt520_terminal>,
    bytes: *const c_void,
    len: usize,
) -> vt520_status {
    // SAFETY: The header asks for `len` bytes.
    unsafe { pass_bytes(term, bytes, len, Terminal::printer_input) }
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_set_connected(
    term: Option<&mut vt520_terminal>,
    connected: bool,
) -> vt520_status {
    guard(|| core_mut(term).map(|term| term.set_connected(connected)))
}
