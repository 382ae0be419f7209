//! Bytes that C owns.

use std::ffi::c_char;
use std::{mem, ptr};

use super::{Out, Outcome, required};

/// Unless `data` is null, it is a leaked `Box<[u8]>` of `len` bytes and a NUL.
#[repr(C)]
pub struct vt520_buffer {
    data: *mut c_char,
    len: usize,
}

impl vt520_buffer {
    const EMPTY: Self = Self { data: ptr::null_mut(), len: 0 };

    /// Hands `bytes` over to C.
    pub fn fill(&mut self, bytes: impl Into<Vec<u8>>) {
        let mut bytes = bytes.into();
        self.len = bytes.len();
        bytes.reserve_exact(1);
        bytes.push(0);
        self.data = Box::into_raw(bytes.into_boxed_slice()).cast();
    }
}

/// Empties the place for a new buffer, so that it can be freed after any failure.
pub fn empty_buffer<'a>(out: Out<'a, vt520_buffer>, name: &str) -> Outcome<&'a mut vt520_buffer> {
    Ok(required(out, name)?.write(vt520_buffer::EMPTY))
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_buffer_free(buffer: Option<&mut vt520_buffer>) {
    let Some(buffer) = buffer.filter(|buffer| !buffer.data.is_null()) else { return };
    let vt520_buffer { data, len } = mem::replace(buffer, vt520_buffer::EMPTY);
    // SAFETY: `fill` leaked a box of this address and length, and C may not change the fields.
    drop(unsafe { Box::from_raw(ptr::slice_from_raw_parts_mut(data.cast::<u8>(), len + 1)) });
}
