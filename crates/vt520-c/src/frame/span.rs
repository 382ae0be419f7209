//! Text that C borrows straight from a frame.

use std::ffi::c_char;
use std::ptr;

#[repr(C)]
pub struct vt520_span {
    data: *const c_char,
    len: usize,
}

impl vt520_span {
    pub const NONE: Self = Self { data: ptr::null(), len: 0 };

    /// `text` must be the frame's own, which stays in place until the frame is refreshed.
    #[inline]
    pub fn of(text: &str) -> Self {
        Self { data: text.as_ptr().cast(), len: text.len() }
    }
}
