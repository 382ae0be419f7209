//! The rules that every function keeps at the boundary with C.

mod buffer;
mod codes;
mod growable;
mod pointer;
mod status;

pub use buffer::{empty_buffer, vt520_buffer};
pub(crate) use codes::codes;
pub use codes::{Codes, check_flags};
pub use growable::{Growable, Slot, read};
pub use pointer::{Out, array, bytes, c_bytes, c_text, empty_handle, required, text};
pub use status::{Failure, Outcome, guard, guard_or_nothing, release, vt520_status};
