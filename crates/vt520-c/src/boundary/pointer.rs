//! From the caller's pointers to references, slices and text.

use std::ffi::{CStr, c_char, c_void};
use std::mem::MaybeUninit;
use std::slice;

use super::{Failure, Outcome};

/// Where the caller wants a result. What is there need not be initialised.
pub type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

/// The pointer called `name`, unless it is null.
#[inline]
pub fn required<T>(pointer: Option<T>, name: &str) -> Outcome<T> {
    pointer.ok_or_else(|| Failure::null(name))
}

/// Sets the place for a new handle to null, so that it is null after any failure.
pub fn empty_handle<'a, T>(
    out: Out<'a, Option<Box<T>>>,
    name: &str,
) -> Outcome<&'a mut Option<Box<T>>> {
    Ok(required(out, name)?.write(None))
}

/// The caller's array, which may be null if it is empty.
///
/// # Safety
///
/// Unless it is null, `start` must point to `len` values that do not change during `'a`.
#[inline]
pub unsafe fn array<'a, T>(start: *const T, len: usize, name: &str) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    if start.is_null() {
        return Err(Failure::null(name));
    }
    // This catches the -1 of a failed `read`.
    if len > isize::MAX as usize / size_of::<T>() {
        return Err(Failure::value(format_args!("`{name}` cannot have the length {len}")));
    }
    // SAFETY: It is not null and not too long, and the caller vouches for the values.
    Ok(unsafe { slice::from_raw_parts(start, len) })
}

/// The parameter `bytes`.
///
/// # Safety
///
/// As for [`array()`].
#[inline]
pub unsafe fn bytes<'a>(start: *const c_void, len: usize) -> Outcome<&'a [u8]> {
    // SAFETY: The caller makes the same promise.
    unsafe { array(start.cast(), len, "bytes") }
}

/// The parameter `text`.
///
/// # Safety
///
/// As for [`array()`].
pub unsafe fn text<'a>(start: *const c_char, len: usize) -> Outcome<&'a str> {
    // SAFETY: The caller makes the same promise.
    let bytes = unsafe { array(start.cast(), len, "text") }?;
    str::from_utf8(bytes).map_err(|error| Failure::utf8("text", error))
}

/// The bytes of a C string, unless it is null.
///
/// # Safety
///
/// Unless it is null, `start` must point to bytes that end in NUL and do not change during `'a`.
pub unsafe fn c_bytes<'a>(start: *const c_char) -> Option<&'a [u8]> {
    // SAFETY: It is not null, and the caller vouches for the NUL.
    (!start.is_null()).then(|| unsafe { CStr::from_ptr(start) }.to_bytes())
}

/// The text of a C string, unless it is null.
///
/// # Safety
///
/// As for [`c_bytes`].
pub unsafe fn c_text<'a>(start: *const c_char, name: &str) -> Outcome<Option<&'a str>> {
    // SAFETY: The caller makes the same promise.
    let bytes = unsafe { c_bytes(start) };
    bytes.map(str::from_utf8).transpose().map_err(|error| Failure::utf8(name, error))
}
