//! Statuses and their messages, and the guard that keeps a panic out of C.

use std::cell::Cell;
use std::ffi::c_char;
use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::str::Utf8Error;

use vt520::{Error, PatternError, SnapshotError};

pub type vt520_status = i32;

const VT520_OK: vt520_status = 0;
const VT520_NOTHING: vt520_status = 1;
const VT520_ERROR_NULL: vt520_status = -1;
const VT520_ERROR_VALUE: vt520_status = -2;
const VT520_ERROR_UTF8: vt520_status = -3;
const VT520_ERROR_STRUCT_SIZE: vt520_status = -4;
const VT520_ERROR_PATTERN: vt520_status = -5;
const VT520_ERROR_NOT_A_SNAPSHOT: vt520_status = -6;
const VT520_ERROR_SNAPSHOT_NEWER: vt520_status = -7;
const VT520_ERROR_SNAPSHOT_TRUNCATED: vt520_status = -8;
const VT520_ERROR_SNAPSHOT_DAMAGED: vt520_status = -9;
const VT520_ERROR_SNAPSHOT_TOO_LARGE: vt520_status = -10;
const VT520_ERROR_INTERNAL: vt520_status = -11;

const MESSAGE_BYTES: usize = 256;

thread_local! {
    /// An array needs no destructor, which would keep the library from being unloaded.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// An error's status. Making one sets the thread's message.
#[derive(Debug, PartialEq, Eq)]
pub struct Failure(vt520_status);

pub type Outcome<T = ()> = Result<T, Failure>;

impl Failure {
    #[cold]
    fn new(status: vt520_status, message: &dyn Display) -> Self {
        let (text, mut stored) = (message.to_string(), [0; MESSAGE_BYTES]);
        let len = (0..MESSAGE_BYTES).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0);
        stored[..len].copy_from_slice(&text.as_bytes()[..len]);
        MESSAGE.set(stored);
        Self(status)
    }

    #[cold]
    pub fn null(name: &str) -> Self {
        Self::new(VT520_ERROR_NULL, &format_args!("`{name}` is NULL"))
    }

    pub fn value(message: impl Display) -> Self {
        Self::new(VT520_ERROR_VALUE, &message)
    }

    pub fn utf8(name: &str, error: Utf8Error) -> Self {
        let at = error.valid_up_to();
        Self::new(VT520_ERROR_UTF8, &format_args!("`{name}` is not UTF-8 at byte {at}"))
    }

    pub fn struct_size(message: impl Display) -> Self {
        Self::new(VT520_ERROR_STRUCT_SIZE, &message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::value(error)
    }
}

impl From<PatternError> for Failure {
    fn from(error: PatternError) -> Self {
        Self::new(VT520_ERROR_PATTERN, &error)
    }
}

impl From<SnapshotError> for Failure {
    fn from(error: SnapshotError) -> Self {
        let status = match error {
            SnapshotError::NotASnapshot => VT520_ERROR_NOT_A_SNAPSHOT,
            SnapshotError::Newer(_) => VT520_ERROR_SNAPSHOT_NEWER,
            SnapshotError::Truncated => VT520_ERROR_SNAPSHOT_TRUNCATED,
            SnapshotError::TooLarge => VT520_ERROR_SNAPSHOT_TOO_LARGE,
            _ => VT520_ERROR_SNAPSHOT_DAMAGED,
        };
        Self::new(status, &error)
    }
}

/// Runs the body of an exported function, and turns its result or its panic into a status.
#[inline]
pub fn guard(body: impl FnOnce() -> Outcome) -> vt520_status {
    guard_or_nothing(|| body().map(|()| true))
}

/// Like [`guard`], for a body that says whether there was anything to give or to do.
#[inline]
pub fn guard_or_nothing(body: impl FnOnce() -> Outcome<bool>) -> vt520_status {
    // The core has no `unsafe`, so a handle that a panic left half changed is still safe to use.
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(Ok(true)) => VT520_OK,
        Ok(Ok(false)) => VT520_NOTHING,
        Ok(Err(failure)) => failure.0,
        Err(panic) => {
            let formatted = panic.downcast_ref::<String>().map(String::as_str);
            let reason = formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
            Failure::new(VT520_ERROR_INTERNAL, &format_args!("a fault in vt520: {reason}")).0
        }
    }
}

/// Frees a handle, unless it is null.
pub fn release<T>(handle: Option<Box<T>>) {
    guard(|| {
        drop(handle);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn vt520_error_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast())
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;

    fn message() -> String {
        CStr::from_bytes_until_nul(&MESSAGE.get()).unwrap().to_str().unwrap().into()
    }

    #[test]
    fn a_panic_becomes_a_status_and_a_message() {
        assert_eq!(guard(|| panic!("plain")), VT520_ERROR_INTERNAL);
        assert_eq!(message(), "a fault in vt520: plain");
        let row = std::hint::black_box(7);
        assert_eq!(guard(|| panic!("row {row}")), VT520_ERROR_INTERNAL);
        assert_eq!(message(), "a fault in vt520: row 7");
    }

    #[test]
    fn a_long_message_is_cut_between_characters() {
        assert_eq!(guard(|| Err(Failure::value("é".repeat(200)))), VT520_ERROR_VALUE);
        assert_eq!(message(), "é".repeat(127));
    }

    #[test]
    fn each_thread_has_its_own_message() {
        Failure::value("mine");
        assert_eq!(std::thread::spawn(message).join().unwrap(), "");
        assert_eq!(message(), "mine");
    }
}
